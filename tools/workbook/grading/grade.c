/* grade: a whole class. Each hand-in goes to a worker, which is this program again as `grade-one`, so that hand-ins are
 * graded side by side and nothing that one of them leaves behind can bring down the rest. */
#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/sandbox.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/reference.h"
#include "workbook/checker/verdict.h"
#include "workbook/grading/commands.h"
#include "workbook/grading/gradebook.h"

static AttemptSettings settings_for(const Request *request, const char *class_folder, int at_once) {
    return (AttemptSettings){request->seconds, at_once, .sandboxed = !request->no_sandbox, .hand_ins = class_folder};
}

static bool write_verdict(const Assignment *assignment, const Attempt *attempt, const char *reference,
                          const char *cell_folder, Error *error) {
    char *picture = cell_picture_path(cell_folder), *path = cell_verdict_path(cell_folder);
    const VerdictPicture shown = {.path = picture, .caption = "Handed in", .small_when_right = true};
    cJSON *verdict =
        folder_make(cell_folder, error) ? verdict_make(assignment, attempt, reference, &shown, error) : NULL;
    const bool written = verdict && json_write(path, verdict, error);
    cJSON_Delete(verdict);
    free(path);
    free(picture);
    return written;
}

bool command_grade_one(const Request *request, Error *error) {
    if (!request->only || !request->work_folder || !request->reference_folder)
        return error_set(error, STATUS_USAGE, "grade-one is a part of grade, and not for use alone.");
    const Assignment *assignment = assignment_find(request->assignments, request->only, error);
    char *folder = text_format("%s/attempt", request->work_folder);
    Attempt attempt = {.answer = request->subject, .folder = folder};
    const AttemptSettings settings = settings_for(request, request->class_folder, 1);
    const bool graded = assignment && attempts_make(assignment, &attempt, 1, &settings, error) &&
                        write_verdict(assignment, &attempt, request->reference_folder, request->work_folder, error);
    folder_remove(folder);
    text_free(&attempt.reason);
    free(folder);
    return graded;
}

typedef struct Grading {
    const Request *request;
    Gradebook book;
    char *class_folder, *program;
    int done, total; /* hand-ins */
} Grading;

static char *reference_folder(const Gradebook *book, const Assignment *assignment) {
    return text_format("%s/expected-%s", book->folder, assignment->id);
}

static Process *start_worker(const Grading *grading, size_t cell, const HandIn *hand_in, Error *error) {
    const Request *request = grading->request;
    char *work = gradebook_cell_folder(&grading->book, cell), *seconds = text_format("%g", request->seconds);
    char *reference = reference_folder(&grading->book, hand_in->assignment);
    const char *arguments[] = {grading->program,
                               "grade-one",
                               hand_in->folder,
                               "--only",
                               hand_in->assignment->id,
                               "--class",
                               grading->class_folder,
                               "--work",
                               work,
                               "--reference",
                               reference,
                               "--time-limit",
                               seconds,
                               request->no_sandbox,
                               NULL};
    /* The worker limits the hand-in. This is for geometry so tangled that the judging itself does not end. */
    const double patience = 180 + request->seconds * (1 + cJSON_GetArraySize(assignment_runs(hand_in->assignment)));
    Process *worker = process_start(&(ProcessOptions){.arguments = arguments, .limits.seconds = patience}, error);
    free(reference);
    free(seconds);
    free(work);
    return worker;
}

/* A worker that was ended leaves no verdict, so this writes one. */
static bool write_lost_verdict(const Grading *grading, size_t cell, const ProcessResult *result, Error *error) {
    char *folder = gradebook_cell_folder(&grading->book, cell);
    Attempt attempt = {.state = ATTEMPT_NOT_BUILT};
    text_add(&attempt.reason, "It could not be judged: the checker %s.\n%s",
             result->end == PROCESS_OVER_TIME ? "ran out of time" : "stopped", result->errors.data);
    folder_remove(folder);
    const bool written = write_verdict(gradebook_assignment(&grading->book, cell), &attempt, NULL, folder, error);
    text_free(&attempt.reason);
    free(folder);
    return written;
}

