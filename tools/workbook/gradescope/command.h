/* gradescope: writes the zip from which Gradescope builds an autograder. */
#ifndef WORKBOOK_GRADESCOPE_COMMAND_H
#define WORKBOOK_GRADESCOPE_COMMAND_H

#include "workbook/checker/request.h"

Command command_gradescope;

#endif
