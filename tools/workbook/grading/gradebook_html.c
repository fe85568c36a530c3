/* The gradebook as one page that needs no other file: a table, then each student's pictures and reasons. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/verdict.h"

/* The policy is a second guard behind write_markup: the page can run no script and fetch nothing. */
static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
    "style-src 'unsafe-inline'\">\n"
    "<title>Grades</title>\n<style>\n"
    "body { font: 15px/1.45 system-ui, sans-serif; max-width: 78em; margin: 2em auto; padding: 0 1em; color: #1c2128 "
    "}\n"
    "table { border-collapse: collapse }\n"
    "th, td { border: 1px solid #d0d7de; padding: .25em .6em; text-align: center }\n"
    "tbody th { text-align: start; font-weight: normal }\n"
    "thead th { position: sticky; top: 0; background: #f6f8fa }\n"
    "a { color: inherit }\n"
    ".passed { background: #dcecfa } .failed { background: #fde3c4 } .missing { color: #656d76 }\n"
    "h2 { margin-top: 2em; border-bottom: 1px solid #d0d7de }\n"
    "summary { padding: .3em .6em; margin-top: .4em; cursor: pointer }\n"
    "pre { white-space: pre-wrap; overflow-wrap: anywhere } img { max-width: 100% }\n"
    "</style>\n</head>\n<body>\n<h1>Grades</h1>\n";

static const char *const words[] = {[MARK_MISSING] = "missing", [MARK_FAILED] = "failed", [MARK_PASSED] = "passed"};

static void write_table(FILE *stream, const Gradebook *book) {
    fputs("<table>\n<thead><tr><th>Student</th>", stream);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        fprintf(stream, "<th>%s</th>", book->columns[column]->id);
    fputs("<th>Passed</th></tr></thead>\n<tbody>\n", stream);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        fprintf(stream, "<tr><th><a href=\"#student-%d\"><bdi>", (int)student);
        write_markup(stream, book->class.students[student].name);
        fputs("</bdi></a></th>", stream);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
            const size_t cell = gradebook_cell(book, student, column);
            const char *word = words[book->marks[cell]];
            fprintf(stream, "<td class=\"%s\"><a href=\"#cell-%d\">%s</a></td>", word, (int)cell, word);
        }
        fprintf(stream, "<td>%d</td></tr>\n", gradebook_count(book, student, MARK_PASSED));
    }
    fputs("</tbody>\n</table>\n", stream);
}

static void write_picture(FILE *stream, const Gradebook *book, size_t cell) {
    char *folder = gradebook_cell_folder(book, cell), *path = cell_picture_path(folder);
    Text png;
    Error has_none;
    if (file_read(path, SIZE_MAX / 2, &png, &has_none)) {
        fprintf(stream, "<img alt=\"%s\" src=\"data:image/png;base64,",
                book->marks[cell] == MARK_PASSED ? "Handed in" : "Expected, handed in, and the difference");
        write_base64(stream, png.data, png.length);
        fputs("\">\n", stream);
    }
    text_free(&png);
    free(path);
    free(folder);
}

static void write_cell(FILE *stream, const Gradebook *book, size_t cell, const Assignment *assignment) {
    const Mark mark = book->marks[cell];
    if (mark == MARK_MISSING) {
        fprintf(stream, "<p id=\"cell-%d\" class=\"missing\">%s: not handed in</p>\n", (int)cell, assignment->id);
        return;
    }
    cJSON *verdict = gradebook_verdict(book, cell);
    Text reasons = {0};
    text_add(&reasons, "\n");
    verdict_describe(&reasons, verdict);
    fprintf(stream, "<details id=\"cell-%d\"%s><summary class=\"%s\">%s: %s</summary>\n<pre>", (int)cell,
            mark == MARK_FAILED ? " open" : "", words[mark], assignment->id, words[mark]);
    write_markup(stream, reasons.data);
    fputs("</pre>\n", stream);
    write_picture(stream, book, cell);
    fputs("</details>\n", stream);
    text_free(&reasons);
    cJSON_Delete(verdict);
}

void gradebook_write_html(FILE *stream, const Gradebook *book) {
    fputs(head, stream);
    write_table(stream, book);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        fprintf(stream, "<h2 id=\"student-%d\"><bdi>", (int)student);
        write_markup(stream, book->class.students[student].name);
        fputs("</bdi></h2>\n", stream);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
            write_cell(stream, book, gradebook_cell(book, student, column), book->columns[column]);
    }
    fputs("</body>\n</html>\n", stream);
}
