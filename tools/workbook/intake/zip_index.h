/* The list of entries at the end of a zip file, which its specification calls the central directory.
 *
 * libarchive reads that list too, but it changes the bytes of the names, it stops at the first damaged entry, and it
 * can take a zip that is cut short for the last zip that was stored within it. */
#ifndef WORKBOOK_INTAKE_ZIP_INDEX_H
#define WORKBOOK_INTAKE_ZIP_INDEX_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct ZipEntry {
    char *name;       /* as it was stored, or its UTF-8 form if that was stored too */
    char *other_name; /* NULL unless the header before its data has another name, so that one of them is damaged */
    uint64_t offset;  /* of that header */
    uint64_t size;    /* once it is unpacked */
    bool is_folder, is_special /* a link or a device */, is_encrypted;
} ZipEntry;

/* Gives an array (containers.h) in the order of the offsets. False if the list is missing or damaged. */
bool zip_index_read(FILE *file, ZipEntry **entries);
void zip_index_free(ZipEntry *entries);

/* A number whose lowest byte comes first. */
uint64_t little_endian(const unsigned char *bytes, int size);

#endif
