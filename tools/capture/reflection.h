/* What the driver can tell of a linked program. */
#ifndef CAPTURE_REFLECTION_H
#define CAPTURE_REFLECTION_H

#include "record/record.h"

/* Fills in all but the shaders, which must be there already if they are known. Capture must be paused. */
void reflection_describe(RecordProgram *program);

#endif
