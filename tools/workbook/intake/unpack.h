/* Making the tree of a download. Each archive is given to an unpacker (unpacker.h), several at once. */
#ifndef WORKBOOK_INTAKE_UNPACK_H
#define WORKBOOK_INTAKE_UNPACK_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

/* Gives the root, or NULL. An archive within the download that cannot be read is no error: its node gets a fault. */
Node *unpack_download(Tree *tree, const Download *download, Error *error);

/* The folder that the unpacked files are in, for the caller to remove and free. */
char *unpack_folder(const Download *download);

#endif
