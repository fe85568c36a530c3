/* Reading index lists back from the GPU. */
#ifndef CAPTURE_INDICES_H
#define CAPTURE_INDICES_H

#include "record/record.h"

/* Copies `count` indices of a plain indexed draw, from its `first` on, as 32-bit numbers without the base vertex.
 * False if they are not all in the buffer. */
bool indices_read(const RecordDraw *draw, size_t first, size_t count, uint32_t *indices);

/* The bytes in one index; 0 for a type that indices cannot have. */
size_t indices_width(GLenum type);
uint32_t indices_decode(const unsigned char *bytes, size_t width);

/* The lowest and highest index that a plain indexed draw uses, restart markers aside; the highest is -1 if it has
 * none. Answers are kept until the buffer is written to. */
typedef struct IndexSpan {
    int64_t lowest, highest;
} IndexSpan;
IndexSpan indices_span(const RecordDraw *draw);
int64_t indices_highest(const RecordDraw *draw);

/* The highest over the draw's whole index buffer, which is read only once after each write. */
int64_t indices_highest_in_buffer(const RecordDraw *draw);

#endif
