#include "workbook/build/places.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"

enum { MOST_RESPONSE_BYTES = 1 << 20 };

static Places found = {
    .labs = SOURCE_DIR "/labs",
    .shaders = SOURCE_DIR "/shaders",
    .common = SOURCE_DIR "/common",
    .checks = SOURCE_DIR "/tests/assignments",
    .answers = SOURCE_DIR "/answers",
    .compiler = C_COMPILER,
    .arguments_file = BUILD_DIR "/one_file.rsp",
    .guest = BUILD_DIR "/" GUEST_LIBRARY,
    .command = "./run",
};

/* The file has an argument on each line, in quotes; tools/cmake/OneFile.cmake writes it. */
static bool read_response_file(const char *folder, const char *name, const char *prefix, const char ***arguments) {
    static const char variable[] = "${prefix}";
    char *path = text_format("%s/%s", folder, name);
    Text text;
    Error ignored;
    const bool read = file_read_text(path, MOST_RESPONSE_BYTES, &text, &ignored);
    free(path);
    if (!read)
        return false;
    for (const char *word = strtok(text.data, "\"\n"); word; word = strtok(NULL, "\"\n")) {
        const char *at = strstr(word, variable);
        arrput(*arguments,
               at ? text_format("%.*s%s%s", (int)(at - word), word, prefix, at + strlen(variable)) : text_copy(word));
    }
    arrput(*arguments, NULL);
    text_free(&text);
    return true;
}

static bool read_arguments(const char *folder, const char *prefix) {
    static const char **arguments, **model_arguments; /* hold the arrays for as long as the program runs */
    if (!read_response_file(folder, "one_file.rsp", prefix, &arguments))
        return false;
    found.arguments = arguments;
    if (read_response_file(folder, "model.rsp", prefix, &model_arguments))
        found.model_arguments = model_arguments;
    return true;
}

/* An installed program is PREFIX/bin/workbook, with its files in PREFIX/share/workbook. */
static bool find_installed(void) {
    char *program = path_of_program(), *bin = path_folder(program ? program : ""), *prefix = path_folder(bin);
    char *shared = text_format("%s/share/workbook", prefix);
    const bool installed = program && read_arguments(shared, prefix);
    if (installed) {
        char *here = path_absolute(".");
        found.labs = text_format("%s/labs", shared);
        found.shaders = text_format("%s/shaders", shared);
        found.common = text_format("%s/common", shared);
        found.checks = text_format("%s/checks", shared);
        found.answers = text_format("%s/answers", here ? here : ".");
        found.compiler = INSTALLED_COMPILER;
        found.arguments_file = text_format("%s/one_file.rsp", shared);
        found.guest = text_format("%s/" GUEST_LIBRARY, prefix);
        found.command = "workbook";
        free(here);
    }
    free(shared);
    free(prefix);
    free(bin);
    free(program);
    return installed;
}

const Places *places(void) {
    static const char *const unread[] = {"@" BUILD_DIR "/one_file.rsp", NULL}; /* the compiler will say what is wrong */
    if (!found.arguments && !find_installed() && !read_arguments(BUILD_DIR, ""))
        found.arguments = unread;
    return &found;
}
