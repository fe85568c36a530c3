/* Notes each OpenGL call, and ties each OpenGL error to the call that raised it.
 *
 * From OpenGL 4.3 the driver calls back during the faulty call, which costs nothing until then. Before 4.3, glGetError
 * is asked between each call and the next. */
#include "capture/internal.h"
#include "platform/containers.h"
#include "record/names.h"

#include <stdio.h>
#include <string.h>

/* One string literal that names a function. Each file has its own, so a function may have several. */
typedef struct Callee {
    const char *literal;
    char name[RECORD_NAME_SIZE];
    bool changes_layout;
    bool in_earlier_frame;
    int64_t counts[2]; /* in set-up, in this frame */
} Callee;

enum { SLOTS = 4096, MAX_CALLEES = SLOTS / 2 };

static Callee callees[MAX_CALLEES];
static int callee_count;
static uint16_t slots[SLOTS]; /* a hash table by the literal's address: 1 + an index into callees */

static Site site;
static bool has_callback, call_failed;

/* The callback may not call OpenGL, so an error waits to be explained until just before the next call. */
static struct {
    bool waiting;
    Site site;
    char words[512];
} failure;

Refusal calls_arguments;
static GLenum unread_error; /* taken from OpenGL, and owed to the step's own glGetError */

const char *lab_record_caller = "";

void lab_record_set_caller(const char *source) {
    lab_record_caller = source;
}

/* Functions that are called in tight loops and cannot change what a draw reads, or whose wrappers see to that. */
static bool keeps_layout(const char *name) {
    static const char *const prefixes[] = {
        "glUniform",       "glProgramUniform",  "glGet",           "glDraw",          "glMultiDraw",
        "glVertexAttrib1", "glVertexAttrib2",   "glVertexAttrib3", "glVertexAttrib4", "glBufferSubData",
        "glUseProgram",    "glBindVertexArray", "glBindTexture",   "glActiveTexture", "glViewport",
    };
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(name, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return false;
}

static Callee *find_callee(const char *literal) {
    size_t slot = (size_t)(((uint64_t)(uintptr_t)literal * 0x9E3779B97F4A7C15u) >> 52);
    for (; slots[slot]; slot = (slot + 1) % SLOTS)
        if (callees[slots[slot] - 1].literal == literal)
            return &callees[slots[slot] - 1];

    if (callee_count < MAX_CALLEES)
        slots[slot] = (uint16_t)++callee_count;
    Callee *callee = &callees[callee_count - 1]; /* when the table is full, its last row is reused */
    *callee = (Callee){.literal = literal};
    const char *glew = "__glew";
    snprintf(callee->name, sizeof callee->name, "gl%s", literal + (literal[0] == '_' ? strlen(glew) : 2));
    callee->changes_layout = !keeps_layout(callee->name);
    return callee;
}

static void note_failure(const char *words) {
    if (failure.waiting)
        return;
    failure.waiting = true;
    failure.site = site;
    snprintf(failure.words, sizeof failure.words, "%s", words);
}

static void GLAPIENTRY on_message(GLenum from, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                  const GLchar *message, const void *user) {
    (void)id, (void)severity, (void)length, (void)user;
    if (from == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && !record.pauses)
        note_failure(message);
}

void calls_open(void) {
    GLint flags = 0;
    glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    has_callback = record.gl_version >= 43 && (flags & GL_CONTEXT_FLAG_DEBUG_BIT);
    if (has_callback) {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        glDebugMessageCallback(on_message, NULL);
    }
}

void calls_collect_errors(void) {
    if (record.pauses)
        return;
    const GLenum error = glGetError();
    if (error != GL_NO_ERROR) {
        calls_owe_error(error);
        note_failure(names_error_meaning(error));
    }
    if (!failure.waiting)
        return;
    failure.waiting = false;
    call_failed = true;
    Refusal refusal = calls_arguments;
    refusal.call = failure.site.call ? find_callee(failure.site.call)->name : "OpenGL";
    refusal.source = failure.site.source ? failure.site.source : "";
    refusal.error = error;
    refusal.drivers_words = failure.words;
    doctor_explain_refusal(&refusal);
}

void calls_owe_error(GLenum error) {
    unread_error = unread_error ? unread_error : error;
}

void calls_forget_errors(void) {
    glGetError();
}

void calls_reset(bool setup_too) {
    for (int i = 0; i < callee_count; i++) {
        callees[i].in_earlier_frame = !setup_too && (callees[i].in_earlier_frame || callees[i].counts[1] > 0);
        callees[i].counts[1] = 0;
        if (setup_too)
            callees[i].counts[0] = 0;
    }
    if (setup_too) {
        site = (Site){0};
        unread_error = GL_NO_ERROR;
    }
}

void lab_record_call(const char *source, const char *call) {
    if (record.pauses)
        return;
    if (!has_callback || failure.waiting)
        calls_collect_errors();
    site = (Site){source, call};
    Callee *callee = find_callee(call);
    callee->counts[record.frame_number > 0]++;
    record.layout_version += callee->changes_layout;
}

Site calls_enter(const char *source, const char *call) {
    const Site outer = site;
    lab_record_call(source, call);
    call_failed = false;
    return outer;
}

bool calls_leave(Site outer) {
    if (record.pauses)
        return false;
    if (!has_callback || failure.waiting)
        calls_collect_errors();
    site = outer; /* this call may have been an argument of one that is noted but not yet made */
    return !call_failed;
}

GLenum lab_record_glGetError(const char *source) {
    if (record.pauses)
        return glGetError();
    calls_collect_errors();
    calls_leave(calls_enter(source, "glGetError"));
    const GLenum error = unread_error;
    unread_error = GL_NO_ERROR;
    return error;
}

bool calls_made(const char *start) {
    const size_t length = strlen(start);
    for (const Callee *callee = callees; callee < callees + callee_count; callee++)
        if ((callee->counts[0] || callee->counts[1] || callee->in_earlier_frame) &&
            strncmp(callee->name, start, length) == 0)
            return true;
    return false;
}

bool calls_made_any(const char *const *starts) {
    while (*starts && !calls_made(*starts))
        starts++;
    return *starts != NULL;
}

RecordCallCount *record_call_counts(bool in_frame) {
    RecordCallCount *counts = NULL;
    for (int i = 0; i < callee_count; i++) {
        const RecordCallCount count = {callees[i].name, callees[i].counts[in_frame]};
        ptrdiff_t same = 0;
        while (same < arrlen(counts) && strcmp(counts[same].name, count.name) != 0)
            same++;
        if (same < arrlen(counts))
            counts[same].count += count.count;
        else if (count.count > 0)
            arrput(counts, count);
    }
    return counts;
}
