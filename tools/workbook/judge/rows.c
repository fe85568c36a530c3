/* Requirements on the lists in a report: draws, attributes, buffers and uploads. Rows are picked by what they are
 * like, never by a name or by their order, so that any way of writing a right answer passes. */
#include "workbook/judge/kinds.h"

#include "platform/memory.h"

#include <stdio.h>
#include <string.h>

/* Each gives a new array of the report's rows, with a few fields worked out. */
typedef cJSON *Rows(const cJSON *report);

static cJSON *add_copy(cJSON *rows, const cJSON *row) {
    cJSON *copy = cJSON_Duplicate(row, true);
    cJSON_AddItemToArray(rows, copy);
    return copy;
}

static void copy_field(cJSON *row, const char *key, const cJSON *value) {
    json_set(row, key, value ? cJSON_Duplicate(value, true) : cJSON_CreateNull());
}

static bool is_set(const cJSON *value) {
    return value && !cJSON_IsNull(value) && !cJSON_IsFalse(value);
}

static int count_distinct(const cJSON *rows, const char *field) {
    int count = 0;
    JSON_EACH (row, rows) {
        const cJSON *first = json_first(rows);
        while (first != row && !cJSON_Compare(json_get(first, field), json_get(row, field), true))
            first = first->next;
        count += first == row;
    }
    return count;
}

static double sum(const cJSON *rows, const char *field) {
    double total = 0;
    JSON_EACH (row, rows)
        total += json_number(row, field, 0);
    return total;
}

static int component_bytes(const char *type) {
    if (strstr(type, "BYTE"))
        return 1;
    if (strstr(type, "SHORT") || strstr(type, "HALF"))
        return 2;
    return strstr(type, "DOUBLE") ? 8 : 4;
}

/* What a stride of 0 stands for. */
static double packed_stride(const cJSON *attribute) {
    const char *type = json_string(attribute, "type", "");
    if (strstr(type, "_REV")) /* all components in one word */
        return 4;
    return component_bytes(type) * json_number(attribute, "size", 0);
}

/* Adds the attributes that a draw reads from buffers. */
static void add_attributes(cJSON *rows, const cJSON *draw, const cJSON *report) {
    JSON_EACH (attribute, json_get(draw, "attributes")) {
        if (!is_set(json_get(attribute, "enabled")))
            continue;
        cJSON *row = add_copy(rows, attribute);
        if (json_number(row, "stride", 0) == 0)
            json_set(row, "stride", cJSON_CreateNumber(packed_stride(row)));
        JSON_EACH (buffer, json_get(report, "buffers")) {
            if (json_number(buffer, "id", -1) == json_number(row, "buffer", 0)) {
                copy_field(row, "buffer_size", json_get(buffer, "size"));
                copy_field(row, "buffer_usage", json_get(buffer, "usage"));
            }
        }
    }
}

static cJSON *attribute_rows(const cJSON *report) {
    cJSON *rows = cJSON_CreateArray();
    JSON_EACH (draw, json_get(report, "draws"))
        add_attributes(rows, draw, report);
    return rows;
}

static cJSON *draw_rows(const cJSON *report) {
    cJSON *rows = cJSON_CreateArray();
    JSON_EACH (draw, json_get(report, "draws")) {
        cJSON *row = add_copy(rows, draw), *attributes = cJSON_CreateArray();
        add_attributes(attributes, draw, report);
        json_set(row, "indexed", cJSON_CreateBool(is_set(json_get(draw, "index_type"))));
        json_set(row, "restart", cJSON_CreateBool(is_set(json_get(draw, "restart_index"))));
        json_set(row, "attribute_count", cJSON_CreateNumber(cJSON_GetArraySize(attributes)));
        json_set(row, "buffer_count", cJSON_CreateNumber(count_distinct(attributes, "buffer")));
        cJSON_Delete(attributes);
    }
    return rows;
}

