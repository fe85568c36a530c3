/* 7.3: a program may have several shader objects of one stage. One has main, and the linker joins them. Whatever the
 * doctor looks for in a stage's text may be in any of them. */
#include "steps.h"

#define PLACE "vec4 place(vec2 p) { return vec4(p, 0, 1); }"
#define CALLS_PLACE \
    "layout(location = 0) in vec2 a_position; vec4 place(vec2 p); void main() { gl_Position = place(a_position); }"
#define CALLS_WORK "void work(); void main() { work(); }"

static void draw(void) {
    DRAW_STRIPE(1);
    expect_picture(".R..");
}

static GLuint begin_program(void) {
    all_stripes();
    return glCreateProgram();
}

static void vertex_stage_of(const char *first, const char *second) {
    const GLuint program = begin_program();
    attach(program, GL_VERTEX_SHADER, first);
    attach(program, GL_VERTEX_SHADER, second);
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
}

static void main_comes_last(void) {
    vertex_stage_of(PLACE, CALLS_PLACE);
}

static void main_comes_first(void) {
    vertex_stage_of(CALLS_PLACE, PLACE);
}

/* The object with main names neither the input nor gl_Position. */
static void position_set_by_helper(void) {
    vertex_stage_of(CALLS_WORK, "layout(location = 0) in vec2 p; void work() { gl_Position = vec4(p, 0, 1); }");
}

/* Both objects declare the same input and uniform, so their texts cannot simply be joined. */
static void declared_in_both(void) {
#define SHARED "layout(location = 0) in vec2 p; uniform float u_w = 1;"
    vertex_stage_of(SHARED "void work(); void main() { work(); gl_Position.w = u_w; }",
                    SHARED "void work() { gl_Position = vec4(p, 0, u_w); }");
}

/* The helpers write the output of each stage, and one of them gives a uniform its initial value. */
static void outputs_set_by_helpers(void) {
    const GLuint program = begin_program();
    attach(program, GL_VERTEX_SHADER,
           "layout(location = 0) in vec2 p; void work(); void main() { work(); gl_Position = vec4(p, 0, 1); }");
    attach(program, GL_VERTEX_SHADER, "uniform float u_green = 0; out vec2 v; void work() { v = vec2(1, u_green); }");
    attach(program, GL_FRAGMENT_SHADER, CALLS_WORK);
    attach(program, GL_FRAGMENT_SHADER, "in vec2 v; out vec4 colour; void work() { colour = vec4(v, 0, 1); }");
    link_and_use(program);
}

/* GLSL 4.4: only one object of a geometry stage needs the layout of its input and output. */
static void geometry_stage(void) {
    const GLuint program = begin_program();
    attach(program, GL_VERTEX_SHADER, PLAIN_VERTEX);
    attach(program, GL_GEOMETRY_SHADER, CALLS_WORK);
    attach(program, GL_GEOMETRY_SHADER,
           "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
           "void work() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; EmitVertex(); } }");
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
}

/* GLSL 4.4: the same holds for the tessellation stages. A helper sets the levels. */
static void tessellation_stages(void) {
    const GLuint program = begin_program();
    attach(program, GL_VERTEX_SHADER, PLAIN_VERTEX);
    attach(program, GL_TESS_CONTROL_SHADER,
           "layout(vertices = 4) out; void work();"
           "void main() { gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position; work(); }");
    attach(program, GL_TESS_CONTROL_SHADER,
           "void work() { gl_TessLevelOuter = float[](1, 1, 1, 1); gl_TessLevelInner = float[](1, 1); }");
    attach(program, GL_TESS_EVALUATION_SHADER, CALLS_WORK);
    attach(program, GL_TESS_EVALUATION_SHADER,
           "layout(quads) in;"
           "void work() { gl_Position = gl_in[int(gl_TessCoord.x + 2 * gl_TessCoord.y)].gl_Position; }");
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
    glPatchParameteri(GL_PATCH_VERTICES, 4);
}

static void draw_patch(void) {
    glDrawArrays(GL_PATCHES, 4, 4);
    expect_picture(".R..");
}

/* 7.1: a source may come in pieces with lengths. A piece may end within a word, and needs no zero byte there. */
static void source_in_pieces(void) {
    const char *const pieces[] = {version_line(), "layout(location = 0) in vec2 p; void main() { gl_Pos(not this)",
                                  "ition = vec4(p, 0, 1); }"};
    const GLint lengths[] = {-1, (GLint)(strlen(pieces[1]) - strlen("(not this)")), -1};
    const GLuint program = begin_program(), shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, COUNT(pieces), pieces, lengths);
    glCompileShader(shader);
    glAttachShader(program, shader);
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
}

/* GLSL 3.3 and 6.1.1: an output may be written through a macro, or as an `out` argument. */
static void outputs_under_other_names(void) {
    all_stripes();
    use_shaders("#define JOINED(a, b) a##b\n"
                "layout(location = 0) in vec2 p; void main() { JOINED(gl_, Position) = vec4(p, 0, 1); }",
                "out vec4 colour; void paint(out vec4 it) { it = vec4(1, 0, 0, 1); } void main() { paint(colour); }");
}

const Step shader_object_steps[] = {
    {"main_comes_last", 33, main_comes_last, draw},
    {"main_comes_first", 33, main_comes_first, draw},
    {"position_set_by_helper", 33, position_set_by_helper, draw},
    {"declared_in_both_objects", 33, declared_in_both, draw},
    {"outputs_set_by_helpers", 33, outputs_set_by_helpers, draw},
    {"geometry_stage_in_two_objects", 33, geometry_stage, draw},
    {"tessellation_in_four_objects", 40, tessellation_stages, draw_patch},
    {"source_in_pieces", 33, source_in_pieces, draw},
    {"outputs_under_other_names", 33, outputs_under_other_names, draw},
    {0},
};
