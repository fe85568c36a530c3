#include "app/json.h"

#include "app/facts.h"
#include "app/params.h"
#include "app/session.h"
#include "doctor/diagnostics.h"
#include "platform/containers.h"
#include "platform/context.h"
#include "platform/files.h"
#include "record/names.h"

#include <errno.h>

/* NULL is written as null, and bytes that are not UTF-8 as U+FFFD. */
static void add_text(cJSON *object, const char *key, const char *string) {
    if (!string) {
        cJSON_AddNullToObject(object, key);
        return;
    }
    Text valid = {0};
    while (*string)
        text_add_codepoint(&valid, text_next_codepoint(&string));
    cJSON_AddStringToObject(object, key, valid.data ? valid.data : "");
    text_free(&valid);
}

/* A negative count is one that is not known or does not apply. */
static void add_count(cJSON *object, const char *key, int64_t count) {
    cJSON_AddItemToObject(object, key, count < 0 ? cJSON_CreateNull() : cJSON_CreateNumber((double)count));
}

static void add_version(cJSON *object, const char *key, int version) {
    const char text[] = {(char)('0' + version / 10), '.', (char)('0' + version % 10), '\0'};
    add_text(object, key, text);
}

static cJSON *add_element(cJSON *array) {
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToArray(array, object);
    return object;
}

static void add_value(cJSON *object, const char *key, const LabParam *param, double value) {
    if (param->as_choice)
        add_text(object, key, param->choices[(int)value]);
    else if (param->as_switch)
        cJSON_AddBoolToObject(object, key, value != 0);
    else /* 0.1f is written as 0.1 */
        cJSON_AddNumberToObject(object, key, param->as_float ? strtod(text_float((float)value).text, NULL) : value);
}

cJSON *json_document(void) {
    cJSON *document = cJSON_CreateObject();
    add_count(document, "format", 1);
    return document;
}

static void add_param(cJSON *object, const LabParam *param, double initial) {
    add_text(object, "name", param->name);
    add_text(object, "type", param_type_name(param));
    add_value(object, "default", param, initial);
    if (param->as_choice)
        cJSON_AddItemToObject(object, "choices", cJSON_CreateStringArray(param->choices, param_choice_count(param)));
    if (param->as_int || param->as_float) {
        add_value(object, "min", param, param->min);
        add_value(object, "max", param, param->max);
    }
    add_text(object, "help", param->help ? param->help : "");
}

void json_add_steps(cJSON *document) {
    add_text(document, "lab", session.lab->name);
    add_text(document, "title", session.lab->title ? session.lab->title : session.lab->name);
    cJSON *steps = cJSON_AddArrayToObject(document, "steps");
    for (int i = 0; i < session.step_count; i++) {
        const LabStep *step = session.lab->steps[i];
        cJSON *object = add_element(steps);
        add_text(object, "id", step->id);
        add_text(object, "title", step->title ? step->title : step->id);
        add_version(object, "gl", session_version_needed(step));
        cJSON_AddBoolToObject(object, "takes_model", step->takes_model);
        cJSON_AddBoolToObject(object, "takes_heightmap", step->takes_heightmap);
        cJSON *params = cJSON_AddArrayToObject(object, "params");
        for (int j = 0; j < param_count(step); j++)
            add_param(add_element(params), &step->params[j], session.defaults[i][j]);
    }
}

static void add_attribute(cJSON *object, const RecordAttribute *attribute) {
    add_text(object, "name", attribute->name);
    add_count(object, "location", attribute->location);
    cJSON_AddBoolToObject(object, "enabled", attribute->enabled);
    add_count(object, "buffer", attribute->buffer);
    add_count(object, "size", attribute->size);
    add_text(object, "type", names_enum(attribute->type));
    cJSON_AddBoolToObject(object, "normalized", attribute->normalized);
    add_count(object, "stride", attribute->stride);
    add_count(object, "offset", (int64_t)attribute->offset);
    add_count(object, "divisor", attribute->divisor);
}

static void add_draw(cJSON *object, const RecordDraw *draw) {
    add_text(object, "call", draw->call);
    add_text(object, "mode", names_mode(draw->mode));
    add_count(object, "first", draw->indexed ? -1 : draw->first);
    add_count(object, "count", draw->count);
    add_count(object, "instances", draw->instances);
    add_text(object, "source", path_name(draw->source));
    cJSON_AddBoolToObject(object, "made", draw->made);
    add_text(object, "index_type", draw->indexed ? names_enum(draw->index_type) : NULL);
    add_count(object, "index_offset", draw->indexed ? (int64_t)draw->index_offset : -1);
    add_count(object, "restart_index", draw->restart_index);
    add_count(object, "patch_vertices", draw->mode == GL_PATCHES ? draw->patch_vertices : -1);

    cJSON *stages = cJSON_AddArrayToObject(object, "stages");
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        if (draw->inputs->stages & 1u << stage)
            cJSON_AddItemToArray(stages, cJSON_CreateString(names_stages[stage].key));
    cJSON *capabilities = cJSON_AddArrayToObject(object, "capabilities");
    for (int i = 0; record_capabilities[i]; i++)
        if (draw->capabilities & 1u << i)
            cJSON_AddItemToArray(capabilities, cJSON_CreateString(names_enum(record_capabilities[i])));
    cJSON *attributes = cJSON_AddArrayToObject(object, "attributes");
    for (int i = 0; i < draw->inputs->attribute_count; i++)
        add_attribute(add_element(attributes), &draw->inputs->attributes[i]);
}

