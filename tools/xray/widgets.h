/* What the view's parts are made of: its colours, text that keeps to its room, lists that scroll, and the places that
 * answer the mouse. */
#ifndef XRAY_WIDGETS_H
#define XRAY_WIDGETS_H

#include "platform/text.h"
#include "record/record.h"
#include "ui/canvas.h"

#define XRAY_LIT 0xFFFFFFFFu
#define XRAY_UPLOADED 0xF0E342FFu
#define XRAY_UNREAD 0x6B7686FFu
#define XRAY_RESTART 0x2FD0A2FFu

extern float xray_scale; /* of all text and spacing */

Font widget_sans(float size);
Font widget_mono(float size);
float widget_width(Font font, const char *text);

/* One line, centred from top to bottom. It gets a little smaller to fit, and is then cut short with an ellipsis.
 * Returns its width. `align` is as for canvas_text. */
float widget_text(Rect room, float align, Font font, Colour colour, const char *format, ...) LAB_PRINTF(5, 6);

/* Cuts a piece off a rectangle, and returns the piece. */
Rect widget_cut_top(Rect *rect, float height);
Rect widget_cut_left(Rect *rect, float width);

/* A number in at most `characters`, with as many digits as fit, up to four. */
ShortText widget_number(double value, int characters);
ShortText widget_count(int64_t count); /* "?" if it is negative */

/* The lists. Each buffer is one, from LIST_BUFFERS on. */
enum { LIST_CALLS, LIST_UNIFORMS, LIST_INDICES, LIST_SHELVES, LIST_BUFFERS };
enum { LIST_COUNT = LIST_BUFFERS + RECORD_MAX_ATTRIBUTES };

typedef struct Scroll {
    int64_t first, shown, total; /* in rows */
    bool by_hand;                /* until then a list follows what is lit */
} Scroll;

extern Scroll widget_scrolls[LIST_COUNT];
extern int widget_focus; /* the list that the keys scroll, or -1 */

/* Makes `area` scroll with the wheel, and draws a bar at its right or its foot, if the list is too long for it. */
void widget_scrollbar(int list, Rect area, bool across);

typedef enum SpotKind {
    SPOT_CALL,
    SPOT_PRIMITIVE,
    SPOT_VERTEX,
    SPOT_INSTANCE,
    SPOT_PRIMITIVE_SLIDER,
    SPOT_INSTANCE_SLIDER,
    SPOT_SCROLLBAR,
    SPOT_LIST
} SpotKind;

typedef struct Spot {
    Rect rect;
    SpotKind kind;
    int64_t value;
} Spot;

void widget_spot(Rect rect, SpotKind kind, int64_t value);
void widget_forget_spots(void);

/* As last drawn; NULL if there is none. The wheel finds lists and sliders, and the button all but lists. */
const Spot *widget_spot_at(float x, float y, bool wheel);
bool widget_list_scrolls(int list);

#endif
