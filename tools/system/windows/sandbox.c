/* Windows has no bubblewrap, so a program that is meant for a sandbox is not run. */
#include "system/sandbox.h"

bool sandbox_available(Error *error) {
    return error_set(error, STATUS_FAILURE, "the sandbox needs Linux; WSL also works");
}

bool sandbox_use_account(const char *name, const char *work_folder, Error *error) {
    (void)name, (void)work_folder;
    return sandbox_available(error);
}

Process *sandbox_start(const Sandbox *sandbox, const ProcessOptions *options, Error *error) {
    return !sandbox || sandbox_available(error) ? process_start(options, error) : NULL;
}

ProcessResult sandbox_finish(bool sandboxed, Process *process) {
    (void)sandboxed;
    return process_finish(process);
}
