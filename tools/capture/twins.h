/* Transform feedback must be asked for before linking, and linking again would reset the step's uniforms. So a program
 * gets a twin, which is built from the same texts and catches its vertices. */
#ifndef CAPTURE_TWINS_H
#define CAPTURE_TWINS_H

#include "record/record.h"

/* Call it after state_keep, with the program in use. It puts the twin to use instead, with the same uniforms, bindings
 * and subroutines, and fills in the layout of a caught vertex. Returns NULL, or why there can be no twin. */
const char *twins_use(const RecordProgram *program, Emitted *layout);

void twins_forget(GLuint key);
void twins_forget_all(void);

#endif
