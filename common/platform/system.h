/* The file system calls that files.c stands on. posix/ and windows/ each have them.
 * Paths are UTF-8, and after a failure errno says why. */
#ifndef PLATFORM_SYSTEM_H
#define PLATFORM_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum PathKind { PATH_MISSING, PATH_FILE, PATH_FOLDER, PATH_OTHER /* a link, a pipe, a device */ } PathKind;

typedef struct PathFacts {
    PathKind kind;
    uint64_t size;
    uint64_t modified, identity; /* in the system's own terms; fit only for comparing */
    unsigned permissions;
} PathFacts;

typedef enum LinkChoice { FOLLOW_LINK, KEEP_LINK } LinkChoice;
typedef enum OpenMode { OPEN_TO_READ, OPEN_TO_WRITE, OPEN_NEW /* fails if anything is there */ } OpenMode;

/* With links resolved, for the caller to free; NULL if nothing is there. */
char *path_absolute(const char *path);

PathFacts system_examine(const char *path, LinkChoice link);
bool system_may_write(const char *path);
void system_set_permissions(const char *path, unsigned permissions);

FILE *system_open(const char *path, OpenMode mode);   /* in binary */
bool system_rename(const char *from, const char *to); /* replaces a file at `to` */
void system_remove(const char *path);                 /* a file, a link or an empty folder */

long system_process_id(void);

#endif
