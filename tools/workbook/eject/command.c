#include "workbook/eject/command.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/build.h"
#include "workbook/build/lab_frame.h"
#include "workbook/build/places.h"
#include "workbook/eject/library.h"
#include "workbook/eject/recipes.h"
#include "workbook/eject/shaders.h"

/* 08_superquadrics may be typed whole, as 08, as 8 or as superquadrics. */
static bool is_name_of(const char *typed, const char *lab) {
    const bool is_number = strlen(typed) <= 2 && *typed && strspn(typed, "0123456789") == strlen(typed);
    if (is_number)
        return strtol(typed, NULL, 10) == strtol(lab, NULL, 10);
    return text_same_ignoring_case(typed, lab) || (lab[2] == '_' && text_same_ignoring_case(typed, lab + 3));
}

/* The folder of one of the workbook's labs, for the caller to free. */
static char *find_lab(const char *typed, Error *error) {
    const char *start = starts_with(typed, "labs/") ? typed + strlen("labs/") : typed;
    char *name = text_format("%.*s", (int)strlen(start) - text_ends_with_ignoring_case(start, "/"), start);
    char *folder = NULL;
    Words labs = steps_lab_names();
    for (size_t i = 0; !folder && i < arrlenu(labs); i++)
        if (is_name_of(name, labs[i]))
            folder = text_format("%s/%s", places()->labs, labs[i]);
    if (!folder)
        error_set(error, STATUS_USAGE, "There is no lab, folder or C file \"%s\". Did you mean %s?", typed,
                  labs ? text_nearest(name, (const char *const *)labs, arrlenu(labs)) : "a path");
    words_free(labs);
    free(name);
    return folder;
}

/* Of a C file, of a folder with a main.c, or else of the workbook's lab of that name. */
static Step *steps_of(const char *typed, Error *error) {
    char *main_file = build_main_of(typed);
    const bool is_file = build_is_source(typed) && system_examine(typed, FOLLOW_LINK).kind == PATH_FILE;
    const bool is_path = is_file || main_file;
    char *lab = is_path ? NULL : find_lab(typed, error);
    Step *steps = is_path ? steps_in_file(is_file ? typed : main_file) : NULL;
    const bool lists_steps = main_file || (is_file && strcmp(path_name(typed), "main.c") == 0);
    if (lab || (!steps && lists_steps)) {
        char *folder = lab ? text_copy(lab) : path_folder(is_file ? typed : main_file);
        steps = steps_in_folder(folder);
        free(folder);
    }
    if (!steps && (is_path || lab))
        error_set(error, STATUS_USAGE,
                  "%s has no LabStep. A program that does not include <lab/lab.h> already builds without the workbook.",
                  typed);
    free(lab);
    free(main_file);
    return steps;
}

/* The part of a path that is below the folder, or NULL. */
static const char *within(const char *folder, const char *path) {
    const size_t length = strlen(folder);
    if (strncmp(path, folder, length) != 0)
        return NULL;
    return folder[length - 1] == '/' ? path + length : path[length] == '/' ? path + length + 1 : NULL;
}

/* A folder's name goes into the cc line and into CMakeLists.txt as it is. */
static bool has_plain_folder(const char *name) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    return name + strspn(name, plain) >= path_name(name) && !starts_with(name, "common/") && *name != '-';
}

static bool add_own_file(Parcel *parcel, const Project *project, const ProjectFile *file, Error *error) {
    const char *name = within(project->folder, file->path);
    if (file->language == LANGUAGE_CXX)
        return error_set(error, STATUS_FAILURE, "%s is C++, and eject writes C projects only.", file->path);
    if (!name || !has_plain_folder(name))
        return error_set(error, STATUS_FAILURE, "Cannot eject %s from where it is. Put it beside %s.", file->path,
                         path_name(project->files[0].path));
    if (!parcel_accepts(file->path, &file->source, error))
        return false;
    parcel_add(parcel, name, file->source.text.data);
    for (size_t i = 0; i < arrlenu(file->source.includes); i++)
        words_add_once(&parcel->includes, file->source.includes[i]);
    return true;
}

static bool add_own_files(Parcel *parcel, const Project *project, Error *error) {
    for (size_t i = 0; i < arrlenu(project->files); i++)
        if (!add_own_file(parcel, project, &project->files[i], error))
            return false;
    for (size_t i = 0; i < arrlenu(project->header_folders); i++) {
        const char *folder = within(project->folder, project->header_folders[i]);
        words_add_once(&parcel->header_folders, folder ? folder : ".");
    }
    return true;
}

static bool add_main(Parcel *parcel, const Step *step, const char *lab, Error *error) {
    if (step->is_static)
        return error_set(error, STATUS_FAILURE, "%s has no main function, and %s is static. Remove the word static.",
                         path_name(step->path), step->variable);
    Text code = {0};
    text_add(&code, "/* Runs the step. lab_run is in common/bare/run.c. */\n#include <lab/lab.h>\n\n");
    lab_frame_add_main(&code, lab ? lab : step->id, step, 1);
    parcel_add(parcel, parcel_find(parcel, "main.c") ? "run_step.c" : "main.c", code.data);
    text_free(&code);
    return true;
}

static bool eject(const Step *step, const char *folder, Error *error) {
    Project project;
    Parcel parcel = {0};
    bool done = project_read(step->path, &project, error) && add_own_files(&parcel, &project, error);
    char *lab = done ? lab_frame_home(&project) : NULL;
    done = done && (step->has_main || add_main(&parcel, step, lab, error));
    if (done && project.is_step)
        done = library_add_needed(&parcel, error) && shaders_add_needed(&parcel, &project, lab, error);
    done = done && recipes_add(&parcel, step, lab, error) && parcel_write(&parcel, folder, error);
    free(lab);
    parcel_free(&parcel);
    project_free(&project);
    return done;
}

bool command_eject(const Request *request, Error *error) {
    Step *steps = steps_of(request->subject, error);
    const Step *step = steps && request->step ? steps_choose(steps, request->step, request->subject, error) : steps;
    const bool done = step && eject(step, request->target, error);
    if (done)
        printf("The step %s is now a project in %s. Its README.md says how to build it.\n", step->id, request->target);
    steps_free(steps);
    return done;
}
