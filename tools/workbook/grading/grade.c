/* grade: finds a class's hand-ins, runs the solutions, has workers judge the hand-ins, and writes the gradebook. */
#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/sandbox.h"
#include "workbook/checker/choice.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/reference.h"
#include "workbook/checker/verdict.h"
#include "workbook/grading/commands.h"
#include "workbook/grading/results.h"
#include "workbook/grading/worker.h"

typedef struct Grading {
    const Request *request;
    Gradebook book;
    Results results;
    const Assignment **only;      /* an array of those that --only names, or NULL */
    char *class_folder, *program; /* absolute */
    int done, total;              /* hand-ins */
} Grading;

static char *reference_folder(const Gradebook *book, const Assignment *assignment) {
    return text_format("%s/expected-%s", book->folder, assignment->id);
}

static size_t count_cells(const Gradebook *book) {
    return arrlenu(book->class.students) * arrlenu(book->columns);
}

static Process *start_cell(const Grading *grading, size_t cell, const HandIn *hand_in, Error *error) {
    char *reference = reference_folder(&grading->book, hand_in->assignment);
    char *cell_folder = gradebook_cell_folder(&grading->book, cell);
    const WorkerPaths paths = {grading->program, grading->class_folder, reference, cell_folder};
    Process *worker = worker_start(grading->request, hand_in, &paths, error);
    free(cell_folder);
    free(reference);
    return worker;
}

static void print_first_line(const char *label, const char *text) {
    fprintf(stderr, "%s: %.*s\n", label, (int)strcspn(text, "\n"), text);
}

static void print_progress(const Grading *grading, size_t cell, const cJSON *verdict) {
    fprintf(stderr, "[%d/%d] %s  %s  ", grading->done, grading->total, gradebook_student(&grading->book, cell)->name,
            gradebook_assignment(&grading->book, cell)->id);
    const cJSON *unmet = first_unmet(verdict);
    if (grading->book.marks[cell] == MARK_LOOK)
        print_first_line(NEEDS_A_LOOK, json_string(unmet, "found", ""));
    else if (!unmet)
        fputs("passed\n", stderr);
    else if (json_get(unmet, "expected"))
        print_first_line("not met", json_string(unmet, "says", ""));
    else /* "builds" and "runs" expect nothing in particular, and what was found is the reason */
        print_first_line("failed", json_string(unmet, "found", ""));
}

/* Waits for whichever worker ends first, and enters its mark. */
static bool finish_one_cell(Grading *grading, Process **workers, Error *error) {
    Gradebook *book = &grading->book;
    const size_t cell = process_wait_any(workers, count_cells(book));
    char *cell_folder = gradebook_cell_folder(book, cell);
    const bool finished = worker_finish(workers[cell], gradebook_assignment(book, cell), cell_folder, error);
    workers[cell] = NULL;
    free(cell_folder);
    if (!finished)
        return false;

    cJSON *verdict = gradebook_verdict(book, cell);
    gradebook_enter(book, cell, verdict);
    grading->done++;
    print_progress(grading, cell, verdict);
    cJSON_Delete(verdict);
    return true;
}

/* `workers` has a place for each cell. After a failure it holds those that still run. */
static bool run_workers(Grading *grading, Process **workers, Error *error) {
    const Gradebook *book = &grading->book;
    int started = 0;
    for (size_t cell = 0; cell < count_cells(book); cell++) {
        const HandIn *hand_in = student_hand_in(gradebook_student(book, cell), gradebook_assignment(book, cell));
        if (!hand_in)
            continue;
        const int running = started - grading->done;
        if (running == grading->request->at_once && !finish_one_cell(grading, workers, error))
            return false;
        workers[cell] = start_cell(grading, cell, hand_in, error);
        if (!workers[cell])
            return false;
        started++;
    }
    while (grading->done < started)
        if (!finish_one_cell(grading, workers, error))
            return false;
    return true;
}

static bool grade_hand_ins(Grading *grading, Error *error) {
    const size_t cells = count_cells(&grading->book);
    Process **workers = memory_zeroed(cells * sizeof(Process *));
    const bool graded = run_workers(grading, workers, error);
    for (size_t cell = 0; cell < cells; cell++)
        process_cancel(workers[cell]);
    free(workers);
    return graded;
}

static int count_hand_ins(const Class *class, const Assignment *assignment) {
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++)
        count += student_hand_in(&class->students[i], assignment) != NULL;
    return count;
}

/* The columns are the assignments that --only names, or else all that someone handed in. */
static bool choose_columns(Grading *grading, Error *error) {
    const Assignment *all = grading->request->assignments;
    for (ptrdiff_t i = 0; i < arrlen(all); i++) {
        const int hand_ins = count_hand_ins(&grading->book.class, &all[i]);
        const bool is_column = grading->only ? assignment_is_among(&all[i], grading->only) : hand_ins > 0;
        if (!is_column)
            continue;
        if (all[i].fault) {
            *error = *all[i].fault;
            return false;
        }
        arrput(grading->book.columns, &all[i]);
        grading->total += hand_ins;
    }
    return true;
}

static bool nothing_to_grade(const Grading *grading, Error *error) {
    return error_set(error, STATUS_FAILURE, "Found nothing to grade in %s.%s", grading->request->subject,
                     grading->only ? "" : " If the programs do not name their assignment, name it with --only.");
}

