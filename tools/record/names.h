/* OpenGL's constants by name, and what is known of its types and stages. */
#ifndef RECORD_NAMES_H
#define RECORD_NAMES_H

#include "record/record.h"

/* Each gives "unknown" for a value that it does not know. Modes stand apart because their numbers are 0, 1, 2... */
const char *names_mode(GLenum mode);
const char *names_enum(GLenum value);
const char *names_error_meaning(GLenum error);

/* The primitive that a mode or a tessellation domain makes: GL_POINTS, GL_LINES, GL_TRIANGLES or an _ADJACENCY one.
 * names_layout gives GLSL's word for it. */
GLenum names_primitive(GLenum mode);
const char *names_layout(GLenum primitive);

/* The size in bytes of GL_FLOAT, GL_UNSIGNED_SHORT and the like; 0 if unknown. */
size_t names_type_size(GLenum type);

typedef struct GlslType {
    GLenum type;
    const char *name;  /* "vec3" */
    GLenum scalar;     /* GL_FLOAT, GL_INT, GL_UNSIGNED_INT, GL_BOOL or GL_DOUBLE */
    int rows, columns; /* a vector is one column */
} GlslType;

/* A type outside the table is a sampler or an image, which is set as one int. */
const GlslType *names_glsl_type(GLenum type);

typedef struct StageNames {
    GLenum type;
    const char *ending, *key, *words; /* ".tesc", "tess_control", "tessellation control" */
    int gl_version;
} StageNames;

extern const StageNames names_stages[STAGE_COUNT];

#endif
