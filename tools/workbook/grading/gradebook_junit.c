/* The gradebook as JUnit XML: a suite for each student, and a case for each assignment. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"

static void write_failure(FILE *stream, const Gradebook *book, size_t cell, const char *reasons) {
    cJSON *verdict = gradebook_verdict(book, cell);
    fputs("<failure type=\"", stream);
    write_markup(stream, json_string(first_unmet(verdict), "id", ""));
    fputs("\" message=\"Not met: ", stream);
    write_markup(stream, json_string(first_unmet(verdict), "says", ""));
    fputs("\">\n", stream);
    write_markup(stream, reasons);
    fputs("</failure>", stream);
    cJSON_Delete(verdict);
}

static void write_error(FILE *stream, const char *reasons) {
    fputs("<error type=\"needs-a-look\" message=\"Needs a look\">\n", stream);
    write_markup(stream, reasons);
    fputs("</error>", stream);
}

static void begin_case(FILE *stream, const Student *student, const char *name) {
    fputs("    <testcase classname=\"", stream);
    write_markup(stream, student->name);
    fputs("\" name=\"", stream);
    write_markup(stream, name);
    fputs("\">", stream);
}

static void write_case(FILE *stream, const Gradebook *book, size_t cell) {
    Text reasons = {0};
    if (book->marks[cell] != MARK_PASSED)
        gradebook_explain(&reasons, book, cell);
    begin_case(stream, gradebook_student(book, cell), gradebook_assignment(book, cell)->id);
    switch (book->marks[cell]) {
    case MARK_MISSING: fputs("<skipped message=\"Not handed in\"/>", stream); break;
    case MARK_FAILED: write_failure(stream, book, cell, reasons.data); break;
    case MARK_LOOK: write_error(stream, reasons.data); break;
    case MARK_PASSED: break;
    }
    fputs("</testcase>\n", stream);
    text_free(&reasons);
}

/* Files that were not graded are the error of each assignment that has no hand-in. Otherwise they need a case. */
static bool needs_case_for_files(const Gradebook *book, const Student *student) {
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        if (!student_hand_in(student, book->columns[column]))
            return false;
    return student->unplaced.length > 0;
}

static void write_suite(FILE *stream, const Gradebook *book, ptrdiff_t place) {
    const Student *student = &book->class.students[place];
    const int extra_cases = needs_case_for_files(book, student);
    fputs("  <testsuite name=\"", stream);
    write_markup(stream, student->name);
    fprintf(stream, "\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\">\n",
            (int)arrlen(book->columns) + extra_cases, gradebook_count(book, place, MARK_FAILED),
            gradebook_count(book, place, MARK_LOOK) + extra_cases, gradebook_count(book, place, MARK_MISSING));
    fprintf(stream, "    <properties><property name=\"seed\" value=\"%lu\"/></properties>\n", book->seed);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        write_case(stream, book, gradebook_cell(book, place, column));
    if (extra_cases) {
        begin_case(stream, student, "other files");
        write_error(stream, student->unplaced.data);
        fputs("</testcase>\n", stream);
    }
    if (student->remarks.length) {
        fputs("    <system-out>", stream);
        write_markup(stream, student->remarks.data);
        fputs("</system-out>\n", stream);
    }
    fputs("  </testsuite>\n", stream);
}

void gradebook_write_junit(FILE *stream, const Gradebook *book) {
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"workbook\">\n", stream);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++)
        write_suite(stream, book, student);
    fputs("</testsuites>\n", stream);
}
