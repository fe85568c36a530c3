#include "support/workbook.h"

#include "platform/files.h"
#include "support/test.h"
#include "system/folders.h"
#include "system/sandbox.h"

ProcessResult run_workbook(const char *const *arguments) {
    ProcessResult result;
    Error error;
    if (!process_run(&(ProcessOptions){.arguments = arguments}, &result, &error))
        fail_msg("%s", error.message);
    kept(result.output.data);
    kept(result.errors.data);
    if (result.end != PROCESS_EXITED || strstr(result.errors.data, "ERROR: LeakSanitizer"))
        fail_msg("workbook %s did not end well:\n%s", arguments[1], result.errors.data);
    return result;
}

void require_sandbox(void) {
    Error error;
    if (!sandbox_available(&error)) /* as in a container that may not make namespaces */
        cannot_run(error.message);
}

const char *copy_solution(const char *id, const char *folder) {
    Error error;
    if (!folder_copy(kept(text_format("%s/tests/assignments/%s/solution", SOURCE_DIR, id)), folder, &error))
        fail_msg("%s", error.message);
    return folder;
}

void edit_file(const char *folder, const char *name, const char *old_text, const char *new_text) {
    const char *path = kept(text_format("%s/%s", folder, name)), *text = contents(path), *at = strstr(text, old_text);
    if (!at || strstr(at + 1, old_text))
        fail_msg("\"%s\" stands %s in %s", old_text, at ? "more than once" : "nowhere", name);
    const char *edited = kept(text_format("%.*s%s%s", (int)(at - text), text, new_text, at + strlen(old_text)));
    Error error;
    if (!file_write(path, edited, strlen(edited), &error))
        fail_msg("%s", error.message);
}
