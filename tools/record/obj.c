#include "record/obj.h"

#include "platform/containers.h"
#include "platform/files.h"

#include <cglm/vec3.h>

static uint32_t *find_slot(const ObjTable *table, const ObjVector *vectors, const ObjVector *vector) {
    uint32_t bits[3];
    memcpy(bits, vector->xyz, sizeof bits);
    uint64_t hash = 0;
    for (int i = 0; i < 3; i++)
        hash = (hash ^ (hash >> 29) ^ bits[i]) * 0x9E3779B97F4A7C15u;
    size_t slot = (size_t)(hash >> 32) & (table->size - 1);
    while (table->slots[slot] && memcmp(&vectors[table->slots[slot] - 1], vector, sizeof *vector) != 0)
        slot = (slot + 1) & (table->size - 1);
    return &table->slots[slot];
}

static uint32_t share(ObjTable *table, ObjVector **vectors, const float xyz[3]) {
    const uint32_t count = (uint32_t)arrlen(*vectors);
    if (2 * (size_t)count >= table->size) {
        free(table->slots);
        table->size = table->size ? 4 * table->size : 1024;
        table->slots = memory_zeroed(table->size * sizeof *table->slots);
        for (uint32_t i = 0; i < count; i++)
            *find_slot(table, *vectors, &(*vectors)[i]) = i + 1;
    }
    const ObjVector vector = {{xyz[0] + 0.0f, xyz[1] + 0.0f, xyz[2] + 0.0f}}; /* -0 + 0 is 0 */
    uint32_t *slot = find_slot(table, *vectors, &vector);
    if (!*slot) {
        arrput(*vectors, vector);
        *slot = count + 1;
    }
    return *slot - 1;
}

uint32_t obj_position(Obj *obj, const float xyz[3]) {
    return share(&obj->position_table, &obj->positions, xyz);
}

int32_t obj_normal(Obj *obj, const float xyz[3]) {
    return (int32_t)share(&obj->normal_table, &obj->normals, xyz);
}

static void write_vectors(const char *keyword, const ObjVector *vectors, FILE *stream) {
    for (ptrdiff_t i = 0; i < arrlen(vectors); i++) {
        const float *v = vectors[i].xyz;
        fprintf(stream, "%s %.9g %.9g %.9g\n", keyword, (double)v[0], (double)v[1], (double)v[2]);
    }
}

void obj_write(const Obj *obj, const char *comment, FILE *stream) {
    fprintf(stream, "# %.*s\n", (int)strcspn(comment, "\r\n"), comment);
    write_vectors("v", obj->positions, stream);
    write_vectors("vn", obj->normals, stream);
    for (ptrdiff_t i = 0; i < arrlen(obj->elements); i++) {
        const ObjElement *element = &obj->elements[i];
        if (i == 0 || element->draw != element[-1].draw)
            fprintf(stream, "g draw_%d\n", element->draw);
        fputc(" plf"[element->corners], stream);
        for (int corner = 0; corner < element->corners; corner++) {
            if (element->normals[corner] >= 0)
                fprintf(stream, " %u//%d", element->positions[corner] + 1, element->normals[corner] + 1);
            else
                fprintf(stream, " %u", element->positions[corner] + 1);
        }
        fputc('\n', stream);
    }
}

static bool is_real_face(const ObjElement *element) {
    const uint32_t *p = element->positions;
    return element->corners == 3 && p[0] != p[1] && p[1] != p[2] && p[2] != p[0];
}

size_t obj_write_stl(const Obj *obj, FILE *stream) {
    const char header[80] = "Binary STL";
    uint32_t count = 0; /* STL is little-endian, like every system that this runs on */
    for (ptrdiff_t i = 0; i < arrlen(obj->elements); i++)
        count += is_real_face(&obj->elements[i]);
    fwrite(header, sizeof header, 1, stream);
    fwrite(&count, sizeof count, 1, stream);

    for (ptrdiff_t i = 0; i < arrlen(obj->elements); i++) {
        if (!is_real_face(&obj->elements[i]))
            continue;
        vec3 facet[4], ab, ac; /* the normal, then the corners */
        for (int corner = 0; corner < 3; corner++)
            glm_vec3_copy(obj->positions[obj->elements[i].positions[corner]].xyz, facet[1 + corner]);
        glm_vec3_sub(facet[2], facet[1], ab);
        glm_vec3_sub(facet[3], facet[1], ac);
        glm_vec3_crossn(ab, ac, facet[0]);
        fwrite(facet, sizeof facet, 1, stream);
        fwrite("\0", 2, 1, stream);
    }
    return count;
}

static bool read_vector(char *at, ObjVector **vectors) {
    ObjVector vector;
    for (int i = 0; i < 3; i++) {
        char *start = at;
        vector.xyz[i] = strtof(start, &at);
        if (at == start)
            return false;
    }
    arrput(*vectors, vector);
    return *at == '\0';
}

static bool read_element(char *at, int corners, int draw, Obj *obj) {
    ObjElement element = {.corners = corners, .draw = draw, .normals = {-1, -1, -1}};
    for (int corner = 0; corner < corners; corner++) {
        const long position = strtol(at, &at, 10);
        const bool has_normal = strncmp(at, "//", 2) == 0;
        const long normal = has_normal ? strtol(at + 2, &at, 10) : 0;
        if (position < 1 || position > arrlen(obj->positions) || normal < has_normal || normal > arrlen(obj->normals))
            return false;
        element.positions[corner] = (uint32_t)(position - 1);
        element.normals[corner] = (int32_t)(normal - 1);
    }
    arrput(obj->elements, element);
    return *at == '\0';
}

static bool read_line(char *line, int *draw, Obj *obj) {
    static const char kinds[] = "plf";
    if (strncmp(line, "v ", 2) == 0)
        return read_vector(line + 2, &obj->positions);
    if (strncmp(line, "vn ", 3) == 0)
        return read_vector(line + 3, &obj->normals);
    if (strncmp(line, "g draw_", 7) == 0) {
        *draw = (int)strtol(line + 7, NULL, 10);
        return *draw >= 0;
    }
    const char *kind = *line ? strchr(kinds, *line) : NULL;
    return kind ? read_element(line + 1, (int)(kind - kinds) + 1, *draw, obj) : *line == '#';
}

bool obj_read(const char *path, size_t max_bytes, Obj *obj, Error *error) {
    *obj = (Obj){0};
    Text text;
    bool good = file_read(path, max_bytes, &text, error);
    int draw = 0, number = 1;
    for (char *line = text.data; good && line < text.data + text.length; number++) {
        char *end = line + strcspn(line, "\n");
        *end = '\0';
        if (!read_line(line, &draw, obj))
            good = error_set(error, STATUS_FAILURE, "%s:%d is not a line that --export writes.", path, number);
        line = end + 1;
    }
    text_free(&text);
    return good;
}

void obj_free(Obj *obj) {
    arrfree(obj->positions);
    arrfree(obj->normals);
    arrfree(obj->elements);
    free(obj->position_table.slots);
    free(obj->normal_table.slots);
    *obj = (Obj){0};
}
