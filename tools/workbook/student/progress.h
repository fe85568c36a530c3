/* A student's progress: progress.json among the answers. docs/assignments.md has the format. It is a convenience, so
 * a file that is lost, damaged or cannot be written never stops a command. */
#ifndef WORKBOOK_STUDENT_PROGRESS_H
#define WORKBOOK_STUDENT_PROGRESS_H

#include "workbook/checker/assignment.h"

#include <stdint.h>

typedef enum Standing { NOT_STARTED, STARTED, CHANGED_SINCE_PASSING, PASSED } Standing;

typedef struct Progress {
    const char *answers;
    cJSON *tree;
    bool damaged;
} Progress;

Progress progress_load(const char *answers);
void progress_free(Progress *progress);

Standing progress_standing(const Progress *progress, const Assignment *assignment);
int progress_hints(const Progress *progress, const Assignment *assignment);

/* The first assignment that is under way, else the first not started after the last one passed; NULL if all pass. */
const Assignment *progress_next(const Progress *progress, const Assignment *assignments);

/* Each reads the file anew, changes one entry and writes it. `hash` is the sources_hash of what was checked. */
bool progress_note_check(const char *answers, const Assignment *assignment, bool passed, uint64_t hash, Error *error);
bool progress_note_hints(const char *answers, const Assignment *assignment, int hints, Error *error);
bool progress_forget(const char *answers, const Assignment *assignment, Error *error);

/* answers/ID, for the caller to free. */
char *answer_folder(const char *answers, const Assignment *assignment);

#endif
