#include "workbook/checker/attempt.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/sandbox.h"
#include "workbook/build/places.h"
#include "workbook/checker/plain.h"
#include "workbook/checker/sources.h"
#include "workbook/judge/frame.h"
#include "workbook/judge/requirement.h"

enum { MEGABYTE = 1 << 20, MEMORY_MB = 1024, OUTPUT_MB = 4, DISK_MB = 64, PROCESSES = 16 };
enum { BUILD = -1 };         /* in place of a run's number */
enum { AMPLE_SECONDS = 60 }; /* for the compiler, and for the solution */

typedef struct Batch {
    const Assignment *assignment;
    const AttemptSettings *settings;
} Batch;

typedef struct Task {
    Attempt *attempt;
    int run;
} Task;

const char **attempt_library_paths(void) {
    const char **paths = NULL;
    for (const char *const *word = places()->arguments; *word; word++) {
        const char *path = strncmp(*word, "-I", 2) == 0 ? *word + 2 : *word;
        if (path[0] != '-' && path_kind(path) != PATH_MISSING)
            arrput(paths, path);
    }
    arrput(paths, NULL);
    return paths;
}

static double seconds_for(const Batch *batch, Task task) {
    const double seconds = batch->settings->seconds;
    return (task.run == BUILD || task.attempt->is_solution) && seconds < AMPLE_SECONDS ? AMPLE_SECONDS : seconds;
}

static char *program_folder(const Attempt *attempt) {
    return text_format("%s/program", attempt->folder);
}

static void free_words(char **words) {
    for (size_t i = 0; i < arrlenu(words); i++)
        free(words[i]);
    arrfree(words);
}

/* An array for the functions that take a list which ends at NULL. The caller frees it, and keeps the words. */
static const char **as_list(char **words) {
    const char **list = NULL;
    for (size_t i = 0; i < arrlenu(words); i++)
        arrput(list, words[i]);
    arrput(list, NULL);
    return list;
}

/* What a task may read in the sandbox, beside the system's files and the folder that it writes to. */
static char **readable_paths(const Batch *batch, Task task) {
    char **paths = assignment_is_plain(batch->assignment) ? plain_needed_paths() : NULL;
    if (task.run != BUILD) {
        arrput(paths, program_folder(task.attempt));
        return paths;
    }
    const char **library = attempt_library_paths();
    for (const char **path = library; *path; path++)
        arrput(paths, text_copy(*path));
    arrfree(library);
    return paths;
}

/* Starts a command in the program's folder, and frees it. `output` is the one folder that it may write to. */
static Process *start(const Batch *batch, Task task, char **command, const char *output, Error *error) {
    const bool has_doctor = assignment_is_plain(batch->assignment) && task.run != BUILD;
    char *folder = program_folder(task.attempt);
    char *temporary = has_doctor && batch->settings->sandboxed ? text_format("%s/tmp", output) : NULL; /* for Xvfb */
    char **paths = readable_paths(batch, task);
    const char **arguments = as_list(command), **readable = as_list(paths);
    const ProcessOptions options = {
        .arguments = arguments,
        .folder = folder,
        .limits = {.seconds = seconds_for(batch, task) + (has_doctor ? PLAIN_SECONDS_FOR_DOCTOR : 0),
                   .output = OUTPUT_MB * MEGABYTE,
                   .memory = (uint64_t)MEMORY_MB * MEGABYTE,
                   .processes = PROCESSES,
                   .disk = DISK_MB * MEGABYTE,
                   .disk_folder = output},
    };
    const char *hidden[] = {places()->checks, batch->settings->hand_ins, NULL};
    const Sandbox sandbox = {.readable = readable, .writable = output, .temporary = temporary, .hidden = hidden};
    Process *process = NULL;
    if (folder_make(temporary ? temporary : output, error))
        process = sandbox_start(batch->settings->sandboxed ? &sandbox : NULL, &options, error);
    arrfree(readable);
    arrfree(arguments);
    free_words(paths);
    free_words(command);
    free(temporary);
    free(folder);
    return process;
}

static char **step_build_command(void) {
    char **command = NULL;
    arrput(command, text_copy(places()->compiler));
    arrput(command, text_copy("main.c"));
    arrput(command, text_copy("-o"));
    arrput(command, text_format("answer%s", process_program_suffix));
    for (const char *const *word = places()->arguments; *word; word++)
        if (strcmp(*word, "-g") != 0) /* nobody debugs this build, and it takes less time without */
            arrput(command, text_copy(*word));
    return command;
}

