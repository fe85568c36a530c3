#include "xray/replay.h"

#include "capture/counters.h"
#include "capture/feedback.h"
#include "capture/repeat.h"
#include "capture/state.h"
#include "platform/containers.h"
#include "xray/marks.h"

#include <math.h>

/* In vertices. Work that is done in every frame stays small; pointing happens only when the mouse moves. */
enum { MAX_GHOST = 100000, MAX_BOXED = 30000, MAX_MARKED = 200000, MAX_POINTED = 4000000, MAX_OUTLINE = 3000 };

static bool makes_more(const Subject *subject) {
    return subject_has_stage(subject, STAGE_TESS_EVALUATION) || subject_has_stage(subject, STAGE_GEOMETRY);
}

static bool mentions(const Subject *subject, const char *word) {
    const RecordProgram *program = record_program(subject->inputs.program);
    for (int stage = 0; program && stage < STAGE_FRAGMENT; stage++)
        if (program->code[stage] && strstr(program->code[stage], word))
            return true;
    return false;
}

static void issue_whole(const Subject *subject, int64_t instances) {
    RecordDraw draw = subject->draw;
    draw.indirect = false;
    draw.instances = (GLsizei)instances;
    if (instances > 0)
        repeat_draw(&draw);
}

/* The call's primitives up to and including one. */
static void issue_through(const Subject *subject, int64_t number, int64_t instances) {
    const Assembly *assembly = &subject->assembly;
    const Primitive last = assembly_primitive(assembly, number);
    const bool open_loop = subject->draw.mode == GL_LINE_LOOP && last.positions[1] > last.positions[0];
    const int64_t end = open_loop ? last.run_start : last.last + 1;
    for (ptrdiff_t i = 0; i < arrlen(assembly->parts) && assembly->parts[i].start < end; i++) {
        const AssemblyPart *part = &assembly->parts[i];
        RecordDraw piece = assembly_piece(assembly, part->start, clamped(end - part->start, 0, part->count));
        piece.instances = (GLsizei)instances;
        repeat_draw(&piece);
    }
    if (open_loop) {
        RecordDraw strip = assembly_piece(assembly, end, last.last + 1 - end);
        strip.mode = GL_LINE_STRIP;
        strip.instances = (GLsizei)instances;
        repeat_draw(&strip);
    }
}

/* What follows is drawn faintly, and leaves depth and stencil alone, until state_return. */
static void begin_faint(float opacity) {
    state_keep();
    glDepthMask(GL_FALSE);
    glStencilMask(0);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    glBlendColor(0, 0, 0, opacity);
}

static Statistics count_through(const Subject *subject, int64_t number, int64_t instances) {
    counters_begin(EVERY_STATISTIC);
    issue_through(subject, number, instances);
    return counters_end();
}

Statistics replay_in_part(const Subject *subject) {
    const int64_t all = subject->draw.instances, instance = subject->instance;
    if (subject->assembly.positions * all <= (makes_more(subject) ? MAX_GHOST / 100 : MAX_GHOST)) {
        begin_faint(0.13f);
        issue_whole(subject, all);
        state_return();
    }
    if (subject->primitive >= 0 && instance <= 0)
        return count_through(subject, subject->primitive, 1);

    counters_begin(EVERY_STATISTIC);
    issue_whole(subject, subject->primitive < 0 ? instance + 1 : instance);
    Statistics sum = counters_end();
    if (subject->primitive < 0)
        return sum;

    /* gl_InstanceID always starts at 0, so a part of one instance comes only with that part of all before it. */
    begin_faint(0);
    const Statistics earlier = count_through(subject, subject->primitive, instance);
    state_return();
    const Statistics with = count_through(subject, subject->primitive, instance + 1);
    for (int i = 0; i < STATISTIC_COUNT; i++)
        sum.counts[i] += with.counts[i] - earlier.counts[i];
    return sum;
}

/* Where the draw's emitted vertices land; NULL if they are too many or go to a framebuffer of the step's own. */
static Place *places_of(const RecordDraw *draw, int64_t limit, int *corners) {
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    Emitted emitted;
    Error error;
    if (!driver_uses_stand_in(GL_DRAW_FRAMEBUFFER_BINDING) || (int64_t)draw->count * draw->instances > limit ||
        !feedback_catch(draw, (size_t)limit, &emitted, &error))
        return NULL;
    Place *places = NULL;
    for (size_t i = 0; i < emitted.vertex_count; i++) {
        const float *clip = emitted.values + i * emitted.stride, w = clip[3];
        const Place place = {(float)viewport[0] + (clip[0] / w + 1) / 2 * (float)viewport[2],
                             (float)viewport[1] + (clip[1] / w + 1) / 2 * (float)viewport[3], w,
                             w > 0 && fabsf(clip[0]) < 20 * w && fabsf(clip[1]) < 20 * w, -1};
        arrput(places, place);
    }
    *corners = emitted.corners;
    free(emitted.values);
    return places;
}

