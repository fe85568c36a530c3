#include "capture/indices.h"

#include "capture/buffers.h"
#include "platform/memory.h"

#include <string.h>

static bool read_bytes(const RecordInputs *inputs, size_t offset, size_t size, void *bytes) {
    if (!inputs->index_buffer_deleted)
        return buffers_read(inputs->index_buffer, offset, size, bytes);
    /* It can be reached only through the vertex array that keeps it alive. */
    return inputs->vertex_array == record.vertex_array &&
           buffers_read_bound(GL_ELEMENT_ARRAY_BUFFER, offset, size, bytes);
}

bool indices_read(const RecordDraw *draw, size_t first, size_t count, uint32_t *indices) {
    const size_t width = names_index_width(draw->index_type);
    if (!width || !read_bytes(draw->inputs, draw->index_offset + first * width, count * width, indices))
        return false;
    for (size_t i = count; width < 4 && i-- > 0;) /* widened in place, from the end */
        indices[i] = names_index_value((const unsigned char *)indices + i * width, width);
    return true;
}

static IndexSpan scan(const RecordDraw *draw, size_t count) {
    enum { CHUNK = 16384 };
    static uint32_t chunk[CHUNK];
    IndexSpan span = {true, UINT32_MAX, -1};
    for (size_t first = 0; first < count; first += CHUNK) {
        const size_t size = count - first < CHUNK ? count - first : CHUNK;
        if (!indices_read(draw, first, size, chunk))
            return (IndexSpan){0};
        for (size_t i = 0; i < size; i++) {
            if (chunk[i] > span.highest && chunk[i] != draw->restart_index)
                span.highest = chunk[i];
            if (chunk[i] < span.lowest && chunk[i] != draw->restart_index)
                span.lowest = chunk[i];
        }
    }
    return span;
}

/* NULL unless the record sees every write to it. */
static RecordBuffer *followed_buffer(const RecordDraw *draw) {
    RecordBuffer *buffer = draw->inputs->index_buffer_deleted ? NULL : record_buffer(draw->inputs->index_buffer);
    return buffer && !buffer->written_unseen && !buffer->mapped ? buffer : NULL;
}

IndexSpan indices_span_afresh(const RecordDraw *draw) {
    return followed_buffer(draw) ? scan(draw, (size_t)draw->count) : (IndexSpan){0};
}

IndexSpan indices_span(const RecordDraw *draw) {
    static struct KeptSpan {
        int64_t key[5];
        IndexSpan span;
    } spans[509];
    const RecordBuffer *buffer = followed_buffer(draw);
    if (!buffer)
        return (IndexSpan){0};
    const int64_t key[5] = {(int64_t)buffer->version, (int64_t)draw->index_offset, draw->count, draw->index_type,
                            draw->restart_index};
    struct KeptSpan *kept = &spans[(buffer->version * 31 + draw->index_offset + (size_t)draw->count) % COUNT_OF(spans)];
    if (memcmp(kept->key, key, sizeof key) != 0) {
        memcpy(kept->key, key, sizeof key);
        kept->span = scan(draw, (size_t)draw->count);
    }
    return kept->span;
}

IndexSpan indices_outer_span(const RecordDraw *draw) {
    RecordBuffer *buffer = followed_buffer(draw);
    const size_t width = names_index_width(draw->index_type);
    if (!buffer || !width)
        return (IndexSpan){0};
    if (buffer->scan.version != buffer->version || buffer->scan.type != draw->index_type ||
        buffer->scan.restart_index != draw->restart_index) {
        RecordDraw whole = *draw;
        whole.index_offset = 0;
        const IndexSpan span = scan(&whole, buffer->size / width);
        buffer->scan.highest = span.known ? span.highest : -1;
        buffer->scan.version = buffer->version;
        buffer->scan.type = draw->index_type;
        buffer->scan.restart_index = draw->restart_index;
    }
    return (IndexSpan){true, 0, buffer->scan.highest};
}
