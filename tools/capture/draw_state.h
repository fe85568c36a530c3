/* Asks the driver for the state that a draw meets. It changes nothing, and does not wait for the GPU. */
#ifndef CAPTURE_DRAW_STATE_H
#define CAPTURE_DRAW_STATE_H

#include "record/record.h"

/* The program may be NULL. */
DrawState draw_state_read(const RecordProgram *program);

#endif
