/* Simple questions about a shader's text, for what the driver does not tell. This is no parser: where the text is
 * beyond it, its answers lean towards finding no fault. */
#ifndef RECORD_GLSL_H
#define RECORD_GLSL_H

#include "record/program.h"

/* The text without comments, and with a space only between two words: "gl_in[0].gl_Position". The caller frees it. */
char *glsl_code(const char *text);

/* The rest take such code, or NULL for a stage that is absent. */

/* Just past the next whole `word`, or NULL. */
const char *glsl_after(const char *code, const char *word);
int glsl_count(const char *code, const char *word);

/* Whether any stage has `word` with `next` straight after it. */
bool glsl_program_has(const RecordProgram *program, const char *word, const char *next);

/* Whether a stage names it more often than its declarations do. Each of the stage's shader objects may have one. */
bool glsl_stage_uses(const RecordProgram *program, int stage, const char *name);

/* Whether it declares a storage block that is not readonly; and whether it changes an image. */
bool glsl_writes_storage(const char *code);
bool glsl_writes_image(const char *code);

typedef struct GlslVariable {
    char name[RECORD_NAME_SIZE];
    bool has_location;
} GlslVariable;

/* The variables declared "in" or "out", outside blocks. Free the array with arrfree. */
GlslVariable *glsl_variables(const char *code, const char *qualifier);

/* False if a fragment shader is absent, or surely gives a value to none of its outputs. */
bool glsl_writes_output(const char *code);

/* Whether it has gl_in[...].gl_Position. */
bool glsl_reads_position(const char *code);

/* How many of a patch's vertices a tessellation shader surely reads, going by the indices that it spells out. */
int glsl_vertices_read(const char *code, int invocations);

/* The nearest earlier stage that a program has, or -1. */
int glsl_stage_before(const RecordProgram *program, int stage);

#endif
