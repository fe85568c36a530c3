/* Which of a program's uniforms the step has given a value. */
#ifndef RECORD_UNIFORMS_H
#define RECORD_UNIFORMS_H

#include "record/record.h"

/* What is known of a location in a program, which may be NULL. */
RecordUniformWrite uniform_write_at(const RecordProgram *program, GLint location);
RecordUniformWrite uniform_write(const RecordUniform *uniform);

/* The name as it is declared: "lights" for lights[2].colour. */
typedef struct DeclaredName {
    char text[RECORD_UNIFORM_NAME_SIZE];
} DeclaredName;
DeclaredName uniform_declared_name(const RecordUniform *uniform);
bool uniforms_declared_together(const RecordUniform *one, const RecordUniform *other);

/* An array or a struct may well be used in part. So only its first uniform can be unset, and only if all are. */
bool uniform_is_unset(const RecordProgram *program, const RecordUniform *uniform);

/* Whether it is unset and still 0, with no sign that this is meant. */
bool uniform_lacks_value(const RecordProgram *program, const DrawState *state, const RecordUniform *uniform);

#endif
