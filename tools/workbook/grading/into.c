#include "workbook/grading/into.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"

enum { MOST_FEEDBACK_BYTES = 12000 }; /* a spreadsheet's cell holds 32,767 characters, and HTML is longer than text */

static bool has_row(const Sheet *sheet, const ptrdiff_t *owners, ptrdiff_t student) {
    for (ptrdiff_t i = 0; i < arrlen(sheet->layout.entries); i++)
        if (owners[i] == student)
            return true;
    return false;
}

bool into_check_columns(const Sheet *sheet, const ptrdiff_t *owners, const Gradebook *book, bool were_named,
                        Error *error) {
    const Student *students = book->class.students;
    Text counts = {0};
    bool is_doubtful = false;
    for (ptrdiff_t column = 0; arrlen(book->columns) > 1 && column < arrlen(book->columns); column++) {
        int active = 0, in_sheet = 0, elsewhere = 0;
        for (ptrdiff_t i = 0; i < arrlen(students); i++) {
            const bool is_in_sheet = has_row(sheet, owners, i);
            const bool handed_in = student_hand_in(&students[i], book->columns[column]) != NULL;
            active += is_in_sheet && students[i].hand_ins;
            in_sheet += is_in_sheet && handed_in;
            elsewhere += !is_in_sheet && handed_in;
        }
        text_add(&counts, "\n  %s: %d of %d students in the sheet", book->columns[column]->id, in_sheet, active);
        is_doubtful = is_doubtful || (were_named ? in_sheet == 0 && elsewhere > 0 : 2 * in_sheet < active);
    }
    if (is_doubtful)
        error_set(error, STATUS_USAGE,
                  "The sheet takes one mark, but few of its students handed in all of these assignments. With --only, "
                  "name those that count.%s",
                  counts.data);
    text_free(&counts);
    return !is_doubtful;
}

static double share_of(const Gradebook *book, ptrdiff_t student) {
    double sum = 0;
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        sum += book->credits[gradebook_cell(book, student, column)];
    return sum / (double)arrlen(book->columns);
}

static void set_feedback(const Sheet *sheet, const Entry *entry, const Gradebook *book, ptrdiff_t student) {
    static const char *const words[] = {[MARK_MISSING] = "not handed in",
                                        [MARK_FAILED] = "not passed",
                                        [MARK_PASSED] = "passed",
                                        [MARK_LOOK] = NEEDS_A_LOOK};
    Text feedback = {0};
    gradebook_remarks(&feedback, book, student);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
        const size_t cell = gradebook_cell(book, student, column);
        text_add(&feedback, "%s: %s\n", book->columns[column]->id, words[book->marks[cell]]);
        if (book->marks[cell] == MARK_FAILED)
            gradebook_explain(&feedback, book, cell);
    }
    char *shortened = clean_text(feedback.data, MOST_FEEDBACK_BYTES);
    sheet_set_feedback(sheet, entry, shortened);
    free(shortened);
    text_free(&feedback);
}

static void report_entry(Text *report, const Entry *entry, const char *what, const char *more) {
    text_add(report, "  %s%s(ID %s) %s%s.\n", entry->name, *entry->name ? " " : "", entry->id, what, more);
}

/* Why a row gets no mark, or NULL. */
static const char *reason_for_no_mark(const Gradebook *book, ptrdiff_t student) {
    if (student == NO_STUDENT)
        return "is in the sheet, but no hand-in is known to be theirs";
    if (student == SEVERAL_STUDENTS)
        return "fits the hand-ins of several students";
    if (gradebook_is_open(book, student))
        return NEEDS_A_LOOK;
    if (gradebook_count(book, student, MARK_MISSING) == arrlen(book->columns))
        return "handed in none of these assignments";
    return NULL;
}

static void report_students_without_row(Text *report, const Sheet *sheet, const ptrdiff_t *owners, const Class *class) {
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++) {
        if (has_row(sheet, owners, i))
            continue;
        const Student *student = &class->students[i];
        if (student->id)
            text_add(report, "  %s (ID %s) handed in, but is not in the sheet.\n", student->name, student->id);
        else
            text_add(report, "  %s handed in, but is not in the sheet, or the name is not unique there.\n",
                     student->name);
    }
}

static void report_rule(Text *report, const Sheet *sheet, const Gradebook *book) {
    text_add(report, "The marks go into the column \"%s\", ", sheet_heading(sheet, sheet->marks.column));
    if (sheet_has_scale(sheet))
        text_add(report, "on its scale: the first item for no credit, and the last only for full credit.\n");
    else
        text_add(report, "out of %s.\n", sheet->marks.maximum->text);
    if (arrlen(book->columns) > 1)
        text_add(report, "Each of the %d assignments counts equally, and one that was not handed in counts as 0.\n",
                 (int)arrlen(book->columns));
    if (sheet->marks.feedback_column != NO_COLUMN)
        text_add(report, "The reasons go into the column \"%s\".\n",
                 sheet_heading(sheet, sheet->marks.feedback_column));
}

int into_fill(const Sheet *sheet, const ptrdiff_t *owners, const Gradebook *book, Text *report) {
    int marked = 0, replaced = 0;
    report_rule(report, sheet, book);
    for (ptrdiff_t i = 0; i < arrlen(sheet->layout.entries); i++) {
        const Entry *entry = &sheet->layout.entries[i];
        const ptrdiff_t student = owners[i];
        if (student == NO_STUDENT && entry->is_no_student)
            continue;
        const char *refusal = student >= 0 ? sheet_refusal(sheet, entry) : NULL;
        const char *reason = refusal ? refusal : reason_for_no_mark(book, student);
        if (student >= 0 && !refusal && (!reason || gradebook_needs_look(book, student)))
            set_feedback(sheet, entry, book, student);
        if (reason) {
            report_entry(report, entry, reason, ": no mark was written");
            continue;
        }
        marked++;
        if (sheet_names_differ(sheet, entry, &book->class.students[student]))
            report_entry(report, entry, "has the mark of the hand-in with that ID, which is named ",
                         book->class.students[student].name);
        if (sheet_set_mark(sheet, entry, share_of(book, student))) {
            report_entry(report, entry, "has a new mark in place of ", row_text(entry->row, sheet->marks.column));
            replaced++;
        }
        if (gradebook_needs_look(book, student))
            report_entry(report, entry, "has a mark, but some of their files need a look", "");
    }
    report_students_without_row(report, sheet, owners, &book->class);
    text_add(report, "Rows in the sheet: %d. Marks written: %d.\n", (int)arrlen(sheet->layout.entries), marked);
    return replaced;
}
