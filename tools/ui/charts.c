/* Draws the chart below the picture: the table with its bars here, the index list in index_list.c. */
#include "ui/charts.h"

#include "platform/text.h"
#include "ui/canvas.h"
#include "ui/index_list.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* In pixels at a scale of 1. */
#define MARGIN 16.0f
#define ROW_HEIGHT 25.0f
#define GAP 6.0f

static ChartTable table;

void charts_show_table(const ChartTable *shown) {
    table = *shown;
}

void charts_begin_frame(void) {
    table.row_count = 0;
    index_list_forget();
}

/* The font, made smaller if the text would be wider than this. */
static Font fitted(Font font, const char *text, float width) {
    const float natural = font_width(font, text, strlen(text));
    if (natural > width)
        font.size = fmaxf(floorf(font.size * width / natural), 6);
    return font;
}

static void draw_in(Rect cell, float align, Font font, Colour colour, const char *text) {
    font = fitted(font, text, cell.width);
    canvas_text(cell.x + align * cell.width, cell.y + (cell.height - font_line_height(font)) / 2, align, font, colour,
                text);
}

static ShortText figure(double value, bool is_time) {
    ShortText text = {"–"};
    if (value >= 0 && is_time)
        snprintf(text.text, sizeof text.text, "%.*f", value < 10 ? 2 : value < 1000 ? 1 : 0, value);
    else if (value >= 0)
        text = text_count((uint64_t)llround(value));
    return text;
}

/* `cell` is the title's place. The bars start from zero, and the column's largest value fills its cell. */
static void draw_column(const struct ChartColumn *column, Rect cell, float s) {
    double largest = 0;
    for (int row = 0; row < table.row_count; row++)
        largest = fmax(largest, column->values[row]);
    draw_in(cell, 1, (Font){.size = THEME_SMALL_SIZE * s}, THEME_DIM, column->title);
    for (int row = 0; row < table.row_count; row++) {
        const double value = column->values[row];
        const Rect field = {cell.x, cell.y + (float)(row + 1) * cell.height + 2 * s, cell.width, cell.height - 4 * s};
        canvas_box(field, 0, THEME_FIELD);
        if (value > 0)
            canvas_box((Rect){field.x, field.y, fmaxf(field.width * (float)(value / largest), s), field.height}, 0,
                       row == table.chosen ? THEME_CHOSEN_BAR : THEME_BAR);
        draw_in((Rect){field.x, field.y, field.width - 4 * s, field.height}, 1, (Font){.size = THEME_BODY_SIZE * s},
                THEME_TEXT, figure(value, column->is_time).text);
    }
}

static void draw_table(Rect area, float s) {
    const Font body = {.size = THEME_BODY_SIZE * s};
    float names_width = 0;
    for (int row = 0; row < table.row_count; row++)
        names_width = fmaxf(names_width, font_width(body, table.rows[row], strlen(table.rows[row])) + GAP * s);
    for (int row = 0; row < table.row_count; row++)
        draw_in((Rect){area.x, area.y + (float)(row + 1) * ROW_HEIGHT * s, names_width, ROW_HEIGHT * s}, 0, body,
                row == table.chosen ? THEME_ACCENT : THEME_TEXT, table.rows[row]);
    for (int i = 0; i < table.column_count; i++) {
        const float width = (area.width - names_width) / (float)table.column_count;
        const float x = area.x + names_width + (float)i * width + GAP * s;
        draw_column(&table.columns[i], (Rect){x, area.y, width - GAP * s, ROW_HEIGHT * s}, s);
    }
    canvas_paragraph(area.x, area.y + ((float)(table.row_count + 1) * ROW_HEIGHT + GAP) * s, area.width,
                     (Font){.size = THEME_SMALL_SIZE * s}, THEME_DIM, table.note);
}

void charts_draw(Rect area, float scale) {
    if (area.height <= 0)
        return;
    const Rect inside = {area.x + MARGIN * scale, area.y + GAP * scale, area.width - 1.5f * MARGIN * scale,
                         area.height - GAP * scale};
    canvas_clip(area);
    canvas_box(area, 0, THEME_PANEL);
    if (table.row_count > 0)
        draw_table(inside, scale);
    else
        index_list_draw(inside, scale);
    canvas_unclip();
}
