/* Short ways to read cJSON trees. Each takes NULL, and anything of the wrong type, for "not there". */
#ifndef WORKBOOK_JUDGE_JSON_H
#define WORKBOOK_JUDGE_JSON_H

#include "platform/error.h"

#include <cjson/cJSON.h>

#define JSON_EACH(item, parent) for (const cJSON *(item) = json_first(parent); (item); (item) = (item)->next)

cJSON *json_first(const cJSON *parent);
cJSON *json_get(const cJSON *object, const char *key);
const char *json_string(const cJSON *object, const char *key, const char *otherwise);
double json_number(const cJSON *object, const char *key, double otherwise);

/* Whether an array holds this string. */
bool json_holds(const cJSON *array, const char *string);

/* Adds or replaces a member. The object owns the value from then on. */
void json_set(cJSON *object, const char *key, cJSON *value);

/* An object from a text file, for cJSON_Delete; or NULL. */
cJSON *json_read(const char *path, Error *error);
bool json_write(const char *path, const cJSON *tree, Error *error);

#endif
