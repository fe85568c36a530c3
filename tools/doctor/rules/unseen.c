/* Why a draw left no mark. The rules follow the pipeline, and those that need the draw's vertices have the GPU emit
 * them again. A finding is told only if the whole picture turns out blank. */
#include "capture/emitted.h"
#include "capture/internal.h"
#include "doctor/rules/rules.h"
#include "record/glsl.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TRACED = 3000000 }; /* vertices */

/* How far a primitive got, from the earliest end to the latest. */
typedef enum Fate { NOT_A_NUMBER, W_ZERO, BEHIND, OUTSIDE, NO_AREA, CULLED, RASTERISED } Fate;

/* A bit for each side of the view volume that a vertex lies beyond. */
static unsigned sides_passed(const float *clip) {
    unsigned sides = 0;
    for (int axis = 0; axis < 3; axis++)
        sides |= (clip[axis] < -clip[3] ? 1u : clip[axis] > clip[3] ? 2u : 0u) << 2 * axis;
    return sides;
}

/* Positive if the corners run counter-clockwise on screen. Taking x, y and w needs no division. */
static double turning(const float *a, const float *b, const float *c) {
    return a[0] * ((double)b[1] * c[3] - (double)b[3] * c[1]) - a[1] * ((double)b[0] * c[3] - (double)b[3] * c[0]) +
           a[3] * ((double)b[0] * c[1] - (double)b[1] * c[0]);
}

typedef struct Culling {
    bool counter_clockwise, clockwise;
} Culling;

static Culling culling_now(void) {
    const GLint faces = glIsEnabled(GL_CULL_FACE) ? gl_integer(GL_CULL_FACE_MODE) : 0;
    const bool front = faces && faces != GL_BACK, back = faces && faces != GL_FRONT;
    return gl_integer(GL_FRONT_FACE) == GL_CCW ? (Culling){front, back} : (Culling){back, front};
}

static Fate fate_of(const float *first, const Capture *capture, Culling culling) {
    unsigned sides = ~0u;
    int zero = 0, behind = 0;
    for (int i = 0; i < capture->corners; i++) {
        const float *clip = first + (size_t)i * capture->stride;
        if (!isfinite(clip[0] + clip[1] + clip[2] + clip[3]))
            return NOT_A_NUMBER;
        zero += clip[3] == 0;
        behind += clip[3] <= 0;
        sides &= sides_passed(clip);
    }
    if (behind == capture->corners)
        return zero == behind ? W_ZERO : BEHIND;
    if (sides || capture->corners == 1)
        return sides ? OUTSIDE : RASTERISED;
    const float *second = first + capture->stride;
    if (capture->corners == 2)
        return first[0] * second[3] == second[0] * first[3] && first[1] * second[3] == second[1] * first[3]
                   ? NO_AREA
                   : RASTERISED;
    const double turn = turning(first, second, second + capture->stride);
    return turn == 0 ? NO_AREA : (turn > 0 ? culling.counter_clockwise : culling.clockwise) ? CULLED : RASTERISED;
}

static void note_extent(Sighting *s, const Capture *capture) {
    for (int axis = 0; axis < 3; axis++) {
        s->low[axis] = INFINITY;
        s->high[axis] = -INFINITY;
        for (size_t i = 0; i < capture->vertex_count; i++) {
            const float *clip = capture->values + i * capture->stride;
            if (clip[3] > 0) {
                s->low[axis] = fminf(s->low[axis], clip[axis] / clip[3]);
                s->high[axis] = fmaxf(s->high[axis], clip[axis] / clip[3]);
            }
        }
    }
}

/* NULL if the draw made fragments, or its vertices cannot be had. */
static const Sighting *trace(const Case *c) {
    Sighting *s = c->sighting;
    Capture capture;
    Error error;
    if (s->samples == 0 && !s->traced && capture_draw(c->draw, MAX_TRACED, &capture, &error)) {
        const Culling culling = culling_now();
        s->known = true;
        s->corners = capture.corners;
        s->primitives = capture.vertex_count / (size_t)capture.corners;
        for (size_t i = 0; i < capture.vertex_count; i += (size_t)capture.corners)
            s->fates[fate_of(capture.values + i * capture.stride, &capture, culling)]++;
        note_extent(s, &capture);
        free(capture.values);
    }
    s->traced = true;
    return s->known ? s : NULL;
}

