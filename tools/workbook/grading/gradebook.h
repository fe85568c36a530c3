/* A graded class, and the files that can be written of it. The verdicts stay on disk and are read one at a time,
 * so a large class takes no more memory than a small one. */
#ifndef WORKBOOK_GRADING_GRADEBOOK_H
#define WORKBOOK_GRADING_GRADEBOOK_H

#include "workbook/intake/class.h"

#include <stdio.h>

/* MARK_LOOK is "needs a look": something was handed in, and a person must decide what it is worth. */
typedef enum Mark { MARK_MISSING, MARK_FAILED, MARK_PASSED, MARK_LOOK } Mark;

#define NEEDS_A_LOOK "needs a look"

typedef struct Gradebook {
    Class class;
    const Assignment **columns; /* an array (containers.h) */
    Mark *marks;                /* by cell; a student's cells follow one another */
    double *credits;            /* by cell, from 0 to 1. Without `partial` each is 0 or 1 */
    char *folder;               /* temporary */
    unsigned long seed;
    bool partial;
    char separator; /* of the CSV */
    double points;  /* on Gradescope, for all the assignments together */
} Gradebook;

/* Makes the cells, once the class and the columns are known. Then each hand-in's verdict is entered. */
void gradebook_begin(Gradebook *book);
void gradebook_enter(Gradebook *book, size_t cell, const cJSON *verdict);

/* Also removes the folder. */
void gradebook_free(Gradebook *book);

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

/* Whether any of a student's marks needs a look, or any of their files was not graded. */
bool gradebook_needs_look(const Gradebook *book, ptrdiff_t student);

/* Whether a student's total is unknown until someone has looked. */
bool gradebook_is_open(const Gradebook *book, ptrdiff_t student);

/* A cell's credit in hundredths, which is 100 only for full credit; and the sum of a student's. */
int gradebook_hundredths(const Gradebook *book, size_t cell);
int gradebook_total(const Gradebook *book, ptrdiff_t student);
ShortText hundredths_text(int hundredths, char decimal_mark); /* 0.5 for 50 */

/* These add lines of clean text: the reasons for a cell's mark, and all that there is to say about a student beside
 * their marks. */
void gradebook_explain(Text *text, const Gradebook *book, size_t cell);
void gradebook_remarks(Text *text, const Gradebook *book, ptrdiff_t student);

/* The first requirement that a verdict does not meet, or NULL. */
const cJSON *first_unmet(const cJSON *verdict);

typedef void GradebookWriter(FILE *stream, const Gradebook *book);
GradebookWriter gradebook_write_summary, gradebook_write_csv, gradebook_write_junit, gradebook_write_html;
GradebookWriter gradebook_write_gradescope; /* results.json, of a class of one */

#endif
