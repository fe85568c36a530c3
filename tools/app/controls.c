#include "app/controls.h"

#include "app/session.h"
#include "app/terminal.h"
#include "ui/panel.h"

#include <stdarg.h>
#include <stdio.h>

Controls controls;

void controls_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(controls.note, sizeof controls.note, format, arguments);
    va_end(arguments);
}

void controls_go_to_step(int index) {
    session_stop();
    terminal_diagnostics();
    session_choose(index);
    panel_rewind();
    controls.selected_param = 0;
    controls.problem.status = STATUS_DONE;
    controls.last_frame = 0;
}
