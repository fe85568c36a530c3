#include "ui/panel.h"

#include "platform/memory.h"
#include "ui/canvas.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define ROW_HEIGHT 24.0f

static struct {
    Rect area;
    float scale, left, width;
    float y;                 /* where the next row goes */
    float scrolled, content; /* in pixels */
    Rect controls[32];
    int control_count;
} panel;

static Font font_of(float size) {
    return (Font){.size = size * panel.scale};
}

static float width_of(Font font, const char *text) {
    return font_width(font, text, strlen(text));
}

static void scroll_by(float pixels) {
    panel.scrolled = roundf(fmaxf(fminf(panel.scrolled + pixels, panel.content - panel.area.height), 0));
}

void panel_begin(Rect area, float scale) {
    panel.area = area;
    panel.scale = scale;
    panel.left = area.x + 14 * scale;
    panel.width = area.width - 30 * scale;
    scroll_by(0);
    panel.y = area.y - panel.scrolled - 8 * scale;
    panel.control_count = 0;
    canvas_clip(area);
    canvas_box(area, 0, THEME_PANEL);
}

void panel_heading(const char *text) {
    const Font font = font_of(THEME_SMALL_SIZE);
    panel.y += 10 * panel.scale;
    canvas_text(panel.left, panel.y, 0, font, THEME_ACCENT, text);
    panel.y += font_line_height(font) + 4 * panel.scale;
}

void panel_control(const Control *control) {
    const float s = panel.scale, radius = 4 * s, inset = 8 * s;
    const Rect row = {panel.left, roundf(panel.y), panel.width, roundf(ROW_HEIGHT * s)};
    if (panel.control_count < (int)COUNT_OF(panel.controls))
        panel.controls[panel.control_count++] = row;
    panel.y += row.height + 3 * s;

    canvas_box(row, radius, THEME_FIELD);
    if (control->kind != CONTROL_CHOICE)
        canvas_box((Rect){row.x, row.y, row.width * control->fraction, row.height}, radius, THEME_FILL);
    if (control->selected)
        canvas_outline(row, radius, 1.5f * s, THEME_ACCENT);

    char value[96];
    snprintf(value, sizeof value, control->kind == CONTROL_CHOICE ? "‹ %s ›" : "%s", control->value);
    Font font = font_of(THEME_BODY_SIZE);
    while (font.size > 6 && width_of(font, control->name) + width_of(font, value) > row.width - 3 * inset)
        font.size--;
    const float y = row.y + (row.height - font_line_height(font)) / 2;
    canvas_text(row.x + inset, y, 0, font, THEME_TEXT, control->name);
    canvas_text(row.x + row.width - inset, y, 1, font, THEME_TEXT, value);
}

void panel_note(const char *text) {
    panel.y += canvas_paragraph(panel.left, panel.y, panel.width, font_of(THEME_SMALL_SIZE), THEME_DIM, text);
}

void panel_value(const char *name, const char *value) {
    char words[96];
    snprintf(words, sizeof words, "%s", name);
    for (char *underscore = words; (underscore = strchr(underscore, '_')) != NULL;)
        *underscore = ' ';

    const Font font = font_of(THEME_BODY_SIZE - 1);
    const float indent = 10 * panel.scale;
    const float room = panel.width - indent - canvas_text(panel.left, panel.y, 0, font, THEME_DIM, words);
    if (width_of(font, value) <= room && !strchr(value, '\n'))
        canvas_text(panel.left + panel.width, panel.y, 1, font, THEME_TEXT, value);
    else
        panel.y += canvas_paragraph(panel.left + indent, panel.y + font_line_height(font), panel.width - indent, font,
                                    THEME_TEXT, value);
    panel.y += font_line_height(font) + panel.scale;
}

void panel_end(void) {
    const Rect area = panel.area;
    panel.content = panel.y + panel.scrolled - area.y;
    if (panel.content > area.height) {
        const float shown = area.height / panel.content;
        const Rect thumb = {area.x + area.width - 8 * panel.scale, area.y + panel.scrolled * shown, 4 * panel.scale,
                            area.height * shown};
        canvas_box(thumb, 2 * panel.scale, colour_faded(THEME_DIM, 0.6f));
    }
    canvas_unclip();
}

int panel_control_at(float x, float y) {
    for (int i = 0; i < panel.control_count; i++)
        if (rect_holds(panel.area, x, y) && rect_holds(panel.controls[i], x, y))
            return i;
    return -1;
}

float panel_fraction_at(float x) {
    return fminf(fmaxf((x - panel.left) / panel.width, 0), 1);
}

void panel_scroll(float rows) {
    scroll_by(rows * ROW_HEIGHT * panel.scale);
}

void panel_reveal(int control) {
    if (control >= panel.control_count)
        return;
    const Rect row = panel.controls[control];
    scroll_by(fminf(row.y - row.height - panel.area.y, 0) +
              fmaxf(row.y + 2 * row.height - panel.area.y - panel.area.height, 0));
}

void panel_rewind(void) {
    panel.scrolled = 0;
    panel.control_count = 0;
}
