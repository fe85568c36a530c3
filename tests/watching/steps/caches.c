/* Objects that change, or lose their names, after the tools have seen them. Old knowledge of them would hold a valid
 * draw back or give a false finding. The test asks Mesa to reuse deleted names at once, as other drivers do. */
#include "steps.h"

static GLuint vertex_array, program, buffer, shader;

static void draw_last_stripe(void) {
    DRAW_STRIPE(3);
    expect_picture("...R");
}

/* 5.1.3: a deleted buffer lives on in a vertex array that is not bound, while a smaller buffer takes its name. */
static void delete_vertex_buffer(void) {
    plain_scene();
    vertex_array = (GLuint)get(GL_VERTEX_ARRAY_BINDING);
    buffer = (GLuint)get(GL_ARRAY_BUFFER_BINDING);
    glBindVertexArray(0);
    glDeleteBuffers(1, &buffer);
    new_buffer(GL_ARRAY_BUFFER, stripe_corners, VEC2_BYTES);
    glBindVertexArray(vertex_array);
}

/* 5.1.3: so does an index buffer. The indices of the buffer that takes its name would lead past the vertices. */
static void delete_index_buffer(void) {
    static const GLushort indices[] = {12, 13, 14, 15}, other_indices[] = {900, 901, 902, 903};
    plain_scene();
    vertex_array = (GLuint)get(GL_VERTEX_ARRAY_BINDING);
    buffer = new_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
    glBindVertexArray(0);
    glDeleteBuffers(1, &buffer);
    new_buffer(GL_COPY_WRITE_BUFFER, other_indices, sizeof other_indices);
    glBindVertexArray(vertex_array);
}

static void draw_last_stripe_by_indices(void) {
    glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_SHORT, NULL);
    expect_picture("...R");
}

/* 5.1.3: the tools must not bind a deleted name again, which would be an error, or bring it back to life. */
static void delete_buffer_for_good(void) {
    plain_scene();
    vertex_array = (GLuint)get(GL_VERTEX_ARRAY_BINDING);
    buffer = (GLuint)get(GL_ARRAY_BUFFER_BINDING);
    glBindVertexArray(0);
    glDeleteBuffers(1, &buffer);
    expect(glIsBuffer(buffer), GL_FALSE);
    glBindVertexArray(vertex_array);
}

/* 10.3.1: deleting the bound vertex array binds 0, and the next one starts empty, even under the same name. */
static void replace_vertex_array(void) {
    GLuint old_array = first_stripes(1), old_buffer = (GLuint)get(GL_ARRAY_BUFFER_BINDING);
    DRAW_STRIPE(0);
    glDeleteVertexArrays(1, &old_array);
    glDeleteBuffers(1, &old_buffer);
    expect(get(GL_VERTEX_ARRAY_BINDING), 0);

    old_array = all_stripes();
    old_buffer = (GLuint)get(GL_ARRAY_BUFFER_BINDING);
    DRAW_STRIPE(3);
    glDeleteVertexArrays(1, &old_array);
    glDeleteBuffers(1, &old_buffer);
    expect_picture("R..R");
}

/* Location 0 has the first stripe alone, and location 1 has all. A program reads one of them. */
#define READS_LOCATION_1 "layout(location = 1) in vec2 a_corner; void main() { gl_Position = vec4(a_corner, 0, 1); }"

static GLuint array_for_location[2];

static void two_locations(void) {
    array_for_location[0] = first_stripes(1);
    array_for_location[1] = new_vertex_array();
    new_buffer(GL_ARRAY_BUFFER, stripe_corners, sizeof stripe_corners);
    enable_attribute(1, 2, 0, 0);
}

/* 7.3: a new program has its own inputs and uniforms, even under the name of a deleted one. */
static void replace_program(void) {
    const GLuint first = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    glBindVertexArray(array_for_location[0]);
    DRAW_STRIPE(0);
    glUseProgram(0);
    glDeleteProgram(first);

    const GLuint second = use_shaders(READS_LOCATION_1, GREEN_FRAGMENT);
    glBindVertexArray(array_for_location[1]);
    DRAW_STRIPE(3);
    glUseProgram(0);
    glDeleteProgram(second);
    expect_picture("R..G");
}

/* 7.3: linking the program in use installs the new code at once, with the locations that were bound before it. */
static void program_without_locations(void) {
    two_locations();
    program = use_shaders("in vec2 a_corner; void main() { gl_Position = vec4(a_corner, 0, 1); }", PLAIN_FRAGMENT);
}

static void relink(void) {
    for (GLuint location = 0; location < 2; location++) {
        glBindAttribLocation(program, location, "a_corner");
        glLinkProgram(program);
        glBindAttribLocation(program, 5, "a_corner"); /* has no effect without a link */
        glBindVertexArray(array_for_location[location]);
        DRAW_STRIPE(3 * (GLint)location);
    }
    expect_picture("R..R");
}