static cJSON *buffer_rows(const cJSON *report) {
    cJSON *rows = cJSON_CreateArray(), *attributes = attribute_rows(report);
    JSON_EACH (buffer, json_get(report, "buffers")) {
        bool feeds = false;
        JSON_EACH (attribute, attributes)
            feeds = feeds || json_number(attribute, "buffer", 0) == json_number(buffer, "id", -1);
        cJSON *row = add_copy(rows, buffer);
        json_set(row, "feeds_attribute", cJSON_CreateBool(feeds));
        json_set(row, "upload_count", cJSON_CreateNumber(cJSON_GetArraySize(json_get(buffer, "uploads"))));
    }
    cJSON_Delete(attributes);
    return rows;
}

static cJSON *upload_rows(const cJSON *report) {
    cJSON *rows = cJSON_CreateArray();
    JSON_EACH (buffer, json_get(report, "buffers"))
        JSON_EACH (upload, json_get(buffer, "uploads"))
            copy_field(add_copy(rows, upload), "buffer", json_get(buffer, "id"));
    return rows;
}

static cJSON *select_rows(Rows *rows_of, const Frame *frame, const cJSON *where, const cJSON *solution_row) {
    cJSON *rows = rows_of(frame->report);
    for (cJSON *row = json_first(rows), *next; row; row = next) {
        next = row->next;
        if (!expect_members(where, row, solution_row ? solution_row : row, NULL))
            cJSON_Delete(cJSON_DetachItemViaPointer(rows, row));
    }
    return rows;
}

/* As in "components 2, stride 12". An attribute's "size" is told as components: it is neither bytes nor pixels. */
static void describe_fields(Text *text, const cJSON *expectations, bool of_attribute, const cJSON *solution_row) {
    JSON_EACH (expectation, expectations) {
        text_add(text, "%s ",
                 of_attribute && strcmp(expectation->string, "size") == 0 ? "components" : expectation->string);
        expectation_describe(text, expectation, json_get(solution_row, expectation->string));
        text_add(text, "%s", expectation->next ? ", " : "");
    }
}

static bool judge_each(const cJSON *each, const cJSON *rows, const cJSON *model, Reason *reason) {
    JSON_EACH (row, rows) {
        if (!expect_members(each, row, model, reason)) {
            const char *place = json_string(row, "name", json_string(row, "source", NULL));
            if (place)
                text_add(&reason->found, " (%s)", place);
            return false;
        }
        if (model && model->next)
            model = model->next;
    }
    return true;
}

static bool judge_selected(const cJSON *requirement, const char *what, const cJSON *rows, const cJSON *models,
                           Reason *reason) {
    /* Unless a count is asked for there must be a row, or drawing nothing would meet every `each`. */
    cJSON *some = cJSON_Parse("{\"min\": 1}");
    const cJSON *count = json_get(requirement, "count");
    bool met = expect_number(what, count ? count : some, cJSON_GetArraySize(rows), cJSON_GetArraySize(models), reason);
    cJSON_Delete(some);
    char name[512];
    JSON_EACH (expectation, json_get(requirement, "sum")) {
        const char *field = expectation->string;
        snprintf(name, sizeof name, "total %s of the %s", field, what);
        met = met && expect_number(name, expectation, sum(rows, field), sum(models, field), reason);
    }
    JSON_EACH (expectation, json_get(requirement, "distinct")) {
        const char *field = expectation->string;
        snprintf(name, sizeof name, "different values of %s among the %s", field, what);
        met =
            met && expect_number(name, expectation, count_distinct(rows, field), count_distinct(models, field), reason);
    }
    return met && judge_each(json_get(requirement, "each"), rows, json_first(models), reason);
}

