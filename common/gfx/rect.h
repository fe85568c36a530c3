#ifndef GFX_RECT_H
#define GFX_RECT_H

#include <stdbool.h>

/* Pixels from the top left. */
typedef struct Rect {
    float x, y, width, height;
} Rect;

static inline bool rect_holds(Rect rect, float x, float y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

#endif
