/* What the viewer has done in the window, shared by the keys, the mouse and the loop. */
#ifndef APP_CONTROLS_H
#define APP_CONTROLS_H

#include "platform/error.h"
#include "platform/window.h"

typedef struct Controls {
    int selected_param;
    bool typing; /* a value for it */
    char typed[32];
    bool paused, help_open, screenshot_wanted;
    char note[160];    /* shown in the footer until the next key or click */
    Error problem;     /* why saved shaders were not taken, unless its status is STATUS_DONE */
    double last_frame; /* when it was drawn, if time was then running; or else 0 */
} Controls;

extern Controls controls;

/* Leaves the step for another, or for itself afresh. The next frame starts it. */
void controls_go_to_step(int index);

void controls_note(const char *format, ...) LAB_PRINTF(1, 2);

#endif
