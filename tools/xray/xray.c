/* The view's page: where its parts go, and drawing them. */
#include "xray/xray.h"

#include "capture/driver.h"
#include "capture/target.h"
#include "ui/page.h"
#include "xray/buffers.h"
#include "xray/buffers_draw.h"
#include "xray/calls.h"
#include "xray/order.h"
#include "xray/pipeline.h"
#include "xray/state.h"

#include <math.h>

#define MARGIN 16.0f /* at a scale of 1 */

XrayState xray = {.choice = {0, -1, -1, -1}, .pointer.at = {-1, -1, -1}};

XrayLayout xray_layout(const HudLayout *closed) {
    XrayLayout open = {.hud = *closed};
    HudLayout *hud = &open.hud;
    const float w = (float)hud->width, h = (float)hud->height;
    const float s = hud->scale = fminf(closed->scale, fminf(w / 840, h / 640));
    const float top = roundf(44 * s), bottom = roundf(h - 26 * s), right = roundf(w - 270 * s);
    const float band = roundf(fmaxf((bottom - top) * 0.385f, bottom - top - 470 * s));
    hud->heading = (Rect){0, 0, w, top};
    hud->footer = (Rect){0, bottom, w, h - bottom};
    hud->panel = (Rect){right, top, w - right, band};

    const Rect usual = closed->picture;
    open.shrink = fminf(fminf(band / usual.height, (right - 370 * s) / usual.width), 1);
    const float width = roundf(usual.width * open.shrink), height = roundf(usual.height * open.shrink);
    hud->stage = hud->picture = (Rect){roundf(MARGIN * s), top + floorf((band - height) / 2), width, height};
    const float left = hud->picture.x + width + 12 * s;
    open.calls = (Rect){left, top, right - left, band};
    open.lower = (Rect){MARGIN * s, top + band + 8 * s, w - 2 * MARGIN * s, bottom - top - band - 8 * s};
    return open;
}

XrayBands xray_bands(void) {
    XrayBands all = {.buffers = xray.layout.lower};
    all.pipeline = widget_cut_top(&all.buffers, PIPELINE_HEIGHT * xray_scale);
    all.indices = widget_cut_top(&all.buffers, order_height(&xray.subject));
    return all;
}

static void blit(Rect from, Rect to) {
    glBlitFramebuffer((GLint)from.x, (GLint)from.y, (GLint)(from.x + from.width), (GLint)(from.y + from.height),
                      (GLint)to.x, (GLint)to.y, (GLint)(to.x + to.width), (GLint)(to.y + to.height),
                      GL_COLOR_BUFFER_BIT, GL_LINEAR);
}

/* It goes by way of twice the size, since a linear filter that more than halves a picture loses its thin lines. */
void xray_shrink_picture(Rect usual) {
    Rect small = xray.layout.hud.picture;
    const Rect between = {0, 0, fminf(2 * small.width, usual.width), fminf(2 * small.height, usual.height)};
    usual.y = (float)xray.layout.hud.height - usual.y - usual.height;
    small.y = (float)xray.layout.hud.height - small.y - small.height;
    Target halfway = {0};
    const GLuint page = driver_name(GL_READ_FRAMEBUFFER_BINDING);
    target_bind(&halfway, (int)between.width, (int)between.height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, page);
    blit(usual, between);

    page_bind();
    glClearColor((THEME_PANEL >> 24) / 255.0f, (THEME_PANEL >> 16 & 255) / 255.0f, (THEME_PANEL >> 8 & 255) / 255.0f,
                 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, halfway.framebuffer);
    blit(between, small);
    page_bind();
    target_delete(&halfway);
}

static void draw_message(Rect area, const char *message, Colour colour) {
    const float inset = 7 * xray_scale, width = area.width - 2 * inset;
    Font font = widget_sans(THEME_SMALL_SIZE);
    while (font.size > widget_sans(10).size && font_paragraph_height(font, message, width) + 2 * inset > area.height)
        font.size--;
    area.height = fminf(area.height, font_paragraph_height(font, message, width) + 2 * inset);
    canvas_outline(area, 4 * xray_scale, 2 * xray_scale, colour);
    canvas_clip((Rect){area.x, area.y, area.width, area.height - inset / 2});
    canvas_paragraph(area.x + inset, area.y + inset, width, font, THEME_TEXT, message);
    canvas_unclip();
}

void xray_draw(const char *message, Colour message_colour) {
    widget_forget_spots();
    Rect beside = xray.layout.calls;
    widget_cut_top(&beside, calls_draw(&xray.subject, beside));
    if (message)
        draw_message(beside, message, message_colour);
    if (!xray.subject.found)
        return;
    if (!message)
        calls_draw_uniforms(beside);
    marks_draw(xray.layout.hud.picture, xray.layout.shrink);
    pipeline_draw(&xray.subject, xray_bands().pipeline);
    if (order_height(&xray.subject) > 0)
        order_draw(&xray.subject, xray_bands().indices);
    buffers_draw(&xray.subject, buffers_tables(), xray_bands().buffers);
}

bool xray_labels_vertices(void) {
    return xray.subject.found && xray.subject.draw.made && xray.subject.lit_count > 0;
}

void xray_close(void) {
    assembly_free(&xray.subject.assembly);
    buffers_free();
    calls_free();
    marks_forget();
    widget_forget_spots();
    xray.subject.found = xray.is_open = false;
}