static Process *start_build(const Batch *batch, Task task, Error *error) {
    char *folder = program_folder(task.attempt);
    char **command = assignment_is_plain(batch->assignment) ? plain_build_command(folder) : step_build_command();
    Process *process = start(batch, task, command, folder, error);
    free(folder);
    return process;
}

static bool needs_shape(const Assignment *assignment, const cJSON *run) {
    JSON_EACH (requirement, json_get(assignment->check, "requirements"))
        if (requirement_applies(requirement, run) && requirement_needs_shape(requirement))
            return true;
    return false;
}

static char **step_run_command(const char *folder, const FramePaths *paths, bool with_shape, char **options) {
    char **command = NULL;
    arrput(command, text_format("%s/answer%s", folder, process_program_suffix));
    arrput(command, text_copy("--report"));
    arrput(command, text_copy("--no-hud"));
    arrput(command, text_copy("--size=400x400"));
    arrput(command, text_format("--screenshot=%s", paths->picture));
    if (with_shape)
        arrput(command, text_format("--export=%s", paths->shape));
    for (size_t i = 0; i < arrlenu(options); i++)
        arrput(command, text_copy(options[i]));
    return command;
}

static Process *start_run(const Batch *batch, Task task, Error *error) {
    const cJSON *run = cJSON_GetArrayItem(assignment_runs(batch->assignment), task.run);
    const bool with_shape = needs_shape(batch->assignment, run);
    char *line = text_copy(run->valuestring), **options = NULL;
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " "))
        arrput(options, word);
    FramePaths paths = frame_paths(task.attempt->folder, task.run);
    char *folder = program_folder(task.attempt);
    char **command = assignment_is_plain(batch->assignment)
                         ? plain_run_command(folder, &paths, with_shape, seconds_for(batch, task), options)
                         : step_run_command(folder, &paths, with_shape, options);
    Process *process = start(batch, task, command, paths.folder, error);
    arrfree(options);
    free(line);
    free(folder);
    frame_paths_free(&paths);
    return process;
}

/* Messages on a plain program name its files in the temporary folder. The student knows them by their names. */
static char *without_folder(const char *text, const char *folder) {
    const size_t length = strlen(folder);
    Text result = {0};
    for (const char *at; (at = strstr(text, folder)) != NULL; text = at + length + (at[length] == '/'))
        text_append(&result, text, (size_t)(at - text));
    text_append(&result, text, strlen(text));
    return result.data;
}

static void add_first_lines(Text *text, const char *lines) {
    enum { MOST_LINES = 16, MOST_COLUMNS = 400 };
    for (int i = 0; *lines && i < MOST_LINES; i++) {
        const size_t length = strcspn(lines, "\n");
        text_add(text, "\n%.*s", length < MOST_COLUMNS ? (int)length : MOST_COLUMNS, lines);
        lines += length + (lines[length] == '\n');
    }
    if (*lines)
        text_add(text, "\n...");
}

static void add_messages(Text *reason, Task task, const char *messages) {
    char *folder = program_folder(task.attempt), *shorter = without_folder(messages, folder);
    FramePaths paths = frame_paths(task.attempt->folder, task.run);
    char *shortest = without_folder(shorter, paths.folder);
    add_first_lines(reason, shortest);
    frame_paths_free(&paths);
    free(shortest);
    free(shorter);
    free(folder);
}

static void explain(Text *reason, const Batch *batch, Task task, const ProcessResult *result) {
    text_add(reason, task.run == BUILD ? "The compiler " : "The program ");
    switch (result->end) {
    case PROCESS_EXITED:
        if (task.run != BUILD && assignment_is_plain(batch->assignment)) /* the status is the doctor's */
            text_add(reason, "did not finish a frame without an error.");
        else
            text_add(reason, "stopped with exit status %d.", result->status);
        break;
    case PROCESS_CRASHED: text_add(reason, "crashed: %s.", process_crash_name(result->status)); break;
    case PROCESS_INTERRUPTED: text_add(reason, "was interrupted."); break;
    case PROCESS_OVER_TIME: text_add(reason, "was still running after %g s.", seconds_for(batch, task)); break;
    case PROCESS_OVER_OUTPUT: text_add(reason, "printed more than %d MB.", OUTPUT_MB); return;
    case PROCESS_OVER_MEMORY: text_add(reason, "used more than %d MB of memory.", MEMORY_MB); break;
    case PROCESS_OVER_PROCESSES: text_add(reason, "started more than %d processes.", PROCESSES); break;
    case PROCESS_OVER_DISK: text_add(reason, "wrote more than %d MB of files.", DISK_MB); break;
    }
    if (task.run == BUILD)
        sources_name_strays(task.attempt->answer, result->errors.data, reason);
    add_messages(reason, task, result->errors.data);
}

