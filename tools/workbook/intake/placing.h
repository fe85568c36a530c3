/* From one student's files to their hand-ins. Whatever gives no hand-in gives a line in Student.unplaced. */
#ifndef WORKBOOK_INTAKE_PLACING_H
#define WORKBOOK_INTAKE_PLACING_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

/* The answers are copied to folders within `folder`. */
void place_work(Student *student, const Node *work, const Download *download, const char *folder);

#endif
