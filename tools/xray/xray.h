/* The X-ray view: what one of the frame's draw calls reads, and what becomes of it.
 *
 *     xray_begin_frame(&layout);   the step draws, and the picked call is examined as it is made
 *     xray_end_frame();
 *     xray_draw(message);          later, on the page
 *
 * The step still draws into a picture of the usual size, which the view shows smaller. So nothing that depends on the
 * size, such as a level of detail, changes when the view opens. */
#ifndef XRAY_XRAY_H
#define XRAY_XRAY_H

#include "platform/error.h"
#include "xray/choice.h"

/* From the overlay's layout with the view closed. Needs no OpenGL. */
XrayLayout xray_layout(const HudLayout *closed);

XrayChoice xray_choice(void);
void xray_choose(XrayChoice chosen);

/* Around the step's drawing. A NULL layout means that the view is closed. */
void xray_begin_frame(const XrayLayout *layout);
void xray_end_frame(void);

/* After a frame: fails with STATUS_USAGE if the choice names something that the frame lacks, and moves the choice to
 * the nearest thing that it has. */
bool xray_check_choice(Error *error);

/* Moves the picture on the bound page from its usual place to the view's. Needs the state borrowed. */
void xray_shrink_picture(Rect usual);

/* On an open canvas. A message, if not NULL, takes the place of the uniforms. */
void xray_draw(const char *message, Colour message_colour);

/* Whether it numbers vertices on the picture, where the step's own labels would be in the way. */
bool xray_labels_vertices(void);

void xray_close(void);

/* The mouse, in the page's pixels. Each says whether the view took the event. */
bool xray_press(float x, float y);
bool xray_wheel(float x, float y, int rows);
bool xray_hover(float x, float y);
void xray_drag(float x, float y); /* after a press that it took */

/* For the keys. */
typedef enum XrayControl {
    XRAY_CALL,
    XRAY_INSTANCE,
    XRAY_PRIMITIVE,
    XRAY_VERTEX,
    XRAY_FOCUS, /* which list XRAY_SCROLL moves */
    XRAY_SCROLL
} XrayControl;

void xray_nudge(XrayControl control, int by);

#endif
