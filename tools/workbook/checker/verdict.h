/* The outcome of checking one answer. It is a JSON tree, because that is what `check --json` prints and what a grading
 * worker hands back; docs/assignments.md lists the keys. Every text in it is clean (escape.h). */
#ifndef WORKBOOK_CHECKER_VERDICT_H
#define WORKBOOK_CHECKER_VERDICT_H

#include "platform/text.h"
#include "workbook/checker/attempt.h"

typedef struct VerdictPicture {
    const char *path;      /* where to write the comparison */
    const char *caption;   /* over the answer's panel */
    bool small_when_right; /* for an answer that passes, write only its own picture, at half size */
} VerdictPicture;

/* Judges an attempt against the solution's frames in `reference`. `picture` may be NULL. The caller deletes the tree.
 */
cJSON *verdict_make(const Assignment *assignment, const Attempt *attempt, const char *reference,
                    const VerdictPicture *picture, Error *error);

bool verdict_passed(const cJSON *verdict);

/* "met", "unmet" or "unchecked", of a member of "requirements". */
bool requirement_is(const cJSON *requirement, const char *state);

/* The compiler's warnings, each requirement with what was expected and found, then the doctor's findings. */
void verdict_describe(Text *text, const cJSON *verdict);

#endif