static int64_t emitted_by(const RecordDraw *draw) {
    if (draw->count == 0 || draw->instances == 0)
        return 0;
    state_keep();
    glEnable(GL_RASTERIZER_DISCARD);
    counters_begin(EVERY_STATISTIC);
    repeat_draw(draw);
    const int64_t primitives = counters_end().counts[STATISTIC_PRIMITIVES];
    state_return();
    return primitives;
}

/* Makes a draw end with one instance. A base instance skips the others, if nothing could tell the difference. */
static RecordDraw ending_with(const Subject *subject, RecordDraw draw, int64_t instance) {
    bool can_skip = record.gl_version >= 42 && instance > 0 && !mentions(subject, "gl_InstanceID");
    for (int i = 0; i < subject->inputs.attribute_count; i++)
        can_skip = can_skip && subject->inputs.attributes[i].divisor <= 1;
    draw.indirect = false;
    draw.base_instance += can_skip ? (GLuint)instance : 0;
    draw.instances = can_skip || instance < 0 ? 1 : (GLsizei)instance + 1;
    return draw;
}

/* The places of a draw's last instance, without what its first `skipped` positions emit. */
static Place *last_places(const RecordDraw *draw, int64_t skipped, int *corners) {
    Place *places = places_of(draw, MAX_MARKED, corners);
    if (!places)
        return NULL;
    RecordDraw earlier = *draw, start = *draw;
    earlier.instances--;
    start.count = (GLsizei)skipped;
    int64_t before = emitted_by(&earlier) + emitted_by(&start);
    start.instances--;
    before -= emitted_by(&start);
    arrdeln(places, 0, (size_t)clamped(before * *corners, 0, arrlen(places)));
    return places;
}

static RecordDraw as_points(const Subject *subject, int64_t first, int64_t count) {
    RecordDraw draw = subject->draw;
    draw.mode = GL_POINTS;
    draw.indexed = draw.multi = draw.indirect = false;
    draw.first = (GLint)first;
    draw.count = (GLsizei)count;
    return draw;
}

static void take_vertices(const Subject *subject) {
    for (int i = 0; i < subject->lit_count; i++) {
        if (!assembly_reads(&subject->assembly, subject->lit[i]))
            continue;
        const RecordDraw point = ending_with(subject, as_points(subject, subject->lit[i], 1), subject->lit_instance);
        int corners = 0;
        Place *places = places_of(&point, MAX_MARKED, &corners);
        if (places) {
            arrlast(places).vertex = subject->lit[i];
            arrput(xray_marks.vertices, arrlast(places));
        }
        arrfree(places);
    }
}

/* What the later stages make of one primitive. It is drawn alone unless its place in the call matters to them. */
static void take_emitted(const Subject *subject, int64_t number) {
    const Assembly *assembly = &subject->assembly;
    const Primitive primitive = assembly_primitive(assembly, number);
    const bool numbered = !subject->draw.multi && mentions(subject, "gl_PrimitiveID");
    const int64_t start = numbered ? 0 : assembly_is_list(assembly) ? primitive.first : primitive.run_start;
    RecordDraw piece = assembly_piece(assembly, start, primitive.last + 1 - start);
    int64_t skipped = primitive.last - start;
    if (piece.mode == GL_LINE_LOOP && primitive.positions[1] > primitive.positions[0])
        piece.mode = GL_LINE_STRIP;
    else if (piece.mode == GL_LINE_LOOP)
        return; /* no shorter draw ends just before the closing line */
    piece = ending_with(subject, piece, subject->lit_instance);
    xray_marks.outline = last_places(&piece, skipped, &xray_marks.corners);
}

