/* Turns a shader file into the text for the driver. */
#ifndef GFX_SHADER_INCLUDE_H
#define GFX_SHADER_INCLUDE_H

#include "gfx/shader_text.h"

/* Reads a shader and puts each file that it #includes in place, once. Comments are left out, since some compilers
 * refuse other alphabets even there. On failure `text` is empty. */
bool shader_include_load(const char *name, const char *caller, ShaderText *text, ShaderProblem *problem);

/* The values of lab_shader_define. */
void shader_include_define(const char *name, const char *value);
void shader_include_forget_defines(void);

#endif
