/* Running the `workbook` command, and making answers for it out of solutions. */
#ifndef SUPPORT_WORKBOOK_H
#define SUPPORT_WORKBOOK_H

#include "system/process.h"

#define WORKBOOK_PROGRAM (BUILD_DIR "/bin/workbook")

/* The texts are kept. Fails the test unless the command exits by itself. */
#define workbook(...) run_workbook((const char *const[]){WORKBOOK_PROGRAM, __VA_ARGS__, NULL})
ProcessResult run_workbook(const char *const *arguments);

/* Ends the test program as one that cannot run, unless hand-ins can be graded in a sandbox here. */
void require_sandbox(void);

/* Copies an assignment's solution to a folder, and returns that folder. */
const char *copy_solution(const char *id, const char *folder);

/* Replaces text that stands exactly once in a file of that folder. */
void edit_file(const char *folder, const char *name, const char *old_text, const char *new_text);

#endif
