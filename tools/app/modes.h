/* The things that a lab's program can be asked to do. Each returns the exit status. */
#ifndef APP_MODES_H
#define APP_MODES_H

#include "platform/error.h"

Status mode_help(void); /* these two in listing.c */
Status mode_list(void);

/* These need the context open and the page laid out. mode_window closes the session's OpenGL itself. */
Status mode_windowless(void);
Status mode_window(void);

#endif
