/* Which files of a tree are programs, and what names and texts say about their assignment. */
#ifndef WORKBOOK_INTAKE_PROGRAMS_H
#define WORKBOOK_INTAKE_PROGRAMS_H

#include "workbook/intake/tree.h"

/* Reads each C and C++ file once, and fills its node. `assignments` is an array, here and below. */
void programs_find(Node *root, const Assignment *assignments);

/* The assignment that a folder or an archive is named after, as "04_Ring" and "04-ring (2).zip" are; or NULL. */
const Assignment *assignment_of_folder(const Assignment *assignments, const Node *folder);

/* The assignment whose ID is a part of this text, as in "ann_04-ring_final". NULL if there is none, or several. */
const Assignment *assignment_mentioned(const Assignment *assignments, const char *text);

/* The assignment that the starter declares. It is another one if an instructor copied it and left the name. */
const Assignment *assignment_of_starter(const Assignment *assignments, const Assignment *assignment);

#endif
