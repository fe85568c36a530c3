/* Lines that several of the student's commands print. */
#ifndef WORKBOOK_STUDENT_PRINT_H
#define WORKBOOK_STUDENT_PRINT_H

#include "workbook/checker/request.h"

/* Prints a word so that a shell would read it back. */
void print_shell_word(const char *word);

/* Prints a command for the student to type, such as `./run check ID`, with their --answers. */
void print_command(const Request *request, const char *verb, const Assignment *assignment);

/* Prints what to do next, as a line. */
void print_next(const Request *request);

/* For trouble that does not stop the command. */
void print_warning(const Error *error);

#endif
