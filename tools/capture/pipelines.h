/* A program pipeline, recorded as one program that has each stage of its separable programs. */
#ifndef CAPTURE_PIPELINES_H
#define CAPTURE_PIPELINES_H

#include "record/record.h"

/* Adds it to the record, unless it is there. */
void pipelines_record(GLuint pipeline);

/* After any call that may have changed a pipeline or one of its programs. */
void pipelines_forget(void);

void pipelines_note_deleted(GLsizei count, const GLuint *pipelines);

#endif
