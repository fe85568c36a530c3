/* --into: a gradebook's marks, in the sheet that the course system exported. */
#ifndef WORKBOOK_GRADING_INTO_H
#define WORKBOOK_GRADING_INTO_H

#include "workbook/grading/gradebook.h"
#include "workbook/sheet/matching.h"

/* Refuses a gradebook in which an assignment would lower the marks by mistake: one that only a few handed in, unless
 * --only names it, or one that was handed in only under IDs that the sheet does not have. */
bool into_check_columns(const Sheet *sheet, const ptrdiff_t *owners, const Gradebook *book, bool were_named,
                        Error *error);

/* `owners` is from sheet_match. `report` gets lines on all that was and was not done. Gives the number of marks in the
 * sheet that were replaced by different ones. */
int into_fill(const Sheet *sheet, const ptrdiff_t *owners, const Gradebook *book, Text *report);

#endif
