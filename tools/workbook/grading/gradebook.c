#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/verdict.h"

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

void gradebook_write_csv(FILE *stream, const Gradebook *book) {
    static const char *const cells[] = {[MARK_MISSING] = "", [MARK_FAILED] = "0", [MARK_PASSED] = "1"};
    fputs("\xEF\xBB\xBF" /* without the byte-order mark, Excel reads UTF-8 as the local code page */
          "student",
          stream);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        fprintf(stream, ",%s", book->columns[column]->id);
    fputs(",passed\r\n", stream);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        write_csv_cell(stream, book->class.students[student].name);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
            fprintf(stream, ",%s", cells[book->marks[gradebook_cell(book, student, column)]]);
        fprintf(stream, ",%d\r\n", gradebook_count(book, student, MARK_PASSED));
    }
}

static void write_failure(FILE *stream, const Gradebook *book, size_t cell) {
    cJSON *verdict = gradebook_verdict(book, cell);
    Text reasons = {0};
    text_add(&reasons, "\n");
    verdict_describe(&reasons, verdict);
    fputs("<failure type=\"", stream);
    write_markup(stream, json_string(first_unmet(verdict), "id", ""));
    fputs("\" message=\"Not met: ", stream);
    write_markup(stream, json_string(first_unmet(verdict), "says", ""));
    fputs("\">", stream);
    write_markup(stream, reasons.data);
    fputs("</failure>", stream);
    text_free(&reasons);
    cJSON_Delete(verdict);
}

void gradebook_write_junit(FILE *stream, const Gradebook *book) {
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"workbook\">\n", stream);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        const char *name = book->class.students[student].name;
        fputs("  <testsuite name=\"", stream);
        write_markup(stream, name);
        fprintf(stream, "\" tests=\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\">\n", (int)arrlen(book->columns),
                gradebook_count(book, student, MARK_FAILED), gradebook_count(book, student, MARK_MISSING));
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
            const size_t cell = gradebook_cell(book, student, column);
            fputs("    <testcase classname=\"", stream);
            write_markup(stream, name);
            fprintf(stream, "\" name=\"%s\">", book->columns[column]->id);
            if (book->marks[cell] == MARK_MISSING)
                fputs("<skipped message=\"Not handed in\"/>", stream);
            if (book->marks[cell] == MARK_FAILED)
                write_failure(stream, book, cell);
            fputs("</testcase>\n", stream);
        }
        fputs("  </testsuite>\n", stream);
    }
    fputs("</testsuites>\n", stream);
}
