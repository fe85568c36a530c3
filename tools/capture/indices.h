/* Reading index lists back from the GPU. These take a plain indexed draw. */
#ifndef CAPTURE_INDICES_H
#define CAPTURE_INDICES_H

#include "record/record.h"

/* Copies `count` of its indices, from `first` on, as 32-bit numbers without the base vertex. False if they are not all
 * in the buffer. */
bool indices_read(const RecordDraw *draw, size_t first, size_t count, uint32_t *indices);

/* The span of its indices. Answers are kept until the buffer is written to, so the span is unknown for a buffer that
 * can be written to unseen. */
IndexSpan indices_span(const RecordDraw *draw);
IndexSpan indices_span_afresh(const RecordDraw *draw);

/* A span that holds its indices and costs less: that of the whole buffer, which is read once after each write. */
IndexSpan indices_outer_span(const RecordDraw *draw);

#endif
