#include "capture/reflection.h"

#include "capture/driver.h"
#include "capture/uniforms.h"
#include "platform/containers.h"
#include "record/glsl.h"

static GLint ask(const RecordProgram *program, GLenum what) {
    GLint values[3] = {0}; /* a work group's size is three */
    glGetProgramiv(program->key, what, values);
    return values[0];
}

/* With no texts to go by. A question about a stage that the program lacks is refused, and gives 0. */
static unsigned stages_by_asking(const RecordProgram *program) {
    if (ask(program, GL_COMPUTE_WORK_GROUP_SIZE))
        return 1u << STAGE_COMPUTE;
    unsigned stages = 1u << STAGE_VERTEX | 1u << STAGE_FRAGMENT;
    if (ask(program, GL_TESS_CONTROL_OUTPUT_VERTICES))
        stages |= 1u << STAGE_TESS_CONTROL;
    if (ask(program, GL_TESS_GEN_MODE))
        stages |= 1u << STAGE_TESS_EVALUATION;
    if (ask(program, GL_GEOMETRY_VERTICES_OUT))
        stages |= 1u << STAGE_GEOMETRY;
    return stages;
}

static void describe_geometry(RecordProgram *program) {
    program->geometry.input = (GLenum)ask(program, GL_GEOMETRY_INPUT_TYPE);
    program->geometry.output = names_primitive((GLenum)ask(program, GL_GEOMETRY_OUTPUT_TYPE));
    const char *code = program->code[STAGE_GEOMETRY];
    program->geometry.never_emits = code && !strstr(code, "Emit") && !strstr(code, "##");
    program->geometry.max_vertices = ask(program, GL_GEOMETRY_VERTICES_OUT);
    program->geometry.invocations = record.gl_version >= 40 ? ask(program, GL_GEOMETRY_SHADER_INVOCATIONS) : 1;
}

static void describe_tessellation(RecordProgram *program) {
    const char *control = program->code[STAGE_TESS_CONTROL], *evaluation = program->code[STAGE_TESS_EVALUATION];
    if (program->stages & 1u << STAGE_TESS_EVALUATION)
        program->tessellated =
            ask(program, GL_TESS_GEN_POINT_MODE) ? GL_POINTS : names_primitive((GLenum)ask(program, GL_TESS_GEN_MODE));
    if (control)
        program->patch_reads = glsl_vertices_read(control, ask(program, GL_TESS_CONTROL_OUTPUT_VERTICES));
    else if (evaluation)
        program->patch_reads = glsl_vertices_read(evaluation, 0);
}

static int by_location(const void *a, const void *b) {
    return (int)((const RecordAttribute *)a)->location - (int)((const RecordAttribute *)b)->location;
}

static void describe_attributes(RecordProgram *program) {
    const GLint count = program->stages & 1u << STAGE_VERTEX ? ask(program, GL_ACTIVE_ATTRIBUTES) : 0;
    for (GLint i = 0; i < count; i++) {
        RecordAttribute attribute = {0};
        GLint elements = 0;
        glGetActiveAttrib(program->key, (GLuint)i, sizeof attribute.name, NULL, &elements, &attribute.shader_type,
                          attribute.name);
        const GLint location = glGetAttribLocation(program->key, attribute.name); /* -1 for gl_VertexID */
        const int columns = location < 0 ? 0 : elements * names_glsl_type(attribute.shader_type)->columns;
        for (attribute.column = 0; attribute.column < columns; attribute.column++) {
            attribute.location = (GLuint)(location + attribute.column);
            arrput(program->attributes, attribute);
        }
    }
    if (program->attributes)
        qsort(program->attributes, arrlenu(program->attributes), sizeof(RecordAttribute), by_location);
}

static bool member_is_read(const RecordProgram *program, GLint member, const char *block_name) {
    char full_name[RECORD_UNIFORM_NAME_SIZE] = "";
    glGetActiveUniformName(program->key, (GLuint)member, sizeof full_name, NULL, full_name);
    const size_t prefix = strcspn(block_name, "[");
    const bool prefixed = strncmp(full_name, block_name, prefix) == 0 && full_name[prefix] == '.';
    char *name = prefixed ? full_name + prefix + 1 : full_name;
    name[strcspn(name, "[.")] = '\0';
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        if (program_stage_uses(program, stage, name))
            return true;
    return false;
}

static void describe_blocks(RecordProgram *program) {
    const GLuint count = (GLuint)ask(program, GL_ACTIVE_UNIFORM_BLOCKS);
    for (GLuint index = 0; index < count; index++) {
        RecordBlock block = {.program = program->key, .index = index};
        GLint member_count = 0;
        glGetActiveUniformBlockName(program->key, index, sizeof block.name, NULL, block.name);
        glGetActiveUniformBlockiv(program->key, index, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, &member_count);
        GLint *members = memory_zeroed((size_t)(member_count + 1) * sizeof *members);
        glGetActiveUniformBlockiv(program->key, index, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, members);
        for (GLint i = 0; i < member_count && !block.is_read; i++)
            block.is_read = member_is_read(program, members[i], block.name);
        free(members);
        arrput(program->blocks, block);
    }
}

static bool writes_memory(const RecordProgram *program) {
    if (driver_has.atomic_counters && ask(program, GL_ACTIVE_ATOMIC_COUNTER_BUFFERS) > 0)
        return true;
    if (!program->has_text)
        return driver_has.images;
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        if (glsl_writes_storage(program->code[stage]) || glsl_writes_image(program->code[stage]))
            return true;
    return false;
}

void reflection_describe(RecordProgram *program) {
    if (!program->has_text)
        program->stages = stages_by_asking(program);
    program->separable = driver_has.pipelines && ask(program, GL_PROGRAM_SEPARABLE);
    program->uniforms = uniforms_list(program->key);
    describe_attributes(program);
    describe_blocks(program);
    describe_tessellation(program);
    if (program->stages & 1u << STAGE_GEOMETRY)
        describe_geometry(program);
    program->has_feedback_outputs =
        ask(program, GL_TRANSFORM_FEEDBACK_VARYINGS) > 0 || program_code_has(program, "xfb_offset", "");
    program->writes_colour = !program->has_text || glsl_writes_output(program->code[STAGE_FRAGMENT]);
    program->writes_memory = writes_memory(program);
}
