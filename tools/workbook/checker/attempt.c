#include "workbook/checker/attempt.h"

#include "platform/files.h"
#include "system/sandbox.h"
#include "workbook/build/build.h"
#include "workbook/build/source_text.h"
#include "workbook/checker/built.h"
#include "workbook/checker/command_lines.h"
#include "workbook/checker/sources.h"
#include "workbook/judge/requirement.h"

enum { MEGABYTE = 1 << 20, MEMORY_MB = 1024, OUTPUT_MB = 4, DISK_MB = 128, PROCESSES = 16 };
enum { AMPLE_SECONDS = 60 }; /* for the compiler, and for the solution */

/* An attempt's files, where they are built and run. */
typedef struct Bench {
    Attempt *attempt;
    char *room;   /* all that the sandbox sees of the answer */
    char *folder; /* within that, since a program may name its files as ../shaders/ */
    Staged staged;
} Bench;

typedef struct Task {
    const Assignment *assignment;
    const AttemptSettings *settings;
    Bench *bench;
    bool builds; /* or else it runs */
    int run;     /* its place among the runs; -1 for the build that has no prelude */
} Task;

static const cJSON *run_of(const Task *task) {
    return task->run < 0 ? NULL : cJSON_GetArrayItem(assignment_runs(task->assignment), task->run);
}

/* A prelude changes nothing in what a right answer draws, so the solution needs none. */
static const char *prelude_of(const Task *task) {
    const bool may_have_one = task->run >= 0 && !task->bench->attempt->is_solution;
    return may_have_one ? json_string(json_get(task->assignment->check, "preludes"), run_of(task)->string, NULL) : NULL;
}

static double seconds_for(const Task *task) {
    const double seconds = task->settings->seconds;
    return (task->builds || task->bench->attempt->is_solution) && seconds < AMPLE_SECONDS ? AMPLE_SECONDS : seconds;
}

static Recipe recipe_of(const Task *task) {
    const Bench *bench = task->bench;
    const char *source = bench->staged.main_file;
    const bool is_plain = bench->attempt->is_plain;
    const bool is_simple = !is_plain && !bench->staged.has_more_code && strcmp(source, "main.c") == 0;
    return (Recipe){
        .folder = bench->folder,
        .source = source,
        .number = prelude_of(task) ? task->run + 1 : 0,
        .is_plain = is_plain,
        .needs_builder = !is_simple && strcmp(source, BUILT_OBJECT) != 0,
    };
}

/* What a task may read in the sandbox, beside the system's files and the folder that it writes to. Ends at NULL. */
static Words readable_paths(const Task *task) {
    const Recipe recipe = recipe_of(task);
    Words paths = NULL;
    if (task->builds ? recipe.needs_builder : recipe.is_plain)
        command_add_own_paths(&paths);
    if (task->builds)
        command_add_library_paths(&paths);
    else
        words_add(&paths, "%s", task->bench->room);
    arrput(paths, NULL);
    return paths;
}

/* Starts a command among the answer's files, and frees it. `output` is the one folder that it may write to. */
static Process *start(const Task *task, Words command, const char *output, Error *error) {
    const bool has_doctor = task->bench->attempt->is_plain && !task->builds, sandboxed = task->settings->sandboxed;
    char *temporary = has_doctor && sandboxed ? text_format("%s/tmp", output) : NULL; /* for Xvfb */
    Words readable = readable_paths(task);
    arrput(command, NULL);
    const ProcessOptions options = {
        .arguments = (const char *const *)command,
        .folder = task->bench->folder,
        .limits = {.seconds = seconds_for(task) + (has_doctor ? SECONDS_FOR_DOCTOR : 0),
                   .output = OUTPUT_MB * MEGABYTE,
                   .memory = (uint64_t)MEMORY_MB * MEGABYTE,
                   .processes = PROCESSES,
                   .disk = (task->builds ? DISK_MB : DISK_MB / 2) * MEGABYTE,
                   .disk_folder = output},
    };
    const char *hidden[] = {task->assignment->checks, task->settings->hand_ins, NULL};
    const Sandbox sandbox = {
        .readable = (const char *const *)readable, .writable = output, .temporary = temporary, .hidden = hidden};
    Process *process = NULL;
    if (!temporary || folder_make(temporary, error))
        process = sandbox_start(sandboxed ? &sandbox : NULL, &options, error);
    words_free(readable);
    words_free(command);
    free(temporary);
    return process;
}

/* Writes a source that holds the prelude and then the answer. Gives its name, for the caller to free; or NULL. */
static char *write_prelude(const Recipe *recipe, const char *prelude, Error *error) {
    char *name = text_format(".prelude-%d.%s", recipe->number, language_of(recipe->source) == LANGUAGE_C ? "c" : "cpp");
    char *path = text_format("%s/%s", recipe->folder, name);
    char *code = text_format("#include <lab/lab.h>\n%s\n#include \"%s\"\n", prelude, recipe->source);
    if (!file_write(path, code, strlen(code), error)) {
        free(name);
        name = NULL;
    }
    free(code);
    free(path);
    return name;
}

