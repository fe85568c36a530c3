/* Transform feedback must be asked for before linking, and linking again would reset the step's uniforms. So each
 * program gets a twin, built from the same text, which is handed the original's uniforms before each capture. */
#include "capture/emitted.h"

#include "capture/internal.h"
#include "capture/uniforms.h"
#include "gfx/shader_text.h"
#include "platform/containers.h"
#include "platform/files.h"

typedef struct Twin {
    GLuint program, buffer, query;
    size_t capacity; /* of the buffer, in vertices */
    Capture layout;
    Uniform *uniforms; /* the original's */
    GLint *locations;  /* the same uniforms in the twin */
} Twin;

void capture_forget(RecordProgram *program) {
    Twin *twin = program->twin;
    if (!twin)
        return;
    glDeleteProgram(twin->program);
    glDeleteBuffers(1, &twin->buffer);
    glDeleteQueries(1, &twin->query);
    arrfree(twin->uniforms);
    arrfree(twin->locations);
    free(twin);
    program->twin = NULL;
}

/* Links with these outputs caught; false if the last stage lacks one, or has it with another type. */
static bool link_catching(Twin *twin, bool position, bool normal) {
    const char *names[3] = {"gl_Position"};
    GLsizei count = 1;
    twin->layout = (Capture){.position_at = position ? 4 : -1, .normal_at = !normal ? -1 : position ? 7 : 4};
    if (position)
        names[count++] = "world_position";
    if (normal)
        names[count++] = "world_normal";
    twin->layout.stride = 1 + 3 * (size_t)count;
    glTransformFeedbackVaryings(twin->program, count, names, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(twin->program);

    GLint linked = GL_FALSE;
    glGetProgramiv(twin->program, GL_LINK_STATUS, &linked);
    for (GLsizei i = 1; linked && i < count; i++) {
        char name[RECORD_NAME_SIZE];
        GLsizei elements = 0;
        GLenum type = 0;
        glGetTransformFeedbackVarying(twin->program, (GLuint)i, sizeof name, NULL, &elements, &type, name);
        linked = type == GL_FLOAT_VEC3 && elements == 1;
    }
    return linked;
}

static bool link_twin(Twin *twin, const RecordProgram *original) {
    for (ptrdiff_t i = 0; i < arrlen(original->attributes); i++)
        if (original->attributes[i].column == 0)
            glBindAttribLocation(twin->program, original->attributes[i].location, original->attributes[i].name);

    const char *last = NULL;
    for (int stage = STAGE_GEOMETRY; stage >= 0 && !last; stage--)
        last = original->texts[stage];
    const bool position = last && strstr(last, "world_position"), normal = last && strstr(last, "world_normal");
    return (position && normal && link_catching(twin, true, true)) || (position && link_catching(twin, true, false)) ||
           (normal && link_catching(twin, false, true)) || link_catching(twin, false, false);
}

static Twin *make_twin(const RecordProgram *original) {
    Twin *twin = memory_zeroed(sizeof *twin);
    ShaderProblem problem;
    twin->program = shader_text_assemble((const char *const *)original->texts, NULL, &problem);
    if (twin->program && !link_twin(twin, original)) {
        glDeleteProgram(twin->program);
        twin->program = 0;
    }
    if (twin->program) {
        glGenBuffers(1, &twin->buffer);
        glGenQueries(1, &twin->query);
        twin->uniforms = uniforms_list(original->key);
        for (ptrdiff_t i = 0; i < arrlen(twin->uniforms); i++)
            arrput(twin->locations, glGetUniformLocation(twin->program, twin->uniforms[i].name));
    }
    return twin;
}

static void copy_uniforms(const Twin *twin, GLuint original) {
    for (ptrdiff_t i = 0; i < arrlen(twin->uniforms); i++) {
        const UniformValue value = uniforms_read(original, &twin->uniforms[i]);
        uniforms_write(twin->locations[i], twin->uniforms[i].type, &value);
    }
    GLint blocks = 0;
    glGetProgramiv(original, GL_ACTIVE_UNIFORM_BLOCKS, &blocks);
    for (GLuint block = 0; block < (GLuint)blocks; block++) {
        char name[RECORD_NAME_SIZE];
        GLint binding = 0;
        glGetActiveUniformBlockName(original, block, sizeof name, NULL, name);
        glGetActiveUniformBlockiv(original, block, GL_UNIFORM_BLOCK_BINDING, &binding);
        const GLuint same = glGetUniformBlockIndex(twin->program, name);
        if (same != GL_INVALID_INDEX)
            glUniformBlockBinding(twin->program, same, (GLuint)binding);
    }
}

/* Returns how many vertices the draw emits; the buffer has them all if it had the room. */
static size_t run_twin(Twin *twin, const RecordDraw *draw, GLenum primitive, int corners, size_t capacity) {
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, twin->buffer);
    if (capacity > twin->capacity) {
        twin->capacity = capacity;
        glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, (GLsizeiptr)(capacity * twin->layout.stride * sizeof(float)), NULL,
                     GL_STREAM_READ);
    }
    glBeginQuery(GL_PRIMITIVES_GENERATED, twin->query);
    glBeginTransformFeedback(primitive);
    record_issue(draw);
    glEndTransformFeedback();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    GLuint64 primitives = 0;
    glGetQueryObjectui64v(twin->query, GL_QUERY_RESULT, &primitives);
    return (size_t)primitives * (size_t)corners;
}

