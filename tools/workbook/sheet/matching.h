/* Which row of a sheet belongs to which student of a class. Where that is in doubt, the row belongs to nobody. */
#ifndef WORKBOOK_SHEET_MATCHING_H
#define WORKBOOK_SHEET_MATCHING_H

#include "workbook/sheet/sheet.h"

enum { NO_STUDENT = -1, SEVERAL_STUDENTS = -2 };

/* For each of the sheet's entries, a student's place in the class, or one of the two values above. The caller frees
 * them. NULL if the sheet is not that of this class. */
ptrdiff_t *sheet_match(const Sheet *sheet, const Class *class, Error *error);

/* Whether a student was matched by ID alone, under a name that is not the row's. */
bool sheet_names_differ(const Sheet *sheet, const Entry *entry, const Student *student);

#endif
