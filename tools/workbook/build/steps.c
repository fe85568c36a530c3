#include "workbook/build/steps.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/places.h"
#include "workbook/build/source_text.h"

#define DIGITS "0123456789"

/* The N of N_id.c, or 0. */
static int number_in_name(const char *name) {
    const size_t digits = strspn(name, DIGITS);
    return digits > 0 && digits < 4 && name[digits] == '_' ? (int)strtol(name, NULL, 10) : 0;
}

/* The id of N_id.c, or else the name without its ending. */
static char *id_in_name(const char *name) {
    const char *id = number_in_name(name) ? strchr(name, '_') + 1 : name;
    return text_format("%.*s", (int)strcspn(id, "."), id);
}

static void add_steps_of(const char *path, Step **steps) {
    SourceText source;
    Error ignored;
    if (!source_text_read(path, &source, &ignored))
        return;
    const char *name = path_name(path);
    Outline outline = strstr(source.text.data, "LabStep") ? outline_of(source.text.data) : (Outline){0};
    for (size_t i = 0; i < arrlenu(outline.steps); i++) {
        const OutlineStep *found = &outline.steps[i];
        const Step step = {.path = text_copy(path),
                           .id = found->id ? text_copy(found->id) : id_in_name(name),
                           .variable = text_copy(found->variable),
                           .number = i == 0 ? number_in_name(name) : 0,
                           .has_main = source.has_main,
                           .is_static = found->is_static};
        arrput(*steps, step);
    }
    if (!outline.steps && source.has_main && number_in_name(name)) {
        const Step program = {text_copy(path), id_in_name(name), .number = number_in_name(name), .has_main = true};
        arrput(*steps, program);
    }
    outline_free(&outline);
    source_text_free(&source);
}

/* Steps with a number come first. The sort is stable, so the others stay in the order of their files. */
static Step *in_order(Step *steps) {
    for (size_t i = 1; i < arrlenu(steps); i++) {
        const Step step = steps[i];
        size_t place = i;
        for (; place > 0 && step.number && (!steps[place - 1].number || steps[place - 1].number > step.number); place--)
            steps[place] = steps[place - 1];
        steps[place] = step;
    }
    for (size_t i = 0; i < arrlenu(steps); i++)
        if (!steps[i].number)
            steps[i].number = i > 0 ? steps[i - 1].number + 1 : 1;
    return steps;
}

Step *steps_in_file(const char *path) {
    Step *steps = NULL;
    add_steps_of(path, &steps);
    return in_order(steps);
}

Step *steps_in_folder(const char *folder) {
    Step *steps = NULL;
    FolderEntry *entries = NULL;
    Error ignored;
    if (!folder_list(folder, &entries, &ignored))
        return NULL;
    for (size_t i = 0; i < arrlenu(entries); i++)
        if (entries[i].name[0] != '.' && language_of(entries[i].name) != LANGUAGE_NONE)
            add_steps_of(entries[i].path, &steps);
    folder_list_free(entries);
    return in_order(steps);
}

void steps_free(Step *steps) {
    for (size_t i = 0; i < arrlenu(steps); i++) {
        free(steps[i].path);
        free(steps[i].id);
        free(steps[i].variable);
    }
    arrfree(steps);
}

const Step *steps_with_variable(const Step *steps, const char *variable) {
    for (const Step *step = steps; step && step < steps + arrlen(steps); step++)
        if (step->variable && !step->is_static && !step->has_main && strcmp(step->variable, variable) == 0)
            return step;
    return NULL;
}

const Step *steps_choose(const Step *steps, const char *typed, const char *owner, Error *error) {
    double number = 0;
    const bool is_number = text_to_number(typed, &number);
    for (size_t i = 0; i < arrlenu(steps); i++)
        if (text_same_ignoring_case(typed, steps[i].id) || (is_number && number == steps[i].number))
            return &steps[i];
    error_set(error, STATUS_USAGE, "%s has no step \"%s\". Its steps are:", owner, typed);
    for (size_t i = 0; i < arrlenu(steps); i++)
        error_set(error, STATUS_USAGE, "%s\n  %d  %s", error->message, steps[i].number, steps[i].id);
    return NULL;
}

Words steps_lab_names(void) {
    Words names = NULL;
    FolderEntry *entries = NULL;
    Error ignored;
    if (!folder_list(places()->labs, &entries, &ignored))
        return NULL;
    for (size_t i = 0; i < arrlenu(entries); i++)
        if (strspn(entries[i].name, DIGITS) == 2 && folder_exists(entries[i].path))
            words_add(&names, "%s", entries[i].name);
    folder_list_free(entries);
    return names;
}
