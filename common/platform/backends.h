/* The ways to a context, of which context.c chooses one. */
#ifndef PLATFORM_BACKENDS_H
#define PLATFORM_BACKENDS_H

#include "platform/context_request.h"

/* The core profiles to ask for, newest first; ends at 0. Some drivers give exactly the version asked for. */
static const int backend_versions[] = {46, 45, 44, 43, 42, 41, 40, 33, 0};

/* A context with nothing on screen: EGL on Linux, a window that is never shown on Windows. False if there is none. */
bool offscreen_open(void);
void offscreen_close(void);

/* freeglut ends the program when it cannot have what it asks for, so these find out first. */
bool display_exists(void);
bool display_probe(int *core_version); /* false if it has no OpenGL; the version is 0 if it has no core profile */

/* Where to get a newer driver on this system, as one sentence. */
const char *display_advice(void);

/* window.c. Version 0 takes whatever context the driver gives by default. */
void window_open(ContextRequest request, int version);
void window_close(void);

#endif
