/* The overlay around the picture: the heading above, the footer below, messages, and the help sheet. */
#ifndef UI_HUD_H
#define UI_HUD_H

#include "gfx/rect.h"
#include "ui/theme.h"

typedef struct HudLayout {
    int width, height;
    float scale; /* of all text and spacing */
    bool shown;  /* false if it is turned off, or the page is too small for it */
    Rect heading, panel, footer, chart;
    Rect stage;   /* what is left */
    Rect picture; /* the stage, or the largest square in it */
} HudLayout;

typedef struct HudHeading {
    const char *title, *caption, *lab_title, *source_file;
    int step_number, step_count;
} HudHeading;

/* Text grows with the page, and by `text_scale` as far as it fits. Needs no OpenGL. */
HudLayout hud_layout(int width, int height, float text_scale, bool wanted, const char *caption);
void hud_place_chart(HudLayout *layout, float height); /* takes it from the foot of the stage; at a scale of 1 */
void hud_place_picture(HudLayout *layout, bool square);

/* All of these draw on an open canvas. */
void hud_draw_heading(const HudLayout *layout, const HudHeading *heading);
void hud_draw_footer(const HudLayout *layout, const HudHeading *heading, const char *note);

/* A box at the foot of the stage, above `*raised` pixels of earlier ones, to which it adds its own. */
void hud_draw_message(const HudLayout *layout, Colour colour, const char *text, float *raised);

typedef struct HudHelpRow {
    const char *keys, *action;
} HudHelpRow;

void hud_draw_help(const HudLayout *layout, const HudHelpRow *rows, int count);

#endif
