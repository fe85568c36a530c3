/* What a running step may ask of the program, from <lab/step.h>. */
#include "app/session.h"
#include "app/terminal.h"
#include "app/view.h"
#include "doctor/diagnostics.h"
#include "platform/clock.h"
#include "platform/context.h"
#include "platform/text.h"

#include <stdlib.h>

float lab_time(void) {
    session.animated = true;
    return (float)session.time;
}

const char *lab_model_path(void) {
    return session.options.model;
}

bool lab_model_z_up(void) {
    return session.options.z_up;
}

const char *lab_heightmap_path(void) {
    return session.options.heightmap;
}

int lab_gl_version(void) {
    return record.gl_version;
}

static void give_up(Status status, const char *id, const char *format, va_list arguments) LAB_PRINTF(3, 0);
static void give_up(Status status, const char *id, const char *format, va_list arguments) {
    char *message = text_format_list(format, arguments);
    diagnose(status, id, lab_record_caller, "%s", message);
    free(message);
}

void lab_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    give_up(STATUS_FAILURE, "failed", format, arguments);
    va_end(arguments);
}

void lab_refuse(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    give_up(STATUS_USAGE, "refused", format, arguments);
    va_end(arguments);
}

bool lab_require_gl(int version, const char *what) {
    const int found = record.gl_version;
    if (found < version)
        diagnose(STATUS_NO_OPENGL, "gl_too_old", lab_record_caller,
                 "%s needs OpenGL %d.%d, and this driver has %d.%d.\n  %s", what, version / 10, version % 10,
                 found / 10, found % 10, context_advice());
    return found >= version;
}

void lab_progress(const char *what, float fraction) {
    static double began, last_shown;
    static float last_fraction = 1;
    const double now = clock_seconds();
    if (fraction < last_fraction)
        began = now;
    last_fraction = fraction;

    const bool finishing = fraction >= 1 && last_shown > began;
    if (!finishing && (fraction >= 1 || now - began < 1 || now - last_shown < 0.25))
        return;
    last_shown = now;
    char *line = text_format("%s: %d%%", what, fraction < 1 ? (int)(100 * fraction) : 100);
    terminal_progress(line, finishing);
    if (options_want_window(&session.options))
        view_show_progress(line);
    free(line);
}
