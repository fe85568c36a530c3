/* Flat drawing for everything that the library shows: boxes, lines and text, in pixels from the top left.
 * It draws into the bound framebuffer, in the order of the calls, and needs the state borrowed. */
#ifndef UI_CANVAS_H
#define UI_CANVAS_H

#include "gfx/rect.h"
#include "ui/font.h"
#include "ui/theme.h"

void canvas_begin(int width, int height);
void canvas_end(void);
void canvas_close(void);

/* What follows shows only inside `rect`. */
void canvas_clip(Rect rect);
void canvas_unclip(void);

void canvas_box(Rect rect, float radius, Colour colour);
void canvas_outline(Rect rect, float radius, float width, Colour colour);

/* Points here are x, y and a depth from -1 to 1, which matters only with the depth test on. */
void canvas_line(const float from[3], const float to[3], float width, Colour colour);
void canvas_arrow(const float from[3], const float to[3], float width, Colour colour);
void canvas_disc(const float centre[3], float radius, Colour colour);
void canvas_triangle(const float a[3], const float b[3], const float c[3], Colour colour);

/* One line, with y at its top. Returns its width. `align` is 0 to start at x, 0.5 to centre on it, 1 to end at it. */
float canvas_text(float x, float y, float align, Font font, Colour colour, const char *text);

/* Text wrapped to a width. Returns its height. */
float canvas_paragraph(float x, float y, float width, Font font, Colour colour, const char *text);

#endif
