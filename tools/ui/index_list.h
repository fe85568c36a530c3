/* The index list: what the last draw call read, taken from the record, and the primitives that it made of that. */
#ifndef UI_INDEX_LIST_H
#define UI_INDEX_LIST_H

#include "gfx/rect.h"

void index_list_forget(void);
void index_list_draw(Rect area, float scale); /* onto an open canvas */

#endif
