/* Several assignments, as the command line names them: ID,ID. */
#ifndef WORKBOOK_CHECKER_CHOICE_H
#define WORKBOOK_CHECKER_CHOICE_H

#include "workbook/checker/assignment.h"

/* Gives an array (containers.h) that has each of them once, and at least one. Free it even if this fails. */
bool assignments_choose(const Assignment *all, const char *list, const Assignment ***chosen, Error *error);

bool assignment_is_among(const Assignment *assignment, const Assignment **chosen);

#endif
