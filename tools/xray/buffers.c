#include "xray/buffers.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "xray/buffers_draw.h"

#include <math.h>
#include <stdio.h>

#define CELL_WIDTH 19.0f /* the least that shows a byte's two digits well */
#define TABLE_GAP 16.0f

enum { MAX_ROWS = 32 };

static ByteTable *tables;

static void free_rows(ByteTable *table) {
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++) {
        arrfree(table->rows[i].reads);
        arrfree(table->rows[i].spans);
    }
    arrfree(table->rows);
}

void buffers_free(void) {
    for (ptrdiff_t i = 0; i < arrlen(tables); i++)
        free_rows(&tables[i]);
    arrfree(tables);
}

const ByteTable *buffers_tables(void) {
    return tables;
}

static void describe_uploads(ByteTable *table) {
    int count = 0;
    const RecordUpload *uploads = row_latest_uploads(table->buffer, &count);
    if (count == 0)
        return;
    size_t bytes = 0;
    for (int i = 0; i < count; i++)
        bytes += uploads[i].size;
    const RecordUpload *last = &uploads[count - 1];
    char times[24] = "";
    if (count > 1)
        snprintf(times, sizeof times, "%d × ", count);
    table->fresh = last->frame != 0;
    snprintf(table->uploads, sizeof table->uploads, "%s: %s bytes by %s%s",
             !table->fresh                        ? "set-up"
             : last->frame == record.frame_number ? "just uploaded"
                                                  : "last upload",
             text_count(bytes).text, times, last->call);
}

static void add_attribute(const RecordAttribute *attribute) {
    ptrdiff_t i = 0;
    while (i < arrlen(tables) && tables[i].buffer != attribute->buffer)
        i++;
    if (i == arrlen(tables)) {
        const RecordBuffer *buffer = record_buffer_of(attribute);
        arrput(tables, ((ByteTable){.buffer = attribute->buffer,
                                    .size = buffer ? (int64_t)buffer->size : 0,
                                    .usage = buffer ? buffer->usage : 0,
                                    .list = LIST_BUFFERS + (int)i}));
        describe_uploads(&tables[i]);
    }
    tables[i].attributes[tables[i].attribute_count++] = attribute;
}

static int by_value(const void *a, const void *b) {
    return (*(const int64_t *)a > *(const int64_t *)b) - (*(const int64_t *)a < *(const int64_t *)b);
}

/* Fills the table with the first `count` of these rows, in the order of their addresses. Returns their height. */
static float fill_rows(const Subject *subject, ByteTable *table, const int64_t *wanted, int count) {
    int64_t numbers[MAX_ROWS];
    memcpy(numbers, wanted, (size_t)count * sizeof *numbers);
    qsort(numbers, (size_t)count, sizeof *numbers, by_value);
    free_rows(table);
    unsigned spanned = 0;
    float height = 0;
    for (int i = 0; i < count; i++) {
        ByteRow row = row_take(subject, table, numbers[i], &spanned);
        row.after_gap = i > 0 && numbers[i] > numbers[i - 1] + 1;
        height += row_height(table, &row);
        arrput(table->rows, row);
    }
    return height;
}

/* Row numbers, the most wanted first. */
typedef struct Wishes {
    int64_t rows[MAX_ROWS], total;
    int count;
} Wishes;

static void wish(Wishes *wishes, int64_t row) {
    for (int i = 0; i < wishes->count; i++)
        if (wishes->rows[i] == row)
            return;
    if (row >= 0 && row < wishes->total && wishes->count < MAX_ROWS)
        wishes->rows[wishes->count++] = row;
}

