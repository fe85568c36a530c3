/* Finds the primitive nearest to a point, through a tree of boxes. */
#ifndef WORKBOOK_JUDGE_NEAREST_H
#define WORKBOOK_JUDGE_NEAREST_H

#include "workbook/judge/shape.h"

typedef struct BoxNode BoxNode;

typedef struct BoxTree {
    Primitive *primitives; /* an array (containers.h) */
    BoxNode *nodes;
} BoxTree;

/* Takes over the array, and reorders it. */
BoxTree box_tree_make(Primitive *primitives);
void box_tree_free(BoxTree *tree);

/* How bad a candidate is. It must be no less than the distance from the point to the candidate. */
typedef float Cost(const Primitive *candidate, const void *query);

/* The primitive of least cost, or NULL if none costs `limit` or less. */
const Primitive *box_tree_nearest(const BoxTree *tree, const vec3 point, float limit, Cost *cost, const void *query);

/* The distance from a point to a primitive, and the weights of the corners that give its closest point. */
float primitive_distance(const Primitive *primitive, const vec3 point, vec3 weights);

#endif
