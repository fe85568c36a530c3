/* The overlay's colours, as 0xRRGGBBAA, and its text sizes, in pixels at a scale of 1. */
#ifndef UI_THEME_H
#define UI_THEME_H

#include <stdint.h>

typedef uint32_t Colour;

#define THEME_PANEL 0x15181FFFu
#define THEME_FIELD 0x262C38FFu
#define THEME_FILL 0x2C5875FFu
#define THEME_BAR 0x4A5568FFu
#define THEME_CHOSEN_BAR 0x2A72A0FFu
#define THEME_TEXT 0xEDF2F7FFu
#define THEME_DIM 0xA3AEBDFFu
#define THEME_ACCENT 0x57B5E8FFu
#define THEME_WARNING 0xF0C040FFu
#define THEME_ERROR 0xFF8A5CFFu

#define THEME_TITLE_SIZE 23.0f
#define THEME_BODY_SIZE 15.0f
#define THEME_SMALL_SIZE 13.0f

/* From red, green and blue in 0 to 1, as in <lab/palette.h>. */
static inline Colour colour_from(const float rgb[3]) {
    Colour colour = 0;
    for (int i = 0; i < 3; i++)
        colour = (colour | (Colour)(rgb[i] > 1 ? 255 : rgb[i] > 0 ? rgb[i] * 255 + 0.5f : 0)) << 8;
    return colour | 0xFFu;
}

static inline Colour colour_faded(Colour colour, float alpha) {
    return (colour & 0xFFFFFF00u) | (Colour)(alpha * 255);
}

#endif
