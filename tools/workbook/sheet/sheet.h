/* The grading sheet that Moodle or Canvas exported: reading it, and putting marks and feedback into it. */
#ifndef WORKBOOK_SHEET_SHEET_H
#define WORKBOOK_SHEET_SHEET_H

#include "workbook/sheet/layout.h"

typedef struct Sheet {
    const char *path;
    Table table;
    Layout layout;
    MarkColumn marks; /* the candidate that takes them */
} Sheet;

/* `column` is what --column says, or NULL. If the column is in doubt, `choices` gets a line for each candidate.
 * Free the sheet even if this fails. */
bool sheet_read(Sheet *sheet, const char *path, const char *column, Text *choices, Error *error);
void sheet_free(Sheet *sheet);

const char *sheet_heading(const Sheet *sheet, int column);
bool sheet_has_scale(const Sheet *sheet);

/* Why the system would not take a mark for this student, as in "is excused"; or NULL. */
const char *sheet_refusal(const Sheet *sheet, const Entry *entry);

/* `share` is from 0 to 1. Gives whether this replaces a different mark. */
bool sheet_set_mark(const Sheet *sheet, const Entry *entry, double share);

/* Adds clean text (escape.h) after what a person wrote, and in place of what an earlier run added. Does nothing if the
 * sheet has no column for feedback. */
void sheet_set_feedback(const Sheet *sheet, const Entry *entry, const char *text);

#endif