/* Whether this is as far as any of the draw's primitives got. */
static bool ended(const Case *c, Fate fate) {
    const Sighting *s = trace(c);
    for (int later = (int)fate + 1; s && later <= RASTERISED; later++)
        if (s->fates[later] > 0)
            return false;
    return s && s->fates[fate] > 0;
}

/* Makes the draw again with one test off, writing nothing, to see whether that test is what stops it. */
static bool is_stopped_by(const Case *c, GLenum test) {
    if (!glIsEnabled(test) || !ended(c, RASTERISED))
        return false;
    GLboolean colour[4], depth = GL_TRUE;
    glGetBooleanv(GL_COLOR_WRITEMASK, colour);
    glGetBooleanv(GL_DEPTH_WRITEMASK, &depth);
    const GLint front = gl_integer(GL_STENCIL_WRITEMASK), back = gl_integer(GL_STENCIL_BACK_WRITEMASK);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    glStencilMask(0);
    glDisable(test);

    GLuint query = 0, samples = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    record_issue(c->draw);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    glDeleteQueries(1, &query);

    glEnable(test);
    glStencilMaskSeparate(GL_FRONT, (GLuint)front);
    glStencilMaskSeparate(GL_BACK, (GLuint)back);
    glDepthMask(depth);
    glColorMask(colour[0], colour[1], colour[2], colour[3]);
    return samples > 0;
}

static bool is_off_screen(void) {
    return (GLuint)gl_integer(GL_DRAW_FRAMEBUFFER_BINDING) != record.framebuffer;
}

/* One that made no fragments there has another fault, which a later rule finds. */
static bool drawn_elsewhere(Case *c) {
    if (!is_off_screen() || c->sighting->samples == 0)
        return false;
    found(c, NULL, "the draw went into a framebuffer of your own.");
    return advise(c, "Call glBindFramebuffer(GL_FRAMEBUFFER, 0) before drawing what is to be seen.");
}

static bool rasterizer_discard(Case *c) {
    if (!glIsEnabled(GL_RASTERIZER_DISCARD))
        return false;
    found(c, NULL, "GL_RASTERIZER_DISCARD is enabled, so no primitive becomes fragments.");
    return advise(c, "Disable it after the pass that needs it.");
}

static bool viewport_empty(Case *c) {
    GLint v[4];
    glGetIntegerv(GL_VIEWPORT, v);
    if (c->sighting->samples > 0 || (v[2] > 0 && v[3] > 0 && (int64_t)v[0] + v[2] > 0 && (int64_t)v[1] + v[3] > 0 &&
                                     v[0] < record.picture_width && v[1] < record.picture_height))
        return false;
    found(c, NULL, "the viewport is %dx%d at (%d, %d), and covers none of the %dx%d picture.", v[2], v[3], v[0], v[1],
          record.picture_width, record.picture_height);
    return advise(c, "glViewport takes x, y, width and height, in pixels.");
}

static bool emits_nothing(const Case *c, Stage stage) {
    return c->inputs->stages & 1u << stage && trace(c) && c->sighting->primitives == 0;
}

static bool geometry_emits_nothing(Case *c) {
    if (!emits_nothing(c, STAGE_GEOMETRY))
        return false;
    GLint most = 0;
    glGetProgramiv(c->inputs->program, GL_GEOMETRY_VERTICES_OUT, &most);
    found(c, NULL, "the geometry shader finished no primitive.");
    advise(c, "One takes %s of EmitVertex before EndPrimitive, and max_vertices is %d.",
           amount(c->sighting->corners, "call").text, most);
    if (c->inputs->stages & 1u << STAGE_TESS_EVALUATION)
        advise(c, "Or it never ran: an outer tessellation level of 0 drops a patch.");
    return true;
}

