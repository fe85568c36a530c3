#include "xray/assembly.h"

#include "capture/indices.h"
#include "platform/containers.h"
#include "record/names.h"

enum { CHUNK = 16384, MAX_NOTED_VERTEX = 1 << 28 };

typedef struct Shape {
    GLenum mode;
    int corners, advance; /* of each primitive, and the positions from one to the next */
    const char *one, *many;
} Shape;

static Shape shape_of(const RecordDraw *draw) {
    static const Shape shapes[] = {
        {GL_POINTS, 1, 1, "point", "points"},
        {GL_LINES, 2, 2, "line", "lines"},
        {GL_LINE_STRIP, 2, 1, "line", "lines"},
        {GL_LINE_LOOP, 2, 1, "line", "lines"},
        {GL_TRIANGLES, 3, 3, "triangle", "triangles"},
        {GL_TRIANGLE_STRIP, 3, 1, "triangle", "triangles"},
        {GL_TRIANGLE_FAN, 3, 1, "triangle", "triangles"},
        {GL_LINES_ADJACENCY, 4, 4, "line", "lines"},
        {GL_LINE_STRIP_ADJACENCY, 4, 1, "line", "lines"},
        {GL_TRIANGLES_ADJACENCY, 6, 6, "triangle", "triangles"},
        {GL_TRIANGLE_STRIP_ADJACENCY, 6, 2, "triangle", "triangles"},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (shapes[i].mode == draw->mode)
            return shapes[i];
    if (draw->mode == GL_PATCHES && draw->patch_vertices > 0)
        return (Shape){GL_PATCHES, draw->patch_vertices, draw->patch_vertices, "patch", "patches"};
    return (Shape){draw->mode, INT32_MAX, 1, "primitive", "primitives"}; /* a mode that OpenGL refuses makes none */
}

static int64_t primitives_in(Shape shape, int64_t length) {
    return length < shape.corners ? 0 : (length - shape.corners) / shape.advance + 1 + (shape.mode == GL_LINE_LOOP);
}

static void add_run(Assembly *assembly, int64_t start, int64_t end) {
    const int64_t count = primitives_in(shape_of(&assembly->draw), end - start);
    if (count > 0)
        arrput(assembly->runs, ((AssemblyRun){start, end - start, assembly->primitives}));
    assembly->primitives += count;
}

static void note_range(Assembly *assembly, int64_t lowest, int64_t highest) {
    assembly->lowest = lowest < assembly->lowest ? lowest : assembly->lowest;
    assembly->highest = highest > assembly->highest ? highest : assembly->highest;
}

static void note_vertex(Assembly *assembly, int64_t vertex) {
    if (vertex < 0 || vertex >= MAX_NOTED_VERTEX)
        return;
    note_range(assembly, vertex, vertex);
    while (arrlen(assembly->used) <= vertex / 8)
        arrput(assembly->used, 0);
    assembly->used[vertex / 8] |= (unsigned char)(1u << vertex % 8);
}

static void scan_part(Assembly *assembly, const AssemblyPart *part) {
    static uint32_t chunk[CHUNK];
    const RecordDraw draw = assembly_piece(assembly, part->start, part->count);
    const size_t size = draw.inputs->index_buffer_size, width = names_type_size(draw.index_type);
    const int64_t held = width && size > draw.index_offset ? (int64_t)((size - draw.index_offset) / width) : 0;
    const int64_t count = held < part->count ? held : part->count;
    const bool triangles = assembly_makes_triangles(assembly);
    int64_t run = 0;
    uint32_t older = 0, newer = 0; /* the other two corners */
    for (int64_t i = 0; i < count; i++) {
        if (i % CHUNK == 0 && !indices_read(&draw, (size_t)i, (size_t)(count - i < CHUNK ? count - i : CHUNK), chunk))
            break;
        const uint32_t index = chunk[i % CHUNK];
        if (index == draw.restart_index) {
            add_run(assembly, part->start + run, part->start + i);
            assembly->restarts++;
            run = i + 1;
            continue;
        }
        note_vertex(assembly, (int64_t)index + draw.base_vertex);
        if (triangles && (draw.mode == GL_TRIANGLES ? (i - run) % 3 == 2 : i - run >= 2))
            assembly->degenerates += index == older || index == newer || older == newer;
        if (draw.mode != GL_TRIANGLE_FAN || i - run < 2)
            older = newer;
        newer = index;
    }
    add_run(assembly, part->start + run, part->start + part->count);
}

static size_t key_of(const Assembly *assembly) {
    const RecordDraw *draw = &assembly->draw;
    const RecordBuffer *buffer = draw->indexed ? record_index_buffer(draw->inputs) : NULL;
    const int64_t facts[] = {draw->mode,       draw->patch_vertices, draw->indexed,
                             draw->index_type, draw->restart_index,  buffer ? (int64_t)buffer->version : 0};
    uint64_t key = 14695981039346656037u; /* FNV-1a, a word at a time */
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        key = (key ^ (uint64_t)facts[i]) * 1099511628211u;
    for (ptrdiff_t i = 0; i < arrlen(assembly->parts); i++) {
        const AssemblyPart *part = &assembly->parts[i];
        key = (key ^ (uint64_t)part->count) * 1099511628211u;
        key = (key ^ ((uint64_t)part->first + part->index_offset)) * 1099511628211u;
        key = (key ^ (uint64_t)part->base_vertex) * 1099511628211u;
    }
    return (size_t)key;
}

void assembly_update(Assembly *assembly, const RecordDraw *draw) {
    assembly->draw = *draw;
    assembly->positions = 0;
    arrclear(assembly->parts);
    for (int i = 0; i < record_part_count(draw); i++) {
        const RecordDraw part = record_part(draw, i);
        if (part.count <= 0)
            continue;
        arrput(assembly->parts, ((AssemblyPart){assembly->positions, part.count, part.first, part.index_offset,
                                                part.base_vertex, part.base_instance}));
        assembly->positions += part.count;
    }
    const size_t key = key_of(assembly);
    const RecordBuffer *buffer = record_index_buffer(draw->inputs);
    const bool may_have_changed = draw->indexed && (!buffer || buffer->written_unseen);
    if (key == assembly->key && !may_have_changed)
        return;

    assembly->key = key;
    assembly->primitives = assembly->restarts = assembly->degenerates = 0;
    assembly->lowest = INT64_MAX;
    assembly->highest = -1;
    arrclear(assembly->runs);
    arrclear(assembly->used);
    for (ptrdiff_t i = 0; i < arrlen(assembly->parts); i++) {
        const AssemblyPart *part = &assembly->parts[i];
        if (draw->indexed) {
            scan_part(assembly, part);
        } else {
            note_range(assembly, part->first, part->first + part->count - 1);
            add_run(assembly, part->start, part->start + part->count);
        }
    }
}

void assembly_free(Assembly *assembly) {
    arrfree(assembly->parts);
    arrfree(assembly->runs);
    arrfree(assembly->used);
    *assembly = (Assembly){0};
}

/* In rows sorted by the int64_t at `field`: the last whose value is at most `value`, or else the first. */
static const void *last_up_to(const void *rows, size_t count, size_t row_size, size_t field, int64_t value) {
    const char *low = rows;
    while (count > 1) {
        const size_t half = count / 2;
        if (*(const int64_t *)(const void *)(low + half * row_size + field) <= value)
            low += half * row_size;
        count -= half;
    }
    return low;
}

#define LAST_UP_TO(array, Type, field, value) \
    ((const Type *)last_up_to(array, arrlenu(array), sizeof(Type), offsetof(Type, field), value))

/* Table 10.1 of the OpenGL 4.5 specification: each corner is followed by the vertex beyond its edge. */
static void strip_with_adjacency(int64_t i, bool last, int64_t *offsets) {
    const int64_t at = 2 * i, behind = i == 0 ? 1 : at - 2, ahead = last ? at + 5 : at + 6;
    const int64_t even[6] = {at, behind, at + 2, ahead, at + 4, at + 3};
    const int64_t odd[6] = {at + 2, behind, at, at + 3, at + 4, ahead};
    memcpy(offsets, i % 2 ? odd : even, sizeof even);
}

Primitive assembly_primitive(const Assembly *assembly, int64_t number) {
    const AssemblyRun *run = LAST_UP_TO(assembly->runs, AssemblyRun, first_primitive, number);
    const Shape shape = shape_of(&assembly->draw);
    const int64_t i = number - run->first_primitive;
    Primitive primitive = {.corners = shape.corners < ASSEMBLY_MAX_CORNERS ? shape.corners : ASSEMBLY_MAX_CORNERS,
                           .first = INT64_MAX,
                           .run_start = run->start};
    int64_t *at = primitive.positions;
    for (int corner = 0; corner < primitive.corners; corner++)
        at[corner] = (i * shape.advance + corner) % run->length; /* a loop's last line comes round to the start */
    if (shape.mode == GL_TRIANGLE_FAN)
        at[0] = 0;
    if (shape.mode == GL_TRIANGLE_STRIP && i % 2 == 1) {
        at[0] = i + 1;
        at[1] = i;
    }
    if (shape.mode == GL_TRIANGLE_STRIP_ADJACENCY)
        strip_with_adjacency(i, i + 1 == primitives_in(shape, run->length), at);
    for (int corner = 0; corner < primitive.corners; corner++) {
        at[corner] += run->start;
        primitive.first = at[corner] < primitive.first ? at[corner] : primitive.first;
        primitive.last = at[corner] > primitive.last ? at[corner] : primitive.last;
    }
    if (shape.mode == GL_TRIANGLE_STRIP_ADJACENCY) /* drawing as far as the vertex ahead would begin another */
        primitive.last = run->start + 2 * i + 5;
    return primitive;
}

int64_t assembly_completed_at(const Assembly *assembly, int64_t position, bool or_next) {
    if (assembly->primitives == 0)
        return -1;
    const AssemblyRun *run = LAST_UP_TO(assembly->runs, AssemblyRun, start, position);
    Shape shape = shape_of(&assembly->draw);
    const int64_t length = position - run->start + 1, all = primitives_in(shape, run->length);
    shape.mode = GL_POINTS; /* a loop's closing line has no position of its own */
    const int64_t before = length > run->length ? all : primitives_in(shape, length - 1);
    if (!or_next && (length > run->length || primitives_in(shape, length) == before))
        return -1;
    const int64_t number = run->first_primitive + before;
    return number < assembly->primitives ? number : assembly->primitives - 1;
}

RecordDraw assembly_piece(const Assembly *assembly, int64_t position, int64_t count) {
    const AssemblyPart *part = LAST_UP_TO(assembly->parts, AssemblyPart, start, position);
    RecordDraw piece = assembly->draw;
    piece.multi = piece.indirect = false;
    piece.count = (GLsizei)count;
    piece.base_vertex = part->base_vertex;
    piece.base_instance = part->base_instance;
    piece.first = (GLint)(part->first + position - part->start);
    piece.index_offset = part->index_offset + (size_t)(position - part->start) * names_type_size(piece.index_type);
    return piece;
}

int64_t assembly_vertex(const Assembly *assembly, int64_t position) {
    const RecordDraw piece = assembly_piece(assembly, position, 1);
    uint32_t index = 0;
    if (!piece.indexed)
        return piece.first;
    if (!indices_read(&piece, 0, 1, &index))
        return ASSEMBLY_MISSING;
    return index == piece.restart_index ? ASSEMBLY_RESTART : (int64_t)index + piece.base_vertex;
}

bool assembly_reads(const Assembly *assembly, int64_t vertex) {
    if (vertex < 0 || vertex < assembly->lowest || vertex > assembly->highest)
        return false;
    if (assembly->draw.indexed)
        return assembly->used[vertex / 8] >> vertex % 8 & 1;
    for (ptrdiff_t i = 0; i < arrlen(assembly->parts); i++)
        if (vertex >= assembly->parts[i].first && vertex < assembly->parts[i].first + assembly->parts[i].count)
            return true;
    return false;
}

bool assembly_makes_triangles(const Assembly *assembly) {
    const GLenum mode = assembly->draw.mode;
    return mode == GL_TRIANGLES || mode == GL_TRIANGLE_STRIP || mode == GL_TRIANGLE_FAN;
}

bool assembly_is_list(const Assembly *assembly) {
    const Shape shape = shape_of(&assembly->draw);
    return shape.corners == shape.advance;
}

const char *assembly_noun(const Assembly *assembly, bool plural) {
    const Shape shape = shape_of(&assembly->draw);
    return plural ? shape.many : shape.one;
}
