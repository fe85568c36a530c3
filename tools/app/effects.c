#include "app/effects.h"

#include "app/session.h"
#include "app/view.h"
#include "capture/state.h"
#include "capture/stuck.h"
#include "ui/page.h"

#include <stdlib.h>

enum { MOST_ATTRIBUTES = 32, CHANNELS = 3, UNSEEN_CHANGE = 8 /* of 255 */ };

/* Draws a frame. The caller frees its pixels, which are NULL if there is no memory. */
static unsigned char *next_picture(size_t *pixel_count) {
    int width = 0, height = 0;
    session_frame();
    state_borrow();
    view_draw(NULL);
    unsigned char *pixels = page_read(&width, &height);
    state_return();
    *pixel_count = (size_t)width * (size_t)height;
    return pixels;
}

static bool differ(const unsigned char *a, const unsigned char *b) {
    return abs(a[0] - b[0]) > UNSEEN_CHANGE || abs(a[1] - b[1]) > UNSEEN_CHANGE || abs(a[2] - b[2]) > UNSEEN_CHANGE;
}

/* The background is taken to be the colour of the top left corner. */
static double share_changed(const unsigned char *before, const unsigned char *after, size_t pixel_count) {
    size_t drawn = 0, changed = 0;
    for (size_t i = 0; i < CHANNELS * pixel_count; i += CHANNELS) {
        const bool has_changed = differ(before + i, after + i);
        changed += has_changed;
        drawn += has_changed || differ(before + i, before);
    }
    return drawn ? (double)changed / (double)drawn : 0;
}

static double effect_of(int draw, GLuint location, const unsigned char *usual) {
    size_t pixel_count;
    stuck_begin(draw, location);
    unsigned char *stuck = next_picture(&pixel_count);
    stuck_end();
    const double effect = usual && stuck ? share_changed(usual, stuck, pixel_count) : 0;
    free(stuck);
    return effect;
}

void effects_add(cJSON *report) {
    size_t pixel_count;
    unsigned char *usual = next_picture(&pixel_count);
    const cJSON *draws = cJSON_GetObjectItem(report, "draws");
    int measured = 0;
    for (int draw = 0; draw < cJSON_GetArraySize(draws); draw++) {
        const cJSON *attributes = cJSON_GetObjectItem(cJSON_GetArrayItem(draws, draw), "attributes");
        for (cJSON *attribute = attributes->child; attribute; attribute = attribute->next) {
            if (!cJSON_IsTrue(cJSON_GetObjectItem(attribute, "enabled")) || measured++ >= MOST_ATTRIBUTES)
                continue;
            const GLuint location = (GLuint)cJSON_GetObjectItem(attribute, "location")->valueint;
            cJSON_AddNumberToObject(attribute, "effect", effect_of(draw, location, usual));
        }
    }
    free(usual);
}
