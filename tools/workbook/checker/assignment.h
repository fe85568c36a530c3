/* The assignments, as their folders and check.json files describe them. docs/adding-assignments.md has the format. */
#ifndef WORKBOOK_CHECKER_ASSIGNMENT_H
#define WORKBOOK_CHECKER_ASSIGNMENT_H

#include "workbook/judge/json.h"

typedef struct Assignment {
    char *id, *title;
    char *starter;          /* a folder, which an instructor's own assignment may lack */
    char *solution;         /* a folder; NULL for `grade --doctor` */
    char *given;            /* a folder of files that every answer gets, or NULL */
    char *checks;           /* the folder with all the checks and solutions, which a hand-in must not see */
    cJSON *check;           /* its runs have values in place of their ranges */
    unsigned seed;          /* which chose those values */
    const cJSON *added_run; /* the random run of a check.json that has none of its own, or NULL */
    Error *fault;           /* NULL unless its files are wrong; one such assignment does not stop the others */
} Assignment;

/* Gives an array (containers.h), in the order in which to do them: the workbook's, or else those in `own_folder`. */
bool assignments_load(const char *own_folder, unsigned seed, Assignment **assignments, Error *error);

/* An array of one assignment that has no solution, and that any program passes if the doctor finds nothing wrong. */
Assignment *assignments_for_doctor(void);

void assignments_free(Assignment *assignments);

/* Whether a name is this ID, in any letter case, with spaces or underscores for its hyphens. */
bool assignment_is_called(const Assignment *assignment, const char *name);

/* By ID, or by the path of an answer or its main.c. NULL if there is none or it is at fault. */
const Assignment *assignment_find(const Assignment *assignments, const char *typed, Error *error);

/* "write" or "repair". */
const char *assignment_kind(const Assignment *assignment);

/* Whether its answers are plain programs, with their own main and window, and not steps. */
bool assignment_is_plain(const Assignment *assignment);

/* An object: each member is a run's name and its command-line options. There is at least one. */
const cJSON *assignment_runs(const Assignment *assignment);

#endif
