/* Programs that look for their own errors and debug messages. The tools look for them too, and must neither take one
 * away nor add one. */
#include "steps.h"

static void draw_two_stripes(void) {
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    expect_picture(".R..");
}

/* ---- glGetError ---- */

static void scene_with_errors(void) {
    errors_are_meant = true;
    plain_scene();
}

static void cause_invalid_enum(void) {
    glDepthFunc(GL_RED);
}

static void cause_invalid_value(void) {
    glPointSize(-1);
}

/* 2.3.1: an error is kept until it is read, and then it is gone. */
static void read_errors(void) {
    cause_invalid_enum();
    expect(glGetError(), GL_INVALID_ENUM);
    expect(glGetError(), GL_NO_ERROR);
    cause_invalid_value();
    draw_two_stripes();
    expect(glGetError(), GL_INVALID_VALUE);
    expect(glGetError(), GL_NO_ERROR);
}

/* 2.3.1: of two errors the first is kept. A driver with several error flags keeps the second too. */
static void read_two_errors(void) {
    cause_invalid_value();
    cause_invalid_enum();
    draw_two_stripes();
    observe("first: 0x%X", glGetError());
    observe("second: 0x%X", glGetError());
    expect(glGetError(), GL_NO_ERROR);
}

static void read_error_in_next_frame(void) {
    expect(glGetError(), frame == 0 ? GL_NO_ERROR : GL_INVALID_ENUM);
    draw_two_stripes();
    cause_invalid_enum();
}

/* 10.4: a refused draw gives its error, and draws nothing. */
static void refused_draws(void) {
    glDrawArrays(GL_TRIANGLE_STRIP, 0, -4);
    expect(glGetError(), GL_INVALID_VALUE);
    glDrawArrays(GL_RED, 0, 4);
    expect(glGetError(), GL_INVALID_ENUM);
    draw_two_stripes();
    expect(glGetError(), GL_NO_ERROR);
}

/* 17.4.1 and 9.2.8: framebuffer 0 refuses what only a framebuffer object can do. */
static void treat_zero_as_object(void) {
    glDrawBuffer(GL_COLOR_ATTACHMENT0);
    expect(glGetError(), GL_INVALID_OPERATION);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
    expect(glGetError(), GL_INVALID_OPERATION);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
    expect(glGetError(), GL_INVALID_OPERATION);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
    expect(glGetError(), GL_INVALID_OPERATION);
    draw_two_stripes();
}

/* ---- Debug messages (chapter 20) ---- */

enum { MARKER = 77, GROUP = 78 }; /* ids of the steps' own messages */

static int heard;

static void observe_message(GLenum source, GLenum type, GLuint id, const char *text) {
    /* The driver numbers its own messages in the order in which they first come up. */
    observe("message from 0x%X, type 0x%X, id %u: %s", source, type, source == GL_DEBUG_SOURCE_APPLICATION ? id : 0,
            text);
}

static void GLAPIENTRY on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                  const GLchar *text, const void *user) {
    (void)severity, (void)length;
    heard++;
    expect(user == &heard, true);
    observe_message(source, type, id, text);
}

static void insert_marker(void) {
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, MARKER, GL_DEBUG_SEVERITY_NOTIFICATION, -1,
                         "a marker");
}

/* A driver's remarks on speed and on compiling depend on its caches, so they are switched off. */
static void switch_messages_on(void) {
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageControl(GL_DONT_CARE, GL_DEBUG_TYPE_PERFORMANCE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    glDebugMessageControl(GL_DONT_CARE, GL_DEBUG_TYPE_OTHER, GL_DONT_CARE, 0, NULL, GL_FALSE);
    plain_scene();
}

static void set_callback(void) {
    switch_messages_on();
    heard = 0;
    glDebugMessageCallback(on_message, &heard);
}

/* 20.2 and 20.9: the callback gets the program's messages, and can be asked for. */
static void hear_markers(void) {
    void *user = NULL;
    GLDEBUGPROC callback = NULL;
    glGetPointerv(GL_DEBUG_CALLBACK_USER_PARAM, &user);
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, (void **)&callback);
    expect(user == &heard, true);
    expect(callback == on_message, true);
    draw_two_stripes();
    insert_marker();
    expect(heard, frame + 1);
    expect(get(GL_DEBUG_LOGGED_MESSAGES), 0);
}

static void callback_with_errors(void) {
    errors_are_meant = true;
    set_callback();
}

static void hear_errors(void) {
    draw_two_stripes();
    cause_invalid_enum();
    expect(heard, frame + 1);
    expect(glGetError(), GL_INVALID_ENUM);
}

/* 20.4 and 20.6: messages can be switched off, for good or within a group. The error itself is still set. */
static void hear_only_groups(void) {
    heard = 0;
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, GROUP, -1, "a group");
    glDebugMessageControl(GL_DEBUG_SOURCE_API, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_FALSE);
    draw_two_stripes();
    cause_invalid_enum();
    expect(glGetError(), GL_INVALID_ENUM);
    expect(get(GL_DEBUG_GROUP_STACK_DEPTH), 2);
    glPopDebugGroup();
    expect(heard, 2); /* the push and the pop */
}

static void hear_nothing(void) {
    if (frame == 0)
        glDisable(GL_DEBUG_OUTPUT);
    draw_two_stripes();
    insert_marker();
    cause_invalid_value();
    expect(glGetError(), GL_INVALID_VALUE);
    expect(glIsEnabled(GL_DEBUG_OUTPUT), GL_FALSE);
    expect(heard, 0);
}

/* 20.3 and 20.9: with no callback, messages wait in a log. */
static int read_log(void) {
    GLenum source = 0, type = 0;
    GLuint id = 0;
    char text[256];
    int count = 0;
    for (; glGetDebugMessageLog(1, sizeof text, &source, &type, &id, NULL, NULL, text) == 1; count++)
        observe_message(source, type, id, text);
    return count;
}

static void log_markers(void) {
    void *callback = &heard;
    glGetPointerv(GL_DEBUG_CALLBACK_FUNCTION, &callback);
    expect(callback == NULL, true);
    expect(read_log(), frame == 0 ? 0 : 1);
    draw_two_stripes();
    insert_marker();
    expect(get(GL_DEBUG_LOGGED_MESSAGES), 1);
    expect(get(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), sizeof "a marker");
}

static void log_with_errors(void) {
    callback_with_errors();
    glDebugMessageCallback(NULL, NULL);
}

static void log_errors(void) {
    cause_invalid_value();
    draw_two_stripes();
    expect(read_log(), 1);
    expect(heard, 0);
    expect(glGetError(), GL_INVALID_VALUE);
}

const Step error_steps[] = {
    {"errors_read", 33, scene_with_errors, read_errors},
    {"two_errors_read", 33, scene_with_errors, read_two_errors},
    {"error_read_in_next_frame", 33, scene_with_errors, read_error_in_next_frame},
    {"refused_draws", 33, scene_with_errors, refused_draws},
    {"zero_treated_as_object", 33, scene_with_errors, treat_zero_as_object},
    {"callback_hears_markers", 43, set_callback, hear_markers},
    {"callback_hears_errors", 43, callback_with_errors, hear_errors},
    {"callback_hears_only_groups", 43, callback_with_errors, hear_only_groups},
    {"debug_output_off", 43, callback_with_errors, hear_nothing},
    {"markers_logged", 43, switch_messages_on, log_markers},
    {"errors_logged", 43, log_with_errors, log_errors},
    {0},
};
