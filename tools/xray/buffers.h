/* The call's vertex buffers as rows of bytes. buffers.c chooses rows, row.c fills them, buffers_draw.c draws them.
 *
 * The bytes of a small buffer stand still in one row, so that a changing stride or offset is seen to move over them.
 * A larger one has a whole number of vertices in each row. */
#ifndef XRAY_BUFFERS_H
#define XRAY_BUFFERS_H

#include "xray/row.h"

void buffers_take(const Subject *subject, Rect area);
const ByteTable *buffers_tables(void); /* an stb_ds array */
void buffers_free(void);

#endif
