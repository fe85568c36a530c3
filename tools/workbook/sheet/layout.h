/* Where things stand in the grading sheets of Moodle and of Canvas. */
#ifndef WORKBOOK_SHEET_LAYOUT_H
#define WORKBOOK_SHEET_LAYOUT_H

#include "workbook/intake/class.h"
#include "workbook/sheet/table.h"

enum { NO_COLUMN = -1 };

/* The row of a student. Its texts are clean (escape.h). */
typedef struct Entry {
    Row *row;
    char *id;
    char *name;         /* as the sheet has it; "" with blind marking */
    char *spoken_name;  /* the given name first */
    bool is_no_student; /* Canvas's test student */
} Entry;

/* A column that could take the marks. */
typedef struct MarkColumn {
    int column;
    const Cell *maximum; /* a number, or the items of a scale on a line each */
    int lock_column, feedback_column;
} MarkColumn;

typedef struct Layout {
    CourseSystem system;
    const Row *headings;
    Entry *entries;         /* an array (containers.h) */
    MarkColumn *candidates; /* an array */
} Layout;

/* Each is false, and leaves the layout empty, if the table is not of that system. */
bool moodle_find_layout(Table *table, Layout *layout);
bool canvas_find_layout(Table *table, Layout *layout);

/* Why the system would not take a mark for this student, as in "is excused"; or NULL. */
const char *moodle_refusal(const Entry *entry, const MarkColumn *marks);
const char *canvas_refusal(const Entry *entry, const MarkColumn *marks);

#endif
