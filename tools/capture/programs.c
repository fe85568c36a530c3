/* The step's shaders and programs: whether they built, what they are made of, and which uniforms were set. */
#include "capture/internal.h"
#include "capture/uniforms.h"
#include "doctor/diagnostics.h"
#include "gfx/shader_text.h"
#include "platform/containers.h"
#include "record/glsl.h"
#include "record/names.h"

#include <stdio.h>

enum { MAX_NOTED_LOCATION = 4096 };

static RecordProgram *last_found; /* saves a hash look-up for each uniform in a loop */

RecordProgram *record_program(GLuint name) {
    if (!last_found || last_found->key != name)
        last_found = record.programs ? hmgetp_null(record.programs, name) : NULL;
    return last_found;
}

void programs_forget(GLuint name) {
    RecordProgram *program = record_program(name);
    if (!program)
        return;
    capture_forget(program);
    for (int stage = 0; stage < STAGE_COUNT; stage++) {
        free(program->texts[stage]);
        free(program->code[stage]);
    }
    arrfree(program->misses);
    arrfree(program->uniforms);
    arrfree(program->attributes);
    arrfree(program->writes);
    (void)hmdel(record.programs, name);
    last_found = NULL;
}

static void note_stages(RecordProgram *program) {
    GLuint shaders[16];
    GLsizei count = 0;
    glGetAttachedShaders(program->key, COUNT_OF(shaders), &count, shaders);
    for (GLsizei i = 0; i < count; i++) {
        GLint type = 0;
        glGetShaderiv(shaders[i], GL_SHADER_TYPE, &type);
        for (int stage = 0; stage < STAGE_COUNT; stage++)
            if (names_stages[stage].type == (GLenum)type && !program->texts[stage])
                program->texts[stage] = shader_text_of(shaders[i]);
    }
}

static void note_primitives(RecordProgram *program) {
    GLint input = 0, domain = 0, points = GL_FALSE;
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        program->code[stage] = program->texts[stage] ? glsl_code(program->texts[stage]) : NULL;
    if (program->code[STAGE_GEOMETRY])
        glGetProgramiv(program->key, GL_GEOMETRY_INPUT_TYPE, &input);
    program->geometry_input = (GLenum)input;
    if (!program->code[STAGE_TESS_EVALUATION])
        return;
    glGetProgramiv(program->key, GL_TESS_GEN_POINT_MODE, &points);
    glGetProgramiv(program->key, GL_TESS_GEN_MODE, &domain);
    program->tessellated = points ? GL_POINTS : names_primitive((GLenum)domain);

    GLint invocations = 0;
    const char *control = program->code[STAGE_TESS_CONTROL];
    if (control)
        glGetProgramiv(program->key, GL_TESS_CONTROL_OUTPUT_VERTICES, &invocations);
    program->patch_reads = glsl_vertices_read(control ? control : program->code[STAGE_TESS_EVALUATION], invocations);
}

static int by_location(const void *a, const void *b) {
    return (int)((const RecordAttribute *)a)->location - (int)((const RecordAttribute *)b)->location;
}

