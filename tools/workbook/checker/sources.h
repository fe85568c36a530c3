/* An answer's files, read as people save them and written out as a compiler wants them. */
#ifndef WORKBOOK_CHECKER_SOURCES_H
#define WORKBOOK_CHECKER_SOURCES_H

#include "platform/error.h"
#include "platform/text.h"
#include "system/folders.h"

#include <stddef.h>

/* Whether this is a file manager's or an editor's by-product, not someone's work. */
bool sources_ignore(const FolderEntry *entry);

typedef struct Staged {
    char *main_file;    /* from the folder on; the caller frees it */
    bool has_more_code; /* other C or C++ files than that one */
} Staged;

/* Copies an answer into the new folder `to`. Sources become UTF-8 with LF. A file also gets each path by which the
 * sources name it, in any letter case, which may lead one folder above `to`. Links are left out.
 * With a NULL `main_file`, that is main.c, or else the one file that has a function main. `given` is a
 * folder of files that every answer gets, or NULL. */
bool sources_stage(const char *answer, const char *main_file, const char *given, const char *to, Staged *staged,
                   Error *error);

/* After a failed build: adds a line for each stray character in the C files that the compiler has read. */
void sources_name_strays(const char *answer, const char *messages, Text *reason);

/* A number that changes with the names or the text of the sources. */
uint64_t sources_hash(const char *answer);

/* FNV-1a. Start from any number. */
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size);

#endif
