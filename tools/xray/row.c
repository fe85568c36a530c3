#include "xray/row.h"

#include "capture/buffers.h"
#include "platform/containers.h"

#include <math.h>
#include <stdio.h>

enum { MAX_READ_LINES = 6 };

const RecordUpload *row_latest_uploads(GLuint buffer, int *count) {
    const RecordBuffer *noted = record_buffer(buffer);
    const ptrdiff_t all = noted ? arrlen(noted->uploads) : 0;
    for (*count = 0; *count < all && noted->uploads[all - 1 - *count].frame == noted->uploads[all - 1].frame;)
        ++*count;
    return *count ? noted->uploads + all - *count : NULL;
}

void row_element_range(const Subject *subject, const RecordAttribute *attribute, int64_t *first, int64_t *last) {
    const RecordDraw *draw = &subject->draw;
    *first = attribute->divisor ? draw->base_instance : subject->assembly.lowest;
    *last =
        attribute->divisor ? *first + (draw->instances - 1) / (int64_t)attribute->divisor : subject->assembly.highest;
    if (draw->instances < 1 || subject->assembly.highest < 0) {
        *first = 0;
        *last = -1;
    }
    *first = *first < 0 ? 0 : *first;
    *last = attribute->step == 0 && *last > *first ? *first : *last;
}

int64_t row_start_of(const RecordAttribute *attribute, int64_t element) {
    return (int64_t)(attribute->offset & INT64_MAX / 2) + element * (int64_t)attribute->step;
}

int64_t row_lit_element(const Subject *subject, const RecordAttribute *attribute) {
    return subject->lit_instance < 0 ? -1 : subject->draw.base_instance + subject->lit_instance / attribute->divisor;
}

static Read read_element(const Subject *subject, const RecordAttribute *attribute, int64_t element) {
    Read read = {attribute, element, row_start_of(attribute, element),
                 .lit = attribute->divisor ? element == row_lit_element(subject, attribute)
                                           : subject_lights(subject, element)};
    unsigned char bytes[VALUES_MAX_BYTES];
    if (buffers_read(attribute->buffer, (size_t)read.start, attribute->bytes, bytes))
        read.count = values_decode(attribute, bytes, read.values);
    return read;
}

static int by_start(const void *a, const void *b) {
    const Read *one = a, *other = b;
    return one->start != other->start ? (one->start > other->start) - (one->start < other->start)
                                      : (one->attribute > other->attribute) - (one->attribute < other->attribute);
}

/* Attributes keep to a line of their own if any two reads share bytes, so that each can be followed along the row. */
static void stack_reads(const ByteTable *table, ByteRow *row) {
    bool shared = false;
    for (ptrdiff_t i = 1; i < arrlen(row->reads); i++)
        shared = shared || row->reads[i].start < row->reads[i - 1].start + (int64_t)row->reads[i - 1].attribute->bytes;
    row->read_lines = row->reads ? 1 : 0;
    for (int a = 0, base = 0; shared && a < table->attribute_count; a++, base = row->read_lines) {
        int64_t ends[MAX_READ_LINES] = {0};
        for (ptrdiff_t i = 0; i < arrlen(row->reads); i++) {
            Read *read = &row->reads[i];
            if (read->attribute != table->attributes[a])
                continue;
            int line = 0;
            while (line < MAX_READ_LINES && ends[line] > read->start)
                line++;
            if (base + line >= MAX_READ_LINES) {
                read->line = -1;
                continue;
            }
            ends[line] = read->start + (int64_t)read->attribute->bytes;
            read->line = base + line;
            row->read_lines = read->line >= row->read_lines ? read->line + 1 : row->read_lines;
        }
    }
}

static void add_reads(const Subject *subject, const ByteTable *table, ByteRow *row) {
    for (int i = 0; i < table->attribute_count; i++) {
        const RecordAttribute *attribute = table->attributes[i];
        int64_t element = 0, last = 0;
        row_element_range(subject, attribute, &element, &last);
        const int64_t short_by = row->start - row_start_of(attribute, element) - (int64_t)attribute->bytes;
        if (short_by >= 0)
            element += attribute->step ? short_by / (int64_t)attribute->step + 1 : 1;
        for (; element <= last && row_start_of(attribute, element) < row->start + table->row_bytes; element++)
            if (attribute->divisor || assembly_reads(&subject->assembly, element))
                arrput(row->reads, read_element(subject, attribute, element));
    }
    if (row->reads)
        qsort(row->reads, arrlenu(row->reads), sizeof(Read), by_start);
    stack_reads(table, row);
}

/* The label stands in a gap of the arrow if there is room, and otherwise beside it. The span takes the first line on
 * which it touches no other. */
