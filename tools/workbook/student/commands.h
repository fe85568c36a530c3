/* The commands that a student types. */
#ifndef WORKBOOK_STUDENT_COMMANDS_H
#define WORKBOOK_STUDENT_COMMANDS_H

#include "workbook/checker/request.h"

Command command_list, command_start, command_reset, command_hint; /* answers.c */
Command command_check;                                            /* check.c */

#endif
