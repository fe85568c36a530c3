/* Folders: listing, making, copying, moving and removing them. Links inside a folder are never followed. */
#ifndef SYSTEM_FOLDERS_H
#define SYSTEM_FOLDERS_H

#include "platform/error.h"
#include "platform/system.h"

#include <stdint.h>

typedef struct FolderEntry {
    char *path;       /* the folder's, a slash, and the name */
    const char *name; /* within path */
    PathKind kind;
    uint64_t size;
} FolderEntry;

PathKind path_kind(const char *path);

/* Whether there is a folder here, or a link to one. */
bool folder_exists(const char *path);

/* Gives an array (containers.h) sorted by the bytes of the names, without . and .. */
bool folder_list(const char *path, FolderEntry **entries, Error *error);
void folder_list_free(FolderEntry *entries);

/* Makes the folders above it too. One that exists is no error. */
bool folder_make(const char *path, Error *error);

/* A new folder for this user alone, among the system's temporary files. The caller frees the absolute path. */
char *folder_make_temporary(Error *error);

/* Copies files and folders into `to`, which is made if need be. Files of the same name are replaced. */
bool folder_copy(const char *from, const char *to, Error *error);

/* Fails if anything is at `to`. */
bool folder_move(const char *from, const char *to, Error *error);

/* Removes a folder with all that is in it, as far as it can. */
void folder_remove(const char *path);

/* The bytes in a folder, with 4096 for each entry. Counting stops once it is past `limit`. */
uint64_t folder_size(const char *path, uint64_t limit);

#endif
