/* The observer that examines the picked call while it is being made. */
#include "platform/containers.h"
#include "xray/buffers.h"
#include "xray/state.h"

#define REACH 12.0f /* of the pointer, at a scale of 1 */

static bool counting; /* the statistics are running */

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

/* A step that catches or counts its own draws would get the view's too. */
static bool step_is_watching(void) {
    static const GLenum targets[] = {GL_PRIMITIVES_GENERATED, GL_SAMPLES_PASSED, GL_ANY_SAMPLES_PASSED};
    GLint name = 0;
    glGetIntegeri_v(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0, &name);
    for (size_t i = 0; i < COUNT_OF(targets) && !name; i++)
        glGetQueryiv(targets[i], GL_CURRENT_QUERY, &name);
    return name != 0;
}

/* Its functions are taken away once the picked call is past, since observing slows a loop of many calls. */
static RecordObserver observer;

static bool before_draw(const RecordDraw *draw) {
    if (draw->number > xray.choice.draw || draw->number >= RECORD_MAX_DRAWS)
        observer = (RecordObserver){0};
    if (draw->number != xray.choice.draw || !observer.after_draw)
        return true;
    lit_primitive = examine(draw);
    if (step_is_watching())
        xray.subject.instance = xray.subject.primitive = -1;
    counting = !subject_is_partial(&xray.subject);
    if (counting)
        statistics_begin(true);
    else
        xray.subject.statistics = replay_in_part(&xray.subject);
    return counting;
}

static void after_draw(const RecordDraw *draw) {
    if (draw->number != xray.choice.draw)
        return;
    if (counting)
        xray.subject.statistics = statistics_end();
    counting = false;
    replay_take_marks(&xray.subject, lit_primitive);
}

void xray_begin_frame(const XrayLayout *layout) {
    xray.is_open = layout != NULL;
    xray.subject.found = false;
    marks_forget();
    if (!layout)
        return;
    xray.layout = *layout;
    xray_scale = xray.layout.hud.scale;
    observer = (RecordObserver){.before_draw = before_draw, .after_draw = after_draw};
    /* It goes first, so that what other observers draw is not counted. */
    record_observe(&observer, true);
    for (ptrdiff_t i = arrlen(record.observers) - 1; i > 0; i--)
        record.observers[i] = record.observers[i - 1];
    record.observers[0] = &observer;
}

void xray_end_frame(void) {
    if (!xray.is_open)
        return;
    record_observe(&observer, false);
    if (record.frame->draw_count == 1 && xray_marks.of_call)
        marks_forget();
    record_pause();
    if (counting) { /* OpenGL refused the call */
        statistics_end();
        xray.subject.draw.made = counting = false;
    }
    /* Observers do not see a call that the doctor holds back, though its bytes are the ones most worth seeing. */
    if (!xray.subject.found && xray.choice.draw < record.frame->draw_count) {
        RecordDraw draw = record.frame->draws[xray.choice.draw];
        RecordInputs inputs = *draw.inputs;
        inputs.linked = inputs.linked && glIsProgram(inputs.program);
        draw.inputs = &inputs;
        draw.count = draw.multi ? 0 : draw.count; /* its arrays are gone */
        draw.multi = draw.made = false;
        examine(&draw);
    }
    record_resume();
}
