#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "system/folders.h"
#include "workbook/checker/verdict.h"

#include <math.h>

size_t gradebook_cell(const Gradebook *book, ptrdiff_t student, ptrdiff_t column) {
    return (size_t)(student * arrlen(book->columns) + column);
}

const Student *gradebook_student(const Gradebook *book, size_t cell) {
    return book->columns ? &book->class.students[cell / arrlenu(book->columns)] : NULL;
}

const Assignment *gradebook_assignment(const Gradebook *book, size_t cell) {
    return book->columns ? book->columns[cell % arrlenu(book->columns)] : NULL;
}

char *gradebook_cell_folder(const Gradebook *book, size_t cell) {
    return text_format("%s/%lu", book->folder, (unsigned long)cell);
}

char *cell_verdict_path(const char *cell_folder) {
    return text_format("%s/verdict.json", cell_folder);
}

char *cell_picture_path(const char *cell_folder) {
    return text_format("%s/picture.png", cell_folder);
}

cJSON *gradebook_verdict(const Gradebook *book, size_t cell) {
    char *folder = gradebook_cell_folder(book, cell), *path = cell_verdict_path(folder);
    Error ignored;
    cJSON *verdict = json_read(path, &ignored);
    free(path);
    free(folder);
    return verdict;
}

int gradebook_count(const Gradebook *book, ptrdiff_t student, Mark mark) {
    int count = 0;
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        count += book->marks[gradebook_cell(book, student, column)] == mark;
    return count;
}

const cJSON *first_unmet(const cJSON *verdict) {
    JSON_EACH (requirement, json_get(verdict, "requirements"))
        if (requirement_is(requirement, "unmet"))
            return requirement;
    return NULL;
}

void gradebook_begin(Gradebook *book) {
    const size_t cells = arrlenu(book->class.students) * arrlenu(book->columns);
    book->marks = memory_zeroed((cells + 1) * sizeof(Mark));
    book->credits = memory_zeroed((cells + 1) * sizeof(double));
    for (size_t cell = 0; cell < cells; cell++)
        book->marks[cell] = gradebook_student(book, cell)->unplaced.length ? MARK_LOOK : MARK_MISSING;
}

void gradebook_enter(Gradebook *book, size_t cell, const cJSON *verdict) {
    if (!verdict || cJSON_IsFalse(json_get(verdict, "judged"))) {
        book->marks[cell] = MARK_LOOK;
    } else if (verdict_passed(verdict)) {
        book->marks[cell] = MARK_PASSED;
        book->credits[cell] = 1;
    } else {
        book->marks[cell] = MARK_FAILED;
        book->credits[cell] = book->partial ? fmax(0, fmin(json_number(verdict, "credit", 0), 1)) : 0;
    }
}

void gradebook_free(Gradebook *book) {
    if (book->folder)
        folder_remove(book->folder);
    class_free(&book->class);
    arrfree(book->columns);
    free(book->marks);
    free(book->credits);
    free(book->folder);
}

bool gradebook_needs_look(const Gradebook *book, ptrdiff_t student) {
    return book->class.students[student].unplaced.length || gradebook_count(book, student, MARK_LOOK);
}

bool gradebook_is_open(const Gradebook *book, ptrdiff_t student) {
    return book->columns ? gradebook_count(book, student, MARK_LOOK) > 0 : gradebook_needs_look(book, student);
}

int gradebook_hundredths(const Gradebook *book, size_t cell) {
    return book->credits[cell] >= 1 ? 100 : (int)fmin(round(100 * book->credits[cell]), 99);
}

int gradebook_total(const Gradebook *book, ptrdiff_t student) {
    int total = 0;
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        total += gradebook_hundredths(book, gradebook_cell(book, student, column));
    return total;
}

ShortText hundredths_text(int hundredths, char decimal_mark) {
    ShortText number;
    const int whole = hundredths / 100, rest = hundredths % 100;
    if (rest == 0)
        snprintf(number.text, sizeof number.text, "%d", whole);
    else if (rest % 10 == 0)
        snprintf(number.text, sizeof number.text, "%d%c%d", whole, decimal_mark, rest / 10);
    else
        snprintf(number.text, sizeof number.text, "%d%c%02d", whole, decimal_mark, rest);
    return number;
}

static void add_lines(Text *text, const char *lines) {
    if (lines && *lines)
        text_add(text, "%s%s", lines, lines[strlen(lines) - 1] == '\n' ? "" : "\n");
}

static bool has_hand_in(const Gradebook *book, size_t cell) {
    return student_hand_in(gradebook_student(book, cell), gradebook_assignment(book, cell)) != NULL;
}

static void explain_unjudged(Text *text, const Gradebook *book, size_t cell) {
    cJSON *verdict = gradebook_verdict(book, cell);
    add_lines(text, json_string(first_unmet(verdict), "found", "The checker could not judge it."));
    cJSON_Delete(verdict);
}

void gradebook_explain(Text *text, const Gradebook *book, size_t cell) {
    text_append(text, "", 0);
    if (book->marks[cell] == MARK_MISSING)
        return;
    if (!has_hand_in(book, cell)) {
        add_lines(text, gradebook_student(book, cell)->unplaced.data);
    } else if (book->marks[cell] == MARK_LOOK) {
        explain_unjudged(text, book, cell);
    } else {
        cJSON *verdict = gradebook_verdict(book, cell);
        verdict_describe(text, verdict);
        cJSON_Delete(verdict);
    }
}

void gradebook_remarks(Text *text, const Gradebook *book, ptrdiff_t student) {
    const Student *own = &book->class.students[student];
    text_append(text, "", 0);
    if (own->unplaced.length)
        text_add(text, "Needs a look: ");
    add_lines(text, own->unplaced.data);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
        const size_t cell = gradebook_cell(book, student, column);
        if (book->marks[cell] == MARK_LOOK && has_hand_in(book, cell)) {
            text_add(text, "%s " NEEDS_A_LOOK ": ", book->columns[column]->id);
            explain_unjudged(text, book, cell);
        }
    }
    add_lines(text, own->remarks.data);
}
