/* Canvas's gradebook. Its own headings are in English on every site:
 *
 *     Student,           ID, SIS Login ID, Section, Lab 1 (501),    Current Score
 *     ,                  ,   ,             ,        Manual Posting,                  (not always there)
 *     Points Possible,   ,   ,             ,        10.00,          (read only)
 *     "Okafor, Ada",     71, aokafor,      A,       ,
 *
 * LastName and FirstName may stand in place of Student.
 */
#include "workbook/sheet/layout.h"

#include "platform/containers.h"

static bool is_headed(const Row *row, int column, const char *heading) {
    return text_same_ignoring_case(row_text(row, column), heading);
}

static int id_column_of(const Row *row) {
    if (is_headed(row, 0, "Student") && is_headed(row, 1, "ID"))
        return 1;
    const bool has_two_names = is_headed(row, 0, "LastName") && is_headed(row, 1, "FirstName");
    return has_two_names && is_headed(row, 2, "ID") ? 2 : NO_COLUMN;
}

static Entry entry_of(Row *row, int id_column) {
    Entry entry = {.row = row, .id = text_copy(row_text(row, id_column))};
    entry.name =
        id_column == 1 ? text_copy(row_text(row, 0)) : text_format("%s, %s", row_text(row, 0), row_text(row, 1));
    const char *comma = strstr(entry.name, ", ");
    entry.spoken_name =
        comma ? text_format("%s %.*s", comma + 2, (int)(comma - entry.name), entry.name) : text_copy(entry.name);
    entry.is_no_student = strcmp(entry.spoken_name, "Test Student") == 0;
    return entry;
}

static bool ends_in_an_id(const char *heading) {
    const char *bracket = strrchr(heading, '(');
    const size_t digits = bracket ? strspn(bracket + 1, "0123456789") : 0;
    return digits > 0 && strcmp(bracket + 1 + digits, ")") == 0;
}

/* Totals have "(read only)" there, in the user's language, and an instructor's notes have nothing. An assignment with
 * no points is a candidate too: if it is the one that is meant, no other column may take its marks unasked. */
static void add_candidates(Layout *layout, const Row *points, int id_column) {
    for (int column = id_column + 1; column < arrlen(points->cells); column++) {
        double maximum;
        const char *text = row_text(points, column);
        if (*text ? cell_number(text, &maximum) : ends_in_an_id(row_text(layout->headings, column)))
            arrput(layout->candidates, ((MarkColumn){column, &points->cells[column], NO_COLUMN, NO_COLUMN}));
    }
}

bool canvas_find_layout(Table *table, Layout *layout) {
    int id_column = NO_COLUMN;
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++) {
        Row *row = &table->rows[i];
        if (id_column_of(row) != NO_COLUMN) {
            id_column = id_column_of(row);
            layout->system = SYSTEM_CANVAS;
            layout->headings = row;
        } else if (layout->headings && *row_text(row, id_column)) {
            arrput(layout->entries, entry_of(row, id_column));
        } else if (layout->headings && !layout->candidates) {
            const bool is_above_students = !layout->entries && *row_text(row, 0);
            if (is_above_students || is_headed(row, 0, "Points Possible"))
                add_candidates(layout, row, id_column);
        }
    }
    return layout->headings != NULL;
}

const char *canvas_refusal(const Entry *entry, const MarkColumn *marks) {
    const char *mark = row_text(entry->row, marks->column);
    if (text_same_ignoring_case(mark, "EX"))
        return "is excused";
    return text_same_ignoring_case(mark, "N/A") ? "has N/A there, and Canvas would take no mark" : NULL;
}
