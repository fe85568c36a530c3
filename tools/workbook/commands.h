/* The commands of `workbook`. They are the top of the program, and print. */
#ifndef WORKBOOK_COMMANDS_H
#define WORKBOOK_COMMANDS_H

#include "workbook/assignment.h"

typedef struct Request {
    const Assignment *assignments; /* an array (containers.h) of all that there are */
    const char *subject;           /* the ID or folder after the command, or NULL */

    /* The options, as typed; NULL if absent. A switch is its own name. */
    const char *answers, *watch, *json, *time_limit;
    const char *csv, *junit, *html, *only, *jobs, *no_sandbox;
    const char *class_folder, *work_folder, *reference_folder; /* what `grade` tells its workers */

    const char *answers_folder; /* --answers, or the usual place */
    double seconds;             /* --time-limit, or the usual one */
    int at_once;                /* --jobs, or the number of processors */
} Request;

/* False with an empty message is a plain exit status: an answer that does not pass. */
typedef bool Command(const Request *request, Error *error);

Command command_list, command_start, command_reset, command_hint; /* student.c */
Command command_check;                                            /* check.c */
Command command_grade, command_grade_one;                         /* grade.c */

/* Prints a command for the student to type, such as `./run check ID`, with their --answers. */
void print_command(const Request *request, const char *verb, const Assignment *assignment);

/* Prints what to do next, as a line. */
void print_next(const Request *request);

/* For trouble that does not stop the command. */
void print_warning(const Error *error);

#endif
