/* The ways in which a value reaches a vertex shader. To see vertices, the tools build a twin of the step's program,
 * which must get the same values. Each step draws stripe 0 and moves it onto stripe 2, by adding 1 to x. */
#include "steps.h"

#define MOVED_BY(x) \
    "layout(location = 0) in vec2 a_position; void main() { gl_Position = vec4(a_position + vec2(" x ", 0), 0, 1); }"

static GLuint program;

static void use_vertex_shader(const char *text) {
    first_stripes(1);
    program = use_shaders(text, PLAIN_FRAGMENT);
}

static GLint uniform(const char *name) {
    return glGetUniformLocation(program, name);
}

static void draw(void) {
    DRAW_STRIPE(0);
    expect_picture("..R.");
}

/* 7.6: uniforms of many types, within arrays and structures. */
static void nested_uniforms(void) {
    static const GLfloat matrix[3][2] = {{0, 0}, {0, 0}, {0, 0.25f}};
    use_vertex_shader("struct Part { uvec2 eighths; mat3x2 matrix; }; uniform Part u_parts[2];"
                      "uniform bvec2 u_use = bvec2(false); uniform int u_eighths[3] = int[](7, 7, 7);" //
                      MOVED_BY("u_use.y ? (u_parts[1].eighths.y + u_eighths[2]) / 8.0 + u_parts[0].matrix[2].y : 0"));
    glUniform2i(uniform("u_use"), GL_FALSE, GL_TRUE);
    glUniform2ui(uniform("u_parts[1].eighths"), 9, 4);
    glUniform1i(uniform("u_eighths[2]"), 2);
    glUniformMatrix3x2fv(uniform("u_parts[0].matrix"), 1, GL_FALSE, matrix[0]);
}

/* 7.6 and 10.3: doubles. As floats, the two large numbers would be equal. */
static void doubles(void) {
    GLdouble corners[4][2];
    for (int i = 0; i < 4; i++) {
        corners[i][0] = stripe_corners[0][i][0];
        corners[i][1] = stripe_corners[0][i][1];
    }
    new_vertex_array();
    new_buffer(GL_ARRAY_BUFFER, corners, sizeof corners);
    glVertexAttribLPointer(POSITION, 2, GL_DOUBLE, 0, NULL);
    glEnableVertexAttribArray(POSITION);
    program = use_shaders("layout(location = 0) in dvec2 p; uniform dvec2 u_large; uniform dmat2 u_matrix;"
                          "void main() { gl_Position = vec4(u_matrix * p + dvec2(u_large.x - u_large.y, 0), 0, 1); }",
                          PLAIN_FRAGMENT);
    glUniform2d(uniform("u_large"), 1e10 + 1, 1e10);
    glUniformMatrix2dv(uniform("u_matrix"), 1, GL_FALSE, (const GLdouble[]){1, 0, 0, 1});
}

/* 7.6.3 and 7.8: a block's binding point can be changed after the link. The first one has a buffer of zeros. */
enum { OTHER_BINDING = 3 };

static void bind_zero_and_one(GLenum target) {
    glBindBufferBase(target, 0, new_buffer(target, (const GLfloat[4]){0}, VEC4_BYTES));
    glBindBufferBase(target, OTHER_BINDING, new_buffer(target, (const GLfloat[4]){1}, VEC4_BYTES));
}

static void uniform_block_binding(void) {
    use_vertex_shader("layout(std140) uniform Move { float x; } u_moves[2];" MOVED_BY("u_moves[1].x + u_moves[0].x"));
    bind_zero_and_one(GL_UNIFORM_BUFFER);
    glUniformBlockBinding(program, glGetUniformBlockIndex(program, "Move[1]"), OTHER_BINDING);
}

static void storage_block_binding(void) {
    use_vertex_shader("layout(std430, binding = 0) readonly buffer Move { float x; };" MOVED_BY("x"));
    bind_zero_and_one(GL_SHADER_STORAGE_BUFFER);
    glShaderStorageBlockBinding(program, 0, OTHER_BINDING);
}

