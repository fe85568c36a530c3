#include "workbook/one_file.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/build.h"
#include "workbook/build/places.h"
#include "workbook/build/steps.h"
#include "workbook/doctor/command.h"

/* The program says this when it prints a command line that brings back its state. */
static void tell_command(const char *typed) {
    Text command = {0};
    text_add(&command, "%s ", places()->command);
    text_add_shell_word(&command, typed);
    process_set_variable("WORKBOOK_COMMAND", command.data);
    text_free(&command);
}

static bool run(const char *program, char **options, int *status, Error *error) {
    const char **arguments = NULL;
    arrput(arguments, program);
    for (; *options; options++)
        arrput(arguments, *options);
    arrput(arguments, NULL);
    const bool exited = process_hand_over(arguments, status, error);
    arrfree(arguments);
    return exited;
}

static int run_step(char **words) {
    tell_command(words[0]);
    Error error;
    int status = 0;
    char *work = folder_make_temporary(&error);
    char *program = work ? build_from_source(words[0], work, &error) : NULL;
    if (!program || !run(program, words + 1, &status, &error)) {
        fprintf(stderr, "%s\n", error.message);
        status = (int)error.status;
    }
    if (work)
        folder_remove(work);
    free(program);
    free(work);
    return status;
}

/* The value of --step, or NULL. `others` gets the other words. */
static const char *take_step_option(char **words, Words *others) {
    const char *typed = NULL;
    for (; *words; words++) {
        if (starts_with(*words, "--step="))
            typed = *words + strlen("--step=");
        else if (strcmp(*words, "--step") == 0 && words[1])
            typed = *++words;
        else
            words_add(others, "%s", *words);
    }
    return typed;
}

/* A lab's main.c does not know the lab's whole programs, or the step numbers that they take. So --step is followed
 * here. Gives the file to run and its options, or NULL if the command can stay as it was typed. */
static Words command_for_step(const char *main_file, char **options) {
    char *folder = path_folder(main_file);
    Words others = NULL, command = NULL;
    const char *typed = take_step_option(options, &others);
    Step *steps = typed && strcmp(path_name(main_file), "main.c") == 0 ? steps_in_folder(folder) : NULL;
    const bool has_whole_programs = steps && !steps[0].variable && build_is_step(main_file);
    const Step *step = has_whole_programs ? steps_choose(steps, typed, folder, &(Error){0}) : NULL;
    if (step) {
        words_add(&command, "%s", step->variable ? main_file : step->path);
        if (step->variable)
            words_add(&command, "--step=%s", step->id);
        for (size_t i = 0; i < arrlenu(others); i++)
            words_add(&command, "%s", others[i]);
        arrput(command, NULL);
    }
    steps_free(steps);
    words_free(others);
    free(folder);
    return command;
}

bool one_file_can_run(const char *path) {
    char *main_file = build_main_of(path);
    const bool can_run = main_file || build_is_source(path);
    free(main_file);
    return can_run;
}

int one_file_run(char **words) {
    char *main_file = build_main_of(words[0]);
    if (main_file)
        words[0] = main_file;
    Words changed = command_for_step(words[0], words + 1);
    char **command = changed ? changed : words;
    const int status = build_is_step(command[0]) ? run_step(command) : doctor_command(command, true);
    words_free(changed);
    free(main_file);
    return status;
}
