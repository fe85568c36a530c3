/* The library's side of <lab/aids.h>. A step's calls are only noted; these draw them once it has finished. */
#ifndef UI_AIDS_H
#define UI_AIDS_H

#include "gfx/rect.h"

void aids_begin_frame(void);
void aids_close(void);

/* Lines, arrows and dots, into the picture, where there is depth. Needs the state borrowed. */
void aids_draw_marks(int width, int height, float scale);

/* Text, onto an open canvas. It may spill from the picture into the stage around it. `shrink` is 1 unless the
 * picture is shown smaller than it was drawn. */
void aids_draw_text(Rect picture, Rect stage, float scale, float shrink);

#endif