static void add_buffer(cJSON *object, const RecordBuffer *buffer) {
    add_count(object, "id", buffer->key);
    add_count(object, "size", (int64_t)buffer->size);
    add_text(object, "usage", buffer->usage ? names_enum(buffer->usage) : NULL);
    cJSON_AddBoolToObject(object, "reserved_empty", buffer->reserved_empty);
    add_text(object, "source", path_name(buffer->source));
    cJSON *uploads = cJSON_AddArrayToObject(object, "uploads");
    for (ptrdiff_t i = 0; i < arrlen(buffer->uploads); i++) {
        cJSON *upload = add_element(uploads);
        add_text(upload, "call", buffer->uploads[i].call);
        add_count(upload, "offset", (int64_t)buffer->uploads[i].offset);
        add_count(upload, "size", (int64_t)buffer->uploads[i].size);
        add_text(upload, "phase", buffer->uploads[i].frame ? "frame" : "setup");
    }
}

static void add_calls(cJSON *object, bool in_frame) {
    RecordCallCount *counts = record_call_counts(in_frame);
    for (ptrdiff_t i = 0; i < arrlen(counts); i++)
        add_count(object, counts[i].name, counts[i].count);
    arrfree(counts);
}

static void add_totals(cJSON *object, const RecordTotals *totals) {
    add_count(object, "draw_calls", totals->draw_calls);
    add_count(object, "indices", totals->indices);
    add_count(object, "primitives", totals->primitives);
    add_count(object, "vertex_invocations", totals->vertex_invocations);
    add_count(object, "buffer_bytes", totals->buffer_bytes);
    add_count(object, "uploaded_bytes", totals->uploaded_bytes);
}

static void add_facts(cJSON *object) {
    const Fact *facts = facts_all();
    for (ptrdiff_t i = 0; i < arrlen(facts); i++) {
        if (facts[i].is_number)
            cJSON_AddNumberToObject(object, facts[i].name, facts[i].number);
        else
            add_text(object, facts[i].name, facts[i].text);
    }
}

static void add_diagnostics(cJSON *array) {
    const Diagnostic *diagnostics = diagnostics_all();
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++) {
        cJSON *object = add_element(array);
        add_text(object, "id", diagnostics[i].id);
        add_text(object, "message", diagnostics[i].message);
        add_text(object, "source", *diagnostics[i].source ? diagnostics[i].source : NULL);
    }
}

void json_add_report(cJSON *document) {
    add_text(document, "lab", session.lab->name);
    add_text(document, "step", session.step->id);
    cJSON *params = cJSON_AddObjectToObject(document, "params");
    for (const LabParam *param = session.step->params; param < session.step->params + param_count(session.step);
         param++)
        add_value(params, param->name, param, param_get(param));
    cJSON *gl = cJSON_AddObjectToObject(document, "gl");
    add_version(gl, "version", context_version());
    add_text(gl, "renderer", context_renderer());

    cJSON *draws = cJSON_AddArrayToObject(document, "draws");
    for (int i = 0; i < record.frame->draw_count; i++)
        add_draw(add_element(draws), &record.frame->draws[i]);
    cJSON *buffers = cJSON_AddArrayToObject(document, "buffers");
    for (ptrdiff_t i = 0; i < hmlen(record.buffers) && i < RECORD_MAX_DRAWS; i++)
        add_buffer(add_element(buffers), &record.buffers[i]);
    cJSON *calls = cJSON_AddObjectToObject(document, "calls");
    add_calls(cJSON_AddObjectToObject(calls, "setup"), false);
    add_calls(cJSON_AddObjectToObject(calls, "frame"), true);

    add_totals(cJSON_AddObjectToObject(document, "totals"), &record.frame->totals);
    add_facts(cJSON_AddObjectToObject(document, "facts"));
    add_diagnostics(cJSON_AddArrayToObject(document, "diagnostics"));
}

void json_renew_diagnostics(cJSON *report) {
    cJSON_DeleteItemFromObject(report, "diagnostics");
    add_diagnostics(cJSON_AddArrayToObject(report, "diagnostics"));
}

bool json_print(cJSON *document, Error *error) {
    char *text = cJSON_Print(document);
    const bool printed = text && puts(text) >= 0 && fflush(stdout) == 0;
    if (!printed)
        error_set(error, STATUS_FAILURE, "Cannot write to the standard output: %s.", strerror(errno));
    cJSON_free(text);
    cJSON_Delete(document);
    return printed;
}
