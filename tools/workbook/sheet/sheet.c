#include "workbook/sheet/sheet.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "workbook/sheet/column.h"

#include <math.h>

#define FEEDBACK_START "<pre class='workbook'>"
#define FEEDBACK_END "</pre>"

enum { MOST_BYTES = 32 << 20 };

void sheet_free(Sheet *sheet) {
    for (ptrdiff_t i = 0; i < arrlen(sheet->layout.entries); i++) {
        free(sheet->layout.entries[i].id);
        free(sheet->layout.entries[i].name);
        free(sheet->layout.entries[i].spoken_name);
    }
    arrfree(sheet->layout.entries);
    arrfree(sheet->layout.candidates);
    table_free(&sheet->table);
    *sheet = (Sheet){.path = sheet->path};
}

/* In a row with a cell too many or too few, the mark would land in another column. */
static bool check_rows(const Sheet *sheet, Error *error) {
    if (sheet->table.unclosed_line)
        return error_set(error, STATUS_FAILURE, "%s:%d: a quotation mark is never closed. Export the sheet again.",
                         sheet->path, sheet->table.unclosed_line);
    const int width = (int)arrlen(sheet->layout.headings->cells);
    for (ptrdiff_t i = 0; i < arrlen(sheet->layout.entries); i++) {
        const Row *row = sheet->layout.entries[i].row;
        if (arrlen(row->cells) != width)
            return error_set(error, STATUS_FAILURE,
                             "%s:%d: this row has %d cells, but there are %d headings. Export the sheet again.",
                             sheet->path, row->line, (int)arrlen(row->cells), width);
    }
    return true;
}

static bool find_layout(Sheet *sheet, const Text *bytes, Error *error) {
    static const Dialect dialects[] = {{',', false}, {';', false}, {'\t', false}, {',', true}, {':', false}};
    bool was_recognised = false;
    for (size_t i = 0; i < COUNT_OF(dialects); i++) {
        sheet->table = table_parse(bytes, dialects[i]);
        if (canvas_find_layout(&sheet->table, &sheet->layout) || moodle_find_layout(&sheet->table, &sheet->layout)) {
            Error later;
            if (check_rows(sheet, was_recognised ? &later : error))
                return true;
            was_recognised = true;
        }
        sheet_free(sheet);
    }
    if (was_recognised)
        return false;
    if (strncmp(bytes->data, "PK\3\4", 4) == 0 || strncmp(bytes->data, "\xD0\xCF\x11\xE0", 4) == 0)
        return error_set(error, STATUS_FAILURE, "%s is a spreadsheet or an archive. --into takes a CSV file.",
                         sheet->path);
    return error_set(
        error, STATUS_FAILURE,
        "%s is not a grading sheet with students in it.\nFrom Moodle, use \"Download grading worksheet\" "
        "in the assignment: its rows begin like \"Participant 71\".\nFrom Canvas, export the gradebook: "
        "its first headings are Student and ID.\nKeep the columns in the order in which they were exported.",
        sheet->path);
}

static bool choose_column(Sheet *sheet, const char *typed, Text *choices, Error *error) {
    const Layout *layout = &sheet->layout;
    if (!layout->candidates)
        return error_set(error, STATUS_FAILURE, "No column of %s can take marks. %s", sheet->path,
                         layout->system == SYSTEM_CANVAS
                             ? "An assignment needs a number above 0 in the row \"Points Possible\"."
                             : "In Moodle's grading worksheet, the grade is followed by its maximum or its scale, "
                               "which is the same in every row.");
    const MarkColumn *only = arrlen(layout->candidates) == 1 ? layout->candidates : NULL;
    const MarkColumn *chosen = typed ? column_called(layout, typed) : only;
    if (chosen) {
        sheet->marks = *chosen;
        double maximum;
        return sheet_has_scale(sheet) || (cell_number(chosen->maximum->text, &maximum) && maximum > 0) ||
               error_set(error, STATUS_FAILURE, "\"%s\" is worth no points. Give it some, and export the sheet again.",
                         sheet_heading(sheet, chosen->column));
    }
    for (ptrdiff_t i = 0; i < arrlen(layout->candidates); i++)
        text_add(choices, "%4d  %s\n", layout->candidates[i].column + 1,
                 sheet_heading(sheet, layout->candidates[i].column));
    if (typed)
        return error_set(error, STATUS_USAGE,
                         "--column \"%s\" does not name exactly one of the columns above. Give its whole heading.",
                         typed);
    return error_set(error, STATUS_USAGE,
                     "Each of the columns above could take the marks. Choose one with --column: give its heading, a "
                     "part of it, or its number.");
}

