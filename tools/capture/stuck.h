/* An experiment on whole frames: in one draw, one attribute gives every vertex and instance its first value. */
#ifndef CAPTURE_STUCK_H
#define CAPTURE_STUCK_H

#include <lab/gl.h>

void stuck_begin(int draw, GLuint location); /* the draw is counted from the frame's first */
void stuck_end(void);

#endif
