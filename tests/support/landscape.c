#include "support/landscape.h"

#include "platform/text.h"
#include "support/run.h"

enum { SIDE = 512 };

const LabHeightmap *landscape(void) {
    static LabHeightmap map;
    if (!map.heights) {
        map = lab_heightmap_generate(SIDE);
        assert_non_null(kept(map.heights));
    }
    return &map;
}

/* A 16-bit PGM has its top row first, and the high byte of each value first. */
static const char *write_pgm(const LabHeightmap *map) {
    Text file = {0};
    text_add(&file, "P5 %d %d 65535\n", SIDE, SIDE);
    for (int row = SIDE - 1; row >= 0; row--) {
        for (int column = 0; column < SIDE; column++) {
            const uint16_t height = map->heights[row * SIDE + column];
            text_append(&file, (const unsigned char[]){(unsigned char)(height >> 8), (unsigned char)height}, 2);
        }
    }
    const char *path = scratch_bytes("landscape.pgm", file.data, file.length);
    text_free(&file);
    return path;
}

const char *landscape_option(void) {
    static const char *option;
    if (!option)
        option = kept(text_format("--heightmap %s", quoted(write_pgm(landscape()))));
    return option;
}
