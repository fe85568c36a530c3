#include "capture/own_program.h"

#include "platform/bundle.h"

extern const FileBundle bundle_library_shaders;

bool own_program_attach(GLuint program, Stage stage, const char *glsl, const ShaderText *text, ShaderProblem *problem) {
    const GLuint shader = glCreateShader(names_stages[stage].type);
    glShaderSource(shader, 1, &glsl, NULL);
    glCompileShader(shader);
    const bool compiled = shader_text_compiled(shader, text, problem);
    glAttachShader(program, shader);
    glDeleteShader(shader); /* it goes when the program does */
    return compiled;
}

static void attach_file(GLuint program, Stage stage, const char *file) {
    ShaderProblem problem;
    if (file)
        own_program_attach(program, stage, (const char *)bundle_find(&bundle_library_shaders, file)->bytes, NULL,
                           &problem);
}

GLuint own_program(const char *vertex_file, const char *fragment_file) {
    const GLuint program = glCreateProgram();
    attach_file(program, STAGE_VERTEX, vertex_file);
    attach_file(program, STAGE_FRAGMENT, fragment_file);
    glLinkProgram(program);
    return program;
}
