#include "workbook/doctor/visit.h"

#include "platform/clock.h"
#include "platform/containers.h"
#include "platform/files.h"
#include "record/report.h"
#include "system/channel.h"
#include "system/folders.h"
#include "system/launch.h"
#include "system/process.h"
#include "workbook/build/places.h"

#define SECONDS_BETWEEN_LOOKS 0.02
#define SECONDS_TO_ANSWER 4.0  /* for the library, once the time is up */
#define SECONDS_TO_TIDY_UP 1.0 /* for a program that was told to stop */
#define SECONDS_TO_START 3.0   /* for a program that a script has left running, to make its context */
#define SECONDS_TO_SETTLE 0.5  /* for more frames after the first; a program may draw only when asked */

/* What only the run itself needs. */
typedef struct Round {
    const DoctorOptions *options;
    const char *folder, *name;
    Visit *visit;
    char **printed;
    long *users; /* the processes that have made a context */
    bool crash_is_told, done;
} Round;

const char *visit_export_name(const DoctorOptions *options) {
    if (!options->export_path)
        return NULL;
    return text_ends_with_ignoring_case(options->export_path, ".stl") ? "frame.stl" : "frame.obj";
}

/* A script may start the same program several times. Takes the text over, and returns whether it was news. */
static bool print_once(Round *round, const char *prefix, char *text) {
    for (ptrdiff_t i = 0; i < arrlen(round->printed); i++) {
        if (strcmp(round->printed[i], text) == 0) {
            free(text);
            return false;
        }
    }
    fprintf(stderr, "%s%s\n", prefix, text);
    arrput(round->printed, text);
    return true;
}

static void note(Round *round, char *text) {
    print_once(round, "doctor: ", text);
}

static void add_finding(Round *round, char *text, cJSON *finding) {
    const char *level = cJSON_GetStringValue(cJSON_GetObjectItem(finding, "level"));
    round->visit->has_error = round->visit->has_error || (level && strcmp(level, "error") == 0);
    if (print_once(round, "", text))
        cJSON_AddItemToArray(round->visit->findings, finding);
    else
        cJSON_Delete(finding);
}

static void take_message(Round *round, Message message) {
    switch (message.kind) {
    case MESSAGE_FINDING: add_finding(round, message.text, message.details); return;
    case MESSAGE_NOTE: note(round, message.text); return;
    case MESSAGE_CONTEXT:
        round->visit->saw_opengl = true;
        arrput(round->users, message.sender);
        break;
    case MESSAGE_FRAME: round->visit->saw_frame = true; break;
    case MESSAGE_CRASH: round->crash_is_told = round->visit->has_error = true; break;
    case MESSAGE_DONE: round->done = true; break;
    }
    free(message.text);
}

static void take_messages(Round *round) {
    Message *messages = channel_receive(round->folder);
    for (ptrdiff_t i = 0; i < arrlen(messages); i++)
        take_message(round, messages[i]);
    arrfree(messages);
}

static bool a_user_runs(const Round *round) {
    for (ptrdiff_t i = arrlen(round->users) - 1; i >= 0; i--)
        if (launch_is_running(round->users[i]))
            return true;
    return false;
}

/* A script may end and leave the program running. Anything else that it leaves is not waited for. */
static bool goes_on_without_first(const Round *round, double seconds_since) {
    if (round->visit->saw_opengl)
        return a_user_runs(round);
    return seconds_since < SECONDS_TO_START && launch_is_running(0);
}

static void ask_for_last_word(Round *round) {
    char *path = channel_path(round->folder, CHANNEL_END);
    Error ignored;
    const bool asked = file_write(path, "", 0, &ignored);
    free(path);
    const double limit = clock_seconds() + SECONDS_TO_ANSWER;
    while (asked && !round->done && clock_seconds() < limit && a_user_runs(round)) {
        launch_wait(SECONDS_BETWEEN_LOOKS);
        take_messages(round);
    }
}

static bool has_finding(const Visit *visit, const char *id) {
    for (const cJSON *finding = visit->findings->child; finding; finding = finding->next) {
        const char *own = cJSON_GetStringValue(cJSON_GetObjectItem(finding, "id"));
        if (own && strcmp(own, id) == 0)
            return true;
    }
    return false;
}

/* Whether an unattended run has seen what it came for. */
static bool could_end(const Round *round) {
    return round->options->unattended && !round->options->has_frames &&
           (round->visit->saw_frame || has_finding(round->visit, "no_swap"));
}

