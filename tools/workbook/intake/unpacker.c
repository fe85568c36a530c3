#include "workbook/intake/unpacker.h"

#include "platform/containers.h"
#include "platform/error.h"
#include "platform/system.h"
#include "platform/text.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/reader.h"

typedef struct Unpacker {
    const char *folder;
    bool is_download;
    ArchiveBounds bounds;
    int records, files;
    uint64_t bytes;
    Text last_junk; /* the path of the folder that the last unneeded entry was in */
} Unpacker;

typedef struct Fault {
    char text[160]; /* empty for none */
} Fault;

static void print_record(Unpacker *unpacker, RecordKind kind, int archive, const char *name, const char *fault) {
    printf("%c%d%c%s%c%s%c", kind, archive, 0, name, 0, fault, 0);
    unpacker->records++;
}

static char *file_path(const Unpacker *unpacker, int record) {
    return text_format("%s/%d", unpacker->folder, record);
}

/* If the entry lies in a tool's folder and is not needed: the length of that folder's path. Otherwise 0. */
static size_t junk_length(const char *name) {
    const bool is_built = name_is_build_product(name);
    size_t found = 0;
    for (size_t start = 0, end; !found && name[end = start + strcspn(name + start, "/\\")]; start = end + 1) {
        char *part = text_format("%.*s", (int)(end - start), name + start);
        const bool is_dots = strspn(part, ".") == strlen(part);
        if (!is_dots && (name_is_litter(part) || name_is_private(part) || (name_is_output(part) && is_built)))
            found = end;
        free(part);
    }
    return found;
}

/* One entry is listed for each such folder, to show that it was there. The rest use up no limit. */
static bool repeats_junk(Unpacker *unpacker, const char *name, size_t length) {
    Text *last = &unpacker->last_junk;
    if (last->length == length && memcmp(last->data, name, length) == 0)
        return true;
    text_free(last);
    text_append(last, name, length);
    return false;
}

static Fault write_file(Unpacker *unpacker, Reader *reader, const ReaderEntry *entry) {
    const int most = name_is_archive(entry->name) ? MOST_ARCHIVE_MB : MOST_FILE_MB;
    char *path = file_path(unpacker, unpacker->records + 1), block[1 << 16];
    uint64_t written = 0;
    ptrdiff_t size = 0;
    FILE *file = system_open(path, OPEN_NEW);
    bool stored = file != NULL, fits = entry->size <= MEGABYTES(most);
    while (stored && fits && (size = reader_read(reader, block, sizeof block)) > 0) {
        written += (uint64_t)size;
        fits = written <= MEGABYTES(most);
        stored = !fits || fwrite(block, 1, (size_t)size, file) == (size_t)size;
    }
    stored = file && fclose(file) == 0 && stored;
    Fault fault = {""};
    if (!fits)
        snprintf(fault.text, sizeof fault.text, "is too large: the limit is %d MB", most);
    else if (size < 0 || entry->other_name)
        fault = (Fault){"is damaged, or is packed by a method that libarchive cannot read"};
    else if (!stored)
        fault = (Fault){"could not be unpacked: the disk of the temporary folder may be full"};
    if (*fault.text)
        system_remove(path);
    else
        unpacker->bytes += written;
    free(path);
    return fault;
}

/* True if its bytes were written. */
static bool take_entry(Unpacker *unpacker, Reader *reader, const ReaderEntry *entry, int archive) {
    const size_t junk = junk_length(entry->name);
    if (junk && (entry->is_folder || repeats_junk(unpacker, entry->name, junk)))
        return false;
    unpacker->files += !junk;
    Fault fault = {""};
    RecordKind kind = entry->is_folder ? RECORD_FOLDER : RECORD_LISTED;
    const bool is_needed = !entry->is_folder && !junk && !name_is_document(entry->name) && !name_is_binary(entry->name);
    if (entry->is_special && !junk) {
        fault = (Fault){"is a link or a device, and is not read"};
    } else if (is_needed) {
        fault = entry->is_encrypted ? (Fault){FAULT_PASSWORD} : write_file(unpacker, reader, entry);
        kind = *fault.text ? RECORD_LISTED : RECORD_FILE;
    }
    print_record(unpacker, kind, archive, entry->name, fault.text);
    if (entry->other_name && !entry->is_folder)
        print_record(unpacker, RECORD_LISTED, archive, entry->other_name, "is damaged");
    return kind == RECORD_FILE;
}