static bool tessellation_levels_zero(Case *c) {
    if (!emits_nothing(c, STAGE_TESS_EVALUATION))
        return false;
    found(c, NULL, "the tessellator dropped every patch, as it does when an outer level is 0, negative or NaN.");
    if (glsl_program_has(c->program, "gl_TessLevelOuter", "[gl_InvocationID]") &&
        strstr((const char *)glGetString(GL_RENDERER), "llvmpipe"))
        advise(c, "Your shader may well be right: Mesa 22's software renderer loses a level that is set at "
                  "gl_InvocationID. Set them at constant indices.");
    return advise(c, "Set all the outer levels (3 for triangles, 4 for quads, 2 for isolines) to 1 or more, %s.",
                  c->inputs->stages & 1u << STAGE_TESS_CONTROL ? "in the control shader" : "with glPatchParameterfv");
}

static bool position_nan(Case *c) {
    if (!ended(c, NOT_A_NUMBER))
        return false;
    found(c, NULL, "in every primitive, gl_Position is NaN or infinite.");
    return advise(c, "Look for a division by 0, normalize of a zero vector, or pow or sqrt of a negative number.");
}

static bool w_zero(Case *c) {
    if (!ended(c, W_ZERO))
        return false;
    found(c, NULL, "gl_Position.w is 0, and x, y and z are divided by it.");
    return advise(c, "A position is vec4(p, 1.0). With 0.0 it is a direction.");
}

static bool behind_eye(Case *c) {
    if (!ended(c, BEHIND))
        return false;
    found(c, NULL, "everything is behind the eye: gl_Position.w is negative.");
    return advise(c, "The eye looks along -z in its own space. Check the view's sign, and that the product is "
                     "projection * view * model * position.");
}

static bool outside_view(Case *c) {
    if (!ended(c, OUTSIDE))
        return false;
    const Sighting *s = c->sighting;
    found(c, NULL, "everything is outside the view: x is %.3g to %.3g, y is %.3g to %.3g and z is %.3g to %.3g.",
          (double)s->low[0], (double)s->high[0], (double)s->low[1], (double)s->high[1], (double)s->low[2],
          (double)s->high[2]);
    return advise(c, "After the division by w, only -1 to 1 shows. %s",
                  s->low[2] > 1     ? "This is beyond the far plane."
                  : s->high[2] < -1 ? "This is nearer than the near plane."
                                    : "Those are not pixels: scale the positions, or move the camera.");
}

static bool no_area(Case *c) {
    if (!ended(c, NO_AREA))
        return false;
    const Sighting *s = c->sighting;
    if (s->low[0] == s->high[0] && s->low[1] == s->high[1]) {
        found(c, NULL, "every vertex lands on the same point, (%.3g, %.3g).", (double)s->low[0], (double)s->low[1]);
        return advise(c,
                      "Look for a scale of 0, a division of integers, or an array that was sent before it was filled.");
    }
    found(c, NULL, "every %s.", s->corners == 3 ? "triangle has its corners in a line" : "line ends where it begins");
    return advise(c, "Look for a repeated vertex or index, or a flat shape that is seen edge on.");
}

static bool all_culled(Case *c) {
    if (!ended(c, CULLED))
        return false;
    if (gl_integer(GL_CULL_FACE_MODE) == GL_FRONT_AND_BACK)
        return found(c, NULL, "glCullFace(GL_FRONT_AND_BACK) drops every triangle.") && advise(c, "Cull GL_BACK.");
    found(c, NULL, "every triangle in view (%zu) runs %s on screen, and GL_CULL_FACE drops those.",
          c->sighting->fates[CULLED], culling_now().clockwise ? "clockwise" : "counter-clockwise");
    return advise(c, "Swap two corners of each triangle, or check glFrontFace and glCullFace.");
}

static bool scissored(Case *c) {
    if (!is_stopped_by(c, GL_SCISSOR_TEST))
        return false;
    GLint box[4];
    glGetIntegerv(GL_SCISSOR_BOX, box);
    found(c, NULL, "every fragment is outside the scissor box, %dx%d at (%d, %d).", box[2], box[3], box[0], box[1]);
    return advise(c, "Widen it with glScissor, or disable GL_SCISSOR_TEST.");
}

static bool stencil_test_fails(Case *c) {
    return is_stopped_by(c, GL_STENCIL_TEST) && found(c, NULL, "every fragment fails the stencil test.") &&
           advise(c, "Each frame starts with 0 in the stencil buffer. Check glStencilFunc.");
}

