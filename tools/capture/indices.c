#include "capture/indices.h"

#include "platform/memory.h"
#include "record/names.h"

#include <string.h>

size_t indices_width(GLenum type) {
    return type == GL_UNSIGNED_INT ? 4 : type == GL_UNSIGNED_SHORT ? 2 : type == GL_UNSIGNED_BYTE ? 1 : 0;
}

uint32_t indices_decode(const unsigned char *bytes, size_t width) {
    uint32_t wide = 0;
    uint16_t narrow = 0;
    if (width == 4)
        memcpy(&wide, bytes, sizeof wide);
    else if (width == 2)
        memcpy(&narrow, bytes, sizeof narrow);
    return width == 4 ? wide : width == 2 ? narrow : *bytes;
}

bool indices_read(const RecordDraw *draw, size_t first, size_t count, uint32_t *indices) {
    const size_t width = names_type_size(draw->index_type);
    if (!record_read_buffer(draw->inputs->index_buffer, draw->index_offset + first * width, count * width, indices))
        return false;
    for (size_t i = count; width < 4 && i-- > 0;) /* widened in place, from the end */
        indices[i] = indices_decode((const unsigned char *)indices + i * width, width);
    return true;
}

static IndexSpan span_of(const RecordDraw *draw, size_t count) {
    enum { CHUNK = 16384 };
    static uint32_t chunk[CHUNK];
    IndexSpan span = {UINT32_MAX, -1};
    for (size_t first = 0; first < count; first += CHUNK) {
        const size_t size = count - first < CHUNK ? count - first : CHUNK;
        if (!indices_read(draw, first, size, chunk))
            break;
        for (size_t i = 0; i < size; i++) {
            if (chunk[i] > span.highest && chunk[i] != draw->restart_index)
                span.highest = chunk[i];
            if (chunk[i] < span.lowest && chunk[i] != draw->restart_index)
                span.lowest = chunk[i];
        }
    }
    return span;
}

IndexSpan indices_span(const RecordDraw *draw) {
    static struct Kept {
        int64_t key[5];
        IndexSpan span;
    } answers[509];
    const RecordBuffer *buffer = record_buffer(draw->inputs->index_buffer);
    const int64_t key[5] = {buffer ? (int64_t)buffer->version : 0, (int64_t)draw->index_offset, draw->count,
                            draw->index_type, draw->restart_index};
    struct Kept *kept = &answers[((uint64_t)key[0] * 31 + (uint64_t)key[1] + (uint64_t)key[2]) % COUNT_OF(answers)];
    if (memcmp(kept->key, key, sizeof key) != 0) {
        memcpy(kept->key, key, sizeof key);
        kept->span = span_of(draw, (size_t)draw->count);
    }
    return kept->span;
}

int64_t indices_highest(const RecordDraw *draw) {
    return indices_span(draw).highest;
}

int64_t indices_highest_in_buffer(const RecordDraw *draw) {
    RecordBuffer *buffer = record_buffer(draw->inputs->index_buffer);
    if (!buffer)
        return -1;
    if (buffer->scan.version != buffer->version || buffer->scan.type != draw->index_type ||
        buffer->scan.restart_index != draw->restart_index) {
        RecordDraw whole = *draw;
        whole.index_offset = 0;
        buffer->scan.highest = span_of(&whole, buffer->size / names_type_size(draw->index_type)).highest;
        buffer->scan.version = buffer->version;
        buffer->scan.type = draw->index_type;
        buffer->scan.restart_index = draw->restart_index;
    }
    return buffer->scan.highest;
}
