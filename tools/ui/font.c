#include "ui/font.h"

#include "platform/bundle.h"
#include "platform/containers.h"
#include "platform/text.h"
#include "system/fonts.h"

#include <GL/glew.h>
#include <math.h>
#include <stb_truetype.h>

enum { ATLAS_SIDE = 1024, PHASES = 3 };

typedef struct CachedGlyph {
    uint64_t key;
    Glyph glyph;
} CachedGlyph;

/* Glyphs are packed left to right on shelves. */
static struct {
    unsigned char *pixels;
    CachedGlyph *glyphs;
    int x, y, shelf_height;
    bool changed;
    GLuint texture;
} atlas;

static const stbtt_fontinfo *face_of(bool mono) {
    static stbtt_fontinfo faces[2];
    if (!faces[mono].data)
        stbtt_InitFont(&faces[mono], bundle_find(&bundle_fonts, mono ? "DejaVuSansMono.ttf" : "DejaVuSans.ttf")->bytes,
                       0);
    return &faces[mono];
}

static float scale_of(Font font) {
    return stbtt_ScaleForMappingEmToPixels(face_of(font.mono), roundf(font.size));
}

float font_line_height(Font font) {
    return roundf(1.3f * font.size);
}

float font_baseline(Font font) {
    return roundf(font.size);
}

float font_advance(Font font, uint32_t codepoint) {
    int advance = 0;
    stbtt_GetCodepointHMetrics(face_of(font.mono), (int)codepoint, &advance, NULL);
    return scale_of(font) * (float)advance;
}

float font_width(Font font, const char *text, size_t length) {
    float width = 0;
    for (const char *end = text + length; text < end;)
        width += font_advance(font, text_next_codepoint(&text));
    return width;
}

size_t font_wrap(Font font, const char *text, float width) {
    const char *at = text, *after_space = NULL;
    while (*at && *at != '\n') {
        const char *before = at;
        const uint32_t codepoint = text_next_codepoint(&at);
        width -= font_advance(font, codepoint);
        if (codepoint == ' ')
            after_space = at;
        else if (width < 0 && before > text)
            return (size_t)((after_space ? after_space : before) - text);
    }
    return (size_t)(at - text) + (*at == '\n');
}

float font_paragraph_height(Font font, const char *text, float width) {
    float height = 0;
    for (; *text; text += font_wrap(font, text, width))
        height += font_line_height(font);
    return height;
}

static bool find_room(Glyph *glyph) {
    if (atlas.x + glyph->width > ATLAS_SIDE) {
        atlas.x = 0;
        atlas.y += atlas.shelf_height;
        atlas.shelf_height = 0;
    }
    if (atlas.y + glyph->height > ATLAS_SIDE || glyph->width > ATLAS_SIDE)
        return false;
    glyph->x = atlas.x;
    glyph->y = atlas.y;
    atlas.x += glyph->width + 1;
    atlas.shelf_height = glyph->height >= atlas.shelf_height ? glyph->height + 1 : atlas.shelf_height;
    return true;
}

/* Blending happens on sRGB values, which makes light text on a dark ground too thin. This makes up for it. */
static void thicken(const Glyph *glyph) {
    for (int y = glyph->y; y < glyph->y + glyph->height; y++) {
        unsigned char *row = atlas.pixels + (size_t)y * ATLAS_SIDE + glyph->x;
        for (int x = 0; x < glyph->width; x++)
            row[x] = (unsigned char)(255 * powf(row[x] / 255.0f, 0.75f) + 0.5f);
    }
}

bool font_glyph(Font font, uint32_t codepoint, float fraction, Glyph *glyph) {
    const unsigned phase = (unsigned)(fraction * PHASES) % PHASES;
    const uint64_t key = (uint64_t)codepoint << 24 | (uint64_t)lroundf(font.size) << 3 | phase << 1 | font.mono;
    const CachedGlyph *cached = hmgetp_null(atlas.glyphs, key);
    if (cached) {
        *glyph = cached->glyph;
        return true;
    }

    const stbtt_fontinfo *face = face_of(font.mono);
    const float scale = scale_of(font), shift = (float)phase / PHASES;
    int right = 0, bottom = 0;
    stbtt_GetCodepointBitmapBoxSubpixel(face, (int)codepoint, scale, scale, shift, 0, &glyph->left, &glyph->top, &right,
                                        &bottom);
    glyph->width = right - glyph->left;
    glyph->height = bottom - glyph->top;
    if (!find_room(glyph))
        return false;
    if (!atlas.pixels)
        atlas.pixels = memory_zeroed((size_t)ATLAS_SIDE * ATLAS_SIDE);
    stbtt_MakeCodepointBitmapSubpixel(face, atlas.pixels + (size_t)glyph->y * ATLAS_SIDE + glyph->x, glyph->width,
                                      glyph->height, ATLAS_SIDE, scale, scale, shift, 0, (int)codepoint);
    thicken(glyph);
    atlas.changed = true;
    hmputs(atlas.glyphs, ((CachedGlyph){key, *glyph}));
    return true;
}

void font_bind_atlas(void) {
    if (!atlas.texture) {
        glGenTextures(1, &atlas.texture);
        atlas.changed = true;
    }
    glBindTexture(GL_TEXTURE_2D, atlas.texture);
    if (atlas.changed) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, ATLAS_SIDE, ATLAS_SIDE, 0, GL_RED, GL_UNSIGNED_BYTE, atlas.pixels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    }
    atlas.changed = false;
}

void font_empty_atlas(void) {
    hmfree(atlas.glyphs);
    free(atlas.pixels);
    atlas.pixels = NULL;
    atlas.x = atlas.y = atlas.shelf_height = 0;
}

void font_close(void) {
    font_empty_atlas();
    glDeleteTextures(1, &atlas.texture);
    atlas.texture = 0;
}