static void note_attributes(RecordProgram *program) {
    GLint count = 0;
    glGetProgramiv(program->key, GL_ACTIVE_ATTRIBUTES, &count);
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

GLuint lab_record_glCreateShader(const char *source, GLenum stage) {
    const Site outer = calls_enter(source, "glCreateShader");
    const GLuint shader = glCreateShader(stage);
    if (calls_leave(outer))
        objects_add("Shader", shader, source);
    return shader;
}

GLuint lab_record_glCreateProgram(const char *source) {
    const Site outer = calls_enter(source, "glCreateProgram");
    const GLuint program = glCreateProgram();
    if (calls_leave(outer))
        objects_add("Program", program, source);
    return program;
}

void lab_record_glDeleteShader(const char *source, GLuint shader) {
    const Site outer = calls_enter(source, "glDeleteShader");
    glDeleteShader(shader);
    if (calls_leave(outer))
        objects_remove("Shader", shader);
}

void lab_record_glDeleteProgram(const char *source, GLuint program) {
    const Site outer = calls_enter(source, "glDeleteProgram");
    /* A deleted program works on while it is in use, and the library's own drawing would end that. So it waits. */
    const bool in_use = program == record.program && !record.pauses;
    if (!in_use)
        glDeleteProgram(program);
    if (calls_leave(outer) && !in_use)
        objects_remove("Program", program);
}

void lab_record_glCompileShader(const char *source, GLuint shader) {
    const Site outer = calls_enter(source, "glCompileShader");
    glCompileShader(shader);
    ShaderProblem problem;
    /* A fault with no place, after another, is the empty text of a file that could not be read. */
    if (calls_leave(outer) && !shader_text_compiled(shader, NULL, &problem) &&
        (*problem.source || !diagnostics_has("shader_error")))
        shader_text_diagnose(&problem, source);
}

void lab_record_glLinkProgram(const char *source, GLuint program) {
    const Site outer = calls_enter(source, "glLinkProgram");
    glLinkProgram(program);
    if (!calls_leave(outer))
        return;

    programs_forget(program);
    ShaderProblem problem;
    RecordProgram noted = {.key = program, .source = source, .linked = shader_text_linked(program, &problem)};
    note_stages(&noted);
    if (noted.linked) {
        note_attributes(&noted);
        note_primitives(&noted);
        noted.uniforms = uniforms_list(program);
        noted.writes_colour = glsl_writes_output(noted.code[STAGE_FRAGMENT]);
        doctor_examine_program(&noted);
    } else if (!diagnostics_has("shader_error")) {
        shader_text_diagnose(&problem, source);
    }
    hmputs(record.programs, noted);
    last_found = NULL;
}

void lab_record_glUseProgram(const char *source, GLuint program) {
    const Site outer = calls_enter(source, "glUseProgram");
    calls_arguments.program = program;
    glUseProgram(program);
    if (calls_leave(outer))
        record.program = program;
}

/* NULL for a location that is not kept. */
static RecordUniformWrite *write_at(RecordProgram *program, GLint location) {
    if (!program || location < 0 || location >= MAX_NOTED_LOCATION)
        return NULL;
    while (arrlen(program->writes) <= location)
        arrput(program->writes, ((RecordUniformWrite){0}));
    return &program->writes[location];
}

static void note_miss(RecordProgram *program, const char *name, const char *source) {
    if (arrlen(program->misses) == RECORD_MAX_MISSES)
        return;
    for (ptrdiff_t i = 0; i < arrlen(program->misses); i++)
        if (strcmp(program->misses[i].name, name) == 0)
            return;
    RecordMiss miss = {.source = source};
    snprintf(miss.name, sizeof miss.name, "%s", name);
    arrput(program->misses, miss);
}

GLint lab_record_glGetUniformLocation(const char *source, GLuint program, const GLchar *name) {
    const Site outer = calls_enter(source, "glGetUniformLocation");
    calls_arguments.program = program;
    const GLint location = glGetUniformLocation(program, name);
    RecordProgram *noted = calls_leave(outer) ? record_program(program) : NULL;
    RecordUniformWrite *write = write_at(noted, location);
    if (write)
        write->looked_up = true;
    else if (noted && location < 0 && name)
        note_miss(noted, name, source);
    return location;
}

GLint lab_record_glGetAttribLocation(const char *source, GLuint program, const GLchar *name) {
    const Site outer = calls_enter(source, "glGetAttribLocation");
    calls_arguments.program = program;
    const GLint location = glGetAttribLocation(program, name);
    RecordProgram *noted = calls_leave(outer) ? record_program(program) : NULL;
    if (noted && location < 0 && name) {
        noted->attribute_miss.source = source;
        snprintf(noted->attribute_miss.name, sizeof noted->attribute_miss.name, "%s", name);
    }
    return location;
}

GLint lab_record_uniform(const char *source, const char *call, GLint location) {
    lab_record_call(source, call);
    calls_arguments.location = location;
    RecordUniformWrite *write = record.pauses ? NULL : write_at(record_program(record.program), location);
    if (write) {
        write->call = call;
        write->source = source;
    }
    return location;
}
