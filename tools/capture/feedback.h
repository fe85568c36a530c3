/* What a draw's last geometry stage emits, caught by transform feedback. */
#ifndef CAPTURE_FEEDBACK_H
#define CAPTURE_FEEDBACK_H

#include "platform/error.h"
#include "record/record.h"

enum { FEEDBACK_MAX_VERTICES = 30000000 };

/* Makes the draw again, without touching the picture. Its state must still be in place, as it is for an observer.
 * Fails if the draw emits more than `max_vertices`, or cannot be made again. */
bool feedback_catch(const RecordDraw *draw, size_t max_vertices, Emitted *emitted, Error *error);

/* How many vertices glDrawTransformFeedbackStream would draw now, which OpenGL has no call to tell. */
GLsizei feedback_count_vertices(const RecordInputs *inputs, GLuint feedback_object, GLuint stream);

void feedback_end_step(void);

#endif
