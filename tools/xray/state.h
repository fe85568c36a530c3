/* What the view keeps from frame to frame. controls.c changes it, examine.c fills it in, and xray.c draws it. */
#ifndef XRAY_STATE_H
#define XRAY_STATE_H

#include "xray/choice.h"
#include "xray/marks.h"
#include "xray/replay.h"

typedef struct XrayState {
    bool is_open;
    XrayLayout layout;
    XrayChoice choice;
    Subject subject;
    struct {
        bool moved; /* since the last search */
        float x, y;
        Pointed at;
    } pointer;
} XrayState;

extern XrayState xray;

/* The lower part of the page, from the top down. */
typedef struct XrayBands {
    Rect pipeline, indices, buffers;
} XrayBands;

XrayBands xray_bands(void);

#endif
