#include "ui/aids.h"

#include "capture/picture.h"
#include "gfx/orbit.h"
#include "platform/containers.h"
#include "platform/text.h"
#include "ui/canvas.h"

#include <cglm/cglm.h>
#include <lab/aids.h>
#include <lab/palette.h>

enum { MAX_MARKS = 100000, MAX_LABELS = 600 };

typedef enum MarkKind { LINE, THIN_LINE, ARROW, DOT } MarkKind;

/* Points are in the picture's pixels, with a depth. */
typedef struct Mark {
    MarkKind kind;
    vec3 from, to;
    Colour colour;
    Rect pane;
    bool on_top;
} Mark;

typedef enum LabelKind { LABEL, NUMBER, TITLE } LabelKind;

typedef struct Label {
    LabelKind kind;
    vec3 at;
    vec2 away; /* the side of its point that it would rather be on */
    Colour colour;
    Rect pane;
    char *text;
} Label;

static Mark *marks;
static Label *labels;
static bool on_top;

void aids_begin_frame(void) {
    for (ptrdiff_t i = 0; i < arrlen(labels); i++)
        free(labels[i].text);
    arrclear(labels);
    arrclear(marks);
    on_top = false;
}

void aids_close(void) {
    aids_begin_frame();
    arrfree(labels);
    arrfree(marks);
}

/* Moves the point a little towards the eye, so that a mark on a surface is not lost in it. */
static void to_clip(const float point[3], vec4 clip) {
    vec4 nearer = {point[0], point[1], point[2], 1};
    if (!orbit_is_flat()) {
        vec3 eye;
        lab_camera_eye(eye);
        glm_vec3_lerp(nearer, eye, 0.004f, nearer);
    }
    mat4 matrix;
    orbit_view_projection(matrix);
    glm_mat4_mulv(matrix, nearer, clip);
}

static void to_pixels(const vec4 clip, vec3 pixels) {
    const Rect pane = orbit_pane();
    pixels[0] = pane.x + (clip[0] / clip[3] + 1) / 2 * pane.width;
    pixels[1] = pane.y + (1 - clip[1] / clip[3]) / 2 * pane.height;
    pixels[2] = glm_clamp(clip[2] / clip[3], -1, 1);
}

static void add_mark(MarkKind kind, const float from[3], const float to[3], const float colour[3]) {
    vec4 a, b;
    to_clip(from, a);
    to_clip(to, b);
    const float a_ahead = a[2] + a[3], b_ahead = b[2] + b[3]; /* of the near plane */
    if (arrlen(marks) == MAX_MARKS || !(a_ahead >= 0 || b_ahead >= 0))
        return;
    if (a_ahead < 0 || b_ahead < 0)
        glm_vec4_lerp(a, b, a_ahead / (a_ahead - b_ahead), a_ahead < 0 ? a : b);

    Mark mark = {
        .kind = kind, .colour = colour_from(colour), .pane = orbit_pane(), .on_top = on_top || orbit_is_flat()};
    to_pixels(a, mark.from);
    to_pixels(b, mark.to);
    if (isfinite(glm_vec3_distance(mark.from, mark.to)))
        arrput(marks, mark);
}

/* Past the tip, if it names the arrow just drawn, and otherwise away from the middle of its pane. */
static void choose_side(Label *label) {
    vec2 from = {label->pane.x + label->pane.width / 2, label->pane.y + label->pane.height / 2 + 0.01f};
    if (arrlen(marks) > 0 && arrlast(marks).kind == ARROW && glm_vec2_distance(arrlast(marks).to, label->at) < 1)
        glm_vec2_copy(arrlast(marks).from, from);
    glm_vec2_sub(label->at, from, label->away);
}

