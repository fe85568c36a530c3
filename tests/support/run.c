#include "support/run.h"

#include "platform/containers.h"
#include "system/process.h"

#define FORMATTED(format, result)                                         \
    va_list arguments;                                                    \
    va_start(arguments, format);                                          \
    const char *const result = kept(text_format_list(format, arguments)); \
    va_end(arguments)

const char *quoted(const char *word) {
    Text text = {0};
    text_add_shell_word(&text, word);
    return kept(text.data);
}

const char *program_path(const char *program) {
    return strchr(program, '/') ? program : kept(text_format("%s/bin/%s", BUILD_DIR, program));
}

Run run_shell(const char *format, ...) {
    FORMATTED(format, command);
    const ProcessOptions options = {.arguments = (const char *[]){"sh", "-c", command, NULL}, .limits.seconds = 600};
    ProcessResult result;
    Error error;
    if (!process_run(&options, &result, &error))
        fail_msg("%s", error.message);
    const Run run = {result.end == PROCESS_EXITED ? result.status : 128 + result.status, kept(result.output.data),
                     kept(result.errors.data)};
    if (strstr(run.err, "Sanitizer") || strstr(run.err, "runtime error:"))
        fail_msg("%s\n%s", command, run.err);
    return run;
}

Run run_lab(const char *program, const char *format, ...) {
    FORMATTED(format, options);
    return run_shell("exec %s %s", quoted(program_path(program)), options);
}

static Run succeeded(Run run, const char *what) {
    if (run.status != 0)
        fail_msg("%s: exit status %d\n%s", what, run.status, run.err);
    return run;
}

const char *build_program(const char *name, const char *source) {
    const char *file = scratch_text(kept(text_format("%s.c", name)), source), *program = scratch(name);
    succeeded(run_shell("%s %s -o %s @%s", quoted(C_COMPILER), quoted(file), quoted(program),
                        quoted(BUILD_DIR "/one_file.rsp")),
              name);
    return program;
}

const cJSON *report_of(const char *program, const char *format, ...) {
    FORMATTED(format, options);
    return json_parse(succeeded(run_lab(program, "%s --report", options), options).out);
}

Image picture_of(const char *program, const char *format, ...) {
    FORMATTED(format, options);
    const char *path = scratch("picture.png");
    succeeded(run_lab(program, "%s --no-hud --no-aids --screenshot %s", options, path), options);
    return image_read(path);
}

Obj export_of(const char *program, const char *format, ...) {
    FORMATTED(format, options);
    const char *path = scratch("export.obj");
    succeeded(run_lab(program, "%s --export %s", options, path), options);
    Obj obj;
    Error error;
    if (!obj_read(path, SIZE_MAX / 2, &obj, &error))
        fail_msg("%s", error.message);
    void *arrays[] = {obj.positions, obj.normals, obj.elements};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        if (arrays[i])
            kept(stbds_header(arrays[i]));
    return obj;
}

int count_elements(const Obj *obj, int corners) {
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(obj->elements); i++)
        count += obj->elements[i].corners == corners;
    return count;
}

LabGeometry faces_of(const Obj *obj, int draw) {
    const size_t most = 3 * arrlenu(obj->elements);
    LabGeometry faces = {
        .positions = kept(memory_zeroed(most * sizeof(vec3))),
        .normals = kept(memory_zeroed(most * sizeof(vec3))),
        .indices = kept(memory_zeroed(most * sizeof(uint32_t))),
    };
    for (ptrdiff_t i = 0; i < arrlen(obj->elements); i++) {
        const ObjElement *element = &obj->elements[i];
        for (int corner = 0; corner < 3 && element->corners == 3 && (draw < 0 || element->draw == draw); corner++) {
            const size_t at = faces.vertex_count++;
            memcpy(faces.positions[at], obj->positions[element->positions[corner]].xyz, sizeof(vec3));
            if (element->normals[corner] < 0)
                faces.normals = NULL;
            else if (faces.normals)
                memcpy(faces.normals[at], obj->normals[element->normals[corner]].xyz, sizeof(vec3));
            faces.indices[faces.index_count++] = (uint32_t)at;
        }
    }
    return faces;
}

static cJSON *documents;

static void free_documents(void) {
    cJSON_Delete(documents);
}

const cJSON *json_parse(const char *text) {
    cJSON *json = cJSON_ParseWithOpts(text, NULL, true);
    if (!json)
        fail_msg("This is not JSON:\n%s", text);
    if (!documents) {
        documents = cJSON_CreateArray();
        atexit(free_documents);
    }
    cJSON_AddItemToArray(documents, json);
    return json;
}

const cJSON *json_at(const cJSON *json, const char *path) {
    while (json && *path) {
        char key[64];
        const size_t length = strcspn(path, ".");
        snprintf(key, sizeof key, "%.*s", (int)length, path);
        json = cJSON_IsArray(json) ? cJSON_GetArrayItem(json, atoi(key)) : cJSON_GetObjectItemCaseSensitive(json, key);
        path += length + (path[length] == '.');
    }
    return json;
}

static const cJSON *typed_at(const cJSON *json, const char *path, int types) {
    const cJSON *item = json_at(json, path);
    if (!item || !(item->type & types))
        fail_msg("%s is missing or of another type in:\n%s", path, (char *)kept(cJSON_Print(json)));
    return item;
}

double number_at(const cJSON *json, const char *path) {
    return typed_at(json, path, cJSON_Number)->valuedouble;
}

const char *string_at(const cJSON *json, const char *path) {
    return typed_at(json, path, cJSON_String)->valuestring;
}

int length_at(const cJSON *json, const char *path) {
    return cJSON_GetArraySize(typed_at(json, path, cJSON_Array | cJSON_Object));
}

const char *diagnostic_of(const cJSON *report, const char *id) {
    const cJSON *diagnostics = typed_at(report, "diagnostics", cJSON_Array);
    for (const cJSON *diagnostic = diagnostics->child; diagnostic; diagnostic = diagnostic->next)
        if (strcmp(string_at(diagnostic, "id"), id) == 0)
            return string_at(diagnostic, "message");
    return NULL;
}
