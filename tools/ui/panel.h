/* The panel beside the picture. It is laid out as it is drawn, from the top down, and scrolls if it is too long. */
#ifndef UI_PANEL_H
#define UI_PANEL_H

#include "gfx/rect.h"

typedef enum ControlKind { CONTROL_SLIDER, CONTROL_CHOICE, CONTROL_SWITCH } ControlKind;

typedef struct Control {
    ControlKind kind;
    const char *name, *value;
    float fraction; /* of a slider; 1 for a switch that is on */
    bool selected;
} Control;

/* On an open canvas. */
void panel_begin(Rect area, float scale);
void panel_heading(const char *text);
void panel_control(const Control *control);
void panel_note(const char *text);
void panel_value(const char *name, const char *value); /* underscores in the name show as spaces */
void panel_end(void);

/* These go by the panel as it was last drawn. Controls count from 0. */
int panel_control_at(float x, float y); /* -1 if there is none */
float panel_fraction_at(float x);       /* 0 at a control's left end, 1 at its right */
void panel_scroll(float rows);
void panel_reveal(int control);
void panel_rewind(void);

#endif
