/* The system calls that folders.c stands on. posix/ and windows/ each have them.
 * Paths are UTF-8, and after a failure errno says why. */
#ifndef SYSTEM_FOLDER_CALLS_H
#define SYSTEM_FOLDER_CALLS_H

#include <stdbool.h>

/* Adds a folder's names to an array (containers.h). The caller frees each. */
bool system_list(const char *path, char ***names);
bool system_make_folder(const char *path);
bool system_make_temporary_folder(char **path); /* the caller frees the path, made or not */

#endif
