#include "system/folder_calls.h"

#include "platform/containers.h"
#include "platform/system.h"
#include "platform/text.h"
#include "platform/windows/wide.h"

#include <errno.h>

bool system_list(const char *path, char ***names) {
    char *pattern = text_format("%s/*", path);
    wchar_t *wide = wide_from_text(pattern);
    free(pattern);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide, &found);
    if (!wide_outcome(search != INVALID_HANDLE_VALUE, wide))
        return false;
    do
        arrput(*names, wide_to_text(found.cFileName));
    while (FindNextFileW(search, &found));
    FindClose(search);
    return true;
}

bool system_make_folder(const char *path) {
    wchar_t *wide = wide_from_text(path);
    return wide_outcome(CreateDirectoryW(wide, NULL), wide);
}

/* The temporary folder of Windows is the user's own, so the name need only be new. */
bool system_make_temporary_folder(char **path) {
    wchar_t wide[MAX_PATH + 2] = L"";
    GetTempPathW(MAX_PATH + 1, wide);
    char *place = wide_to_path(wide);
    bool made = false;
    *path = NULL;
    errno = EEXIST;
    for (unsigned serial = 0; !made && errno == EEXIST; serial++) {
        free(*path);
        *path = text_format("%sworkbook-%ld-%u", place, system_process_id(), serial);
        made = system_make_folder(*path);
    }
    free(place);
    return made;
}
