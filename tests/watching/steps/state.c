/* State that is set once, in the setup. The tools draw with other state, and must put all of it back. */
#include "steps.h"

static GLuint program, buffer;

static void draw_in_same_state(void) {
    expect_same_state();
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    expect_same_state();
}

static void draw_red_in_same_state(void) {
    draw_in_same_state();
    expect_picture(".R..");
    expect_same_state();
}

static void default_state(void) {
    plain_scene();
    remember_state();
}

/* 13.6.1 and 17.3.2: glViewport, glDepthRange, glScissor and glEnable set all viewports, so they cannot restore one. */
static void second_viewport(void) {
    all_stripes();
    program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, PLAIN_VERTEX);
    attach(program, GL_GEOMETRY_SHADER,
           "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
           "void main() { for (int i = 0; i < 3; i++) {"
           "    gl_ViewportIndex = 1; gl_Position = gl_in[i].gl_Position; EmitVertex(); } }");
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
    glViewportIndexedf(1, 0, 0, 2 * SIDE, SIDE); /* stripe 1 now covers the right half */
    /* The box cuts nothing off, because with multisampling Mesa 22.3 lets samples pass outside its edge. */
    glScissorIndexed(1, STRIPE_WIDTH, 0, 2 * SIDE, 2 * SIDE);
    glEnablei(GL_SCISSOR_TEST, 1);
    glDepthRangeIndexed(1, 0.25, 0.75);
    glViewportIndexedf(3, 0.5f, 1.5f, 10.5f, 11.5f);
    remember_state();
}

static void draw_in_second_viewport(void) {
    draw_in_same_state();
    expect_picture("..RR");
}

/* 17.3.8 and 17.4.2: each draw buffer has its own blending and its own colour mask. */
static void blending_for_each_buffer(void) {
    all_stripes();
    use_shaders(PLAIN_VERTEX, "out vec4 colour; void main() { colour = vec4(1); }");
    glColorMaski(0, GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    glColorMaski(2, GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    glEnablei(GL_BLEND, 1);
    glBlendFuncSeparatei(1, GL_DST_COLOR, GL_ONE, GL_ZERO, GL_SRC_ALPHA);
    glBlendEquationi(3, GL_MAX);
    remember_state();
}

/* Chapters 13 and 14: none of this hides a flat stripe. */
static void unusual_rasteriser(void) {
    plain_scene();
    glEnable(GL_CULL_FACE);
    glFrontFace(GL_CW);
    glCullFace(GL_FRONT);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glEnable(GL_DEPTH_CLAMP);
    glDepthRange(0.75, 0.25);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(2, 3);
    glPointSize(3);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    glEnable(GL_LINE_SMOOTH);
    glDisable(GL_MULTISAMPLE);
    glSampleCoverage(0.5f, GL_TRUE);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(0xFFFFFFFF);
    remember_state();
}

/* 17.3: nor does any of this. The two faces have a stencil state each. */
static void unusual_fragment_operations(void) {
    plain_scene();
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, SIDE - 2, SIDE);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NOTEQUAL);
    glDepthMask(GL_FALSE);
    glEnable(GL_STENCIL_TEST);
    glStencilFuncSeparate(GL_FRONT, GL_NOTEQUAL, 5, 0x0F);
    glStencilFuncSeparate(GL_BACK, GL_LESS, 6, 0xF0);
    glStencilOpSeparate(GL_BACK, GL_INVERT, GL_DECR, GL_REPLACE);
    glStencilMaskSeparate(GL_FRONT, 0x03);
    glStencilMaskSeparate(GL_BACK, 0x30);
    glClearStencil(9);
    glEnable(GL_BLEND);
    glBlendColor(1, 0.5f, 0.25f, 0.125f);
    glBlendFuncSeparate(GL_CONSTANT_COLOR, GL_ONE, GL_ONE, GL_ZERO);
    glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_MAX);
    glLogicOp(GL_NAND);
    glDisable(GL_DITHER);
    remember_state();
}

/* 13.5: with the origin at the top, and depths from 0 to 1. */
static void clip_control(void) {
    plain_scene();
    glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    remember_state();
}

/* 14.1 and 17.4.2: a frame may end with everything switched off, if the next one switches it on again. */
static void switch_drawing(GLboolean on) {
    glColorMask(on, on, on, on);
    glDepthMask(on);
    glPolygonMode(GL_FRONT_AND_BACK, on ? GL_FILL : GL_POINT);
    (on ? glDisable : glEnable)(GL_RASTERIZER_DISCARD);
    (on ? glDisable : glEnable)(GL_CLIP_DISTANCE0);
    (on ? glDisable : glEnable)(GL_SAMPLE_MASK);
    glSampleMaski(0, 0);
}

