#include "workbook/judge/shape.h"

#include "platform/containers.h"
#include "record/obj.h"

/* False if a corner is not finite. */
static bool read_primitive(const Obj *obj, const ObjElement *element, Primitive *primitive) {
    *primitive = (Primitive){.corners = element->corners};
    bool finite = true;
    for (int i = 0; i < 3; i++) {
        const int corner = i < element->corners ? i : element->corners - 1;
        memcpy(primitive->position[i], obj->positions[element->positions[corner]].xyz, sizeof(vec3));
        if (element->normals[corner] >= 0)
            memcpy(primitive->normal[i], obj->normals[element->normals[corner]].xyz, sizeof(vec3));
        finite = finite && glm_vec3_isvalid(primitive->position[i]);
    }
    return finite;
}

bool shape_load(Shape *shape, const char *path) {
    *shape = (Shape){0};
    glm_aabb_invalidate(shape->box);
    Obj obj;
    Error ignored;
    const bool read = obj_read(path, 64 << 20, &obj, &ignored);
    for (ptrdiff_t i = 0; read && i < arrlen(obj.elements); i++) {
        Primitive primitive;
        if (!read_primitive(&obj, &obj.elements[i], &primitive))
            continue; /* the rasteriser drops it too */
        arrput(shape->primitives, primitive);
        primitive_widen_box(&primitive, shape->box);
    }
    obj_free(&obj);
    return read;
}

void shape_free(Shape *shape) {
    arrfree(shape->primitives);
}

float shape_extent(const Shape *shape) {
    Shape own = *shape; /* cglm takes nothing const */
    const float extent = own.primitives ? glm_aabb_size(own.box) : 0;
    return extent > 0 ? extent : 1;
}

void primitive_cross(const Primitive *primitive, vec3 cross) {
    Primitive own = *primitive;
    vec3 first, second;
    glm_vec3_sub(own.position[1], own.position[0], first);
    glm_vec3_sub(own.position[2], own.position[0], second);
    glm_vec3_cross(first, second, cross);
}

bool primitive_is_degenerate(const Primitive *primitive) {
    Primitive own = *primitive;
    float longest = 0, farthest = 0;
    for (int i = 0; i < 3; i++) {
        longest = glm_max(longest, glm_vec3_distance(own.position[i], own.position[(i + 1) % 3]));
        farthest = glm_max(farthest, glm_vec3_norm(own.position[i]));
    }
    const float rounding = 8 * FLT_EPSILON * farthest; /* of a coordinate */
    vec3 cross;
    primitive_cross(primitive, cross);
    return own.corners == TRIANGLE ? glm_vec3_norm(cross) <= rounding * longest
                                   : own.corners == LINE && longest <= rounding;
}

void primitive_blend(const vec3 values[3], const vec3 weights, vec3 blend) {
    for (int axis = 0; axis < 3; axis++)
        blend[axis] = weights[0] * values[0][axis] + weights[1] * values[1][axis] + weights[2] * values[2][axis];
}

void primitive_widen_box(const Primitive *primitive, vec3 box[2]) {
    Primitive own = *primitive;
    for (int i = 0; i < 3; i++) {
        glm_vec3_minv(box[0], own.position[i], box[0]);
        glm_vec3_maxv(box[1], own.position[i], box[1]);
    }
}