/* 7.8: this shader stores what it has read. A second run must neither be kept, nor see what the first one stored. */
static GLuint moves;

static void storage_block_updated(void) {
    use_vertex_shader("layout(std430, binding = 0) buffer Moves { float x[4]; };"
                      "float take() { float move = x[gl_VertexID]; x[gl_VertexID] = move + 1; return move; }" //
                      MOVED_BY("take()"));
    moves = new_buffer(GL_SHADER_STORAGE_BUFFER, NULL, VEC4_BYTES);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, moves);
}

static void draw_with_updated_block(void) {
    GLfloat stored = NAN;
    glBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, VEC4_BYTES, (const GLfloat[]){1, 1, 1, 1});
    draw();
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof stored, &stored);
    expect(stored, 2);
}

/* 8.26: the same with an image. */
static void image_updated(void) {
    use_vertex_shader("layout(r32ui, binding = 0) uniform uimage2D u_moves;" //
                      MOVED_BY("imageAtomicAdd(u_moves, ivec2(gl_VertexID, 0), 1u)"));
    moves = new_texture(GL_R32UI);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, 4, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    glBindImageTexture(0, moves, 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
}

static void draw_with_updated_image(void) {
    GLuint texels[4] = {1, 1, 1, 1};
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, texels);
    draw();
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, texels);
    expect(texels[0], 2);
}

/* 7.10: a sampler's value is the number of a texture unit. */
static void texture_on_other_unit(void) {
    use_vertex_shader("uniform sampler2D u_move;" MOVED_BY("texelFetch(u_move, ivec2(0), 0).r"));
    glActiveTexture(GL_TEXTURE3);
    new_texture(GL_R8);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_FLOAT, &(GLfloat){1});
    glUniform1i(uniform("u_move"), 3);
}

/* 7.9: a subroutine, chosen once. The right one is neither the first nor the last. */
static void vertex_subroutine(void) {
    use_vertex_shader("subroutine float Move(); subroutine uniform Move u_move;"
                      "subroutine(Move) float none() { return 0.0; }"
                      "subroutine(Move) float two_stripes() { return 1.0; }"
                      "subroutine(Move) float one_stripe() { return 0.5; }" MOVED_BY("u_move()"));
    const GLuint chosen = glGetSubroutineIndex(program, GL_VERTEX_SHADER, "two_stripes");
    glUniformSubroutinesuiv(GL_VERTEX_SHADER, 1, &chosen);
}

/* 11.1.1: locations that are bound by calls are not in the shader's text. */
static void bound_locations(void) {
    enum { MOVE = 5 };
    first_stripes(1);
    program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER,
           "in float a_move; in vec2 a_corner; void main() { gl_Position = vec4(a_corner + vec2(a_move, 0), 0, 1); }");
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    glBindAttribLocation(program, POSITION, "a_corner");
    glBindAttribLocation(program, MOVE, "a_move");
    link_and_use(program);
    glVertexAttrib1f(MOVE, 1);
}

/* 11.1.2.1: with xfb_offset in its text, a program ignores glTransformFeedbackVaryings. */
static void feedback_layout_in_text(void) {
    use_vertex_shader("layout(xfb_buffer = 0, xfb_offset = 0) out vec4 v_other;"
                      "float one() { v_other = vec4(9); return 1.0; }" MOVED_BY("one()"));
}

const Step shader_input_steps[] = {
    {"nested_uniforms", 40, nested_uniforms, draw},
    {"doubles", 41, doubles, draw},
    {"uniform_block_binding", 33, uniform_block_binding, draw},
    {"storage_block_binding", 43, storage_block_binding, draw},
    {"storage_block_updated", 43, storage_block_updated, draw_with_updated_block},
    {"image_updated", 42, image_updated, draw_with_updated_image},
    {"texture_on_other_unit", 33, texture_on_other_unit, draw},
    {"vertex_subroutine", 40, vertex_subroutine, draw},
    {"bound_locations", 33, bound_locations, draw},
    {"feedback_layout_in_text", 44, feedback_layout_in_text, draw},
    {0},
};
