/* Runs the steps on the driver alone, each in a new context with a real framebuffer 0, and prints what they observe.
 *
 *     watching_tools_off [STEP]
 *
 * A step that needs a newer OpenGL is left out. The status is 1 if an observation differs from the specification. */
#include "steps/steps.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdio.h>

static EGLDisplay display;
static EGLConfig config;
static EGLSurface surface;
static EGLContext context;

static void require(bool condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "Cannot %s: EGL error 0x%X.\n", what, (unsigned)eglGetError());
        exit(EXIT_FAILURE);
    }
}

static void open_display(void) {
    /* clang-format off */
    static const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
        EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8,
        EGL_NONE,
    };
    /* clang-format on */
    EGLint found = 0;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    require(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API), "start EGL");
    require(eglChooseConfig(display, wanted, &config, 1, &found) && found == 1, "find a framebuffer with depth");
}

static void open_context(void) {
    /* A driver gives its newest version that can run the programs of the version asked for. */
    /* clang-format off */
    static const EGLint attributes[] = {
        EGL_CONTEXT_MAJOR_VERSION,       3,
        EGL_CONTEXT_MINOR_VERSION,       3,
        EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
        EGL_CONTEXT_FLAGS_KHR,           EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR,
        EGL_NONE,
    };
    /* clang-format on */
    static const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    surface = eglCreatePbufferSurface(display, config, size);
    require(surface != EGL_NO_SURFACE, "create a framebuffer");
    context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes);
    require(context != EGL_NO_CONTEXT && eglMakeCurrent(display, surface, surface, context), "get OpenGL 3.3");
}

static void close_context(void) {
    glFinish();
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display, context);
    eglDestroySurface(display, surface);
}

/* Returns the driver's version. */
static int load_opengl(void) {
    open_context();
    glewExperimental = GL_TRUE;
    const GLenum loaded = glewInit(); /* under EGL it loads OpenGL, and then complains that it has no GLX */
    require(loaded == GLEW_OK || loaded == GLEW_ERROR_NO_GLX_DISPLAY, "load OpenGL");
    const int gl_version = present_gl_version();
    close_context();
    return gl_version;
}

/* From OpenGL 4.1 each viewport has a scissor test of its own, and glEnable would switch them all. */
static void switch_first_scissor_test(bool on) {
    if (present_gl_version() >= 41)
        (on ? glEnablei : glDisablei)(GL_SCISSOR_TEST, 0);
    else
        (on ? glEnable : glDisable)(GL_SCISSOR_TEST);
}

/* Clears framebuffer 0, as lab_run does before each frame. State that would stop the clear is lifted meanwhile. */
static void clear_picture(void) {
    const GLuint framebuffer = (GLuint)get(GL_DRAW_FRAMEBUFFER_BINDING);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    const GLenum draw_buffer = (GLenum)get(GL_DRAW_BUFFER);
    const GLuint stencil_mask = (GLuint)get(GL_STENCIL_WRITEMASK);
    const bool scissoring = glIsEnabled(GL_SCISSOR_TEST), discarding = glIsEnabled(GL_RASTERIZER_DISCARD);
    GLboolean colour_mask[4], depth_mask = GL_TRUE;
    glGetBooleanv(GL_COLOR_WRITEMASK, colour_mask);
    glGetBooleanv(GL_DEPTH_WRITEMASK, &depth_mask);

    glDrawBuffer(GL_FRONT);
    glStencilMaskSeparate(GL_FRONT, ~0u);
    switch_first_scissor_test(false);
    glDisable(GL_RASTERIZER_DISCARD);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){0, 0, 0, 1});
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0);

    glDepthMask(depth_mask);
    glColorMaski(0, colour_mask[0], colour_mask[1], colour_mask[2], colour_mask[3]);
    (discarding ? glEnable : glDisable)(GL_RASTERIZER_DISCARD);
    switch_first_scissor_test(scissoring);
    glStencilMaskSeparate(GL_FRONT, stencil_mask);
    glDrawBuffer(draw_buffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

static void run(const Step *step) {
    open_context();
    glDrawBuffer(GL_FRONT); /* there is no back buffer, but Mesa starts with GL_BACK even so */
    run_setup(step);
    for (int i = 0; i < FRAMES; i++) {
        clear_picture();
        run_frame();
    }
    close_context();
}

int main(int argc, char **argv) {
    const Step *only = argc > 1 ? step_named(argv[1]) : NULL;
    if (argc > 1 && !only) {
        fprintf(stderr, "There is no step %s.\n", argv[1]);
        return 2;
    }
    open_display();
    const int gl_version = load_opengl();

    int status = EXIT_SUCCESS;
    for (int i = 0; step_at(i); i++) {
        const Step *step = step_at(i);
        if ((only && step != only) || step->gl_version > gl_version)
            continue;
        run(step);
        printf(HEADING "%s\n%s", step->id, observations());
        fflush(stdout);
        if (strstr(observations(), UNEXPECTED))
            status = EXIT_FAILURE;
    }
    return status;
}
