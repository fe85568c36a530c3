/* The step's height map, and the grid of patches over it. */
#include <lab/terrain.h>

#include <lab/buffer.h>
#include <lab/shader.h>

#include <math.h>

enum { GENERATED_SIDE = 512, MOST = LAB_TERRAIN_PATCHES };

static int patches_along(float length) {
    return (int)fmaxf(1, roundf(length / LAB_TERRAIN_SIDE * MOST));
}

static void make_patches(LabTerrain *terrain) {
    vec2 corners[(MOST + 1) * (MOST + 1)];
    GLushort indices[4 * MOST * MOST];
    const int across = terrain->columns + 1, corner_count = across * (terrain->rows + 1);
    for (int here = 0; here < corner_count; here++) {
        const int column = here % across, row = here / across;
        lab_terrain_corner(terrain, column, row, corners[here]);
        const int patch[] = {here, here + 1, here + across + 1, here + across};
        for (int i = 0; i < 4 && column < terrain->columns && row < terrain->rows; i++)
            indices[terrain->index_count++] = (GLushort)patch[i];
    }
    terrain->vertex_array = lab_vertex_array();
    lab_buffer(GL_ARRAY_BUFFER, corners, (size_t)corner_count * sizeof(vec2));
    lab_attribute(0, 2, 0, 0);
    lab_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, (size_t)terrain->index_count * sizeof(GLushort));
}

bool lab_terrain_open(LabTerrain *terrain) {
    *terrain = (LabTerrain){0};
    if (!lab_heightmap(&terrain->map, GENERATED_SIDE))
        return false;
    const float width = (float)terrain->map.width, height = (float)terrain->map.height;
    terrain->size[0] = LAB_TERRAIN_SIDE * width / fmaxf(width, height);
    terrain->size[1] = LAB_TERRAIN_SIDE * height / fmaxf(width, height);
    terrain->size[2] = LAB_TERRAIN_HEIGHT;
    terrain->columns = patches_along(terrain->size[0]);
    terrain->rows = patches_along(terrain->size[1]);
    make_patches(terrain);
    return true;
}

void lab_terrain_close(LabTerrain *terrain) {
    lab_heightmap_free(&terrain->map);
    *terrain = (LabTerrain){0};
}

void lab_terrain_uniforms(const LabTerrain *terrain) {
    if (lab_has_uniform("u_heights"))
        lab_uniform_int("u_heights", 0);
    if (lab_has_uniform("u_terrain_size"))
        lab_uniform_vec3("u_terrain_size", terrain->size);
}

void lab_terrain_draw(const LabTerrain *terrain) {
    /* Mesa 22's software renderer scrambles a draw for which the tessellator makes more than 65,535 vertices.
     * Fifteen patches at level 64 stay under that. */
    enum { BATCH = 4 * 15, MOST_BATCHES = 4 * MOST * MOST / BATCH + 1 };
    GLsizei counts[MOST_BATCHES], batches = 0;
    const void *offsets[MOST_BATCHES];
    for (GLsizei first = 0; first < terrain->index_count; first += BATCH) {
        counts[batches] = terrain->index_count - first < BATCH ? terrain->index_count - first : BATCH;
        offsets[batches++] = (const void *)((uintptr_t)first * sizeof(GLushort));
    }
    glBindVertexArray(terrain->vertex_array);
    glPatchParameteri(GL_PATCH_VERTICES, 4);
    glMultiDrawElements(GL_PATCHES, counts, GL_UNSIGNED_SHORT, offsets, batches);
}

void lab_terrain_corner(const LabTerrain *terrain, int column, int row, vec2 corner) {
    corner[0] = terrain->size[0] * ((float)column / (float)terrain->columns - 0.5f);
    corner[1] = terrain->size[1] * ((float)row / (float)terrain->rows - 0.5f);
}

float lab_terrain_height(const LabTerrain *terrain, float x, float y) {
    return terrain->size[2] * lab_heightmap_at(&terrain->map, x / terrain->size[0] + 0.5f, y / terrain->size[1] + 0.5f);
}
