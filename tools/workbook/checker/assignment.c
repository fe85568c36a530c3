#include "workbook/checker/assignment.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/places.h"
#include "workbook/judge/requirement.h"

#include <ctype.h>

static bool all_strings(const cJSON *parent) {
    JSON_EACH (item, parent)
        if (!cJSON_IsString(item))
            return false;
    return json_first(parent) != NULL;
}

static bool validate_requirements(const cJSON *check, Error *error) {
    const cJSON *requirements = json_get(check, "requirements");
    if (!cJSON_IsArray(requirements) || !json_first(requirements))
        return error_set(error, STATUS_FAILURE, "\"requirements\" must list at least one");
    JSON_EACH (requirement, requirements) {
        const char *id = json_string(requirement, "id", NULL);
        if (!id || !json_string(requirement, "says", NULL))
            return error_set(error, STATUS_FAILURE, "each requirement needs \"id\" and \"says\"");
        bool taken = strcmp(id, "builds") == 0 || strcmp(id, "runs") == 0;
        for (const cJSON *later = requirement->next; later; later = later->next)
            taken = taken || strcmp(json_string(later, "id", ""), id) == 0;
        if (taken)
            return error_set(error, STATUS_FAILURE, "the id \"%s\" is already used", id);
        const cJSON *runs = json_get(requirement, "runs");
        if (runs && (!cJSON_IsArray(runs) || !all_strings(runs)))
            return error_set(error, STATUS_FAILURE, "in \"%s\", \"runs\" must be a list of names", id);
        JSON_EACH (run, runs)
            if (!json_get(json_get(check, "runs"), run->valuestring))
                return error_set(error, STATUS_FAILURE, "in \"%s\", there is no run \"%s\"", id, run->valuestring);
        if (!requirement_validate(requirement, error))
            return error_set(error, STATUS_FAILURE, "in \"%s\", %s", id, error->message);
    }
    return true;
}

static bool validate(const Assignment *assignment, Error *error) {
    const cJSON *check = assignment->check, *hints = json_get(check, "hints"), *runs = json_get(check, "runs");
    if (json_number(check, "format", 0) != 1)
        return error_set(error, STATUS_FAILURE, "\"format\" must be 1");
    if (strcmp(assignment_kind(assignment), "write") != 0 && strcmp(assignment_kind(assignment), "repair") != 0)
        return error_set(error, STATUS_FAILURE, "\"kind\" must be \"write\" or \"repair\"");
    const cJSON *plain = json_get(check, "plain");
    if (plain && !cJSON_IsBool(plain))
        return error_set(error, STATUS_FAILURE, "\"plain\" must be true or false");
    if (!cJSON_IsArray(hints) || !all_strings(hints))
        return error_set(error, STATUS_FAILURE, "\"hints\" must be a list of strings");
    if (!cJSON_IsObject(runs) || !all_strings(runs))
        return error_set(error, STATUS_FAILURE, "\"runs\" must be like {\"seven\": \"--set sides=7\"}");
    return keys_are_among(check, "format kind plain hints runs requirements trials", error) &&
           validate_requirements(check, error);
}

static bool read_files(Assignment *assignment, Error *error) {
    char *task_path = text_format("%s/task.md", assignment->starter);
    char *check_path = text_format("%s/%s/check.json", places()->checks, assignment->id);
    Text task;
    bool read = file_read_text(task_path, 1 << 20, &task, error);
    if (read) {
        const char *title = task.data + strspn(task.data, "# \n");
        assignment->title = text_format("%.*s", (int)strcspn(title, "\n"), title);
        assignment->check = json_read(check_path, error);
        read = assignment->check != NULL;
    }
    if (read && !json_get(assignment->check, "runs"))
        cJSON_AddStringToObject(cJSON_AddObjectToObject(assignment->check, "runs"), "default", "");
    if (read && !validate(assignment, error))
        read = error_set(error, STATUS_FAILURE, "%s: %s.", check_path, error->message);
    text_free(&task);
    free(task_path);
    free(check_path);
    return read;
}

static Assignment load(const FolderEntry *starter) {
    Assignment assignment = {
        .id = text_copy(starter->name),
        .starter = text_copy(starter->path),
        .solution = text_format("%s/%s/solution", places()->checks, starter->name),
        .fault = memory_zeroed(sizeof(Error)),
    };
    if (read_files(&assignment, assignment.fault)) {
        free(assignment.fault);
        assignment.fault = NULL;
    }
    return assignment;
}

/* Within a lab, writing comes before repairing. */
static int in_order_of_work(const void *first, const void *second) {
    const Assignment *a = first, *b = second;
    const int by_kind = strcmp(assignment_kind(b), assignment_kind(a));
    return by_kind ? by_kind : strcmp(a->id, b->id);
}

static void load_lab(const char *lab, Assignment **assignments) {
    char *folder = text_format("%s/assignments", lab);
    FolderEntry *starters;
    Error none_in_this_lab;
    folder_list(folder, &starters, &none_in_this_lab);
    const size_t first = arrlenu(*assignments);
    for (ptrdiff_t i = 0; i < arrlen(starters); i++)
        if (starters[i].kind == PATH_FOLDER)
            arrput(*assignments, load(&starters[i]));
    if (arrlenu(*assignments) > first)
        qsort(*assignments + first, arrlenu(*assignments) - first, sizeof(Assignment), in_order_of_work);
    folder_list_free(starters);
    free(folder);
}

bool assignments_load(Assignment **assignments, Error *error) {
    *assignments = NULL;
    FolderEntry *labs;
    if (!folder_list(places()->labs, &labs, error))
        return false;
    for (ptrdiff_t i = 0; i < arrlen(labs); i++)
        load_lab(labs[i].path, assignments);
    folder_list_free(labs);
    return *assignments || error_set(error, STATUS_FAILURE, "There are no assignments in %s.", places()->labs);
}

void assignments_free(Assignment *assignments) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        free(assignments[i].id);
        free(assignments[i].title);
        free(assignments[i].starter);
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
    const bool names_a_file = !*path_name(typed) || text_ends_with_ignoring_case(typed, ".c");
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
