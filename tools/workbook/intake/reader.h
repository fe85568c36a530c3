/* Reading an archive's entries one by one, with libarchive. It reports damage that libarchive alone would pass over. */
#ifndef WORKBOOK_INTAKE_READER_H
#define WORKBOOK_INTAKE_READER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Reader Reader;

typedef struct ReaderEntry {
    const char *name;       /* the bytes that were stored; it lasts until the next entry */
    const char *other_name; /* as in ZipEntry */
    uint64_t size;          /* as the archive claims; 0 if it does not say */
    bool is_folder, is_special /* a link or a device */, is_encrypted;
} ReaderEntry;

Reader *reader_open(const char *path);
void reader_close(Reader *reader);

/* False at the end, or if no more can be read. */
bool reader_next(Reader *reader, ReaderEntry *entry);

/* The next bytes of that entry: their number, 0 at its end, or -1 if it is damaged. */
ptrdiff_t reader_read(Reader *reader, void *bytes, size_t size);

/* After the last entry: NULL if that was the true end, or else a fault as in Node (tree.h). */
const char *reader_fault(const Reader *reader);

#define FAULT_PASSWORD "has a password"

#endif
