#include "workbook/judge/nearest.h"

#include "platform/containers.h"

enum { LEAF_SIZE = 8 };

struct BoxNode {
    vec3 box[2];
    size_t first, count;
    size_t children[2]; /* in a node of more than LEAF_SIZE */
};

static int compare_along(int axis, const Primitive *a, const Primitive *b) {
    const float x = a->position[0][axis] + a->position[2][axis], y = b->position[0][axis] + b->position[2][axis];
    return (x > y) - (x < y);
}

static int along_x(const void *a, const void *b) {
    return compare_along(0, a, b);
}

static int along_y(const void *a, const void *b) {
    return compare_along(1, a, b);
}

static int along_z(const void *a, const void *b) {
    return compare_along(2, a, b);
}

static size_t add_node(BoxTree *tree, size_t first, size_t count) {
    BoxNode node = {.first = first, .count = count};
    glm_aabb_invalidate(node.box);
    for (size_t i = first; i < first + count; i++)
        primitive_widen_box(&tree->primitives[i], node.box);
    if (count > LEAF_SIZE) {
        vec3 size;
        glm_vec3_sub(node.box[1], node.box[0], size);
        int longest = 0;
        for (int axis = 1; axis < 3; axis++)
            if (size[axis] > size[longest])
                longest = axis;
        static int (*const along[])(const void *, const void *) = {along_x, along_y, along_z};
        qsort(tree->primitives + first, count, sizeof(Primitive), along[longest]);
        node.children[0] = add_node(tree, first, count / 2);
        node.children[1] = add_node(tree, first + count / 2, count - count / 2);
    }
    arrput(tree->nodes, node);
    return arrlenu(tree->nodes) - 1;
}

BoxTree box_tree_make(Primitive *primitives) {
    BoxTree tree = {.primitives = primitives};
    if (primitives)
        add_node(&tree, 0, arrlenu(primitives));
    return tree;
}

void box_tree_free(BoxTree *tree) {
    arrfree(tree->primitives);
    arrfree(tree->nodes);
}

typedef struct Search {
    const BoxTree *tree;
    const float *point;
    Cost *cost;
    const void *query;
    float least;
    const Primitive *best;
} Search;

static float box_distance(const BoxNode *node, const float *point) {
    vec3 outside;
    for (int axis = 0; axis < 3; axis++)
        outside[axis] = glm_max(0, glm_max(node->box[0][axis] - point[axis], point[axis] - node->box[1][axis]));
    return glm_vec3_norm(outside);
}

static void visit(Search *search, const BoxNode *node) {
    const float distance = box_distance(node, search->point);
    if (distance > search->least || (search->best && distance == search->least))
        return;
    if (node->count > LEAF_SIZE) {
        const BoxNode *a = &search->tree->nodes[node->children[0]], *b = &search->tree->nodes[node->children[1]];
        const bool a_first = box_distance(a, search->point) <= box_distance(b, search->point);
        visit(search, a_first ? a : b);
        visit(search, a_first ? b : a);
        return;
    }
    for (size_t i = node->first; i < node->first + node->count; i++) {
        const float cost = search->cost(&search->tree->primitives[i], search->query);
        if (cost <= search->least) {
            search->least = cost;
            search->best = &search->tree->primitives[i];
        }
    }
}

const Primitive *box_tree_nearest(const BoxTree *tree, const vec3 point, float limit, Cost *cost, const void *query) {
    Search search = {tree, point, cost, query, limit, NULL};
    if (tree->nodes)
        visit(&search, &arrlast(tree->nodes));
    return search.best;
}

static float distance_at(const Primitive *primitive, const vec3 weights, vec3 point) {
    vec3 closest;
    primitive_blend(primitive->position, weights, closest);
    return glm_vec3_distance(closest, point);
}

/* The weights of the point's shadow on a triangle's plane; false if that falls outside the triangle. */
static bool shadow_weights(Primitive *triangle, vec3 point, vec3 weights) {
    vec3 normal;
    primitive_cross(triangle, normal);
    for (int i = 0; i < 3; i++) {
        vec3 edge, to_point, cross;
        glm_vec3_sub(triangle->position[(i + 2) % 3], triangle->position[(i + 1) % 3], edge);
        glm_vec3_sub(point, triangle->position[(i + 1) % 3], to_point);
        glm_vec3_cross(edge, to_point, cross);
        weights[i] = glm_vec3_dot(cross, normal);
    }
    const float total = weights[0] + weights[1] + weights[2];
    if (total <= 0 || glm_vec3_min(weights) < 0)
        return false;
    glm_vec3_divs(weights, total, weights);
    return true;
}

float primitive_distance(const Primitive *primitive, const vec3 point, vec3 weights) {
    Primitive own = *primitive; /* cglm takes nothing const */
    vec3 p = {point[0], point[1], point[2]};
    if (own.corners == TRIANGLE && shadow_weights(&own, p, weights))
        return distance_at(&own, weights, p);
    float least = INFINITY;
    for (int from = 0; from < 3; from++) {
        const int to = (from + 1) % 3;
        vec3 edge, to_point, on_edge = {0};
        glm_vec3_sub(own.position[to], own.position[from], edge);
        glm_vec3_sub(p, own.position[from], to_point);
        const float squared = glm_vec3_norm2(edge);
        on_edge[to] = squared > 0 ? glm_clamp_zo(glm_vec3_dot(to_point, edge) / squared) : 0;
        on_edge[from] = 1 - on_edge[to];
        const float distance = distance_at(&own, on_edge, p);
        if (distance < least) {
            least = distance;
            glm_vec3_copy(on_edge, weights);
        }
    }
    return least;
}
