#include "doctor/diagnostics.h"

#include "platform/containers.h"
#include "platform/files.h"

static Diagnostic *diagnostics;

/* Messages quote files, which may be in any encoding and hold codes that a terminal would obey. */
static char *printable_copy(const char *string) {
    Text text = {0};
    text_append(&text, "", 0);
    while (*string) {
        const uint32_t codepoint = text_next_codepoint(&string);
        text_add_codepoint(&text, codepoint < ' ' && codepoint != '\n' ? ' ' : codepoint);
    }
    return text.data;
}

static Diagnostic *find_or_add(const char *id, const char *source) {
    char *name = printable_copy(path_name(source));
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++) {
        if (strcmp(diagnostics[i].id, id) == 0 && strcmp(diagnostics[i].source, name) == 0) {
            free(name);
            return &diagnostics[i];
        }
    }
    arrput(diagnostics, ((Diagnostic){.id = id, .source = name}));
    return &arrlast(diagnostics);
}

void diagnose(Status status, const char *id, const char *source, const char *format, ...) {
    Diagnostic *diagnostic = find_or_add(id, source);
    if (diagnostic->holds)
        return;

    va_list arguments;
    va_start(arguments, format);
    char *message = text_format_list(format, arguments);
    va_end(arguments);
    free(diagnostic->message);
    diagnostic->message = printable_copy(message);
    free(message);
    diagnostic->status = status;
    diagnostic->phase = record.phase;
    diagnostic->holds = true;
}

Diagnostic *diagnostics_all(void) {
    return diagnostics;
}

bool diagnostics_has(const char *id) {
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++)
        if (diagnostics[i].holds && strcmp(diagnostics[i].id, id) == 0)
            return true;
    return false;
}

bool diagnostics_any(void) {
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++)
        if (diagnostics[i].holds)
            return true;
    return false;
}

Status diagnostics_status(void) {
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++)
        if (diagnostics[i].holds && diagnostics[i].status != STATUS_DONE)
            return diagnostics[i].status;
    return STATUS_DONE;
}

void diagnostics_expire(Phase phase) {
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++)
        if (diagnostics[i].phase == phase)
            diagnostics[i].holds = false;
}

void diagnostics_clear(void) {
    for (ptrdiff_t i = 0; i < arrlen(diagnostics); i++) {
        free(diagnostics[i].source);
        free(diagnostics[i].message);
    }
    arrfree(diagnostics);
}
