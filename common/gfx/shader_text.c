#include "gfx/shader_text.h"

#include "doctor/diagnostics.h"
#include "platform/containers.h"
#include "platform/files.h"
#include "record/names.h"

#include <ctype.h>

static ShaderText *kept_texts;

void shader_text_free(ShaderText *text) {
    for (ptrdiff_t i = 0; i < arrlen(text->files); i++) {
        free(text->files[i].name);
        text_free(&text->files[i].text);
    }
    arrfree(text->files);
    arrfree(text->lines);
    text_free(&text->text);
}

const ShaderText *shader_texts_find(const char *glsl) {
    for (ptrdiff_t i = 0; i < arrlen(kept_texts); i++)
        if (strcmp(kept_texts[i].text.data, glsl) == 0)
            return &kept_texts[i];
    return NULL;
}

const char *shader_texts_keep(ShaderText text) {
    const ShaderText *same = shader_texts_find(text.text.data);
    if (same && strcmp(same->files[0].name, text.files[0].name) == 0) {
        shader_text_free(&text);
        return same->text.data;
    }
    arrput(kept_texts, text);
    return text.text.data;
}

void shader_texts_clear(void) {
    for (ptrdiff_t i = 0; i < arrlen(kept_texts); i++)
        shader_text_free(&kept_texts[i]);
    arrfree(kept_texts);
}

static int line_length(const char *line) {
    return (int)strcspn(line, "\n");
}

static const char *next_line(const char *line) {
    line += line_length(line);
    return *line ? line + 1 : line;
}

/* A line from 1, without its indent. */
static const char *line_at(const char *text, int number) {
    while (--number > 0 && *text)
        text = next_line(text);
    return text + strspn(text, " \t");
}

/* Reads the start of "0:12(5): error: ..." (Mesa), "0(12) : error C1008: ..." (NVIDIA) or "ERROR: 0:12: ..." (others).
 * Returns the line number, or 0, and moves *line to the words. */
static int read_place(const char **line) {
    const char *at = *line + (strncmp(*line, "ERROR: ", 7) == 0 ? 7 : 0);
    const size_t digits = strspn(at, "0123456789");
    if (digits == 0 || (at[digits] != ':' && at[digits] != '(') || !isdigit((unsigned char)at[digits + 1]))
        return 0;
    char *end = NULL;
    const long number = strtol(at + digits + 1, &end, 10);
    *line = end + strspn(end, "0123456789():, ");
    return number < INT32_MAX ? (int)number : 0;
}

/* The first line of a log that speaks of an error; warnings may come before it. */
static const char *first_error(const char *log) {
    const char *word = strstr(log, "error"), *shouted = strstr(log, "ERROR");
    if (!word || (shouted && shouted < word))
        word = shouted;
    while (word && word > log && word[-1] != '\n')
        word--;
    return word ? word : log;
}

static void quote_line(Error *error, const char *text, int number) {
    const char *line = line_at(text, number);
    error_set(error, error->status, "%s\n  %d | %.*s", error->message, number,
              line_length(line) < 200 ? line_length(line) : 200, line);
}

void shader_text_point_at(ShaderProblem *problem, const ShaderFile *file, int number) {
    snprintf(problem->source, sizeof problem->source, "%s:%d", path_name(file->name), number);
    quote_line(&problem->error, file->text.data, number);
}

ShaderProblem shader_text_explain(const char *log, const char *glsl, const ShaderText *text) {
    ShaderProblem problem = {0};
    const char *words = first_error(log);
    const int number = read_place(&words);
    error_set(&problem.error, STATUS_FAILURE, "the shader does not compile: %.*s", line_length(words), words);

    const ptrdiff_t last = text ? arrlen(text->lines) : 0;
    if (last > 0) { /* an error at the end of the file is reported one line past it */
        const ShaderLine line = text->lines[number < 1 ? 0 : number > last ? last - 1 : number - 1];
        shader_text_point_at(&problem, &text->files[line.file], line.number);
    } else if (number > 0) {
        quote_line(&problem.error, glsl, number);
    }
    return problem;
}

void shader_text_diagnose(const ShaderProblem *problem, const char *source) {
    diagnose(STATUS_FAILURE, "shader_error", *problem->source ? problem->source : source, "%s", problem->error.message);
}

char *shader_text_of(GLuint shader) {
    GLint length = 0;
    glGetShaderiv(shader, GL_SHADER_SOURCE_LENGTH, &length);
    char *glsl = memory_zeroed((size_t)length + 1);
    glGetShaderSource(shader, length + 1, NULL, glsl);
    return glsl;
}

bool shader_text_compiled(GLuint shader, const ShaderText *text, ShaderProblem *problem) {
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        char log[4096] = "";
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        char *glsl = shader_text_of(shader);
        *problem = shader_text_explain(*glsl ? log : "it has no text.", glsl, text ? text : shader_texts_find(glsl));
        free(glsl);
    }
    return compiled;
}

bool shader_text_linked(GLuint program, ShaderProblem *problem) {
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        char log[4096] = "";
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        const char *words = first_error(log);
        *problem = (ShaderProblem){0};
        error_set(&problem->error, STATUS_FAILURE, "the program does not link: %.*s", line_length(words), words);
    }
    return linked;
}

GLuint shader_text_assemble(const char *const glsl[STAGE_COUNT], const ShaderText *const *texts,
                            ShaderProblem *problem) {
    const GLuint program = glCreateProgram();
    for (int stage = 0; stage < STAGE_COUNT; stage++) {
        if (!glsl[stage])
            continue;
        const GLuint shader = glCreateShader(names_stages[stage].type);
        glShaderSource(shader, 1, &glsl[stage], NULL);
        glCompileShader(shader);
        const bool compiled = shader_text_compiled(shader, texts ? texts[stage] : NULL, problem);
        glAttachShader(program, shader);
        glDeleteShader(shader); /* it goes when the program does */
        if (!compiled) {
            glDeleteProgram(program);
            return 0;
        }
    }
    return program;
}
