#include "workbook/checker/check_file.h"

#include "workbook/judge/requirement.h"

#include <string.h>

static bool all_strings(const cJSON *parent) {
    JSON_EACH (item, parent)
        if (!cJSON_IsString(item))
            return false;
    return json_first(parent) != NULL;
}

static bool validate_requirements(const cJSON *check, Error *error) {
    const cJSON *requirements = json_get(check, "requirements");
    if (!cJSON_IsArray(requirements) || !json_first(requirements))
        return error_set(error, STATUS_FAILURE, "\"requirements\" must list at least one");
    JSON_EACH (requirement, requirements) {
        const char *id = json_string(requirement, "id", NULL);
        if (!id || !json_string(requirement, "says", NULL))
            return error_set(error, STATUS_FAILURE, "each requirement needs \"id\" and \"says\"");
        bool taken = strcmp(id, "builds") == 0 || strcmp(id, "runs") == 0;
        for (const cJSON *later = requirement->next; later; later = later->next)
            taken = taken || strcmp(json_string(later, "id", ""), id) == 0;
        if (taken)
            return error_set(error, STATUS_FAILURE, "the id \"%s\" is already used", id);
        const cJSON *runs = json_get(requirement, "runs");
        if (runs && (!cJSON_IsArray(runs) || !all_strings(runs)))
            return error_set(error, STATUS_FAILURE, "in \"%s\", \"runs\" must be a list of names", id);
        JSON_EACH (run, runs)
            if (!json_get(json_get(check, "runs"), run->valuestring))
                return error_set(error, STATUS_FAILURE, "in \"%s\", there is no run \"%s\"", id, run->valuestring);
        const cJSON *weight = json_get(requirement, "weight");
        if (weight && !(cJSON_IsNumber(weight) && weight->valuedouble >= 0 && weight->valuedouble <= 1e6))
            return error_set(error, STATUS_FAILURE, "in \"%s\", \"weight\" must be a number from 0 to 1000000", id);
        const bool is_plain = cJSON_IsTrue(json_get(check, "plain"));
        if (is_plain && requirement_needs_effects(requirement))
            return error_set(error, STATUS_FAILURE, "in \"%s\", \"effect\" is not measured in a plain program", id);
        if (!requirement_validate(requirement, error))
            return error_set(error, STATUS_FAILURE, "in \"%s\", %s", id, error->message);
    }
    return true;
}

static bool validate_preludes(const cJSON *check, Error *error) {
    const cJSON *preludes = json_get(check, "preludes");
    if (preludes && (!cJSON_IsObject(preludes) || !all_strings(preludes) || cJSON_IsTrue(json_get(check, "plain"))))
        return error_set(error, STATUS_FAILURE, "\"preludes\" is for steps, and must be like {\"RUN\": \"C code\"}");
    JSON_EACH (prelude, preludes)
        if (!json_get(json_get(check, "runs"), prelude->string))
            return error_set(error, STATUS_FAILURE, "in \"preludes\", there is no run \"%s\"", prelude->string);
    return true;
}

static bool validate(const cJSON *check, Error *error) {
    const cJSON *hints = json_get(check, "hints"), *runs = json_get(check, "runs"), *plain = json_get(check, "plain");
    const char *kind = json_string(check, "kind", "");
    if (json_number(check, "format", 0) != 1)
        return error_set(error, STATUS_FAILURE, "\"format\" must be 1");
    if (strcmp(kind, "write") != 0 && strcmp(kind, "repair") != 0)
        return error_set(error, STATUS_FAILURE, "\"kind\" must be \"write\" or \"repair\"");
    if (plain && !cJSON_IsBool(plain))
        return error_set(error, STATUS_FAILURE, "\"plain\" must be true or false");
    if (hints && (!cJSON_IsArray(hints) || !all_strings(hints)))
        return error_set(error, STATUS_FAILURE, "\"hints\" must be a list of strings");
    if (!cJSON_IsObject(runs) || !all_strings(runs))
        return error_set(error, STATUS_FAILURE, "\"runs\" must be like {\"seven\": \"--set sides=7\"}");
    return keys_are_among(check, "format kind plain hints runs preludes requirements trials", error) &&
           validate_preludes(check, error) && validate_requirements(check, error);
}

cJSON *check_file_read(const char *path, Error *error) {
    cJSON *check = json_read(path, error);
    if (!check)
        return NULL;
    if (!json_get(check, "kind"))
        cJSON_AddStringToObject(check, "kind", "write");
    if (!json_get(check, "runs"))
        cJSON_AddStringToObject(cJSON_AddObjectToObject(check, "runs"), "default", "");
    if (validate(check, error))
        return check;
    error_set(error, STATUS_FAILURE, "%s: %s.", path, error->message);
    cJSON_Delete(check);
    return NULL;
}
