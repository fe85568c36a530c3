#include "xray/buffers_draw.h"

#include "platform/containers.h"
#include "record/names.h"

#include <math.h>
#include <stdio.h>

/* The columns of a matrix share a colour. Yellow is kept for uploads. */
static Colour colour_of(const Subject *subject, const RecordAttribute *attribute) {
    static const Colour colours[] = {0x57B5E8FFu, 0xF0A830FFu, 0x2FD0A2FFu, 0xE890C0FFu, 0xB0A0FFFFu, 0xC8D890FFu};
    size_t index = 0;
    for (const RecordAttribute *other = subject->inputs.attributes + 1; other <= attribute; other++)
        index += other->column == 0;
    return colours[index % COUNT_OF(colours)];
}

static Font table_font(const ByteTable *table, float size, bool mono) {
    return (Font){roundf(size * table->scale), mono};
}

/* The caller frees it. */
static char *key_text(const RecordAttribute *attribute, int columns) {
    Text text = {0};
    text_add(&text, "%s: ", attribute->name);
    if (columns > 1)
        text_add(&text, "%d × ", columns);
    text_add(&text, "%d %s%s%s, offset %s, stride %s", attribute->size == GL_BGRA ? 4 : attribute->size,
             attribute->normalized ? "normalised " : "", values_type_name(attribute->type),
             attribute->size > 1 ? "s" : "", text_count(attribute->offset).text,
             text_count((uint64_t)attribute->stride).text);
    if ((size_t)attribute->stride != attribute->step)
        text_add(&text, " (so %zu)", attribute->step);
    if (attribute->divisor)
        text_add(&text, ", divisor %u", attribute->divisor);
    return text.data;
}

/* Whether an attribute is the next column of a matrix, laid out as one would expect. */
static bool continues(const RecordAttribute *before, const RecordAttribute *attribute) {
    return attribute->column == before->column + 1 && attribute->offset == before->offset + before->bytes &&
           attribute->bytes == before->bytes && attribute->step == before->step &&
           attribute->divisor == before->divisor;
}

int buffers_key(const Subject *subject, const ByteTable *table, bool draw) {
    const float s = xray_scale, height = TABLE_LINE * s;
    const Font font = widget_sans(THEME_SMALL_SIZE + 1);
    int lines = 1;
    float x = 0;
    for (int i = 0, columns = 1; i < table->attribute_count; i += columns) {
        for (columns = 1; i + columns < table->attribute_count; columns++)
            if (!continues(table->attributes[i + columns - 1], table->attributes[i + columns]))
                break;
        char *text = key_text(table->attributes[i], columns);
        const float width = widget_width(font, text);
        if (x > 0 && x + width > table->area.width) {
            lines++;
            x = 0;
        }
        if (draw)
            widget_text((Rect){table->area.x + x, table->area.y + (float)lines * height, table->area.width - x, height},
                        0, font, colour_of(subject, table->attributes[i]), "%s", text);
        x += width + 24 * s;
        free(text);
    }
    return lines;
}

/* The sum that finds the lit vertex's or instance's bytes, for each attribute. False if no single one is lit. */
static bool draw_sums(const Subject *subject, const ByteTable *table, Rect line) {
    bool drawn = false;
    for (int i = 0; i < table->attribute_count; i++) {
        const RecordAttribute *attribute = table->attributes[i];
        const int64_t element = attribute->divisor        ? row_lit_element(subject, attribute)
                                : subject->lit_count == 1 ? subject->lit[0]
                                                          : -1;
        if (element < 0 || attribute->column > 0)
            continue;
        Text sum = {0};
        if (attribute->divisor > 1 && subject->draw.base_instance == 0)
            text_add(&sum, "%zu + ⌊%lld / %u⌋", attribute->offset, (long long)subject->lit_instance,
                     attribute->divisor);
        else
            text_add(&sum, "%zu + %lld", attribute->offset, (long long)element);
        text_add(&sum, " × %zu = byte %s", attribute->step, widget_count(row_start_of(attribute, element)).text);
        const Font font = widget_sans(THEME_SMALL_SIZE + 1);
        if (!drawn || widget_width(font, sum.data) < line.width)
            widget_cut_left(&line, 24 * xray_scale +
                                       widget_text(line, 0, font, colour_of(subject, attribute), "%s", sum.data));
        text_free(&sum);
        drawn = true;
    }
    return drawn;
}

