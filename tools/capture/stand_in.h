/* The picture stands in for the step's framebuffer 0. The step's calls go through these, so that it behaves as a
 * window's would: it has the name 0, a back buffer and no attachments, and it can be read although it is multisampled.
 *
 * A `framebuffer` here is a real name, as stand_in_name and stand_in_bound_to give them. */
#ifndef CAPTURE_STAND_IN_H
#define CAPTURE_STAND_IN_H

#include "capture/driver.h"

/* Binds it, with the state of a new window. */
void stand_in_begin_step(void);
void stand_in_close(void);

GLuint stand_in_name(GLuint steps_name);
GLuint stand_in_bound_to(GLenum target);

/* Deleting the bound framebuffer binds 0. */
void stand_in_rebind(void);

/* Turn a window's names for its buffers, such as GL_BACK and GL_DEPTH, into those of the picture's attachments.
 * A list lasts until the next one is made. */
GLenum stand_in_colour_buffer(GLuint framebuffer, GLenum buffer);
const GLenum *stand_in_draw_buffers(GLuint framebuffer, GLsizei count, const GLenum *buffers);
const GLenum *stand_in_attachments(GLuint framebuffer, GLsizei count, const GLenum *attachments);
void stand_in_attachment_question(GLuint framebuffer, GLenum *attachment, GLenum *what);

/* After the call that was given those names. */
void stand_in_note_draw_buffers(void);
void stand_in_note_read_buffer(void);
void stand_in_amend_attachment(GLuint framebuffer, GLenum what, GLint *value);
void stand_in_amend_parameter(GLuint framebuffer, GLenum what, GLint *value);

/* What glGet should give for this name, or -1 if the driver's answer is right. */
int64_t stand_in_state(GLenum name);

/* Before a call that would change attachments: the real 0 is bound, and refuses it. stand_in_rebind follows. */
void stand_in_step_aside(GLenum target);

/* Around a call that reads pixels: a copy of those with one sample each is bound instead. */
void stand_in_begin_reading(GLint x, GLint y, GLsizei width, GLsizei height);
void stand_in_end_reading(void);

void stand_in_note_clear(GLbitfield mask);

#endif
