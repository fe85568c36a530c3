#include "capture/state.h"

#include "platform/memory.h"
#include "record/record.h"

static const struct {
    GLenum name;
    int gl_version;
} capabilities[] = {
    {GL_BLEND, 33},
    {GL_CLIP_DISTANCE0, 33},
    {GL_CLIP_DISTANCE1, 33},
    {GL_CLIP_DISTANCE2, 33},
    {GL_CLIP_DISTANCE3, 33},
    {GL_CLIP_DISTANCE4, 33},
    {GL_CLIP_DISTANCE5, 33},
    {GL_CLIP_DISTANCE0 + 6, 33},
    {GL_CLIP_DISTANCE0 + 7, 33},
    {GL_COLOR_LOGIC_OP, 33},
    {GL_CULL_FACE, 33},
    {GL_DEPTH_CLAMP, 33},
    {GL_DEPTH_TEST, 33},
    {GL_DITHER, 33},
    {GL_FRAMEBUFFER_SRGB, 33},
    {GL_LINE_SMOOTH, 33},
    {GL_MULTISAMPLE, 33},
    {GL_POLYGON_OFFSET_FILL, 33},
    {GL_POLYGON_OFFSET_LINE, 33},
    {GL_POLYGON_OFFSET_POINT, 33},
    {GL_POLYGON_SMOOTH, 33},
    {GL_PRIMITIVE_RESTART, 33},
    {GL_PROGRAM_POINT_SIZE, 33},
    {GL_RASTERIZER_DISCARD, 33},
    {GL_SAMPLE_ALPHA_TO_COVERAGE, 33},
    {GL_SAMPLE_ALPHA_TO_ONE, 33},
    {GL_SAMPLE_COVERAGE, 33},
    {GL_SAMPLE_MASK, 33},
    {GL_SCISSOR_TEST, 33},
    {GL_STENCIL_TEST, 33},
    {GL_TEXTURE_CUBE_MAP_SEAMLESS, 33},
    {GL_SAMPLE_SHADING, 40},
    {GL_PRIMITIVE_RESTART_FIXED_INDEX, 43},
};

static const GLenum pixel_stores[] = {
    GL_PACK_ALIGNMENT,   GL_PACK_ROW_LENGTH,   GL_PACK_SKIP_PIXELS,   GL_PACK_SKIP_ROWS,
    GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS,
};

static const GLenum stencil_names[2][7] = {
    {GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL,
     GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_WRITEMASK},
    {GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_FAIL,
     GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_STENCIL_BACK_WRITEMASK},
};

typedef struct State {
    GLboolean enabled[COUNT_OF(capabilities)], colour_mask[4], depth_mask;
    GLint pixel_store[COUNT_OF(pixel_stores)], viewport[4], scissor[4], polygon_mode[2], clear_stencil;
    GLuint program, vertex_array, array_buffer, pack_buffer, unpack_buffer, draw_framebuffer, read_framebuffer;
    GLuint renderbuffer, active_texture, texture, sampler;
    GLuint blend[6], stencil[2][7], depth_function, cull_face, front_face, provoking_vertex, restart_index, logic_op;
    GLuint clip_origin, clip_depth;
    GLfloat blend_colour[4], clear_colour[4], clear_depth, depth_range[2], polygon_offset[2], line_width, point_size;
} State;

static State defaults, borrowed[4];
static int depth;

static GLuint get(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return (GLuint)value;
}

static void save_bindings(State *s) {
    s->program = get(GL_CURRENT_PROGRAM);
    s->vertex_array = get(GL_VERTEX_ARRAY_BINDING);
    s->array_buffer = get(GL_ARRAY_BUFFER_BINDING);
    s->pack_buffer = get(GL_PIXEL_PACK_BUFFER_BINDING);
    s->unpack_buffer = get(GL_PIXEL_UNPACK_BUFFER_BINDING);
    s->draw_framebuffer = get(GL_DRAW_FRAMEBUFFER_BINDING);
    s->read_framebuffer = get(GL_READ_FRAMEBUFFER_BINDING);
    s->renderbuffer = get(GL_RENDERBUFFER_BINDING);
    s->active_texture = get(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0);
    s->texture = get(GL_TEXTURE_BINDING_2D);
    s->sampler = get(GL_SAMPLER_BINDING);
    glActiveTexture(s->active_texture);
}

static void apply_bindings(const State *s) {
    glUseProgram(s->program);
    glBindVertexArray(s->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, s->array_buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, s->pack_buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, s->unpack_buffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, s->draw_framebuffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, s->read_framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, s->renderbuffer);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, s->texture);
    glBindSampler(0, s->sampler);
    glActiveTexture(s->active_texture);
}

static void save_rasteriser(State *s) {
    glGetIntegerv(GL_VIEWPORT, s->viewport);
    glGetIntegerv(GL_SCISSOR_BOX, s->scissor);
    glGetIntegerv(GL_POLYGON_MODE, s->polygon_mode);
    glGetFloatv(GL_DEPTH_RANGE, s->depth_range);
    glGetFloatv(GL_POLYGON_OFFSET_FACTOR, &s->polygon_offset[0]);
    glGetFloatv(GL_POLYGON_OFFSET_UNITS, &s->polygon_offset[1]);
    glGetFloatv(GL_LINE_WIDTH, &s->line_width);
    glGetFloatv(GL_POINT_SIZE, &s->point_size);
    s->cull_face = get(GL_CULL_FACE_MODE);
    s->front_face = get(GL_FRONT_FACE);
    s->provoking_vertex = get(GL_PROVOKING_VERTEX);
    s->restart_index = get(GL_PRIMITIVE_RESTART_INDEX);
    if (record.gl_version >= 45) {
        s->clip_origin = get(GL_CLIP_ORIGIN);
        s->clip_depth = get(GL_CLIP_DEPTH_MODE);
    }
}

