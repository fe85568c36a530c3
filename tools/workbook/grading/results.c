#include "workbook/grading/results.h"

#include "platform/containers.h"
#include "system/folders.h"

static const struct {
    const char *option;
    GradebookWriter *write;
} kinds[RESULT_FILES] = {
    [RESULT_CSV] = {"--csv", gradebook_write_csv},
    [RESULT_JUNIT] = {"--junit", gradebook_write_junit},
    [RESULT_HTML] = {"--html", gradebook_write_html},
    [RESULT_GRADESCOPE] = {"--gradescope", gradebook_write_gradescope},
};

static bool read_separator(const char *typed, char *separator, Error *error) {
    static const char *const names[][2] = {{"comma", ","}, {"semicolon", ";"}, {"tab", "\t"}, {"\\t", "\t"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (text_same_ignoring_case(typed, names[i][0]) || strcmp(typed, names[i][1]) == 0) {
            *separator = *names[i][1];
            return true;
        }
    }
    return error_set(error, STATUS_USAGE, "--separator takes comma, semicolon or tab, not \"%s\".", typed);
}

static bool check_options(const Request *request, Error *error) {
    const struct {
        bool is_wrong;
        const char *message;
    } rules[] = {
        {request->into && !request->csv, "--into needs --csv FILE, where the filled sheet is written."},
        {request->column && !request->into, "--column names a column of the sheet, so it needs --into SHEET."},
        {request->separator && request->into, "With --into the sheet keeps its own separator. Leave out --separator."},
        {request->gradescope && !request->student, "--gradescope is for one student, so it needs --student NAME."},
        {request->doctor && (request->into || request->gradescope),
         "--doctor gives no marks, so it takes no --into or --gradescope."},
        {request->points && !request->gradescope, "--points needs --gradescope FILE."},
    };
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (rules[i].is_wrong)
            return error_set(error, STATUS_USAGE, "%s", rules[i].message);
    return true;
}

static bool is_same_file(const char *first, const char *second) {
    return first && second && path_kind(first) != PATH_MISSING && file_stamp(first) == file_stamp(second) &&
           system_examine(first, FOLLOW_LINK).kind == PATH_FILE;
}

/* The file is not kept open, because the programs that are started would inherit it. */
static bool check_path(const Results *results, int kind, Error *error) {
    const char *path = results->paths[kind];
    if (is_same_file(path, results->request->subject))
        return error_set(error, STATUS_USAGE, "%s %s would overwrite the hand-ins.", kinds[kind].option, path);
    if (kind != RESULT_CSV && is_same_file(path, results->request->into))
        return error_set(error, STATUS_USAGE, "%s %s would overwrite the sheet.", kinds[kind].option, path);
    if (system_examine(path, FOLLOW_LINK).kind == PATH_OTHER) /* a pipe's reader would take a trial for the end */
        return true;
    Output trial;
    const bool opens = output_open(&trial, path, error);
    output_discard(&trial);
    return opens;
}

static bool read_sheet(Results *results, Error *error) {
    Text choices = {0};
    const bool read = sheet_read(&results->sheet, results->request->into, results->request->column, &choices, error);
    if (choices.data)
        fprintf(stderr, "Columns of %s:\n%s", results->request->into, choices.data);
    text_free(&choices);
    return read;
}

bool results_begin(Results *results, const Request *request, Gradebook *book, Error *error) {
    *results =
        (Results){.request = request, .paths = {request->csv, request->junit, request->html, request->gradescope}};
    book->partial = request->partial != NULL;
    book->points = request->total_points;
    if (!check_options(request, error) ||
        !read_separator(request->separator ? request->separator : "comma", &book->separator, error))
        return false;
    for (int kind = 0; kind < RESULT_FILES; kind++)
        if (results->paths[kind] && !check_path(results, kind, error))
            return false;
    return !request->into || read_sheet(results, error);
}

bool results_match(Results *results, const Gradebook *book, Error *error) {
    if (!results->request->into)
        return true;
    results->owners = sheet_match(&results->sheet, &book->class, error);
    return results->owners &&
           into_check_columns(&results->sheet, results->owners, book, results->request->only != NULL, error);
}

static bool keep_old_sheet(const char *path, Error *error) {
    char *copy = NULL;
    for (int number = 1; !copy || path_kind(copy) != PATH_MISSING; number++) {
        free(copy);
        copy = text_format("%s.old-%d", path, number);
    }
    Text bytes;
    const bool kept = file_read(path, SIZE_MAX / 2, &bytes, error) && file_write(copy, bytes.data, bytes.length, error);
    if (kept)
        printf("The sheet as it was is kept in %s.\n", copy);
    text_free(&bytes);
    free(copy);
    return kept;
}

static bool has_changed(const Sheet *sheet) {
    Text now;
    Error ignored;
    const Text *before = &sheet->table.bytes;
    const bool is_same = file_read(sheet->path, before->length, &now, &ignored) && now.length == before->length &&
                         memcmp(now.data, before->data, now.length) == 0;
    text_free(&now);
    return !is_same;
}

/* A sheet that is written over itself is first copied, if it holds anything that would be lost. */
static bool fill_sheet(const Results *results, const Gradebook *book, Error *error) {
    Text report = {0};
    const int replaced = into_fill(&results->sheet, results->owners, book, &report);
    printf("\n%s", report.data);
    text_free(&report);
    const char *path = results->request->csv;
    const bool would_lose = is_same_file(path, results->sheet.path) && (replaced || has_changed(&results->sheet));
    return !would_lose || keep_old_sheet(path, error);
}

bool results_write(Results *results, const Gradebook *book, Error *error) {
    gradebook_write_summary(stdout, book);
    if (results->request->into && !fill_sheet(results, book, error))
        return false;
    fflush(stdout); /* one of the files may be /dev/stdout */
    for (int kind = 0; kind < RESULT_FILES; kind++) {
        Output output;
        if (!results->paths[kind])
            continue;
        if (!output_open(&output, results->paths[kind], error))
            return false;
        if (kind == RESULT_CSV && results->request->into)
            table_write(output.stream, &results->sheet.table);
        else
            kinds[kind].write(output.stream, book);
        if (!output_commit(&output, error))
            return false;
    }
    return true;
}

void results_free(Results *results) {
    sheet_free(&results->sheet);
    free(results->owners);
}
