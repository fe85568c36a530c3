#include "capture/debug_output.h"

#include "platform/containers.h"
#include "platform/text.h"

#include <lab/detail/calls.h>
#include <stdio.h>

typedef struct Message {
    GLenum source, type, severity;
    GLuint id;
    char *text;
} Message;

DebugOutput debug_output;

/* What the step believes that it has set. */
static struct {
    GLDEBUGPROC callback;
    const void *user;
    bool synchronous, filtered;
    Message *log;
} wished;

static GLint log_capacity;

static void GLAPIENTRY on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                  const GLchar *text, const void *user) {
    (void)user;
    if (lab_calls.paused)
        return;
    if (source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && !debug_output.has_error) {
        debug_output.has_error = true;
        snprintf(debug_output.words, sizeof debug_output.words, "%s", text);
    }
    if (wished.callback)
        wished.callback(source, type, id, severity, length, text, wished.user);
    else if (arrlen(wished.log) < log_capacity)
        arrput(wished.log, ((Message){source, type, severity, id, text_copy(text)}));
}

static void drop_oldest_message(void) {
    free(wished.log[0].text);
    arrdel(wished.log, 0);
}

void debug_output_close(void) {
    while (arrlen(wished.log) > 0)
        drop_oldest_message();
    arrfree(wished.log);
    memset(&wished, 0, sizeof wished);
}

static void remove_filters(void) {
    for (GLint depth = driver_integer(GL_DEBUG_GROUP_STACK_DEPTH); depth > 1; depth--)
        glPopDebugGroup();
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DEBUG_SEVERITY_LOW, 0, NULL, GL_FALSE);
}

void debug_output_reset(void) {
    if (wished.filtered)
        remove_filters();
    debug_output_close();
    debug_output = (DebugOutput){0};
    if (!driver_has.debug_output)
        return;
    const bool debug_context = driver_integer(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_DEBUG_BIT;
    debug_output.reports_errors = debug_context && record.gl_version >= 43;
    log_capacity = driver_integer(GL_MAX_DEBUG_LOGGED_MESSAGES);
    (debug_context ? glEnable : glDisable)(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(on_message, NULL);
}

bool debug_output_set_callback(GLDEBUGPROC callback, const void *user) {
    wished.callback = callback;
    wished.user = user;
    return !driver_has.debug_output;
}

bool debug_output_switch(GLenum capability, bool on) {
    if (capability == GL_DEBUG_OUTPUT && !on)
        debug_output.reports_errors = false;
    if (capability != GL_DEBUG_OUTPUT_SYNCHRONOUS || !driver_has.debug_output)
        return true;
    wished.synchronous = on; /* it stays on: only then is a message known to belong to the call that is running */
    return false;
}

void debug_output_note_filter(void) {
    wished.filtered = driver_has.debug_output;
    debug_output.reports_errors = false;
}

void debug_output_amend_pointer(GLenum name, void **pointer) {
    if (name == GL_DEBUG_CALLBACK_FUNCTION)
        memcpy(pointer, &wished.callback, sizeof *pointer);
    if (name == GL_DEBUG_CALLBACK_USER_PARAM)
        memcpy(pointer, &wished.user, sizeof *pointer);
}

static GLsizei next_length(void) {
    return arrlen(wished.log) > 0 ? (GLsizei)strlen(wished.log[0].text) + 1 : 0;
}

static void give(GLuint *list, GLuint index, GLuint value) {
    if (list)
        list[index] = value;
}

GLuint debug_output_take_log(GLuint count, GLsizei room, GLenum *sources, GLenum *types, GLuint *ids,
                             GLenum *severities, GLsizei *lengths, GLchar *texts) {
    GLuint taken = 0;
    for (; taken < count && arrlen(wished.log) > 0 && (!texts || next_length() <= room); taken++) {
        const Message *message = &wished.log[0];
        const GLsizei length = next_length();
        give(sources, taken, message->source);
        give(types, taken, message->type);
        give(ids, taken, message->id);
        give(severities, taken, message->severity);
        give((GLuint *)lengths, taken, (GLuint)length);
        if (texts) {
            memcpy(texts, message->text, (size_t)length);
            texts += length;
            room -= length;
        }
        drop_oldest_message();
    }
    return taken;
}

int64_t debug_output_state(GLenum name) {
    switch (name) {
    case GL_DEBUG_OUTPUT_SYNCHRONOUS: return wished.synchronous;
    case GL_DEBUG_LOGGED_MESSAGES: return arrlen(wished.log);
    case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH: return next_length();
    default: return -1;
    }
}
