#include "doctor/rules/leaks.h"

#include "doctor/rules/rules.h"
#include "platform/containers.h"

static const char *const kind_words[OBJECT_KIND_COUNT] = {
    [OBJECT_BUFFER] = "buffer",
    [OBJECT_VERTEX_ARRAY] = "vertex array",
    [OBJECT_TEXTURE] = "texture",
    [OBJECT_SAMPLER] = "sampler",
    [OBJECT_FRAMEBUFFER] = "framebuffer",
    [OBJECT_RENDERBUFFER] = "renderbuffer",
    [OBJECT_QUERY] = "query",
    [OBJECT_FEEDBACK] = "transform feedback object",
    [OBJECT_PIPELINE] = "program pipeline",
    [OBJECT_SHADER] = "shader",
    [OBJECT_PROGRAM] = "program",
};

static bool made_by_draw(const RecordObject *object, uint64_t frames_ago) {
    return object->phase == PHASE_FRAME && object->frame + frames_ago == record.frame_number;
}

/* Objects are listed in the order of their making, so the search runs back from the newest. */
static bool piles_up(ptrdiff_t newest) {
    const RecordObject *objects = record.objects;
    uint64_t frames = 1;
    for (ptrdiff_t i = newest; i >= 0 && frames < LEAK_FRAMES && objects[i].frame + frames >= record.frame_number; i--)
        frames += objects[i].source == objects[newest].source && made_by_draw(&objects[i], frames);
    return frames == LEAK_FRAMES;
}

bool leaks_suspected(void) {
    return arrlen(record.objects) > 0 && made_by_draw(&arrlast(record.objects), 0);
}

static bool objects_leaked(Case *c) {
    const char *tried = NULL;
    for (ptrdiff_t i = arrlen(record.objects) - 1; i >= 0 && made_by_draw(&record.objects[i], 0); i--) {
        const RecordObject *object = &record.objects[i];
        if (object->source != tried && piles_up(i)) {
            c->source = object->source;
            found(c, NULL, "this line makes a new %s in every frame, and none is deleted.", kind_words[object->kind]);
            return advise(c, "Make it once, in setup, and only bind or refill it in draw.");
        }
        tried = object->source;
    }
    return false;
}

const Rule frame_rules[] = {
    {"objects_leaked", objects_leaked, 0, "memory is filling up"},
    {0},
};
