/* The `mesh` requirement: counts and sizes of the emitted geometry, which need no solution to lie on. */
#include "workbook/judge/kinds.h"

#include "platform/containers.h"

typedef struct Cell {
    int64_t at[3];
} Cell;

typedef struct Edge {
    int low, high;
} Edge;

typedef struct EdgeUse {
    int upward, downward; /* triangles that run from low to high, and back */
} EdgeUse;

typedef struct Measuring {
    float weld;
    struct {
        Cell key;
        int value;
    } * vertices; /* a hash map from a cell of the weld grid to the vertex in it */
    struct {
        Edge key;
        EdgeUse value;
    } * edges;
    int *parents; /* by vertex: a forest with one tree for each piece */
    cJSON *figures;
} Measuring;

static cJSON *figure(Measuring *measuring, const char *name, double first) {
    cJSON *item = json_get(measuring->figures, name);
    return item ? item : cJSON_AddNumberToObject(measuring->figures, name, first);
}

static void add(Measuring *measuring, const char *name, double amount) {
    figure(measuring, name, 0)->valuedouble += amount;
}

static void widen(Measuring *measuring, const char *least_name, const char *most_name, double value) {
    cJSON *least = figure(measuring, least_name, value), *most = figure(measuring, most_name, value);
    least->valuedouble = fmin(least->valuedouble, value);
    most->valuedouble = fmax(most->valuedouble, value);
}

/* With no weld distance, a cell is the position's own bits. */
static Cell cell_of(const vec3 position, float weld) {
    Cell cell = {{0}};
    for (int axis = 0; axis < 3; axis++) {
        const double exact = position[axis] + 0.0; /* -0 becomes 0 */
        if (weld > 0)
            cell.at[axis] = (int64_t)fmax(-1e18, fmin(1e18, floor(exact / weld)));
        else
            memcpy(&cell.at[axis], &exact, sizeof exact);
    }
    return cell;
}

/* Positions in one cell, or in two that touch, are one vertex. */
static int vertex_at(Measuring *measuring, const vec3 position) {
    const Cell home = cell_of(position, measuring->weld);
    static const int steps[] = {0, -1, 1};
    for (int i = 0; i < (measuring->weld > 0 ? 27 : 1); i++) {
        Cell cell = {{home.at[0] + steps[i % 3], home.at[1] + steps[i / 3 % 3], home.at[2] + steps[i / 9]}};
        const ptrdiff_t found = hmgeti(measuring->vertices, cell);
        if (found >= 0)
            return measuring->vertices[found].value;
    }
    const int vertex = (int)arrlen(measuring->parents);
    arrput(measuring->parents, vertex);
    hmput(measuring->vertices, home, vertex);
    return vertex;
}

static int root_of(int *parents, int vertex) {
    while (parents[vertex] != vertex)
        vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
}

static void measure_triangle(Measuring *measuring, Primitive *triangle, const int vertex[3]) {
    vec3 cross;
    primitive_cross(triangle, cross);
    const double area = glm_vec3_norm(cross) / 2, cone = glm_vec3_dot(triangle->position[0], cross) / 6;
    add(measuring, "area", area);
    widen(measuring, "smallest_area", "largest_area", area);
    add(measuring, "volume", cone);
    const bool faces = !primitive_is_degenerate(triangle); /* or only rounding would decide which way */
    add(measuring, "inward", faces && cone < 0);
    add(measuring, "clockwise", faces && cross[2] < 0);
    for (int i = 0; i < 3; i++) {
        const int from = vertex[i], to = vertex[(i + 1) % 3];
        Edge edge = {from < to ? from : to, from < to ? to : from};
        EdgeUse use = hmget(measuring->edges, edge);
        use.upward += from < to;
        use.downward += from > to;
        hmput(measuring->edges, edge, use);
        add(measuring, "missing_normals", !(glm_vec3_norm(triangle->normal[i]) > 0));
        add(measuring, "backward_normals", faces && glm_vec3_dot(triangle->normal[i], cross) < 0);
    }
}