bool sheet_read(Sheet *sheet, const char *path, const char *column, Text *choices, Error *error) {
    *sheet = (Sheet){.path = path};
    Text bytes;
    const bool read = file_read(path, MOST_BYTES, &bytes, error) && find_layout(sheet, &bytes, error);
    text_free(&bytes);
    return read && choose_column(sheet, column, choices, error);
}

const char *sheet_heading(const Sheet *sheet, int column) {
    return row_text(sheet->layout.headings, column);
}

bool sheet_has_scale(const Sheet *sheet) {
    return strchr(sheet->marks.maximum->text, '\n') != NULL;
}

const char *sheet_refusal(const Sheet *sheet, const Entry *entry) {
    return (sheet->layout.system == SYSTEM_MOODLE ? moodle_refusal : canvas_refusal)(entry, &sheet->marks);
}

/* A scale goes from its worst item to its best. The share is rounded down, so only full credit gives the best. */
static char *item_of_scale(const char *scale, double share) {
    char *copy = text_copy(scale), **items = NULL;
    for (char *item = strtok(copy, "\r\n"); item; item = strtok(NULL, "\r\n"))
        arrput(items, item + strspn(item, " "));
    const char *item = items ? items[(size_t)(share * (double)(arrlen(items) - 1) + 1e-9)] : "";
    int length = (int)strlen(item);
    while (length > 0 && item[length - 1] == ' ')
        length--;
    char *trimmed = text_format("%.*s", length, item);
    arrfree(items);
    free(copy);
    return trimmed;
}

/* Written like the maximum, but with at least two decimals where they are needed. Both systems read a decimal point in
 * every language, so that serves where the maximum shows no decimal mark. */
static char *points_of(const char *maximum_text, double share) {
    double maximum = 0;
    cell_number(maximum_text, &maximum);
    const char *mark = NULL;
    for (const char *at = strpbrk(maximum_text, ".,"); at; at = strpbrk(at + 1, ".,"))
        mark = at;
    const int shown = mark ? (int)fmin((double)strlen(mark + 1), 5) : 0, decimals = shown > 2 ? shown : 2;
    const double steps = pow(10, decimals), full = round(maximum * steps);
    const double earned = share >= 1 ? full : fmax(0, fmin(round(share * full), full - 1));
    char *points = text_format("%.*f", decimals, earned / steps);
    char *point = points + strlen(points) - decimals - 1;
    int kept = decimals;
    while (kept > shown && point[kept] == '0')
        kept--;
    *point = mark ? *mark : '.';
    point[kept ? kept + 1 : 0] = '\0';
    return points;
}

bool sheet_set_mark(const Sheet *sheet, const Entry *entry, double share) {
    Cell *cell = &entry->row->cells[sheet->marks.column];
    const Cell *maximum = sheet->marks.maximum;
    char *mark = sheet_has_scale(sheet) ? item_of_scale(maximum->native, share) : points_of(maximum->text, share);
    double before, after;
    const bool is_same = strcmp(cell->native, mark) == 0 ||
                         (cell_number(cell->text, &before) && cell_number(mark, &after) && before == after);
    if (!is_same)
        cell_replace(cell, mark);
    free(mark);
    return !is_same && *cell->text;
}

/* A backslash is escaped too, because Moodle's reader of CSV gives it a meaning. */
static void add_as_html(Text *html, const char *text, bool is_unicode) {
    while (*text) {
        const uint32_t c = text_next_codepoint(&text);
        if (c == '\n')
            text_add(html, "%s", *text ? "<br>" : "");
        else if (c < 0x80 ? strchr("<>&\"\\", (int)c) != NULL : !is_unicode)
            text_add(html, "&#%u;", (unsigned)c);
        else
            text_add_codepoint(html, c);
    }
}

/* Moodle's editor writes the tag again with other quotation marks. */
static const char *find_earlier_feedback(const char *html) {
    const char *start = strstr(html, FEEDBACK_START);
    return start ? start : strstr(html, "<pre class=\"workbook\">");
}

void sheet_set_feedback(const Sheet *sheet, const Entry *entry, const char *text) {
    if (sheet->marks.feedback_column == NO_COLUMN)
        return;
    Cell *cell = &entry->row->cells[sheet->marks.feedback_column];
    const char *start = find_earlier_feedback(cell->native), *end = start ? strstr(start, FEEDBACK_END) : NULL;
    Text html = {0};
    text_append(&html, cell->native, end ? (size_t)(start - cell->native) : strlen(cell->native));
    text_add(&html, FEEDBACK_START);
    add_as_html(&html, text, sheet->table.is_unicode);
    text_add(&html, "%s", end ? end : FEEDBACK_END);
    cell_replace(cell, html.data);
    text_free(&html);
}