static Fault passed_bound(const Unpacker *unpacker) {
    const ArchiveBounds bounds = unpacker->bounds;
    Fault fault = {""};
    if (unpacker->files > bounds.files)
        snprintf(fault.text, sizeof fault.text, "has too many files: the limit is %s",
                 text_count((uint64_t)bounds.files).text);
    else if (unpacker->bytes > MEGABYTES(bounds.megabytes))
        snprintf(fault.text, sizeof fault.text, "is too large: the limit is %s MB when unpacked",
                 text_count((uint64_t)bounds.megabytes).text);
    return fault;
}

/* Adds the numbers of the archives within it to `inner`. */
static Fault take_entries(Unpacker *unpacker, const char *path, int archive, int **inner) {
    Reader *reader = reader_open(path);
    ReaderEntry entry;
    Fault fault = passed_bound(unpacker);
    bool has_password = false, has_bytes = false;
    text_free(&unpacker->last_junk);
    while (!*fault.text && reader_next(reader, &entry)) {
        const bool written = take_entry(unpacker, reader, &entry, archive);
        if (written && name_is_archive(entry.name))
            arrput(*inner, unpacker->records);
        has_bytes = has_bytes || written;
        has_password = has_password || entry.is_encrypted;
        fault = passed_bound(unpacker);
    }
    if (has_password && !has_bytes)
        fault = (Fault){FAULT_PASSWORD};
    else if (!*fault.text && reader_fault(reader))
        snprintf(fault.text, sizeof fault.text, "%s", reader_fault(reader));
    reader_close(reader);
    return fault;
}

/* An archive that failed gives back its share of the limits, so that the archives beside it are still read. */
static void take_back(Unpacker *unpacker, const Unpacker *before) {
    for (int record = before->records + 1; record <= unpacker->records; record++) {
        char *path = file_path(unpacker, record);
        system_remove(path);
        free(path);
    }
    unpacker->bytes = before->bytes;
    unpacker->files = before->files;
}

static void unpack(Unpacker *unpacker, const char *path, int archive, int depth) {
    const Unpacker before = *unpacker;
    int *inner = NULL;
    Fault fault;
    if (depth > MOST_ARCHIVE_DEPTH)
        snprintf(fault.text, sizeof fault.text, "is nested too deeply: the limit is %d archives within each other",
                 MOST_ARCHIVE_DEPTH);
    else
        fault = take_entries(unpacker, path, archive, &inner);
    if (*fault.text) {
        take_back(unpacker, &before);
        print_record(unpacker, RECORD_FAILED, archive, "", fault.text);
    }
    for (ptrdiff_t i = 0; i < arrlen(inner) && !*fault.text && !unpacker->is_download; i++) {
        char *inner_path = file_path(unpacker, inner[i]);
        unpack(unpacker, inner_path, inner[i], depth + 1);
        free(inner_path);
    }
    arrfree(inner);
}

int unpacker_command(char **words) {
    if (!words[0] || !words[1] || !words[2]) {
        fputs(UNPACKER_COMMAND " is an internal part of grade. Do not run it directly.\n", stderr);
        return STATUS_USAGE;
    }
    Unpacker unpacker = {.folder = words[1], .is_download = strcmp(words[2], "download") == 0};
    unpacker.bounds = unpacker.is_download ? DOWNLOAD_BOUNDS : STUDENT_BOUNDS;
    unpack(&unpacker, words[0], 0, 1);
    text_free(&unpacker.last_junk);
    return fflush(stdout) == 0 ? STATUS_DONE : STATUS_FAILURE;
}
