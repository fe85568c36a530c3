#include "workbook/judge/json.h"

#include "platform/files.h"

#include <stdlib.h>
#include <string.h>

cJSON *json_first(const cJSON *parent) {
    return parent ? parent->child : NULL;
}

cJSON *json_get(const cJSON *object, const char *key) {
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

const char *json_string(const cJSON *object, const char *key, const char *otherwise) {
    const char *string = cJSON_GetStringValue(json_get(object, key));
    return string ? string : otherwise;
}

double json_number(const cJSON *object, const char *key, double otherwise) {
    const cJSON *item = json_get(object, key);
    return item && cJSON_IsNumber(item) ? item->valuedouble : otherwise;
}

bool json_holds(const cJSON *array, const char *string) {
    JSON_EACH (item, array)
        if (cJSON_IsString(item) && strcmp(item->valuestring, string) == 0)
            return true;
    return false;
}

void json_set(cJSON *object, const char *key, cJSON *value) {
    cJSON_DeleteItemFromObjectCaseSensitive(object, key);
    if (!cJSON_IsObject(object) || !cJSON_AddItemToObject(object, key, value))
        cJSON_Delete(value);
}

cJSON *json_read(const char *path, Error *error) {
    Text text;
    if (!file_read_text(path, 16 << 20, &text, error))
        return NULL;
    const char *end = text.data;
    cJSON *tree = cJSON_ParseWithOpts(text.data, &end, true);
    if (!cJSON_IsObject(tree)) {
        int line = 1;
        for (const char *at = text.data; !tree && at < end; at++)
            line += *at == '\n';
        error_set(error, STATUS_FAILURE, "%s:%d: this is not a JSON object.", path, line);
        cJSON_Delete(tree);
        tree = NULL;
    }
    text_free(&text);
    return tree;
}

bool json_write(const char *path, const cJSON *tree, Error *error) {
    char *printed = cJSON_Print(tree);
    char *line = text_format("%s\n", printed ? printed : "");
    const bool written = file_write(path, line, strlen(line), error);
    free(line);
    cJSON_free(printed);
    return written;
}