/* What is lit; failing that, a small upload and where each attribute's reading begins. */
static void wish_for_news(const Subject *subject, const ByteTable *table, Wishes *wishes) {
    for (int i = 0; i < table->attribute_count; i++) {
        const RecordAttribute *attribute = table->attributes[i];
        if (attribute->divisor && subject->lit_instance >= 0)
            wish(wishes, row_start_of(attribute, row_lit_element(subject, attribute)) / table->row_bytes);
        for (int j = 0; j < subject->lit_count && !attribute->divisor; j++)
            if (subject->lit[j] >= 0)
                wish(wishes, row_start_of(attribute, subject->lit[j]) / table->row_bytes);
    }
    if (wishes->count > 0)
        return;
    int count = 0;
    const RecordUpload *uploads = row_latest_uploads(table->buffer, &count);
    if (count > 0 && table->fresh && uploads->offset > 0)
        wish(wishes, (int64_t)uploads->offset / table->row_bytes);
    for (int i = 0; i < table->attribute_count; i++) {
        int64_t first = 0, last = 0;
        row_element_range(subject, table->attributes[i], &first, &last);
        wish(wishes, row_start_of(table->attributes[i], first) / table->row_bytes);
    }
}

/* To the end of the buffer, or of the reading if that goes further. */
static int64_t extent_of(const Subject *subject, const ByteTable *table) {
    int64_t extent = table->size;
    for (int i = 0; i < table->attribute_count; i++) {
        int64_t first = 0, last = 0;
        row_element_range(subject, table->attributes[i], &first, &last);
        const int64_t end = row_start_of(table->attributes[i], last) + (int64_t)table->attributes[i]->bytes;
        extent = last >= first && end > extent ? end : extent;
    }
    return extent;
}

static void choose_rows(const Subject *subject, ByteTable *table) {
    Scroll *scroll = &widget_scrolls[table->list];
    Wishes wishes = {.total = (extent_of(subject, table) + table->row_bytes - 1) / table->row_bytes};
    if (scroll->by_hand)
        wish(&wishes, clamped(scroll->first, 0, wishes.total - 1));
    else
        wish_for_news(subject, table, &wishes);
    if (wishes.count == 0)
        wish(&wishes, 0);
    for (int i = 0; i < wishes.count; i++) { /* then their neighbours, though a scrolled list keeps its top row */
        wish(&wishes, wishes.rows[i] + 1);
        wish(&wishes, scroll->by_hand ? -1 : wishes.rows[i] - 1);
    }

    const float room = table->area.height - (float)(1 + table->key_lines) * TABLE_LINE * xray_scale;
    int count = (int)clamped((int64_t)(room / ((BYTES_HEIGHT + ROW_GAP) * xray_scale)), 1, wishes.count);
    count = count < wishes.count ? count : wishes.count;
    if (count == wishes.total && !table->one_a_row) { /* all of a small buffer is drawn larger, if that fits */
        table->scale = 1.25f * xray_scale;
        if (fill_rows(subject, table, wishes.rows, count) > room)
            table->scale = xray_scale;
    }
    while (fill_rows(subject, table, wishes.rows, count) > room && count > 1)
        count--;
    *scroll = (Scroll){count ? table->rows[0].start / table->row_bytes : 0, count, wishes.total, scroll->by_hand};
}

/* The bytes after which the table's pattern repeats, or the longest stride if that is more than `most`. */
static int period_of(const ByteTable *table, int most) {
    int longest = 1;
    for (int i = 0; i < table->attribute_count; i++)
        longest = (int)table->attributes[i]->step > longest ? (int)table->attributes[i]->step : longest;
    for (int period = longest; period <= most; period += longest) {
        bool repeats = true;
        for (int i = 0; i < table->attribute_count; i++)
            repeats = repeats && (table->attributes[i]->step == 0 || period % (int)table->attributes[i]->step == 0);
        if (repeats)
            return period;
    }
    return longest;
}

