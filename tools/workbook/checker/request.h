/* The command line, as main.c hands it to a command. Commands are the top of the program, and print. */
#ifndef WORKBOOK_CHECKER_REQUEST_H
#define WORKBOOK_CHECKER_REQUEST_H

#include "workbook/checker/assignment.h"

typedef struct Request {
    const Assignment *assignments; /* an array (containers.h) of all that there are */
    const char *subject;           /* the ID or folder after the command, or NULL */
    const char *target;            /* the folder after that, for eject; the file, for gradescope */

    /* The options, as typed; NULL if absent. A switch is its own name. */
    const char *answers, *watch, *json, *time_limit, *step;
    const char *own_assignments, *typed_seed, *doctor;
    const char *csv, *junit, *html, *only, *jobs, *no_sandbox;
    const char *into, *column, *partial, *separator, *student, *user, *gradescope, *points;
    const char *class_folder, *work_folder, *reference_folder, *main_file; /* what `grade` tells its workers */

    const char *answers_folder; /* --answers, or the usual place */
    unsigned seed;              /* --seed, or else a fixed one for a student and a fresh one for grading */
    double seconds;             /* --time-limit, or the usual one */
    double total_points;        /* --points, or 100 */
    int at_once;                /* --jobs, or the number of processors */
} Request;

/* False with an empty message is a plain exit status: an answer that does not pass. */
typedef bool Command(const Request *request, Error *error);

#endif
