/* lab_run without the tools: it opens a window, sets one step up, draws it, and lets the mouse turn the camera.
 * Parameters keep the initial values of their variables. */
#include "gfx/orbit.h"
#include "gfx/step.h"
#include "platform/clock.h"
#include "platform/context.h"
#include "platform/files.h"
#include "platform/program.h"
#include "platform/window.h"

#include <stdlib.h>
#include <string.h>

static const LabStep *step;
static bool started, set_up;
static double start_time;
static Rect picture; /* within the window */
static Status status;

static void print_problem(Status problem, const char *id, const char *source, const char *message) {
    (void)id;
    fprintf(stderr, "%s%s%s\n", path_name(source), *source ? ": " : "", message);
    if (status == STATUS_DONE)
        status = problem;
}

/* A flat step draws in clip coordinates, so its picture is a square. */
static void fit_picture(int window_width, int window_height) {
    const int side = window_width < window_height ? window_width : window_height;
    const int width = step->camera ? window_width : side, height = step->camera ? window_height : side;
    if ((float)width != picture.width || (float)height != picture.height)
        glViewport(0, 0, width, height);
    picture = (Rect){0, (float)(window_height - height), (float)width, (float)height};
    orbit_use_picture(width, height);
}

/* From OpenGL 4.1 each viewport has a scissor test of its own, and glEnable would switch them all. */
static void set_scissor_test(bool on) {
    if (context_version() >= 41)
        (on ? glEnablei : glDisablei)(GL_SCISSOR_TEST, 0);
    else
        (on ? glEnable : glDisable)(GL_SCISSOR_TEST);
}

/* A clear obeys the masks and the scissor test, so they are lifted meanwhile. */
static void clear(void) {
    GLboolean colour_mask[4], depth_mask = GL_TRUE;
    GLint framebuffer = 0, stencil_mask = 0;
    GLfloat colour[4], depth = 1;
    const GLboolean scissoring = glIsEnabled(GL_SCISSOR_TEST);
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    glGetIntegerv(GL_STENCIL_WRITEMASK, &stencil_mask);
    glGetBooleanv(GL_COLOR_WRITEMASK, colour_mask);
    glGetBooleanv(GL_DEPTH_WRITEMASK, &depth_mask);
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, &depth);
    step_background(colour);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glStencilMaskSeparate(GL_FRONT, ~0u);
    set_scissor_test(false);
    glClearBufferfv(GL_COLOR, 0, colour);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, depth, 0);

    set_scissor_test(scissoring);
    glStencilMaskSeparate(GL_FRONT, (GLuint)stencil_mask);
    glDepthMask(depth_mask);
    glColorMaski(0, colour_mask[0], colour_mask[1], colour_mask[2], colour_mask[3]);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, (GLuint)framebuffer);
}

static void start(void) {
    started = true;
    set_up = step_set_up(step);
    if (status == STATUS_DONE && step->rebuild)
        step->rebuild();
    start_time = clock_seconds();
}

static void on_draw(int width, int height) {
    fit_picture(width > 1 ? width : 1, height > 1 ? height : 1);
    if (!started)
        start();
    if (status != STATUS_DONE) {
        window_quit();
        return;
    }
    running_step.time = clock_seconds() - start_time;
    running_step.animated = false;
    clear();
    if (step->draw)
        step->draw();
    if (running_step.animated)
        window_animate();
}

static void on_key(int key) {
    if (key == KEY_ESCAPE || key == 'q')
        window_quit();
}

static void on_mouse(MouseAction action, int x, int y) {
    static int last_x, last_y;
    if (!set_up || action == MOUSE_MOVE || action == MOUSE_RELEASE)
        return;
    const float clip_x = 2 * ((float)x - picture.x) / picture.width - 1;
    const float clip_y = 1 - 2 * ((float)y - picture.y) / picture.height;
    if (action == MOUSE_PRESS && step->click)
        step->click(clip_x, clip_y);
    else if (action == MOUSE_DRAG && step->drag)
        step->drag(clip_x, clip_y);
    else if (action == MOUSE_DRAG)
        orbit_turn((float)(last_x - x) * ORBIT_DEGREES_PER_PIXEL, (float)(y - last_y) * ORBIT_DEGREES_PER_PIXEL);
    else if (action != MOUSE_PRESS)
        orbit_zoom(action == MOUSE_WHEEL_UP ? 1 / 1.1f : 1.1f);
    last_x = x;
    last_y = y;
    window_redraw();
}

static void on_closing(void) {
    if (set_up && step->teardown)
        step->teardown();
}

/* By its id, or its number from 1. */
static bool choose_step(const Lab *lab, const char *typed, Error *error) {
    double number = 0;
    const bool is_number = text_to_number(typed, &number);
    for (int i = 0; i < LAB_MAX_STEPS && lab->steps[i]; i++) {
        step = lab->steps[i];
        if (text_same_ignoring_case(typed, step->id) || (is_number && number == i + 1))
            return true;
    }
    return error_set(error, STATUS_USAGE, "%s has no step \"%s\".", lab->name, typed);
}

static bool read_size(const char *typed, ContextRequest *request, Error *error) {
    enum { LONGEST_SIDE = 8192 };
    char *end = NULL;
    const long width = strtol(typed, &end, 10), height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE)
        return error_set(error, STATUS_USAGE, "--size cannot be \"%s\": it takes sides of 1 to %d, such as 1280x720.",
                         typed, LONGEST_SIDE);
    request->width = (int)width;
    request->height = (int)height;
    return true;
}

static bool read_options(int argc, char **argv, const Lab *lab, ContextRequest *request, Error *error) {
    const char *step_name = "1", *size = NULL;
    for (int i = 1; i < argc; i++) {
        const char *option = argv[i];
        const bool has_value = i + 1 < argc;
        if (has_value && strcmp(option, "--step") == 0)
            step_name = argv[++i];
        else if (has_value && strcmp(option, "--size") == 0)
            size = argv[++i];
        else if (has_value && strcmp(option, "--model") == 0)
            running_step.model = argv[++i];
        else if (has_value && strcmp(option, "--heightmap") == 0)
            running_step.heightmap = argv[++i];
        else if (strcmp(option, "--z-up") == 0)
            running_step.z_up = true;
        else
            return error_set(error, STATUS_USAGE,
                             "Cannot use \"%s\". This program was built without the tools, and takes only\n"
                             "  --step ID, --size WxH, --model FILE, --z-up and --heightmap FILE.",
                             option);
    }
    if (!choose_step(lab, step_name, error))
        return false;
    request->width = step->camera ? 960 : 720;
    request->height = 720;
    return !size || read_size(size, request, error);
}

int lab_run(int argc, char **argv, const Lab *lab) {
    static const WindowEvents events = {.draw = on_draw, .key = on_key, .mouse = on_mouse, .closing = on_closing};
    argv = program_begin(argc, argv);
    ContextRequest request = {.window = true, .title = lab->name, .with_depth = true};
    Error error;
    if (!read_options(argc, argv, lab, &request, &error) || !context_open(request, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return program_end(error.status);
    }
    running_step.on_problem = print_problem;
    orbit_start(step->camera);
    window_run(&events);
    context_close();
    return program_end(status);
}
