/* Reading a check.json. docs/adding-assignments.md has the format. */
#ifndef WORKBOOK_CHECKER_CHECK_FILE_H
#define WORKBOOK_CHECKER_CHECK_FILE_H

#include "workbook/judge/json.h"

/* A valid tree in which "kind" and "runs" are always present, for cJSON_Delete; or NULL. */
cJSON *check_file_read(const char *path, Error *error);

#endif
