/* What a file or a folder is, as far as its name tells. */
#ifndef WORKBOOK_INTAKE_FILE_KINDS_H
#define WORKBOOK_INTAKE_FILE_KINDS_H

#include <stdbool.h>
#include <stddef.h>

/* The length of a name without its ending. ".tar.gz" is one ending. */
size_t name_stem_length(const char *name);

bool name_is_archive(const char *name);
bool name_is_source(const char *name);   /* C, C++, a header or a shader */
bool name_is_document(const char *name); /* a report or a film, which no program reads */
bool name_is_binary(const char *name);   /* what a compiler or a linker wrote */

/* Whether a file that lies in a build's folder is likely to have been made by the build. */
bool name_is_build_product(const char *path);

bool name_is_litter(const char *name);  /* left by a file manager; it does not count as handed in */
bool name_is_private(const char *name); /* a tool's own, such as .git or CMakeFiles; it is never opened */
bool name_is_output(const char *name);  /* a folder that a build writes into */
bool name_is_library(const char *name); /* a folder of other people's code */

#endif
