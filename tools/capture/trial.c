#include "capture/trial.h"

#include "capture/internal.h"
#include "platform/containers.h"
#include "record/glsl.h"

enum { SIDE = 256, BYTES = 4 * SIDE * SIDE };
#define HASH_PRIME UINT64_C(1099511628211)

static const GLubyte background[4] = {51, 102, 153, 204}; /* not black, which unset values give */

bool trial_is_safe(const RecordProgram *program) {
    static const char *const writers[] = {"imageStore", "imageAtomic", "atomic"};
    for (int stage = 0; stage < STAGE_COUNT; stage++) {
        for (size_t i = 0; program->code[stage] && i < COUNT_OF(writers); i++)
            if (strstr(program->code[stage], writers[i]))
                return false;
        if (glsl_after(program->code[stage], "buffer"))
            return false;
    }
    return !gl_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING) && !counters_in_use_by_step();
}

/* Whatever would hide the shader's own colours is off meanwhile. */
static void draw_plainly(const RecordDraw *draw) {
    static const GLenum switches[] = {GL_BLEND, GL_DITHER, GL_SCISSOR_TEST, GL_RASTERIZER_DISCARD};
    GLboolean was_on[COUNT_OF(switches)], mask[4];
    GLint viewport[4];
    glGetBooleanv(GL_COLOR_WRITEMASK, mask);
    glGetIntegerv(GL_VIEWPORT, viewport);
    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        was_on[i] = glIsEnabled(switches[i]);
        glDisable(switches[i]);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glViewport(0, 0, SIDE, SIDE);

    GLfloat colour[4];
    for (int i = 0; i < 4; i++)
        colour[i] = (float)background[i] / 255;
    glClearBufferfv(GL_COLOR, 0, colour);
    record_issue(draw);

    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glColorMask(mask[0], mask[1], mask[2], mask[3]);
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        if (was_on[i])
            glEnable(switches[i]);
}

static Trial read_picture(void) {
    static const GLenum packing[] = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS};
    GLint was[COUNT_OF(packing)];
    const GLint buffer = gl_integer(GL_PIXEL_PACK_BUFFER_BINDING);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    for (size_t i = 0; i < COUNT_OF(packing); i++) {
        was[i] = gl_integer(packing[i]);
        glPixelStorei(packing[i], 0);
    }

    unsigned char *pixels = memory_zeroed(BYTES);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    Trial trial = {0};
    for (size_t i = 0; i < BYTES; i += 4) {
        uint32_t colour = 0;
        memcpy(&colour, pixels + i, sizeof colour);
        trial.colours = (trial.colours ^ colour) * HASH_PRIME;
        trial.outline = (trial.outline ^ (memcmp(pixels + i, background, sizeof background) != 0)) * HASH_PRIME;
    }
    free(pixels);

    for (size_t i = 0; i < COUNT_OF(packing); i++)
        glPixelStorei(packing[i], was[i]);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, (GLuint)buffer);
    return trial;
}

Trial trial_draw(const RecordDraw *draw) {
    const GLint drawn = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING), read = gl_integer(GL_READ_FRAMEBUFFER_BINDING),
                renderbuffer = gl_integer(GL_RENDERBUFFER_BINDING);
    GLuint framebuffer = 0, colours = 0;
    glGenRenderbuffers(1, &colours);
    glBindRenderbuffer(GL_RENDERBUFFER, colours);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colours);

    draw_plainly(draw);
    const Trial trial = read_picture();

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, (GLuint)drawn);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, (GLuint)read);
    glBindRenderbuffer(GL_RENDERBUFFER, (GLuint)renderbuffer);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(1, &colours);
    return trial;
}