static bool make_references(Grading *grading, Error *error) {
    const AttemptSettings settings = {
        .seconds = grading->request->seconds,
        .at_once = grading->request->at_once,
        .sandboxed = !grading->request->no_sandbox,
        .hand_ins = grading->class_folder,
    };
    for (ptrdiff_t i = 0; i < arrlen(grading->book.columns); i++) {
        const Assignment *assignment = grading->book.columns[i];
        if (!assignment->solution || count_hand_ins(&grading->book.class, assignment) == 0)
            continue;
        fprintf(stderr, "Running the solution of %s\n", assignment->id);
        char *folder = reference_folder(&grading->book, assignment);
        const bool made = reference_make(assignment, folder, &settings, error);
        char *unmet = made ? reference_first_unmet(assignment, folder) : NULL;
        if (unmet) { /* most likely a slip in check.json, which would cost the whole class their marks */
            char *warning = text_format("Warning: the solution of %s does not meet its own requirement: %s\n",
                                        assignment->id, unmet);
            fputs(warning, stderr);
            text_add(&grading->book.class.remarks, "%s", warning);
            free(warning);
        }
        free(unmet);
        free(folder);
        if (!made)
            return false;
    }
    return true;
}

static bool choose_sandbox(const Grading *grading, Error *error) {
    const Request *request = grading->request;
    if (request->user && request->no_sandbox)
        return error_set(error, STATUS_USAGE, "Give either --user or --no-sandbox, not both.");
    if (request->user)
        return sandbox_use_account(request->user, grading->book.folder, error) ||
               error_set(error, STATUS_FAILURE, "--user cannot be used: %s.", error->message);
    return request->no_sandbox || sandbox_available(error) ||
           error_set(error, STATUS_FAILURE,
                     "Hand-ins are run in a sandbox, but %s.\nWith --no-sandbox they run with all your "
                     "permissions: use that option only on a machine that you can discard.",
                     error->message);
}

/* An account sees all that the permissions allow, so they must hide what bubblewrap would. */
static bool check_closed(const Grading *grading, const char *path, Error *error) {
    const ProcessOptions options = {.arguments = (const char *[]){"test", "-r", path, "-o", "-x", path, NULL}};
    Process *process = sandbox_start(&(Sandbox){0}, &options, error);
    if (!process)
        return false;
    ProcessResult result = sandbox_finish(true, process);
    const bool is_open = process_succeeded(&result);
    process_result_free(&result);
    return !is_open || error_set(error, STATUS_FAILURE, "The account %s can read %s. Close it first: chmod go-rwx %s",
                                 grading->request->user, path, path);
}

static bool check_account(const Grading *grading, Error *error) {
    if (!grading->request->user)
        return true;
    const char *checks = grading->request->assignments[0].checks; /* all have the same */
    return check_closed(grading, grading->class_folder, error) && check_closed(grading, checks, error);
}

static bool find_work(Grading *grading, Error *error) {
    const Request *request = grading->request;
    if (path_kind(request->subject) == PATH_MISSING)
        return error_set(error, STATUS_FAILURE, "There is no folder or archive %s.", request->subject);
    if (request->only && !assignments_choose(request->assignments, request->only, &grading->only, error))
        return false;
    grading->class_folder = path_absolute(request->subject);
    grading->program = path_of_program();
    if (!grading->class_folder || !grading->program)
        return error_set(error, STATUS_FAILURE, "Cannot find the full path of %s or of this program.",
                         request->subject);
    char *student = request->student ? clean_text(request->student, 200) : NULL;
    for (char *at = student ? strchr(student, '\n') : NULL; at; at = strchr(at, '\n'))
        *at = ' ';
    const Download download = {
        .path = grading->class_folder,
        .assignments = request->assignments,
        .only = grading->only,
        .work_folder = grading->book.folder,
        .one_student = student,
        .sandboxed = !request->no_sandbox,
        .at_once = request->at_once,
    };
    const bool found = check_account(grading, error) && class_find(&grading->book.class, &download, error);
    free(student);
    if (!found)
        return false;
    if (grading->book.class.remarks.data) {
        char *remarks = clean_text(grading->book.class.remarks.data, SIZE_MAX);
        fputs(remarks, stderr);
        free(remarks);
    }
    if (!choose_columns(grading, error))
        return false;
    gradebook_begin(&grading->book);
    return grading->book.class.students || nothing_to_grade(grading, error);
}

static bool grade_class(Grading *grading, Error *error) {
    Gradebook *book = &grading->book;
    if (!results_begin(&grading->results, grading->request, book, error))
        return false;
    book->folder = folder_make_temporary(error);
    if (!book->folder || !choose_sandbox(grading, error) || !find_work(grading, error) ||
        !results_match(&grading->results, book, error) || !make_references(grading, error) ||
        !grade_hand_ins(grading, error))
        return false;
    if (process_interrupted())
        return error_set(error, STATUS_FAILURE, "Interrupted; no file was written.");
    /* Even with nothing to grade the files are written: they say what each student handed in. */
    return results_write(&grading->results, book, error) && (grading->total > 0 || nothing_to_grade(grading, error));
}

bool command_grade(const Request *request, Error *error) {
    process_catch_interrupts();
    Grading grading = {.request = request, .book.seed = request->seed};
    const bool graded = grade_class(&grading, error);
    results_free(&grading.results);
    gradebook_free(&grading.book);
    arrfree(grading.only);
    free(grading.class_folder);
    free(grading.program);
    return graded;
}
