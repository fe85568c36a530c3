/* Gradebooks that are made up in a test, with no download and no program run. */
#ifndef WORKBOOK_MARKS_MADE_CLASS_H
#define WORKBOOK_MARKS_MADE_CLASS_H

#include "support/test.h"

#include "workbook/grading/gradebook.h"

/* In place of a credit. */
#define NO_HAND_IN (-1.0)
#define NOT_JUDGED (-2.0)

typedef struct MadeStudent {
    const char *name, *id;
    double credits[2]; /* for the assignments "first" and "second" */
    const char *unplaced, *remarks;
} MadeStudent;

/* What every failed hand-in was found to do. It holds all that a careless writer would trip over. */
#define FOUND "=1+1 <b>\"a\\\"; é, я"

/* The students end at a NULL name. The gradebook is kept until the next is made. */
Gradebook *made_gradebook(const MadeStudent *students, int columns, bool partial);

/* What a writer writes. Kept (test.h). */
const char *written_by(GradebookWriter *write, const Gradebook *book);

#endif
