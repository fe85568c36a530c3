#include "ui/hud.h"

#include "ui/canvas.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* In pixels at a scale of 1. */
#define MARGIN 16.0f
#define PANEL_WIDTH 280.0f
#define FOOTER_HEIGHT 26.0f

static Font sans(float size, const HudLayout *layout) {
    return (Font){.size = size * layout->scale};
}

HudLayout hud_layout(int width, int height, float text_scale, bool wanted, const char *caption) {
    const float w = (float)width, h = (float)height;
    const float natural = fmaxf(fminf(w / 960, h / 720), 0.8f), most = fminf(w / 560, h / 380);
    HudLayout layout = {.width = width, .height = height, .stage = {0, 0, w, h}};
    layout.shown = wanted && most >= 0.7f;
    layout.scale = fminf(natural * text_scale, fmaxf(most, 0.7f));
    if (!layout.shown)
        return layout;

    /* There is always room for two lines of caption, so that the picture seldom moves between steps. */
    const float s = layout.scale;
    const Font body = sans(THEME_BODY_SIZE, &layout);
    const float caption_height =
        fmaxf(font_paragraph_height(body, caption, w - 2 * MARGIN * s), 2 * font_line_height(body));
    const float top = roundf(fminf(20 * s + font_line_height(sans(THEME_TITLE_SIZE, &layout)) + caption_height, h / 2));
    const float bottom = roundf(h - FOOTER_HEIGHT * s), right = roundf(w - PANEL_WIDTH * s);
    layout.heading = (Rect){0, 0, w, top};
    layout.footer = (Rect){0, bottom, w, h - bottom};
    layout.panel = (Rect){right, top, w - right, bottom - top};
    layout.stage = (Rect){0, top, right, bottom - top};
    return layout;
}

void hud_place_chart(HudLayout *layout, float height) {
    if (!layout->shown || height <= 0)
        return;
    Rect *stage = &layout->stage;
    height = roundf(fminf(height * layout->scale, 0.7f * stage->height));
    stage->height -= height;
    layout->chart = (Rect){stage->x, stage->y + stage->height, stage->width, height};
}

void hud_place_picture(HudLayout *layout, bool square) {
    const Rect stage = layout->stage;
    const float side = fminf(stage.width, stage.height);
    layout->picture = stage;
    if (square)
        layout->picture =
            (Rect){stage.x + floorf((stage.width - side) / 2), stage.y + floorf((stage.height - side) / 2), side, side};
}

void hud_draw_heading(const HudLayout *layout, const HudHeading *heading) {
    const float s = layout->scale, left = MARGIN * s, right = layout->heading.width - left;
    const Font title = sans(THEME_TITLE_SIZE, layout), body = sans(THEME_BODY_SIZE, layout);
    canvas_clip(layout->heading);
    canvas_box(layout->heading, 0, THEME_PANEL);
    const float title_end = left + canvas_text(left, 9 * s, 0, title, THEME_TEXT, heading->title);
    canvas_paragraph(left, 11 * s + font_line_height(title), right - left, body, THEME_DIM, heading->caption);

    /* The lab's title and the step's number, or as much of that as there is room for. */
    char place[2][160];
    snprintf(place[0], sizeof place[0], "%s   %d / %d", heading->lab_title, heading->step_number, heading->step_count);
    snprintf(place[1], sizeof place[1], "%d / %d", heading->step_number, heading->step_count);
    for (int i = 0; i < 2 && heading->step_count > 1; i++) {
        if (title_end + left + font_width(body, place[i], strlen(place[i])) <= right) {
            canvas_text(right, 9 * s + font_baseline(title) - font_baseline(body), 1, body, THEME_ACCENT, place[i]);
            break;
        }
    }
    canvas_unclip();
}

void hud_draw_footer(const HudLayout *layout, const HudHeading *heading, const char *note) {
    const Font small = sans(THEME_SMALL_SIZE, layout), mono = {small.size, true};
    const float left = MARGIN * layout->scale, right = layout->footer.width - left;
    const float y = layout->footer.y + (layout->footer.height - font_line_height(small)) / 2;
    canvas_box(layout->footer, 0, THEME_PANEL);
    const float note_start = right - canvas_text(right, y, 1, small, THEME_DIM, note);
    canvas_clip((Rect){0, layout->footer.y, note_start - left, layout->footer.height});
    canvas_text(left, y, 0, mono, THEME_DIM, heading->source_file);
    canvas_unclip();
}

void hud_draw_message(const HudLayout *layout, Colour colour, const char *text, float *raised) {
    const Font font = {THEME_SMALL_SIZE * layout->scale, true};
    const Rect stage = layout->stage;
    const float gap = 10 * layout->scale, width = stage.width - 4 * gap;
    const float height = font_paragraph_height(font, text, width) + 2 * gap;
    if (*raised > 0 && *raised + height + gap > stage.height)
        return;
    *raised += height + gap;
    const Rect box = {stage.x + gap, fmaxf(stage.y + stage.height - *raised, stage.y), stage.width - 2 * gap, height};
    canvas_clip(stage);
    canvas_box(box, 6 * layout->scale, THEME_PANEL);
    canvas_outline(box, 6 * layout->scale, 2 * layout->scale, colour);
    canvas_paragraph(box.x + gap, box.y + gap, width, font, THEME_TEXT, text);
    canvas_unclip();
}

void hud_draw_help(const HudLayout *layout, const HudHelpRow *rows, int count) {
    const float w = (float)layout->width, h = (float)layout->height;
    const float s = fminf(layout->scale, fminf(w / 660, h / (24.0f * (float)(count + 2))));
    const Font font = {.size = THEME_BODY_SIZE * s};
    const float row_height = 24 * s, top = (h - (float)count * row_height) / 2, divide = w / 2 - 110 * s;
    canvas_box((Rect){0, 0, w, h}, 0, THEME_PANEL);
    for (int i = 0; i < count; i++) {
        canvas_text(divide - 10 * s, top + (float)i * row_height, 1, font, THEME_ACCENT, rows[i].keys);
        canvas_text(divide + 10 * s, top + (float)i * row_height, 0, font, THEME_TEXT, rows[i].action);
    }
}
