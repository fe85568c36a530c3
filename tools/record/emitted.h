/* The vertices that a draw's last geometry stage emits, and what becomes of their primitives. */
#ifndef RECORD_EMITTED_H
#define RECORD_EMITTED_H

#include <stdbool.h>
#include <stddef.h>

/* Each vertex has gl_Position, and then the stage's outputs `vec3 world_position` and `vec3 world_normal` if it has
 * outputs of those names. Strips, fans and loops arrive as separate primitives, with their winding kept. */
typedef struct Emitted {
    int corners; /* of each primitive: 1, 2 or 3 */
    size_t vertex_count;
    size_t stride;              /* in floats */
    int position_at, normal_at; /* within a vertex, or -1 */
    float *values;              /* the caller frees them */
} Emitted;

/* The triangles that GL_CULL_FACE drops, by the way that they run on screen. */
typedef struct Culling {
    bool counter_clockwise, clockwise;
} Culling;

/* How far a primitive gets, from the earliest end to the latest. */
typedef enum Fate {
    FATE_NOT_A_NUMBER,
    FATE_W_ZERO,
    FATE_BEHIND,
    FATE_OUTSIDE,
    FATE_NO_AREA,
    FATE_CULLED,
    FATE_RASTERISED,
    FATE_COUNT
} Fate;

typedef struct Fates {
    int corners;
    size_t primitives;
    size_t counts[FATE_COUNT];
    float low[3], high[3]; /* of the vertices in front of the eye, after division by w */
} Fates;

Fates emitted_fates(const Emitted *emitted, Culling culling);

#endif
