#include "workbook/checker/command_lines.h"

#include "platform/files.h"
#include "system/channel.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/build.h"
#include "workbook/build/compiler.h"
#include "workbook/build/libraries.h"
#include "workbook/build/places.h"

enum { MOST_REPORT_BYTES = 16 << 20 };

static Words own_command(const char *name) {
    char *program = path_of_program();
    Words command = NULL;
    words_add(&command, "%s", program ? program : "workbook");
    words_add(&command, "%s", name);
    free(program);
    return command;
}

/* An answer's own files never have a name that begins with a dot. */
static void add_program(Words *command, const Recipe *recipe) {
    words_add(command, "%s/.built-%d%s%s", recipe->folder, recipe->number, recipe->needs_builder ? "/program" : "",
              process_program_suffix);
}

Words command_to_build(const Recipe *recipe) {
    if (recipe->needs_builder) {
        Words command = own_command(BUILDER_COMMAND);
        words_add(&command, "%s", recipe->is_plain ? "plain" : "step");
        words_add(&command, "%s", recipe->source);
        words_add(&command, "%s/.built-%d", recipe->folder, recipe->number);
        return command;
    }
    Words command = NULL;
    words_add(&command, "%s", places()->compiler);
    words_add(&command, "%s", recipe->source);
    words_add(&command, "-o");
    add_program(&command, recipe);
    for (const char *const *word = places()->arguments; *word; word++) {
        const bool serves_debugger = strcmp(*word, "-g") == 0;
        const bool is_our_library = *word[0] != '-' && strstr(path_name(*word), "workbook_");
        if (!serves_debugger && !(recipe->is_plain && is_our_library))
            words_add(&command, "%s", *word);
    }
    return command;
}

static Words step_run(const Recipe *recipe, const RunOrder *order, Error *error) {
    const ChannelRequest request = {.export_name = order->with_shape ? CHANNEL_SHAPE : NULL,
                                    .effects = order->with_effects};
    if (!channel_write_request(order->paths->folder, &request, error))
        return NULL;
    Words command = NULL;
    add_program(&command, recipe);
    words_add(&command, "--channel=%s", order->paths->folder);
    words_add_split(&command, "--no-hud --size=400x400");
    words_add_split(&command, order->options);
    return command;
}

static Words plain_run(const Recipe *recipe, const RunOrder *order) {
    Words command = own_command("doctor"), options = NULL;
    words_add(&command, "--work=%s/doctor", order->paths->folder);
    words_add_split(&command, "--unattended --report");
    words_add(&command, "--seconds=%g", order->seconds);
    words_add(&command, "--screenshot=%s", order->paths->picture);
    if (order->with_shape)
        words_add(&command, "--export=%s", order->paths->shape);

    /* A run's options for the doctor come first, and the program's own arguments follow them. */
    words_add_split(&options, order->options);
    size_t next = 0;
    for (; next + 1 < arrlenu(options); next += 2) {
        if (strcmp(options[next], "--time") != 0 && strcmp(options[next], "--frames") != 0)
            break;
        words_add(&command, "%s=%s", options[next], options[next + 1]);
    }
    add_program(&command, recipe);
    for (; next < arrlenu(options); next++)
        words_add(&command, "%s", options[next]);
    words_free(options);
    return command;
}

Words command_to_run(const Recipe *recipe, const RunOrder *order, Error *error) {
    if (!folder_make(order->paths->folder, error))
        return NULL;
    return recipe->is_plain ? plain_run(recipe, order) : step_run(recipe, order, error);
}

/* Nothing that an answer prints is read. Under the doctor, stdout is the doctor's alone. */
bool command_collect_report(const Recipe *recipe, const FramePaths *paths, const Text *output, Error *error) {
    char *left = channel_path(paths->folder, recipe->is_plain ? "doctor" : CHANNEL_REPORT);
    Text sent = {0};
    Error none_was_sent;
    if (recipe->is_plain)
        folder_remove(left);
    else if (path_kind(left) == PATH_FILE) /* and not a link */
        file_read(left, MOST_REPORT_BYTES, &sent, &none_was_sent);
    const Text *report = recipe->is_plain ? output : &sent;
    const bool written = !report->data || file_write(paths->report, report->data, report->length, error);
    text_free(&sent);
    free(left);
    return written;
}

static void add_if_there(Words *paths, const char *path) {
    if (path && path_kind(path) != PATH_MISSING)
        words_add(paths, "%s", path);
}

void command_add_library_paths(Words *paths) {
    for (const char *const *word = places()->arguments; *word; word++)
        if (starts_with(*word, "-I") || **word != '-')
            add_if_there(paths, *word + (**word == '-' ? 2 : 0));
}

void command_add_own_paths(Words *paths) {
    char *program = path_of_program();
    add_if_there(paths, program);
    add_if_there(paths, places()->guest);
    add_if_there(paths, places()->arguments_file);
    free(program);
}

bool command_lacked_something(const char *messages) {
    char *advice = libraries_advice(messages);
    const bool lacked = advice || strstr(messages, COMPILER_IS_MISSING);
    free(advice);
    return lacked;
}

static bool build(char **words, Error *error) {
    if (!words[0] || !words[1] || !words[2])
        return error_set(error, STATUS_USAGE, BUILDER_COMMAND " is an internal part of check. Do not run it directly.");
    const char *source = words[1], *folder = words[2];
    const bool must_be_plain = strcmp(words[0], "plain") == 0, is_step = build_is_step(source);
    if (must_be_plain && is_step)
        return error_set(error, STATUS_FAILURE,
                         "%s includes <lab/...>. It must be a plain program, without the workbook's library.", source);
    if (!must_be_plain && !is_step)
        return error_set(error, STATUS_FAILURE, "%s must include <lab/lab.h>, as the starter does.", source);
    char *program = folder_make(folder, error) ? build_from_source(source, folder, error) : NULL;
    const bool built = program != NULL;
    free(program);
    return built;
}

int command_builder(char **words) {
    Error error;
    if (build(words, &error))
        return STATUS_DONE;
    fprintf(stderr, "%s\n", error.message);
    return (int)error.status;
}