static void apply_rasteriser(const State *s) {
    glViewport(s->viewport[0], s->viewport[1], s->viewport[2], s->viewport[3]);
    glScissor(s->scissor[0], s->scissor[1], s->scissor[2], s->scissor[3]);
    glPolygonMode(GL_FRONT_AND_BACK, (GLenum)s->polygon_mode[0]);
    glDepthRange(s->depth_range[0], s->depth_range[1]);
    glPolygonOffset(s->polygon_offset[0], s->polygon_offset[1]);
    glLineWidth(s->line_width);
    glPointSize(s->point_size);
    glCullFace(s->cull_face);
    glFrontFace(s->front_face);
    glProvokingVertex(s->provoking_vertex);
    glPrimitiveRestartIndex(s->restart_index);
    if (record.gl_version >= 45)
        glClipControl(s->clip_origin, s->clip_depth);
}

static void save_fragments(State *s) {
    static const GLenum blend[] = {GL_BLEND_SRC_RGB,   GL_BLEND_DST_RGB,      GL_BLEND_SRC_ALPHA,
                                   GL_BLEND_DST_ALPHA, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA};
    for (size_t i = 0; i < COUNT_OF(blend); i++)
        s->blend[i] = get(blend[i]);
    for (int face = 0; face < 2; face++)
        for (int i = 0; i < 7; i++)
            s->stencil[face][i] = get(stencil_names[face][i]);
    glGetFloatv(GL_BLEND_COLOR, s->blend_colour);
    glGetBooleanv(GL_COLOR_WRITEMASK, s->colour_mask);
    glGetBooleanv(GL_DEPTH_WRITEMASK, &s->depth_mask);
    glGetFloatv(GL_COLOR_CLEAR_VALUE, s->clear_colour);
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, &s->clear_depth);
    glGetIntegerv(GL_STENCIL_CLEAR_VALUE, &s->clear_stencil);
    s->depth_function = get(GL_DEPTH_FUNC);
    s->logic_op = get(GL_LOGIC_OP_MODE);
}

static void apply_fragments(const State *s) {
    glBlendFuncSeparate(s->blend[0], s->blend[1], s->blend[2], s->blend[3]);
    glBlendEquationSeparate(s->blend[4], s->blend[5]);
    for (int i = 0; i < 2; i++) {
        const GLenum face = i == 0 ? GL_FRONT : GL_BACK;
        glStencilFuncSeparate(face, s->stencil[i][0], (GLint)s->stencil[i][1], s->stencil[i][2]);
        glStencilOpSeparate(face, s->stencil[i][3], s->stencil[i][4], s->stencil[i][5]);
        glStencilMaskSeparate(face, s->stencil[i][6]);
    }
    glBlendColor(s->blend_colour[0], s->blend_colour[1], s->blend_colour[2], s->blend_colour[3]);
    glColorMask(s->colour_mask[0], s->colour_mask[1], s->colour_mask[2], s->colour_mask[3]);
    glDepthMask(s->depth_mask);
    glClearColor(s->clear_colour[0], s->clear_colour[1], s->clear_colour[2], s->clear_colour[3]);
    glClearDepth(s->clear_depth);
    glClearStencil(s->clear_stencil);
    glDepthFunc(s->depth_function);
    glLogicOp(s->logic_op);
}

static void save(State *s) {
    for (size_t i = 0; i < COUNT_OF(capabilities); i++)
        s->enabled[i] = record.gl_version >= capabilities[i].gl_version && glIsEnabled(capabilities[i].name);
    for (size_t i = 0; i < COUNT_OF(pixel_stores); i++)
        glGetIntegerv(pixel_stores[i], &s->pixel_store[i]);
    save_bindings(s);
    save_rasteriser(s);
    save_fragments(s);
}

static void apply(const State *s) {
    for (size_t i = 0; i < COUNT_OF(capabilities); i++)
        if (record.gl_version >= capabilities[i].gl_version)
            (s->enabled[i] ? glEnable : glDisable)(capabilities[i].name);
    for (size_t i = 0; i < COUNT_OF(pixel_stores); i++)
        glPixelStorei(pixel_stores[i], s->pixel_store[i]);
    apply_bindings(s);
    apply_rasteriser(s);
    apply_fragments(s);
}

void state_open(void) {
    save(&defaults);
}

void state_reset(void) {
    apply(&defaults);
    /* The library never changes the rest, so it is not set aside. Other bindings went with the step's objects. */
    for (GLuint location = 0; location < RECORD_MAX_ATTRIBUTES; location++)
        glVertexAttrib4f(location, 0, 0, 0, 1);
    glSampleCoverage(1, GL_FALSE);
    glSampleMaski(0, ~0u);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT);
    if (record.gl_version >= 40) {
        const GLfloat ones[4] = {1, 1, 1, 1};
        glMinSampleShading(0);
        glPatchParameteri(GL_PATCH_VERTICES, 3);
        glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, ones);
        glPatchParameterfv(GL_PATCH_DEFAULT_INNER_LEVEL, ones);
    }
}

void state_keep(void) {
    record_pause();
    save(&borrowed[depth++]);
}

void state_borrow(void) {
    state_keep();
    apply(&defaults);
}

void state_return(void) {
    apply(&borrowed[--depth]);
    record_resume();
}
