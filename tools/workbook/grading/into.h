/* --into: a gradebook's marks, in the sheet that the course system exported. */
#ifndef WORKBOOK_GRADING_INTO_H
#define WORKBOOK_GRADING_INTO_H

#include "workbook/grading/gradebook.h"
#include "workbook/sheet/matching.h"

/* Without --only, an assignment that a few handed in by mistake would lower the marks of all the others. This refuses
 * a gradebook that has such a column. */
bool into_check_columns(const Gradebook *book, Error *error);

/* `owners` is from sheet_match. `report` gets lines on all that was and was not done. Gives the number of marks in the
 * sheet that were replaced by different ones. */
int into_fill(const Sheet *sheet, const ptrdiff_t *owners, const Gradebook *book, Text *report);

#endif