static LaunchState attend(Round *round) {
    const double start = clock_seconds();
    double first_seen = start, unstopped_at = start, waiting_at = start;
    for (;;) {
        const LaunchState state = launch_wait(SECONDS_BETWEEN_LOOKS);
        take_messages(round);
        const double now = clock_seconds();
        first_seen = state.ended ? first_seen : now;
        unstopped_at = state.stopped ? unstopped_at : now;
        waiting_at = could_end(round) ? waiting_at : now;
        if (round->done || (state.stopped && (state.ended || now - unstopped_at > SECONDS_TO_TIDY_UP)))
            return state;
        if (state.ended && !goes_on_without_first(round, now - first_seen))
            return state;
        const bool time_is_up = now - start >= round->options->seconds || now - waiting_at > SECONDS_TO_SETTLE;
        if (round->options->describes && time_is_up) {
            ask_for_last_word(round);
            if (!round->visit->saw_frame && !has_finding(round->visit, "no_swap"))
                note(round,
                     text_format(
                         "%s has drawn no frame in %g seconds. It may be in an endless loop. If it is only slow, allow "
                         "more with %s.",
                         round->name, round->options->seconds,
                         round->options->work_folder ? "--time-limit" : "--seconds"));
            return launch_wait(0);
        }
    }
}

/* The library could not say where: it was not loaded, or the program has a handler of its own. */
static void tell_crash(Round *round, const char *words) {
    char *message = text_format("the program crashed: %s.", words);
    cJSON *finding = cJSON_CreateObject();
    report_add_text(finding, "id", "crashed");
    report_add_text(finding, "level", "error");
    report_add_text(finding, "message", message);
    report_add_text(finding, "source", NULL);
    report_add_text(finding, "caller", NULL);
    add_finding(round, message, finding);
}

static void say_no_opengl(Round *round) {
    const char *reason =
        launch_has_display()
            ? "It may use no OpenGL, or may have failed before it opened its window."
            : "There is no display here. With --report or --screenshot the doctor starts a virtual one.";
    note(round, text_format("%s made no OpenGL context, so there was nothing to examine. %s", round->name, reason));
}

static void conclude(Round *round, LaunchState state, bool examined) {
    Visit *visit = round->visit;
    take_messages(round);
    visit->stopped = state.stopped;
    visit->crashed = state.crash != NULL;
    visit->status = state.status;
    if (state.crash && !round->crash_is_told)
        tell_crash(round, state.crash);
    if (examined && !visit->saw_opengl && !state.stopped && !visit->findings->child)
        say_no_opengl(round);
    else if (round->options->describes && state.ended && !state.crash && !state.stopped && state.status != 0)
        note(round, text_format("%s ended with the status %d.", round->name, state.status));
}

static bool has_library(void) {
    return path_kind(places()->guest) != PATH_MISSING;
}

static bool prepare(Round *round, Error *error) {
    const DoctorOptions *options = round->options;
    const ChannelRequest request = {.frames = options->describes ? options->frames : 0,
                                    .report = options->report,
                                    .picture = options->screenshot != NULL,
                                    .stops_clock = options->stops_clock,
                                    .time = options->time,
                                    .export_name = visit_export_name(options),
                                    .ignored = options->ignored};
    const bool can_run_untouched = options->lab_and_step && !options->describes;
    if (!has_library() && !can_run_untouched)
        return error_set(error, STATUS_FAILURE,
                         "This copy of the workbook cannot examine other programs: it has no %s. That is built on "
                         "Linux with libdw (libdw-dev), and on Windows with MinGW.",
                         places()->guest);
    if (options->describes && !launch_provide_display(round->folder, options->unattended, error)) {
        if (options->unattended)
            return error_set(error, STATUS_NO_OPENGL, "%s", error->message);
        note(round, text_copy(error->message)); /* a program that uses EGL may need none */
    }
    process_set_variable(CHANNEL_VARIABLE, round->folder);
    return channel_write_request(round->folder, &request, error);
}

static bool start(Round *round, const LaunchTarget *target, Error *error) {
    const char **arguments = NULL;
    arrput(arguments, target->path);
    for (ptrdiff_t i = 1; i < arrlen(round->options->command); i++)
        arrput(arguments, round->options->command[i]);
    if (target->obstacle)
        note(round, text_format("%s %s, so the doctor cannot be loaded into it. It runs unchanged.", round->name,
                                target->obstacle));
    const bool started =
        launch_start(&(LaunchOptions){.arguments = arguments,
                                      .library = target->obstacle || !has_library() ? NULL : places()->guest,
                                      .output_to_errors = round->options->report},
                     error);
    arrfree(arguments);
    return started;
}

bool visit_run(const DoctorOptions *options, const char *program, const char *folder, Visit *visit, Error *error) {
    *visit = (Visit){.findings = cJSON_CreateArray()};
    Round round = {.options = options, .folder = folder, .name = path_name(options->command[0]), .visit = visit};
    LaunchTarget target;
    const bool started =
        launch_find(program, &target, error) && prepare(&round, error) && start(&round, &target, error);
    const LaunchState state = started ? attend(&round) : (LaunchState){0};
    launch_end();
    if (started)
        conclude(&round, state, !target.obstacle && has_library());

    for (ptrdiff_t i = 0; i < arrlen(round.printed); i++)
        free(round.printed[i]);
    arrfree(round.printed);
    arrfree(round.users);
    free(target.path);
    return started;
}
