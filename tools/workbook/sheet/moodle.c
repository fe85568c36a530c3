/* Moodle's grading worksheet. Its headings are in the site's language, so the columns are known by their order and by
 * what they hold. Those in brackets are not always there:
 *
 *     Identifier, [Full name, Email address, ...], Status, [dates], [Group], [Marker],
 *     Grade, Maximum grade or Scale, [Marking workflow state], Grade can be changed,
 *     [Last modified (submission)], [Online text], Last modified (grade), [Feedback comments]
 */
#include "workbook/sheet/layout.h"

#include "platform/containers.h"

#define DIGITS "0123456789"

enum { FEWEST_COLUMNS = 4 };

/* An identifier is a word and a number, as in "Participant 71". Gives the number, or NULL. */
static const char *id_in(const char *identifier) {
    const size_t word = strcspn(identifier, DIGITS ",;");
    const char *number = identifier + word;
    return word > 0 && *number && strspn(number, DIGITS) == strlen(number) ? number : NULL;
}

static bool is_word(const char *text) {
    return *text && !strpbrk(text, DIGITS) && text[strspn(text, "'-")];
}

/* Moodle writes a dash for "never". Newer versions put an apostrophe before it, so that it is not a formula. */
static bool is_date(const char *text) {
    if (strcmp(text, "-") == 0 || strcmp(text, "'-") == 0)
        return true;
    int digits = 0;
    for (const char *at = strpbrk(text, DIGITS); at; at = strpbrk(at + 1, DIGITS))
        digits++;
    return digits >= 5 && strlen(text) < 100 && !strpbrk(text, "<\n") && !strstr(text, "://");
}

static bool all_are(const Layout *layout, int column, bool (*is_of_kind)(const char *text)) {
    for (ptrdiff_t i = 0; i < arrlen(layout->entries); i++)
        if (!is_of_kind(row_text(layout->entries[i].row, column)))
            return false;
    return true;
}

/* The same number in every row, or the same scale. */
static bool holds_maximum(const Layout *layout, int column) {
    const char *first = row_text(layout->entries[0].row, column);
    double maximum = 0, other;
    if (!strchr(first, '\n') && !(cell_number(first, &maximum) && maximum > 0))
        return false;
    for (ptrdiff_t i = 0; i < arrlen(layout->entries); i++) {
        const char *text = row_text(layout->entries[i].row, column);
        if (strcmp(text, first) != 0 && !(maximum > 0 && cell_number(text, &other) && other == maximum))
            return false;
    }
    return true;
}

static bool holds_marks(const Layout *layout, int column) {
    for (ptrdiff_t i = 0; i < arrlen(layout->entries); i++) {
        const Row *row = layout->entries[i].row;
        const char *mark = row_text(row, column), *maximum = row_text(row, column + 1);
        double number;
        const bool fits = strchr(maximum, '\n') ? strstr(maximum, mark) != NULL : cell_number(mark, &number);
        if (*mark && !fits)
            return false;
    }
    return true;
}

static bool is_empty(const char *text) {
    return !*text;
}

static bool is_date_or_empty(const char *text) {
    return !*text || is_date(text);
}

/* "Grade can be changed" is the last of one or two columns of words between the maximum and a date. */
static int find_lock_column(const Layout *layout, int maximum_column) {
    for (int column = maximum_column + 1; column <= maximum_column + 2 && all_are(layout, column, is_word); column++)
        if (all_are(layout, column + 1, is_date_or_empty) && !all_are(layout, column + 1, is_empty))
            return column;
    return NO_COLUMN;
}

/* It follows the last date. The two dates have nearly the same heading, which shows one whose cells were emptied. */
static int find_feedback_column(const Layout *layout, int maximum_column, int lock_column) {
    enum { SHARED_BYTES = 10 };
    const int width = row_width(layout->headings);
    int last_date = lock_column == NO_COLUMN ? NO_COLUMN : lock_column + 1;
    for (int column = maximum_column + 1; column < width; column++) {
        const char *heading = row_text(layout->headings, column);
        if (text_same_ignoring_case(heading, "Feedback comments"))
            return column;
        const bool is_headed_alike =
            last_date != NO_COLUMN && strncmp(heading, row_text(layout->headings, last_date), SHARED_BYTES) == 0;
        if (column > last_date && (is_headed_alike || all_are(layout, column, is_date)))
            last_date = column;
    }
    return last_date != NO_COLUMN && last_date + 1 < width ? last_date + 1 : NO_COLUMN;
}

/* Other columns can hold one number throughout, such as a department's. Only those that fit best are candidates. */
static void add_candidates(Layout *layout) {
    int best_fit = 1;
    for (int column = 1; column + 1 < row_width(layout->headings); column++) {
        if (!holds_maximum(layout, column + 1))
            continue;
        const int lock_column = find_lock_column(layout, column + 1);
        const int fit = 2 * (lock_column != NO_COLUMN) + holds_marks(layout, column);
        if (fit < best_fit)
            continue;
        if (fit > best_fit)
            arrfree(layout->candidates);
        best_fit = fit;
        const Cell *maximum = &layout->entries[0].row->cells[column + 1];
        arrput(layout->candidates,
               ((MarkColumn){column, maximum, lock_column, find_feedback_column(layout, column + 1, lock_column)}));
    }
}

static void add_names(Layout *layout) {
    const bool is_blind = layout->candidates && layout->candidates[0].column <= 2; /* only the status is before it */
    for (ptrdiff_t i = 0; i < arrlen(layout->entries); i++) {
        Entry *entry = &layout->entries[i];
        entry->name = text_copy(is_blind ? "" : row_text(entry->row, 1));
        entry->spoken_name = text_copy(entry->name);
    }
}

bool moodle_find_layout(Table *table, Layout *layout) {
    const Row *headings = NULL; /* a title may stand above them */
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++) {
        Row *row = &table->rows[i];
        const char *id = id_in(row_text(row, 0));
        const char *first = layout->entries ? row_text(layout->entries[0].row, 0) : row_text(row, 0);
        if (id && headings && strncmp(row_text(row, 0), first, strcspn(first, DIGITS)) == 0) /* not "Total 30" */
            arrput(layout->entries, ((Entry){.row = row, .id = text_copy(id)}));
        else if (!layout->entries && row_width(row) >= FEWEST_COLUMNS && (!headings || *row_text(row, 0)))
            headings = row;
    }
    if (!layout->entries)
        return false;
    layout->system = SYSTEM_MOODLE;
    layout->headings = headings;
    add_candidates(layout);
    add_names(layout);
    return true;
}

/* Only the word tells a locked grade. In a language that is missing here the mark is written, and Moodle ignores it. */
const char *moodle_refusal(const Entry *entry, const MarkColumn *marks) {
    static const char *const words_for_no[] = {
        "No",  "Non", "Nein", "Não",   "Nee",   "Nej", "Nei",    "Nie",    "Ne",  "Nē",
        "Nem", "Nu",  "Ei",   "Ez",    "Hayır", "Нет", "Ні",     "Не",     "Жоқ", "Όχι",
        "否",  "لا",  "خیر",  "Tidak", "Không", "ไม่",  "いいえ", "아니오", "לא",
    };
    for (size_t i = 0; i < COUNT_OF(words_for_no); i++)
        if (text_same_ignoring_case(row_text(entry->row, marks->lock_column), words_for_no[i]))
            return "has a grade that is locked in Moodle";
    return NULL;
}
