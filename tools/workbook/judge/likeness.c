/* Requirements that lay the emitted geometry over the solution's: the same shape, winding and normals. None minds the
 * order of the primitives, the draw mode that made them, or degenerate ones among them. */
#include "workbook/judge/kinds.h"

#include "platform/containers.h"
#include "workbook/judge/nearest.h"

#include <stdio.h>

static const char *const plurals[] = {"primitives", "points", "lines", "triangles"}; /* by the number of corners */
static const vec3 centre = {1 / 3.0f, 1 / 3.0f, 1 / 3.0f};

/* A place on one shape, to be looked for on the other. */
typedef struct Probe {
    const Primitive *primitive;
    vec3 point;
    float tolerance;
} Probe;

static Probe probe_at(const Primitive *primitive, const vec3 weights, float tolerance) {
    Probe probe = {.primitive = primitive, .tolerance = tolerance};
    primitive_blend(primitive->position, weights, probe.point);
    return probe;
}

static void add_vector(Text *text, const vec3 vector) {
    for (int i = 0; i < 3; i++)
        text_add(text, "%s%.3g", i ? ", " : "(", fabsf(vector[i]) < 1e-5f ? 0 : (double)vector[i]);
    text_add(text, ")");
}

/* The primitives with this many corners, or all for 0; with `as_corners`, each of their corners as a point. */
static BoxTree tree_of(const Shape *shape, int corners, bool as_corners) {
    Primitive *chosen = NULL;
    for (ptrdiff_t i = 0; i < arrlen(shape->primitives); i++) {
        Primitive primitive = shape->primitives[i];
        if ((corners && primitive.corners != corners) || primitive_is_degenerate(&primitive))
            continue;
        if (!as_corners)
            arrput(chosen, primitive);
        for (int corner = 0; as_corners && corner < primitive.corners; corner++) {
            Primitive point = {.corners = POINT};
            for (int j = 0; j < 3; j++)
                glm_vec3_copy(primitive.position[corner], point.position[j]);
            arrput(chosen, point);
        }
    }
    return box_tree_make(chosen);
}

static float cost_to_surface(const Primitive *candidate, const void *query) {
    const Probe *probe = query;
    vec3 weights;
    return candidate->corners == probe->primitive->corners ? primitive_distance(candidate, probe->point, weights)
                                                           : INFINITY;
}

/* How far the worst corner of `a` is from the nearest of `b`. */
static float corner_distance(Primitive a, Primitive b) {
    float worst = 0;
    for (int i = 0; i < a.corners; i++) {
        float least = INFINITY;
        for (int j = 0; j < b.corners; j++)
            least = glm_min(least, glm_vec3_distance(a.position[i], b.position[j]));
        worst = glm_max(worst, least);
    }
    return worst;
}

static float cost_to_twin(const Primitive *candidate, const void *query) {
    const Primitive *own = ((const Probe *)query)->primitive;
    return candidate->corners == own->corners
               ? glm_max(corner_distance(*own, *candidate), corner_distance(*candidate, *own))
               : INFINITY;
}

/* Looks for each part of `shape` on `other`. Gives the first that is not there, and whether there is one. */
static bool find_stray(const BoxTree *shape, const BoxTree *other, Cost *cost, float tolerance, Probe *stray) {
    static const vec3 samples[] = {{1 / 3.0f, 1 / 3.0f, 1 / 3.0f},
                                   {1, 0, 0},
                                   {0, 1, 0},
                                   {0, 0, 1},
                                   {0.5f, 0.5f, 0},
                                   {0, 0.5f, 0.5f},
                                   {0.5f, 0, 0.5f}};
    const size_t sample_count = cost == cost_to_surface ? COUNT_OF(samples) : 1;
    for (ptrdiff_t i = 0; i < arrlen(shape->primitives); i++) {
        for (size_t j = 0; j < sample_count; j++) {
            *stray = probe_at(&shape->primitives[i], samples[j], tolerance);
            if (!box_tree_nearest(other, stray->point, tolerance, cost, stray))
                return true;
        }
    }
    return false;
}

