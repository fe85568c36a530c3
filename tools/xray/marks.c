#include "xray/marks.h"

#include "platform/containers.h"
#include "xray/widgets.h"

#include <lab/palette.h>
#include <math.h>

enum { MAX_LABELS = 16 };

Marks xray_marks;

void marks_forget(void) {
    arrfree(xray_marks.vertices);
    arrfree(xray_marks.outline);
    xray_marks.boxed = xray_marks.of_call = false;
}

typedef struct Point {
    float at[3];
} Point;

static Point on_page(Place place, Rect picture, float shrink) {
    return (Point){{picture.x + place.x * shrink, picture.y + picture.height - place.y * shrink, 0}};
}

static void draw_box(Rect picture, float shrink) {
    float left = INFINITY, top = INFINITY, right = -INFINITY, bottom = -INFINITY;
    for (ptrdiff_t i = 0; i < arrlen(xray_marks.outline); i++) {
        const Point point = on_page(xray_marks.outline[i], picture, shrink);
        if (xray_marks.outline[i].seen) {
            left = fminf(left, point.at[0]), right = fmaxf(right, point.at[0]);
            top = fminf(top, point.at[1]), bottom = fmaxf(bottom, point.at[1]);
        }
    }
    const float gap = 6 * xray_scale;
    if (left <= right)
        canvas_outline((Rect){left - gap, top - gap, right - left + 2 * gap, bottom - top + 2 * gap}, gap / 2,
                       1.5f * xray_scale, colour_faded(XRAY_LIT, 0.8f));
}

static void draw_outline(Rect picture, float shrink, float width, Colour colour) {
    for (ptrdiff_t i = 0; i < arrlen(xray_marks.outline); i++) {
        const Place from = xray_marks.outline[i],
                    to = xray_marks.outline[i - i % xray_marks.corners + (i + 1) % xray_marks.corners];
        if (from.seen && to.seen)
            canvas_line(on_page(from, picture, shrink).at, on_page(to, picture, shrink).at, width, colour);
    }
}

static bool overlaps(Rect a, Rect b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/* Tries places around the vertex, first the one away from the middle of all that are lit. */
static void draw_label(Point point, Point middle, int64_t vertex, Rect picture, Rect *taken, int *taken_count) {
    const Font font = widget_sans(THEME_BODY_SIZE);
    const ShortText number = widget_count(vertex);
    Rect box = {.width = widget_width(font, number.text) + 10 * xray_scale, .height = font_line_height(font)};
    const float outward = atan2f(point.at[1] - middle.at[1] - 0.01f, point.at[0] - middle.at[0]);
    for (int turn = 0; turn < 8; turn++) {
        const float angle = outward + 0.785f * (float)(turn % 2 ? (turn + 1) / 2 : -turn / 2);
        box.x = point.at[0] + cosf(angle) * (box.width / 2 + 12 * xray_scale) - box.width / 2;
        box.y = point.at[1] + sinf(angle) * (box.height / 2 + 12 * xray_scale) - box.height / 2;
        bool is_free = rect_holds(picture, box.x, box.y) && rect_holds(picture, box.x + box.width, box.y + box.height);
        for (int i = 0; i < *taken_count; i++)
            is_free = is_free && !overlaps(box, taken[i]);
        if (is_free) {
            taken[(*taken_count)++] = box;
            canvas_box(box, 4 * xray_scale, XRAY_LIT);
            widget_text(box, 0.5f, font, THEME_PANEL, "%s", number.text);
            return;
        }
    }
}

static void draw_vertices(Rect picture, float shrink) {
    Point middle = {{0}};
    for (ptrdiff_t i = 0; i < arrlen(xray_marks.vertices); i++)
        for (int axis = 0; axis < 2; axis++)
            middle.at[axis] +=
                on_page(xray_marks.vertices[i], picture, shrink).at[axis] / (float)arrlen(xray_marks.vertices);
    Rect taken[MAX_LABELS];
    int taken_count = 0;
    for (ptrdiff_t i = 0; i < arrlen(xray_marks.vertices) && i < MAX_LABELS; i++) {
        const Place place = xray_marks.vertices[i];
        bool repeated = false;
        for (ptrdiff_t earlier = 0; earlier < i; earlier++)
            repeated = repeated || xray_marks.vertices[earlier].vertex == place.vertex;
        if (!place.seen || repeated)
            continue;
        const Point point = on_page(place, picture, shrink);
        const float radius = 7 * xray_scale;
        canvas_outline((Rect){point.at[0] - radius, point.at[1] - radius, 2 * radius, 2 * radius}, radius,
                       2 * xray_scale, XRAY_LIT);
        draw_label(point, middle, place.vertex, picture, taken, &taken_count);
    }
}

void marks_draw(Rect picture, float shrink) {
    canvas_clip(picture);
    if (xray_marks.boxed) {
        draw_box(picture, shrink);
    } else {
        const float width = (xray_marks.corners == 1 ? 4 : arrlen(xray_marks.outline) > 60 ? 1 : 2.5f) * xray_scale;
        draw_outline(picture, shrink, 1.8f * width, colour_from(LAB_BACKGROUND));
        draw_outline(picture, shrink, width, XRAY_LIT);
    }
    draw_vertices(picture, shrink);
    canvas_unclip();
}