static void start_switched_off(void) {
    plain_scene();
    switch_drawing(GL_FALSE);
    remember_state();
}

static void switch_on_for_one_draw(void) {
    expect_same_state();
    switch_drawing(GL_TRUE);
    DRAW_STRIPE(frame % 2);
    expect_picture(frame % 2 ? ".R.." : "R...");
    switch_drawing(GL_FALSE);
}

/* 18.2 and 8.4: the pixel store and the two pixel buffers change where all pixels are read to and taken from. */
enum { ROW_PIXELS = SIDE + 2, SKIPPED_PIXELS = ROW_PIXELS + 1, PACK_PIXELS = 3 * ROW_PIXELS };

static void pixel_store_and_buffers(void) {
    static const Pixel zeros[PACK_PIXELS];
    plain_scene();
    new_buffer(GL_PIXEL_UNPACK_BUFFER, zeros, 4);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 5);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    new_buffer(GL_PIXEL_PACK_BUFFER, zeros, sizeof zeros);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_PACK_ROW_LENGTH, ROW_PIXELS);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    remember_state();
}

static void read_row_into_pack_buffer(void) {
    Pixel pixels[PACK_PIXELS] = {{0}};
    draw_in_same_state();
    glReadPixels(0, 0, SIDE, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, sizeof pixels, pixels);
    expect_text(PICTURE, stripes_in(pixels + SKIPPED_PIXELS, 1).letters, ".R..");
    int written = 0;
    for (int i = 0; i < PACK_PIXELS; i++)
        written += pixels[i][3] != 0;
    expect(written, SIDE);
    expect_same_state();
}

/* 6.1: a target has a general binding beside its indexed ones, and glBindBufferRange sets both. */
enum { RANGE_BYTES = 256 }; /* no driver needs a larger alignment */

static void bind_everywhere(const GLenum *targets, int count, bool indexed) {
    for (int i = 0; i < count; i++) {
        if (indexed)
            glBindBufferRange(targets[i], 0, new_buffer(targets[i], NULL, 2 * RANGE_BYTES), RANGE_BYTES, 16);
        new_buffer(targets[i], NULL, 16);
    }
}

static void old_buffer_targets(void) {
    static const GLenum indexed[] = {GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER};
    static const GLenum others[] = {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER,
                                    GL_TEXTURE_BUFFER};
    GLuint renderbuffer = 0;
    plain_scene();
    bind_everywhere(indexed, COUNT(indexed), true);
    bind_everywhere(others, COUNT(others), false);
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    remember_state();
}

/* 7.4: a pipeline may be bound while a program is in use, which then takes its place. */
static void new_buffer_targets(void) {
    static const GLenum indexed[] = {GL_TRANSFORM_FEEDBACK_BUFFER, GL_SHADER_STORAGE_BUFFER, GL_ATOMIC_COUNTER_BUFFER};
    static const GLenum others[] = {GL_DRAW_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER, GL_QUERY_BUFFER};
    GLuint feedback = 0;
    plain_scene();
    glUseProgramStages(new_pipeline(), GL_FRAGMENT_SHADER_BIT, separable_program(GL_FRAGMENT_SHADER, GREEN_FRAGMENT));
    glGenTransformFeedbacks(1, &feedback);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    bind_everywhere(indexed, COUNT(indexed), true);
    bind_everywhere(others, COUNT(others), false);
    remember_state();
}

/* 8.2: a sampler object replaces a texture's own filter. Without it, this texture would lack its mipmaps. */
static void sampler_objects(void) {
    static const Pixel red = {255, 0, 0, 255};
    GLuint sampler = 0, multisampled = 0;
    all_stripes();
    use_shaders(PLAIN_VERTEX, "uniform sampler2D u_image; out vec4 colour;"
                              "void main() { colour = texture(u_image, vec2(0.25)); }");
    new_texture(GL_RGBA8);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenSamplers(1, &sampler);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glBindSampler(0, sampler);
    glGenTextures(1, &multisampled);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, multisampled);
    glActiveTexture(GL_TEXTURE2);
    new_texture(GL_RGBA8);
    remember_state();
}

