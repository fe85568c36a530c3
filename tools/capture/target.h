/* A framebuffer of the tools' own, with one sample a pixel. Use these with the state set aside. */
#ifndef CAPTURE_TARGET_H
#define CAPTURE_TARGET_H

#include <GL/glew.h>
#include <stdbool.h>

typedef struct Target {
    bool with_depth; /* and stencil */
    GLuint framebuffer, colour, depth;
    int width, height;
} Target;

/* Binds it for drawing and reading, with a viewport that covers it. It is made, or made anew, if its size differs. */
void target_bind(Target *target, int width, int height);
void target_delete(Target *target);

#endif