/* Takes over the text. */
static void add_label(LabelKind kind, const float at[3], const float colour[3], char *text) {
    Label label = {.kind = kind, .colour = colour_from(colour), .pane = orbit_pane(), .text = text};
    vec4 clip;
    to_clip(at, clip);
    const bool in_view = fabsf(clip[0]) <= 1.01f * clip[3] && fabsf(clip[1]) <= 1.01f * clip[3] && clip[3] > 0;
    if (in_view)
        to_pixels(clip, label.at);
    choose_side(&label);
    if ((in_view || kind == TITLE) && arrlen(labels) < MAX_LABELS)
        arrput(labels, label);
    else
        free(text);
}

void lab_line(const float from[3], const float to[3], const float colour[3]) {
    add_mark(LINE, from, to, colour);
}

void lab_arrow(const float from[3], const float to[3], const float colour[3]) {
    add_mark(ARROW, from, to, colour);
}

void lab_dot(const float at[3], const float colour[3]) {
    add_mark(DOT, at, at, colour);
}

void lab_aids_on_top(bool on) {
    on_top = on;
}

void lab_label(const float at[3], const float colour[3], const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_label(LABEL, at, colour, text_format_list(format, arguments));
    va_end(arguments);
}

void lab_pane_title(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add_label(TITLE, GLM_VEC3_ZERO, LAB_WHITE, text_format_list(format, arguments));
    va_end(arguments);
}

void lab_number_vertices(const float *positions, int components, int count) {
    for (int i = 0; i < count && i < MAX_LABELS; i++, positions += components)
        add_label(NUMBER, (vec3){positions[0], positions[1], components > 2 ? positions[2] : 0}, LAB_WHITE,
                  text_format("%d", i));
}

void lab_axes(float length) {
    for (int axis = 0; axis < (orbit_is_flat() ? 2 : 3); axis++) {
        vec3 from = {0}, to = {0};
        from[axis] = orbit_is_flat() ? -length : 0;
        to[axis] = length;
        add_mark(THIN_LINE, from, to, LAB_GREY);
        add_label(LABEL, to, LAB_GREY, text_format("%c", "xyz"[axis]));
    }
}

void lab_winding_arrow(const float a[3], const float b[3], const float c[3], const float colour[3]) {
    vec3 corners[3] = {{a[0], a[1], a[2]}, {b[0], b[1], b[2]}, {c[0], c[1], c[2]}};
    vec3 ab, ac, normal, centre = {0}, u, v;
    glm_vec3_sub(corners[1], corners[0], ab);
    glm_vec3_sub(corners[2], corners[0], ac);
    glm_vec3_cross(ab, ac, normal);
    const float sides[3] = {glm_vec3_distance(corners[1], corners[2]), glm_vec3_norm(ac), glm_vec3_norm(ab)};
    const float perimeter = sides[0] + sides[1] + sides[2], radius = 0.6f * glm_vec3_norm(normal) / perimeter;
    if (!(radius > 1e-6f * perimeter))
        return;

    /* Three quarters of a circle about the incentre, starting towards a. */
    for (int i = 0; i < 3; i++)
        glm_vec3_muladds(corners[i], sides[i] / perimeter, centre);
    glm_vec3_sub(corners[0], centre, u);
    glm_vec3_normalize(u);
    glm_vec3_crossn(normal, u, v);
    enum { SEGMENTS = 16 };
    vec3 previous = {0}, point;
    for (int i = 0; i <= SEGMENTS; i++) {
        const float angle = i < SEGMENTS ? 4.4f * (float)i / (SEGMENTS - 1) : 5.0f;
        glm_vec3_copy(centre, point);
        glm_vec3_muladds(u, radius * cosf(angle), point);
        glm_vec3_muladds(v, radius * sinf(angle), point);
        if (i > 0)
            add_mark(i < SEGMENTS ? LINE : ARROW, previous, point, colour);
        glm_vec3_copy(point, previous);
    }
}

