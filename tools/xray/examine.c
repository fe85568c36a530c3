/* The observer that examines the picked call while it is being made. */
#include "capture/draws.h"
#include "capture/observers.h"
#include "capture/repeat.h"
#include "capture/state.h"
#include "xray/buffers.h"
#include "xray/calls.h"
#include "xray/order.h"
#include "xray/pipeline.h"
#include "xray/state.h"
#include "xray/xray.h"

#define REACH 12.0f /* of the pointer, at a scale of 1 */

static void search_under_pointer(void) {
    const Rect picture = xray.layout.hud.picture;
    xray.pointer.at = replay_find(&xray.subject, (xray.pointer.x - picture.x) / xray.layout.shrink,
                                  (picture.y + picture.height - xray.pointer.y) / xray.layout.shrink,
                                  REACH * xray_scale / xray.layout.shrink);
    xray.pointer.moved = false;
    for (int list = LIST_INDICES; list < LIST_COUNT && xray.pointer.at.instance >= 0; list++)
        widget_scrolls[list].by_hand = false;
}

/* Lights what is pointed at, or else the chosen vertex, or else the slider's primitive. Returns the lit primitive. */
static int64_t light(void) {
    const Assembly *assembly = &xray.subject.assembly;
    const bool pointed = xray.pointer.at.instance >= 0 && xray.pointer.at.instance < xray.subject.draw.instances &&
                         xray.pointer.at.primitive < assembly->primitives;
    const int64_t vertex = pointed ? xray.pointer.at.vertex : xray.choice.vertex;
    const int64_t primitive = pointed ? xray.pointer.at.primitive : vertex < 0 ? xray.subject.primitive : -1;
    xray.subject.present = primitive >= 0 ? assembly_primitive(assembly, primitive) : (Primitive){0};
    xray.subject.lit_count = vertex >= 0 ? 1 : xray.subject.present.corners;
    for (int i = 0; i < xray.subject.lit_count; i++)
        xray.subject.lit[i] = vertex >= 0 ? vertex : assembly_vertex(assembly, xray.subject.present.positions[i]);
    xray.subject.lit_instance = pointed                                               ? xray.pointer.at.instance
                                : xray.subject.instance < 0 && xray.subject.lit_count ? 0
                                                                                      : xray.subject.instance;
    return primitive;
}

/* Returns the lit primitive. */
static int64_t examine(const RecordDraw *draw) {
    xray.subject.found = true;
    xray.subject.inputs = *draw->inputs;
    xray.subject.draw = *draw;
    xray.subject.draw.inputs = &xray.subject.inputs;
    xray.subject.statistics = (Statistics){{0}};
    assembly_update(&xray.subject.assembly, &xray.subject.draw);
    xray.subject.instance = clamped(xray.choice.instance, -1, draw->instances > 1 ? draw->instances - 1 : -1);
    xray.subject.primitive =
        clamped(xray.choice.primitive, -1, draw->instances > 0 ? xray.subject.assembly.primitives - 1 : -1);
    if (xray.subject.primitive >= 0 && draw->instances > 1 && xray.subject.instance < 0)
        xray.subject.instance = 0;
    if (xray.pointer.moved && draw->made)
        search_under_pointer();
    const int64_t lit = light();

    calls_take(&xray.subject);
    pipeline_take(&xray.subject);
    if (order_height(&xray.subject) > 0)
        order_take(&xray.subject, xray_bands().indices);
    buffers_take(&xray.subject, xray_bands().buffers);
    return lit;
}

static int64_t lit_primitive;

/* Showing a part of the call means that the step's own call makes no fragments, which the step must not notice. */
static bool can_show_part(const RecordDraw *draw) {
    return repeat_is_possible(draw) && !repeat_step_is_watching(draw);
}

static void before_draw(const RecordDraw *draw) {
    if (draw->number != xray.choice.draw || draw->number >= RECORD_MAX_DRAWS)
        return;
    state_keep();
    lit_primitive = examine(draw);
    if (draw->made && !can_show_part(draw))
        xray.subject.instance = xray.subject.primitive = -1;
    if (draw->made && subject_is_partial(&xray.subject)) {
        xray.subject.statistics = replay_in_part(&xray.subject);
        draws_hide_present();
    } else {
        draw->evidence->wanted = EVERY_STATISTIC;
    }
    state_return();
}

static void after_draw(const RecordDraw *draw) {
    if (draw->number != xray.choice.draw || !xray.subject.found)
        return;
    xray.subject.draw.made = draw->made;
    if (!draw->made)
        return;
    if (!draw->hidden)
        xray.subject.statistics = draw->evidence->statistics;
    state_keep();
    replay_take_marks(&xray.subject, lit_primitive);
    state_return();
}

static const Observer observer = {.before_draw = before_draw, .after_draw = after_draw};

void xray_begin_frame(const XrayLayout *layout) {
    xray.is_open = layout != NULL;
    xray.subject.found = false;
    marks_forget();
    if (!layout)
        return;
    xray.layout = *layout;
    xray_scale = xray.layout.hud.scale;
    observers_set(&observer, true);
}

void xray_end_frame(void) {
    observers_set(&observer, false);
    if (xray.is_open && record.frame->draw_count == 1 && xray_marks.of_call)
        marks_forget();
}
