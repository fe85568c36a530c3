#include "workbook/checker/built.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"

#define ENDING ".packed"

bool built_is_in(const char *solution) {
    char *path = text_format("%s/" BUILT_OBJECT ENDING, solution);
    const bool found = path_kind(path) == PATH_FILE;
    free(path);
    return found;
}

static bool unpack(const FolderEntry *entry, const char *to, Error *error) {
    Text digits, bytes = {0};
    if (!file_read(entry->path, 64 << 20, &digits, error))
        return false;
    text_append(&bytes, "", 0);
    for (size_t i = 0; i + 1 < digits.length; i += 2) {
        const unsigned char byte = (unsigned char)strtoul((char[]){digits.data[i + 1], digits.data[i], '\0'}, NULL, 16);
        text_append(&bytes, &byte, 1);
    }
    char *path = text_format("%s/%.*s", to, (int)(strlen(entry->name) - strlen(ENDING)), entry->name);
    const bool written = file_write(path, bytes.data, bytes.length, error);
    free(path);
    text_free(&bytes);
    text_free(&digits);
    return written;
}

bool built_stage(const char *solution, const char *to, Error *error) {
    FolderEntry *entries = NULL;
    bool staged = folder_make(to, error) && folder_list(solution, &entries, error);
    for (ptrdiff_t i = 0; staged && i < arrlen(entries); i++)
        staged = !text_ends_with_ignoring_case(entries[i].name, ENDING) || unpack(&entries[i], to, error);
    folder_list_free(entries);
    return staged;
}
