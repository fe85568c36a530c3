/* Keeps a repeated draw from writing to the step's memory. Its shaders get copies of the storage buffers and the atomic
 * counters, and no image to store to. */
#ifndef CAPTURE_SHIELD_H
#define CAPTURE_SHIELD_H

#include "record/record.h"

/* False if the stages up to `last` would work differently behind the shield: they both write and read images. */
bool shield_suits(const RecordProgram *program, Stage last);

/* Around one draw that runs the stages up to `last`, with capture paused. */
void shield_raise(const RecordProgram *program, Stage last);
void shield_lower(void);

#endif
