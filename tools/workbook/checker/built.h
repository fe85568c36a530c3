/* A solution as a package holds it: an object file in place of its C, and its shaders without their comments. Each file
 * is written as hexadecimal digits, the low one of a byte first, so that nobody reads an answer by opening or searching
 * the package. tools/cmake/PackSolution.cmake writes them. This is no cipher: a driver needs a shader's text. */
#ifndef WORKBOOK_CHECKER_BUILT_H
#define WORKBOOK_CHECKER_BUILT_H

#include "platform/error.h"

#define BUILT_OBJECT "main.o"

bool built_is_in(const char *solution);

/* Writes its files into the new folder `to`. */
bool built_stage(const char *solution, const char *to, Error *error);

#endif
