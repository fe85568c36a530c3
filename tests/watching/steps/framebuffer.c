/* Framebuffer 0. With the tools, a framebuffer object stands in for it, and must behave as the real one does.
 * Its size and its number of samples are the tools' choice, so no step depends on them. */
#include "steps.h"

static GLuint framebuffer;

static void scene_and_own_framebuffer(void) {
    plain_scene();
    framebuffer = new_framebuffer(GL_RGBA8);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void draw_second_stripe(void) {
    DRAW_STRIPE(1);
    expect_picture(".R..");
}

/* Without the tools, framebuffer 0 has no back buffer. */
static GLenum colour_buffer(void) {
    return get(GL_DOUBLEBUFFER) ? GL_BACK_LEFT : GL_FRONT_LEFT;
}

/* ---- Names and queries ---- */

/* 9.2: its name is 0, whichever function asks. */
static void ask_for_bindings(void) {
    GLint64 as_int64 = -1;
    GLfloat as_float = -1;
    GLdouble as_double = -1;
    GLboolean as_boolean = GL_TRUE;
    glGetInteger64v(GL_DRAW_FRAMEBUFFER_BINDING, &as_int64);
    glGetFloatv(GL_READ_FRAMEBUFFER_BINDING, &as_float);
    glGetDoublev(GL_DRAW_FRAMEBUFFER_BINDING, &as_double);
    glGetBooleanv(GL_READ_FRAMEBUFFER_BINDING, &as_boolean);
    expect(get(GL_DRAW_FRAMEBUFFER_BINDING), 0);
    expect(get(GL_READ_FRAMEBUFFER_BINDING), 0);
    expect(as_int64, 0);
    expect(as_float, 0);
    expect(as_double, 0);
    expect(as_boolean, GL_FALSE);
    expect(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    draw_second_stripe();
}

/* 9.2.3: its attachments are called GL_DEPTH, GL_STENCIL, GL_BACK_LEFT and so on. */
static GLint attachment_value(GLenum attachment, GLenum name) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment, name, &value);
    return value;
}

