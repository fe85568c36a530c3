/* Builds an answer and runs it once for each of its assignment's runs. What each run leaves is read by judge/frame.h.
 */
#ifndef WORKBOOK_CHECKER_ATTEMPT_H
#define WORKBOOK_CHECKER_ATTEMPT_H

#include "platform/text.h"
#include "workbook/checker/assignment.h"

typedef struct AttemptSettings {
    double seconds; /* for each run */
    int at_once;    /* programs */
    bool sandboxed;
    const char *hand_ins; /* an absolute path that the sandbox must hide, or NULL */
} AttemptSettings;

typedef enum AttemptState {
    ATTEMPT_DONE,
    ATTEMPT_NOT_BUILT,
    ATTEMPT_NOT_RUN,
    ATTEMPT_LOST, /* the checker or this machine failed, so nothing is known of the answer */
} AttemptState;

typedef struct Attempt {
    const char *answer;    /* the folder with its files, which is only read */
    const char *main_file; /* from that folder on; NULL to have it found */
    const char *folder;    /* new and absolute: for the program and the frames */
    bool is_solution;      /* then it gets ample time, whatever the settings allow an answer */

    AttemptState state;
    bool is_plain;  /* it was run as a plain program */
    int failed_run; /* its place, for ATTEMPT_NOT_RUN */
    bool no_opengl; /* that run found no OpenGL that would do */
    Text reason;    /* unless ATTEMPT_DONE */
    Text warnings;  /* the compiler's */
} Attempt;

/* Makes these attempts side by side. An answer that fails is no error; being unable to try it is. */
bool attempts_make(const Assignment *assignment, Attempt *attempts, size_t count, const AttemptSettings *settings,
                   Error *error);

void attempt_free(Attempt *attempt);

#endif
