#include "workbook/checker/assignment.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/places.h"
#include "workbook/build/source_text.h"
#include "workbook/checker/chance.h"
#include "workbook/checker/check_file.h"

#include <ctype.h>

enum { SMALLEST_SIDE = 300, LARGEST_SIDE = 500 }; /* of a random run's picture */

/* A click is in pixels, so it needs the usual size. */
static bool may_have_any_size(const Assignment *assignment, const char *options) {
    return !assignment_is_plain(assignment) && !strstr(options, "--size") && !strstr(options, "--click");
}

static char *with_random_size(Chance *chance, const char *options) {
    const int width = (int)chance_between(chance, SMALLEST_SIDE, LARGEST_SIDE);
    const int height = (int)chance_between(chance, SMALLEST_SIDE, LARGEST_SIDE);
    return text_format("%s%s--size %dx%d", options, *options ? " " : "", width, height);
}

/* It takes the name of the run that it repeats, so the same requirements apply to it. */
static void add_random_run(Assignment *assignment) {
    cJSON *runs = json_get(assignment->check, "runs");
    const cJSON *run = json_first(runs);
    while (run && !may_have_any_size(assignment, run->valuestring))
        run = run->next;
    if (!run)
        return;
    Chance chance = chance_for(assignment->seed, assignment->id, run->string);
    char *options = with_random_size(&chance, run->valuestring);
    assignment->added_run = cJSON_AddStringToObject(runs, run->string, options);
    free(options);
}

/* Puts values in the place of the runs' ranges. */
static bool settle_runs(Assignment *assignment, Error *error) {
    bool any_random = false;
    for (cJSON *run = json_first(assignment_runs(assignment)); run; run = run->next) {
        Chance chance = chance_for(assignment->seed, assignment->id, run->string);
        char *options = chance_fill(&chance, run->valuestring, error);
        if (!options)
            return error_set(error, STATUS_FAILURE, "%s/%s/check.json: in the run \"%s\", %s.", assignment->checks,
                             assignment->id, run->string, error->message);
        const bool is_random = strcmp(options, run->valuestring) != 0;
        char *sized = is_random && may_have_any_size(assignment, options) ? with_random_size(&chance, options) : NULL;
        cJSON_SetValuestring(run, sized ? sized : options);
        any_random = any_random || is_random;
        free(sized);
        free(options);
    }
    if (!any_random)
        add_random_run(assignment);
    return true;
}

/* The first line of its task, or else its ID. */
static char *read_title(const Assignment *assignment) {
    char *path = text_format("%s/task.md", assignment->starter);
    Text task;
    Error has_none;
    const bool read = file_read_text(path, 1 << 20, &task, &has_none);
    const char *line = read ? task.data + strspn(task.data, "# \n") : assignment->id;
    char *title = text_format("%.*s", (int)strcspn(line, "\n"), line);
    text_free(&task);
    free(path);
    return title;
}

/* An ID is typed in commands, and stands in tables and pages as it is. */
static bool validate_id(const char *id, Error *error) {
    for (const unsigned char *at = (const unsigned char *)id; *at; at++) {
        const bool is_inner_mark = strchr("-_.", *at) && at != (const unsigned char *)id;
        if (!isalnum(*at) && *at < 0x80 && !is_inner_mark)
            return error_set(
                error, STATUS_FAILURE,
                "\"%s\" cannot be the name of an assignment. Use only letters, digits, and - _ . inside it.", id);
    }
    return true;
}

static Assignment load(const char *id, const char *starter, const char *checks, unsigned seed) {
    Assignment assignment = {
        .id = text_copy(id),
        .starter = text_copy(starter),
        .checks = text_copy(checks),
        .solution = text_format("%s/%s/built", checks, id),
        .seed = seed,
        .fault = memory_zeroed(sizeof(Error)),
    };
    if (!folder_exists(assignment.solution)) { /* only a package has built solutions */
        free(assignment.solution);
        assignment.solution = text_format("%s/%s/solution", checks, id);
    }
    assignment.given = text_format("%s/%s/given", checks, id);
    if (!folder_exists(assignment.given)) {
        free(assignment.given);
        assignment.given = NULL;
    }
    assignment.title = read_title(&assignment);
    char *path = text_format("%s/%s/check.json", checks, id);
    assignment.check = validate_id(id, assignment.fault) ? check_file_read(path, assignment.fault) : NULL;
    if (assignment.check && settle_runs(&assignment, assignment.fault)) {
        free(assignment.fault);
        assignment.fault = NULL;
    }
    free(path);
    return assignment;
}

/* Within a lab, writing comes before repairing. */
static int in_order_of_work(const void *first, const void *second) {
    const Assignment *a = first, *b = second;
    const int by_kind = strcmp(assignment_kind(b), assignment_kind(a));
    return by_kind ? by_kind : strcmp(a->id, b->id);
}

