#include "workbook/build/lab_frame.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/places.h"

bool lab_frame_is_shader(const char *name) {
    static const char *const endings[] = {".vert", ".tesc", ".tese", ".geom", ".frag", ".comp", ".glsl"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (strlen(name) > strlen(endings[i]) && text_ends_with_ignoring_case(name, endings[i]))
            return true;
    return false;
}

/* What a copy of a lab still has in common with it, when its files and its folder have other names. */
typedef struct Traces {
    Words variables, shaders;
} Traces;

static Traces traces_of(const Project *project) {
    Traces traces = {0};
    for (size_t i = 0; i < arrlenu(project->files); i++) {
        Outline outline = outline_of(project->files[i].source.text.data);
        for (size_t j = 0; j < arrlenu(outline.steps) && !project->files[i].source.has_main; j++)
            words_add_once(&traces.variables, outline.steps[j].variable);
        for (size_t j = 0; j < arrlenu(outline.strings); j++)
            if (lab_frame_is_shader(outline.strings[j]))
                words_add_once(&traces.shaders, outline.strings[j]);
        outline_free(&outline);
    }
    return traces;
}

/* A shader that is found counts for more than a step's name, which several labs may share. */
static int likeness(const Traces *traces, const char *lab) {
    int score = 0;
    for (size_t i = 0; i < arrlenu(traces->shaders); i++) {
        char *path = text_format("%s/%s/%s", places()->shaders, lab, traces->shaders[i]);
        score += path_kind(path) == PATH_FILE ? 2 : 0;
        free(path);
    }
    char *folder = text_format("%s/%s", places()->labs, lab);
    Step *steps = steps_in_folder(folder);
    for (size_t i = 0; i < arrlenu(traces->variables); i++)
        score += steps_with_variable(steps, traces->variables[i]) != NULL;
    steps_free(steps);
    free(folder);
    return score;
}

char *lab_frame_home(const Project *project) {
    Traces traces = traces_of(project);
    Words labs = traces.variables ? steps_lab_names() : NULL;
    const char *best = words_have(labs, path_name(project->folder)) ? path_name(project->folder) : NULL;
    const bool has_its_name = best != NULL;
    int most = 0;
    for (size_t i = 0; !has_its_name && i < arrlenu(labs); i++) {
        const int score = likeness(&traces, labs[i]);
        best = score > most ? labs[i] : best;
        most = score > most ? score : most;
    }
    char *home = best ? text_copy(best) : NULL;
    words_free(labs);
    words_free(traces.variables);
    words_free(traces.shaders);
    return home;
}

static void add_if_folder(Words *folders, char *path) {
    char *folder = folder_exists(path) ? path_absolute(path) : NULL;
    if (folder)
        words_add_once(folders, folder);
    free(folder);
    free(path);
}

Words lab_frame_shader_folders(const Project *project, const char *home) {
    const char *folder = project->folder;
    Words folders = NULL;
    words_add(&folders, "%s", folder);
    add_if_folder(&folders, text_format("%s/shaders", folder));
    if (home) {
        add_if_folder(&folders, text_format("%s/shaders/%s", folder, home));
        add_if_folder(&folders, text_format("%s/../shaders/%s", folder, path_name(folder)));
        add_if_folder(&folders, text_format("%s/../../shaders/%s", folder, path_name(folder)));
        add_if_folder(&folders, text_format("%s/%s", places()->shaders, home));
    }
    return folders;
}

void lab_frame_add_main(Text *code, const char *lab, const Step *steps, size_t count) {
    for (size_t i = 0; i < count; i++)
        text_add(code, "extern const LabStep %s;\n", steps[i].variable);
    text_add(code, "\nint main(int argc, char **argv) {\n    static const Lab lab = {.name = ");
    source_add_string(code, lab);
    text_add(code, ", .steps = {");
    for (size_t i = 0; i < count; i++)
        text_add(code, "%s&%s", i ? ", " : "", steps[i].variable);
    text_add(code, "}};\n    return lab_run(argc, argv, &lab);\n}\n");
}

static bool has_main(const Project *project) {
    for (size_t i = 0; i < arrlenu(project->files); i++)
        if (project->files[i].source.has_main)
            return true;
    return false;
}

/* The panel names the file that called lab_run, so a #line gives this main the step's name. */
static bool add_missing_main(Text *code, const Project *project, const char *home, Error *error) {
    const char *path = project->files[0].path;
    Step *steps = steps_in_file(path);
    bool can_run = steps || error_set(error, STATUS_FAILURE,
                                      "Cannot run %s: it has no main function and no LabStep. Give the file of a step, "
                                      "or the main.c of its lab.",
                                      path_name(path));
    for (size_t i = 0; can_run && i < arrlenu(steps); i++)
        if (steps[i].is_static)
            can_run = error_set(error, STATUS_FAILURE,
                                "Cannot run %s: it has no main function, and %s is static. Remove the word static.",
                                path_name(path), steps[i].variable);
    if (can_run && steps) {
        text_add(code, "#include <lab/step.h>\n#line 1 ");
        source_add_string(code, path);
        text_add(code, "\n");
        lab_frame_add_main(code, home ? home : steps[0].id, steps, arrlenu(steps));
    }
    steps_free(steps);
    return can_run;
}

bool lab_frame_source(const Project *project, char **source, Error *error) {
    Text code = {0};
    char *home = lab_frame_home(project);
    Words folders = lab_frame_shader_folders(project, home);
    if (arrlen(folders) > 1) { /* the library looks in the first one by itself */
        text_add(&code, "const char *const lab_shader_folders[] = {");
        for (size_t i = 1; i < arrlenu(folders); i++) {
            source_add_string(&code, folders[i]);
            text_add(&code, ", ");
        }
        text_add(&code, "0};\n");
    }
    words_free(folders);
    const bool can_run = has_main(project) || add_missing_main(&code, project, home, error);
    free(home);
    *source = code.data;
    return can_run;
}