static bool judge_rows(const cJSON *requirement, const char *noun, Rows *rows_of, const Frame *answer,
                       const Frame *solution, Reason *reason) {
    const cJSON *where = json_get(requirement, "where");
    cJSON *models = select_rows(rows_of, solution, where, NULL);
    cJSON *rows = select_rows(rows_of, answer, where, json_first(models));
    Text what = {0};
    text_add(&what, "%s%s", noun, where ? " with " : "");
    describe_fields(&what, where, rows_of == attribute_rows, json_first(models));
    const bool met = judge_selected(requirement, what.data, rows, models, reason);
    text_free(&what);
    cJSON_Delete(rows);
    cJSON_Delete(models);
    return met;
}

bool judge_draws(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    return judge_rows(requirement, "draws", draw_rows, answer, solution, reason);
}

bool judge_attributes(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    return judge_rows(requirement, "attributes", attribute_rows, answer, solution, reason);
}

bool judge_buffers(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    return judge_rows(requirement, "buffers", buffer_rows, answer, solution, reason);
}

bool judge_uploads(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    return judge_rows(requirement, "uploads", upload_rows, answer, solution, reason);
}

/* Tries each way to give every shape from this one on an attribute of its own. `chosen` holds those given so far. */
static bool assign(const cJSON *shape, cJSON *free_rows, cJSON *chosen, const cJSON *buffers) {
    if (!shape)
        return !buffers || expect_number("", buffers, count_distinct(chosen, "buffer"), 0, NULL);
    for (int i = 0; i < cJSON_GetArraySize(free_rows); i++) {
        const cJSON *row = cJSON_GetArrayItem(free_rows, i);
        if (!expect_members(shape, row, NULL, NULL))
            continue;
        cJSON *rest = cJSON_Duplicate(free_rows, true);
        cJSON_AddItemToArray(chosen, cJSON_DetachItemFromArray(rest, i));
        const bool assigned = assign(shape->next, rest, chosen, buffers);
        cJSON_DeleteItemFromArray(chosen, cJSON_GetArraySize(chosen) - 1);
        cJSON_Delete(rest);
        if (assigned)
            return true;
    }
    return false;
}

static void describe_layout(const cJSON *requirement, const cJSON *rows, Reason *reason) {
    JSON_EACH (shape, json_get(requirement, "attributes")) {
        text_add(&reason->expected, "%san attribute with ", reason->expected.length ? "\n" : "");
        describe_fields(&reason->expected, shape, true, NULL);
    }
    if (json_get(requirement, "buffers")) {
        text_add(&reason->expected, "\nbuffers that they read: ");
        expectation_describe(&reason->expected, json_get(requirement, "buffers"), NULL);
    }
    if (!json_first(rows))
        text_add(&reason->found, "no draw, or a draw that reads no attribute from a buffer");
    JSON_EACH (row, rows) {
        text_add(&reason->found, "%s: components %g, type %s%s, stride %g, offset %g, divisor %g, in buffer %g",
                 json_string(row, "name", "?"), json_number(row, "size", 0), json_string(row, "type", "?"),
                 is_set(json_get(row, "normalized")) ? " normalized" : "", json_number(row, "stride", 0),
                 json_number(row, "offset", 0), json_number(row, "divisor", 0), json_number(row, "buffer", 0));
        if (json_get(row, "effect"))
            text_add(&reason->found, ", effect %.2g", json_number(row, "effect", 0));
        text_add(&reason->found, "%s", row->next ? "\n" : "");
    }
}

bool judge_layout(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    (void)solution;
    const cJSON *draw = json_first(json_get(answer->report, "draws"));
    bool met;
    do { /* once even with no draw, which has no attributes */
        cJSON *rows = cJSON_CreateArray(), *chosen = cJSON_CreateArray();
        add_attributes(rows, draw, answer->report);
        met = assign(json_first(json_get(requirement, "attributes")), rows, chosen, json_get(requirement, "buffers"));
        if (!met)
            describe_layout(requirement, rows, reason);
        cJSON_Delete(rows);
        cJSON_Delete(chosen);
    } while (met && draw && (draw = draw->next));
    return met;
}
