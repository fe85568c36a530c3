/* Buffers whose bytes change without glBufferData or glBufferSubData on their own target.
 *
 * Most steps draw the last stripe from a long vertex array, write the numbers of the first stripe over those of the
 * last, and draw from a vertex array that has only the first stripe. With the old numbers, that would be an overrun. */
#include "steps.h"

static const GLuint last_indices[] = {12, 13, 14, 15}, first_indices[] = {0, 1, 2, 3};
enum { BYTES = sizeof first_indices };

static GLuint long_array, short_array, buffer, drawing, writing, source;
static GLuint *mapped;

static void two_arrays(void) {
    drawing = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    long_array = all_stripes();
    buffer = new_buffer(GL_ELEMENT_ARRAY_BUFFER, NULL, BYTES);
    short_array = first_stripes(1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
}

static void draw_old_indices(void) {
    glUseProgram(drawing);
    glBindVertexArray(long_array);
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, BYTES, last_indices);
    glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_INT, NULL);
}

static void draw_new_indices(void) {
    glUseProgram(drawing);
    glBindVertexArray(short_array);
    glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_INT, NULL);
    expect_picture("R..R");
}

/* 6.2: a buffer may be filled through any target. */
static void write_through_other_target(void) {
    draw_old_indices();
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferSubData(GL_TEXTURE_BUFFER, 0, BYTES, first_indices);
    draw_new_indices();
}

/* 6.3: or through a mapping. */
static void write_through_mapping(void) {
    draw_old_indices();
    memcpy(glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_WRITE_ONLY), first_indices, BYTES);
    expect(glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER), GL_TRUE);
    draw_new_indices();
}

static void write_through_named_mapping(void) {
    draw_old_indices();
    memcpy(glMapNamedBufferRange(buffer, 0, BYTES, GL_MAP_WRITE_BIT), first_indices, BYTES);
    expect(glUnmapNamedBuffer(buffer), GL_TRUE);
    draw_new_indices();
}

/* 6.3: a persistent mapping stays while the buffer is drawn from, and a write to it is no OpenGL call at all. */
static GLuint *map_for_good(GLenum target, GLsizeiptr size) {
    const GLbitfield flags = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    glBufferStorage(target, size, NULL, flags);
    return glMapBufferRange(target, 0, size, flags);
}

static void map_indices(void) {
    two_arrays();
    mapped = map_for_good(GL_ELEMENT_ARRAY_BUFFER, BYTES);
}

static void write_through_persistent_mapping(void) {
    memcpy(mapped, last_indices, BYTES);
    glBindVertexArray(long_array);
    glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_INT, NULL);
    glFinish();
    memcpy(mapped, first_indices, BYTES);
    draw_new_indices();

    GLint still_mapped = GL_FALSE;
    glGetBufferParameteriv(GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_MAPPED, &still_mapped);
    expect(still_mapped, GL_TRUE);
}

/* 6.6: one buffer is copied into another. */
static void source_buffer(void) {
    two_arrays();
    source = new_buffer(GL_COPY_READ_BUFFER, first_indices, BYTES);
}

static void write_by_copy(void) {
    draw_old_indices();
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ELEMENT_ARRAY_BUFFER, 0, 0, BYTES);
    draw_new_indices();
}

static void write_by_named_copy(void) {
    draw_old_indices();
    glCopyNamedBufferSubData(source, buffer, 0, 0, BYTES);
    draw_new_indices();
}

/* 6.2.1: a clear fills a range with one value. Here each range is one index. */
static void write_by_clear(void) {
    draw_old_indices();
    for (GLuint i = 0; i < 4; i++)
        glClearBufferSubData(GL_ELEMENT_ARRAY_BUFFER, GL_R32UI, i * sizeof i, sizeof i, GL_RED_INTEGER, GL_UNSIGNED_INT,
                             &i);
    draw_new_indices();
}

static void write_by_named_clear(void) {
    draw_old_indices();
    for (GLuint i = 0; i < 4; i++)
        glClearNamedBufferSubData(buffer, GL_R32UI, i * sizeof i, sizeof i, GL_RED_INTEGER, GL_UNSIGNED_INT, &i);
    draw_new_indices();
}

