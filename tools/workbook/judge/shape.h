/* The geometry that a frame emitted, as a list of points, lines and triangles. */
#ifndef WORKBOOK_JUDGE_SHAPE_H
#define WORKBOOK_JUDGE_SHAPE_H

#include <cglm/cglm.h>
#include <stdbool.h>

enum { POINT = 1, LINE, TRIANGLE }; /* a primitive's number of corners */

typedef struct Primitive {
    int corners;
    vec3 position[3]; /* the last corner is repeated to fill the three */
    vec3 normal[3];   /* zero where there is none */
} Primitive;

typedef struct Shape {
    Primitive *primitives; /* an array (containers.h) */
    vec3 box[2];           /* least and greatest */
} Shape;

bool shape_load(Shape *shape, const char *path);
void shape_free(Shape *shape);

/* The diagonal of the box, or 1 if that is nothing: what default tolerances are a share of. */
float shape_extent(const Shape *shape);

/* A triangle's normal by its winding, twice its area long. */
void primitive_cross(const Primitive *primitive, vec3 cross);

/* Whether it is a triangle with no area or a line with no length, rounding aside. */
bool primitive_is_degenerate(const Primitive *primitive);

void primitive_widen_box(const Primitive *primitive, vec3 box[2]);

/* The mix of three corners' values. */
void primitive_blend(const vec3 values[3], const vec3 weights, vec3 blend);

#endif
