#include "workbook/one_file.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/checker/places.h"

enum { MOST_SOURCE_BYTES = 64 << 20 };

/* Compilers do not read UTF-16, so they get a copy. #line keeps the real path in messages and in __FILE__, by which
 * the program finds the shaders beside it. */
static bool write_plain_copy(const char *source, const Text *text, const char *copy, Error *error) {
    Text plain = {0};
    text_add(&plain, "#line 1 \"");
    for (const char *at = source; *at; at++)
        text_add(&plain, strchr("\"\\?\n", *at) ? "\\%03o" : "%c", *at);
    text_add(&plain, "\"\n");
    text_append(&plain, text->data, text->length);
    const bool written = file_write(copy, plain.data, plain.length, error);
    text_free(&plain);
    return written;
}

typedef const char *const *Words; /* end at NULL; may be NULL */

/* Runs the command made of these lists, one after another. */
static bool hand_over(const Words *lists, size_t count, int *status, Error *error) {
    const char **arguments = NULL;
    for (size_t i = 0; i < count; i++)
        for (Words word = lists[i]; word && *word; word++)
            arrput(arguments, *word);
    arrput(arguments, NULL);
    const bool exited = process_hand_over(arguments, status, error);
    arrfree(arguments);
    return exited;
}

static bool build(const char *source, const char *work, const char *program, int *status, Error *error) {
    Text text;
    if (!file_read_text(source, MOST_SOURCE_BYTES, &text, error))
        return false;
    char *copy = text_format("%s/%s", work, path_name(source)), *beside = path_folder(source);
    const Words command[] = {
        (const char *[]){places()->compiler, copy, OWN_HEADERS_OPTION, beside, "-o", program, NULL},
        strstr(text.data, "lab/model.h") ? places()->model_arguments : NULL, /* assimp is optional, and slow to link */
        places()->arguments,
    };
    const bool exited =
        write_plain_copy(source, &text, copy, error) && hand_over(command, COUNT_OF(command), status, error);
    free(beside);
    free(copy);
    text_free(&text);
    return exited;
}

static bool build_and_run(const char *source, const char *work, char **options, int *status, Error *error) {
    char *program = text_format("%s/program%s", work, process_program_suffix);
    const Words command[] = {(const char *[]){program, NULL}, (Words)options};
    bool exited = build(source, work, program, status, error);
    if (exited && *status == 0)
        exited = hand_over(command, COUNT_OF(command), status, error);
    else
        *status = STATUS_FAILURE;
    free(program);
    return exited;
}

/* The program says this when it prints a command line that brings back its state. */
static void tell_command(const char *typed) {
    Text command = {0};
    text_add(&command, "%s ", places()->command);
    text_add_shell_word(&command, typed);
    process_set_variable("WORKBOOK_COMMAND", command.data);
    text_free(&command);
}

int one_file_run(char **words) {
    char *source = path_absolute(words[0]);
    if (!source) {
        fprintf(stderr, "There is no file %s.\n", words[0]);
        return STATUS_USAGE;
    }
    tell_command(words[0]);
    Error error;
    int status = 0;
    char *work = folder_make_temporary(&error);
    if (!work || !build_and_run(source, work, words + 1, &status, &error)) {
        fprintf(stderr, "%s\n", error.message);
        status = STATUS_FAILURE;
    }
    if (work)
        folder_remove(work);
    free(work);
    free(source);
    return status;
}
