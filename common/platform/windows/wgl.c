/* A context in a window that is never shown. It draws for the windowless commands, where a window of freeglut's would
 * flash and take the keyboard, and it finds out which version freeglut may ask for. */
#include "platform/backends.h"
#include "platform/windows/wide.h"

#include <GL/glew.h>
#include <GL/wglew.h>
#include <stdlib.h>

static HWND window;
static HDC surface;
static HGLRC context;
static int core_version_found;

/* WGL gives out the call that makes a core profile only while a context of the old kind is current. */
static void move_to_core_profile(void) {
    const PFNWGLCREATECONTEXTATTRIBSARBPROC create =
        (PFNWGLCREATECONTEXTATTRIBSARBPROC)(void (*)(void))wglGetProcAddress("wglCreateContextAttribsARB");
    for (const int *version = backend_versions; create && *version; version++) {
        /* clang-format off */
        const int attributes[] = {
            WGL_CONTEXT_MAJOR_VERSION_ARB, *version / 10,
            WGL_CONTEXT_MINOR_VERSION_ARB, *version % 10,
            WGL_CONTEXT_PROFILE_MASK_ARB,  WGL_CONTEXT_CORE_PROFILE_BIT_ARB,
            WGL_CONTEXT_FLAGS_ARB,         WGL_CONTEXT_DEBUG_BIT_ARB,
            0,
        };
        /* clang-format on */
        HGLRC core = create(surface, NULL, attributes);
        if (core) {
            wglMakeCurrent(surface, core);
            wglDeleteContext(context);
            context = core;
            core_version_found = *version;
            return;
        }
    }
}

bool offscreen_open(void) {
    const WNDCLASSW kind = {
        .style = CS_OWNDC,
        .lpfnWndProc = DefWindowProcW,
        .hInstance = GetModuleHandleW(NULL),
        .lpszClassName = L"workbook_offscreen",
    };
    const PIXELFORMATDESCRIPTOR format = {
        .nSize = sizeof format,
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .iPixelType = PFD_TYPE_RGBA,
        .cColorBits = 24,
    };
    RegisterClassW(&kind);
    window = CreateWindowW(kind.lpszClassName, L"", WS_POPUP, 0, 0, 64, 64, NULL, NULL, kind.hInstance, NULL);
    surface = window ? GetDC(window) : NULL;
    if (surface && SetPixelFormat(surface, ChoosePixelFormat(surface, &format), &format))
        context = wglCreateContext(surface);
    if (!context || !wglMakeCurrent(surface, context)) {
        offscreen_close();
        return false;
    }
    move_to_core_profile();
    return true;
}

void offscreen_close(void) {
    wglMakeCurrent(NULL, NULL);
    if (context)
        wglDeleteContext(context);
    if (window)
        DestroyWindow(window);
    context = NULL;
    window = NULL;
}

bool display_exists(void) {
    return true;
}

bool display_probe(int *core_version) {
    if (!offscreen_open())
        return false;
    _putenv("DISPLAY="); /* freeglut would take an X server's name for a monitor's, and complain */
    *core_version = core_version_found;
    offscreen_close();
    return true;
}

const char *display_advice(void) {
    return "Update the graphics driver, or put Mesa's software renderer (opengl32.dll) beside the program.";
}