static bool catch_vertices(Twin *twin, const RecordDraw *draw, size_t max_vertices, Capture *capture, Error *error) {
    const GLenum primitive = record_output_primitive(draw);
    const int corners = primitive == GL_POINTS ? 1 : primitive == GL_LINES ? 2 : 3;
    const size_t count = run_twin(twin, draw, primitive, corners, 6144);
    if (count > max_vertices)
        return error_set(error, STATUS_FAILURE, "the draw at %s emits %s vertices, which passes the limit of %s.",
                         path_name(draw->source), text_count(count).text, text_count(max_vertices).text);
    if (count > twin->capacity)
        run_twin(twin, draw, primitive, corners, count);

    const size_t bytes = count * twin->layout.stride * sizeof(float);
    float *values = malloc(bytes + 1);
    if (values)
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, (GLsizeiptr)bytes, values);
    if (!values || glGetError() != GL_NO_ERROR) {
        free(values);
        return error_set(error, STATUS_FAILURE, "the driver could not catch the %s vertices of the draw at %s.",
                         text_count(count).text, path_name(draw->source));
    }
    *capture = twin->layout;
    capture->corners = corners;
    capture->vertex_count = count;
    capture->values = values;
    return true;
}

/* Whether the step is itself using transform feedback, or the query that counts for it. */
static bool feedback_in_use(void) {
    GLint buffer = 0, query = 0;
    glGetIntegeri_v(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0, &buffer);
    glGetQueryiv(GL_PRIMITIVES_GENERATED, GL_CURRENT_QUERY, &query);
    return buffer || query;
}

bool capture_draw(const RecordDraw *draw, size_t max_vertices, Capture *capture, Error *error) {
    *capture = (Capture){0};
    if (feedback_in_use())
        return error_set(error, STATUS_FAILURE, "the draw at %s runs transform feedback or a primitive query itself.",
                         path_name(draw->source));
    RecordProgram *original = record_program(draw->inputs->program);
    if (original && original->linked && !original->twin)
        original->twin = make_twin(original);
    if (!original || !original->twin || !original->twin->program)
        return error_set(error, STATUS_FAILURE, "the program of the draw at %s has no gl_Position to catch.",
                         path_name(draw->source));

    const GLboolean discarding = glIsEnabled(GL_RASTERIZER_DISCARD);
    glEnable(GL_RASTERIZER_DISCARD);
    glUseProgram(original->twin->program);
    copy_uniforms(original->twin, original->key);
    const bool caught = catch_vertices(original->twin, draw, max_vertices, capture, error);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    glUseProgram(original->key);
    if (!discarding)
        glDisable(GL_RASTERIZER_DISCARD);
    return caught;
}
