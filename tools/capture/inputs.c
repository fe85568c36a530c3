/* What a draw would read now, asked of the driver. The answer is kept until a call might have changed it, so that a
 * loop of draws does not ask again. */
#include "capture/internal.h"
#include "platform/containers.h"
#include "record/names.h"

typedef struct PointerSources {
    GLuint key; /* a vertex array */
    const char *sources[RECORD_MAX_ATTRIBUTES];
} PointerSources;

static PointerSources *pointer_sources;

static PointerSources *sources_of(GLuint vertex_array) {
    return pointer_sources ? hmgetp_null(pointer_sources, vertex_array) : NULL;
}

void inputs_forget(GLuint vertex_array) {
    if (record.vertex_array == vertex_array)
        record.vertex_array = 0;
    if (sources_of(vertex_array))
        (void)hmdel(pointer_sources, vertex_array);
    if (hmlen(pointer_sources) == 0)
        hmfree(pointer_sources);
}

static void note_pointer(GLuint location, const char *source) {
    if (!sources_of(record.vertex_array))
        hmputs(pointer_sources, ((PointerSources){.key = record.vertex_array}));
    if (location < RECORD_MAX_ATTRIBUTES)
        sources_of(record.vertex_array)->sources[location] = source;
}

void lab_record_glBindVertexArray(const char *source, GLuint vertex_array) {
    const Site outer = calls_enter(source, "glBindVertexArray");
    glBindVertexArray(vertex_array);
    if (calls_leave(outer))
        record.vertex_array = vertex_array;
}

void lab_record_glVertexAttribPointer(const char *source, GLuint location, GLint size, GLenum type,
                                      GLboolean normalized, GLsizei stride, const void *offset) {
    const Site outer = calls_enter(source, "glVertexAttribPointer");
    calls_arguments = (Refusal){.size = size, .offset = (intptr_t)offset};
    glVertexAttribPointer(location, size, type, normalized, stride, offset);
    if (calls_leave(outer))
        note_pointer(location, source);
}

void lab_record_glVertexAttribIPointer(const char *source, GLuint location, GLint size, GLenum type, GLsizei stride,
                                       const void *offset) {
    const Site outer = calls_enter(source, "glVertexAttribIPointer");
    calls_arguments = (Refusal){.size = size, .offset = (intptr_t)offset};
    glVertexAttribIPointer(location, size, type, stride, offset);
    if (calls_leave(outer))
        note_pointer(location, source);
}

static GLint ask(GLuint location, GLenum what) {
    GLint value = 0;
    glGetVertexAttribiv(location, what, &value);
    return value;
}

/* From 4.3 an attribute may take its stride and offset from a separate binding, which always has the truth. */
static void read_placement(RecordAttribute *attribute) {
    if (record.gl_version >= 43) {
        const GLuint binding = (GLuint)ask(attribute->location, GL_VERTEX_ATTRIB_BINDING);
        GLint stride = 0;
        GLint64 offset = 0;
        glGetIntegeri_v(GL_VERTEX_BINDING_STRIDE, binding, &stride);
        glGetInteger64i_v(GL_VERTEX_BINDING_OFFSET, binding, &offset);
        attribute->step = (size_t)stride;
        attribute->offset = (size_t)offset + (size_t)ask(attribute->location, GL_VERTEX_ATTRIB_RELATIVE_OFFSET);
        if (attribute->buffer && attribute->step != attribute->bytes)
            attribute->stride = stride;
    } else {
        void *offset = NULL;
        glGetVertexAttribPointerv(attribute->location, GL_VERTEX_ATTRIB_ARRAY_POINTER, &offset);
        attribute->step = attribute->stride ? (size_t)attribute->stride : attribute->bytes;
        attribute->offset = (size_t)(uintptr_t)offset;
    }
}

