/* Writing a zip file. After a failure the later calls do nothing, and zip_finish tells of it. */
#ifndef WORKBOOK_GRADESCOPE_ZIP_H
#define WORKBOOK_GRADESCOPE_ZIP_H

#include "platform/files.h"

typedef struct Zip {
    struct archive *archive;
    Output output;
    bool failed;
    Error error;
} Zip;

void zip_begin(Zip *zip, const char *path);
void zip_add_bytes(Zip *zip, const char *name, const void *bytes, size_t size, bool is_program);

/* A file, or a folder with all that is in it but for names that begin with a dot. */
void zip_add_path(Zip *zip, const char *name, const char *path);

/* The file appears whole or not at all. */
bool zip_finish(Zip *zip, Error *error);

#endif
