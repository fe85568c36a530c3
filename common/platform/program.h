/* The running program. Its beginning and its end need care on Windows only. */
#ifndef PLATFORM_PROGRAM_H
#define PLATFORM_PROGRAM_H

#include "platform/error.h"

/* Makes the terminal show UTF-8, and returns the arguments in UTF-8. They last as long as the program. */
char **program_begin(int argc, char **argv);

/* Returns the exit status. After a failure, a console that would close with the program first waits to be read. */
int program_end(Status status);

#endif