/* 7.1: new source does nothing until it is compiled, so the link takes the old code. */
static void change_source_before_link(void) {
    all_stripes();
    program = glCreateProgram();
    shader = attach(program, GL_VERTEX_SHADER, PLAIN_VERTEX);
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    set_source(shader, "This is not GLSL.");
    link_and_use(program);
}

/* 7.3: compiling an attached shader again does nothing until the next link. */
static void compile_after_link(void) {
    change_source_before_link();
    set_source(shader, "void main() {}");
    glCompileShader(shader);
}

/* 7.3: a linked program needs its shaders no longer, and a new shader may take the name of one. */
static void delete_shaders(void) {
    all_stripes();
    program = glCreateProgram();
    const GLuint shaders[] = {attach(program, GL_VERTEX_SHADER, PLAIN_VERTEX),
                              attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT)};
    link_and_use(program);
    for (int i = 0; i < COUNT(shaders); i++) {
        glDetachShader(program, shaders[i]);
        glDeleteShader(shaders[i]);
        expect(glIsShader(shaders[i]), GL_FALSE);
    }
    attach(program, GL_VERTEX_SHADER, "void main() {}");
}

/* 7.3: a program that is deleted while in use stays until another takes its place. */
static void delete_program_in_use(void) {
    all_stripes();
    program = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    glDeleteProgram(program);
}

static void draw_with_deleted_program(void) {
    GLint deleted = GL_FALSE;
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(3);
    expect_picture("...R");
    expect((GLuint)get(GL_CURRENT_PROGRAM) == program, true);
    glGetProgramiv(program, GL_DELETE_STATUS, &deleted);
    expect(deleted, GL_TRUE);
    if (frame == FRAMES - 1) {
        glUseProgram(0);
        expect(glIsProgram(program), GL_FALSE);
    }
}

/* 7.5: a program from a binary is linked, though it has no shaders and glLinkProgram was never called. */
static void load_binary(void) {
    all_stripes();
    glUseProgram(copy_by_binary(use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT), glCreateProgram()));
}

/* 7.5: a binary replaces all that a program had from an earlier link. */
static void load_binary_over_program(void) {
    two_locations();
    const GLuint source = use_shaders(READS_LOCATION_1, PLAIN_FRAGMENT);
    glUseProgram(copy_by_binary(source, use_shaders(PLAIN_VERTEX, GREEN_FRAGMENT)));
}

/* 10.2.1: an input gets 0 for a missing z. The whole buffer would also divide into vertices of three floats. */
static void two_floats_for_vec3(void) {
    first_stripes(3);
    use_shaders("layout(location = 0) in vec3 a_position; void main() { gl_Position = vec4(a_position, 1); }",
                PLAIN_FRAGMENT);
}

static void draw_two_of_three_stripes(void) {
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 8); /* 8 vertices of three floats would fill the buffer exactly */
    DRAW_STRIPE(2);
    expect_picture("RRR.");
}

/* 6.2: only the bytes that are read need values, and the last vertex needs no padding after it. */
static void fill_part_of_buffer(void) {
    enum { START = 100, STRIDE = 20 };
    use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    new_vertex_array();
    new_buffer(GL_ARRAY_BUFFER, NULL, START + 15 * STRIDE + VEC2_BYTES);
    for (int i = 0; i < 4; i++)
        glBufferSubData(GL_ARRAY_BUFFER, START + (12 + i) * STRIDE, VEC2_BYTES, stripe_corners[3][i]);
    enable_attribute(POSITION, 2, STRIDE, START);
}

/* 6.2: glBufferData gives a buffer a new size, through any target, and its vertex arrays follow. */
static void grow_buffer(void) {
    glBindBuffer(GL_COPY_WRITE_BUFFER, (GLuint)get(GL_ARRAY_BUFFER_BINDING));
    glBufferData(GL_COPY_WRITE_BUFFER, STRIPE_BYTES, stripe_corners, GL_STREAM_DRAW);
    DRAW_STRIPE(0);
    glBufferData(GL_COPY_WRITE_BUFFER, sizeof stripe_corners, stripe_corners, GL_STREAM_DRAW);
    DRAW_STRIPE(3);
    expect_picture("R..R");
}

/* 10.3.2: three calls give a vertex array another buffer without glVertexAttribPointer. */
static GLuint short_buffer, long_buffer;

static void short_and_long_buffers(void) {
    plain_scene();
    vertex_array = (GLuint)get(GL_VERTEX_ARRAY_BINDING);
    long_buffer = (GLuint)get(GL_ARRAY_BUFFER_BINDING);
    short_buffer = new_buffer(GL_ARRAY_BUFFER, stripe_corners, STRIPE_BYTES);
}

