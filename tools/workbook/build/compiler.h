/* The compiler that built the workbook, its C++ partner, and how each is told what to do. */
#ifndef WORKBOOK_BUILD_COMPILER_H
#define WORKBOOK_BUILD_COMPILER_H

#include "workbook/build/source_text.h"

/* g++ for gcc, c++ for cc and clang++ for clang, in the same folder and with the same version. The caller frees it. */
char *compiler_for_cxx(const char *c_compiler);

/* The folders that hold installed libraries' headers, as far as we know them. */
Words compiler_header_folders(void);

/* The start of a command that compiles `source` into `object`. It lists the headers that it reads in `header_list`. */
Words compiler_compile_command(Language language, bool is_step, const char *source, const char *object,
                               const char *header_list);

/* Adds a folder of the program's own headers. It never hides a header of the system from #include <...>. */
void compiler_add_own_folder(Words *command, const char *folder);

/* The start of a command that links `program`, and the end of it for a step. */
Words compiler_link_command(Language language, const char *program);
void compiler_add_workbook(Words *command, bool with_models);

/* Runs a command, passes on what it prints to stderr, and adds that to `messages`. False if it cannot be started. */
bool compiler_run(Words command, Language language, bool *succeeded, Text *messages, Error *error);

#define COMPILER_IS_MISSING "cannot be started" /* in the error of compiler_run */

#endif