static bool depth_test_fails(Case *c) {
    static const char *const functions[] = {"NEVER",   "LESS",     "EQUAL",  "LEQUAL",
                                            "GREATER", "NOTEQUAL", "GEQUAL", "ALWAYS"};
    if (!is_stopped_by(c, GL_DEPTH_TEST))
        return false;
    if (c->sighting->low[2] >= 1 - 1e-6f)
        return found(c, NULL, "every fragment fails the depth test: all of the shape is on the far plane.") &&
               advise(c, "A perspective with a near plane of 0 puts everything there. Try 0.1. For a sky that is meant "
                         "to be there, use GL_LEQUAL.");
    if (is_off_screen())
        return found(c, NULL, "every fragment fails the depth test, in a framebuffer of your own.") &&
               advise(c, "Clear its depth in every frame, with GL_DEPTH_BUFFER_BIT, and check glDepthFunc.");
    GLfloat cleared = 1;
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, &cleared);
    found(c, NULL, "every fragment fails the depth test: depths of %.3g to %.3g are tested with GL_%s against %g.",
          (double)(c->sighting->low[2] + 1) / 2, (double)(c->sighting->high[2] + 1) / 2,
          functions[(gl_integer(GL_DEPTH_FUNC) - GL_NEVER) & 7], (double)cleared);
    return advise(c, "The usual pair is glDepthFunc(GL_LESS) and glClearDepth(1), with depths below 1.");
}

static bool fragments_discarded(Case *c) {
    return ended(c, RASTERISED) && glsl_after(c->program->code[STAGE_FRAGMENT], "discard") &&
           found(c, NULL, "the primitives are in view, but no fragment gets past the fragment shader.") &&
           advise(c, "Check the condition of its discard.");
}

static bool too_small(Case *c) {
    const Sighting *s = c->sighting;
    if (!ended(c, RASTERISED) || s->corners == 1 || fminf(s->high[0] - s->low[0], s->high[1] - s->low[1]) > 0.01f)
        return false;
    found(c, NULL, "the shape is only %.2g wide and %.2g high, where the picture is 2, and falls between the pixels.",
          (double)(s->high[0] - s->low[0]), (double)(s->high[1] - s->low[1]));
    return advise(c, "Scale it up, or bring the camera nearer.");
}

static bool colour_masked(Case *c) {
    GLboolean mask[4];
    glGetBooleanv(GL_COLOR_WRITEMASK, mask);
    return c->sighting->samples > 0 && !mask[0] && !mask[1] && !mask[2] &&
           found(c, NULL, "glColorMask keeps the draw from writing any colour.") &&
           advise(c, "Set it back to GL_TRUE after the pass that needs it off.");
}

static bool background_colour(Case *c) {
    if (c->sighting->samples <= 0)
        return false;
    found(c, NULL, "the draw made fragments, but the picture is all of the background's colour.");
    if (glIsEnabled(GL_BLEND))
        return advise(c, "Blending is on: check that alpha is not 0, then the colour itself and glBlendFunc.");
    return advise(c, "Give the fragment shader another colour, and check that no glClear comes after the draw.");
}

const Rule unseen_rules[] = {
    {"drawn_elsewhere", drawn_elsewhere, MAY_BE_A_PASS, NULL},
    {"rasterizer_discard", rasterizer_discard, MAY_BE_A_PASS, NULL},
    {"viewport_empty", viewport_empty, 0, NULL},
    {"geometry_emits_nothing", geometry_emits_nothing, ON_REQUEST, NULL},
    {"tessellation_levels_zero", tessellation_levels_zero, ON_REQUEST, NULL},
    {"position_nan", position_nan, 0, NULL},
    {"w_zero", w_zero, 0, NULL},
    {"behind_eye", behind_eye, 0, NULL},
    {"outside_view", outside_view, 0, NULL},
    {"no_area", no_area, ON_REQUEST, NULL},
    {"all_culled", all_culled, 0, NULL},
    {"scissored", scissored, 0, NULL},
    {"stencil_test_fails", stencil_test_fails, 0, NULL},
    {"depth_test_fails", depth_test_fails, 0, NULL},
    {"fragments_discarded", fragments_discarded, ON_REQUEST, NULL},
    {"too_small", too_small, ON_REQUEST, NULL},
    {"colour_masked", colour_masked, MAY_BE_A_PASS, NULL},
    {"background_colour", background_colour, 0, NULL},
    {0},
};
