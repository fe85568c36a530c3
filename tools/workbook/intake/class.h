/* Finding a class's hand-ins, however they were packed. docs/downloads.md has the rules. The stages are:
 *
 *     tree, unpack       the download and the archives in it become one tree of names
 *     programs           which files are programs, and what each says about its assignment
 *     roster, groups     which parts of the tree are whose
 *     claims, placing    which program counts for each assignment
 *     answer             the files that it needs, and a copy of them
 */
#ifndef WORKBOOK_INTAKE_CLASS_H
#define WORKBOOK_INTAKE_CLASS_H

#include "workbook/intake/students.h"

/* Free the class even if this fails. */
bool class_find(Class *class, const Download *download, Error *error);

#endif
