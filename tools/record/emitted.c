/* Clipping and culling, repeated on the CPU. */
#include "record/emitted.h"

#include <math.h>

/* A gl_Position. */
typedef struct Clip {
    float x, y, z, w;
} Clip;

static Clip clip_at(const Emitted *emitted, size_t vertex) {
    const float *values = emitted->values + vertex * emitted->stride;
    return (Clip){values[0], values[1], values[2], values[3]};
}

/* A bit for each side of the view volume that a vertex lies beyond. */
static unsigned sides_passed(Clip v) {
    const bool beyond[] = {v.x < -v.w, v.w < v.x, v.y < -v.w, v.w < v.y, v.z < -v.w, v.w < v.z};
    unsigned sides = 0;
    for (unsigned side = 0; side < 6; side++)
        sides |= (unsigned)beyond[side] << side;
    return sides;
}

static Fate fate_of_line(Clip a, Clip b) {
    const bool same_place = a.x * b.w == b.x * a.w && a.y * b.w == b.y * a.w;
    return same_place ? FATE_NO_AREA : FATE_RASTERISED;
}

static Fate fate_of_triangle(Clip a, Clip b, Clip c, Culling culling) {
    /* The determinant of x, y and w is positive if the corners run counter-clockwise. It needs no division by w. */
    const double turn = a.x * ((double)b.y * c.w - (double)b.w * c.y) - a.y * ((double)b.x * c.w - (double)b.w * c.x) +
                        a.w * ((double)b.x * c.y - (double)b.y * c.x);
    if (turn == 0)
        return FATE_NO_AREA;
    const bool culled = turn > 0 ? culling.counter_clockwise : culling.clockwise;
    return culled ? FATE_CULLED : FATE_RASTERISED;
}

static Fate fate_of(const Clip corners[3], int count, Culling culling) {
    unsigned sides_passed_by_all = ~0u;
    int with_zero_w = 0, behind = 0;
    for (const Clip *v = corners; v < corners + count; v++) {
        if (!isfinite(v->x + v->y + v->z + v->w))
            return FATE_NOT_A_NUMBER;
        with_zero_w += v->w == 0;
        behind += v->w <= 0;
        sides_passed_by_all &= sides_passed(*v);
    }
    if (with_zero_w == count)
        return FATE_W_ZERO;
    if (behind == count)
        return FATE_BEHIND;
    if (sides_passed_by_all)
        return FATE_OUTSIDE;
    if (count == 2)
        return fate_of_line(corners[0], corners[1]);
    if (count == 3)
        return fate_of_triangle(corners[0], corners[1], corners[2], culling);
    return FATE_RASTERISED;
}

static void widen_extent(Fates *fates, Clip v) {
    if (!(v.w > 0))
        return;
    const float divided[3] = {v.x / v.w, v.y / v.w, v.z / v.w};
    for (int axis = 0; axis < 3; axis++) {
        fates->low[axis] = fminf(fates->low[axis], divided[axis]);
        fates->high[axis] = fmaxf(fates->high[axis], divided[axis]);
    }
}

Fates emitted_fates(const Emitted *emitted, Culling culling) {
    Fates fates = {
        .corners = emitted->corners,
        .primitives = emitted->vertex_count / (size_t)emitted->corners,
        .low = {INFINITY, INFINITY, INFINITY},
        .high = {-INFINITY, -INFINITY, -INFINITY},
    };
    size_t vertex = 0;
    for (size_t primitive = 0; primitive < fates.primitives; primitive++) {
        Clip corners[3] = {{0}};
        for (int corner = 0; corner < emitted->corners && corner < 3; corner++) {
            corners[corner] = clip_at(emitted, vertex++);
            widen_extent(&fates, corners[corner]);
        }
        fates.counts[fate_of(corners, emitted->corners, culling)]++;
    }
    return fates;
}
