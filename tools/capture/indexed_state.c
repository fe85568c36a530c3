#include "capture/indexed_state.h"

static void save_first(ViewportState *viewport, DrawBufferState *buffer) {
    glGetFloatv(GL_VIEWPORT, viewport->box);
    glGetDoublev(GL_DEPTH_RANGE, viewport->depth_range);
    glGetIntegerv(GL_SCISSOR_BOX, viewport->scissor_box);
    viewport->scissor_test = glIsEnabled(GL_SCISSOR_TEST);
    buffer->blend = glIsEnabled(GL_BLEND);
    glGetBooleanv(GL_COLOR_WRITEMASK, buffer->colour_mask);
    buffer->blending = (Blending){driver_name(GL_BLEND_SRC_RGB),      driver_name(GL_BLEND_DST_RGB),
                                  driver_name(GL_BLEND_SRC_ALPHA),    driver_name(GL_BLEND_DST_ALPHA),
                                  driver_name(GL_BLEND_EQUATION_RGB), driver_name(GL_BLEND_EQUATION_ALPHA)};
}

static void apply_to_all(const ViewportState *viewport, const DrawBufferState *buffer) {
    const GLfloat *box = viewport->box;
    const GLint *scissor = viewport->scissor_box;
    glViewport((GLint)box[0], (GLint)box[1], (GLsizei)box[2], (GLsizei)box[3]);
    glDepthRange(viewport->depth_range[0], viewport->depth_range[1]);
    glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    (viewport->scissor_test ? glEnable : glDisable)(GL_SCISSOR_TEST);

    const GLboolean *mask = buffer->colour_mask;
    const Blending *b = &buffer->blending;
    (buffer->blend ? glEnable : glDisable)(GL_BLEND);
    glColorMask(mask[0], mask[1], mask[2], mask[3]);
    glBlendFuncSeparate(b->source_rgb, b->destination_rgb, b->source_alpha, b->destination_alpha);
    if (b->equation_rgb == b->equation_alpha)
        glBlendEquation(b->equation_rgb); /* the advanced equations can be set only in this way */
    else
        glBlendEquationSeparate(b->equation_rgb, b->equation_alpha);
}

static void save_viewport(ViewportState *viewport, GLuint i) {
    glGetFloati_v(GL_VIEWPORT, i, viewport->box);
    glGetDoublei_v(GL_DEPTH_RANGE, i, viewport->depth_range);
    glGetIntegeri_v(GL_SCISSOR_BOX, i, viewport->scissor_box);
    viewport->scissor_test = glIsEnabledi(GL_SCISSOR_TEST, i);
}

static void apply_viewport(const ViewportState *viewport, GLuint i) {
    glViewportIndexedfv(i, viewport->box);
    glDepthRangeIndexed(i, viewport->depth_range[0], viewport->depth_range[1]);
    glScissorIndexedv(i, viewport->scissor_box);
    (viewport->scissor_test ? glEnablei : glDisablei)(GL_SCISSOR_TEST, i);
}

static void save_draw_buffer(DrawBufferState *buffer, GLuint i) {
    buffer->blend = glIsEnabledi(GL_BLEND, i);
    glGetBooleani_v(GL_COLOR_WRITEMASK, i, buffer->colour_mask);
    if (driver_has.indexed_blending)
        buffer->blending =
            (Blending){driver_name_at(GL_BLEND_SRC_RGB, i),      driver_name_at(GL_BLEND_DST_RGB, i),
                       driver_name_at(GL_BLEND_SRC_ALPHA, i),    driver_name_at(GL_BLEND_DST_ALPHA, i),
                       driver_name_at(GL_BLEND_EQUATION_RGB, i), driver_name_at(GL_BLEND_EQUATION_ALPHA, i)};
}

static void apply_draw_buffer(const DrawBufferState *buffer, GLuint i) {
    const GLboolean *mask = buffer->colour_mask;
    const Blending *b = &buffer->blending;
    (buffer->blend ? glEnablei : glDisablei)(GL_BLEND, i);
    glColorMaski(i, mask[0], mask[1], mask[2], mask[3]);
    if (!driver_has.indexed_blending)
        return;
    glBlendFuncSeparatei(i, b->source_rgb, b->destination_rgb, b->source_alpha, b->destination_alpha);
    if (b->equation_rgb == b->equation_alpha)
        glBlendEquationi(i, b->equation_rgb);
    else
        glBlendEquationSeparatei(i, b->equation_rgb, b->equation_alpha);
}

void indexed_state_save(IndexedState *state, bool they_may_differ) {
    save_first(&state->viewports[0], &state->draw_buffers[0]);
    state->viewport_count = they_may_differ && driver_has.viewport_arrays ? MAX_VIEWPORTS : 0;
    state->draw_buffer_count = they_may_differ ? MAX_DRAW_BUFFERS : 0;
    for (GLuint i = 0; i < state->viewport_count; i++)
        save_viewport(&state->viewports[i], i);
    for (GLuint i = 0; i < state->draw_buffer_count; i++)
        save_draw_buffer(&state->draw_buffers[i], i);
}

void indexed_state_apply(const IndexedState *state) {
    apply_to_all(&state->viewports[0], &state->draw_buffers[0]);
    for (GLuint i = 0; i < state->viewport_count; i++)
        apply_viewport(&state->viewports[i], i);
    for (GLuint i = 0; i < state->draw_buffer_count; i++)
        apply_draw_buffer(&state->draw_buffers[i], i);
}
