/* Choosing the column that takes the marks. */
#ifndef WORKBOOK_SHEET_COLUMN_H
#define WORKBOOK_SHEET_COLUMN_H

#include "workbook/sheet/layout.h"

/* The one candidate that `typed` can mean: by its heading, by a number, or by a part of its heading. NULL if there is
 * none or several. */
const MarkColumn *column_called(const Layout *layout, const char *typed);

#endif
