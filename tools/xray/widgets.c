#include "xray/widgets.h"

#include "platform/containers.h"

#include <math.h>
#include <stdio.h>

float xray_scale = 1;
Scroll widget_scrolls[LIST_COUNT];
int widget_focus = -1;

static Spot *spots;

Font widget_sans(float size) {
    return (Font){.size = roundf(size * xray_scale)};
}

Font widget_mono(float size) {
    return (Font){.size = roundf(size * xray_scale), .mono = true};
}

float widget_width(Font font, const char *text) {
    return font_width(font, text, strlen(text));
}

static void cut_short(char *text, Font font, float width) {
    size_t length = strlen(text);
    width -= widget_width(font, "…");
    /* Never within a character, whose later bytes begin with the bits 10. */
    while (length > 0 && (((unsigned char)text[length] & 0xC0) == 0x80 || font_width(font, text, length) > width))
        length--;
    snprintf(text + length, sizeof "…", "%s", width >= 0 ? "…" : "");
}

float widget_text(Rect room, float align, Font font, Colour colour, const char *format, ...) {
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text - sizeof "…", format, arguments);
    va_end(arguments);

    while (font.size > widget_sans(11).size && widget_width(font, text) > room.width)
        font.size--;
    if (widget_width(font, text) > room.width)
        cut_short(text, font, room.width);
    const float y = room.y + (room.height - font_line_height(font)) / 2;
    return canvas_text(room.x + align * room.width, y, align, font, colour, text);
}

Rect widget_cut_top(Rect *rect, float height) {
    const Rect piece = {rect->x, rect->y, rect->width, height};
    rect->y += height;
    rect->height -= height;
    return piece;
}

Rect widget_cut_left(Rect *rect, float width) {
    const Rect piece = {rect->x, rect->y, width, rect->height};
    rect->x += width;
    rect->width -= width;
    return piece;
}

ShortText widget_number(double value, int characters) {
    ShortText number;
    value = value == 0 ? 0 : value; /* no minus sign on a zero */
    if (value == floor(value) && fabs(value) < 1e10 &&
        snprintf(number.text, sizeof number, "%.0f", value) <= characters)
        return number;
    for (int digits = 4; digits > 0; digits--)
        if (snprintf(number.text, sizeof number, "%.*g", digits, value) <= characters)
            return number;
    if (fabs(value) < 0.005)
        snprintf(number.text, sizeof number, "≈0");
    return number;
}

ShortText widget_count(int64_t count) {
    return count < 0 ? (ShortText){"?"} : text_count((uint64_t)count);
}

void widget_scrollbar(int list, Rect area, bool across) {
    const Scroll *scroll = &widget_scrolls[list];
    if (scroll->shown >= scroll->total)
        return;
    const float thickness = 6 * xray_scale, length = across ? area.width : area.height;
    const float size = fminf(fmaxf(length * (float)scroll->shown / (float)scroll->total, 14 * xray_scale), length);
    const float along = (length - size) * fminf((float)scroll->first / (float)(scroll->total - scroll->shown), 1);
    const Rect track = across ? (Rect){area.x, area.y + area.height - thickness, length, thickness}
                              : (Rect){area.x + area.width - thickness, area.y, thickness, length};
    const Rect thumb =
        across ? (Rect){track.x + along, track.y, size, thickness} : (Rect){track.x, track.y + along, thickness, size};
    canvas_box(track, thickness / 2, THEME_FIELD);
    canvas_box(thumb, thickness / 2, list == widget_focus ? THEME_ACCENT : XRAY_UNREAD);
    widget_spot(area, SPOT_LIST, list);
    widget_spot(across ? (Rect){track.x, track.y - thickness / 2, length, 2 * thickness}
                       : (Rect){track.x - thickness / 2, track.y, 2 * thickness, length},
                SPOT_SCROLLBAR, list);
}

void widget_spot(Rect rect, SpotKind kind, int64_t value) {
    arrput(spots, ((Spot){rect, kind, value}));
}

void widget_forget_spots(void) {
    arrfree(spots);
}

const Spot *widget_spot_at(float x, float y, bool wheel) {
    for (ptrdiff_t i = arrlen(spots) - 1; i >= 0; i--) {
        const SpotKind kind = spots[i].kind;
        const bool slider = kind == SPOT_PRIMITIVE_SLIDER || kind == SPOT_INSTANCE_SLIDER;
        if (rect_holds(spots[i].rect, x, y) && (slider || wheel == (kind == SPOT_LIST)))
            return &spots[i];
    }
    return NULL;
}

bool widget_list_scrolls(int list) {
    for (ptrdiff_t i = 0; i < arrlen(spots); i++)
        if (spots[i].kind == SPOT_LIST && spots[i].value == list)
            return true;
    return false;
}
