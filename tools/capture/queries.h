/* The step's own queries, conditional rendering and transform feedback: all that would notice a draw of the tools.
 *
 * OpenGL cannot pause a query. So it is ended, its count so far is carried here, and it is begun again. The carried
 * count is added when the step asks for the result. */
#ifndef CAPTURE_QUERIES_H
#define CAPTURE_QUERIES_H

#include "capture/driver.h"

/* Around the tools' drawing. They do not nest. */
void queries_suspend(void);
void queries_resume(void);

void queries_end_step(void);

bool queries_any_running(void); /* a query that counts something of a draw, or transform feedback */
bool queries_feedback_running(void);
bool queries_condition_fails(void); /* conditional rendering drops the step's draws now */

/* For the step's calls. */
void queries_note_begun(GLenum target, GLuint index, GLuint query);
void queries_note_ended(GLenum target, GLuint index);
void queries_note_deleted(GLsizei count, const GLuint *queries);
void queries_note_feedback(bool running);

/* Adds the carried count to a result of `size` bytes. `result` is an offset if a query buffer is bound. */
void queries_amend_result(GLuint query, GLenum what, void *result, size_t size);
void queries_amend_buffer(GLuint query, GLenum what, GLuint buffer, GLintptr offset, size_t size);

/* These say whether the call should go on to the driver. */
bool queries_begin_condition(GLuint *query, GLenum *mode);
bool queries_end_condition(void);
void queries_note_condition(GLuint query, GLenum mode);

#endif