void replay_take_marks(const Subject *subject, int64_t primitive) {
    if (!makes_more(subject))
        take_vertices(subject);
    if (primitive >= 0 && makes_more(subject)) {
        take_emitted(subject, primitive);
    } else if (primitive >= 0 && arrlen(xray_marks.vertices) == subject->lit_count) {
        /* Without a geometry shader, the adjacent vertices are left out of the primitive. */
        const int count = subject->lit_count;
        xray_marks.corners = count == 6 ? 3 : count == 4 ? 2 : count;
        for (int i = 0; i < xray_marks.corners; i++)
            arrput(xray_marks.outline, xray_marks.vertices[count == 6 ? 2 * i : count == 4 ? i + 1 : i]);
    } else if (subject->lit_count == 0 && subject->lit_instance >= 0) {
        const RecordDraw instance = ending_with(subject, subject->draw, subject->lit_instance);
        xray_marks.outline = last_places(&instance, 0, &xray_marks.corners);
    } else if (subject->lit_count == 0 && !subject_is_partial(subject) &&
               subject->statistics.counts[STATISTIC_PRIMITIVES] < MAX_BOXED / 3) {
        xray_marks.outline = places_of(&subject->draw, MAX_BOXED, &xray_marks.corners);
        xray_marks.of_call = true;
    }
    xray_marks.boxed = xray_marks.of_call || arrlen(xray_marks.outline) > MAX_OUTLINE;
}

/* Of the places within reach, the nearest to the pointer among those at the front; or -1. */
static int64_t nearest(const Place *places, float x, float y, float reach) {
    float front = INFINITY;
    for (ptrdiff_t i = 0; i < arrlen(places); i++)
        if (places[i].seen && fabsf(places[i].x - x) < reach && hypotf(places[i].x - x, places[i].y - y) < reach)
            front = fminf(front, places[i].distance);
    int64_t best = -1;
    for (ptrdiff_t i = 0; i < arrlen(places); i++) {
        const float away = hypotf(places[i].x - x, places[i].y - y);
        if (places[i].seen && away < reach && places[i].distance <= 1.05f * front) {
            reach = away;
            best = i;
        }
    }
    return best;
}

static Pointed find_vertex(const Subject *subject, float x, float y, float reach) {
    const Assembly *assembly = &subject->assembly;
    const int64_t count = assembly->highest - assembly->lowest + 1;
    RecordDraw points = as_points(subject, assembly->lowest, count);
    points.instances = (GLsizei)clamped(MAX_POINTED / count, 1, subject->draw.instances);
    int corners = 0;
    Place *places = places_of(&points, MAX_POINTED, &corners);
    for (ptrdiff_t i = 0; i < arrlen(places); i++)
        places[i].seen = places[i].seen && assembly_reads(assembly, assembly->lowest + i % count);
    const int64_t best = nearest(places, x, y, reach);
    arrfree(places);
    return best < 0 ? POINTED_AT_NOTHING : (Pointed){assembly->lowest + best % count, -1, best / count};
}

/* How many primitives the last stage emits up to and including one of the call's. -1 means none of the instance. */
static int64_t emitted_through(const Subject *subject, int64_t instance, int64_t number) {
    counters_begin(EVERY_STATISTIC);
    issue_whole(subject, instance);
    if (number >= 0)
        issue_through(subject, number, instance + 1);
    const int64_t sum = counters_end().counts[STATISTIC_PRIMITIVES];
    return sum -
           (number >= 0 && instance > 0 ? count_through(subject, number, instance).counts[STATISTIC_PRIMITIVES] : 0);
}

/* The stages emit in order, so halving finds the primitive that an emitted vertex came from. */
static Pointed find_primitive(const Subject *subject, float x, float y, float reach) {
    int corners = 1;
    Place *places = places_of(&subject->draw, MAX_POINTED, &corners);
    const int64_t best = nearest(places, x, y, reach), each = subject->assembly.primitives;
    arrfree(places);
    if (best < 0 || each == 0)
        return POINTED_AT_NOTHING;
    state_keep();
    glEnable(GL_RASTERIZER_DISCARD);
    int64_t low = 0, high = each * subject->draw.instances - 1;
    while (low < high) {
        const int64_t middle = (low + high) / 2;
        if (emitted_through(subject, middle / each, middle % each) > best / corners)
            high = middle;
        else
            low = middle + 1;
    }
    state_return();
    return (Pointed){-1, low % each, low / each};
}

Pointed replay_find(const Subject *subject, float x, float y, float reach) {
    if (subject->assembly.highest < subject->assembly.lowest || subject->draw.instances < 1)
        return POINTED_AT_NOTHING;
    return (makes_more(subject) ? find_primitive : find_vertex)(subject, x, y, reach);
}