static void swap_vertex_buffers(void) {
    const GLintptr offset = 0;
    const GLsizei stride = VEC2_BYTES;
    for (int stripe = 1; stripe < STRIPES; stripe++) {
        glBindVertexBuffer(0, short_buffer, offset, stride);
        DRAW_STRIPE(0);
        if (stripe == 1)
            glBindVertexBuffer(0, long_buffer, offset, stride);
        else if (stripe == 2)
            glBindVertexBuffers(0, 1, &long_buffer, &offset, &stride);
        else
            glVertexArrayVertexBuffer(vertex_array, 0, long_buffer, offset, stride);
        DRAW_STRIPE(stripe);
    }
    expect_picture("RRRR");
}

/* 10.3.2: for glBindVertexBuffer a stride of 0 means that all vertices read the same bytes. */
static void stride_of_zero(void) {
    static const GLfloat red[] = {1, 0, 0, 1};
    all_stripes();
    use_shaders("layout(location = 0) in vec2 a_position; layout(location = 1) in vec4 a_colour; out vec4 v_colour;"
                "void main() { gl_Position = vec4(a_position, 0, 1); v_colour = a_colour; }",
                "in vec4 v_colour; out vec4 colour; void main() { colour = v_colour; }");
    glBindVertexBuffer(1, new_buffer(GL_ARRAY_BUFFER, red, sizeof red), 0, 0);
    glVertexAttribFormat(1, 4, GL_FLOAT, GL_FALSE, 0);
    glEnableVertexAttribArray(1);
}

/* 10.3.6 and 10.4: which vertices the same indices reach depends on the restart index and on the base vertex. */
static GLuint short_array;

static void indices_of_last_stripe(void) {
    static const GLubyte indices[] = {12, 13, 14, 15, 19};
    use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    vertex_array = all_stripes();
    buffer = new_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
    short_array = first_stripes(1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glPrimitiveRestartIndex(19);
}

static void reinterpret_indices(void) {
    glBindVertexArray(vertex_array);
    glDisable(GL_PRIMITIVE_RESTART);
    glDrawElements(GL_TRIANGLE_STRIP, 5, GL_UNSIGNED_BYTE, NULL); /* its third triangle has no area */
    glBindVertexArray(short_array);
    glEnable(GL_PRIMITIVE_RESTART);
    glDrawElementsBaseVertex(GL_TRIANGLE_STRIP, 5, GL_UNSIGNED_BYTE, NULL, -12);
    expect_picture("R..R");
}

/* 5.1.3: a deleted texture lives on in a framebuffer that is not bound. */
static GLuint framebuffer;

static void delete_attached_texture(void) {
    plain_scene();
    framebuffer = new_framebuffer(GL_RGBA8);
    const GLuint texture = (GLuint)get(GL_TEXTURE_BINDING_2D);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDeleteTextures(1, &texture);
    new_texture(GL_R32UI);
}

static void draw_into_deleted_texture(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(1);
    expect_own_framebuffer(".R..");
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw_last_stripe();
}

const Step cache_steps[] = {
    {"deleted_vertex_buffer", 33, delete_vertex_buffer, draw_last_stripe},
    {"deleted_index_buffer", 33, delete_index_buffer, draw_last_stripe_by_indices},
    {"deleted_buffer_stays_deleted", 33, delete_buffer_for_good, draw_last_stripe},
    {"deleted_texture", 33, delete_attached_texture, draw_into_deleted_texture},
    {"vertex_array_replaced", 33, plain_scene, replace_vertex_array},
    {"program_replaced", 33, two_locations, replace_program},
    {"program_relinked", 33, program_without_locations, relink},
    {"source_changed_before_link", 33, change_source_before_link, draw_last_stripe},
    {"shader_compiled_after_link", 33, compile_after_link, draw_last_stripe},
    {"shaders_deleted", 33, delete_shaders, draw_last_stripe},
    {"program_deleted_in_use", 33, delete_program_in_use, draw_with_deleted_program},
    {"program_from_binary", 41, load_binary, draw_last_stripe},
    {"binary_over_program", 41, load_binary_over_program, draw_last_stripe},
    {"part_of_buffer_drawn", 33, two_floats_for_vec3, draw_two_of_three_stripes},
    {"part_of_buffer_filled", 33, fill_part_of_buffer, draw_last_stripe},
    {"buffer_grown", 33, plain_scene, grow_buffer},
    {"vertex_buffers_swapped", 45, short_and_long_buffers, swap_vertex_buffers},
    {"stride_of_zero", 43, stride_of_zero, draw_last_stripe},
    {"indices_reinterpreted", 33, indices_of_last_stripe, reinterpret_indices},
    {0},
};
