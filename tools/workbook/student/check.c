/* check: a student's own answers, once or on every save. */
#include "platform/containers.h"
#include "system/process.h"
#include "workbook/build/places.h"
#include "workbook/checker/reference.h"
#include "workbook/checker/sources.h"
#include "workbook/checker/verdict.h"
#include "workbook/student/commands.h"
#include "workbook/student/print.h"
#include "workbook/student/progress.h"

#include <stdio.h>

enum { ANSWER, SOLUTION }; /* places in an array of attempts */

/* Builds and runs the answer, and the solution too unless its frames in `kept` will do.
 * Gives the folder with the solution's frames, or NULL. */
static const char *make_frames(const Request *request, const Assignment *assignment, Attempt attempts[2],
                               const char *kept, Error *error) {
    const AttemptSettings settings = {.seconds = request->seconds, .at_once = request->at_once};
    const char *made = attempts[SOLUTION].folder;
    if (!reference_is_fresh(assignment, kept)) {
        if (!attempts_make(assignment, attempts, 2, &settings, error))
            return NULL;
        return reference_succeeded(assignment, &attempts[SOLUTION], error) ? made : NULL;
    }
    if (!attempts_make(assignment, &attempts[ANSWER], 1, &settings, error))
        return NULL;
    /* Only the answer's run can tell that the driver has changed since the frames were kept. */
    const bool other_driver = attempts[ANSWER].no_opengl || reference_driver_differs(kept, attempts[ANSWER].folder);
    if (!other_driver)
        return kept;
    return reference_make(assignment, made, &settings, error) ? made : NULL;
}

/* Builds, runs and judges the answer in `work`. */
static cJSON *try_answer(const Request *request, const Assignment *assignment, const char *answer, const char *work,
                         Error *error) {
    char *kept = text_format("%s/.expected/%s", request->answers_folder, assignment->id);
    char *own = text_format("%s/answer", work), *made = text_format("%s/solution", work);
    char *picture = text_format("%s/check.png", answer);
    Attempt attempts[] = {
        [ANSWER] = {.answer = answer, .folder = own},
        [SOLUTION] = {.answer = assignment->solution, .folder = made, .is_solution = true},
    };

    const char *reference = make_frames(request, assignment, attempts, kept, error);
    const VerdictPicture shown = {.path = picture, .caption = "Yours"};
    cJSON *verdict = reference ? verdict_make(assignment, &attempts[ANSWER], reference, &shown, error) : NULL;
    if (verdict && reference == made)
        reference_keep(assignment, made, kept);

    attempt_free(&attempts[ANSWER]);
    attempt_free(&attempts[SOLUTION]);
    free(picture);
    free(made);
    free(own);
    free(kept);
    return verdict;
}

static void print_verdict(const Request *request, const Assignment *assignment, const cJSON *verdict) {
    if (request->json) {
        char *line = cJSON_PrintUnformatted(verdict);
        puts(line);
        cJSON_free(line);
        return;
    }
    if (!request->subject && verdict_passed(verdict) && !json_get(verdict, "warnings")) {
        printf("%s passes.\n", assignment->id);
        return;
    }
    Text text = {0};
    verdict_describe(&text, verdict);
    printf("%s: %s\n%s", assignment->id, assignment->title, text.data);
    text_free(&text);
    const char *picture = json_string(verdict, "picture", NULL);
    const char *options = json_string(verdict, "picture_options", NULL);
    if (picture && options)
        printf("Expected, yours and the difference: %s (run with %s)\n", picture, options);
    else if (picture)
        printf("Expected, yours and the difference: %s\n", picture);
    if (verdict_passed(verdict)) {
        printf("%s passes.\n", assignment->id);
    } else {
        printf("%s does not pass yet. For a hint: ", assignment->id);
        print_command(request, "hint", assignment);
    }
}

