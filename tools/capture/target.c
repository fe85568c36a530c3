#include "capture/target.h"

static void attach(const Target *target, GLuint *renderbuffer, GLenum attachment, GLenum format) {
    if (!*renderbuffer)
        glGenRenderbuffers(1, renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, *renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, target->width, target->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, *renderbuffer);
}

void target_bind(Target *target, int width, int height) {
    if (!target->framebuffer)
        glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glViewport(0, 0, width, height);
    if (width == target->width && height == target->height)
        return;
    target->width = width;
    target->height = height;
    attach(target, &target->colour, GL_COLOR_ATTACHMENT0, GL_RGBA8);
    if (target->with_depth)
        attach(target, &target->depth, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
}

void target_delete(Target *target) {
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(1, &target->colour);
    glDeleteRenderbuffers(1, &target->depth);
    *target = (Target){.with_depth = target->with_depth};
}