static Process *start_build(const Task *task, Error *error) {
    Recipe recipe = recipe_of(task);
    char *with_prelude = NULL;
    if (prelude_of(task))
        recipe.source = with_prelude = write_prelude(&recipe, prelude_of(task), error);
    Process *process = recipe.source ? start(task, command_to_build(&recipe), task->bench->room, error) : NULL;
    free(with_prelude);
    return process;
}

static Process *start_run(const Task *task, Error *error) {
    FramePaths paths = frame_paths(task->bench->attempt->folder, task->run);
    RunOrder order = {.options = run_of(task)->valuestring, .paths = &paths, .seconds = seconds_for(task)};
    JSON_EACH (requirement, json_get(task->assignment->check, "requirements")) {
        if (requirement_applies(requirement, run_of(task))) {
            order.with_shape = order.with_shape || requirement_needs_shape(requirement);
            order.with_effects = order.with_effects || requirement_needs_effects(requirement);
        }
    }
    const Recipe recipe = recipe_of(task);
    Words command = command_to_run(&recipe, &order, error);
    Process *process = command ? start(task, command, paths.folder, error) : NULL;
    frame_paths_free(&paths);
    return process;
}

/* Messages name files in the temporary folder. The student knows them by their names. */
static char *without_folder(const char *text, const char *folder) {
    const size_t length = strlen(folder);
    Text result = {0};
    for (const char *at; (at = strstr(text, folder)) != NULL; text = at + length + (at[length] == '/'))
        text_append(&result, text, (size_t)(at - text));
    text_append(&result, text, strlen(text));
    return result.data;
}

static void add_first_lines(Text *text, const char *lines) {
    enum { MOST_LINES = 24, MOST_COLUMNS = 400 };
    for (int i = 0; *lines && i < MOST_LINES; i++) {
        const size_t length = strcspn(lines, "\n");
        text_add(text, "%s%.*s", text->length ? "\n" : "", length < MOST_COLUMNS ? (int)length : MOST_COLUMNS, lines);
        lines += length + (lines[length] == '\n');
    }
    if (*lines)
        text_add(text, "\n...");
}

static void add_messages(Text *text, const Task *task, const char *messages) {
    FramePaths paths = frame_paths(task->bench->attempt->folder, task->run);
    char *shorter = without_folder(messages, task->bench->folder), *shortest = without_folder(shorter, paths.folder);
    add_first_lines(text, shortest);
    frame_paths_free(&paths);
    free(shortest);
    free(shorter);
}

static void explain(Text *reason, const Task *task, const ProcessResult *result) {
    if (task->bench->attempt->state == ATTEMPT_LOST)
        text_add(reason, "It needs a library or a compiler that is not here. ");
    text_add(reason, task->builds ? "The compiler " : "The program ");
    switch (result->end) {
    case PROCESS_EXITED:
        if (!task->builds && task->bench->attempt->is_plain) /* the status is the doctor's */
            text_add(reason, "did not finish a frame without an error.");
        else
            text_add(reason, "stopped with exit status %d.", result->status);
        break;
    case PROCESS_CRASHED: text_add(reason, "crashed: %s.", process_crash_name(result->status)); break;
    case PROCESS_INTERRUPTED: text_add(reason, "was interrupted."); break;
    case PROCESS_OVER_TIME: text_add(reason, "was still running after %g s.", seconds_for(task)); break;
    case PROCESS_OVER_OUTPUT: text_add(reason, "printed more than %d MB.", OUTPUT_MB); return;
    case PROCESS_OVER_MEMORY: text_add(reason, "used more than %d MB of memory.", MEMORY_MB); break;
    case PROCESS_OVER_PROCESSES: text_add(reason, "started more than %d processes.", PROCESSES); break;
    case PROCESS_OVER_DISK:
        text_add(reason, "wrote more than %d MB of files.", task->builds ? DISK_MB : DISK_MB / 2);
        break;
    }
    if (task->builds && prelude_of(task))
        text_add(reason, "\nThe check builds the answer once more, with this after <lab/lab.h>: %s", prelude_of(task));
    if (task->builds)
        sources_name_strays(task->bench->attempt->answer, result->errors.data, reason);
    add_messages(reason, task, result->errors.data);
}

static void note_failure(const Task *task, const ProcessResult *result) {
    Attempt *attempt = task->bench->attempt;
    if (attempt->state != ATTEMPT_DONE && task->run > attempt->failed_run)
        return; /* tasks end in any order, and the first that fails is the one to tell of */
    attempt->state = task->builds ? ATTEMPT_NOT_BUILT : ATTEMPT_NOT_RUN;
    if (task->builds && recipe_of(task).needs_builder && command_lacked_something(result->errors.data))
        attempt->state = ATTEMPT_LOST;
    attempt->failed_run = task->run;
    attempt->no_opengl = !task->builds && result->end == PROCESS_EXITED && result->status == STATUS_NO_OPENGL;
    text_free(&attempt->reason);
    explain(&attempt->reason, task, result);
}

