#include "workbook/eject/shaders.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/lab_frame.h"
#include "workbook/build/places.h"

/* The caller frees the path. NULL if no folder has it. */
static char *find(Words folders, const char *name) {
    for (size_t i = 0; i < arrlenu(folders); i++) {
        char *path = text_format("%s/%s", folders[i], name);
        if (system_examine(path, FOLLOW_LINK).kind == PATH_FILE)
            return path;
        free(path);
    }
    return NULL;
}

static bool leaves_folder(const char *name) {
    return *name == '/' || strpbrk(name, ":\\") || starts_with(name, "../") || strstr(name, "/../");
}

/* `user` is the file that names it. */
static bool add_shader(Parcel *parcel, Words folders, const char *name, const char *user, Error *error) {
    while (starts_with(name, "./"))
        name += 2;
    if (leaves_folder(name))
        return error_set(error, STATUS_FAILURE,
                         "%s names the shader \"%s\", which is outside its folder. Put it beside the C file.", user,
                         name);
    char *path = find(folders, name), *copy = text_format("shaders/%s", name);
    SourceText source = {0};
    bool added = path || error_set(error, STATUS_FAILURE,
                                   "%s names the shader \"%s\", and there is no such file. eject needs the whole name "
                                   "of each shader in one string.",
                                   user, name);
    if (added && !parcel_find(parcel, copy)) {
        added = source_text_read(path, &source, error) && parcel_accepts(path, &source, error);
        if (added)
            parcel_add(parcel, copy, source.text.data);
    }
    for (size_t i = 0; added && i < arrlenu(source.includes); i++)
        added = add_shader(parcel, folders, source.includes[i] + 1, name, error);
    source_text_free(&source);
    free(copy);
    free(path);
    return added;
}

/* A caption may end with a shader's name too, so a string with a space counts only if it is a file. */
static bool names_shader(Words folders, const char *string) {
    char *path = lab_frame_is_shader(string) ? find(folders, string) : NULL;
    const bool names_one = path || (lab_frame_is_shader(string) && !strchr(string, ' '));
    free(path);
    return names_one;
}

bool shaders_add_needed(Parcel *parcel, const Project *project, const char *lab, Error *error) {
    Words folders = lab_frame_shader_folders(project, lab);
    words_add(&folders, "%s/common", places()->shaders);
    bool added = true;
    for (size_t i = 0; added && i < arrlenu(project->files); i++) {
        Outline outline = outline_of(project->files[i].source.text.data);
        for (size_t j = 0; added && j < arrlenu(outline.strings); j++)
            if (names_shader(folders, outline.strings[j]))
                added = add_shader(parcel, folders, outline.strings[j], path_name(project->files[i].path), error);
        outline_free(&outline);
    }
    words_free(folders);
    return added;
}
