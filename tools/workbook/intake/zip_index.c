/* The offsets of the fields are those of PKWARE's APPNOTE.TXT, sections 4.3 and 4.5. */
#include "workbook/intake/zip_index.h"

#include "platform/containers.h"
#include "platform/text.h"

#include <limits.h>

typedef unsigned char Byte;

enum { LOCAL_SIZE = 30, CENTRAL_SIZE = 46, END_SIZE = 22, LOCATOR_SIZE = 20, END64_SIZE = 56, MOST_FIELD = 0xFFFF };
enum { EXTRA_ZIP64 = 0x0001, EXTRA_UNICODE_PATH = 0x7075 };
#define SEE_ZIP64 0xFFFFFFFFu

uint64_t little_endian(const Byte *bytes, int size) {
    uint64_t number = 0;
    while (size-- > 0)
        number = number << 8 | bytes[size];
    return number;
}

static bool read_at(FILE *file, uint64_t offset, void *bytes, size_t size) {
    return offset <= LONG_MAX && fseek(file, (long)offset, SEEK_SET) == 0 && fread(bytes, 1, size, file) == size;
}

typedef struct Span {
    uint64_t start, end;
} Span;

/* An end record is this file's own only if the list that it describes ends just before it. */
static bool read_end(FILE *file, const Byte *record, uint64_t offset, Span *list) {
    Byte locator[LOCATOR_SIZE], wide[END64_SIZE];
    uint64_t size = little_endian(record + 12, 4);
    list->start = little_endian(record + 16, 4);
    if (offset >= LOCATOR_SIZE && read_at(file, offset - LOCATOR_SIZE, locator, sizeof locator) &&
        memcmp(locator, "PK\6\7", 4) == 0) {
        offset = little_endian(locator + 8, 8);
        if (!read_at(file, offset, wide, sizeof wide) || memcmp(wide, "PK\6\6", 4) != 0)
            return false;
        size = little_endian(wide + 40, 8);
        list->start = little_endian(wide + 48, 8);
    }
    list->end = offset;
    return list->start <= offset && offset - list->start == size;
}

static bool find_list(FILE *file, Span *list) {
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    if (length < END_SIZE)
        return false;
    const long size = length < END_SIZE + MOST_FIELD ? length : END_SIZE + MOST_FIELD; /* a comment may follow */
    const uint64_t start = (uint64_t)(length - size);
    Byte *tail = memory_zeroed((size_t)size);
    const bool read = read_at(file, start, tail, (size_t)size);
    bool found = false;
    for (long at = size - END_SIZE; read && !found && at >= 0; at--)
        found = memcmp(tail + at, "PK\5\6", 4) == 0 && read_end(file, tail + at, start + (uint64_t)at, list);
    free(tail);
    return found;
}

/* It holds, in this order, each of the three numbers that did not fit in its usual field. */
static void read_zip64(const Byte *at, const Byte *end, uint64_t packed_size, ZipEntry *entry) {
    uint64_t *numbers[] = {&entry->size, &packed_size, &entry->offset};
    for (size_t i = 0; i < COUNT_OF(numbers) && end - at >= 8; i++) {
        if (*numbers[i] == SEE_ZIP64) {
            *numbers[i] = little_endian(at, 8);
            at += 8;
        }
    }
}

static void read_extras(const Byte *at, const Byte *end, uint64_t packed_size, ZipEntry *entry) {
    enum { BEFORE_PATH = 5 }; /* a version and a checksum */
    while (end - at >= 4) {
        const int kind = (int)little_endian(at, 2), size = (int)little_endian(at + 2, 2);
        at += 4;
        if (size > end - at)
            return;
        if (kind == EXTRA_ZIP64)
            read_zip64(at, at + size, packed_size, entry);
        if (kind == EXTRA_UNICODE_PATH && size > BEFORE_PATH) {
            free(entry->name);
            entry->name = text_format("%.*s", size - BEFORE_PATH, (const char *)at + BEFORE_PATH);
        }
        at += size;
    }
}

/* Some programs write the two names in different code pages, or with different slashes. */
static char *other_name(FILE *file, uint64_t offset, const Byte *name, size_t length) {
    Byte header[LOCAL_SIZE];
    if (!read_at(file, offset, header, sizeof header) || memcmp(header, "PK\3\4", 4) != 0 ||
        little_endian(header + 26, 2) != length)
        return NULL;
    Byte *local = memory_zeroed(length + 1);
    const bool read = fread(local, 1, length, file) == length;
    for (size_t i = 0; read && i < length; i++) {
        const bool both_slashes = (name[i] == '/' || name[i] == '\\') && (local[i] == '/' || local[i] == '\\');
        if (name[i] != local[i] && !both_slashes && (name[i] < 0x80 || local[i] < 0x80))
            return (char *)local;
    }
    free(local);
    return NULL;
}

static bool read_entry(FILE *file, uint64_t *offset, ZipEntry **entries) {
    enum { MADE_ON_UNIX = 3, UNIX_FOLDER = 4, UNIX_FILE = 8 };
    Byte header[CENTRAL_SIZE];
    if (!read_at(file, *offset, header, sizeof header) || memcmp(header, "PK\1\2", 4) != 0)
        return false;
    const size_t name_size = little_endian(header + 28, 2), extra_size = little_endian(header + 30, 2);
    *offset += CENTRAL_SIZE + name_size + extra_size + little_endian(header + 32, 2);
    Byte *fields = memory_zeroed(name_size + extra_size + 1);
    const bool read = name_size > 0 && fread(fields, 1, name_size + extra_size, file) == name_size + extra_size;
    if (read) {
        const int type = header[5] == MADE_ON_UNIX ? header[41] >> 4 : 0;
        const Byte last = fields[name_size - 1];
        ZipEntry entry = {
            .name = text_format("%.*s", (int)name_size, (const char *)fields),
            .offset = little_endian(header + 42, 4),
            .size = little_endian(header + 24, 4),
            .is_special = type != 0 && type != UNIX_FOLDER && type != UNIX_FILE,
            .is_encrypted = header[8] & 1,
        };
        read_extras(fields + name_size, fields + name_size + extra_size, little_endian(header + 20, 4), &entry);
        entry.is_folder =
            last == '/' || (entry.size == 0 && (last == '\\' || type == UNIX_FOLDER || header[38] & 0x10));
        entry.other_name = other_name(file, entry.offset, fields, name_size);
        arrput(*entries, entry);
    }
    free(fields);
    return read;
}

static int by_offset(const void *a, const void *b) {
    const uint64_t first = ((const ZipEntry *)a)->offset, second = ((const ZipEntry *)b)->offset;
    return (first > second) - (first < second);
}

bool zip_index_read(FILE *file, ZipEntry **entries) {
    *entries = NULL;
    Span list;
    if (!find_list(file, &list))
        return false;
    while (list.start < list.end)
        if (!read_entry(file, &list.start, entries))
            return false;
    if (*entries)
        qsort(*entries, arrlenu(*entries), sizeof **entries, by_offset);
    for (ptrdiff_t i = 1; i < arrlen(*entries); i++)
        if ((*entries)[i].offset == (*entries)[i - 1].offset)
            return false;
    return list.start == list.end;
}

void zip_index_free(ZipEntry *entries) {
    for (ptrdiff_t i = 0; i < arrlen(entries); i++) {
        free(entries[i].name);
        free(entries[i].other_name);
    }
    arrfree(entries);
}
