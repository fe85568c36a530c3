/* The page: the step's picture in its place, with the overlay round it. It is what the window shows and a screenshot
 * saves. All but page_close need the state borrowed. */
#ifndef UI_PAGE_H
#define UI_PAGE_H

#include "gfx/rect.h"
#include "platform/error.h"

void page_begin(int width, int height, Rect place); /* leaves the page bound, with the picture in that place */
void page_bind(void);
void page_show(void); /* copies it to the window's framebuffer */

/* Red, green and blue bytes, from the top row down. The caller frees them; NULL if there is no memory. */
unsigned char *page_read(int *width, int *height);
bool page_save(const char *path, Error *error); /* as PNG */

void page_close(void);

#endif