static void read_attribute(RecordAttribute *attribute) {
    const GLuint location = attribute->location;
    attribute->enabled = ask(location, GL_VERTEX_ATTRIB_ARRAY_ENABLED);
    attribute->normalized = ask(location, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED);
    attribute->integer = ask(location, GL_VERTEX_ATTRIB_ARRAY_INTEGER);
    attribute->buffer = (GLuint)ask(location, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING);
    attribute->divisor = (GLuint)ask(location, GL_VERTEX_ATTRIB_ARRAY_DIVISOR);
    attribute->size = ask(location, GL_VERTEX_ATTRIB_ARRAY_SIZE);
    attribute->stride = ask(location, GL_VERTEX_ATTRIB_ARRAY_STRIDE);
    attribute->type = (GLenum)ask(location, GL_VERTEX_ATTRIB_ARRAY_TYPE);
    const size_t component = names_type_size(attribute->type); /* the packed formats are four bytes in all */
    attribute->bytes = component && attribute->size != GL_BGRA ? component * (size_t)attribute->size : 4;
    read_placement(attribute);

    const PointerSources *sources = sources_of(record.vertex_array);
    attribute->source = sources && location < RECORD_MAX_ATTRIBUTES ? sources->sources[location] : NULL;

    const RecordBuffer *buffer = record_buffer(attribute->buffer);
    const size_t size = buffer ? buffer->size : 0;
    /* A deleted buffer lives on while a vertex array holds it, but its size is lost. */
    const bool deleted = !buffer && attribute->buffer && !glIsBuffer(attribute->buffer);
    if (!deleted && (attribute->offset > size || attribute->bytes > size - attribute->offset))
        attribute->available = 0;
    else if (deleted || attribute->step == 0)
        attribute->available = UINT32_MAX;
    else
        attribute->available = (int64_t)((size - attribute->offset - attribute->bytes) / attribute->step) + 1;
}

static void read_inputs(RecordInputs *inputs) {
    *inputs = (RecordInputs){.program = record.program,
                             .vertex_array = record.vertex_array,
                             .vertex_limit = INT64_MAX,
                             .instance_limit = INT64_MAX};
    const RecordProgram *program = record_program(record.program);
    inputs->linked = program && program->linked;
    for (int stage = 0; program && stage < STAGE_COUNT; stage++)
        inputs->stages |= program->texts[stage] ? 1u << stage : 0;
    if (!record.vertex_array)
        return;

    GLint index_buffer = 0;
    glGetIntegerv(GL_ELEMENT_ARRAY_BUFFER_BINDING, &index_buffer);
    inputs->index_buffer = (GLuint)index_buffer;
    GLint64 index_bytes = 0;
    if (index_buffer)
        glGetBufferParameteri64v(GL_ELEMENT_ARRAY_BUFFER, GL_BUFFER_SIZE, &index_bytes);
    inputs->index_buffer_size = (size_t)index_bytes;

    for (int i = 0; program && i < arrlen(program->attributes) && i < RECORD_MAX_ATTRIBUTES; i++) {
        RecordAttribute *attribute = &inputs->attributes[inputs->attribute_count++];
        *attribute = program->attributes[i];
        read_attribute(attribute);
        int64_t *limit = attribute->divisor ? &inputs->instance_limit : &inputs->vertex_limit;
        const int64_t served = attribute->available * (attribute->divisor ? attribute->divisor : 1);
        if (attribute->enabled && served < *limit)
            *limit = served;
    }
}

const RecordInputs *inputs_now(void) {
    static struct {
        RecordInputs inputs;
        uint64_t layout_version;
        unsigned step_run;
    } cache[8];
    const size_t slot = (record.vertex_array + 3 * record.program) % COUNT_OF(cache);
    RecordInputs *inputs = &cache[slot].inputs;
    if (cache[slot].layout_version != record.layout_version || cache[slot].step_run != record.step_run ||
        inputs->program != record.program || inputs->vertex_array != record.vertex_array) {
        read_inputs(inputs);
        cache[slot].layout_version = record.layout_version;
        cache[slot].step_run = record.step_run;
    }
    return inputs;
}

int64_t inputs_restart_index(GLenum index_type) {
    static uint64_t layout_version;
    static bool fixed;
    static int64_t chosen;
    if (layout_version != record.layout_version) {
        layout_version = record.layout_version;
        fixed =
            (record.gl_version >= 43 || GLEW_ARB_ES3_compatibility) && glIsEnabled(GL_PRIMITIVE_RESTART_FIXED_INDEX);
        GLint index = 0;
        glGetIntegerv(GL_PRIMITIVE_RESTART_INDEX, &index);
        chosen = glIsEnabled(GL_PRIMITIVE_RESTART) ? (int64_t)(GLuint)index : -1;
    }
    return fixed ? (int64_t)((UINT64_C(1) << 8 * (names_type_size(index_type) & 7)) - 1) : chosen;
}
