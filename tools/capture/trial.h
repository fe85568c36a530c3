/* A draw made once more, into a picture that nobody sees, to learn whether a change would alter what it shows. */
#ifndef CAPTURE_TRIAL_H
#define CAPTURE_TRIAL_H

#include "record/record.h"

/* False if drawing again would disturb the step: it is counting or catching the draw, or its shaders write memory. */
bool trial_is_safe(const RecordProgram *program);

/* Hashes of the colours that a draw makes, and of which pixels it covers. The outline of nothing is 0. */
typedef struct Trial {
    uint64_t colours, outline;
} Trial;

/* Call it between record_pause and record_resume. */
Trial trial_draw(const RecordDraw *draw);

#endif
