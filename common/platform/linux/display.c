/* What the window system offers, found out before freeglut is asked for it. */
#include "platform/backends.h"

#include <GL/glx.h>
#include <X11/Xlib.h>

/* It stays open: a server with no other client, as in a virtual display, resets when its last one leaves. */
static Display *display;

bool display_exists(void) {
    if (!display)
        display = XOpenDisplay(NULL);
    return display != NULL;
}

static int ignore_error(Display *from, XErrorEvent *event) {
    (void)from, (void)event;
    return 0;
}

static int newest_core_version(GLXFBConfig config) {
    const PFNGLXCREATECONTEXTATTRIBSARBPROC create =
        (PFNGLXCREATECONTEXTATTRIBSARBPROC)glXGetProcAddressARB((const GLubyte *)"glXCreateContextAttribsARB");
    const int *version = backend_versions;
    for (; create && *version; version++) {
        /* clang-format off */
        const int attributes[] = {
            GLX_CONTEXT_MAJOR_VERSION_ARB, *version / 10,
            GLX_CONTEXT_MINOR_VERSION_ARB, *version % 10,
            GLX_CONTEXT_PROFILE_MASK_ARB,  GLX_CONTEXT_CORE_PROFILE_BIT_ARB,
            None,
        };
        /* clang-format on */
        GLXContext context = create(display, config, NULL, True, attributes);
        if (context) {
            glXDestroyContext(display, context);
            return *version;
        }
    }
    return 0;
}

bool display_probe(int *core_version) {
    if (!display_exists() || !glXQueryExtension(display, NULL, NULL))
        return false;
    const XErrorHandler before = XSetErrorHandler(ignore_error);
    const int wanted[] = {GLX_DOUBLEBUFFER, True, GLX_RED_SIZE, 1, None};
    int count = 0;
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, &count);
    if (count > 0)
        *core_version = newest_core_version(configs[0]);
    XFree(configs);
    XSync(display, False);
    XSetErrorHandler(before);
    return count > 0;
}

const char *display_advice(void) {
    return "Mesa's software renderer has 4.5: install libgl1-mesa-dri and run with LIBGL_ALWAYS_SOFTWARE=1.";
}
