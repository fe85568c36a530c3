/* The OpenGL objects that the step has made and not yet deleted. */
#ifndef CAPTURE_OBJECTS_H
#define CAPTURE_OBJECTS_H

#include "record/record.h"

void objects_add(ObjectKind kind, GLsizei count, const GLuint *names);
void objects_remove(ObjectKind kind, GLsizei count, const GLuint *names);

/* Deletes those that are left. */
void objects_end_step(void);

#endif