static void print_progress(const Grading *grading, size_t cell, const cJSON *verdict) {
    const cJSON *unmet = first_unmet(verdict);
    /* Only "builds" and "runs" expect nothing in particular, and for them what was found is the reason. */
    const char *reason = json_string(unmet, json_get(unmet, "expected") ? "says" : "found", "passed");
    fprintf(stderr, "[%d/%d] %s  %s  %s%.*s\n", grading->done, grading->total,
            gradebook_student(&grading->book, cell)->name, gradebook_assignment(&grading->book, cell)->id,
            !unmet                        ? ""
            : json_get(unmet, "expected") ? "not met: "
                                          : "failed: ",
            (int)strcspn(reason, "\n"), reason);
}

static bool finish_worker(Grading *grading, size_t cell, Process *worker, Error *error) {
    ProcessResult result = process_finish(worker);
    const bool able = process_interrupted()
                          ? error_set(error, STATUS_FAILURE, "Interrupted; no file was written.")
                          : process_succeeded(&result) || write_lost_verdict(grading, cell, &result, error);
    process_result_free(&result);
    if (able) {
        cJSON *verdict = gradebook_verdict(&grading->book, cell);
        grading->book.marks[cell] = verdict_passed(verdict) ? MARK_PASSED : MARK_FAILED;
        grading->done++;
        print_progress(grading, cell, verdict);
        cJSON_Delete(verdict);
    }
    return able;
}

static size_t count_cells(const Gradebook *book) {
    return arrlenu(book->class.students) * arrlenu(book->columns);
}

static const HandIn *hand_in_of(const Gradebook *book, size_t cell) {
    return student_hand_in(gradebook_student(book, cell), gradebook_assignment(book, cell));
}

static bool grade_hand_ins(Grading *grading, Error *error) {
    const Gradebook *book = &grading->book;
    const size_t slots = (size_t)grading->request->at_once;
    Process **workers = memory_zeroed(slots * sizeof(Process *));
    size_t *cells = memory_zeroed(slots * sizeof(size_t)), next = 0;
    bool able = true;
    while (able && grading->done < grading->total) {
        for (size_t slot = 0; able && slot < slots; slot++) {
            for (; able && !workers[slot] && next < count_cells(book); next++) {
                const HandIn *hand_in = hand_in_of(book, next);
                cells[slot] = next;
                workers[slot] = hand_in ? start_worker(grading, next, hand_in, error) : NULL;
                able = !hand_in || workers[slot];
            }
        }
        if (able) {
            const size_t slot = process_wait_any(workers, slots);
            able = finish_worker(grading, cells[slot], workers[slot], error);
            workers[slot] = NULL;
        }
    }
    for (size_t slot = 0; slot < slots; slot++)
        process_cancel(workers[slot]);
    free(workers);
    free(cells);
    return able;
}

static int count_hand_ins(const Class *class, const Assignment *assignment) {
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++)
        count += student_hand_in(&class->students[i], assignment) != NULL;
    return count;
}

static bool choose_columns(Grading *grading, Error *error) {
    const Assignment *all = grading->request->assignments;
    bool *named = memory_zeroed(arrlenu(all) * sizeof(bool)), valid = true;
    char *only = text_copy(grading->request->only ? grading->request->only : "");
    for (const char *id = strtok(only, ", "); valid && id; id = strtok(NULL, ", ")) {
        const Assignment *assignment = assignment_find(all, id, error);
        valid = assignment != NULL;
        if (valid)
            named[assignment - all] = true;
    }
    for (ptrdiff_t i = 0; valid && i < arrlen(all); i++) {
        const int count = count_hand_ins(&grading->book.class, &all[i]);
        if (grading->request->only ? named[i] : count > 0) {
            arrput(grading->book.columns, &all[i]);
            grading->total += count;
            valid = assignment_find(all, all[i].id, error) != NULL;
        }
    }
    free(only);
    free(named);
    return valid &&
           (grading->total > 0 ||
            error_set(error, STATUS_FAILURE, "Found nothing to grade in %s. A hand-in is like STUDENT/%s/main.c.",
                      grading->request->subject, (grading->book.columns ? grading->book.columns[0] : all)->id));
}

