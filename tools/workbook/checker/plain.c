#include "workbook/checker/plain.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/places.h"

static char *own_program(void) {
    char *path = path_of_program();
    return path ? path : text_copy("workbook");
}

static char *doctor_folder(const FramePaths *paths) {
    return text_format("%s/doctor", paths->folder);
}

static char **doctor_in(const char *work_folder) {
    char **command = NULL;
    arrput(command, own_program());
    arrput(command, text_copy("doctor"));
    arrput(command, text_format("--work=%s", work_folder));
    return command;
}

char **plain_build_command(const char *folder) {
    char **command = doctor_in(folder);
    arrput(command, text_copy("--build-only"));
    arrput(command, text_copy("main.c"));
    return command;
}

/* A run's options for the doctor come first, and the program's own arguments follow them. */
static void add_options_and_program(char ***command, const char *folder, char **words) {
    size_t next = 0;
    for (; next + 1 < arrlenu(words) && (strcmp(words[next], "--time") == 0 || strcmp(words[next], "--frames") == 0);
         next += 2)
        arrput(*command, text_format("%s=%s", words[next], words[next + 1]));
    arrput(*command, text_format("%s/program%s", folder, process_program_suffix));
    for (; next < arrlenu(words); next++)
        arrput(*command, text_copy(words[next]));
}

char **plain_run_command(const char *folder, const FramePaths *paths, bool with_shape, double seconds, char **options) {
    char *work_folder = doctor_folder(paths);
    char **command = doctor_in(work_folder);
    arrput(command, text_copy("--unattended"));
    arrput(command, text_copy("--report"));
    arrput(command, text_format("--seconds=%g", seconds));
    arrput(command, text_format("--screenshot=%s", paths->picture));
    if (with_shape)
        arrput(command, text_format("--export=%s", paths->shape));
    add_options_and_program(&command, folder, options);
    free(work_folder);
    return command;
}

void plain_tidy_up(const FramePaths *paths) {
    char *folder = doctor_folder(paths);
    folder_remove(folder);
    free(folder);
}

char **plain_needed_paths(void) {
    char *program = own_program();
    const char *const files[] = {program, places()->guest, places()->arguments_file};
    char **paths = NULL;
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (path_kind(files[i]) != PATH_MISSING)
            arrput(paths, text_copy(files[i]));
    free(program);
    return paths;
}
