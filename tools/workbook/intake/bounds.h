/* The limits of a download. docs/downloads.md states them. */
#ifndef WORKBOOK_INTAKE_BOUNDS_H
#define WORKBOOK_INTAKE_BOUNDS_H

#include <stdint.h>

enum {
    MOST_FILE_MB = 32,     /* of one file that is not an archive */
    MOST_ARCHIVE_MB = 256, /* of an archive within an archive */
    MOST_ANSWER_MB = 64,   /* of the copy of one answer */
    MOST_ANSWER_SOURCES = 2000,
    MOST_FOLDER_DEPTH = 32,
    MOST_ARCHIVE_DEPTH = 4,
    MOST_PROGRAMS = 500, /* of one student */
    MOST_UNPACKER_MEMORY_MB = 1024,
};

typedef struct ArchiveBounds {
    int megabytes, files, seconds;
} ArchiveBounds;

/* A student's archive shares its limits with the archives within it. */
#define STUDENT_BOUNDS ((ArchiveBounds){.megabytes = 256, .files = 10000, .seconds = 60})
#define DOWNLOAD_BOUNDS ((ArchiveBounds){.megabytes = 16384, .files = 1000000, .seconds = 1800})

#define MEGABYTES(count) ((uint64_t)(count) << 20)

#endif
