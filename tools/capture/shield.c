#include "capture/shield.h"

#include "capture/buffers.h"
#include "platform/containers.h"
#include "record/glsl.h"

typedef struct BufferTarget {
    GLenum target, binding, start, size, limit;
} BufferTarget;

static const BufferTarget storage = {GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING,
                                     GL_SHADER_STORAGE_BUFFER_START, GL_SHADER_STORAGE_BUFFER_SIZE,
                                     GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS};
static const BufferTarget counters = {GL_ATOMIC_COUNTER_BUFFER, GL_ATOMIC_COUNTER_BUFFER_BINDING,
                                      GL_ATOMIC_COUNTER_BUFFER_START, GL_ATOMIC_COUNTER_BUFFER_SIZE,
                                      GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS};

typedef struct BufferBinding {
    GLenum target;
    GLuint index, buffer, copy;
    GLint64 start, size; /* a size of 0 is the whole buffer */
} BufferBinding;

typedef struct ImageBinding {
    GLuint unit, texture, level, layered, layer, access, format;
} ImageBinding;

static BufferBinding *buffers;
static ImageBinding *images;

static bool is_image(GLenum type) {
    return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
}

static bool has_images(const RecordProgram *program) {
    for (ptrdiff_t i = 0; i < arrlen(program->uniforms); i++)
        if (is_image(program->uniforms[i].gl_type))
            return true;
    return false;
}

bool shield_suits(const RecordProgram *program, Stage last) {
    if (!program->has_text)
        return !has_images(program);
    bool writes = false, reads = false;
    for (Stage stage = STAGE_VERTEX; stage <= last; stage++) {
        const char *code = program->code[stage];
        writes = writes || glsl_writes_image(code);
        reads = reads || (code && (strstr(code, "imageLoad") || strstr(code, "imageAtomic")));
    }
    return !(writes && reads);
}

static GLuint copy_of(GLuint buffer) {
    for (ptrdiff_t i = 0; i < arrlen(buffers); i++)
        if (buffers[i].buffer == buffer) /* two bindings of one buffer must see each other's writes */
            return buffers[i].copy;
    const GLsizeiptr size = (GLsizeiptr)buffers_size(buffer);
    const GLuint read = buffers_bound_to(GL_COPY_READ_BUFFER), written = buffers_bound_to(GL_COPY_WRITE_BUFFER);
    GLuint copy = 0;
    glGenBuffers(1, &copy);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glBindBuffer(GL_COPY_WRITE_BUFFER, copy);
    glBufferData(GL_COPY_WRITE_BUFFER, size, NULL, GL_STREAM_COPY);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 0, size);
    glBindBuffer(GL_COPY_READ_BUFFER, read);
    glBindBuffer(GL_COPY_WRITE_BUFFER, written);
    return copy;
}

/* Binding at an index also changes the target's plain binding, which is put back. */
static void bind(const BufferBinding *binding, GLuint buffer) {
    const GLuint plain = buffers_bound_to(binding->target);
    if (binding->size > 0)
        glBindBufferRange(binding->target, binding->index, buffer, binding->start, binding->size);
    else
        glBindBufferBase(binding->target, binding->index, buffer);
    glBindBuffer(binding->target, plain);
}

static void swap_for_copies(const BufferTarget *kind) {
    const GLuint count = driver_name(kind->limit);
    for (GLuint index = 0; index < count; index++) {
        BufferBinding binding = {kind->target, index, driver_name_at(kind->binding, index), 0, 0, 0};
        if (!binding.buffer)
            continue;
        glGetInteger64i_v(kind->start, index, &binding.start);
        glGetInteger64i_v(kind->size, index, &binding.size);
        binding.copy = copy_of(binding.buffer);
        bind(&binding, binding.copy);
        arrput(buffers, binding);
    }
}

/* A store to an empty image unit does nothing. */
static void take_images_away(void) {
    const GLuint count = driver_name(GL_MAX_IMAGE_UNITS);
    for (GLuint unit = 0; unit < count; unit++) {
        const ImageBinding image = {unit,
                                    driver_name_at(GL_IMAGE_BINDING_NAME, unit),
                                    driver_name_at(GL_IMAGE_BINDING_LEVEL, unit),
                                    driver_name_at(GL_IMAGE_BINDING_LAYERED, unit),
                                    driver_name_at(GL_IMAGE_BINDING_LAYER, unit),
                                    driver_name_at(GL_IMAGE_BINDING_ACCESS, unit),
                                    driver_name_at(GL_IMAGE_BINDING_FORMAT, unit)};
        if (image.texture) {
            glBindImageTexture(unit, 0, 0, GL_FALSE, 0, GL_READ_ONLY, GL_R8);
            arrput(images, image);
        }
    }
}

void shield_raise(const RecordProgram *program, Stage last) {
    if (driver_has.images)
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    if (driver_has.storage_buffers)
        swap_for_copies(&storage);
    if (driver_has.atomic_counters)
        swap_for_copies(&counters);
    bool writes_images = false;
    for (Stage stage = STAGE_VERTEX; stage <= last; stage++)
        writes_images = writes_images || glsl_writes_image(program->code[stage]);
    if (writes_images)
        take_images_away();
}

void shield_lower(void) {
    for (const BufferBinding *binding = buffers; binding < buffers + arrlen(buffers); binding++)
        bind(binding, binding->buffer);
    for (const BufferBinding *binding = buffers; binding < buffers + arrlen(buffers); binding++)
        glDeleteBuffers(1, &binding->copy);
    for (const ImageBinding *image = images; image < images + arrlen(images); image++)
        glBindImageTexture(image->unit, image->texture, (GLint)image->level, (GLboolean)image->layered,
                           (GLint)image->layer, image->access, image->format);
    arrfree(buffers);
    arrfree(images);
}
