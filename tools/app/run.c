/* lab_run: the top of every lab's program. */
#include "app/film.h"
#include "app/judged.h"
#include "app/modes.h"
#include "app/progress.h"
#include "app/session.h"
#include "app/terminal.h"
#include "app/whole_programs.h"
#include "capture/picture.h"
#include "platform/context.h"
#include "platform/program.h"
#include "platform/text.h"
#include "system/heap.h"
#include "system/process.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

static Status no_display(void) {
    char *command = terminal_command_line();
    fprintf(stderr, "There is no display to open a window on. To save the picture instead:\n  %s --screenshot %s.png\n",
            command, session.step->id);
    free(command);
    return STATUS_NO_OPENGL;
}

/* A window stays open on a step that is too new for the driver, as long as it has another step to go to. */
static bool window_is_of_use(Error *error) {
    for (int i = 0; i < session.step_count; i++)
        if (step_version_needed(session.lab->steps[i]) <= context_version())
            return true;
    const int needed = step_version_needed(session.step), found = context_version();
    return error_set(error, STATUS_NO_OPENGL, "%s needs OpenGL %d.%d, and this driver has %d.%d.\n  %s",
                     session.lab->name, needed / 10, needed % 10, found / 10, found % 10, context_advice());
}

static Status run_step(void) {
    const Options *options = &session.options;
    Error error;
    int number = 0;
    if (!session_find_step(&number, &error))
        return terminal_error(&error);
    if (number <= session.whole_program_count)
        return (Status)whole_program_run(number);
    if (!session_follow_options(&error) || (options->film && !film_prepare(&error)))
        return terminal_error(&error);
    const bool window = options_want_window(options);
    if (window && !context_has_display())
        return no_display();

    /* The size is checked only once there is a driver to ask, so a huge window must not be opened to find out. */
    const ContextRequest request = {.window = window,
                                    .title = session.lab->name,
                                    .width = options->width < 8192 ? options->width : 8192,
                                    .height = options->height < 4096 ? options->height : 4096};
    heap_use_large_pages();
    if (!context_open(request, &error))
        return terminal_error(&error);
    session_open_gl();
    running_step.on_progress = progress_show;

    Status status = STATUS_DONE;
    const bool ready = picture_check_size(options->width, options->height, &error) &&
                       (window ? window_is_of_use(&error) : session_resize(options->width, options->height, &error));
    if (ready && window) {
        status = mode_window();
    } else {
        status = ready ? mode_windowless() : terminal_error(&error);
        session_close_gl();
    }
    context_close();
    return status;
}

int lab_run(int argc, char **argv, const Lab *lab) {
    setlocale(LC_NUMERIC, "C"); /* files and JSON have decimal points, whatever locale the program chose */
    argv = program_begin(argc, argv);
    Options options;
    Error error;
    if (!options_parse(argc, argv, &options, &error) || (options.channel && !judged_begin(&options, &error))) {
        options_free(&options);
        return program_end(terminal_error(&error));
    }

    Text command = {0};
    char *through_run = process_variable("WORKBOOK_COMMAND"); /* the `run` script's own words for this program */
    if (through_run)
        text_add(&command, "%s", through_run);
    else
        text_add_shell_word(&command, argc > 0 ? argv[0] : "lab");
    free(through_run);

    Status status = STATUS_DONE;
    const bool declared_well = session_begin(lab, options, &error);
    session.command = command.data;
    if (!declared_well)
        status = terminal_error(&error);
    else if (options.version)
        printf("%s %s\n", lab->name, WORKBOOK_VERSION);
    else
        status = options.help ? mode_help() : options.list ? mode_list() : run_step();
    if (options.channel)
        judged_end(status);
    session_end();
    text_free(&command);
    return program_end(status);
}
