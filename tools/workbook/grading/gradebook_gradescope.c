/* One student's results as Gradescope reads them: a test for each assignment. The student sees all of it. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"

#include <math.h>

/* In hundredths of a point. What is left over by the division is spread, so that the sum is exact. */
static double worth_of(const Gradebook *book, ptrdiff_t column) {
    const double each = 100 * book->points / (double)arrlen(book->columns);
    return round(each * (double)(column + 1)) - round(each * (double)column);
}

static void add_output(cJSON *test, const Gradebook *book, size_t cell) {
    Text output = {0};
    if (book->marks[cell] == MARK_MISSING)
        text_add(&output, "No answer to this assignment was handed in.\n");
    if (book->marks[cell] == MARK_LOOK)
        text_add(&output, "This " NEEDS_A_LOOK ". It was not graded, so its score is not a mark. Correct what is "
                          "named below and submit again, or ask your instructor.\n\n");
    gradebook_explain(&output, book, cell);
    cJSON_AddStringToObject(test, "output", output.data);
    text_free(&output);
}

/* Gives its score, in hundredths of a point. */
static double add_test(cJSON *tests, const Gradebook *book, ptrdiff_t column) {
    const size_t cell = gradebook_cell(book, 0, column);
    const double worth = worth_of(book, column), credit = book->credits[cell];
    const double score = credit >= 1 ? worth : fmax(0, fmin(round(credit * worth), worth - 1));
    char *name =
        text_format("%s%s", book->columns[column]->id, book->marks[cell] == MARK_LOOK ? ": " NEEDS_A_LOOK : "");
    cJSON *test = cJSON_CreateObject();
    cJSON_AddStringToObject(test, "name", name);
    cJSON_AddNumberToObject(test, "score", score / 100);
    cJSON_AddNumberToObject(test, "max_score", worth / 100);
    cJSON_AddStringToObject(test, "status", book->marks[cell] == MARK_PASSED ? "passed" : "failed");
    add_output(test, book, cell);
    cJSON_AddItemToArray(tests, test);
    free(name);
    return score;
}

void gradebook_write_gradescope(FILE *stream, const Gradebook *book) {
    cJSON *results = cJSON_CreateObject(), *tests = cJSON_AddArrayToObject(results, "tests");
    double score = 0;
    for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
        score += add_test(tests, book, column);
    cJSON_AddNumberToObject(results, "score", score / 100);

    Text output = {0};
    gradebook_remarks(&output, book, 0);
    text_add(&output, "Seed: %lu\n", book->seed);
    cJSON_AddStringToObject(results, "output", output.data);
    static const char *const formats[] = {"output_format", "test_output_format", "test_name_format"};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        cJSON_AddStringToObject(results, formats[i], "text");

    char *printed = cJSON_Print(results);
    fprintf(stream, "%s\n", printed ? printed : "");
    cJSON_free(printed);
    text_free(&output);
    cJSON_Delete(results);
}
