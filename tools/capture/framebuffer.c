/* The picture stands in for the step's framebuffer 0. These calls make it behave as a window's would: it has a back
 * buffer, and can be read although it is multisampled. */
#include "capture/internal.h"

void lab_record_glBindFramebuffer(const char *source, GLenum target, GLuint framebuffer) {
    const Site outer = calls_enter(source, "glBindFramebuffer");
    glBindFramebuffer(target, framebuffer || record.pauses ? framebuffer : record.framebuffer);
    calls_leave(outer);
}

static bool is_the_picture(GLenum binding) {
    return !record.pauses && (GLuint)gl_integer(binding) == record.framebuffer;
}

static GLenum buffer_meant(GLenum binding, GLenum buffer) {
    const bool of_a_window = buffer == GL_BACK || buffer == GL_BACK_LEFT || buffer == GL_FRONT ||
                             buffer == GL_FRONT_LEFT || buffer == GL_LEFT || buffer == GL_FRONT_AND_BACK;
    return of_a_window && is_the_picture(binding) ? GL_COLOR_ATTACHMENT0 : buffer;
}

void lab_record_glDrawBuffer(const char *source, GLenum buffer) {
    const Site outer = calls_enter(source, "glDrawBuffer");
    glDrawBuffer(buffer_meant(GL_DRAW_FRAMEBUFFER_BINDING, buffer));
    calls_leave(outer);
}

void lab_record_glReadBuffer(const char *source, GLenum buffer) {
    const Site outer = calls_enter(source, "glReadBuffer");
    glReadBuffer(buffer_meant(GL_READ_FRAMEBUFFER_BINDING, buffer));
    calls_leave(outer);
}

/* The picture with one sample a pixel. All is 0 if the step is reading a framebuffer of its own. */
typedef struct Copy {
    GLuint framebuffer, renderbuffers[2];
} Copy;

static void attach(GLuint renderbuffer, GLenum attachment, GLenum format) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, record.picture_width, record.picture_height);
    glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static GLint within(int64_t value, GLint most) {
    return value < 0 ? 0 : value > most ? most : (GLint)value;
}

/* Copies that part of the picture, and leaves the copy bound for reading. */
static Copy begin_reading(GLint x, GLint y, GLsizei width, GLsizei height) {
    Copy copy = {0};
    if (!is_the_picture(GL_READ_FRAMEBUFFER_BINDING))
        return copy;
    record_pause();
    const GLint drawn = gl_integer(GL_DRAW_FRAMEBUFFER_BINDING), renderbuffer = gl_integer(GL_RENDERBUFFER_BINDING);
    const GLboolean scissoring = glIsEnabled(GL_SCISSOR_TEST);
    glGenFramebuffers(1, &copy.framebuffer);
    glGenRenderbuffers(2, copy.renderbuffers);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, copy.framebuffer);
    attach(copy.renderbuffers[0], GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach(copy.renderbuffers[1], GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);

    const GLint left = within(x, record.picture_width), right = within((int64_t)x + width, record.picture_width);
    const GLint bottom = within(y, record.picture_height), top = within((int64_t)y + height, record.picture_height);
    glDisable(GL_SCISSOR_TEST);
    glBlitFramebuffer(left, bottom, right, top, left, bottom, right, top,
                      GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);

    if (scissoring)
        glEnable(GL_SCISSOR_TEST);
    glBindRenderbuffer(GL_RENDERBUFFER, (GLuint)renderbuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, (GLuint)drawn);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, copy.framebuffer);
    record_resume();
    return copy;
}

static void end_reading(Copy copy) {
    if (!copy.framebuffer)
        return;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, record.framebuffer);
    glDeleteFramebuffers(1, &copy.framebuffer);
    glDeleteRenderbuffers(2, copy.renderbuffers);
}

#define READING(function, arguments)                      \
    const Copy copy = begin_reading(x, y, width, height); \
    const Site outer = calls_enter(source, #function);    \
    function arguments;                                   \
    calls_leave(outer);                                   \
    end_reading(copy)

void lab_record_glReadPixels(const char *source, GLint x, GLint y, GLsizei width, GLsizei height, GLenum format,
                             GLenum type, void *pixels) {
    READING(glReadPixels, (x, y, width, height, format, type, pixels));
}

void lab_record_glCopyTexImage2D(const char *source, GLenum target, GLint level, GLenum format, GLint x, GLint y,
                                 GLsizei width, GLsizei height, GLint border) {
    READING(glCopyTexImage2D, (target, level, format, x, y, width, height, border));
}

void lab_record_glCopyTexSubImage2D(const char *source, GLenum target, GLint level, GLint to_x, GLint to_y, GLint x,
                                    GLint y, GLsizei width, GLsizei height) {
    READING(glCopyTexSubImage2D, (target, level, to_x, to_y, x, y, width, height));
}
