#include "app/reload.h"

#include "gfx/shader_include.h"
#include "platform/containers.h"
#include "platform/files.h"

static bool would_build(const RecordProgram *program, ShaderProblem *problem) {
    ShaderText fresh[STAGE_COUNT] = {0};
    const ShaderText *texts[STAGE_COUNT] = {0};
    const char *glsl[STAGE_COUNT] = {0};
    bool good = true;
    for (int stage = 0; good && stage < STAGE_COUNT; stage++) {
        glsl[stage] = program->texts[stage];
        const ShaderText *old = glsl[stage] ? shader_texts_find(glsl[stage]) : NULL;
        if (old) {
            good = shader_include_load(old->files[0].name, old->caller, &fresh[stage], problem);
            texts[stage] = &fresh[stage];
            glsl[stage] = fresh[stage].text.data;
        }
    }
    const GLuint trial = good ? shader_text_assemble(glsl, texts, problem) : 0;
    if (trial) {
        glLinkProgram(trial);
        good = shader_text_linked(trial, problem);
        glDeleteProgram(trial);
    }
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        shader_text_free(&fresh[stage]);
    return trial && good;
}

bool reload_would_build(Error *error) {
    bool good = true;
    record_pause();
    for (ptrdiff_t i = 0; good && i < hmlen(record.programs); i++) {
        const RecordProgram *program = &record.programs[i];
        ShaderProblem problem = {0};
        if (program->linked && !would_build(program, &problem))
            good = error_set(error, STATUS_FAILURE, "%s: %s\n  The last good program keeps running.",
                             *problem.source ? problem.source : path_name(program->source), problem.error.message);
    }
    record_resume();
    return good;
}