/* Checks an answer, prints the verdict and notes it. `hash` is of its sources from before they were read. */
static bool check(const Request *request, const Assignment *assignment, uint64_t hash, Error *error) {
    if (assignment->fault) {
        *error = *assignment->fault;
        return false;
    }
    char *answer = answer_folder(request->answers_folder, assignment), *work = folder_make_temporary(error);
    cJSON *verdict = work ? try_answer(request, assignment, answer, work, error) : NULL;
    const bool passed = verdict_passed(verdict);
    if (verdict) {
        print_verdict(request, assignment, verdict);
        if (!progress_note_check(request->answers_folder, assignment, passed, hash, error))
            print_warning(error);
        *error = (Error){STATUS_FAILURE, ""};
    }
    if (work)
        folder_remove(work);
    cJSON_Delete(verdict);
    free(work);
    free(answer);
    return passed;
}

/* The hash of an answer's sources, or 0 if it is not started. */
static uint64_t hash_of(const Request *request, const Assignment *assignment) {
    char *answer = answer_folder(request->answers_folder, assignment);
    const uint64_t hash = folder_exists(answer) ? sources_hash(answer) : 0;
    free(answer);
    return hash;
}

typedef struct Watched {
    const Assignment *assignment;
    uint64_t hash; /* when last checked */
    Status status;
} Watched;

/* Checks the answers that have changed since the last round. Gives how many. */
static int check_changed(const Request *request, Watched *watched) {
    int checked = 0;
    bool all_pass = true;
    for (ptrdiff_t i = 0; i < arrlen(watched) && !process_interrupted(); i++) {
        const uint64_t hash = hash_of(request, watched[i].assignment);
        if (!hash || hash == watched[i].hash)
            continue;
        if (!request->json && (watched[i].hash || !all_pass))
            putchar('\n');
        Error error = {STATUS_FAILURE, ""};
        const bool passed = check(request, watched[i].assignment, hash, &error);
        if (!passed && *error.message)
            print_warning(&error);
        watched[i].hash = hash;
        watched[i].status = passed ? STATUS_DONE : error.status;
        all_pass = all_pass && passed;
        checked++;
        fflush(stdout);
    }
    if (checked && all_pass && !request->json && !process_interrupted())
        print_next(request);
    if (checked && request->watch && !request->json && !process_interrupted())
        puts("Waiting for you to save the file again. Press Ctrl+C to stop.");
    fflush(stdout);
    return checked;
}

static bool nothing_to_check(const Request *request, const Assignment *only, Error *error) {
    if (only)
        return error_set(error, STATUS_USAGE, "There is no answer to %s in %s. Begin with `%s start %s`.", only->id,
                         request->answers_folder, places()->command, only->id);
    return error_set(error, STATUS_USAGE, "There is no answer in %s. Begin with `%s start %s`.",
                     request->answers_folder, places()->command, request->assignments[0].id);
}

bool command_check(const Request *request, Error *error) {
    const Assignment *only = request->subject ? assignment_find(request->assignments, request->subject, error) : NULL;
    if (request->subject && !only)
        return false;
    Watched *watched = NULL;
    for (ptrdiff_t i = 0; i < arrlen(request->assignments); i++)
        if (!only || only == &request->assignments[i])
            arrput(watched, ((Watched){.assignment = &request->assignments[i]}));

    process_catch_interrupts();
    const bool any = check_changed(request, watched) > 0;
    const bool cut_short = process_interrupted();
    while (any && request->watch && !process_interrupted()) {
        process_sleep(0.15);
        check_changed(request, watched);
    }
    Status worst = cut_short ? STATUS_FAILURE : STATUS_DONE;
    for (ptrdiff_t i = 0; i < arrlen(watched); i++)
        worst = watched[i].status > worst ? watched[i].status : worst;
    arrfree(watched);
    if (!any && !cut_short)
        return nothing_to_check(request, only, error);
    *error = (Error){worst, ""};
    return worst == STATUS_DONE;
}
