/* Runs the steps under the tools, and compares what they observe with what they observe on the driver alone.
 *
 *     watching_tools_on [plain|wireframe|xray|export [STEP]]
 *
 * Without a window, lab_run draws one frame and ends. So this drives its session as the window does: one context for
 * all steps, several frames of each, and the overlay drawn between them. reports.c calls lab_run itself. */
#include "exports.h"
#include "lab_step.h"

#include "app/session.h"
#include "app/view.h"
#include "capture/export.h"
#include "capture/state.h"
#include "doctor/diagnostics.h"
#include "platform/containers.h"
#include "platform/context.h"
#include "platform/text.h"
#include "support/run.h"

typedef struct Mode {
    const char *name;
    bool wireframe, xray, exports;
} Mode;

static const Mode modes[] = {
    {.name = "plain"},
    {.name = "wireframe", .wireframe = true},
    {.name = "xray", .xray = true},
    {.name = "export", .exports = true},
};

static const Mode *mode;
static const char *reference; /* what tools_off.c printed */

/* The lines between a step's heading and the next one. */
static const char *observed_without_tools(const Step *step) {
    const char *heading = kept(text_format(HEADING "%s\n", step->id)), *start = strstr(reference, heading);
    if (!start)
        fail_msg("The step did not run without the tools.");
    start += strlen(heading);
    const char *next = strstr(start, "\n" HEADING);
    const char *lines = next ? kept(text_format("%.*s", (int)(next + 1 - start), start)) : start;
    if (strstr(lines, UNEXPECTED))
        fail_msg("%s fails without the tools, so the driver or the step is at fault:\n%s", step->id, lines);
    return lines;
}

static bool is_picture(const char *line) {
    return strncmp(line, PICTURE, strlen(PICTURE)) == 0;
}

static void assert_same_lines(const char *off, const char *on) {
    while (*off || *on) {
        const int off_length = (int)strcspn(off, "\n"), on_length = (int)strcspn(on, "\n");
        const bool same = off_length == on_length && strncmp(off, on, (size_t)on_length) == 0;
        const bool may_differ = mode->wireframe && is_picture(off) && is_picture(on);
        if (!same && !may_differ)
            fail_msg("%s, %s:\n  tools off: %.*s\n  tools on:  %.*s", watched_step->id, mode->name, off_length, off,
                     on_length, on);
        off += off_length + 1;
        on += on_length + 1;
    }
}

static void assert_no_finding(void) {
    const Diagnostic *all = diagnostics_all();
    for (ptrdiff_t i = 0; i < arrlen(all); i++) {
        const bool is_error = all[i].status != STATUS_DONE;
        if (!(is_error && errors_are_meant))
            fail_msg("%s, %s:\n  %s: [%s] %s", watched_step->id, mode->name, all[i].source, all[i].id, all[i].message);
    }
}

static void draw_overlay(void) {
    state_borrow();
    view_draw(NULL);
    state_return();
}

/* Returns why no file was written, or NULL. */
static const char *export_frame(const char *path) {
    Error error;
    remove(path);
    export_begin(NULL, EXPORT_AS_DECLARED);
    session_frame();
    return export_finish(path, "", &error) ? NULL : kept(text_copy(error.message));
}

static void observes_the_same(void **state) {
    watched_step = *state;
    if (watched_step->gl_version > context_version())
        skip();
    session_stop();
    session_choose(0);
    session_start();
    const char *obj_path = scratch("export.obj"), *refusal = NULL;
    for (int i = 0; i < FRAMES; i++) {
        if (mode->exports && i == 0)
            refusal = export_frame(obj_path);
        else
            session_frame();
        draw_overlay();
    }
    assert_int_equal(session_shows_xray(), mode->xray);
    assert_same_lines(observed_without_tools(watched_step), observations());
    assert_no_finding();
    if (mode->exports && !errors_are_meant)
        check_export(watched_step, obj_path, refusal);
}

/* Tests the step with this id, or all steps if it is NULL. Returns the number of failures. */
static int test_steps(const char *id) {
    struct CMUnitTest *tests = NULL;
    for (int i = 0; step_at(i); i++) {
        const Step *step = step_at(i);
        if (!id || strcmp(id, step->id) == 0)
            arrput(tests, ((struct CMUnitTest){
                              .name = step->id, .test_func = observes_the_same, .initial_state = (void *)step}));
    }
    if (!tests) {
        fprintf(stderr, "There is no step %s.\n", id);
        return 1;
    }
    const int failures = _cmocka_run_group_tests(mode->name, tests, arrlenu(tests), NULL, NULL);
    arrfree(tests);
    return failures;
}

static void require(bool condition, const Error *error) {
    if (!condition) {
        fprintf(stderr, "%s\n", error->message);
        exit(EXIT_FAILURE);
    }
}

static int test_mode(const char *step_id) {
    const Options options = {.width = 400,
                             .height = 300,
                             .text_scale = 0.75f,
                             .report = true,
                             .wireframe = mode->wireframe,
                             .xray = mode->xray,
                             .xray_choice = XRAY_FIRST_CALL};
    Error error;
    require(session_begin(&watched_lab, options, &error) && session_follow_options(&error), &error);
    require(context_open((ContextRequest){.title = watched_lab.name}, &error), &error);
    session_open_gl();
    require(session_resize(options.width, options.height, &error), &error);
    const int failures = test_steps(step_id);
    session_close_gl();
    context_close();
    session_end();
    return failures;
}

int main(int argc, char **argv) {
    const char *mode_name = argc > 1 ? argv[1] : NULL, *step_id = argc > 2 ? argv[2] : NULL;
    setenv("force_gl_names_reuse", "true", 0); /* Mesa then gives a deleted name out again, as other drivers do */
    const Run off = run_lab(TOOLS_OFF_PROGRAM, "%s", step_id ? quoted(step_id) : "");
    reference = off.out;
    if (off.status != 0)
        fprintf(stderr, "Without the tools, %s ends with status %d.\n%s", TOOLS_OFF_PROGRAM, off.status, off.err);

    int modes_run = 0, failures = 0;
    for (mode = modes; mode < modes + COUNT(modes); mode++) {
        if (!mode_name || strcmp(mode_name, mode->name) == 0) {
            failures += test_mode(step_id);
            modes_run++;
        }
    }
    if (modes_run == 0)
        fprintf(stderr, "There is no mode %s.\n", mode_name);
    return off.status != 0 || modes_run == 0 || failures > 0;
}
