#include "xray/pipeline.h"

#include "xray/widgets.h"

#include <ctype.h>
#include <math.h>

typedef struct Amount {
    int64_t count; /* -1 if the driver cannot say */
    const char *one, *many;
} Amount;

typedef struct StageBox {
    const char *name;
    bool programmable;
    Amount in, out;
} StageBox;

static GLenum emitted, tessellated;
static GLint geometry_invocations; /* for each primitive */

void pipeline_take(const Subject *subject) {
    RecordInputs inputs = subject->inputs;
    RecordDraw draw = subject->draw;
    inputs.stages = inputs.linked ? inputs.stages : 0;
    draw.inputs = &inputs;
    emitted = record_output_primitive(&draw);
    const RecordProgram *program = record_program(inputs.program);
    geometry_invocations = program && program->geometry.invocations > 0 ? program->geometry.invocations : 1;
    inputs.stages &= ~(1u << STAGE_GEOMETRY);
    tessellated = record_output_primitive(&draw);
}

static Amount primitives(int64_t count, GLenum kind) {
    return kind == GL_POINTS  ? (Amount){count, "point", "points"}
           : kind == GL_LINES ? (Amount){count, "line", "lines"}
                              : (Amount){count, "triangle", "triangles"};
}

/* Of the instances that the sliders let be drawn: `each` for the whole ones, and `part` for one that is cut short. */
static int64_t so_far(const Subject *subject, int64_t each, int64_t part) {
    if (!subject->draw.made)
        return 0;
    if (subject->primitive >= 0)
        return (subject->instance > 0 ? subject->instance * each : 0) + part;
    return each * (subject->instance >= 0 ? subject->instance + 1 : subject->draw.instances);
}

static int list_stages(const Subject *subject, StageBox *boxes) {
    const Assembly *assembly = &subject->assembly;
    const int64_t *counts = subject->statistics.counts;
    const int64_t sent = so_far(subject, assembly->positions, subject->present.last + 1);
    const Amount given =
        subject->draw.indexed ? (Amount){sent, "index", "indices"} : (Amount){sent, "vertex", "vertices"};
    const Amount shaded = {counts[STATISTIC_VERTEX_RUNS], "vertex", "vertices"};
    Amount flow = {so_far(subject, assembly->primitives, subject->primitive + 1), assembly_noun(assembly, false),
                   assembly_noun(assembly, true)};
    int count = 0;
    boxes[count++] = (StageBox){"Vertex shader", true, given, shaded};
    boxes[count++] = (StageBox){"Assembly", false, given, flow};
    if (subject_has_stage(subject, STAGE_TESS_CONTROL))
        boxes[count++] = (StageBox){"Tess. control", true, flow, flow};

    const bool geometry = subject_has_stage(subject, STAGE_GEOMETRY);
    if (subject_has_stage(subject, STAGE_TESS_EVALUATION)) {
        const int64_t runs = counts[STATISTIC_GEOMETRY_RUNS];
        const int64_t made = !geometry ? counts[STATISTIC_PRIMITIVES] : runs < 0 ? -1 : runs / geometry_invocations;
        const Amount points = {counts[STATISTIC_EVALUATION_RUNS], "vertex", "vertices"};
        boxes[count++] = (StageBox){"Tessellator", false, flow, primitives(made, tessellated)};
        flow = primitives(made, tessellated);
        boxes[count++] = (StageBox){"Tess. evaluation", true, points, points};
    }
    if (geometry) {
        boxes[count++] = (StageBox){"Geom. shader", true, flow, primitives(counts[STATISTIC_PRIMITIVES], emitted)};
        flow = primitives(counts[STATISTIC_PRIMITIVES], emitted);
    }
    const Amount unclipped = primitives(counts[STATISTIC_UNCLIPPED], emitted);
    boxes[count++] = (StageBox){"Clipping", false, flow, unclipped};
    boxes[count++] = (StageBox){"Fragments", true, unclipped, {counts[STATISTIC_SAMPLES], "sample", "samples"}};
    return count;
}

static void draw_amount(Rect line, Amount amount) {
    const Font font = widget_sans(THEME_SMALL_SIZE);
    const char *unit = amount.count == 1 ? amount.one : amount.many;
    const ShortText number = widget_count(amount.count);
    line.width -= 4 * xray_scale;
    const float used = widget_text(line, 0, font, THEME_TEXT, "%s", number.text);
    widget_cut_left(&line, used + 4 * xray_scale);
    line.width += 4 * xray_scale;
    widget_text(line, 0, font, THEME_DIM, "%s", unit);
}

