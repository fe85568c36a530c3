/* The files of one answer: its main file and what that needs, under the names that the sources use. */
#ifndef WORKBOOK_INTAKE_ANSWER_H
#define WORKBOOK_INTAKE_ANSWER_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

typedef struct AnswerFile {
    const Node *node;
    char *name; /* from the answer's folder on */
} AnswerFile;

typedef struct Answer {
    const Node *folder;
    AnswerFile *files; /* an array (containers.h); the main file is the first */
    Text remarks;
    Text problem; /* a line if it cannot be graded fairly, or else empty */
} Answer;

Answer answer_gather(const Node *program, const Assignment *assignments);
void answer_free(Answer *answer);

/* Whether the two have the same files with the same bytes. The main files may have different names. */
bool answers_are_same(const Answer *a, const Answer *b);

/* Copies the files into a new folder. If that fails, the answer gets a problem. */
void answer_copy(Answer *answer, const char *folder);

#endif
