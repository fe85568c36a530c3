/* What the view is asked to show, and where on the page. */
#ifndef XRAY_CHOICE_H
#define XRAY_CHOICE_H

#include "ui/hud.h"

/* All count from 0. The last three are -1 for no one in particular. */
typedef struct XrayChoice {
    int64_t draw, instance, primitive, vertex;
} XrayChoice;

#define XRAY_FIRST_CALL ((XrayChoice){0, -1, -1, -1})

typedef struct XrayLayout {
    HudLayout hud;     /* the overlay's places while the view is open */
    float shrink;      /* of the picture, to fit hud.picture */
    Rect calls, lower; /* beside the picture, and under it */
} XrayLayout;

#endif