static void load_lab(const char *lab, unsigned seed, Assignment **assignments) {
    char *folder = text_format("%s/assignments", lab);
    FolderEntry *starters;
    Error none_in_this_lab;
    folder_list(folder, &starters, &none_in_this_lab);
    const size_t first = arrlenu(*assignments);
    for (ptrdiff_t i = 0; i < arrlen(starters); i++)
        if (starters[i].kind == PATH_FOLDER)
            arrput(*assignments, load(starters[i].name, starters[i].path, places()->checks, seed));
    if (arrlenu(*assignments) > first)
        qsort(*assignments + first, arrlenu(*assignments) - first, sizeof(Assignment), in_order_of_work);
    folder_list_free(starters);
    free(folder);
}

static bool load_labs(unsigned seed, Assignment **assignments, Error *error) {
    FolderEntry *labs;
    if (!folder_list(places()->labs, &labs, error))
        return false;
    for (ptrdiff_t i = 0; i < arrlen(labs); i++)
        load_lab(labs[i].path, seed, assignments);
    folder_list_free(labs);
    return *assignments || error_set(error, STATUS_FAILURE, "There are no assignments in %s.", places()->labs);
}

/* Adds the assignment in this folder, if there is one. */
static void load_own(const char *folder, unsigned seed, Assignment **assignments) {
    char *check = text_format("%s/check.json", folder), *solution = text_format("%s/solution", folder);
    char *starter = text_format("%s/starter", folder), *checks = path_folder(folder);
    if (path_kind(check) != PATH_MISSING || folder_exists(solution))
        arrput(*assignments, load(path_name(folder), starter, checks, seed));
    free(checks);
    free(starter);
    free(solution);
    free(check);
}

static bool load_own_folder(const char *typed, unsigned seed, Assignment **assignments, Error *error) {
    char *folder = folder_exists(typed) ? path_absolute(typed) : NULL;
    if (!folder)
        return error_set(error, STATUS_FAILURE, "There is no folder %s.", typed);
    load_own(folder, seed, assignments);
    FolderEntry *entries = NULL;
    const bool listed = *assignments || folder_list(folder, &entries, error);
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        load_own(entries[i].path, seed, assignments);
    folder_list_free(entries);
    free(folder);
    if (listed && !*assignments)
        return error_set(error, STATUS_FAILURE,
                         "There are no assignments in %s. Each is a folder that holds check.json and solution/.",
                         typed);
    return listed;
}

bool assignments_load(const char *own_folder, unsigned seed, Assignment **assignments, Error *error) {
    *assignments = NULL;
    return own_folder ? load_own_folder(own_folder, seed, assignments, error) : load_labs(seed, assignments, error);
}

Assignment *assignments_for_doctor(void) {
    static const char check[] =
        "{\"runs\": {\"default\": \"\"}, \"plain\": true, \"requirements\": "
        "[{\"id\": \"doctor\", \"says\": \"The doctor finds nothing wrong\", \"kind\": \"doctor\"}]}";
    Assignment *assignments = NULL;
    arrput(assignments, ((Assignment){.id = text_copy("doctor"),
                                      .title = text_copy("Any OpenGL program"),
                                      .checks = text_copy(places()->checks),
                                      .check = cJSON_Parse(check)}));
    return assignments;
}

void assignments_free(Assignment *assignments) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        free(assignments[i].id);
        free(assignments[i].title);
        free(assignments[i].starter);
        free(assignments[i].checks);
        free(assignments[i].given);
        free(assignments[i].solution);
        free(assignments[i].fault);
        cJSON_Delete(assignments[i].check);
    }
    arrfree(assignments);
}

static int folded(char letter) {
    return letter == '_' || letter == ' ' ? '-' : tolower((unsigned char)letter);
}

bool assignment_is_called(const Assignment *assignment, const char *name) {
    const char *id = assignment->id;
    while (*id && folded(*id) == folded(*name))
        id++, name++;
    return !*id && !*name;
}

const Assignment *assignment_find(const Assignment *assignments, const char *typed, Error *error) {
    const bool names_a_file = !*path_name(typed) || language_of(typed) != LANGUAGE_NONE;
    char *folder = names_a_file ? path_folder(typed) : text_copy(typed);
    const Assignment *found = NULL;
    const char **ids = NULL;
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        arrput(ids, assignments[i].id);
        if (assignment_is_called(&assignments[i], path_name(folder)))
            found = &assignments[i];
    }
    if (!found)
        error_set(error, STATUS_USAGE, "There is no assignment \"%s\". Did you mean %s? `%s list` shows them all.",
                  typed, text_nearest(path_name(folder), ids, arrlenu(ids)), places()->command);
    else if (found->fault)
        *error = *found->fault;
    arrfree(ids);
    free(folder);
    return found && !found->fault ? found : NULL;
}

const char *assignment_kind(const Assignment *assignment) {
    return json_string(assignment->check, "kind", "");
}

bool assignment_is_plain(const Assignment *assignment) {
    return cJSON_IsTrue(json_get(assignment->check, "plain"));
}

const cJSON *assignment_runs(const Assignment *assignment) {
    return json_get(assignment->check, "runs");
}
