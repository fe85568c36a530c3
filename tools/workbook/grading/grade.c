/* grade: finds a class's hand-ins, runs the solutions, has workers judge the hand-ins, and writes the gradebook. */
#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/sandbox.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/reference.h"
#include "workbook/checker/verdict.h"
#include "workbook/grading/commands.h"
#include "workbook/grading/gradebook.h"
#include "workbook/grading/worker.h"

typedef struct Grading {
    const Request *request;
    Gradebook book;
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
    if (!unmet)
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
    book->marks[cell] = verdict_passed(verdict) ? MARK_PASSED : MARK_FAILED;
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

/* Gives an array of the assignments that --only names. */
static bool read_only_option(const Request *request, const Assignment ***only, Error *error) {
    char *list = text_copy(request->only);
    const char *id = strtok(list, ", ");
    for (; id; id = strtok(NULL, ", ")) {
        const Assignment *assignment = assignment_find(request->assignments, id, error);
        if (!assignment)
            break;
        arrput(*only, assignment);
    }
    const bool all_found = id == NULL;
    free(list);
    return all_found;
}

static bool is_among(const Assignment **assignments, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++)
        if (assignments[i] == assignment)
            return true;
    return false;
}

/* The columns are the assignments that --only names, or else all that someone handed in. */
static bool choose_columns(Grading *grading, Error *error) {
    const Assignment *all = grading->request->assignments;
    for (ptrdiff_t i = 0; i < arrlen(all); i++) {
        const int hand_ins = count_hand_ins(&grading->book.class, &all[i]);
        const bool is_column = grading->only ? is_among(grading->only, &all[i]) : hand_ins > 0;
        if (!is_column)
            continue;
        if (all[i].fault) {
            *error = *all[i].fault;
            return false;
        }
        arrput(grading->book.columns, &all[i]);
        grading->total += hand_ins;
    }
    if (grading->total > 0)
        return true;
    const Assignment *example = grading->book.columns ? grading->book.columns[0] : all;
    return error_set(error, STATUS_FAILURE,
                     "Found nothing to grade in %s. A hand-in has a path such as STUDENT/%s/main.c.",
                     grading->request->subject, example->id);
}

static bool make_references(const Grading *grading, Error *error) {
    const AttemptSettings settings = {
        .seconds = grading->request->seconds,
        .at_once = grading->request->at_once,
        .sandboxed = !grading->request->no_sandbox,
        .hand_ins = grading->class_folder,
    };
    for (ptrdiff_t i = 0; i < arrlen(grading->book.columns); i++) {
        const Assignment *assignment = grading->book.columns[i];
        if (count_hand_ins(&grading->book.class, assignment) == 0)
            continue;
        fprintf(stderr, "Running the solution of %s\n", assignment->id);
        char *folder = reference_folder(&grading->book, assignment);
        const bool made = reference_make(assignment, folder, &settings, error);
        free(folder);
        if (!made)
            return false;
    }
    return true;
}

static bool find_work(Grading *grading, Error *error) {
    const Request *request = grading->request;
    if (path_kind(request->subject) == PATH_MISSING)
        return error_set(error, STATUS_FAILURE, "There is no folder or archive %s.", request->subject);
    if (request->only && !read_only_option(request, &grading->only, error))
        return false;
    grading->class_folder = path_absolute(request->subject);
    grading->program = path_of_program();
    if (!grading->class_folder || !grading->program)
        return error_set(error, STATUS_FAILURE, "Cannot find the full path of %s or of this program.",
                         request->subject);
    grading->book.folder = folder_make_temporary(error);
    const Download download = {
        .path = grading->class_folder,
        .assignments = request->assignments,
        .only = grading->only,
        .work_folder = grading->book.folder,
        .sandboxed = !request->no_sandbox,
        .at_once = request->at_once,
    };
    if (!grading->book.folder || !class_find(&grading->book.class, &download, error))
        return false;
    if (grading->book.class.remarks.data) {
        char *remarks = clean_text(grading->book.class.remarks.data, SIZE_MAX);
        fputs(remarks, stderr);
        free(remarks);
    }
    if (!choose_columns(grading, error))
        return false;
    grading->book.marks = memory_zeroed(count_cells(&grading->book) * sizeof(Mark));
    return true;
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

/* One of the files that can be written of the gradebook. */
typedef struct ResultFile {
    const char *path; /* NULL if it was not asked for */
    GradebookWriter *write;
    Output output;
} ResultFile;

static bool grade_class(Grading *grading, ResultFile *files, size_t file_count, Error *error) {
    if (!find_work(grading, error))
        return false;
    for (size_t i = 0; i < file_count; i++) /* now, so that a wrong path is not found out after an hour */
        if (files[i].path && !output_open(&files[i].output, files[i].path, error))
            return false;
    if (!make_references(grading, error) || !grade_hand_ins(grading, error))
        return false;
    print_summary(grading);
    for (size_t i = 0; i < file_count; i++) {
        if (!files[i].path)
            continue;
        files[i].write(files[i].output.stream, &grading->book);
        if (!output_commit(&files[i].output, error))
            return false;
    }
    return true;
}

static void grading_free(Grading *grading) {
    if (grading->book.folder)
        folder_remove(grading->book.folder);
    class_free(&grading->book.class);
    arrfree(grading->only);
    arrfree(grading->book.columns);
    free(grading->book.marks);
    free(grading->book.folder);
    free(grading->class_folder);
    free(grading->program);
}

bool command_grade(const Request *request, Error *error) {
    if (!request->no_sandbox && !sandbox_available(error))
        return error_set(error, STATUS_FAILURE,
                         "Hand-ins are run in a sandbox, but %s.\nWith --no-sandbox they run with all your "
                         "permissions: use that option only on a machine that you can discard.",
                         error->message);
    ResultFile files[] = {
        {.path = request->csv, .write = gradebook_write_csv},
        {.path = request->junit, .write = gradebook_write_junit},
        {.path = request->html, .write = gradebook_write_html},
    };
    process_catch_interrupts();
    Grading grading = {.request = request};
    const bool graded = grade_class(&grading, files, COUNT_OF(files), error);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        output_discard(&files[i].output);
    grading_free(&grading);
    return graded;
}
