/* The choice of call, instance, primitive and vertex, and how the mouse and the keys change it. */
#include "xray/state.h"
#include "xray/widgets.h"
#include "xray/xray.h"

#include <math.h>
#include <string.h>

static Spot held; /* what the button was pressed on */

XrayChoice xray_choice(void) {
    return xray.choice;
}

void xray_choose(XrayChoice chosen) {
    const bool same_call = chosen.draw == xray.choice.draw;
    for (int list = 0; list < LIST_COUNT; list++)
        if (!same_call || (list != LIST_UNIFORMS && list != LIST_SHELVES))
            widget_scrolls[list] = (Scroll){0};
    xray.choice = chosen;
    xray.pointer.at = POINTED_AT_NOTHING;
    xray.pointer.moved = false;
}

static bool check(int64_t *value, int64_t count, const char *option, const char *things, Error *error) {
    const int64_t asked = *value;
    if (asked < count)
        return true;
    *value = count - 1;
    if (count == 0)
        return error_set(error, STATUS_USAGE, "%s cannot be %lld: there are no %s.", option, (long long)asked, things);
    return error_set(error, STATUS_USAGE, "%s cannot be %lld: the %s are 0 to %lld.", option, (long long)asked, things,
                     (long long)count - 1);
}

bool xray_check_choice(Error *error) {
    if (!xray.is_open)
        return true;
    if (!xray.subject.found) {
        const bool good =
            xray.choice.draw == 0 || check(&xray.choice.draw, record.frame->draw_count, "--xray-draw", "calls", error);
        xray.choice.draw = xray.choice.draw < 0 ? 0 : xray.choice.draw;
        return good;
    }
    /* Each is checked, so that all of them are moved. */
    const bool vertex =
        check(&xray.choice.vertex, xray.subject.assembly.highest + 1, "--xray-vertex", "call's vertices", error);
    const bool primitive =
        check(&xray.choice.primitive, xray.subject.assembly.primitives, "--xray-primitive", "call's primitives", error);
    return check(&xray.choice.instance, clamped(xray.subject.draw.instances, 0, INT32_MAX), "--xray-instance",
                 "call's instances", error) &&
           primitive && vertex;
}

static void scroll_to(int64_t list, int64_t first) {
    Scroll *scroll = &widget_scrolls[list];
    scroll->first = clamped(first, 0, scroll->total - scroll->shown);
    scroll->by_hand = true;
}

static void choose_one(SpotKind kind, int64_t value) {
    XrayChoice next = xray.choice;
    next.vertex = kind == SPOT_VERTEX && value != xray.choice.vertex ? value : -1;
    if (kind == SPOT_CALL)
        next = (XrayChoice){value, -1, -1, -1};
    if (kind == SPOT_PRIMITIVE || kind == SPOT_PRIMITIVE_SLIDER)
        next.primitive = value;
    if (kind == SPOT_INSTANCE || kind == SPOT_INSTANCE_SLIDER)
        next.instance = value;
    if (kind == SPOT_INSTANCE_SLIDER && value < 0)
        next.primitive = -1;
    xray_choose(next);
}

void xray_drag(float x, float y) {
    const Rect rect = held.rect;
    if (held.kind == SPOT_PRIMITIVE_SLIDER || held.kind == SPOT_INSTANCE_SLIDER) {
        const float knob = 8 * xray_scale;
        const int64_t stop = llround((double)((x - rect.x - knob) / (rect.width - 2 * knob)) * (double)held.value);
        choose_one(held.kind, stop >= held.value ? -1 : clamped(stop, 0, held.value - 1));
    } else if (held.kind == SPOT_SCROLLBAR) {
        const Scroll *scroll = &widget_scrolls[held.value];
        const double along = rect.width > rect.height ? (x - rect.x) / rect.width : (y - rect.y) / rect.height;
        scroll_to(held.value, llround(along * (double)scroll->total) - scroll->shown / 2);
    }
}

bool xray_press(float x, float y) {
    const Spot *spot = xray.is_open ? widget_spot_at(x, y, false) : NULL;
    if (!spot)
        return false;
    held = *spot;
    if (held.kind == SPOT_CALL || held.kind == SPOT_PRIMITIVE || held.kind == SPOT_VERTEX ||
        held.kind == SPOT_INSTANCE) {
        Scroll kept[LIST_COUNT]; /* what was clicked stays under the pointer */
        memcpy(kept, widget_scrolls, sizeof kept);
        choose_one(held.kind, held.value);
        const int list = held.kind == SPOT_CALL ? LIST_CALLS : LIST_INDICES;
        if (held.kind == SPOT_CALL || held.kind == SPOT_PRIMITIVE) {
            widget_scrolls[list] = kept[list];
            widget_scrolls[list].by_hand = true;
        }
    }
    xray_drag(x, y);
    return true;
}

bool xray_wheel(float x, float y, int rows) {
    const Spot *spot = xray.is_open ? widget_spot_at(x, y, true) : NULL;
    if (spot && spot->kind == SPOT_LIST)
        scroll_to(spot->value, widget_scrolls[spot->value].first + (spot->value == LIST_INDICES ? 3 * rows : rows));
    else if (spot)
        xray_nudge(spot->kind == SPOT_INSTANCE_SLIDER ? XRAY_INSTANCE : XRAY_PRIMITIVE, rows);
    return spot != NULL;
}

bool xray_hover(float x, float y) {
    const bool had = xray.pointer.moved || xray.pointer.at.instance >= 0;
    xray.pointer.moved = rect_holds(xray.layout.hud.picture, x, y);
    xray.pointer.x = x;
    xray.pointer.y = y;
    xray.pointer.at = POINTED_AT_NOTHING;
    return had || xray.pointer.moved;
}

/* A slider's stops go round: 0, 1 and so on to the last, then all. */
static int64_t next_stop(int64_t value, int by, int64_t count) {
    return count < 1 ? -1 : (clamped(value, -1, count - 1) + 1 + by + count + 1) % (count + 1) - 1;
}

static void move_focus(void) {
    for (int tried = 0; tried < LIST_COUNT; tried++) {
        widget_focus = (widget_focus + (widget_focus < 0 ? 0 : LIST_COUNT - 1) + LIST_COUNT) % LIST_COUNT;
        if (widget_list_scrolls(widget_focus))
            return;
    }
    widget_focus = -1;
}

void xray_nudge(XrayControl control, int by) {
    if (!xray.is_open || !xray.subject.found)
        return;
    const int64_t instances = xray.subject.draw.instances;
    switch (control) {
    case XRAY_CALL: choose_one(SPOT_CALL, clamped(xray.choice.draw + by, 0, record.frame->draw_count - 1)); break;
    case XRAY_INSTANCE:
        choose_one(SPOT_INSTANCE_SLIDER, next_stop(xray.choice.instance, by, instances > 1 ? instances : 0));
        break;
    case XRAY_PRIMITIVE:
        choose_one(SPOT_PRIMITIVE, next_stop(xray.choice.primitive, by, xray.subject.assembly.primitives));
        break;
    case XRAY_VERTEX:
        choose_one(SPOT_VERTEX, next_stop(xray.choice.vertex, by, xray.subject.assembly.highest + 1));
        break;
    case XRAY_FOCUS: move_focus(); break;
    case XRAY_SCROLL:
        if (!widget_list_scrolls(widget_focus))
            move_focus();
        if (widget_focus >= 0)
            scroll_to(widget_focus,
                      widget_scrolls[widget_focus].first + by * clamped(widget_scrolls[widget_focus].shown - 1, 1, 99));
        break;
    }
}
