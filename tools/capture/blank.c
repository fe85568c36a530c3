/* The picture is read in bands, from the middle outwards: most pictures show something in the first few. */
#include "capture/blank.h"

#include "capture/internal.h"
#include "platform/memory.h"

#include <math.h>

void lab_record_glClear(const char *source, GLbitfield mask) {
    const Site outer = calls_enter(source, "glClear");
    glClear(mask);
    if (!calls_leave(outer) || !(mask & GL_COLOR_BUFFER_BIT) || glIsEnabled(GL_SCISSOR_TEST))
        return;
    GLint framebuffer = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    if ((GLuint)framebuffer == record.framebuffer)
        glGetFloatv(GL_COLOR_CLEAR_VALUE, record.background);
}

/* Alpha does not show, so it is left out. */
static bool has_colour(const unsigned char *rgba, const float colour[3]) {
    for (int i = 0; i < 3; i++)
        if (fabsf((float)rgba[i] - 255 * colour[i]) > 1)
            return false;
    return true;
}

static bool is_all(const float colour[3]) {
    const int width = record.picture_width, height = record.picture_height;
    const int bands = (height + RECORD_BAND_ROWS - 1) / RECORD_BAND_ROWS;
    unsigned char *pixels = memory_zeroed(4 * (size_t)width * RECORD_BAND_ROWS);
    bool blank = true;
    for (int turn = 0; blank && turn < bands; turn++) {
        const int bottom = RECORD_BAND_ROWS * (bands / 2 + (turn % 2 ? -(turn + 1) / 2 : turn / 2));
        const int rows = height - bottom < RECORD_BAND_ROWS ? height - bottom : RECORD_BAND_ROWS;
        record.read_picture(bottom, rows, pixels);
        for (int i = 0; blank && i < width * rows; i++)
            blank = has_colour(pixels + 4 * (size_t)i, colour);
    }
    free(pixels);
    return blank && glGetError() == GL_NO_ERROR; /* pixels that could not be read may look blank too */
}

bool blank_everywhere(void) {
    return is_all(record.background);
}

bool blank_in_any_colour(void) {
    unsigned char *row = memory_zeroed(4 * (size_t)record.picture_width);
    record.read_picture(0, 1, row);
    const float corner[3] = {(float)row[0] / 255, (float)row[1] / 255, (float)row[2] / 255};
    free(row);
    return is_all(corner);
}
