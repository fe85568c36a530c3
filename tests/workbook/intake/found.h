/* Calling class_find on made-up downloads, and its result as text that a test can compare. */
#ifndef INTAKE_FOUND_H
#define INTAKE_FOUND_H

#include "support/test.h"
#include "support/zip.h"
#include "workbook/intake/class.h"

/* A file's text. "@ID" is a program that declares this assignment and uses points.vert, and "@" a program that declares
 * none. No two of those are the same. Any other text is itself. */
const char *text_for(const char *code);

/* Files are written as "PATH=TEXT", or as "PATH/" for an empty folder. */
#define FILES(...) ((const char *const[]){__VA_ARGS__, NULL})
Text zip_of(const char *const *files);
const char *folder_of(const char *const *files);          /* a new one, called "given" */
const char *file_of(const char *name, const Text *bytes); /* in a new folder */

typedef struct Asked {
    const char *only, *one_student;
    const char *unpacker; /* in place of the real one */
    bool sandboxed;
    bool is_doctor; /* there is just one assignment, which is made up */
} Asked;

/* Gives a part for each student, with "; " between them: "NAME#ID ASSIGNMENT:MAIN_FILE ?". The "?" shows that
 * something is unplaced. After a failure it gives "error: " and the message. */
const char *find(const char *path, Asked asked);

/* These look at the class that was found last. */
const Class *found_class(void);
const Student *found_student(const char *name);
const char *found_file(const char *student, const char *name); /* its text in their first hand-in; "" if it is absent */

int found_teardown(void **state);

#endif
