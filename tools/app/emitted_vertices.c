/* The places of the last draw's vertices, from the same capture that --export uses. */
#include <lab/emitted.h>

#include "capture/feedback.h"
#include "platform/containers.h"
#include "record/obj.h"

#include <cglm/cglm.h>

enum { USES_OF_A_VERTEX = 8 }; /* a capture repeats it for each of its triangles: about six in a mesh */

static bool catch_last_draw(size_t max_vertices, Emitted *emitted) {
    const RecordFrame *frame = record.frame;
    if (frame->draw_count == 0 || frame->draw_count != frame->totals.draw_calls)
        return false;
    const RecordDraw *draw = &frame->draws[frame->draw_count - 1];
    Error error;
    return draw->made && !draw->multi && feedback_catch(draw, max_vertices, emitted, &error);
}

int lab_emitted_vertices(vec3 *places, int capacity) {
    Emitted emitted;
    if (capacity <= 0 || !catch_last_draw(USES_OF_A_VERTEX * (size_t)capacity, &emitted))
        return 0;

    Obj distinct = {0};
    for (size_t i = 0; i < emitted.vertex_count; i++) {
        float *vertex = emitted.values + i * emitted.stride;
        if (emitted.position_at < 0 && vertex[3] != 0)
            glm_vec3_divs(vertex, vertex[3], vertex);
        obj_position(&distinct, emitted.position_at < 0 ? vertex : vertex + emitted.position_at);
    }
    const int count = arrlen(distinct.positions) <= capacity ? (int)arrlen(distinct.positions) : 0;
    for (int i = 0; i < count; i++)
        glm_vec3_copy(distinct.positions[i].xyz, places[i]);
    obj_free(&distinct);
    free(emitted.values);
    return count;
}
