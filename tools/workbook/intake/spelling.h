/* The names of files as other systems store them: in a code page, with backslashes, or with accents stored apart. */
#ifndef WORKBOOK_INTAKE_SPELLING_H
#define WORKBOOK_INTAKE_SPELLING_H

#include "system/encoding.h"

/* The code page of those names that are not UTF-8; ENCODING_UTF8 if all of them are. */
Encoding spelling_usual(const char *const *names, size_t count);

/* The number of bytes before the first slash or backslash. */
size_t spelling_first_part(const char *path, Encoding usual);

/* The caller frees these two. The first gives UTF-8, and joins the letters and accents that macOS stores apart (NFD).
 * The second changes the Latin and Russian capitals only. */
char *spelling_decode(const char *bytes, Encoding usual);
char *spelling_lower(const char *text);

/* Whether these bytes, in any case of ASCII letters, are one of the words of a list such as "lib libs vendor". */
bool spelling_is_listed(const char *list, const char *word, size_t length);

#endif
