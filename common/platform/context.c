#include "platform/context.h"

#include "platform/backends.h"

#include <GL/glew.h>
#include <stddef.h>

static bool offscreen;
static int version;

bool context_has_display(void) {
    return display_exists();
}

static bool load_functions(Error *error) {
    const char *text = (const char *)glGetString(GL_VERSION);
    version = text && text[0] && text[1] == '.' ? 10 * (text[0] - '0') + text[2] - '0' : 0;
    if (version < CONTEXT_OLDEST_VERSION)
        return error_set(error, STATUS_NO_OPENGL, "The labs need OpenGL 3.3, and this driver has %d.%d.\n  %s",
                         version / 10, version % 10, context_advice());

    /* On an older driver, load even what it does not claim: calling that then gives an error and not a crash. It is
     * slow. */
    glewExperimental = version < 45;
    const GLenum result = glewInit();
    /* Under EGL and Wayland, GLEW loads OpenGL and then complains that it has no GLX. */
    if (result != GLEW_OK && result != GLEW_ERROR_NO_GLX_DISPLAY)
        return error_set(error, STATUS_NO_OPENGL, "GLEW cannot load OpenGL: %s.", glewGetErrorString(result));
    glGetError(); /* older GLEWs leave one behind in a core profile */
    return true;
}

bool context_open(ContextRequest request, Error *error) {
    offscreen = !request.window && offscreen_open();
    if (!offscreen) {
        int core_version = 0;
        if (!display_probe(&core_version))
            return error_set(error, STATUS_NO_OPENGL, "There is no OpenGL driver for %s.\n  %s",
                             request.window ? "this display" : "drawing without a window", context_advice());
        window_open(request, core_version);
    }
    if (load_functions(error))
        return true;
    context_close();
    return false;
}

void context_close(void) {
    if (offscreen)
        offscreen_close();
    else
        window_close();
}

int context_version(void) {
    return version;
}

const char *context_renderer(void) {
    return (const char *)glGetString(GL_RENDERER);
}

const char *context_advice(void) {
    return display_advice();
}
