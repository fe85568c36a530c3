/* Draws the tables that buffers.c has laid out. Each row is spans, then bytes, then the values read from them. */
#ifndef XRAY_BUFFERS_DRAW_H
#define XRAY_BUFFERS_DRAW_H

#include "xray/row.h"

/* Lays out the key that names a table's attributes, draws it if asked to, and returns its number of lines. */
int buffers_key(const Subject *subject, const ByteTable *table, bool draw);
void buffers_draw(const Subject *subject, const ByteTable *tables, Rect area); /* an stb_ds array of them */

#endif
