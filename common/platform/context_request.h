/* What a program asks of context_open. */
#ifndef PLATFORM_CONTEXT_REQUEST_H
#define PLATFORM_CONTEXT_REQUEST_H

#include <stdbool.h>

typedef struct ContextRequest {
    bool window;
    const char *title;
    int width, height;
    bool with_depth; /* the window's own framebuffer gets depth, stencil and multisampling */
} ContextRequest;

#endif
