/* The doctor: rules that read the record and explain a fault in the student's own names and numbers. These are the
 * moments at which it is consulted. It calls no OpenGL function. The rules are in rules/, and what they find goes to
 * diagnostics.h. */
#ifndef DOCTOR_DOCTOR_H
#define DOCTOR_DOCTOR_H

#include "record/record.h"

void doctor_begin_phase(void);
void doctor_end_frame(void);

void doctor_before_draw(const RecordDraw *draw);
void doctor_after_draw(const RecordDraw *draw);

void doctor_examine_program(const RecordProgram *program);
void doctor_explain_refusal(const Refusal *refusal);

/* `place` is the line of a shader's file, or "" if the fault has none. `source` compiled or linked it. */
void doctor_shader_failed(const char *place, const char *source, const char *message);

#endif
