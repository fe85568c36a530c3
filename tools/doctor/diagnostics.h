/* What there is to tell the student about the running step: errors, and the doctor's findings. */
#ifndef DOCTOR_DIAGNOSTICS_H
#define DOCTOR_DIAGNOSTICS_H

#include "platform/error.h"
#include "record/record.h"

typedef struct Diagnostic {
    const char *id;
    char *source;  /* "file:line" without folders, or "" */
    char *message; /* valid UTF-8; further lines start with two spaces */
    Status status; /* the exit status that it causes; STATUS_DONE for a finding */
    Phase phase;
    bool holds; /* false once the function that caused it has run again without doing so */
    bool told;  /* the terminal has had it */
} Diagnostic;

/* Notes one cause. The same id at the same source is the same cause: while it holds, the first message stands. */
void diagnose(Status status, const char *id, const char *source, const char *format, ...) LAB_PRINTF(4, 5);

/* All of this run of the step, in order, as an stb_ds array. */
Diagnostic *diagnostics_all(void);

/* Among those that hold: whether one has this id, whether there is any, and the status of the first error. */
bool diagnostics_has(const char *id);
bool diagnostics_any(void);
Status diagnostics_status(void);

void diagnostics_expire(Phase phase);
void diagnostics_clear(void);

#endif
