/* What the view draws over the picture: rings and numbers on the lit vertices, and an outline. replay.c finds them. */
#ifndef XRAY_MARKS_H
#define XRAY_MARKS_H

#include "gfx/rect.h"

#include <stdint.h>

/* In the picture's pixels from the bottom left. */
typedef struct Place {
    float x, y, distance;
    bool seen;
    int64_t vertex;
} Place;

typedef struct Marks {
    Place *vertices, *outline;
    int corners;  /* of each primitive in the outline */
    bool boxed;   /* only the box around the outline is shown */
    bool of_call; /* the outline is the whole call's, which tells it from others */
} Marks;

extern Marks xray_marks;

void marks_forget(void);
void marks_draw(Rect picture, float shrink);

#endif
