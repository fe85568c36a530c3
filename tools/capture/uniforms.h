/* A program's uniforms and their present values, asked of the driver. */
#ifndef CAPTURE_UNIFORMS_H
#define CAPTURE_UNIFORMS_H

#include "record/names.h"

/* An array has one of these for each element. */
typedef struct Uniform {
    char name[RECORD_NAME_SIZE + 16];
    GLint location;
    GLenum gl_type;
    const GlslType *type;
} Uniform;

typedef union UniformValue {
    GLfloat floats[16];
    GLint ints[16]; /* bools and samplers too */
    GLuint uints[16];
    GLdouble doubles[16];
} UniformValue;

/* The active uniforms outside blocks. Free the array with arrfree. */
Uniform *uniforms_list(GLuint program);

UniformValue uniforms_read(GLuint program, const Uniform *uniform);

/* Sets a uniform of the program in use, unrecorded. */
void uniforms_write(GLint location, const GlslType *type, const UniformValue *value);

#endif
