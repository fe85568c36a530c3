/* The gradebook as a table for a spreadsheet. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"

/* On one line. The caller frees it. */
static char *remarks_of(const Gradebook *book, ptrdiff_t student) {
    Text remarks = {0};
    gradebook_remarks(&remarks, book, student);
    for (char *at = strchr(remarks.data, '\n'); at; at = strchr(at, '\n'))
        *at = at[1] ? ' ' : '\0';
    return remarks.data;
}

static bool has_remarks(const Gradebook *book) {
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++)
        if (gradebook_needs_look(book, student) || book->class.students[student].remarks.length)
            return true;
    return false;
}

/* Spreadsheets expect the semicolon in those countries where the comma is the decimal mark. */
static void write_credit(FILE *stream, const Gradebook *book, bool needs_look, int hundredths) {
    fputs(needs_look ? NEEDS_A_LOOK : hundredths_text(hundredths, book->separator == ';' ? ',' : '.').text, stream);
}

static void write_row(FILE *stream, const Gradebook *book, ptrdiff_t student, bool with_remarks) {
    write_csv_cell(stream, book->class.students[student].name);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
        const size_t cell = gradebook_cell(book, student, column);
        fputc(book->separator, stream);
        if (book->marks[cell] != MARK_MISSING)
            write_credit(stream, book, book->marks[cell] == MARK_LOOK, gradebook_hundredths(book, cell));
    }
    fprintf(stream, "%c%d", book->separator, gradebook_count(book, student, MARK_PASSED));
    if (book->partial) {
        fputc(book->separator, stream);
        write_credit(stream, book, gradebook_is_open(book, student), gradebook_total(book, student));
    }
    if (with_remarks) {
        char *remarks = remarks_of(book, student);
        fputc(book->separator, stream);
        if (*remarks)
            write_csv_cell(stream, remarks);
        free(remarks);
    }
    fputs("\r\n", stream);
}

void gradebook_write_csv(FILE *stream, const Gradebook *book) {
    const bool with_remarks = has_remarks(book);
    fputs("\xEF\xBB\xBF" /* without the byte-order mark, Excel reads UTF-8 as the local code page */
          "student",
          stream);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        fprintf(stream, "%c%s", book->separator, book->columns[column]->id);
    fprintf(stream, "%cpassed", book->separator);
    if (book->partial)
        fprintf(stream, "%ctotal", book->separator);
    if (with_remarks)
        fprintf(stream, "%cremarks", book->separator);
    fputs("\r\n", stream);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++)
        write_row(stream, book, student, with_remarks);
}
