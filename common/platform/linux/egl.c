/* A context with neither window nor display, through EGL. It has no framebuffer of its own. */
#include "platform/backends.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdlib.h>
#include <string.h>

static EGLDisplay display;
static EGLContext context;

/* With `even_if_old`, a driver below OpenGL 3.3 gives a context too, from which to tell the user its version. */
static bool open_on(EGLDisplay candidate, bool even_if_old) {
    if (candidate == EGL_NO_DISPLAY || !eglInitialize(candidate, NULL, NULL))
        return false;
    display = candidate;
    eglBindAPI(EGL_OPENGL_API);
    for (const int *version = backend_versions; *version && !context; version++) {
        /* clang-format off */
        const EGLint attributes[] = {
            EGL_CONTEXT_MAJOR_VERSION,       *version / 10,
            EGL_CONTEXT_MINOR_VERSION,       *version % 10,
            EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_CONTEXT_FLAGS_KHR,           EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR,
            EGL_NONE,
        };
        /* clang-format on */
        context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
    }
    if (!context && even_if_old)
        context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    if (context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        return true;
    offscreen_close();
    return false;
}

/* Mesa reads these variables when it chooses a device itself. A device that we name would overrule them. */
static bool user_chose_a_device(void) {
    const char *software = getenv("LIBGL_ALWAYS_SOFTWARE");
    const bool wants_software = software && *software && strcmp(software, "0") != 0 && strcmp(software, "false") != 0;
    return wants_software || getenv("DRI_PRIME");
}

/* The surfaceless platform is Mesa's. On a card that Mesa does not drive, such as one with NVIDIA's own driver, it may
 * quietly draw in software. The list of devices has every vendor's cards. */
static bool open_on_a_gpu(void) {
    const PFNEGLQUERYDEVICESEXTPROC list_devices = (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    const PFNEGLQUERYDEVICESTRINGEXTPROC describe =
        (PFNEGLQUERYDEVICESTRINGEXTPROC)eglGetProcAddress("eglQueryDeviceStringEXT");
    enum { MAX_DEVICES = 16 };
    EGLDeviceEXT devices[MAX_DEVICES];
    EGLint count = 0;
    if (!list_devices || !describe || !list_devices(MAX_DEVICES, devices, &count))
        return false;

    for (int i = 0; i < count; i++) {
        const char *extensions = describe(devices[i], EGL_EXTENSIONS);
        const bool is_gpu = extensions && !strstr(extensions, "EGL_MESA_device_software");
        if (is_gpu && open_on(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], NULL), false))
            return true;
    }
    return false;
}

bool offscreen_open(void) {
    if (!user_chose_a_device() && open_on_a_gpu())
        return true;
    return open_on(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL), true) ||
           open_on(eglGetDisplay(EGL_DEFAULT_DISPLAY), true);
}

void offscreen_close(void) {
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (context)
        eglDestroyContext(display, context);
    context = EGL_NO_CONTEXT;
    /* The display stays initialised until the program ends: terminating it only unloads the driver, slowly. */
}
