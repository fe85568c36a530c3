/* One row of a buffer: its bytes, what the call reads from them, and the spans over them. */
#ifndef XRAY_ROW_H
#define XRAY_ROW_H

#include "xray/subject.h"
#include "xray/values.h"
#include "xray/widgets.h"

enum { ROW_MAX_BYTES = 160 };

/* Heights and widths at a scale of 1. */
#define TABLE_LINE 18.0f /* the title, and each line of the key */
#define SPAN_HEIGHT 17.0f
#define BYTES_HEIGHT 16.0f
#define VALUES_HEIGHT 18.0f
#define LABEL_HEIGHT 15.0f
#define ROW_GAP 3.0f
#define ADDRESS_WIDTH 66.0f
#define OWNER_WIDTH 112.0f /* in its place, where a row's owner stands at its left */

/* One attribute's value for one vertex or instance. It may begin in an earlier row, or end in a later one. */
typedef struct Read {
    const RecordAttribute *attribute;
    int64_t element, start; /* its number in the array, and its first byte */
    int line;               /* reads that share bytes stand one under another */
    bool lit;
    int count; /* of its values; 0 if it passes the buffer's end */
    double values[4];
} Read;

/* A stride or an offset, as an arrow over a row. */
typedef struct Span {
    const RecordAttribute *attribute;
    float left, right; /* in bytes from the row's start */
    bool open_left, open_right;
    int line;
    char label[40];
    float label_left, label_right, from, to; /* in pixels from the row's start: the label, and all of it */
} Span;

typedef struct ByteRow {
    int64_t start;
    int held; /* how many of its bytes the buffer has */
    unsigned char bytes[ROW_MAX_BYTES];
    bool uploaded[ROW_MAX_BYTES];
    bool after_gap;
    Read *reads; /* by their first byte */
    Span *spans;
    int read_lines, span_lines;
} ByteRow;

typedef struct ByteTable {
    GLuint buffer;
    int64_t size;
    GLenum usage;
    char uploads[160]; /* in words */
    bool fresh;        /* they came after set-up */
    const RecordAttribute *attributes[RECORD_MAX_ATTRIBUTES];
    int attribute_count;

    int list, shelf; /* tables on one shelf stand side by side */
    Rect area;       /* of no height if its shelf is scrolled away */
    int row_bytes, key_lines;
    bool one_a_row;    /* each row is one vertex's or instance's */
    float margin;      /* at the left of the rows */
    float cell, scale; /* a byte's width, and the scale of its rows */
    ByteRow *rows;
} ByteTable;

/* `spanned` has a bit for each of the table's attributes whose spans an earlier row has drawn. */
ByteRow row_take(const Subject *subject, const ByteTable *table, int64_t number, unsigned *spanned);
float row_height(const ByteTable *table, const ByteRow *row);

/* The elements of an attribute's array that the call reads lie from `first` to `last`. */
void row_element_range(const Subject *subject, const RecordAttribute *attribute, int64_t *first, int64_t *last);
int64_t row_start_of(const RecordAttribute *attribute, int64_t element);
int64_t row_lit_element(const Subject *subject, const RecordAttribute *attribute); /* of one with a divisor; or -1 */

/* Those of the last frame that had any, or else set-up's. */
const RecordUpload *row_latest_uploads(GLuint buffer, int *count);

#endif
