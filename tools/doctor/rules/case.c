/* The words of a finding. */
#include "doctor/rules/rules.h"
#include "platform/files.h"

#include <string.h>

bool found(Case *c, const char *cause, const char *format, ...) {
    c->cause = cause ? cause : c->source;
    c->words.length = 0;
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&c->words, format, arguments);
    va_end(arguments);
    return true;
}

bool advise(Case *c, const char *format, ...) {
    text_add(&c->words, "\n  ");
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&c->words, format, arguments);
    va_end(arguments);
    return true;
}

Place place(const Case *c, const char *source) {
    Place words = {"elsewhere"};
    const char *name = source ? path_name(source) : "", *colon = strrchr(name, ':');
    if (colon && strncmp(name, path_name(c->source), (size_t)(colon - name) + 1) == 0)
        snprintf(words.text, sizeof words.text, "on line %s", colon + 1);
    else if (colon)
        snprintf(words.text, sizeof words.text, "at %s", name);
    return words;
}

ShortText amount(int64_t count, const char *thing) {
    ShortText words;
    snprintf(words.text, sizeof words.text, "%lld %s%s", (long long)count, thing, count == 1 ? "" : "s");
    return words;
}

const char *component_word(GLenum type) {
    switch (type) {
    case GL_FLOAT: return "float";
    case GL_DOUBLE: return "double";
    case GL_BYTE:
    case GL_UNSIGNED_BYTE: return "byte";
    case GL_SHORT:
    case GL_UNSIGNED_SHORT: return "short";
    case GL_INT:
    case GL_UNSIGNED_INT: return "int";
    default: return "component";
    }
}
