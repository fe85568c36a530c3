#include "workbook/checker/reference.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "workbook/build/places.h"
#include "workbook/checker/command_lines.h"
#include "workbook/checker/sources.h"
#include "workbook/checker/verdict.h"
#include "workbook/judge/frame.h"

bool reference_succeeded(const Assignment *assignment, const Attempt *solution, Error *error) {
    if (solution->no_opengl)
        return error_set(error, STATUS_NO_OPENGL, "%s cannot be checked on this machine.%s", assignment->id,
                         solution->reason.data + strcspn(solution->reason.data, "\n"));
    return solution->state == ATTEMPT_DONE ||
           error_set(error, STATUS_FAILURE, "%s cannot be checked, because its own solution fails here. %s",
                     assignment->id, solution->reason.data);
}

bool reference_make(const Assignment *assignment, const char *folder, const AttemptSettings *settings, Error *error) {
    Attempt solution = {.answer = assignment->solution, .folder = folder, .is_solution = true};
    const bool made =
        attempts_make(assignment, &solution, 1, settings, error) && reference_succeeded(assignment, &solution, error);
    attempt_free(&solution);
    return made;
}

char *reference_first_unmet(const Assignment *assignment, const char *folder) {
    const Attempt solution = {.folder = folder, .is_plain = assignment_is_plain(assignment)};
    Error ignored; /* judging the first answer will meet the same trouble, and report it */
    cJSON *verdict = verdict_make(assignment, &solution, folder, NULL, &ignored);
    char *says = NULL;
    JSON_EACH (requirement, json_get(verdict, "requirements")) {
        const bool needs_prelude = json_get(requirement, "prelude"); /* the solution is built without it */
        if (!says && requirement_is(requirement, "unmet") && !needs_prelude)
            says = text_copy(json_string(requirement, "says", ""));
    }
    cJSON_Delete(verdict);
    return says;
}

static uint64_t hash_stamp(uint64_t hash, const char *path) {
    const uint64_t stamp = file_stamp(path);
    return hash_bytes(hash, &stamp, sizeof stamp);
}

/* Changes with all that the frames depend on but the driver, and with the kept files themselves. */
static uint64_t key_of(const Assignment *assignment, const char *kept) {
    char *check = cJSON_PrintUnformatted(assignment->check);
    uint64_t key = hash_bytes(sources_hash(assignment->solution), check, check ? strlen(check) : 0);
    cJSON_free(check);
    Words library = NULL;
    command_add_library_paths(&library);
    for (size_t i = 0; i < arrlenu(library); i++)
        key = hash_stamp(key, library[i]);
    words_free(library);
    key ^= assignment->given ? sources_hash(assignment->given) : 0;
    key = hash_stamp(key, assignment->solution); /* a built one has no sources */
    if (assignment_is_plain(assignment))
        key = hash_stamp(key, places()->guest);
    for (int run = 0; run < cJSON_GetArraySize(assignment_runs(assignment)); run++) {
        FramePaths paths = frame_paths(kept, run);
        key = hash_stamp(hash_stamp(hash_stamp(key, paths.report), paths.picture), paths.shape);
        frame_paths_free(&paths);
    }
    return key;
}

void reference_keep(const Assignment *assignment, const char *made, const char *kept) {
    char *from = frames_folder(made), *to = frames_folder(kept), *key_path = text_format("%s/key", kept);
    Error ignored;
    folder_remove(kept);
    if (folder_copy(from, to, &ignored)) {
        const uint64_t key = key_of(assignment, kept);
        file_write(key_path, &key, sizeof key, &ignored);
    }
    free(from);
    free(to);
    free(key_path);
}

bool reference_is_fresh(const Assignment *assignment, const char *kept) {
    char *key_path = text_format("%s/key", kept);
    const uint64_t key = key_of(assignment, kept);
    Text saved;
    Error ignored;
    const bool fresh = file_read(key_path, sizeof key, &saved, &ignored) && saved.length == sizeof key &&
                       memcmp(saved.data, &key, sizeof key) == 0;
    text_free(&saved);
    free(key_path);
    return fresh;
}

bool reference_driver_differs(const char *kept, const char *attempt_folder) {
    cJSON *old = frame_load_report(kept, 0), *new = frame_load_report(attempt_folder, 0);
    const bool differs = new && !cJSON_Compare(json_get(old, "gl"), json_get(new, "gl"), true);
    cJSON_Delete(old);
    cJSON_Delete(new);
    return differs;
}
