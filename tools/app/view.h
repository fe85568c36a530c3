/* Puts the page together: the step's picture, its aids, and the overlay filled in from the session and the record. */
#ifndef APP_VIEW_H
#define APP_VIEW_H

#include "ui/hud.h"

/* What only the window has to show. */
typedef struct ViewExtras {
    int selected_param;
    const char *typed;   /* the value being typed for it, or NULL */
    const char *note;    /* for the footer */
    const char *problem; /* why saved shaders were not taken, or NULL */
    const HudHelpRow *help;
    int help_count; /* 0 if the help sheet is closed */
} ViewExtras;

/* The places on the page now, which the X-ray view changes. */
const HudLayout *view_shown_layout(void);

/* Draws the page, once after each frame. Needs the state borrowed. `extras` is NULL without a window. */
void view_draw(const ViewExtras *extras);

/* Shows a line in the window at once, from within a step. */
void view_show_progress(const char *line);

#endif
