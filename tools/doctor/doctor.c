/* Decides which rules to try, and when.
 *
 * Every draw is checked for what would make it unsafe. The other rules ask the driver questions, so they see the first
 * draw of each line in a frame, and the first RECORD_MAX_DRAWS while the doctor is watching. */
#include "doctor/doctor.h"

#include "capture/blank.h"
#include "capture/internal.h"
#include "doctor/diagnostics.h"
#include "doctor/rules/rules.h"
#include "platform/containers.h"

enum { MAX_LINES = 64, MAX_SIGHTINGS = 8, FRAMES_WATCHED = 2 };

typedef struct Told {
    const Rule *rule;
    const char *cause;
} Told;

/* What has happened since the step's present function began. */
static struct {
    const char *lines[MAX_LINES]; /* that have drawn */
    int line_count;
    Told told[MAX_LINES];
    int told_count;

    int sightings;
    bool settled;        /* no further draw needs a sighting */
    const Rule *suspect; /* why nothing appeared, should the picture stay blank */
    bool off_screen;     /* its draw made no fragments in a framebuffer of the step's own */
    Case unseen;
} visit;

static int frames_to_watch;

static bool try_rule(const Rule *rule, Case *c) {
    if (rule->flags & EACH_UNIFORM) {
        for (ptrdiff_t i = 0; c->program && i < arrlen(c->program->uniforms); i++) {
            c->uniform = &c->program->uniforms[i];
            if (rule->finds(c))
                return true;
        }
        return false;
    }
    if (rule->flags & (EACH_ATTRIBUTE | EACH_ARRAY)) {
        for (int i = 0; c->inputs && i < c->inputs->attribute_count; i++) {
            c->attribute = &c->inputs->attributes[i];
            const bool is_array = c->attribute->enabled && record_buffer(c->attribute->buffer);
            if ((is_array || rule->flags & EACH_ATTRIBUTE) && rule->finds(c))
                return true;
        }
        return false;
    }
    return rule->finds(c);
}

static const Rule *first_finding(const Rule *table, Case *c) {
    for (const Rule *rule = table; rule->id; rule++)
        if (try_rule(rule, c))
            return rule;
    return NULL;
}

static bool is_excused(const Rule *rule) {
    return rule->flags & ON_REQUEST && record.adjusted;
}

static bool is_news(const Rule *rule, const char *cause) {
    for (int i = 0; i < visit.told_count; i++)
        if (visit.told[i].rule == rule && strcmp(visit.told[i].cause, cause) == 0)
            return false;
    if (visit.told_count < MAX_LINES)
        visit.told[visit.told_count++] = (Told){rule, cause};
    return true;
}

/* Whatever goes wrong after an error may only follow from it, and is not told. */
static void tell(const Rule *rule, const Case *c, const char *symptom) {
    if (diagnostics_status() == STATUS_DONE && is_news(rule, c->cause))
        diagnose(rule->flags & IS_ERROR ? STATUS_FAILURE : STATUS_DONE, rule->id, c->source, "%s: %s",
                 symptom ? symptom : "nothing was drawn", c->words.data);
}

static const Rule *examine(const Rule *table, Case *c) {
    const Rule *rule = first_finding(table, c);
    if (rule)
        tell(rule, c, rule->symptom);
    text_free(&c->words);
    return rule;
}

static bool is_first_of_its_line(const char *source) {
    for (int i = visit.line_count - 1; i >= 0; i--)
        if (visit.lines[i] == source)
            return false;
    if (visit.line_count == MAX_LINES)
        return false;
    visit.lines[visit.line_count++] = source;
    return true;
}

static const Rule *first_finding_in_draw(Case *c, bool overruns) {
    static const Rule *const tables[] = {index_rules, attribute_rules, layout_rules,
                                         range_rules, primitive_rules, uniform_rules};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Rule *rule = tables[i]; rule->id; rule++)
            if (!is_excused(rule) && !(overruns && rule->flags & WAITS) && try_rule(rule, c))
                return rule;
    return NULL;
}

static bool is_empty(const RecordDraw *draw) {
    return draw->count <= 0 || draw->instances <= 0;
}

