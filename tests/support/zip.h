/* Writing a zip file byte by byte, so that it can hold any name. Its entries are stored, not compressed. */
#ifndef SUPPORT_ZIP_H
#define SUPPORT_ZIP_H

#include "platform/text.h"

typedef struct Zip {
    Text entries, index;
    int count;
    unsigned flags, mode; /* for the entries that are added next; 0 for a plain file */
} Zip;

enum { ZIP_ENCRYPTED = 1, ZIP_UTF8 = 1 << 11 };

void zip_add(Zip *zip, const char *name, const void *bytes, size_t size);
void zip_add_text(Zip *zip, const char *name, const char *text);

/* Gives the whole file, kept, and empties the Zip. */
Text zip_finish(Zip *zip);

/* For the headers of other formats too. */
void add_little_endian(Text *bytes, uint64_t number, int size);
uint32_t crc32_of(const void *bytes, size_t size);

#endif
