/* The picked call, as the view's parts share it. Buffers and uniforms may change between draws, so each part has a
 * `take`, which copies what it will show while the call is being made, and a `draw`, which runs after the frame. */
#ifndef XRAY_SUBJECT_H
#define XRAY_SUBJECT_H

#include "xray/assembly.h"
#include "xray/xray.h"

typedef struct Subject {
    bool found; /* the frame has such a call */
    RecordDraw draw;
    RecordInputs inputs;
    Assembly assembly;
    Statistics statistics; /* of as much as the sliders let be drawn */

    int64_t instance, primitive; /* the sliders, within the call's range; -1 for all */
    Primitive present;           /* no corners if there is none */

    /* What lights up: the present primitive's vertices, or those pointed at. */
    int lit_count;
    int64_t lit[ASSEMBLY_MAX_CORNERS], lit_instance; /* the instance is -1 if none is lit */
} Subject;

static inline bool subject_is_partial(const Subject *subject) {
    return subject->instance >= 0 || subject->primitive >= 0;
}

static inline bool subject_lights(const Subject *subject, int64_t vertex) {
    for (int i = 0; i < subject->lit_count; i++)
        if (subject->lit[i] == vertex)
            return true;
    return false;
}

static inline bool subject_has_stage(const Subject *subject, Stage stage) {
    return subject->inputs.stages >> stage & 1;
}

static inline int64_t clamped(int64_t value, int64_t least, int64_t most) {
    return value > most ? (most > least ? most : least) : value < least ? least : value;
}

/* calls.c: the list of calls, and the picked one's uniforms and constant attributes. */
void calls_take(const Subject *subject);
float calls_draw(const Subject *subject, Rect area); /* returns the height that it used */
void calls_draw_uniforms(Rect area);
void calls_free(void);

/* pipeline.c: the sliders and the strip of stages. */
#define PIPELINE_HEIGHT 88.0f
void pipeline_take(const Subject *subject);
void pipeline_draw(const Subject *subject, Rect area);

/* order.c. Its height is 0 for a call whose order of vertices says nothing. */
float order_height(const Subject *subject);
void order_take(const Subject *subject, Rect area);
void order_draw(const Subject *subject, Rect area);

#endif
