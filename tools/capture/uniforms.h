/* Reading and writing uniforms of any type, and noting which the step has asked for and set. */
#ifndef CAPTURE_UNIFORMS_H
#define CAPTURE_UNIFORMS_H

#include "record/record.h"

/* Those outside any block, as an stb_ds array. */
RecordUniform *uniforms_list(GLuint program);

UniformValue uniforms_read(const RecordUniform *uniform);
void uniforms_write(GLint location, const GlslType *type, const UniformValue *value); /* in the program in use */

/* For the step's calls. */
GLuint uniforms_program_in_use(void); /* the one that glUniform sets */
void uniforms_note_write(GLuint program, GLint location);
void uniforms_note_look_up(GLuint program, const char *name, GLint location);

#endif