static void describe_stray(Text *text, const Probe *stray, const char *match) {
    static const char *const nouns[] = {NULL, "point", "line", "triangle"};
    const Primitive *primitive = stray->primitive;
    if (strcmp(match, "primitives") != 0) {
        text_add(text, "a %s %s ", strcmp(match, "vertices") == 0 ? "vertex" : nouns[primitive->corners],
                 primitive->corners == POINT ? "at" : "through");
        add_vector(text, stray->point);
        return;
    }
    text_add(text, "the %s", nouns[primitive->corners]);
    for (int i = 0; i < primitive->corners; i++) {
        text_add(text, " ");
        add_vector(text, primitive->position[i]);
    }
}

static float tolerance_of(const cJSON *requirement, const Frame *solution, double usual_share) {
    return (float)json_number(requirement, "tolerance", usual_share * shape_extent(&solution->shape));
}

bool judge_geometry(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    const char *match = json_string(requirement, "match", "surface");
    int corners = TRIANGLE;
    while (corners > 0 && strcmp(plurals[corners], json_string(requirement, "only", "")) != 0)
        corners--;
    const bool as_corners = strcmp(match, "vertices") == 0;
    BoxTree own = tree_of(&answer->shape, corners, as_corners), model = tree_of(&solution->shape, corners, as_corners);
    Cost *cost = strcmp(match, "surface") == 0 ? cost_to_surface : cost_to_twin;
    const float tolerance = tolerance_of(requirement, solution, 0.001);

    bool met = false;
    Probe stray;
    if (find_stray(&model, &own, cost, tolerance, &stray)) {
        describe_stray(&reason->expected, &stray, match);
        text_add(&reason->found, "none there, within %.2g", (double)tolerance);
    } else if (find_stray(&own, &model, cost, tolerance, &stray)) {
        text_add(&reason->expected, "nothing more than the solution draws");
        describe_stray(&reason->found, &stray, match);
    } else if (strcmp(match, "primitives") == 0 && arrlen(own.primitives) != arrlen(model.primitives)) {
        text_add(&reason->expected, "%d %s", (int)arrlen(model.primitives), plurals[corners]);
        text_add(&reason->found, "%d", (int)arrlen(own.primitives));
    } else {
        met = true;
    }
    box_tree_free(&own);
    box_tree_free(&model);
    return met;
}

static bool face_alike(const Primitive *a, const Primitive *b) {
    vec3 first, second;
    primitive_cross(a, first);
    primitive_cross(b, second);
    return glm_vec3_dot(first, second) > 0;
}

/* Where two triangles lie back to back, the one that faces our way is the counterpart. */
static float cost_to_counterpart(const Primitive *candidate, const void *query) {
    const Probe *probe = query;
    return cost_to_surface(candidate, query) + (face_alike(candidate, probe->primitive) ? 0 : probe->tolerance / 100);
}

/* Judges one triangle against the solution's surface. Adds to `example` if it is wrong, unless that is NULL. */
typedef bool TriangleTest(const Primitive *triangle, const BoxTree *model, const cJSON *requirement, float tolerance,
                          Text *example);

static const Primitive *counterpart(const BoxTree *model, const Probe *probe, Text *example) {
    const Primitive *found = box_tree_nearest(model, probe->point, probe->tolerance, cost_to_counterpart, probe);
    if (!found && example) {
        add_vector(example, probe->point);
        text_add(example, ", where the solution has no surface");
    }
    return found;
}

static bool winds_alike(const Primitive *triangle, const BoxTree *model, const cJSON *requirement, float tolerance,
                        Text *example) {
    (void)requirement;
    const Probe probe = probe_at(triangle, centre, tolerance);
    const Primitive *other = counterpart(model, &probe, example);
    const bool alike = other && face_alike(triangle, other);
    if (other && !alike && example) {
        add_vector(example, probe.point);
        text_add(example, ", which has the opposite winding order");
    }
    return alike;
}

/* A corner, to be looked for among the solution's with a normal like its own, or with one unlike it. */
typedef struct Corner {
    vec3 position, normal;
    float least_cosine;
    bool alike;
} Corner;

