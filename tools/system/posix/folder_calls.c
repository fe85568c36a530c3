#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#define _DARWIN_C_SOURCE  /* NOLINT(bugprone-reserved-identifier) */
#include "system/folder_calls.h"

#include "platform/containers.h"
#include "platform/text.h"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

bool system_list(const char *path, char ***names) {
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *found; (found = readdir(folder));)
        arrput(*names, text_copy(found->d_name));
    closedir(folder);
    return true;
}

bool system_make_folder(const char *path) {
    return mkdir(path, 0777) == 0;
}

bool system_make_temporary_folder(char **path) {
    const char *place = getenv("TMPDIR");
    *path = text_format("%s/workbook-XXXXXX", place && *place ? place : "/tmp");
    return mkdtemp(*path) != NULL;
}
