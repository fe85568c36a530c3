/* The picked call, as the view's parts share it. Buffers and uniforms may change between draws, so each part has a
 * `take`, which copies what it will show while the call is being made, and a `draw`, which runs after the frame. */
#ifndef XRAY_SUBJECT_H
#define XRAY_SUBJECT_H

#include "gfx/rect.h"
#include "xray/assembly.h"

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

#endif
