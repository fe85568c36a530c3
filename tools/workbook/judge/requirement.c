#include "workbook/judge/requirement.h"

#include "platform/memory.h"
#include "workbook/judge/kinds.h"

#include <stdio.h>
#include <string.h>

#define ROW_KEYS "where count each sum distinct"
#define DRAW_FIELDS                                                                                                \
    "call mode count first instances indexed index_type index_offset restart restart_index patch_vertices stages " \
    "capabilities made attribute_count buffer_count"
#define ATTRIBUTE_FIELDS \
    "size type normalized stride offset divisor buffer buffer_size buffer_usage location enabled effect"
#define MESH_FIELDS                                                                                               \
    "points lines triangles degenerate vertices edges open_edges clashing_edges euler pieces length area volume " \
    "clockwise inward min_x max_x min_y max_y min_z max_z min_radius max_radius shortest_edge longest_edge "      \
    "smallest_area largest_area missing_normals backward_normals"

static Judge judge_picture, judge_any, judge_all;

typedef struct Kind {
    const char *name;
    Judge *judge;
    const char *keys;   /* beside those that every requirement has */
    const char *asks;   /* it checks nothing without one of these; NULL if it needs none */
    const char *fields; /* what its expectations may name; NULL for anything */
    bool needs_shape;
} Kind;

static const Kind kinds[] = {
    {"picture", judge_picture, "tolerance colour shift", NULL, NULL, false},
    {"geometry", judge_geometry, "match only tolerance", NULL, NULL, true},
    {"winding", judge_winding, "tolerance", NULL, NULL, true},
    {"normals", judge_normals, "tolerance degrees", NULL, NULL, true},
    {"mesh", judge_mesh, "expect weld", "expect", MESH_FIELDS, true},
    {"draws", judge_draws, ROW_KEYS, NULL, DRAW_FIELDS, false},
    {"attributes", judge_attributes, ROW_KEYS, NULL, ATTRIBUTE_FIELDS, false},
    {"layout", judge_layout, "attributes buffers", "attributes", ATTRIBUTE_FIELDS, false},
    {"buffers", judge_buffers, ROW_KEYS, NULL, "size usage reserved_empty upload_count feeds_attribute", false},
    {"uploads", judge_uploads, ROW_KEYS, NULL, "call offset size phase buffer", false},
    {"calls", judge_calls, "expect phase", "expect", NULL, false},
    {"totals", judge_totals, "expect", "expect", NULL, false},
    {"facts", judge_facts, "expect", "expect", NULL, false},
    {"doctor", judge_doctor, "allow", NULL, NULL, false},
    {"any", judge_any, "of", "of", NULL, false},
    {"all", judge_all, "of", "of", NULL, false},
};

/* What each key takes. A word must be one of those quoted. */
static const struct {
    const char *key, *takes;
    int types;
} key_types[] = {
    {"match", "\"surface\", \"primitives\" or \"vertices\"", cJSON_String},
    {"only", "\"points\", \"lines\" or \"triangles\"", cJSON_String},
    {"phase", "\"setup\" or \"frame\"", cJSON_String},
    {"tolerance", "a number", cJSON_Number},
    {"colour", "a number", cJSON_Number},
    {"shift", "a number", cJSON_Number},
    {"degrees", "a number", cJSON_Number},
    {"weld", "a number", cJSON_Number},
    {"expect", "an object", cJSON_Object},
    {"where", "an object", cJSON_Object},
    {"each", "an object", cJSON_Object},
    {"sum", "an object", cJSON_Object},
    {"distinct", "an object", cJSON_Object},
    {"attributes", "a list", cJSON_Array},
    {"allow", "a list", cJSON_Array},
    {"of", "a list", cJSON_Array},
};

static const Kind *kind_of(const cJSON *requirement) {
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strcmp(kinds[i].name, json_string(requirement, "kind", "")) == 0)
            return &kinds[i];
    return NULL;
}

static bool validate_types(const cJSON *requirement, Error *error) {
    for (size_t i = 0; i < COUNT_OF(key_types); i++) {
        const cJSON *value = json_get(requirement, key_types[i].key);
        char quoted[64] = "";
        if (cJSON_IsString(value))
            snprintf(quoted, sizeof quoted, "\"%s\"", value->valuestring);
        if (value && (!(value->type & key_types[i].types) || !strstr(key_types[i].takes, quoted)))
            return error_set(error, STATUS_FAILURE, "\"%s\" takes %s", key_types[i].key, key_types[i].takes);
    }
    return true;
}

static bool validate_members(const cJSON *expectations, const Kind *kind, Error *error) {
    if (!cJSON_IsObject(expectations))
        return error_set(error, STATUS_FAILURE, "each of \"attributes\" is an object");
    JSON_EACH (expectation, expectations)
        if (!expectation_validate(expectation, error))
            return false;
    return !kind->fields || keys_are_among(expectations, kind->fields, error);
}

