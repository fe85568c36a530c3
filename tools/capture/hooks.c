/* entry_points.inc has a row for each function, made from the Khronos registry and hooks.txt. It is read twice here:
 * to define the hooks, and to put them in place. */
#include "capture/hooks.h"

#include "capture/buffers.h"
#include "capture/calls.h"
#include "capture/counters.h"
#include "capture/debug_output.h"
#include "capture/draws.h"
#include "capture/inputs.h"
#include "capture/objects.h"
#include "capture/pipelines.h"
#include "capture/programs.h"
#include "capture/queries.h"
#include "capture/stand_in.h"
#include "capture/state.h"
#include "capture/uniforms.h"

/* What glGet should give for this name if the tools were not there, or -1 if that is what the driver gives. */
static int64_t hidden_state(GLenum name) {
    const int64_t value = stand_in_state(name);
    return value >= 0 ? value : debug_output_state(name);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and lists */
#define AMEND(Type, value, name) (hidden_state(name) >= 0 ? (value) = (Type)hidden_state(name) : 0)

#define DRIVER(Result, entry, parameters) ((Result(GLAPIENTRY *) parameters)entry.driver)

#define HOOK_BODY(entry, call, before, only_if, after, finally) \
    calls_enter(&entry);                                        \
    (void)(before);                                             \
    if (only_if) {                                              \
        calls_to_driver();                                      \
        call;                                                   \
        if (calls_from_driver())                                \
            (void)(after);                                      \
    }                                                           \
    (void)(finally);                                            \
    calls_leave()

#define HOOK(function, keeps, parameters, arguments, ...)                                               \
    static EntryPoint entry_##function = {.name = #function, .keeps_layout = keeps};                    \
    static void GLAPIENTRY hook_##function parameters {                                                 \
        if (lab_calls.paused) {                                                                         \
            DRIVER(void, entry_##function, parameters) arguments;                                       \
            return;                                                                                     \
        }                                                                                               \
        HOOK_BODY(entry_##function, DRIVER(void, entry_##function, parameters) arguments, __VA_ARGS__); \
    }

#define HOOK_WITH_RESULT(Result, function, keeps, parameters, arguments, ...)                                      \
    static EntryPoint entry_##function = {.name = #function, .keeps_layout = keeps};                               \
    static Result GLAPIENTRY hook_##function parameters {                                                          \
        if (lab_calls.paused)                                                                                      \
            return DRIVER(Result, entry_##function, parameters) arguments;                                         \
        Result result = 0;                                                                                         \
        HOOK_BODY(entry_##function, result = DRIVER(Result, entry_##function, parameters) arguments, __VA_ARGS__); \
        return result;                                                                                             \
    }

#define IN_GLEW(function, pointer)
#define IN_LIBRARY(Result, function, parameters) extern Result(GLAPIENTRY *lab_##function##_hook) parameters;
#include "capture/entry_points.inc"
#undef HOOK
#undef HOOK_WITH_RESULT
#undef IN_GLEW
#undef IN_LIBRARY
/* NOLINTEND(bugprone-macro-parentheses) */

static void set_pointers(bool hooked) {
#define HOOK(...)
#define HOOK_WITH_RESULT(...)
#define IN_GLEW(function, pointer) \
    calls_route(&entry_##function, &(pointer), NULL, (GlFunction)hook_##function, hooked);
#define IN_LIBRARY(Result, function, parameters) \
    calls_route(&entry_##function, &lab_##function##_hook, (GlFunction)(function), (GlFunction)hook_##function, hooked);
#include "capture/entry_points.inc" /* NOLINT(readability-duplicate-include) */
}

static void note(const char *source, const void *pointer) {
    if (lab_calls.paused)
        return;
    /* If even this rare function has lost its hook, the step has called glewInit, which fills all pointers anew. */
    if (__glewPointParameteriv != hook_glPointParameteriv)
        set_pointers(true);
    calls_note(source, pointer);
}

static void (*earlier_note)(const char *source, const void *pointer);

void hooks_install(void) {
    set_pointers(true);
    earlier_note = lab_calls.note;
    lab_calls.note = note;
}

void hooks_remove(void) {
    set_pointers(false);
    lab_calls.note = earlier_note;
}
