/* Primitive assembly, repeated on the CPU: which of a call's vertices make which primitive.
 *
 * A position counts along the call's list of indices, or of vertices if it has no indices. The parts of a multi-draw
 * follow one another. */
#ifndef XRAY_ASSEMBLY_H
#define XRAY_ASSEMBLY_H

#include "record/record.h"

enum { ASSEMBLY_MAX_CORNERS = 32, ASSEMBLY_RESTART = -1, ASSEMBLY_MISSING = -2 };

/* A stretch of positions that no restart marker and no end of a part interrupts. */
typedef struct AssemblyRun {
    int64_t start, length, first_primitive;
} AssemblyRun;

typedef struct AssemblyPart {
    int64_t start, count, first;
    size_t index_offset;
    GLint base_vertex;
    GLuint base_instance;
} AssemblyPart;

typedef struct Assembly {
    RecordDraw draw;
    AssemblyPart *parts;
    AssemblyRun *runs;
    int64_t positions, primitives, restarts;
    int64_t degenerates;     /* triangles that repeat an index */
    int64_t lowest, highest; /* of the vertices that it reads; highest < lowest if there are none */
    unsigned char *used;     /* a bit for each vertex of an indexed call */
    size_t key;              /* of all that it was worked out from */
} Assembly;

typedef struct Primitive {
    int corners;
    int64_t positions[ASSEMBLY_MAX_CORNERS]; /* in the order in which they wind */
    int64_t first, last;                     /* the least and the greatest of those */
    int64_t run_start;
} Primitive;

/* Reads the indices again only if the call or its index buffer has changed. The draw's inputs must outlast its use. */
void assembly_update(Assembly *assembly, const RecordDraw *draw);
void assembly_free(Assembly *assembly);

Primitive assembly_primitive(const Assembly *assembly, int64_t number);

/* The primitive that a position completes, or -1. With `or_next`, the first that is complete there or later. */
int64_t assembly_completed_at(const Assembly *assembly, int64_t position, bool or_next);

/* The vertex read at a position, base vertex included; or ASSEMBLY_RESTART, or ASSEMBLY_MISSING past the buffer. */
int64_t assembly_vertex(const Assembly *assembly, int64_t position);
bool assembly_reads(const Assembly *assembly, int64_t vertex);

/* A plain draw of `count` positions, which must lie in one part. */
RecordDraw assembly_piece(const Assembly *assembly, int64_t position, int64_t count);

bool assembly_makes_triangles(const Assembly *assembly); /* without adjacency */
bool assembly_is_list(const Assembly *assembly);         /* its primitives share no positions */
const char *assembly_noun(const Assembly *assembly, bool plural);

#endif
