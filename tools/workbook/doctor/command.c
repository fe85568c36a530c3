#include "workbook/doctor/command.h"

#include "platform/files.h"
#include "platform/memory.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/build.h"
#include "workbook/build/places.h"
#include "workbook/doctor/results.h"

/* Before the program runs, and not only after it. */
static bool can_write(const char *path, Error *error) {
    Output output;
    if (!path)
        return true;
    if (!output_open(&output, path, error))
        return false;
    output_discard(&output);
    return true;
}

/* The caller frees it. */
static char *program_for(const DoctorOptions *options, const char *folder, Error *error) {
    const char *typed = options->command[0];
    if (!build_is_source(typed))
        return text_copy(typed);
    if (!build_is_step(typed))
        return build_from_source(typed, folder, error);
    error_set(error, STATUS_USAGE, "%s is a step, and a step has the doctor built in. Run: %s %s", typed,
              places()->command, typed);
    return NULL;
}

static bool succeeds(bool succeeded, const Error *error) {
    if (!succeeded)
        fprintf(stderr, "%s\n", error->message);
    return succeeded;
}

static Status deliver(const DoctorOptions *options, const char *folder, const Visit *visit) {
    Error error;
    bool well = visit->saw_opengl && !visit->has_error;
    /* Without a frame there are no files. The findings say why, and the checker's paths would only confuse. */
    if (options->unattended && !visit->saw_frame)
        well = false;
    const bool saves = visit->saw_frame || !options->unattended;
    if (options->screenshot && saves)
        well = succeeds(results_save_screenshot(options, folder, &error), &error) && well;
    if (options->export_path && saves)
        well = succeeds(results_save_export(options, folder, &error), &error) && well;
    if (options->report)
        well = succeeds(results_print_report(options, folder, visit, &error), &error) && well;
    return well ? STATUS_DONE : STATUS_FAILURE;
}

static int final_status(const DoctorOptions *options, const char *folder, const Visit *visit) {
    if (options->describes && !visit->stopped)
        return (int)deliver(options, folder, visit);
    return options->file_first && visit->crashed ? STATUS_FAILURE : visit->status; /* as for a step that crashes */
}

/* The caller frees it. */
static char *make_folder(const DoctorOptions *options, Error *error) {
    if (!options->work_folder)
        return folder_make_temporary(error);
    return folder_make(options->work_folder, error) ? text_copy(options->work_folder) : NULL;
}

static bool examine(const DoctorOptions *options, int *status, Error *error) {
    if (!can_write(options->screenshot, error) || !can_write(options->export_path, error))
        return false;
    process_catch_interrupts();
    char *folder = make_folder(options, error);
    char *program = folder ? program_for(options, folder, error) : NULL;
    Visit visit = {0};
    const bool ran = program && visit_run(options, program, folder, &visit, error);
    if (ran)
        *status = final_status(options, folder, &visit);
    cJSON_Delete(visit.findings);
    if (folder && !options->work_folder)
        folder_remove(folder);
    free(program);
    free(folder);
    return ran;
}

int doctor_command(char **words, bool file_first) {
    DoctorOptions options;
    Error error;
    int status = STATUS_DONE;
    const bool understood = doctor_options_read(words, file_first, &options, &error);
    if (understood && options.help)
        doctor_options_print();
    else if (!succeeds(understood && examine(&options, &status, &error), &error))
        status = (int)error.status;
    doctor_options_free(&options);
    return status;
}
