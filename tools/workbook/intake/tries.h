/* Several uploads of one file. Canvas calls the second main-1.c, and browsers and Moodle call it "main (1).c". */
#ifndef WORKBOOK_INTAKE_TRIES_H
#define WORKBOOK_INTAKE_TRIES_H

#include "workbook/intake/tree.h"

/* In "main (2).c" the base is "main", the stem is "main (2)" and the ending is ".c". */
typedef struct Try {
    int base_length, stem_length;
    int number;    /* 0 for a name without one */
    bool has_dash; /* so the number may be a part of the name, as in task-2.c */
} Try;

Try try_of(const Node *node);

/* The name without the number, for the caller to free. */
char *try_first_name(const Node *node);

/* For two nodes of one folder: above 0 if `a` is a later try than `b`, below 0 if it is an earlier one, and 0 if they
 * are not tries of one thing or their order is unknown. */
int try_order(const Node *a, const Node *b);

/* Whether they might as well be two different things, as task-1.c and task-2.c are. */
bool try_is_doubtful(const Node *a, const Node *b);

/* Moves each of two nodes up to the first folder or file in which their paths differ. */
void paths_part(const Node **a, const Node **b);

#endif
