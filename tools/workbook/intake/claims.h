/* Which assignment a program answers, and which of two programs for one assignment counts. */
#ifndef WORKBOOK_INTAKE_CLAIMS_H
#define WORKBOOK_INTAKE_CLAIMS_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

/* From the weakest to the strongest. */
typedef enum Evidence { BY_NOTHING, BY_OPTION, BY_HINT, BY_SOURCE, BY_FOLDER } Evidence;

typedef struct Claim {
    const Node *program;
    const Assignment *assignment; /* NULL if nothing tells */
    const Assignment *other;      /* not NULL if something else names this other one */
    Evidence evidence;
    bool is_aside; /* it lies in a build's folder or in a library's */
} Claim;

Claim claim_of(const Node *program, const Download *download);

/* If `a` counts and `b` does not, gives the reason, as in "it is the later try". Otherwise NULL. */
const char *claim_beats(const Claim *a, const Claim *b, const Assignment *assignments);

/* Whether a node lies in a build's folder or in a library's. */
bool is_aside(const Node *node);

#endif