/* 18.2 and 8.11: with a pack buffer bound, pixels are read into it. */
static void source_pixels(void) {
    two_arrays();
    source = new_framebuffer(GL_R32UI);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, 4, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, first_indices);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void write_by_reading_pixels(void) {
    draw_old_indices();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glReadPixels(0, 0, 4, 1, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    draw_new_indices();
}

static void write_by_reading_texture(void) {
    draw_old_indices();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    draw_new_indices();
}

/* 13.2: transform feedback writes a shader's outputs into a buffer. */
static void catch_four_points(void) {
    const GLuint no_attributes = new_vertex_array(); /* a buffer must not be read and written by the same draw */
    glUseProgram(writing);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 4);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    glDeleteVertexArrays(1, &no_attributes);
}

static void feedback_of_indices(void) {
    two_arrays();
    writing = use_feedback_shaders("flat out int index; void main() { index = gl_VertexID; }", NULL, "index");
}

static void write_by_feedback(void) {
    draw_old_indices();
    catch_four_points();
    draw_new_indices();
}

/* 7.8 and 8.26: a shader writes to a storage block, or to an image that is a view of a buffer. Either is bound once. */
static void compute_into_block(void) {
    two_arrays();
    writing = use_compute_shader("layout(local_size_x = 4) in; layout(std430, binding = 0) buffer B { uint words[]; };"
                                 "void main() { words[gl_LocalInvocationIndex] = gl_LocalInvocationIndex; }");
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
}

static void compute_into_image(void) {
    two_arrays();
    writing = use_compute_shader("layout(local_size_x = 4) in; layout(r32ui, binding = 0) uniform uimageBuffer words;"
                                 "void main() { uint i = gl_LocalInvocationIndex;"
                                 "              imageStore(words, int(i), uvec4(i)); }");
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_BUFFER, texture);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_R32UI, buffer);
    glBindImageTexture(0, texture, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_R32UI);
}

static void compute(void) {
    glUseProgram(writing);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glUseProgram(drawing);
}

static void write_by_compute_shader(void) {
    draw_old_indices();
    compute();
    draw_new_indices();
}

/* 4.2: with a query buffer bound, a query's result is written into it. These queries count 0, 1, 2 and 3 points. */
static GLuint queries[4];

static void count_to_three(void) {
    two_arrays();
    glGenQueries(COUNT(queries), queries);
    glEnable(GL_RASTERIZER_DISCARD);
    for (int i = 0; i < COUNT(queries); i++) {
        glBeginQuery(GL_PRIMITIVES_GENERATED, queries[i]);
        glDrawArrays(GL_POINTS, 0, i);
        glEndQuery(GL_PRIMITIVES_GENERATED);
    }
    glDisable(GL_RASTERIZER_DISCARD);
}

static void write_by_queries(void) {
    draw_old_indices();
    for (int i = 0; i < COUNT(queries); i++)
        glGetQueryBufferObjectuiv(queries[i], buffer, GL_QUERY_RESULT, i * (GLintptr)sizeof(GLuint));
    draw_new_indices();
}

/* 10.4: an indirect draw reads its count and its first vertex from a buffer, however they came there. */
static const GLuint last_command[] = {4, 1, 12, 0}, first_command[] = {4, 1, 0, 0};

static void draw_old_command(void) {
    glUseProgram(drawing);
    glBindVertexArray(long_array);
    glDrawArraysIndirect(GL_TRIANGLE_STRIP, NULL);
    glFinish();
}

static void draw_new_command(void) {
    glUseProgram(drawing);
    glBindVertexArray(short_array);
    glDrawArraysIndirect(GL_TRIANGLE_STRIP, NULL);
    expect_picture("R..R");
}

static void compute_into_command(void) {
    two_arrays();
    writing = use_compute_shader("layout(local_size_x = 1) in; layout(std430, binding = 0) buffer B { uvec4 command; };"
                                 "void main() { command = uvec4(4, 1, 0, 0); }");
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, new_buffer(GL_DRAW_INDIRECT_BUFFER, NULL, BYTES));
}

