/* One OpenGL context for the program: the newest core profile that the driver has, with GLEW loaded. */
#ifndef PLATFORM_CONTEXT_H
#define PLATFORM_CONTEXT_H

#include "platform/context_request.h"
#include "platform/error.h"

enum { CONTEXT_OLDEST_VERSION = 33 }; /* versions are written as 10 * major + minor */

/* False where there is no display to open a window on. */
bool context_has_display(void);

/* Makes the context current. Fails with STATUS_NO_OPENGL, also if the version is older than the oldest. */
bool context_open(ContextRequest request, Error *error);
void context_close(void);

int context_version(void);
const char *context_renderer(void);

/* What to try when the driver is too old, as one sentence. */
const char *context_advice(void);

#endif
