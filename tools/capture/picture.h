/* The two framebuffers. A step draws into the picture, which has depth and 4x multisampling. The library resolves
 * that into its place on the page, adds the overlay, and shows or saves the page. */
#ifndef CAPTURE_PICTURE_H
#define CAPTURE_PICTURE_H

#include "platform/error.h"

/* Pixels from the top left. */
typedef struct Rect {
    float x, y, width, height;
} Rect;

static inline bool rect_holds(Rect rect, float x, float y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Fails with STATUS_USAGE if the driver cannot draw a page of this size. */
bool picture_check_size(int width, int height, Error *error);

/* These act on the step's state. */
bool picture_resize(int width, int height, Error *error);
void picture_start_step(void); /* binds it, as framebuffer 0 would be */
void picture_clear(void);      /* to the step's glClearColor if it set one, or else to the palette's background */

void picture_close(void);

/* These need the state borrowed. */
void picture_bind(void);
void page_begin(int width, int height, Rect place); /* leaves the page bound, with the picture in that place */
void page_bind(void);
void page_show(void); /* copies it to the window's framebuffer */

/* Red, green and blue bytes, from the top row down. The caller frees them; NULL if there is no memory. */
unsigned char *page_read(int *width, int *height);
bool page_save(const char *path, Error *error); /* as PNG */

#endif
