/* The OpenGL objects that the step has made and not yet deleted. */
#include "capture/internal.h"
#include "platform/containers.h"

#include <string.h>

enum { BUFFER, VERTEX_ARRAY, TEXTURE, SAMPLER, FRAMEBUFFER, RENDERBUFFER, QUERY, FEEDBACK, SHADER, PROGRAM, KINDS };

static const struct {
    const char *in_calls, *in_words;
} kinds[KINDS] = {
    {"Buffers", "buffer"},
    {"VertexArrays", "vertex array"},
    {"Textures", "texture"},
    {"Samplers", "sampler"},
    {"Framebuffers", "framebuffer"},
    {"Renderbuffers", "renderbuffer"},
    {"Queries", "query"},
    {"TransformFeedbacks", "transform feedback object"},
    {"Shader", "shader"},
    {"Program", "program"},
};

/* From a function's name, such as glGenBuffers. */
static int kind_of(const char *call) {
    int kind = 0;
    while (kind < PROGRAM && !strstr(call, kinds[kind].in_calls))
        kind++;
    return kind;
}

const char *record_object_kind(const RecordObject *object) {
    return kinds[object->kind].in_words;
}

void objects_add(const char *kind, GLuint name, const char *source) {
    arrput(record.objects, ((RecordObject){source, record.frame_number, record.phase, kind_of(kind), name}));
}

static void forget(int kind, GLuint name) {
    if (kind == BUFFER)
        buffers_forget(name);
    else if (kind == VERTEX_ARRAY)
        inputs_forget(name);
    else if (kind == PROGRAM)
        programs_forget(name);
}

void objects_remove(const char *kind, GLuint name) {
    const int wanted = kind_of(kind);
    for (ptrdiff_t i = arrlen(record.objects) - 1; i >= 0; i--) {
        if (record.objects[i].name == name && record.objects[i].kind == wanted) {
            arrdel(record.objects, (size_t)i);
            break;
        }
    }
    forget(wanted, name);
}

void objects_delete_all(void) {
    const PFNGLDELETEBUFFERSPROC deleters[] = {
        glDeleteBuffers,      glDeleteVertexArrays,  glDeleteTextures, glDeleteSamplers,
        glDeleteFramebuffers, glDeleteRenderbuffers, glDeleteQueries,  glDeleteTransformFeedbacks,
    };
    for (ptrdiff_t i = 0; i < arrlen(record.objects); i++) {
        const RecordObject *object = &record.objects[i];
        if (object->kind == SHADER)
            glDeleteShader(object->name);
        else if (object->kind == PROGRAM)
            glDeleteProgram(object->name);
        else
            deleters[object->kind](1, &object->name);
        forget(object->kind, object->name);
    }
    arrfree(record.objects);
}

void lab_record_make(const char *source, const char *call, PFNGLGENBUFFERSPROC make, GLsizei count, GLuint *names) {
    const Site outer = calls_enter(source, call);
    make(count, names);
    if (calls_leave(outer))
        for (GLsizei i = 0; i < count; i++)
            objects_add(call, names[i], source);
}

void lab_record_delete(const char *source, const char *call, PFNGLDELETEBUFFERSPROC erase, GLsizei count,
                       const GLuint *names) {
    const Site outer = calls_enter(source, call);
    erase(count, names);
    if (calls_leave(outer))
        for (GLsizei i = 0; i < count; i++)
            objects_remove(call, names[i]);
}
