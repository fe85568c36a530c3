/* The doctor: rules that read the record and explain a fault in the student's own names and numbers.
 * These are the moments at which the record consults it. The rules are in rules/. */
#ifndef DOCTOR_DOCTOR_H
#define DOCTOR_DOCTOR_H

#include "record/record.h"

/* Objects are piling up if one line has made one in each of this many frames, and all are alive. That is more than a
 * step would keep in turn to let the GPU finish with the older ones. */
enum { DOCTOR_LEAK_FRAMES = 8 };

/* A call that OpenGL refused, with the arguments that its wrapper noted. */
typedef struct Refusal {
    const char *call, *source;
    GLenum error;
    const char *drivers_words;
    GLuint buffer;        /* of a call that writes to one */
    int64_t offset, size; /* of a write; for an attribute pointer, its offset and components */
    GLint location;       /* of a uniform */
    GLuint program;       /* given to glUseProgram, or to look up a location */
} Refusal;

void doctor_begin_phase(void);
void doctor_end_frame(void);

/* Examines a draw that is about to be made. False holds it back. */
bool doctor_allows(const RecordDraw *draw);

/* True in the frames in which the doctor makes sure that something appears: those just after set-up or a change of
 * parameters, and all of them while something is wrong. Only then are the two calls around a draw needed. */
bool doctor_is_watching(void);
void doctor_before_draw(void);
void doctor_after_draw(const RecordDraw *draw, bool shown);

void doctor_examine_program(RecordProgram *program);
void doctor_explain_refusal(const Refusal *refusal);

/* Whether only more frames can show if the objects that this frame made are piling up. */
bool doctor_suspects_leak(void);

#endif
