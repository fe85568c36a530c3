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