static bool make_references(const Grading *grading, Error *error) {
    const AttemptSettings settings = settings_for(grading->request, grading->class_folder, grading->request->at_once);
    bool made = true;
    for (ptrdiff_t i = 0; made && i < arrlen(grading->book.columns); i++) {
        const Assignment *assignment = grading->book.columns[i];
        if (count_hand_ins(&grading->book.class, assignment) == 0)
            continue;
        fprintf(stderr, "Running the solution of %s\n", assignment->id);
        char *folder = reference_folder(&grading->book, assignment);
        made = reference_make(assignment, folder, &settings, error);
        free(folder);
    }
    return made;
}

static bool find_work(Grading *grading, Error *error) {
    const Request *request = grading->request;
    if (!folder_exists(request->subject))
        return error_set(error, STATUS_FAILURE, "There is no folder %s.", request->subject);
    grading->class_folder = path_absolute(request->subject);
    grading->program = path_of_program();
    if (!grading->class_folder || !grading->program)
        return error_set(error, STATUS_FAILURE, "Cannot find the full path of %s or of this program.",
                         request->subject);
    if (!class_find(&grading->book.class, grading->class_folder, request->assignments, error))
        return false;
    if (grading->book.class.remarks.data) {
        char *remarks = clean_text(grading->book.class.remarks.data, SIZE_MAX);
        fputs(remarks, stderr);
        free(remarks);
    }
    if (!choose_columns(grading, error))
        return false;
    grading->book.marks = memory_zeroed(count_cells(&grading->book) * sizeof(Mark));
    grading->book.folder = folder_make_temporary(error);
    return grading->book.folder != NULL;
}

static void print_summary(const Grading *grading) {
    const Gradebook *book = &grading->book;
    int passed = 0;
    for (ptrdiff_t i = 0; i < arrlen(book->class.students); i++) {
        const int own = gradebook_count(book, i, MARK_PASSED);
        printf("%3d of %d  %s\n", own, (int)arrlen(book->columns), book->class.students[i].name);
        passed += own;
    }
    printf("Students: %d. Hand-ins: %d. Passed: %d.\n", (int)arrlen(book->class.students), grading->total, passed);
}

bool command_grade(const Request *request, Error *error) {
    if (!request->no_sandbox && !sandbox_available(error))
        return error_set(
            error, STATUS_FAILURE,
            "Hand-ins are run in a sandbox, but %s.\n"
            "With --no-sandbox they run with all your rights: use it only on a machine that you can discard.",
            error->message);
    struct {
        const char *path;
        GradebookWriter *write;
        Output output;
    } files[] = {{request->csv, gradebook_write_csv, {0}},
                 {request->junit, gradebook_write_junit, {0}},
                 {request->html, gradebook_write_html, {0}}};

    process_catch_interrupts();
    Grading grading = {.request = request};
    bool able = find_work(&grading, error);
    for (size_t i = 0; i < COUNT_OF(files); i++) /* now, so that a wrong path is not found out after an hour */
        able = able && (!files[i].path || output_open(&files[i].output, files[i].path, error));
    able = able && make_references(&grading, error) && grade_hand_ins(&grading, error);
    if (able)
        print_summary(&grading);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        if (able && files[i].path) {
            files[i].write(files[i].output.stream, &grading.book);
            able = output_commit(&files[i].output, error);
        }
        output_discard(&files[i].output);
    }

    if (grading.book.folder)
        folder_remove(grading.book.folder);
    class_free(&grading.book.class);
    arrfree(grading.book.columns);
    free(grading.book.marks);
    free(grading.book.folder);
    free(grading.class_folder);
    free(grading.program);
    return able;
}