static void measure_primitive(Measuring *measuring, Primitive primitive) {
    static const char *const counts[] = {NULL, "points", "lines", "triangles"};
    static const char *const bounds[][2] = {{"min_x", "max_x"}, {"min_y", "max_y"}, {"min_z", "max_z"}};
    int vertex[3];
    for (int i = 0; i < 3; i++)
        vertex[i] = vertex_at(measuring, primitive.position[i]);
    /* A thin triangle with three vertices of its own still closes a gap, so only repeated vertices count here. */
    const int different = 1 + (vertex[1] != vertex[0]) + (vertex[2] != vertex[0] && vertex[2] != vertex[1]);
    if (different < primitive.corners) {
        add(measuring, "degenerate", 1);
        return;
    }
    add(measuring, counts[primitive.corners], 1);
    for (int i = 0; i < primitive.corners; i++) {
        float *position = primitive.position[i], *next = primitive.position[(i + 1) % primitive.corners];
        measuring->parents[root_of(measuring->parents, vertex[i])] = root_of(measuring->parents, vertex[0]);
        for (int axis = 0; axis < 3; axis++)
            widen(measuring, bounds[axis][0], bounds[axis][1], position[axis]);
        widen(measuring, "min_radius", "max_radius", glm_vec3_norm(position));
        if (primitive.corners != POINT)
            widen(measuring, "shortest_edge", "longest_edge", glm_vec3_distance(position, next));
    }
    if (primitive.corners == LINE)
        add(measuring, "length", glm_vec3_distance(primitive.position[0], primitive.position[1]));
    if (primitive.corners == TRIANGLE)
        measure_triangle(measuring, &primitive, vertex);
}

/* An object of figures. The least and greatest of nothing are left out. */
static cJSON *measure(const Shape *shape, float weld) {
    static const char *const sums[] = {
        "points", "lines", "triangles", "degenerate", "open_edges", "clashing_edges",  "pieces",
        "length", "area",  "volume",    "clockwise",  "inward",     "missing_normals", "backward_normals"};
    Measuring measuring = {.weld = weld, .figures = cJSON_CreateObject()};
    for (size_t i = 0; i < COUNT_OF(sums); i++)
        add(&measuring, sums[i], 0);
    for (ptrdiff_t i = 0; i < arrlen(shape->primitives); i++)
        measure_primitive(&measuring, shape->primitives[i]);
    for (ptrdiff_t i = 0; i < hmlen(measuring.edges); i++) {
        const EdgeUse use = measuring.edges[i].value;
        add(&measuring, "open_edges", use.upward + use.downward == 1);
        add(&measuring, "clashing_edges", use.upward > 1 || use.downward > 1);
    }
    for (int i = 0; i < arrlen(measuring.parents); i++)
        add(&measuring, "pieces", measuring.parents[i] == i);
    const double vertices = (double)arrlen(measuring.parents), edges = (double)hmlen(measuring.edges);
    add(&measuring, "vertices", vertices);
    add(&measuring, "edges", edges);
    add(&measuring, "euler", vertices - edges + json_number(measuring.figures, "triangles", 0));
    hmfree(measuring.vertices);
    hmfree(measuring.edges);
    arrfree(measuring.parents);
    return measuring.figures;
}

bool judge_mesh(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    const float weld = (float)json_number(requirement, "weld", 1e-5 * shape_extent(&solution->shape));
    cJSON *own = measure(&answer->shape, weld), *model = measure(&solution->shape, weld);
    bool met = expect_members(json_get(requirement, "expect"), own, model, reason);
    if (met && !answer->shape.primitives && solution->shape.primitives) { /* nothing has no cracks, but is no answer */
        text_add(&reason->expected, "some geometry");
        text_add(&reason->found, "none");
        met = false;
    }
    cJSON_Delete(own);
    cJSON_Delete(model);
    return met;
}