/* 10.2: an attribute that is not enabled has a current value, which belongs to the context. */
static void constant_attribute(void) {
    all_stripes();
    use_shaders("layout(location = 0) in vec2 a_position; layout(location = 1) in vec4 a_colour; out vec4 v_colour;"
                "void main() { gl_Position = vec4(a_position, 0, 1); v_colour = a_colour; }",
                "in vec4 v_colour; out vec4 colour; void main() { colour = v_colour; }");
    glVertexAttrib4f(1, 1, 0, 0, 1);
    glVertexAttrib4f(2, 5, 6, 7, 8);
    remember_state();
}

/* 7.9: the choice of a subroutine is lost at each glUseProgram, even of the same program. */
#define THREE_COLOURS                                                             \
    "subroutine vec4 Paint(); subroutine uniform Paint u_paint; out vec4 colour;" \
    "subroutine(Paint) vec4 blue() { return vec4(0, 0, 1, 1); }"                  \
    "subroutine(Paint) vec4 red() { return vec4(1, 0, 0, 1); }"                   \
    "subroutine(Paint) vec4 green() { return vec4(0, 1, 0, 1); }"                 \
    "void main() { colour = u_paint(); }"

static GLuint red_index;

static void choose_red(void) {
    red_index = glGetSubroutineIndex(program, GL_FRAGMENT_SHADER, "red");
    glUniformSubroutinesuiv(GL_FRAGMENT_SHADER, 1, &red_index);
    remember_state();
}

static void subroutine_in_program(void) {
    all_stripes();
    program = use_shaders(PLAIN_VERTEX, THREE_COLOURS);
    choose_red();
}

static void subroutine_in_pipeline(void) {
    all_stripes();
    const GLuint pipeline = new_pipeline();
    program = separable_program(GL_FRAGMENT_SHADER, THREE_COLOURS);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, separable_program(GL_VERTEX_SHADER, PLAIN_VERTEX));
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, program);
    choose_red();
}

static void draw_with_chosen_subroutine(void) {
    GLuint chosen = GL_INVALID_INDEX;
    draw_red_in_same_state();
    glGetUniformSubroutineuiv(GL_FRAGMENT_SHADER, 0, &chosen);
    expect(chosen == red_index, true);
}

/* 6.3: a buffer may stay mapped from frame to frame, as long as no draw reads it. */
static void *mapping;

static void map_spare_buffer(void) {
    plain_scene();
    buffer = new_buffer(GL_ARRAY_BUFFER, stripe_corners, sizeof stripe_corners);
    enable_attribute(1, 2, 0, 0);
    glDisableVertexAttribArray(1);
    mapping = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    remember_state();
}

static void draw_beside_mapped_buffer(void) {
    void *still_mapped = NULL;
    draw_red_in_same_state();
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &still_mapped);
    expect(still_mapped == mapping, true);
    if (frame == FRAMES - 1) {
        expect(glUnmapBuffer(GL_ARRAY_BUFFER), GL_TRUE);
        expect(memcmp(&(GLuint){word_in(buffer, 0)}, stripe_corners, sizeof(GLuint)), 0);
    }
}

const Step state_steps[] = {
    {"default_state", 33, default_state, draw_red_in_same_state},
    {"second_viewport", 41, second_viewport, draw_in_second_viewport},
    {"blending_for_each_buffer", 40, blending_for_each_buffer, draw_red_in_same_state},
    {"unusual_rasteriser", 33, unusual_rasteriser, draw_red_in_same_state},
    {"unusual_fragment_operations", 33, unusual_fragment_operations, draw_red_in_same_state},
    {"clip_control", 45, clip_control, draw_red_in_same_state},
    {"switched_off_between_frames", 33, start_switched_off, switch_on_for_one_draw},
    {"pixel_store", 33, pixel_store_and_buffers, read_row_into_pack_buffer},
    {"old_buffer_targets", 33, old_buffer_targets, draw_red_in_same_state},
    {"new_buffer_targets", 44, new_buffer_targets, draw_red_in_same_state},
    {"sampler_objects", 33, sampler_objects, draw_red_in_same_state},
    {"constant_attribute", 33, constant_attribute, draw_red_in_same_state},
    {"subroutine_in_program", 40, subroutine_in_program, draw_with_chosen_subroutine},
    {"subroutine_in_pipeline", 41, subroutine_in_pipeline, draw_with_chosen_subroutine},
    {"buffer_stays_mapped", 33, map_spare_buffer, draw_beside_mapped_buffer},
    {0},
};