static void draw_title(const Subject *subject, const ByteTable *table, Rect line) {
    const Font font = widget_sans(THEME_SMALL_SIZE);
    const float gap = 14 * xray_scale;
    if (table->buffer == 0) {
        widget_text(line, 0, font, THEME_ERROR, "No buffer");
        return;
    }
    widget_cut_left(&line, gap + widget_text(line, 0, font, THEME_ACCENT, "Buffer %u", table->buffer));
    widget_cut_left(&line, gap + widget_text(line, 0, font, THEME_DIM, "%s bytes", widget_count(table->size).text));
    if (draw_sums(subject, table, line))
        return;
    const float uploads = widget_width(font, table->uploads);
    if (table->usage && uploads + gap + widget_width(font, names_enum(table->usage)) < line.width)
        widget_cut_left(&line, gap + widget_text(line, 0, font, THEME_DIM, "%s", names_enum(table->usage)));
    if (table->fresh || uploads < line.width)
        widget_text(line, 0, font, table->fresh ? XRAY_UPLOADED : THEME_DIM, "%s", table->uploads);
}

/* From a label or the middle to one end. An end that lies in another row has no bar. */
static void draw_arm(float from, float to, float y, bool open, float s, Colour colour) {
    if (fabsf(to - from) > 6 * s)
        canvas_arrow((const float[3]){from, y, 0}, (const float[3]){to, y, 0}, 1.5f * s, colour);
    else
        canvas_line((const float[3]){from, y, 0}, (const float[3]){to, y, 0}, 1.5f * s, colour);
    if (!open)
        canvas_box((Rect){to - s, y - 6 * s, 2 * s, 12 * s}, 0, colour);
}

static void draw_span(const Subject *subject, const ByteTable *table, const Span *span, Rect line) {
    const Colour colour = colour_of(subject, span->attribute);
    const bool inside = span->label_left > span->left && span->label_right < span->right;
    const float y = roundf(line.y + line.height / 2), middle = (span->left + span->right) / 2;
    draw_arm(line.x + (inside ? span->label_left : middle), line.x + span->left, y, span->open_left, table->scale,
             colour);
    draw_arm(line.x + (inside ? span->label_right : middle), line.x + span->right, y, span->open_right, table->scale,
             colour);
    widget_text((Rect){line.x + span->label_left, line.y, span->label_right - span->label_left, line.height}, 0.5f,
                table_font(table, THEME_SMALL_SIZE, false), colour, "%s", span->label);
}

/* The part of a line that lies over some bytes, less a hairline; of no width if they are in another row. */
static Rect over_bytes(const ByteTable *table, const ByteRow *row, Rect line, double start, double size) {
    const float left = (float)fmax(start - (double)row->start, 0);
    const float right = (float)fmin(start + size - (double)row->start, table->row_bytes);
    const float x = roundf(line.x + left * table->cell);
    return (Rect){x, line.y, fmaxf(roundf(line.x + right * table->cell) - x - 1, 0), line.height};
}

static const Read *reader_of(const ByteRow *row, int64_t byte) {
    const Read *found = NULL;
    for (ptrdiff_t i = 0; i < arrlen(row->reads); i++) {
        const Read *read = &row->reads[i];
        if (byte >= read->start && byte < read->start + (int64_t)read->attribute->bytes && (!found || read->lit))
            found = read;
    }
    return found;
}

static void draw_bytes(const Subject *subject, const ByteTable *table, const ByteRow *row, Rect line) {
    const Font font = {fminf(roundf(12 * table->scale), floorf(table->cell * 0.6f)), true};
    line.height -= 1;
    for (int i = 0; i < table->row_bytes; i++) {
        const Read *read = reader_of(row, row->start + i);
        const Rect cell = over_bytes(table, row, line, (double)(row->start + i), 1);
        const Colour colour = read ? colour_of(subject, read->attribute) : XRAY_UNREAD;
        if (i >= row->held) {
            if (read)
                canvas_outline(cell, 0, 1, THEME_ERROR);
            continue;
        }
        canvas_box(cell, 0,
                   row->uploaded[i] ? colour_faded(XRAY_UPLOADED, read ? 1 : 0.45f)
                                    : colour_faded(colour, !read       ? 0.12f
                                                           : read->lit ? 0.5f
                                                                       : 0.2f));
        const Colour ink = row->uploaded[i] ? THEME_PANEL : read && read->lit ? XRAY_LIT : colour;
        char digits[4];
        snprintf(digits, sizeof digits, "%02X", row->bytes[i]);
        if (font.size >= 8)
            canvas_text(cell.x + cell.width / 2, cell.y + (cell.height - font_line_height(font)) / 2, 0.5f, font, ink,
                        digits);
    }
}