bool requirement_validate(const cJSON *requirement, Error *error) {
    const Kind *kind = kind_of(requirement);
    if (!kind) {
        const char *names[COUNT_OF(kinds)], *typed = json_string(requirement, "kind", "");
        for (size_t i = 0; i < COUNT_OF(kinds); i++)
            names[i] = kinds[i].name;
        return error_set(error, STATUS_FAILURE, "there is no kind \"%s\"; the most similar name is \"%s\"", typed,
                         text_nearest(typed, names, COUNT_OF(names)));
    }
    char *keys = text_format("%s kind%s", kind->keys, json_get(requirement, "id") ? " id says look runs weight" : "");
    bool valid = keys_are_among(requirement, keys, error) && validate_types(requirement, error) &&
                 expectation_validate(json_get(requirement, "count"), error) &&
                 expectation_validate(json_get(requirement, "buffers"), error);
    free(keys);
    if (valid && kind->asks && !json_first(json_get(requirement, kind->asks)))
        return error_set(error, STATUS_FAILURE, "\"%s\" is missing or empty", kind->asks);
    static const char *const with_members[] = {"expect", "where", "each", "sum", "distinct"};
    for (size_t i = 0; i < COUNT_OF(with_members); i++)
        if (json_get(requirement, with_members[i]))
            valid = valid && validate_members(json_get(requirement, with_members[i]), kind, error);
    JSON_EACH (attribute, json_get(requirement, "attributes"))
        valid = valid && validate_members(attribute, kind, error);
    JSON_EACH (part, json_get(requirement, "of"))
        valid = valid && requirement_validate(part, error);
    return valid;
}

bool requirement_applies(const cJSON *requirement, const cJSON *run) {
    const cJSON *runs = json_get(requirement, "runs");
    return !runs || json_holds(runs, run->string);
}

bool requirement_needs_shape(const cJSON *requirement) {
    JSON_EACH (part, json_get(requirement, "of"))
        if (requirement_needs_shape(part))
            return true;
    const Kind *kind = kind_of(requirement);
    return kind && kind->needs_shape;
}

bool requirement_needs_effects(const cJSON *requirement) {
    JSON_EACH (member, requirement) {
        const char *key = member->string ? member->string : "";
        const bool has_own_names = strcmp(key, "expect") == 0; /* a fact may be called anything */
        if (strcmp(key, "effect") == 0 || (!has_own_names && requirement_needs_effects(member)))
            return true;
    }
    return false;
}

bool requirement_met(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    const Kind *kind = kind_of(requirement);
    const bool met = kind && kind->judge(requirement, answer, solution, reason);
    if (!met && !json_get(requirement, "of") && reason->expected.data && strstr(reason->expected.data, "effect "))
        text_add(&reason->expected, "\n(effect: the share of the picture that depends on the attribute's values)");
    return met;
}

static bool judge_picture(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    const Picture *expected = &solution->picture, *found = &answer->picture;
    if (!picture_same_size(expected, found)) {
        text_add(&reason->expected, "%dx%d pixels", expected->width, expected->height);
        text_add(&reason->found, "%dx%d pixels", found->width, found->height);
        return false;
    }
    const PictureTolerance tolerance = {(int)json_number(requirement, "colour", PICTURE_USUAL_COLOUR_TOLERANCE),
                                        (int)json_number(requirement, "shift", 0)};
    const PictureDifference difference = picture_compare(expected, found, tolerance);
    /* A share of what is drawn, not of the picture: three small points are little of that. */
    const int allowed = (int)(json_number(requirement, "tolerance", 0.01) * difference.drawn);
    if (difference.different <= allowed)
        return true;
    text_add(&reason->expected, "at most %d pixels that differ from the solution's", allowed);
    text_add(&reason->found, "%d, between (%d, %d) and (%d, %d) from the top left", difference.different,
             difference.left, difference.top, difference.right, difference.bottom);
    return false;
}

static bool judge_any(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    JSON_EACH (part, json_get(requirement, "of")) {
        Reason own = {0};
        const bool met = requirement_met(part, answer, solution, &own);
        if (!met) {
            text_add(&reason->expected, "%s%s", own.expected.data, part->next ? "\nor " : "");
            text_add(&reason->found, "%s%s", own.found.data, part->next ? "\nand " : "");
        }
        reason_free(&own);
        if (met)
            return true;
    }
    return false;
}

static bool judge_all(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    JSON_EACH (part, json_get(requirement, "of")) {
        reason_free(reason); /* an `any` that is met may leave words behind */
        if (!requirement_met(part, answer, solution, reason))
            return false;
    }
    return true;
}
