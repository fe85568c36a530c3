/* What the files of record/ share among themselves. */
#ifndef CAPTURE_INTERNAL_H
#define CAPTURE_INTERNAL_H

#include "doctor/doctor.h"

#include <lab/detail/record.h>

static inline GLint gl_integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

/* calls.c: brackets a wrapped call. calls_leave is true if the call is on the record and raised no error. */
typedef struct Site {
    const char *source, *call;
} Site;
Site calls_enter(const char *source, const char *call);
bool calls_leave(Site outer);
void calls_open(void);
void calls_reset(bool setup_too);
void calls_collect_errors(void);
void calls_forget_errors(void);
void calls_owe_error(GLenum error); /* to the step's glGetError, for a call that was held back */

/* Where a wrapper leaves its arguments, after calls_enter, in case the call is refused. */
extern Refusal calls_arguments;

/* Whether the step has ever called a function whose name starts like this. The list ends at NULL. */
bool calls_made(const char *start);
bool calls_made_any(const char *const *starts);

/* objects.c */
void objects_add(const char *kind, GLuint name, const char *source);
void objects_remove(const char *kind, GLuint name);
void objects_delete_all(void);

/* buffers.c, programs.c, inputs.c, capture.c */
void buffers_forget(GLuint name);
bool buffers_is_mapped(GLuint name); /* so that it cannot be drawn from */
void programs_forget(GLuint name);
void inputs_forget(GLuint vertex_array);
const RecordInputs *inputs_now(void);
int64_t inputs_restart_index(GLenum index_type);
void capture_forget(RecordProgram *program);

/* counters.c: the driver's counts, over the spans of a frame in which only the step draws. */
void counters_open(void);
void counters_close(void);
void counters_start(void);
void counters_stop(void);
bool counters_in_use_by_step(void); /* whether it has a query of its own running; ask while paused */
void counters_collect(RecordTotals *totals);
/* The samples that have passed since it was last asked, counted only while the doctor watches; -1 if unknown. */
int64_t counters_take_samples(void);
void counters_give_samples(int64_t count); /* from an observer that ran the query in the record's place */

#endif
