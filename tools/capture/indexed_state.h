/* The state that each viewport and each draw buffer has for itself. A plain glViewport or glBlendFunc sets them all. */
#ifndef CAPTURE_INDEXED_STATE_H
#define CAPTURE_INDEXED_STATE_H

#include "capture/driver.h"

enum { MAX_VIEWPORTS = 16, MAX_DRAW_BUFFERS = 8 };

typedef struct ViewportState {
    GLfloat box[4];
    GLdouble depth_range[2];
    GLint scissor_box[4];
    GLboolean scissor_test;
} ViewportState;

typedef struct Blending {
    GLenum source_rgb, destination_rgb, source_alpha, destination_alpha, equation_rgb, equation_alpha;
} Blending;

typedef struct DrawBufferState {
    GLboolean blend, colour_mask[4];
    Blending blending;
} DrawBufferState;

/* With counts of 0, the first of each stands for all. */
typedef struct IndexedState {
    GLuint viewport_count, draw_buffer_count;
    ViewportState viewports[MAX_VIEWPORTS];
    DrawBufferState draw_buffers[MAX_DRAW_BUFFERS];
} IndexedState;

void indexed_state_save(IndexedState *state, bool they_may_differ);
void indexed_state_apply(const IndexedState *state);

#endif
