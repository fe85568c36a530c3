/* A graded class, and the three files that can be written of it. The verdicts stay on disk and are read one at a time,
 * so a large class takes no more memory than a small one. */
#ifndef WORKBOOK_GRADING_GRADEBOOK_H
#define WORKBOOK_GRADING_GRADEBOOK_H

#include "workbook/intake/class.h"

#include <stdio.h>

typedef enum Mark { MARK_MISSING, MARK_FAILED, MARK_PASSED } Mark;

typedef struct Gradebook {
    Class class;
    const Assignment **columns; /* an array (containers.h) */
    Mark *marks;                /* by cell; a student's cells follow one another */
    char *folder;               /* temporary */
} Gradebook;

size_t gradebook_cell(const Gradebook *book, ptrdiff_t student, ptrdiff_t column);
const Student *gradebook_student(const Gradebook *book, size_t cell);
const Assignment *gradebook_assignment(const Gradebook *book, size_t cell);

/* The folder of a cell, and the two files that grading leaves there. The caller frees the paths. */
char *gradebook_cell_folder(const Gradebook *book, size_t cell);
char *cell_verdict_path(const char *cell_folder);
char *cell_picture_path(const char *cell_folder);

/* NULL for a cell with no hand-in. The caller deletes it. */
cJSON *gradebook_verdict(const Gradebook *book, size_t cell);

/* How many of a student's assignments have this mark. */
int gradebook_count(const Gradebook *book, ptrdiff_t student, Mark mark);

/* The first requirement that a verdict does not meet, or NULL. */
const cJSON *first_unmet(const cJSON *verdict);

typedef void GradebookWriter(FILE *stream, const Gradebook *book);
GradebookWriter gradebook_write_csv, gradebook_write_junit, gradebook_write_html;

#endif
