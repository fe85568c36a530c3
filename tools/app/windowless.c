/* One frame without a window, and the files and reports that were asked of it. */
#include "app/film.h"
#include "app/json.h"
#include "app/judged.h"
#include "app/modes.h"
#include "app/session.h"
#include "app/terminal.h"
#include "app/view.h"
#include "capture/export.h"
#include "capture/state.h"
#include "doctor/rules/leaks.h"
#include "platform/clock.h"
#include "platform/memory.h"
#include "platform/text.h"
#include "ui/page.h"

static bool save_screenshot(const char *path, Error *error) {
    state_borrow();
    view_draw(NULL);
    const bool saved = page_save(path, error);
    state_return();
    return saved;
}

/* For a shader that has no world_position: undoes the camera. That costs a few digits of precision. */
static void unproject(const float clip[4], float world[3]) {
    mat4 view, projection;
    lab_camera_view(view);
    lab_camera_projection(projection);
    const double eye[3] = {(double)clip[0] / projection[0][0], (double)clip[1] / projection[1][1], -(double)clip[3]};
    for (int axis = 0; axis < 3; axis++) {
        double sum = 0; /* the view's rotation is undone by its transpose */
        for (int row = 0; row < 3; row++)
            sum += view[axis][row] * (eye[row] - view[3][row]);
        world[axis] = (float)sum;
    }
}

static bool save_export(const char *path, Error *error) {
    char *comment = text_format("%s, step %s", session.lab->name, session.step->id);
    const bool saved = export_finish(path, comment, error);
    free(comment);
    return saved;
}

static void finished_frame(void) {
    session_frame();
    glFinish();
    running_step.time += 1.0 / 60;
}

static void add_bench(cJSON *document, double setup_ms) {
    finished_frame(); /* a driver may still be compiling in the second frame */
    cJSON_AddNumberToObject(document, "frame_ms", clock_median_ms(finished_frame, 101, 1));
    cJSON_AddNumberToObject(document, "setup_ms", setup_ms);
}

/* One frame cannot tell an object that is made on first use from one that is made every time. */
static void look_for_leaks(cJSON *report) {
    for (int frame = 1; frame < LEAK_FRAMES && leaks_suspected(); frame++)
        session_frame();
    terminal_diagnostics();
    json_renew_diagnostics(report);
}

/* Prints a failure, and keeps the first status. */
static void note(bool succeeded, const Error *error, Status *status) {
    if (!succeeded) {
        terminal_error(error);
        *status = *status != STATUS_DONE ? *status : error->status;
    }
}

Status mode_windowless(void) {
    const Options *options = &session.options;
    const double start = clock_seconds();
    session_start();
    const double setup_ms = 1000 * (clock_seconds() - start);

    Unproject *undo_camera = session.step->camera ? unproject : NULL;
    if (options->export_path)
        export_begin(undo_camera, EXPORT_AS_DECLARED);
    session_frame();
    terminal_diagnostics();

    Status status = diagnostics_status();
    Error error;
    if (status == STATUS_DONE)
        note(xray_check_choice(&error), &error, &status);
    const bool drawn = status == STATUS_DONE;
    if (options->export_path)
        note(save_export(drawn ? options->export_path : NULL, &error), &error, &status);
    /* The picture of a frame with an error is the one that a student needs most. A step that gave up before it drew,
     * as for a file that is missing, has none. */
    const bool tried = !session_gave_up() || record.frame->totals.draw_calls > 0;
    const bool has_picture = drawn || (diagnostics_status() == STATUS_FAILURE && tried);
    if (options->screenshot && has_picture)
        note(save_screenshot(options->screenshot, &error), &error, &status);

    const bool reported = options->report && (drawn || diagnostics_status() == STATUS_FAILURE);
    if (reported || (options->bench && drawn)) {
        cJSON *document = report_document();
        if (reported)
            json_add_report(document);
        if (reported && drawn && leaks_suspected())
            look_for_leaks(document);
        if (options->bench && drawn)
            add_bench(document, setup_ms);
        const bool sent =
            options->channel ? judged_take_report(document, undo_camera, &error) : report_print(document, &error);
        note(sent, &error, &status);
    }
    if (options->film && drawn)
        note(film_record(&error), &error, &status);
    return status;
}
