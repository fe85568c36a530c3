/* The part of process.h that is the same on every system. */
#include "system/process.h"

bool process_run(const ProcessOptions *options, ProcessResult *result, Error *error) {
    Process *process = process_start(options, error);
    *result = process ? process_finish(process) : (ProcessResult){0};
    return process != NULL;
}

bool process_succeeded(const ProcessResult *result) {
    return result->end == PROCESS_EXITED && result->status == 0;
}

void process_result_free(ProcessResult *result) {
    text_free(&result->output);
    text_free(&result->errors);
}
