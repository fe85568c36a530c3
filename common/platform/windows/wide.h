/* Between our UTF-8 and the UTF-16 of Windows. Its narrow calls know only the local code page, so none is used. */
#ifndef PLATFORM_WINDOWS_WIDE_H
#define PLATFORM_WINDOWS_WIDE_H

#include <stdbool.h>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum { WIDE_PATH_LENGTH = 32768 }; /* the most that Windows allows, with the final zero */

/* The caller frees these. */
wchar_t *wide_from_text(const char *text);
char *wide_to_text(const wchar_t *wide);
char *wide_to_path(const wchar_t *wide); /* with forward slashes, and without a leading \\?\ */

/* Ends a call that took a wide path: puts the cause of a failure in errno, and frees the path. */
bool wide_outcome(BOOL succeeded, wchar_t *wide);

#endif
