/* Programs that the tools build for themselves. Call these with capture paused. */
#ifndef CAPTURE_OWN_PROGRAM_H
#define CAPTURE_OWN_PROGRAM_H

#include "gfx/shader_text.h"
#include "record/names.h"

/* From the files that are built in from tools/shaders. The second may be NULL. The caller deletes the program. */
GLuint own_program(const char *vertex_file, const char *fragment_file);

/* Compiles a shader and attaches it. `text` says which files the GLSL came from, and may be NULL. */
bool own_program_attach(GLuint program, Stage stage, const char *glsl, const ShaderText *text, ShaderProblem *problem);

#endif
