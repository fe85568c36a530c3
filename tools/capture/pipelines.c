#include "capture/pipelines.h"

#include "capture/calls.h"
#include "capture/twins.h"
#include "platform/containers.h"

/* What belongs to one stage of a program. */
static void add_stage(RecordProgram *whole, const RecordProgram *part, Stage stage) {
    for (ptrdiff_t i = 0; i < arrlen(part->shaders); i++)
        if (part->shaders[i].stage == stage)
            record_add_shader(whole, stage, part->shaders[i].text);
    for (ptrdiff_t i = 0; stage == STAGE_VERTEX && i < arrlen(part->attributes); i++)
        arrput(whole->attributes, part->attributes[i]);

    const bool reads_the_patch =
        stage == STAGE_TESS_CONTROL || (stage == STAGE_TESS_EVALUATION && !whole->stage_programs[STAGE_TESS_CONTROL]);
    if (reads_the_patch)
        whole->patch_reads = part->patch_reads;
    if (stage == STAGE_TESS_EVALUATION)
        whole->tessellated = part->tessellated;
    if (stage == STAGE_GEOMETRY)
        whole->geometry = part->geometry;
    if (stage == STAGE_FRAGMENT)
        whole->writes_colour = part->writes_colour;
}

/* What belongs to a program as a whole. */
static void add_program(RecordProgram *whole, const RecordProgram *part) {
    for (ptrdiff_t i = 0; i < arrlen(part->uniforms); i++)
        arrput(whole->uniforms, part->uniforms[i]);
    for (ptrdiff_t i = 0; i < arrlen(part->blocks); i++)
        arrput(whole->blocks, part->blocks[i]);
    whole->source = part->source;
    whole->has_text &= part->has_text;
    whole->has_feedback_outputs |= part->has_feedback_outputs;
    whole->writes_memory |= part->writes_memory;
}

static bool has_program(const RecordProgram *whole, GLuint program) {
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        if (whole->stage_programs[stage] == program)
            return true;
    return false;
}

void pipelines_record(GLuint pipeline) {
    if (record_program(pipeline | RECORD_PIPELINE_BIT))
        return;
    RecordProgram whole = {.key = pipeline | RECORD_PIPELINE_BIT, .source = "", .separable = true, .has_text = true};
    calls_pause();
    for (Stage stage = STAGE_VERTEX; stage <= STAGE_FRAGMENT; stage++) {
        GLint name = 0;
        glGetProgramPipelineiv(pipeline, names_stages[stage].type, &name);
        if (!name)
            continue;
        static const RecordProgram unknown = {.source = "", .writes_colour = true, .writes_memory = true};
        const RecordProgram *part = record_program((GLuint)name) ? record_program((GLuint)name) : &unknown;
        if (!has_program(&whole, (GLuint)name))
            add_program(&whole, part);
        add_stage(&whole, part, stage);
        whole.stage_programs[stage] = (GLuint)name;
        whole.stages |= 1u << stage;
        whole.linked = true;
    }
    calls_resume();
    hmputs(record.programs, whole);
}

void pipelines_forget(void) {
    for (ptrdiff_t i = hmlen(record.programs) - 1; i >= 0; i--) {
        const GLuint key = record.programs[i].key;
        if (key & RECORD_PIPELINE_BIT) {
            twins_forget(key);
            record_forget_program(key);
            calls_layout_version++;
        }
    }
}

void pipelines_note_deleted(GLsizei count, const GLuint *pipelines) {
    for (GLsizei i = 0; i < count; i++)
        if (record.pipeline == pipelines[i])
            record.pipeline = 0;
    pipelines_forget();
}
