/* The mouse: it works the panel, turns the camera, and passes clicks on the picture to the step. */
#ifndef APP_MOUSE_H
#define APP_MOUSE_H

#include "platform/window.h"

void mouse_handle(MouseAction action, int x, int y);

#endif
