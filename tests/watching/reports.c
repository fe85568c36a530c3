/* Runs some steps through lab_run with --report and --export, and checks the status, the report and the file.
 *
 *     watching_reports [STEP] */
#include "exports.h"
#include "lab_step.h"

#include "platform/context.h"
#include "support/run.h"

#include <fcntl.h>
#include <unistd.h>

#define JSON(...) #__VA_ARGS__

typedef struct Expected {
    const char *id;
    const char *report; /* a part of it */
} Expected;

/* clang-format off */
static const Expected expectations[] = {
    {"arrays_indirect", JSON({"draws": [
        {"call": "glDrawArraysIndirect", "mode": "GL_TRIANGLE_STRIP", "first": 8, "count": 4, "instances": 2}]})},
    {"elements_indirect", JSON({"draws": [
        {"call": "glDrawElementsIndirect", "count": 4, "instances": 2, "index_type": "GL_UNSIGNED_SHORT",
         "index_offset": 4}]})},
    {"multi_arrays_indirect", JSON({
        "draws": [{"call": "glMultiDrawArraysIndirect", "instances": 2}],
        "totals": {"draw_calls": 1, "primitives": 6}})},
    {"multi_elements_indirect", JSON({
        "draws": [{"call": "glMultiDrawElementsIndirect", "count": 8, "instances": 2}],
        "totals": {"draw_calls": 1, "indices": 8, "primitives": 6}})},
    {"feedback_drawn", JSON({
        "draws": [{"call": "glDrawTransformFeedback", "mode": "GL_TRIANGLES", "attributes": [{"stride": 16}]}],
        "totals": {"primitives": 2}})},
    {"feedback_stream_drawn", JSON({"draws": [
        {"call": "glDrawTransformFeedbackStream", "instances": 1}]})},
    {"feedback_drawn_instanced", JSON({"draws": [
        {"call": "glDrawTransformFeedbackInstanced", "instances": 2},
        {"call": "glDrawTransformFeedbackStreamInstanced", "instances": 3}]})},
    {"pipeline", JSON({"draws": [
        {"stages": ["vertex", "fragment"], "attributes": [{"name": "a_position", "enabled": true}]},
        {"stages": ["vertex", "fragment"]}]})},
    {"pipeline_changed", JSON({"draws": [
        {"stages": ["vertex", "fragment"]}, {"stages": ["vertex", "geometry", "fragment"]}]})},
    {"direct_state_access", JSON({
        "draws": [{"index_type": "GL_UNSIGNED_BYTE", "attributes": [{"size": 2, "enabled": true, "offset": 16}]}],
        "buffers": [{"size": 176, "uploads": [{"call": "glNamedBufferSubData", "offset": 16, "size": 160}]},
                    {"size": 4, "usage": "GL_STATIC_DRAW"}]})},
    {"names_as_pointers", JSON({"draws": [{"first": 0}, {"first": 8}, {"first": 12}]})},
    {"program_from_binary", JSON({"draws": [{"first": 12, "count": 4}]})},

    /* These steps take their errors themselves, and the student must still hear of them. */
    {"errors_read", JSON({"diagnostics": [{"id": "gl_error"}, {"id": "gl_error"}]})},
    {"callback_hears_errors", JSON({"diagnostics": [{"id": "gl_error"}]})},
};
/* clang-format on */

static int gl_version;

/* Sends a stream into a file. Returns a descriptor for where it went before. */
static int divert(FILE *stream, const char *path) {
    fflush(stream);
    const int before = dup(fileno(stream)), file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    assert_true(before >= 0 && file >= 0);
    dup2(file, fileno(stream));
    close(file);
    return before;
}

static void restore(FILE *stream, int before) {
    fflush(stream);
    dup2(before, fileno(stream));
    close(before);
}

/* In this process, because loading the driver for each step is slow. */
static Run run_with_export(const char *obj_path) {
    char *words[] = {"watching", "--size", "64x64", "--no-hud", "--report", "--export", (char *)obj_path, NULL};
    const char *out_path = scratch("out.txt"), *err_path = scratch("err.txt");
    remove(obj_path);
    const int out = divert(stdout, out_path), err = divert(stderr, err_path);
    const int status = lab_run(COUNT(words) - 1, words, &watched_lab);
    restore(stdout, out);
    restore(stderr, err);
    return (Run){status, contents(out_path), contents(err_path)};
}

/* An object may have more keys than the part names. An array must have the same length. */
static bool has_part(const cJSON *whole, const cJSON *part) {
    if (!cJSON_IsArray(part) && !cJSON_IsObject(part))
        return cJSON_Compare(whole, part, true);
    if (cJSON_IsArray(part) && cJSON_GetArraySize(whole) != cJSON_GetArraySize(part))
        return false;
    int index = 0;
    for (const cJSON *item = part->child; item; item = item->next, index++) {
        const cJSON *found = item->string ? json_at(whole, item->string) : cJSON_GetArrayItem(whole, index);
        if (!has_part(found, item))
            return false;
    }
    return true;
}

static void assert_all_is_well(const Run *run, const cJSON *report, const char *obj_path) {
    if (length_at(report, "diagnostics") > 0)
        fail_msg("%s has a finding:\n%s", watched_step->id, run->err);
    for (const cJSON *draw = json_at(report, "draws.0"); draw; draw = draw->next)
        assert_true(cJSON_IsTrue(json_at(draw, "made")));
    assert_in_range(run->status, STATUS_DONE, STATUS_FAILURE);
    check_export(watched_step, obj_path, run->status == STATUS_DONE ? NULL : run->err);
}

static void report_is_right(void **state) {
    const Expected *expected = *state;
    watched_step = step_named(expected->id);
    assert_non_null(watched_step);
    if (watched_step->gl_version > gl_version)
        skip();
    const char *obj_path = scratch("export.obj");
    const Run run = run_with_export(obj_path);
    if (strstr(observations(), UNEXPECTED))
        fail_msg("%s observes:\n%s", expected->id, observations());
    const cJSON *report = json_parse(run.out);
    if (!has_part(report, json_parse(expected->report)))
        fail_msg("The report of %s lacks %s:\n%s", expected->id, expected->report, run.out);
    if (errors_are_meant)
        assert_int_equal(run.status, STATUS_FAILURE);
    else
        assert_all_is_well(&run, report, obj_path);
}

int main(int argc, char **argv) {
    Error error;
    if (!context_open((ContextRequest){.title = watched_lab.name}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    gl_version = context_version();
    context_close();

    struct CMUnitTest tests[COUNT(expectations)];
    for (int i = 0; i < COUNT(expectations); i++)
        tests[i] = (struct CMUnitTest){
            .name = expectations[i].id, .test_func = report_is_right, .initial_state = (void *)&expectations[i]};
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    return cmocka_run_group_tests(tests, NULL, NULL) > 0;
}
