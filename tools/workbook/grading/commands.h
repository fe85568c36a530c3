/* The commands that grade a class. */
#ifndef WORKBOOK_GRADING_COMMANDS_H
#define WORKBOOK_GRADING_COMMANDS_H

#include "workbook/checker/request.h"

Command command_grade;     /* grade.c */
Command command_grade_one; /* worker.c */

#endif