static void fill_table(const Subject *subject, ByteTable *table) {
    const float width = table->area.width - (ADDRESS_WIDTH + 10) * xray_scale;
    const int fit = (int)clamped((int64_t)(width / (CELL_WIDTH * xray_scale)), 4, ROW_MAX_BYTES);
    const int period = period_of(table, fit);
    if (table->size <= fit)
        table->row_bytes = (int)clamped(table->size + 4, 4, fit);
    else
        table->row_bytes = period > ROW_MAX_BYTES ? fit / 4 * 4 : period > fit ? period : fit / period * period;
    table->one_a_row = table->size > fit;
    for (int i = 0; i < table->attribute_count; i++) {
        const RecordAttribute *attribute = table->attributes[i];
        table->one_a_row = table->one_a_row && attribute->step == (size_t)table->row_bytes &&
                           attribute->offset + attribute->bytes <= attribute->step &&
                           attribute->divisor == table->attributes[0]->divisor;
    }
    table->margin = (table->one_a_row ? OWNER_WIDTH : ADDRESS_WIDTH) * xray_scale;
    table->cell =
        fminf((table->area.width - table->margin - 10 * xray_scale) / (float)table->row_bytes, 34 * xray_scale);
    table->scale = xray_scale;
    table->key_lines = buffers_key(subject, table, false);
    choose_rows(subject, table);
}

static float least_width(const ByteTable *table) {
    return fmaxf(OWNER_WIDTH + 10 + TABLE_GAP + CELL_WIDTH * (float)period_of(table, 0), 300) * xray_scale;
}

/* Puts each table on the first shelf that has room, and shares out each shelf's width. Returns how many there are. */
static int shelve(Rect area) {
    float used[RECORD_MAX_ATTRIBUTES] = {0}, placed[RECORD_MAX_ATTRIBUTES] = {0};
    const float width = area.width + TABLE_GAP * xray_scale;
    int shelves = 0;
    for (ByteTable *table = tables; table < tables + arrlen(tables); table++) {
        while (table->shelf < shelves && used[table->shelf] + least_width(table) > width)
            table->shelf++;
        shelves += table->shelf == shelves;
        used[table->shelf] += least_width(table);
    }
    for (ByteTable *table = tables; table < tables + arrlen(tables); table++) {
        const float share = width * least_width(table) / used[table->shelf];
        table->area = (Rect){roundf(area.x + placed[table->shelf]), 0, share - TABLE_GAP * xray_scale, 0};
        placed[table->shelf] += share;
    }
    return shelves;
}

/* A shelf of vertices needs more height than one of instances: a triangle lights three rows. */
static float weight_of(int64_t shelf) {
    for (ptrdiff_t i = 0; i < arrlen(tables); i++)
        if (tables[i].shelf == shelf && tables[i].attributes[0]->divisor == 0)
            return 1.25f;
    return 1;
}

void buffers_take(const Subject *subject, Rect area) {
    buffers_free();
    for (int i = 0; i < subject->inputs.attribute_count; i++)
        if (subject->inputs.attributes[i].enabled)
            add_attribute(&subject->inputs.attributes[i]);
    Scroll *scroll = &widget_scrolls[LIST_SHELVES];
    scroll->total = tables ? shelve(area) : 0;
    scroll->shown = clamped((int64_t)(area.height / (120 * xray_scale)), 1, scroll->total);
    scroll->first = clamped(scroll->first, 0, scroll->total - scroll->shown);
    float weights = 0;
    for (int64_t shelf = scroll->first; shelf < scroll->first + scroll->shown; shelf++)
        weights += weight_of(shelf);
    const float unit = area.height / fmaxf(weights, 1);
    for (int64_t shelf = scroll->first; shelf < scroll->first + scroll->shown; shelf++) {
        const Rect room = widget_cut_top(&area, floorf(unit * weight_of(shelf)));
        for (ptrdiff_t i = 0; i < arrlen(tables); i++) {
            if (tables[i].shelf != shelf)
                continue;
            tables[i].area.y = room.y;
            tables[i].area.height = room.height;
            fill_table(subject, &tables[i]);
        }
    }
}