static void ask_for_attachments(void) {
    expect(attachment_value(colour_buffer(), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    expect(attachment_value(colour_buffer(), GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE), 8);
    expect(attachment_value(colour_buffer(), GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_UNSIGNED_NORMALIZED);
    expect(attachment_value(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    expect(attachment_value(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
    expect(attachment_value(GL_STENCIL, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE), 8);
    expect(attachment_value(GL_BACK_RIGHT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
    draw_second_stripe();
}

/* 17.4.1 and 18.2.1: at first, it draws into its back buffer if it has one, and reads from there. */
static void ask_for_first_buffers(void) {
    const GLint first = get(GL_DOUBLEBUFFER) ? GL_BACK : GL_FRONT;
    expect(get(GL_DRAW_BUFFER) == first, true);
    expect(get(GL_DRAW_BUFFER0) == first, true);
    expect(get(GL_READ_BUFFER) == first, true);
    draw_second_stripe();
}

/* 17.4.1: its buffers can be chosen, and the choice comes back under the name that was given. */
static void choose_buffers(void) {
    const GLenum colour = colour_buffer();
    glDrawBuffer(GL_NONE);
    expect(get(GL_DRAW_BUFFER), GL_NONE);
    DRAW_STRIPE(0);
    glDrawBuffers(1, &colour);
    expect((GLenum)get(GL_DRAW_BUFFER0) == colour, true);
    DRAW_STRIPE(1);
    glDrawBuffer(GL_FRONT_AND_BACK);
    expect(get(GL_DRAW_BUFFER), GL_FRONT_AND_BACK);
    DRAW_STRIPE(2);
    glReadBuffer(colour);
    expect((GLenum)get(GL_READ_BUFFER) == colour, true);
    expect_picture(".RR.");
}

/* 17.4.1: the choice belongs to the framebuffer, and lasts from frame to frame. */
static void end_with_no_buffers(void) {
    if (frame > 0) {
        expect(get(GL_DRAW_BUFFER), GL_NONE);
        expect(get(GL_READ_BUFFER), GL_NONE);
    }
    glDrawBuffer(colour_buffer());
    glReadBuffer(colour_buffer());
    DRAW_STRIPE(frame % 2);
    expect_picture(frame % 2 ? ".R.." : "R...");
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
}

/* 17.4.4: there its buffers are called GL_COLOR, GL_DEPTH and GL_STENCIL. */
static void invalidate(void) {
    static const GLenum buffers[] = {GL_DEPTH, GL_STENCIL, GL_COLOR};
    glInvalidateFramebuffer(GL_FRAMEBUFFER, COUNT(buffers), buffers);
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(1);
    glInvalidateSubFramebuffer(GL_DRAW_FRAMEBUFFER, 2, buffers, 0, 0, SIDE, SIDE);
    expect_picture(".R..");
}

/* ---- Bindings ---- */

/* 9.2: deleting a bound framebuffer binds 0 in its place, and leaves the other target alone. */
static void delete_bound_framebuffers(void) {
    GLuint names[2];
    glGenFramebuffers(2, names);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, names[0]);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, names[1]);
    glDeleteFramebuffers(1, &names[1]);
    expect(get(GL_READ_FRAMEBUFFER_BINDING), 0);
    expect((GLuint)get(GL_DRAW_FRAMEBUFFER_BINDING) == names[0], true);
    names[1] = 0; /* which is ignored */
    glDeleteFramebuffers(2, names);
    expect(get(GL_DRAW_FRAMEBUFFER_BINDING), 0);
    draw_second_stripe();
}

/* 9.2: a frame may end with another framebuffer bound, and the next one starts with it. */
static void end_in_own_framebuffer(void) {
    if (frame > 0) {
        expect((GLuint)get(GL_DRAW_FRAMEBUFFER_BINDING) == framebuffer, true);
        expect_own_framebuffer("..R.");
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw_second_stripe();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(2);
}

/* ---- Blits, reads and copies ---- */

static void draw_into_own_framebuffer(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(2);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

/* 18.3.1: a blit that keeps the size and the format works with any number of samples. */
static void blit_to_zero(void) {
    draw_into_own_framebuffer();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    expect_picture("..R.");
}

static void blit_from_zero(void) {
    DRAW_STRIPE(1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    expect_picture(".R..");
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

/* 18.2: framebuffer 0 can be read even if it has several samples, which a framebuffer object cannot. */
static void read_depth_and_stencil(void) {
    GLfloat depth = NAN;
    GLuint depth_and_stencil = 0;
    glEnable(GL_DEPTH_TEST);
    glClearBufferiv(GL_STENCIL, 0, &(GLint){7});
    DRAW_STRIPE(1);
    glReadPixels(STRIPE_WIDTH, SIDE / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glReadPixels(STRIPE_WIDTH - 1, SIDE / 2, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &depth_and_stencil);
    expect(roundf(1000 * depth), 500);
    expect(depth_and_stencil, 0xFFFFFF07);
}

/* 18.2: the scissor test, the masks and the draw framebuffer have no effect on a read. */
static void read_under_other_state(void) {
    DRAW_STRIPE(frame % 2);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glScissor(0, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_RASTERIZER_DISCARD);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    remember_state();
    expect_picture(frame % 2 ? ".R.." : "R...");
    expect_same_state();
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDisable(GL_RASTERIZER_DISCARD);
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

/* 8.6: a copy into a texture reads in the same way. Each of these takes one row. */
static GLuint textures[3];

static void three_textures(void) {
    plain_scene();
    glGenTextures(COUNT(textures), textures);
    glBindTexture(GL_TEXTURE_1D, textures[0]);
    glBindTexture(GL_TEXTURE_2D, textures[1]);
    glBindTexture(GL_TEXTURE_3D, textures[2]);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, SIDE, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void expect_row(GLenum target, const char *expected) {
    Pixel row[SIDE] = {{1}};
    glGetTexImage(target, 0, GL_RGBA, GL_UNSIGNED_BYTE, row);
    expect_text(PICTURE, stripes_in(row, 1).letters, expected);
}

static void copy_to_textures(void) {
    DRAW_STRIPE(1);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 5, SIDE, 0);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 5, SIDE, 1, 0);
    expect_row(GL_TEXTURE_1D, ".R..");
    expect_row(GL_TEXTURE_2D, ".R..");
    DRAW_STRIPE(3);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 0, 0, 9, SIDE);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 9, SIDE, 1);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 9, SIDE, 1);
    expect_row(GL_TEXTURE_1D, ".R.R");
    expect_row(GL_TEXTURE_2D, ".R.R");
    expect_row(GL_TEXTURE_3D, ".R.R");
}

/* ---- Direct state access, where the name 0 means framebuffer 0 whatever is bound ---- */

static void copy_to_named_textures(void) {
    Pixel row[SIDE] = {{1}};
    DRAW_STRIPE(1);
    glCopyTextureSubImage1D(textures[0], 0, 0, 0, 9, SIDE);
    glCopyTextureSubImage2D(textures[1], 0, 0, 0, 0, 9, SIDE, 1);
    glCopyTextureSubImage3D(textures[2], 0, 0, 0, 0, 0, 9, SIDE, 1);
    expect_row(GL_TEXTURE_1D, ".R..");
    expect_row(GL_TEXTURE_2D, ".R..");
    expect_row(GL_TEXTURE_3D, ".R..");
    glReadnPixels(0, 9, SIDE, 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof row, row);
    expect_text(PICTURE, stripes_in(row, 1).letters, ".R..");
}

static void blit_by_name(void) {
    draw_into_own_framebuffer();
    glBlitNamedFramebuffer(framebuffer, 0, 0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    DRAW_STRIPE(0);
    expect_picture("R.R.");
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBlitNamedFramebuffer(0, framebuffer, 0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    expect_picture("R.R.");
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void clear_by_name(void) {
    GLuint depth_and_stencil = 0xBAD;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClearNamedFramebufferfv(0, GL_COLOR, 0, (GLfloat[]){0, 0, 1, 1});
    glClearNamedFramebufferfi(0, GL_DEPTH_STENCIL, 0, 0, 3);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &depth_and_stencil);
    expect(depth_and_stencil, 3);
    glClearNamedFramebufferiv(0, GL_STENCIL, 0, &(GLint){5});
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &depth_and_stencil);
    expect(depth_and_stencil, 5);
    DRAW_STRIPE(1);
    expect_picture("BRBB");
}

static void choose_and_ask_by_name(void) {
    const GLenum colour = colour_buffer(), depth = GL_DEPTH;
    const GLint bound_samples = get(GL_SAMPLES), bound_double = get(GL_DOUBLEBUFFER);
    GLint depth_bits = 0, samples = -1, double_buffered = -1;
    glNamedFramebufferDrawBuffer(0, GL_NONE);
    DRAW_STRIPE(0);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glNamedFramebufferDrawBuffers(0, 1, &colour);
    glNamedFramebufferReadBuffer(0, colour);
    glInvalidateNamedFramebufferData(0, 1, &depth);
    glInvalidateNamedFramebufferSubData(0, 1, &depth, 0, 0, SIDE, SIDE);
    glGetNamedFramebufferAttachmentParameteriv(0, GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, &depth_bits);
    glGetNamedFramebufferParameteriv(0, GL_SAMPLES, &samples);
    glGetNamedFramebufferParameteriv(0, GL_DOUBLEBUFFER, &double_buffered);
    expect(glCheckNamedFramebufferStatus(0, GL_DRAW_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    expect(get(GL_DRAW_BUFFER), GL_COLOR_ATTACHMENT0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);

    expect(depth_bits, 24);
    expect(samples == bound_samples, true);
    expect(double_buffered == bound_double, true);
    expect((GLenum)get(GL_READ_BUFFER) == colour, true);
    draw_second_stripe();
}

const Step framebuffer_steps[] = {
    {"zero_is_bound", 33, plain_scene, ask_for_bindings},
    {"attachments_of_zero", 33, plain_scene, ask_for_attachments},
    {"first_buffers_of_zero", 33, plain_scene, ask_for_first_buffers},
    {"buffers_of_zero_chosen", 33, plain_scene, choose_buffers},
    {"no_buffers_between_frames", 33, plain_scene, end_with_no_buffers},
    {"zero_invalidated", 43, plain_scene, invalidate},
    {"bound_framebuffers_deleted", 33, plain_scene, delete_bound_framebuffers},
    {"own_framebuffer_between_frames", 33, scene_and_own_framebuffer, end_in_own_framebuffer},
    {"blit_to_zero", 33, scene_and_own_framebuffer, blit_to_zero},
    {"blit_from_zero", 33, scene_and_own_framebuffer, blit_from_zero},
    {"depth_and_stencil_of_zero", 33, plain_scene, read_depth_and_stencil},
    {"zero_read_under_other_state", 33, scene_and_own_framebuffer, read_under_other_state},
    {"zero_copied_to_textures", 33, three_textures, copy_to_textures},
    {"zero_copied_to_named_textures", 45, three_textures, copy_to_named_textures},
    {"zero_blitted_by_name", 45, scene_and_own_framebuffer, blit_by_name},
    {"zero_cleared_by_name", 45, scene_and_own_framebuffer, clear_by_name},
    {"zero_chosen_and_asked_by_name", 45, scene_and_own_framebuffer, choose_and_ask_by_name},
    {0},
};
