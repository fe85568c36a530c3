/* Who is in a download, and which parts of it are theirs. */
#ifndef WORKBOOK_INTAKE_ROSTER_H
#define WORKBOOK_INTAKE_ROSTER_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

/* Adds the students to the class, with their names and IDs only. `work` gets an array (containers.h) with a folder of
 * the tree for each, in the same order. It holds their files under the names that they gave them. */
bool roster_make(Class *class, Node ***work, Tree *tree, Node *root, const Download *download, Error *error);

#endif