bool doctor_allows(const RecordDraw *draw) {
    Case c = {.source = draw->source, .program = record_program(record.program), .draw = draw, .inputs = draw->inputs};
    if (c.program && c.program->held_back)
        return false;
    RecordDraw part;
    const Rule *rule = first_finding(binding_rules, &c);
    if (!rule && !is_empty(draw))
        case_measure(&c, &part);
    const bool overruns = c.indices_overrun || c.vertices_overrun || c.instances_overrun;
    const bool first = is_first_of_its_line(draw->source);
    const bool thorough = first || (doctor_is_watching() && draw->number < RECORD_MAX_DRAWS);
    c.may_try = first && frames_to_watch > 0 && !overruns;
    if (!rule && !is_empty(draw) && (thorough || (overruns && visit.told_count == 0)))
        rule = first_finding_in_draw(&c, overruns);
    if (!rule)
        return !overruns;

    const bool held = overruns || rule->flags & (HOLDS_BACK | IS_ERROR);
    tell(rule, &c, held ? NULL : rule->symptom);
    text_free(&c.words);
    if (rule->flags & IS_ERROR)
        calls_owe_error(GL_INVALID_OPERATION);
    return !held;
}

bool doctor_is_watching(void) {
    return frames_to_watch > 0 && record.phase == PHASE_FRAME;
}

void doctor_before_draw(void) {
    if (visit.settled)
        return;
    record_pause();
    counters_take_samples(); /* those of earlier draws */
    record_resume();
}

/* Only now is the draw's state in place, so the explanation is found now and kept until the frame's end. */
void doctor_after_draw(const RecordDraw *draw, bool shown) {
    if (visit.settled)
        return;
    const bool explained = diagnostics_any();
    visit.settled = ++visit.sightings == MAX_SIGHTINGS || !shown || explained;
    if (is_empty(draw) || !shown || explained)
        return;

    record_pause();
    Sighting sighting = {.samples = counters_take_samples()};
    text_free(&visit.unseen.words);
    visit.unseen = (Case){.source = draw->source,
                          .program = record_program(record.program),
                          .draw = draw,
                          .inputs = draw->inputs,
                          .sighting = &sighting};
    visit.suspect = first_finding(unseen_rules, &visit.unseen);
    visit.unseen.sighting = NULL;
    visit.off_screen = sighting.samples == 0 && (GLuint)gl_integer(GL_DRAW_FRAMEBUFFER_BINDING) != record.framebuffer;
    visit.settled = visit.settled || !visit.suspect || !(visit.suspect->flags & MAY_BE_A_PASS);
    record_resume();
}

void doctor_begin_phase(void) {
    text_free(&visit.unseen.words);
    memset(&visit, 0, sizeof visit);
    if (record.phase != PHASE_FRAME)
        frames_to_watch = FRAMES_WATCHED;
}

void doctor_end_frame(void) {
    if (visit.suspect && !is_excused(visit.suspect) && !diagnostics_any()) {
        record_pause();
        if (visit.off_screen ? blank_in_any_colour() : blank_everywhere())
            tell(visit.suspect, &visit.unseen, visit.suspect->symptom ? visit.suspect->symptom : "nothing appeared");
        record_resume();
    }
    text_free(&visit.unseen.words);
    visit.suspect = NULL;
    if (visit.told_count > 0)
        frames_to_watch = 1;
    else if (frames_to_watch > 0)
        frames_to_watch--;
    examine(frame_rules, &(Case){.source = ""});
}

void doctor_examine_program(RecordProgram *program) {
    const Rule *rule = examine(shader_rules, &(Case){.source = program->source, .program = program});
    program->held_back = rule && rule->flags & HOLDS_BACK;
}

/* An error whose cause is known accounts for those after it. One in the driver's words may be any of several. */
static bool cause_is_known(void) {
    const Diagnostic *all = diagnostics_all();
    for (ptrdiff_t i = 0; i < arrlen(all); i++)
        if (all[i].holds && all[i].status == STATUS_FAILURE && strcmp(all[i].id, "gl_error") != 0)
            return true;
    return false;
}

void doctor_explain_refusal(const Refusal *refusal) {
    if (cause_is_known())
        return;
    Case c = {.source = refusal->source, .program = record_program(record.program), .refusal = refusal};
    record_pause();
    const Rule *rule = first_finding(refusal_rules, &c);
    record_resume();
    diagnose(STATUS_FAILURE, rule ? rule->id : "gl_error", c.source, "%s failed: %s", refusal->call,
             rule ? c.words.data : refusal->drivers_words);
    text_free(&c.words);
}
