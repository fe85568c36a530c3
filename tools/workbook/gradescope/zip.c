#include "workbook/gradescope/zip.h"

#include "platform/containers.h"
#include "system/folders.h"
#include "system/process.h"

#ifdef WORKBOOK_HAS_LIBARCHIVE
#include <archive.h>
#include <archive_entry.h>
#include <time.h>

enum { SECONDS_PER_DAY = 24 * 60 * 60 };

static void check(Zip *zip, bool succeeded) {
    if (succeeded || zip->failed)
        return;
    const char *cause = archive_error_string(zip->archive);
    error_set(&zip->error, STATUS_FAILURE, "Cannot write %s: %s.", zip->output.path, cause ? cause : "unknown error");
    zip->failed = true;
}

void zip_begin(Zip *zip, const char *path) {
    *zip = (Zip){.archive = archive_write_new()};
    zip->failed = !output_open(&zip->output, path, &zip->error);
    if (!zip->failed)
        check(zip, archive_write_set_format_zip(zip->archive) == ARCHIVE_OK &&
                       archive_write_set_bytes_in_last_block(zip->archive, 1) == ARCHIVE_OK &&
                       archive_write_open_FILE(zip->archive, zip->output.stream) == ARCHIVE_OK);
}

void zip_add_bytes(Zip *zip, const char *name, const void *bytes, size_t size, bool is_program) {
    if (zip->failed)
        return;
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_perm(entry, is_program ? 0755 : 0644);
    archive_entry_set_size(entry, (la_int64_t)size);
    /* A zip has no time zone, and a build tool does not end if its sources seem to come from the future. */
    archive_entry_set_mtime(entry, time(NULL) - 2 * SECONDS_PER_DAY, 0);
    check(zip, archive_write_header(zip->archive, entry) >= ARCHIVE_WARN &&
                   archive_write_data(zip->archive, bytes, size) == (la_ssize_t)size);
    archive_entry_free(entry);
}

static void close_archive(Zip *zip) {
    check(zip, zip->failed || archive_write_close(zip->archive) == ARCHIVE_OK);
    archive_write_free(zip->archive);
}
#else
void zip_begin(Zip *zip, const char *path) {
    *zip = (Zip){.failed = true};
    error_set(&zip->error, STATUS_FAILURE,
              "Cannot write %s: this workbook was built without libarchive. Use one for Linux; WSL also works.", path);
}

void zip_add_bytes(Zip *zip, const char *name, const void *bytes, size_t size, bool is_program) {
    (void)zip, (void)name, (void)bytes, (void)size, (void)is_program;
}

static void close_archive(Zip *zip) {
    (void)zip;
}
#endif

static void add_folder(Zip *zip, const char *name, const char *path) {
    FolderEntry *entries;
    zip->failed = !folder_list(path, &entries, &zip->error);
    for (ptrdiff_t i = 0; i < arrlen(entries); i++) {
        char *inner = text_format("%s/%s", name, entries[i].name);
        if (entries[i].name[0] != '.' && entries[i].kind != PATH_OTHER) /* the checker follows no link either */
            zip_add_path(zip, inner, entries[i].path);
        free(inner);
    }
    folder_list_free(entries);
}

void zip_add_path(Zip *zip, const char *name, const char *path) {
    if (!zip->failed && process_interrupted())
        zip->failed = !error_set(&zip->error, STATUS_FAILURE, "Interrupted; no file was written.");
    if (zip->failed)
        return;
    if (folder_exists(path)) {
        add_folder(zip, name, path);
        return;
    }
    Text bytes;
    zip->failed = !file_read(path, SIZE_MAX / 2, &bytes, &zip->error);
    zip_add_bytes(zip, name, bytes.data, bytes.length, system_examine(path, FOLLOW_LINK).permissions & 0100);
    text_free(&bytes);
}

bool zip_finish(Zip *zip, Error *error) {
    close_archive(zip);
    if (!zip->failed)
        return output_commit(&zip->output, error);
    output_discard(&zip->output);
    *error = zip->error;
    return false;
}
