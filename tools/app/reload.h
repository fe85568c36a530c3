/* Trying saved shaders before the running step is given up for them. */
#ifndef APP_RELOAD_H
#define APP_RELOAD_H

#include "platform/error.h"

/* Whether each of the step's working programs would still build from the files as they are now. */
bool reload_would_build(Error *error);

#endif