/* `width` is that of the number's bytes, so that an attribute's numbers all come out one size. */
static void draw_number(const ByteTable *table, double value, Rect room, float width, Colour ink) {
    const float s = xray_scale;
    Font font = width < 45 * table->scale ? widget_sans(11) : table_font(table, THEME_BODY_SIZE - 1, false);
    ShortText number = widget_number(value, 10);
    for (int characters = 9; characters > 0 && widget_width(font, number.text) > room.width - 7 * s; characters--)
        number = widget_number(value, characters);
    if (width < 32 * s && value > 0.005 && value < 0.995) /* a normalised byte has no room for its 0 */
        snprintf(number.text, sizeof number.text, ".%02d", (int)lround(value * 100));
    while (font.size > 8 && widget_width(font, number.text) > room.width)
        font.size--;
    widget_text(room, 0.5f, font, ink, "%s", number.text);
}

static void draw_values(const Subject *subject, const ByteTable *table, const ByteRow *row, const Read *read,
                        Rect line) {
    const RecordAttribute *attribute = read->attribute;
    const Rect box = over_bytes(table, row, line, (double)read->start, (double)attribute->bytes);
    const Colour colour = colour_of(subject, attribute);
    const float s = table->scale;
    if (attribute->divisor)
        widget_spot(box, SPOT_INSTANCE, (read->element - subject->draw.base_instance) * attribute->divisor);
    else
        widget_spot(box, SPOT_VERTEX, read->element);
    canvas_box(box, 3 * s, colour_faded(colour, read->lit ? 1 : 0.33f));
    if (read->lit || read->count == 0)
        canvas_outline(box, 3 * s, 1.5f * s, read->count ? XRAY_LIT : THEME_ERROR);
    const Colour ink = read->lit ? THEME_PANEL : THEME_TEXT;
    const char *why_unread = read->element < attribute->available ? "mapped" : "past the end";
    if (read->count == 0)
        widget_text(box, 0.5f, table_font(table, THEME_SMALL_SIZE, false), ink, "%s",
                    box.width > 75 * s ? why_unread : "?");

    for (int i = 0; i < read->count; i++) {
        const double size = (double)attribute->bytes / read->count;
        const Rect room = over_bytes(table, row, line, (double)read->start + i * size, size);
        if (room.width < (float)size * table->cell / 2 - 1)
            continue; /* most of it is in another row */
        draw_number(table, read->values[i], room, (float)size * table->cell, ink);
    }
}

/* Says whose the bytes are, in as many words as fit. */
static void draw_owner(const Subject *subject, const ByteTable *table, const Read *read, Rect room) {
    const int64_t divisor = read->attribute->divisor;
    const int64_t first = divisor ? (read->element - subject->draw.base_instance) * divisor : read->element;
    const int64_t last = divisor ? clamped(first + divisor - 1, first, subject->draw.instances - 1) : first;
    char numbers[72], words[96];
    snprintf(numbers, sizeof numbers, last > first ? "%s–%s" : "%s", widget_count(first).text, widget_count(last).text);
    snprintf(words, sizeof words, "%s %s", !divisor ? "vertex" : last > first ? "instances" : "instance", numbers);
    const Font font = table_font(table, 12, false);
    const Colour colour = read->lit ? XRAY_LIT : THEME_DIM;
    const float width = widget_text(room, table->one_a_row ? 1 : 0.5f, font, colour, "%s",
                                    widget_width(font, words) < room.width - 4 ? words : numbers);

    const float s = table->scale, arm = (room.width - width) / 2 - 6 * s, y = room.y + room.height / 2;
    for (int side = 0; side < 2 && !table->one_a_row && arm > 4 * s; side++) {
        canvas_box((Rect){side ? room.x + room.width - arm - s : room.x + s, y, arm, s}, 0, XRAY_UNREAD);
        canvas_box((Rect){side ? room.x + room.width - 2 * s : room.x + s, y - 4 * s, s, 4 * s}, 0, XRAY_UNREAD);
    }
}

