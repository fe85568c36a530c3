#include "workbook/grading/worker.h"

#include "system/folders.h"
#include "workbook/build/words.h"
#include "workbook/checker/verdict.h"
#include "workbook/grading/commands.h"
#include "workbook/grading/gradebook.h"

#include <stdlib.h>

static bool write_verdict(const Assignment *assignment, const Attempt *attempt, const char *reference,
                          const char *cell_folder, Error *error) {
    if (!folder_make(cell_folder, error))
        return false;
    char *picture = cell_picture_path(cell_folder), *path = cell_verdict_path(cell_folder);
    const VerdictPicture shown = {.path = picture, .caption = "Handed in", .small_when_right = true};
    cJSON *verdict = verdict_make(assignment, attempt, reference, &shown, error);
    const bool written = verdict && json_write(path, verdict, error);
    cJSON_Delete(verdict);
    free(path);
    free(picture);
    return written;
}

bool command_grade_one(const Request *request, Error *error) {
    if (!request->only || !request->work_folder || !request->reference_folder)
        return error_set(error, STATUS_USAGE, "grade-one is an internal part of grade. Do not run it directly.");
    const Assignment *assignment = assignment_find(request->assignments, request->only, error);
    if (!assignment)
        return false;
    const AttemptSettings settings = {
        .seconds = request->seconds,
        .at_once = 1,
        .sandboxed = !request->no_sandbox,
        .hand_ins = request->class_folder,
    };
    char *folder = text_format("%s/attempt", request->work_folder);
    Attempt attempt = {.answer = request->subject, .main_file = request->main_file, .folder = folder};
    const bool graded = attempts_make(assignment, &attempt, 1, &settings, error) &&
                        write_verdict(assignment, &attempt, request->reference_folder, request->work_folder, error);
    folder_remove(folder);
    attempt_free(&attempt);
    free(folder);
    return graded;
}

Process *worker_start(const Request *request, const HandIn *hand_in, const WorkerPaths *paths, Error *error) {
    Words arguments = NULL;
    words_add(&arguments, "%s", paths->program);
    words_add(&arguments, "grade-one");
    words_add(&arguments, "%s", hand_in->folder);
    words_add(&arguments, "--only=%s", hand_in->assignment->id);
    words_add(&arguments, "--class=%s", paths->class_folder);
    words_add(&arguments, "--work=%s", paths->cell_folder);
    words_add(&arguments, "--reference=%s", paths->reference_folder);
    words_add(&arguments, "--time-limit=%g", request->seconds);
    words_add(&arguments, "--seed=%u", request->seed);
    if (hand_in->main_file)
        words_add(&arguments, "--main=%s", hand_in->main_file);
    if (request->own_assignments)
        words_add(&arguments, "--assignments=%s", request->own_assignments);
    words_add_split(&arguments, request->doctor);
    words_add_split(&arguments, request->no_sandbox);
    arrput(arguments, NULL);
    /* The worker limits the hand-in. This is for geometry so tangled that the judging itself does not end. */
    const int runs = cJSON_GetArraySize(assignment_runs(hand_in->assignment));
    const double patience = 180 + request->seconds * (1 + runs);
    const ProcessOptions options = {.arguments = (const char *const *)arguments, .limits.seconds = patience};
    Process *worker = process_start(&options, error);
    words_free(arguments);
    return worker;
}

/* A worker that was ended leaves no verdict, so this writes one. */
static bool write_lost_verdict(const Assignment *assignment, const char *cell_folder, const ProcessResult *result,
                               Error *error) {
    Attempt attempt = {.state = ATTEMPT_LOST};
    text_add(&attempt.reason, "It could not be judged: the checker %s.\n%s",
             result->end == PROCESS_OVER_TIME ? "ran out of time" : "stopped", result->errors.data);
    folder_remove(cell_folder);
    const bool written = write_verdict(assignment, &attempt, NULL, cell_folder, error);
    attempt_free(&attempt);
    return written;
}

bool worker_finish(Process *worker, const Assignment *assignment, const char *cell_folder, Error *error) {
    ProcessResult result = process_finish(worker);
    bool has_verdict = true;
    if (process_interrupted())
        has_verdict = error_set(error, STATUS_FAILURE, "Interrupted; no file was written.");
    else if (!process_succeeded(&result))
        has_verdict = write_lost_verdict(assignment, cell_folder, &result, error);
    process_result_free(&result);
    return has_verdict;
}
