/* OpenGL's constants by name, and what is known of its types and stages. */
#ifndef RECORD_NAMES_H
#define RECORD_NAMES_H

#include <GL/glew.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum Stage {
    STAGE_VERTEX,
    STAGE_TESS_CONTROL,
    STAGE_TESS_EVALUATION,
    STAGE_GEOMETRY,
    STAGE_FRAGMENT,
    STAGE_COMPUTE,
    STAGE_COUNT
} Stage;

/* Each gives "unknown" for a value that it does not know. Modes stand apart because their numbers are 0, 1, 2... */
const char *names_mode(GLenum mode);
const char *names_enum(GLenum value);
const char *names_error_meaning(GLenum error);

/* The primitive that a mode or a tessellation domain makes: GL_POINTS, GL_LINES, GL_TRIANGLES or an _ADJACENCY one.
 * names_layout gives GLSL's word for it. */
GLenum names_primitive(GLenum mode);
const char *names_layout(GLenum primitive);
int names_corners(GLenum primitive); /* of GL_POINTS, GL_LINES or GL_TRIANGLES */

/* The size in bytes of GL_FLOAT, GL_UNSIGNED_SHORT and the like; 0 if unknown. */
size_t names_type_size(GLenum type);

/* The bytes in one index; 0 for a type that indices cannot have. */
size_t names_index_width(GLenum type);
uint32_t names_index_value(const unsigned char *bytes, size_t width);
int64_t names_largest_index(size_t width);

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
    GLbitfield bit;          /* for glUseProgramStages */
    const char *key, *words; /* "tess_control", "tessellation control" */
} StageNames;

extern const StageNames names_stages[STAGE_COUNT];

#endif
