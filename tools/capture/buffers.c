/* Each buffer's storage, and the bytes sent to it. */
#include "capture/internal.h"
#include "platform/containers.h"

RecordBuffer *record_buffer(GLuint name) {
    return record.buffers ? hmgetp_null(record.buffers, name) : NULL;
}

void buffers_forget(GLuint name) {
    RecordBuffer *buffer = record_buffer(name);
    if (buffer) {
        arrfree(buffer->uploads);
        (void)hmdel(record.buffers, name);
    }
}

static GLuint bound_to(GLenum target) {
    static const GLenum bindings[][2] = {
        {GL_ARRAY_BUFFER, GL_ARRAY_BUFFER_BINDING},
        {GL_ELEMENT_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING},
        {GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING},
        {GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING},
        {GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING},
        {GL_DRAW_INDIRECT_BUFFER, GL_DRAW_INDIRECT_BUFFER_BINDING},
        {GL_DISPATCH_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER_BINDING},
        {GL_ATOMIC_COUNTER_BUFFER, GL_ATOMIC_COUNTER_BUFFER_BINDING},
        {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
        {GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING},
        {GL_QUERY_BUFFER, GL_QUERY_BUFFER_BINDING},
        {GL_COPY_READ_BUFFER, GL_COPY_READ_BUFFER},
        {GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER},
        {GL_TEXTURE_BUFFER, GL_TEXTURE_BUFFER},
    };
    GLint name = 0;
    for (size_t i = 0; i < COUNT_OF(bindings); i++)
        if (bindings[i][0] == target)
            glGetIntegerv(bindings[i][1], &name);
    return (GLuint)name;
}

/* A persistent mapping leaves the buffer in use. */
static bool is_mapped(GLenum target) {
    GLint mapped = 0, access = 0;
    glGetBufferParameteriv(target, GL_BUFFER_MAPPED, &mapped);
    if (mapped)
        glGetBufferParameteriv(target, GL_BUFFER_ACCESS_FLAGS, &access);
    return mapped && !(access & GL_MAP_PERSISTENT_BIT);
}

bool buffers_is_mapped(GLuint name) {
    const GLuint before = bound_to(GL_COPY_READ_BUFFER);
    glBindBuffer(GL_COPY_READ_BUFFER, name);
    const bool mapped = is_mapped(GL_COPY_READ_BUFFER);
    glBindBuffer(GL_COPY_READ_BUFFER, before);
    return mapped;
}

bool record_read_buffer(GLuint name, size_t offset, size_t size, void *bytes) {
    const RecordBuffer *buffer = record_buffer(name);
    if (!buffer || offset > buffer->size || size > buffer->size - offset)
        return false;
    const GLuint before = bound_to(GL_COPY_READ_BUFFER);
    glBindBuffer(GL_COPY_READ_BUFFER, name);
    const bool mapped = is_mapped(GL_COPY_READ_BUFFER);
    if (!mapped)
        glGetBufferSubData(GL_COPY_READ_BUFFER, (GLintptr)offset, (GLsizeiptr)size, bytes);
    glBindBuffer(GL_COPY_READ_BUFFER, before);
    return !mapped;
}

static uint64_t writes; /* to any buffer */

/* `data` is NULL if the bytes do not pass through here. */
static void note_contents(RecordBuffer *buffer, size_t from, size_t size, const void *data) {
    buffer->version = ++writes;
    if (size == 0)
        return;
    buffer->filled_from = buffer->filled_to == 0 || from < buffer->filled_from ? from : buffer->filled_from;
    buffer->filled_to = from + size > buffer->filled_to ? from + size : buffer->filled_to;
    if (from > buffer->head_size)
        return;
    const size_t end = from + size < RECORD_HEAD_SIZE ? from + size : RECORD_HEAD_SIZE;
    if (data)
        memcpy(buffer->head + from, data, end - from);
    buffer->head_size = !data ? from : end > buffer->head_size ? end : buffer->head_size;
}

static void note_write(GLuint name, const char *call, const char *source, GLintptr offset, GLsizeiptr size,
                       const void *data) {
    RecordBuffer *buffer = record_buffer(name);
    if (!buffer)
        return;
    note_contents(buffer, (size_t)offset, (size_t)size, data);
    while (arrlen(buffer->uploads) > 0 && arrlast(buffer->uploads).frame != 0 &&
           arrlast(buffer->uploads).frame != record.frame_number)
        (void)arrpop(buffer->uploads);
    const ptrdiff_t count = arrlen(buffer->uploads);
    if (count < RECORD_MAX_UPLOADS || buffer->uploads[count - RECORD_MAX_UPLOADS].frame != record.frame_number)
        arrput(buffer->uploads, ((RecordUpload){call, source, (size_t)offset, (size_t)size, record.frame_number}));
}

static void note_upload(GLuint name, const char *call, const char *source, GLintptr offset, GLsizeiptr size,
                        const void *data) {
    note_write(name, call, source, offset, size, data);
    record.frame->totals.uploaded_bytes += size;
}

static void note_storage(GLuint name, const char *call, const char *source, GLsizeiptr size, const void *data,
                         GLenum usage) {
    if (!record_buffer(name))
        hmputs(record.buffers, ((RecordBuffer){.key = name}));
    RecordBuffer *buffer = record_buffer(name);
    buffer->size = (size_t)size;
    buffer->usage = usage;
    buffer->reserved_empty = !data;
    buffer->source = source;
    buffer->version = ++writes;
    buffer->filled_from = buffer->filled_to = buffer->head_size = 0;
    arrclear(buffer->uploads);
    if (data)
        note_upload(name, call, source, 0, size, data);
}

/* A wrapper that makes the call and then, if it succeeded, notes it. `name` is the buffer that it writes to. */
#define RECORDED(function, arguments, written, from, note)                       \
    const char *call = #function;                                                \
    const Site outer = calls_enter(source, call);                                \
    const GLuint name = written;                                                 \
    calls_arguments = (Refusal){.buffer = name, .offset = (from), .size = size}; \
    function arguments;                                                          \
    if (calls_leave(outer))                                                      \
    note

void lab_record_glBufferData(const char *source, GLenum target, GLsizeiptr size, const void *data, GLenum usage) {
    RECORDED(glBufferData, (target, size, data, usage), bound_to(target), 0,
             note_storage(name, call, source, size, data, usage));
}

void lab_record_glNamedBufferData(const char *source, GLuint buffer, GLsizeiptr size, const void *data, GLenum usage) {
    RECORDED(glNamedBufferData, (buffer, size, data, usage), buffer, 0,
             note_storage(name, call, source, size, data, usage));
}

void lab_record_glBufferStorage(const char *source, GLenum target, GLsizeiptr size, const void *data,
                                GLbitfield flags) {
    RECORDED(glBufferStorage, (target, size, data, flags), bound_to(target), 0,
             note_storage(name, call, source, size, data, 0));
}

void lab_record_glNamedBufferStorage(const char *source, GLuint buffer, GLsizeiptr size, const void *data,
                                     GLbitfield flags) {
    RECORDED(glNamedBufferStorage, (buffer, size, data, flags), buffer, 0,
             note_storage(name, call, source, size, data, 0));
}

void lab_record_glBufferSubData(const char *source, GLenum target, GLintptr offset, GLsizeiptr size, const void *data) {
    RECORDED(glBufferSubData, (target, offset, size, data), bound_to(target), offset,
             note_upload(name, call, source, offset, size, data));
}

void lab_record_glNamedBufferSubData(const char *source, GLuint buffer, GLintptr offset, GLsizeiptr size,
                                     const void *data) {
    RECORDED(glNamedBufferSubData, (buffer, offset, size, data), buffer, offset,
             note_upload(name, call, source, offset, size, data));
}

void lab_record_glCopyBufferSubData(const char *source, GLenum from, GLenum to, GLintptr from_offset,
                                    GLintptr to_offset, GLsizeiptr size) {
    RECORDED(glCopyBufferSubData, (from, to, from_offset, to_offset, size), bound_to(to), to_offset,
             note_write(name, call, source, to_offset, size, NULL));
}

/* Nobody sees which bytes of a mapping are written, so all of it counts as sent. */

void *lab_record_glMapBuffer(const char *source, GLenum target, GLenum access) {
    const Site outer = calls_enter(source, "glMapBuffer");
    void *mapping = glMapBuffer(target, access);
    const RecordBuffer *buffer = calls_leave(outer) ? record_buffer(bound_to(target)) : NULL;
    if (buffer && access != GL_READ_ONLY)
        note_upload(buffer->key, "glMapBuffer", source, 0, (GLsizeiptr)buffer->size, NULL);
    return mapping;
}

void *lab_record_glMapBufferRange(const char *source, GLenum target, GLintptr offset, GLsizeiptr size,
                                  GLbitfield access) {
    const Site outer = calls_enter(source, "glMapBufferRange");
    void *mapping = glMapBufferRange(target, offset, size, access);
    if (calls_leave(outer) && (access & GL_MAP_WRITE_BIT))
        note_upload(bound_to(target), "glMapBufferRange", source, offset, size, NULL);
    return mapping;
}