static void write_command_by_compute_shader(void) {
    glBufferSubData(GL_DRAW_INDIRECT_BUFFER, 0, BYTES, last_command);
    draw_old_command();
    compute();
    draw_new_command();
}

static void map_command(void) {
    two_arrays();
    new_buffer(GL_DRAW_INDIRECT_BUFFER, NULL, BYTES);
    mapped = map_for_good(GL_DRAW_INDIRECT_BUFFER, BYTES);
}

static void write_command_through_mapping(void) {
    memcpy(mapped, last_command, BYTES);
    draw_old_command();
    memcpy(mapped, first_command, BYTES);
    draw_new_command();
}

/* 6.2: a vertex buffer that was reserved with NULL is not empty once a shader or a mapping has written it. */
#define CORNER_OF_FIRST_STRIPE "vec2 corner(int i) { return vec2(-1 + 0.5 * (i % 2), -1 + 2 * (i / 2)); }"

static void reserve_vertices(void) {
    drawing = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    short_array = new_vertex_array();
    buffer = new_buffer(GL_ARRAY_BUFFER, NULL, STRIPE_BYTES);
    enable_attribute(POSITION, 2, 0, 0);
}

static void draw_first_stripe(void) {
    glUseProgram(drawing);
    glBindVertexArray(short_array);
    DRAW_STRIPE(0);
    expect_picture("R...");
}

static void compute_vertices(void) {
    reserve_vertices();
    writing = use_compute_shader(CORNER_OF_FIRST_STRIPE
                                 "layout(local_size_x = 4) in; layout(std430, binding = 0) buffer B { vec2 at[]; };"
                                 "void main() { int i = int(gl_LocalInvocationIndex); at[i] = corner(i); }");
    glBindBuffersBase(GL_SHADER_STORAGE_BUFFER, 0, 1, &buffer);
    compute();
}

static void catch_vertices(void) {
    reserve_vertices();
    writing = use_feedback_shaders(CORNER_OF_FIRST_STRIPE "out vec2 at; void main() { at = corner(gl_VertexID); }",
                                   NULL, "at");
    catch_four_points();
}

static void map_vertices(void) {
    reserve_vertices();
    memcpy(map_for_good(GL_ARRAY_BUFFER, STRIPE_BYTES), stripe_corners, STRIPE_BYTES);
}

const Step gpu_write_steps[] = {
    {"indices_through_other_target", 33, two_arrays, write_through_other_target},
    {"indices_through_mapping", 33, two_arrays, write_through_mapping},
    {"indices_through_named_mapping", 45, two_arrays, write_through_named_mapping},
    {"indices_through_persistent_mapping", 44, map_indices, write_through_persistent_mapping},
    {"indices_by_copy", 33, source_buffer, write_by_copy},
    {"indices_by_named_copy", 45, source_buffer, write_by_named_copy},
    {"indices_by_clear", 43, two_arrays, write_by_clear},
    {"indices_by_named_clear", 45, two_arrays, write_by_named_clear},
    {"indices_by_reading_pixels", 33, source_pixels, write_by_reading_pixels},
    {"indices_by_reading_texture", 33, source_pixels, write_by_reading_texture},
    {"indices_by_feedback", 33, feedback_of_indices, write_by_feedback},
    {"indices_by_storage_block", 43, compute_into_block, write_by_compute_shader},
    {"indices_by_image", 43, compute_into_image, write_by_compute_shader},
    {"indices_by_queries", 45, count_to_three, write_by_queries},
    {"command_by_compute_shader", 43, compute_into_command, write_command_by_compute_shader},
    {"command_through_mapping", 44, map_command, write_command_through_mapping},
    {"vertices_by_compute_shader", 44, compute_vertices, draw_first_stripe},
    {"vertices_by_feedback", 33, catch_vertices, draw_first_stripe},
    {"vertices_through_mapping", 44, map_vertices, draw_first_stripe},
    {0},
};
