/* Objects that pile up from frame to frame. */
#ifndef DOCTOR_RULES_LEAKS_H
#define DOCTOR_RULES_LEAKS_H

#include <stdbool.h>

/* Objects are piling up if one line has made one in each of this many frames, and all are alive. That is more than a
 * step would keep in turn to let the GPU finish with the older ones. */
enum { LEAK_FRAMES = 8 };

/* Whether only more frames can show if the objects that this frame made are piling up. */
bool leaks_suspected(void);

#endif