static float cost_to_corner(const Primitive *candidate, const void *query) {
    Corner corner = *(const Corner *)query;
    Primitive other = *candidate;
    float least = INFINITY;
    for (int i = 0; i < 3; i++) {
        glm_vec3_normalize(other.normal[i]);
        if ((glm_vec3_dot(other.normal[i], corner.normal) >= corner.least_cosine) == corner.alike)
            least = glm_min(least, glm_vec3_distance(other.position[i], corner.position));
    }
    return least;
}

/* Whether the solution has the same three vertices, smooth and with the same normals. Then the triangle is right, even
 * if it cuts a curved quad along the other diagonal and so blends them differently. Vertices are the same if they are
 * within this share of an edge. */
static bool corners_alike(Primitive triangle, const BoxTree *model, float least_cosine, float share) {
    for (int i = 0; i < 3; i++) {
        Corner corner = {.least_cosine = least_cosine, .alike = true};
        glm_vec3_copy(triangle.position[i], corner.position);
        glm_vec3_normalize_to(triangle.normal[i], corner.normal);
        const float reach = share * glm_vec3_distance(triangle.position[i], triangle.position[(i + 1) % 3]);
        if (!box_tree_nearest(model, corner.position, reach, cost_to_corner, &corner))
            return false;
        corner.alike = false;
        if (box_tree_nearest(model, corner.position, reach, cost_to_corner, &corner))
            return false;
    }
    return true;
}

static bool normals_alike(const Primitive *triangle, const BoxTree *model, const cJSON *requirement, float tolerance,
                          Text *example) {
    /* Near the corners but not at them, where the faces of a crease would be equally near. */
    static const vec3 samples[] = {{0.7f, 0.15f, 0.15f}, {0.15f, 0.7f, 0.15f}, {0.15f, 0.15f, 0.7f}};
    const float least_cosine = cosf(glm_rad((float)json_number(requirement, "degrees", 5)));
    /* Beside a sharp ridge, the wider reach takes in a vertex of the other side. */
    if (corners_alike(*triangle, model, least_cosine, 1e-2f) || corners_alike(*triangle, model, least_cosine, 1e-4f))
        return true;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const Probe probe = probe_at(triangle, samples[i], tolerance);
        const Primitive *other = counterpart(model, &probe, example);
        if (!other)
            return false;
        vec3 weights, own, wanted;
        primitive_distance(other, probe.point, weights);
        primitive_blend(other->normal, weights, wanted);
        primitive_blend(triangle->normal, samples[i], own);
        glm_vec3_normalize(own);
        glm_vec3_normalize(wanted);
        if (glm_vec3_dot(own, wanted) >= least_cosine)
            continue;
        if (example) {
            add_vector(example, probe.point);
            text_add(example, ", with the normal ");
            add_vector(example, own);
            text_add(example, " instead of ");
            add_vector(example, wanted);
        }
        return false;
    }
    return true;
}

static bool judge_triangles(const cJSON *requirement, const Frame *answer, const Frame *solution, TriangleTest *test,
                            const char *expected, Reason *reason) {
    BoxTree own = tree_of(&answer->shape, TRIANGLE, false), model = tree_of(&solution->shape, TRIANGLE, false);
    const float tolerance = tolerance_of(requirement, solution, 0.05);
    const int count = (int)arrlen(own.primitives);
    int wrong = 0;
    Text example = {0};
    for (int i = 0; i < count; i++)
        wrong += !test(&own.primitives[i], &model, requirement, tolerance, wrong ? NULL : &example);
    if (wrong)
        text_add(&reason->found, "%d of %d triangles differ, such as the one at %s", wrong, count, example.data);
    else if (!count)
        text_add(&reason->found, "no triangles");
    if (wrong || !count)
        text_add(&reason->expected, "%s", expected);
    text_free(&example);
    box_tree_free(&own);
    box_tree_free(&model);
    return count && !wrong;
}

bool judge_winding(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    return judge_triangles(requirement, answer, solution, winds_alike,
                           "triangles with the same winding order as the solution's", reason);
}

bool judge_normals(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason) {
    char expected[80];
    snprintf(expected, sizeof expected, "normals within %g degrees of the solution's",
             json_number(requirement, "degrees", 5));
    return judge_triangles(requirement, answer, solution, normals_alike, expected, reason);
}
