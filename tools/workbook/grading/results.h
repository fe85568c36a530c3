/* The files that `grade` was asked to write. All that can go wrong with them is tried before the grading starts, so
 * that a wrong path or a wrong sheet is not found out after an hour. */
#ifndef WORKBOOK_GRADING_RESULTS_H
#define WORKBOOK_GRADING_RESULTS_H

#include "platform/files.h"
#include "workbook/checker/request.h"
#include "workbook/grading/into.h"

enum { RESULT_CSV, RESULT_JUNIT, RESULT_HTML, RESULT_GRADESCOPE, RESULT_FILES };

typedef struct Results {
    const Request *request;
    const char *paths[RESULT_FILES]; /* NULL for one that was not asked for */
    Sheet sheet;                     /* for --into */
    ptrdiff_t *owners;               /* of its rows */
} Results;

/* Reads the options into the gradebook, and reads the sheet. Free the results even if this fails. */
bool results_begin(Results *results, const Request *request, Gradebook *book, Error *error);

/* Once the class and the columns are known. */
bool results_match(Results *results, const Gradebook *book, Error *error);

/* Also prints the summary. */
bool results_write(Results *results, const Gradebook *book, Error *error);
void results_free(Results *results);

#endif