/* Waits for whichever task ends first. */
static bool finish_one(const Task *tasks, Process **processes, Error *error) {
    const size_t ended = process_wait_any(processes, arrlenu(tasks));
    const Task *task = &tasks[ended];
    Attempt *attempt = task->bench->attempt;
    ProcessResult result = sandbox_finish(task->settings->sandboxed, processes[ended]);
    processes[ended] = NULL;
    bool kept = true;
    if (!task->builds) {
        const Recipe recipe = recipe_of(task);
        FramePaths paths = frame_paths(attempt->folder, task->run);
        kept = command_collect_report(&recipe, &paths, &result.output, error);
        frame_paths_free(&paths);
    }
    if (!process_succeeded(&result))
        note_failure(task, &result);
    else if (task->builds && task->run < 0)
        add_messages(&attempt->warnings, task, result.errors.data);
    process_result_free(&result);
    return kept && (!process_interrupted() || error_set(error, STATUS_FAILURE, "Interrupted."));
}

/* `processes` has a place for each task. After a failure it holds those that still run. */
static bool run_processes(const Task *tasks, Process **processes, Error *error) {
    int running = 0;
    for (ptrdiff_t i = 0; i < arrlen(tasks); i++) {
        const Task *task = &tasks[i];
        if (running == task->settings->at_once) {
            if (!finish_one(tasks, processes, error))
                return false;
            running--;
        }
        if (task->bench->attempt->state != ATTEMPT_DONE)
            continue;
        processes[i] = task->builds ? start_build(task, error) : start_run(task, error);
        if (!processes[i])
            return false;
        running++;
    }
    for (; running > 0; running--)
        if (!finish_one(tasks, processes, error))
            return false;
    return true;
}

/* Does the tasks, several at once. An attempt that has failed gets no more. */
static bool do_tasks(const Task *tasks, Error *error) {
    Process **processes = memory_zeroed(arrlenu(tasks) * sizeof(Process *));
    const bool done = run_processes(tasks, processes, error);
    for (ptrdiff_t i = 0; i < arrlen(tasks); i++)
        process_cancel(processes[i]);
    free(processes);
    return done;
}

static bool stage(Bench *bench, const char *given, Error *error) {
    const Attempt *attempt = bench->attempt;
    if (!attempt->is_solution || !built_is_in(attempt->answer))
        return sources_stage(attempt->answer, attempt->main_file, given, bench->folder, &bench->staged, error);
    bench->staged.main_file = text_copy(BUILT_OBJECT);
    return built_stage(attempt->answer, bench->folder, error);
}

static Bench set_up(const Assignment *assignment, Attempt *attempt) {
    Bench bench = {
        .attempt = attempt,
        .room = text_format("%s/program", attempt->folder),
        .folder = text_format("%s/program/answer", attempt->folder),
    };
    Error error;
    attempt->is_plain = assignment_is_plain(assignment);
    if (!stage(&bench, assignment->given, &error)) {
        attempt->state = ATTEMPT_NOT_BUILT;
        text_add(&attempt->reason, "%s", error.message);
    } else if (!assignment->solution) { /* the doctor takes a step too */
        char *source = text_format("%s/%s", bench.folder, bench.staged.main_file);
        attempt->is_plain = !build_is_step(source);
        free(source);
    }
    return bench;
}

bool attempts_make(const Assignment *assignment, Attempt *attempts, size_t count, const AttemptSettings *settings,
                   Error *error) {
    Bench *benches = memory_zeroed(count * sizeof(Bench));
    Task *builds = NULL, *runs = NULL;
    for (size_t i = 0; i < count; i++) {
        benches[i] = set_up(assignment, &attempts[i]);
        arrput(builds, ((Task){assignment, settings, &benches[i], .builds = true, .run = -1}));
        for (int run = 0; run < cJSON_GetArraySize(assignment_runs(assignment)); run++) {
            Task task = {assignment, settings, &benches[i], .run = run};
            arrput(runs, task);
            task.builds = true;
            if (prelude_of(&task))
                arrput(builds, task);
        }
    }
    const bool made = do_tasks(builds, error) && do_tasks(runs, error);
    for (size_t i = 0; i < count; i++) {
        free(benches[i].room);
        free(benches[i].folder);
        free(benches[i].staged.main_file);
    }
    free(benches);
    arrfree(builds);
    arrfree(runs);
    return made;
}

void attempt_free(Attempt *attempt) {
    text_free(&attempt->reason);
    text_free(&attempt->warnings);
}
