/* Whether the step's picture is still the colour that it was cleared to. */
#ifndef CAPTURE_BLANK_H
#define CAPTURE_BLANK_H

#include <stdbool.h>

/* These wait for the GPU, and need the record paused. */
bool blank_everywhere(void);
bool blank_in_any_colour(void); /* as when it shows an empty framebuffer of the step's own */

#endif
