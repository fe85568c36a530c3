/* What <lab/gl.h> stands on. GLEW has no pointers for OpenGL 1.1, so each of those functions gets one here. */

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and lists */
#define LAB_GL_1_1(Result, give, name, parameters, arguments)         \
    Result(GLAPIENTRY *lab_##name##_hook) parameters;                 \
    Result GLAPIENTRY lab_##name parameters {                         \
        give(lab_##name##_hook ? lab_##name##_hook : name) arguments; \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#include <lab/gl.h>

static void note_nothing(const char *source, const void *pointer) {
    (void)source, (void)pointer;
}

LabCalls lab_calls = {.note = note_nothing, .caller = ""};

void lab_calls_set_caller(const char *source) {
    lab_calls.caller = source;
}