static bool finish(const Batch *batch, Task task, Process *process, Error *error) {
    Attempt *attempt = task.attempt;
    ProcessResult result = sandbox_finish(batch->settings->sandboxed, process);
    bool kept = true;
    if (task.run != BUILD) {
        FramePaths paths = frame_paths(attempt->folder, task.run);
        kept = file_write(paths.report, result.output.data, result.output.length, error);
        if (assignment_is_plain(batch->assignment))
            plain_tidy_up(&paths);
        frame_paths_free(&paths);
    }
    /* Runs end in any order; the first that fails is the one to tell of. */
    if (!process_succeeded(&result) && (attempt->state == ATTEMPT_DONE || task.run < attempt->failed_run)) {
        attempt->state = task.run == BUILD ? ATTEMPT_NOT_BUILT : ATTEMPT_NOT_RUN;
        attempt->failed_run = task.run;
        attempt->no_opengl = task.run != BUILD && result.end == PROCESS_EXITED && result.status == STATUS_NO_OPENGL;
        text_free(&attempt->reason);
        explain(&attempt->reason, batch, task, &result);
    }
    process_result_free(&result);
    return kept && (!process_interrupted() || error_set(error, STATUS_FAILURE, "Interrupted."));
}

/* Waits for whichever task ends first. */
static bool finish_one(const Batch *batch, const Task *tasks, Process **processes, Error *error) {
    const size_t ended = process_wait_any(processes, arrlenu(tasks));
    Process *process = processes[ended];
    processes[ended] = NULL;
    return finish(batch, tasks[ended], process, error);
}

/* `processes` has a place for each task. After a failure it holds those that still run. */
static bool run_processes(const Batch *batch, const Task *tasks, Process **processes, Error *error) {
    int running = 0;
    for (ptrdiff_t i = 0; i < arrlen(tasks); i++) {
        if (running == batch->settings->at_once) {
            if (!finish_one(batch, tasks, processes, error))
                return false;
            running--;
        }
        const Task task = tasks[i];
        if (task.attempt->state != ATTEMPT_DONE)
            continue;
        processes[i] = task.run == BUILD ? start_build(batch, task, error) : start_run(batch, task, error);
        if (!processes[i])
            return false;
        running++;
    }
    for (; running > 0; running--)
        if (!finish_one(batch, tasks, processes, error))
            return false;
    return true;
}

/* Does the tasks, several at once. An attempt that has failed gets no more. */
static bool do_tasks(const Batch *batch, const Task *tasks, Error *error) {
    Process **processes = memory_zeroed(arrlenu(tasks) * sizeof(Process *));
    const bool done = run_processes(batch, tasks, processes, error);
    for (ptrdiff_t i = 0; i < arrlen(tasks); i++)
        process_cancel(processes[i]);
    free(processes);
    return done;
}

static void stage(Attempt *attempt) {
    char *folder = program_folder(attempt);
    Error error;
    if (!sources_stage(attempt->answer, folder, &error)) {
        attempt->state = ATTEMPT_NOT_BUILT;
        text_add(&attempt->reason, "%s", error.message);
    }
    free(folder);
}

bool attempts_make(const Assignment *assignment, Attempt *attempts, size_t count, const AttemptSettings *settings,
                   Error *error) {
    const Batch batch = {assignment, settings};
    Task *builds = NULL, *runs = NULL;
    for (size_t i = 0; i < count; i++) {
        stage(&attempts[i]);
        arrput(builds, ((Task){&attempts[i], BUILD}));
        for (int run = 0; run < cJSON_GetArraySize(assignment_runs(assignment)); run++)
            arrput(runs, ((Task){&attempts[i], run}));
    }
    const bool made = do_tasks(&batch, builds, error) && do_tasks(&batch, runs, error);
    arrfree(builds);
    arrfree(runs);
    return made;
}