static void add_span(const ByteTable *table, ByteRow *row, Span span, const char *word, size_t bytes) {
    const float width = (float)table->row_bytes * table->cell, pad = 5 * table->scale;
    snprintf(span.label, sizeof span.label, "%s %s", word, text_count(bytes).text);
    span.open_left = span.left < 0;
    span.open_right = span.right > (float)table->row_bytes;
    span.left = fmaxf(span.left, 0) * table->cell;
    span.right = fminf(span.right * table->cell, width);
    const float label = widget_width((Font){.size = roundf(THEME_SMALL_SIZE * table->scale)}, span.label) + 2 * pad;
    span.label_left = span.right - span.left > label + 3 * pad ? (span.left + span.right - label) / 2
                      : span.right + label <= width            ? span.right
                                                               : span.left - label;
    span.label_right = span.label_left + label;
    span.from = fminf(span.left, span.label_left);
    span.to = fmaxf(span.right, span.label_right);
    for (ptrdiff_t i = 0; i < arrlen(row->spans); i++) {
        if (row->spans[i].line == span.line && span.from + 1 < row->spans[i].to && row->spans[i].from + 1 < span.to) {
            span.line++;
            i = -1;
        }
    }
    row->span_lines = span.line >= row->span_lines ? span.line + 1 : row->span_lines;
    arrput(row->spans, span);
}

/* Whether two attributes are fields of one struct, which one stride serves. */
static bool interleaved(const RecordAttribute *a, const RecordAttribute *b) {
    return a->step == b->step && a->divisor == b->divisor && a->step && a->offset / a->step == b->offset / b->step;
}

/* Each attribute gets its spans over the first row that shows it. `spanned` has a bit for those that have them. */
static void add_spans(const ByteTable *table, ByteRow *row, unsigned *spanned) {
    for (int i = 0; i < table->attribute_count; i++) {
        const RecordAttribute *attribute = table->attributes[i];
        const float offset = (float)attribute->offset;
        const bool later_row = attribute->offset >= (size_t)table->row_bytes && attribute->offset >= attribute->step;
        if (row->start == 0 && later_row && attribute->column == 0)
            add_span(table, row, (Span){attribute, 0, offset, .line = 0}, "offset", attribute->offset);
        const Read *read = row->reads;
        while (read && read < row->reads + arrlen(row->reads) &&
               (read->attribute != attribute || read->start < row->start))
            read++;
        if (!read || read == row->reads + arrlen(row->reads) || *spanned >> i & 1)
            continue;
        *spanned |= 1u << i;
        const float at = (float)(read->start - row->start), step = (float)attribute->step;
        const bool told = later_row && at == 0 && table->rows && table->rows[0].start == 0;
        if (attribute->offset > 0 && attribute->column == 0 && !told &&
            (read->element == 0 || attribute->offset < attribute->step))
            add_span(table, row, (Span){attribute, at - offset, at, .line = 0}, "offset", attribute->offset);
        /* A stride that would run off the row is drawn only for the first field of a struct. */
        bool follows = false;
        for (int j = 0; j < i; j++)
            follows = follows || interleaved(attribute, table->attributes[j]);
        if (!follows || (attribute->column == 0 && at + step <= (float)table->row_bytes))
            add_span(table, row, (Span){attribute, at, at + step, .line = 0}, "stride", attribute->step);
    }
}

static void copy_bytes(const ByteTable *table, ByteRow *row) {
    row->held = (int)clamped(table->size - row->start, 0, table->row_bytes);
    if (!buffers_read(table->buffer, (size_t)row->start, (size_t)row->held, row->bytes))
        row->held = 0;
    int count = 0;
    const RecordUpload *uploads = row_latest_uploads(table->buffer, &count);
    for (int i = 0; i < count && table->fresh; i++)
        for (int at = 0; at < row->held; at++)
            row->uploaded[at] |= (size_t)(row->start + at) - uploads[i].offset < uploads[i].size;
}

ByteRow row_take(const Subject *subject, const ByteTable *table, int64_t number, unsigned *spanned) {
    ByteRow row = {.start = number * table->row_bytes};
    copy_bytes(table, &row);
    add_reads(subject, table, &row);
    add_spans(table, &row, spanned);
    return row;
}

float row_height(const ByteTable *table, const ByteRow *row) {
    return roundf(table->scale * ((float)row->span_lines * SPAN_HEIGHT + BYTES_HEIGHT + ROW_GAP +
                                  (float)row->read_lines * (VALUES_HEIGHT + (table->one_a_row ? 0 : LABEL_HEIGHT))));
}
