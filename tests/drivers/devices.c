/* Which device a run without a window draws on. This file stands in for libEGL, so the machine may have any cards. */
#include "platform/backends.h"
#include "support/test.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

typedef struct Device {
    const char *name;
    const char *extensions;
    bool starts, has_core_profile;
} Device;

static Device surfaceless = {"surfaceless", "", true, true};
static Device software = {"software", "EGL_MESA_device_software EGL_EXT_device_drm_render_node", true, true};
static Device card = {"card", "EGL_NV_device_cuda EGL_EXT_device_drm", true, true};
static Device card_without_driver = {"card without a driver", "EGL_EXT_device_drm", false, false};
static Device old_card = {"old card", "EGL_EXT_device_drm", true, false};

static Device **devices; /* ends with NULL; if it is NULL itself, this EGL cannot list devices */
static const Device *current;

static EGLBoolean list_devices(EGLint room, EGLDeviceEXT *list, EGLint *count) {
    for (*count = 0; *count < room && devices[*count]; ++*count)
        list[*count] = devices[*count];
    return EGL_TRUE;
}

static const char *describe(EGLDeviceEXT device, EGLint name) {
    return name == EGL_EXTENSIONS ? ((Device *)device)->extensions : NULL;
}

typedef __eglMustCastToProperFunctionPointerType Function;

Function eglGetProcAddress(const char *procname) {
    if (devices && strcmp(procname, "eglQueryDevicesEXT") == 0)
        return (Function)list_devices;
    if (devices && strcmp(procname, "eglQueryDeviceStringEXT") == 0)
        return (Function)describe;
    return NULL;
}

/* A display and a context are both the device itself. */
EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native_display, const EGLAttrib *attrib_list) {
    (void)attrib_list;
    return platform == EGL_PLATFORM_DEVICE_EXT ? native_display : &surfaceless;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): as EGL declares it */
EGLBoolean eglInitialize(EGLDisplay dpy, EGLint *major, EGLint *minor) {
    (void)major, (void)minor;
    return ((Device *)dpy)->starts;
}

EGLContext eglCreateContext(EGLDisplay dpy, EGLConfig config, EGLContext share_context, const EGLint *attrib_list) {
    (void)config, (void)share_context;
    return !attrib_list || ((Device *)dpy)->has_core_profile ? dpy : EGL_NO_CONTEXT;
}

EGLBoolean eglMakeCurrent(EGLDisplay dpy, EGLSurface draw, EGLSurface read, EGLContext ctx) {
    (void)dpy, (void)draw, (void)read;
    current = ctx;
    return EGL_TRUE;
}

EGLBoolean eglDestroyContext(EGLDisplay dpy, EGLContext ctx) {
    return dpy == ctx;
}

static const char *chosen_from(Device **list) {
    devices = list;
    assert_true(offscreen_open());
    const char *name = current->name;
    offscreen_close();
    return name;
}

TEST(a_card_comes_before_software) {
    assert_string_equal(chosen_from((Device *[]){&software, &card, NULL}), "card");
}

TEST(cards_that_cannot_run_the_labs_are_passed_over) {
    assert_string_equal(chosen_from((Device *[]){&card_without_driver, &old_card, &card, NULL}), "card");
    assert_string_equal(chosen_from((Device *[]){&card_without_driver, &old_card, NULL}), "surfaceless");
}

TEST(without_a_card_mesa_chooses) {
    assert_string_equal(chosen_from((Device *[]){&software, NULL}), "surfaceless");
    assert_string_equal(chosen_from(NULL), "surfaceless");
}

TEST(mesas_variables_still_choose) {
    const char *const cases[][3] = {
        {"LIBGL_ALWAYS_SOFTWARE", "1", "surfaceless"},
        {"LIBGL_ALWAYS_SOFTWARE", "true", "surfaceless"},
        {"LIBGL_ALWAYS_SOFTWARE", "0", "card"},
        {"DRI_PRIME", "1", "surfaceless"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        setenv(cases[i][0], cases[i][1], 1);
        assert_string_equal(chosen_from((Device *[]){&card, &software, NULL}), cases[i][2]);
        unsetenv(cases[i][0]);
    }
}

int main(void) {
    unsetenv("LIBGL_ALWAYS_SOFTWARE");
    unsetenv("DRI_PRIME");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_card_comes_before_software),
        cmocka_unit_test(cards_that_cannot_run_the_labs_are_passed_over),
        cmocka_unit_test(without_a_card_mesa_chooses),
        cmocka_unit_test(mesas_variables_still_choose),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
