#include "capture/library_program.h"

#include "gfx/shader_text.h"
#include "platform/bundle.h"

GLuint library_program(const char *vertex_file, const char *fragment_file) {
    const char *glsl[STAGE_COUNT] = {
        [STAGE_VERTEX] = (const char *)bundle_find(&bundle_library_shaders, vertex_file)->bytes,
        [STAGE_FRAGMENT] = (const char *)bundle_find(&bundle_library_shaders, fragment_file)->bytes,
    };
    ShaderProblem problem;
    const GLuint program = shader_text_assemble(glsl, NULL, &problem);
    glLinkProgram(program);
    return program;
}
