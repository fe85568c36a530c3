/* The window's keys. */
#ifndef APP_KEYS_H
#define APP_KEYS_H

#include "ui/hud.h"

void keys_handle(int key);

/* What each key and the mouse do, for the help sheet and --help. */
const HudHelpRow *keys_help(int *count);

#endif
