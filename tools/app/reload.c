#include "app/reload.h"

#include "capture/calls.h"
#include "capture/own_program.h"
#include "gfx/shader_include.h"
#include "platform/containers.h"
#include "platform/files.h"

/* From its file as that is now, if it came from one. */
static bool attach_afresh(GLuint program, const RecordShader *shader, ShaderProblem *problem) {
    const ShaderText *old = shader_texts_find(shader->text);
    if (!old)
        return own_program_attach(program, shader->stage, shader->text, NULL, problem);
    ShaderText fresh = {0};
    const bool compiled = shader_include_load(old->files[0].name, old->caller, &fresh, problem) &&
                          own_program_attach(program, shader->stage, fresh.text.data, &fresh, problem);
    shader_text_free(&fresh);
    return compiled;
}

static bool would_build(const RecordProgram *program, ShaderProblem *problem) {
    const GLuint trial = glCreateProgram();
    if (program->separable)
        glProgramParameteri(trial, GL_PROGRAM_SEPARABLE, GL_TRUE);
    bool good = true;
    for (ptrdiff_t i = 0; good && i < arrlen(program->shaders); i++)
        good = attach_afresh(trial, &program->shaders[i], problem);
    if (good) {
        glLinkProgram(trial);
        good = shader_text_linked(trial, problem);
    }
    glDeleteProgram(trial);
    return good;
}

bool reload_would_build(Error *error) {
    bool good = true;
    calls_pause();
    for (ptrdiff_t i = 0; good && i < hmlen(record.programs); i++) {
        const RecordProgram *program = &record.programs[i];
        ShaderProblem problem = {0};
        const bool is_pipeline = program->key & RECORD_PIPELINE_BIT;
        if (program->linked && program->has_text && !is_pipeline && !would_build(program, &problem))
            good = error_set(error, STATUS_FAILURE, "%s: %s\n  The last good program keeps running.",
                             *problem.source ? problem.source : path_name(program->source), problem.error.message);
    }
    calls_resume();
    return good;
}