static void draw_stages(const Subject *subject, Rect area) {
    StageBox boxes[8];
    const int count = list_stages(subject, boxes);
    const float s = xray_scale, gap = (count > 6 ? 10 : 22) * s;
    Rect ways = widget_cut_left(&area, 27 * s);
    widget_cut_top(&ways, 19 * s);
    widget_text(widget_cut_top(&ways, 16 * s), 0, widget_sans(THEME_SMALL_SIZE), THEME_DIM, "in");
    widget_text(widget_cut_top(&ways, 16 * s), 0, widget_sans(THEME_SMALL_SIZE), THEME_DIM, "out");
    const float width = (area.width - gap * (float)(count - 1)) / (float)count;
    for (int i = 0; i < count; i++) {
        const Rect box = widget_cut_left(&area, width), between = widget_cut_left(&area, gap);
        Rect inside = {box.x + 6 * s, box.y + 2 * s, box.width - 8 * s, box.height};
        canvas_box(box, 5 * s, THEME_FIELD);
        widget_text(widget_cut_top(&inside, 17 * s), 0, widget_sans(THEME_SMALL_SIZE),
                    boxes[i].programmable ? THEME_ACCENT : THEME_DIM, "%s", boxes[i].name);
        draw_amount(widget_cut_top(&inside, 16 * s), boxes[i].in);
        draw_amount(widget_cut_top(&inside, 16 * s), boxes[i].out);
        const float y = box.y + box.height / 2;
        if (i + 1 < count)
            canvas_arrow((const float[3]){between.x + s, y, 0}, (const float[3]){between.x + gap - s, y, 0}, 2 * s,
                         THEME_DIM);
    }
}

static void draw_slider(Rect row, SpotKind kind, int64_t value, int64_t count, const char *one, const char *many) {
    const float s = xray_scale, filled = value < 0 ? 1 : (float)(value + 1) / (float)(count + 1);
    const Font font = widget_sans(THEME_BODY_SIZE);
    Rect words = widget_cut_left(&row, fminf(row.width * 0.5f, 280 * s));
    words.width -= 14 * s;
    if (value < 0)
        widget_text(words, 0, font, THEME_TEXT, "All %s: %s", many, widget_count(count).text);
    else
        widget_text(words, 0, font, THEME_TEXT, "%c%s %s  (0 to %s)", toupper((unsigned char)*one), one + 1,
                    widget_count(value).text, widget_count(count - 1).text);

    /* It has a stop for each, and one more at the right for all. */
    row.width -= 8 * s;
    const float along = count == 0 || value < 0 ? filled : (float)value / (float)count, y = row.y + row.height / 2;
    canvas_box((Rect){row.x, y - 3 * s, row.width, 6 * s}, 3 * s, THEME_FIELD);
    canvas_box((Rect){row.x, y - 3 * s, row.width * along, 6 * s}, 3 * s, THEME_FILL);
    for (int64_t stop = 0; stop < count && count <= 40; stop++)
        canvas_disc((const float[3]){row.x + row.width * (float)stop / (float)count, y, 0}, 2 * s, THEME_DIM);
    canvas_disc((const float[3]){row.x + row.width * along, y, 0}, 8 * s, value < 0 ? THEME_ACCENT : XRAY_LIT);
    widget_spot((Rect){row.x - 8 * s, row.y, row.width + 16 * s, row.height}, kind, count);
}

void pipeline_draw(const Subject *subject, Rect area) {
    const Assembly *assembly = &subject->assembly;
    draw_stages(subject, widget_cut_top(&area, 54 * xray_scale));
    widget_cut_top(&area, 4 * xray_scale);
    if (subject->draw.instances > 1) {
        draw_slider(widget_cut_left(&area, area.width * 0.55f), SPOT_INSTANCE_SLIDER, subject->instance,
                    subject->draw.instances, "instance", "instances");
        widget_cut_left(&area, 20 * xray_scale);
    }
    draw_slider(area, SPOT_PRIMITIVE_SLIDER, subject->primitive, assembly->primitives, assembly_noun(assembly, false),
                assembly_noun(assembly, true));
}
