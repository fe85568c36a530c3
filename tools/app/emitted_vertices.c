/* The places of the last draw's vertices, from the same capture that --export uses. */
#include <lab/emitted.h>

#include "capture/emitted.h"
#include "platform/containers.h"
#include "record/obj.h"

#include <cglm/cglm.h>

enum { USES_OF_A_VERTEX = 8 }; /* a capture repeats it for each of its triangles: about six in a mesh */

static bool capture_last_draw(size_t max_vertices, Capture *capture) {
    const RecordFrame *frame = record.frame;
    if (frame->draw_count == 0 || frame->draw_count != frame->totals.draw_calls)
        return false;
    const RecordDraw *draw = &frame->draws[frame->draw_count - 1];
    Error error;
    record_pause();
    const bool caught = draw->made && !draw->multi && capture_draw(draw, max_vertices, capture, &error);
    record_resume();
    return caught;
}

int lab_emitted_vertices(vec3 *places, int capacity) {
    Capture capture;
    if (capacity <= 0 || !capture_last_draw(USES_OF_A_VERTEX * (size_t)capacity, &capture))
        return 0;

    Obj distinct = {0};
    for (size_t i = 0; i < capture.vertex_count; i++) {
        float *vertex = capture.values + i * capture.stride;
        if (capture.position_at < 0 && vertex[3] != 0)
            glm_vec3_divs(vertex, vertex[3], vertex);
        obj_position(&distinct, capture.position_at < 0 ? vertex : vertex + capture.position_at);
    }
    const int count = arrlen(distinct.positions) <= capacity ? (int)arrlen(distinct.positions) : 0;
    for (int i = 0; i < count; i++)
        glm_vec3_copy(distinct.positions[i].xyz, places[i]);
    obj_free(&distinct);
    free(capture.values);
    return count;
}
