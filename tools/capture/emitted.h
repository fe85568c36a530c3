/* What a draw's last geometry stage emits, caught by transform feedback. */
#ifndef CAPTURE_EMITTED_H
#define CAPTURE_EMITTED_H

#include "platform/error.h"
#include "record/record.h"

enum { CAPTURE_MAX_VERTICES = 30000000 };

/* Each vertex has gl_Position, and then the stage's outputs `vec3 world_position` and `vec3 world_normal` if it has
 * outputs of those names. Strips, fans and loops arrive as separate primitives, with their winding kept. */
typedef struct Capture {
    int corners; /* of each primitive: 1, 2 or 3 */
    size_t vertex_count;
    size_t stride;              /* in floats */
    int position_at, normal_at; /* within a vertex, or -1 */
    float *values;              /* the caller frees them */
} Capture;

/* Makes the draw again, without touching the picture. Its state must still be in place and the record paused, as in
 * an observer. Fails if the draw emits more than `max_vertices`. */
bool capture_draw(const RecordDraw *draw, size_t max_vertices, Capture *capture, Error *error);

#endif