static void draw_reads(const Subject *subject, const ByteTable *table, const ByteRow *row, int line, Rect *area) {
    const Rect values = widget_cut_top(area, VALUES_HEIGHT * table->scale);
    const Rect owners = widget_cut_top(area, table->one_a_row ? 0 : LABEL_HEIGHT * table->scale);
    const Rect beside = {values.x - table->margin, values.y, table->margin - 6 * xray_scale, values.height};
    const Read *first = NULL; /* of neighbours that belong to one vertex */
    int64_t end = 0;
    for (ptrdiff_t i = 0; i <= arrlen(row->reads); i++) {
        const Read *read = i < arrlen(row->reads) ? &row->reads[i] : NULL;
        if (read && read->line != line)
            continue;
        if (first &&
            (!read || read->element != first->element || read->attribute->divisor != first->attribute->divisor)) {
            draw_owner(subject, table, first,
                       table->one_a_row
                           ? beside
                           : over_bytes(table, row, owners, (double)first->start, (double)(end - first->start)));
            first = NULL;
        }
        if (read) {
            draw_values(subject, table, row, read, values);
            first = first ? first : read;
            end = read->start + (int64_t)read->attribute->bytes;
        }
    }
}

static void draw_row(const Subject *subject, const ByteTable *table, const ByteRow *row, Rect area) {
    const float span_height = SPAN_HEIGHT * table->scale;
    Rect address = widget_cut_left(&area, table->margin);
    const Rect spans = widget_cut_top(&area, (float)row->span_lines * span_height);
    for (ptrdiff_t i = 0; i < arrlen(row->spans); i++) {
        const float y = spans.y + (float)(row->span_lines - 1 - row->spans[i].line) * span_height;
        draw_span(subject, table, &row->spans[i], (Rect){spans.x, y, spans.width, span_height});
    }
    const Rect bytes = widget_cut_top(&area, BYTES_HEIGHT * table->scale);
    draw_bytes(subject, table, row, bytes);
    for (int line = 0; line < row->read_lines; line++)
        draw_reads(subject, table, row, line, &area);

    address = (Rect){address.x, bytes.y, address.width - 6 * xray_scale, bytes.height};
    widget_text(address, 1, widget_sans(12), table->one_a_row ? XRAY_UNREAD : THEME_DIM, "%s%s",
                row->start < 1000 || table->one_a_row ? "byte " : "", widget_count(row->start).text);
    if (row->after_gap) /* rows are left out above it */
        for (int dash = 0; dash < 2 * table->row_bytes; dash++)
            canvas_box((Rect){area.x + (float)dash * table->cell / 2, spans.y - 2 * xray_scale, table->cell / 4, 1}, 0,
                       THEME_DIM);
}

static void draw_table(const Subject *subject, const ByteTable *table) {
    Rect area = table->area;
    canvas_clip((Rect){area.x - 2, area.y, area.width + 4, area.height});
    draw_title(subject, table, widget_cut_top(&area, TABLE_LINE * xray_scale));
    widget_cut_top(&area, (float)buffers_key(subject, table, true) * TABLE_LINE * xray_scale);
    widget_scrollbar(table->list, (Rect){area.x, area.y, area.width, area.height - 4 * xray_scale}, false);
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++)
        draw_row(subject, table, &table->rows[i], widget_cut_top(&area, row_height(table, &table->rows[i])));
    canvas_unclip();
}

void buffers_draw(const Subject *subject, const ByteTable *tables, Rect area) {
    widget_scrollbar(LIST_SHELVES, (Rect){area.x, area.y, area.width + 11 * xray_scale, area.height}, false);
    for (ptrdiff_t i = 0; i < arrlen(tables); i++)
        if (tables[i].area.height > 0)
            draw_table(subject, &tables[i]);
    if (arrlen(tables) == 0)
        widget_text(widget_cut_top(&area, 2 * TABLE_LINE * xray_scale), 0, widget_sans(THEME_BODY_SIZE), THEME_DIM,
                    "This call reads no vertex buffer: %s.",
                    subject->inputs.attribute_count ? "its attributes are not enabled, so each is a constant"
                                                    : "its vertex shader has no attributes");
}
