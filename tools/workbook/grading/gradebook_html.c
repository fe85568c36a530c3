/* The gradebook as one page that needs no other file: a table, then each student's pictures and reasons. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "workbook/checker/escape.h"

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
    ".look { background: #fff3a3; font-weight: bold }\n"
    "h2 { margin-top: 2em; border-bottom: 1px solid #d0d7de }\n"
    "summary { padding: .3em .6em; margin-top: .4em; cursor: pointer }\n"
    "pre { white-space: pre-wrap; overflow-wrap: anywhere } img { max-width: 100% }\n"
    "</style>\n</head>\n<body>\n<h1>Grades</h1>\n";

static const struct {
    const char *style, *words;
} marks[] = {
    [MARK_MISSING] = {"missing", "missing"},
    [MARK_FAILED] = {"failed", "failed"},
    [MARK_PASSED] = {"passed", "passed"},
    [MARK_LOOK] = {"look", NEEDS_A_LOOK},
};

static void write_mark(FILE *stream, const Gradebook *book, size_t cell) {
    fputs(marks[book->marks[cell]].words, stream);
    if (book->partial && book->marks[cell] == MARK_FAILED)
        fprintf(stream, " (%s)", hundredths_text(gradebook_hundredths(book, cell), '.').text);
}

static bool anyone_needs_look(const Gradebook *book) {
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++)
        if (gradebook_needs_look(book, student))
            return true;
    return false;
}

static void write_totals(FILE *stream, const Gradebook *book, ptrdiff_t student, bool with_remarks) {
    fprintf(stream, "<td>%d</td>", gradebook_count(book, student, MARK_PASSED));
    if (book->partial)
        fprintf(stream, "<td>%s</td>",
                gradebook_is_open(book, student) ? NEEDS_A_LOOK
                                                 : hundredths_text(gradebook_total(book, student), '.').text);
    if (gradebook_needs_look(book, student))
        fprintf(stream, "<td class=\"look\"><a href=\"#student-%d\">" NEEDS_A_LOOK "</a></td>", (int)student);
    else if (with_remarks)
        fputs("<td></td>", stream);
}

static void write_remarks(FILE *stream, const char *remarks, bool needs_look) {
    if (!remarks || !*remarks)
        return;
    char *clean = clean_text(remarks, SIZE_MAX);
    fputs(needs_look ? "<pre class=\"look\">" : "<pre>", stream);
    write_markup(stream, clean);
    fputs("</pre>\n", stream);
    free(clean);
}

static void write_table(FILE *stream, const Gradebook *book) {
    fputs("<table>\n<thead><tr><th>Student</th>", stream);
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        fprintf(stream, "<th>%s</th>", book->columns[column]->id);
    const bool with_remarks = anyone_needs_look(book);
    fprintf(stream, "<th>Passed</th>%s%s</tr></thead>\n<tbody>\n", book->partial ? "<th>Total</th>" : "",
            with_remarks ? "<th>Remarks</th>" : "");
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        fprintf(stream, "<tr><th><a href=\"#student-%d\"><bdi>", (int)student);
        write_markup(stream, book->class.students[student].name);
        fputs("</bdi></a></th>", stream);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++) {
            const size_t cell = gradebook_cell(book, student, column);
            fprintf(stream, "<td class=\"%s\"><a href=\"#cell-%d\">", marks[book->marks[cell]].style, (int)cell);
            write_mark(stream, book, cell);
            fputs("</a></td>", stream);
        }
        write_totals(stream, book, student, with_remarks);
        fputs("</tr>\n", stream);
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
    if (mark == MARK_LOOK) { /* the student's remarks stand just above, and say why */
        fprintf(stream, "<p id=\"cell-%d\" class=\"look\">%s: " NEEDS_A_LOOK "</p>\n", (int)cell, assignment->id);
        return;
    }
    Text reasons = {0};
    text_add(&reasons, "\n");
    gradebook_explain(&reasons, book, cell);
    fprintf(stream, "<details id=\"cell-%d\"%s><summary class=\"%s\">%s: ", (int)cell,
            mark == MARK_FAILED ? " open" : "", marks[mark].style, assignment->id);
    write_mark(stream, book, cell);
    fputs("</summary>\n<pre>", stream);
    write_markup(stream, reasons.data);
    fputs("</pre>\n", stream);
    write_picture(stream, book, cell);
    fputs("</details>\n", stream);
    text_free(&reasons);
}

void gradebook_write_html(FILE *stream, const Gradebook *book) {
    fputs(head, stream);
    fprintf(stream, "<p>Seed: %lu</p>\n", book->seed);
    write_remarks(stream, book->class.remarks.data, false);
    write_table(stream, book);
    for (ptrdiff_t student = 0; student < arrlen(book->class.students); student++) {
        fprintf(stream, "<h2 id=\"student-%d\"><bdi>", (int)student);
        write_markup(stream, book->class.students[student].name);
        fputs("</bdi></h2>\n", stream);
        Text remarks = {0};
        gradebook_remarks(&remarks, book, student);
        write_remarks(stream, remarks.data, gradebook_needs_look(book, student));
        text_free(&remarks);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
            write_cell(stream, book, gradebook_cell(book, student, column), book->columns[column]);
    }
    fputs("</body>\n</html>\n", stream);
}