static void draw_marks(bool those_on_top, float scale) {
    const Rect *pane = NULL;
    for (const Mark *mark = marks; mark < marks + arrlen(marks); mark++) {
        if (mark->on_top != those_on_top)
            continue;
        if (!pane || memcmp(pane, &mark->pane, sizeof *pane) != 0)
            canvas_clip(*(pane = &mark->pane));
        if (mark->kind == DOT)
            canvas_disc(mark->from, 4.5f * scale, mark->colour);
        else if (mark->kind == ARROW)
            canvas_arrow(mark->from, mark->to, 2 * scale, mark->colour);
        else
            canvas_line(mark->from, mark->to, (mark->kind == LINE ? 2 : 1.3f) * scale, mark->colour);
    }
    canvas_unclip();
}

void aids_draw_marks(int width, int height, float scale) {
    if (arrlen(marks) == 0)
        return;
    picture_bind();
    canvas_begin(width, height);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    draw_marks(false, scale);
    glDisable(GL_DEPTH_TEST);
    glDepthMask(GL_TRUE);
    draw_marks(true, scale);
    canvas_end();
}

static bool is_free(Rect box, Rect stage, const Rect *taken) {
    if (!rect_holds(stage, box.x, box.y) || !rect_holds(stage, box.x + box.width - 1, box.y + box.height - 1))
        return false;
    for (ptrdiff_t i = 0; i < arrlen(taken); i++)
        if (box.x < taken[i].x + taken[i].width && taken[i].x < box.x + box.width &&
            box.y < taken[i].y + taken[i].height && taken[i].y < box.y + box.height)
            return false;
    return true;
}

/* Tries places around the label's point, first on the side that it would rather be. */
static bool place(const Label *label, Rect picture, Rect stage, float gap, const Rect *taken, Rect *box) {
    const Rect pane = label->pane;
    if (label->kind == TITLE) {
        box->x = picture.x + pane.x + (pane.width - box->width) / 2;
        box->y = picture.y + pane.y + fmaxf(gap, (pane.height - pane.width) / 2 - 2 * box->height);
        return is_free(*box, stage, taken);
    }
    const float outward = atan2f(label->away[1], label->away[0]);
    static const float eighths[] = {0, 1, -1, 2, -2, 3, -3, 4};
    for (size_t i = 0; i < COUNT_OF(eighths); i++) {
        const float angle = outward + eighths[i] * GLM_PI_4f, dx = cosf(angle), dy = sinf(angle);
        const float reach = gap + 1 / fmaxf(fabsf(dx) / (box->width / 2), fabsf(dy) / (box->height / 2));
        box->x = picture.x + label->at[0] + reach * dx - box->width / 2;
        box->y = picture.y + label->at[1] + reach * dy - box->height / 2;
        if (is_free(*box, stage, taken))
            return true;
    }
    return false;
}

static Label shrunk(Label label, float shrink) {
    const Rect pane = label.pane;
    label.pane = (Rect){pane.x * shrink, pane.y * shrink, pane.width * shrink, pane.height * shrink};
    label.at[0] *= shrink;
    label.at[1] *= shrink;
    return label;
}

void aids_draw_text(Rect picture, Rect stage, float scale, float shrink) {
    const Font font = {.size = (THEME_BODY_SIZE + 1) * scale};
    Rect *taken = NULL;
    for (ptrdiff_t i = 0; i < arrlen(labels); i++) {
        const Label shown = shrunk(labels[i], shrink), *label = &shown;
        Rect box = {.width = font_width(font, label->text, strlen(label->text)) + 10 * scale,
                    .height = font_line_height(font) + 2 * scale};
        if (!place(label, picture, stage, 8 * scale, taken, &box))
            continue;
        arrput(taken, box);
        if (label->kind == NUMBER)
            canvas_disc((vec3){picture.x + label->at[0], picture.y + label->at[1], 0}, 3 * scale, label->colour);
        canvas_box(box, 5 * scale, colour_faded(colour_from(LAB_BACKGROUND), 0.85f));
        canvas_text(box.x + box.width / 2, box.y + scale, 0.5f, font, label->colour, label->text);
    }
    arrfree(taken);
}
