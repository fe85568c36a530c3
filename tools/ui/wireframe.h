/* The wire overlay behind lab_wireframe. */
#ifndef UI_WIREFRAME_H
#define UI_WIREFRAME_H

#include <stdbool.h>

/* Starts a frame with it off, or on for every draw whatever the step asks. */
void wireframe_begin_frame(bool forced);

/* Turns it off, so that what rebuild draws to measure it gets no wire. */
void wireframe_end_frame(void);

void wireframe_close(void);

#endif
