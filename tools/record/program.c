#include "record/program.h"

#include "platform/containers.h"
#include "platform/text.h"
#include "record/glsl.h"

void record_add_shader(RecordProgram *program, Stage stage, const char *text) {
    arrput(program->shaders, ((RecordShader){stage, text_copy(text)}));
    char *earlier = program->code[stage], *added = glsl_code(text);
    program->code[stage] = earlier ? text_format("%s;%s", earlier, added) : text_copy(added);
    program->stages |= 1u << stage;
    free(earlier);
    free(added);
}

void record_free_program(RecordProgram *program) {
    for (ptrdiff_t i = 0; i < arrlen(program->shaders); i++)
        free(program->shaders[i].text);
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        free(program->code[stage]);
    arrfree(program->shaders);
    arrfree(program->attributes);
    arrfree(program->uniforms);
    arrfree(program->blocks);
    arrfree(program->writes);
    arrfree(program->misses);
}

bool program_code_has(const RecordProgram *program, const char *word, const char *next) {
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        for (const char *at = glsl_after(program->code[stage], word); at; at = glsl_after(at, word))
            if (strncmp(at, next, strlen(next)) == 0)
                return true;
    return false;
}

bool program_stage_uses(const RecordProgram *program, int stage, const char *name) {
    int declarations = 0;
    for (ptrdiff_t i = 0; i < arrlen(program->shaders); i++)
        declarations += (int)program->shaders[i].stage == stage && glsl_after(program->shaders[i].text, name);
    return glsl_count(program->code[stage], name) > declarations;
}

int program_stage_before(const RecordProgram *program, int stage) {
    do
        stage--;
    while (stage >= 0 && !program->code[stage]);
    return stage;
}
