/* The file system, on POSIX systems. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#define _DARWIN_C_SOURCE  /* NOLINT(bugprone-reserved-identifier) */
#include "platform/system.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

static PathKind kind_of(mode_t mode) {
    if (S_ISREG(mode))
        return PATH_FILE;
    return S_ISDIR(mode) ? PATH_FOLDER : PATH_OTHER;
}

PathFacts system_examine(const char *path, LinkChoice link) {
    struct stat status;
    if ((link == FOLLOW_LINK ? stat(path, &status) : lstat(path, &status)) != 0)
        return (PathFacts){.kind = PATH_MISSING};
    return (PathFacts){
        .kind = kind_of(status.st_mode),
        .size = (uint64_t)status.st_size,
        .modified = (uint64_t)status.st_mtim.tv_sec * 1000000000u + (uint64_t)status.st_mtim.tv_nsec,
        .identity = status.st_ino,
        .permissions = status.st_mode & 0777,
    };
}

char *path_absolute(const char *path) {
    return realpath(path, NULL);
}

bool system_may_write(const char *path) {
    return access(path, W_OK) == 0;
}

void system_set_permissions(const char *path, unsigned permissions) {
    chmod(path, (mode_t)permissions);
}

FILE *system_open(const char *path, OpenMode mode) {
    static const char *const letters[] = {[OPEN_TO_READ] = "rb", [OPEN_TO_WRITE] = "wb", [OPEN_NEW] = "wbx"};
    return fopen(path, letters[mode]);
}

bool system_rename(const char *from, const char *to) {
    return rename(from, to) == 0;
}

void system_remove(const char *path) {
    remove(path);
}

long system_process_id(void) {
    return (long)getpid();
}
