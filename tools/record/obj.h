/* Emitted geometry as a list of points, lines and faces over shared vertices, and its files. */
#ifndef RECORD_OBJ_H
#define RECORD_OBJ_H

#include "platform/error.h"

#include <stdint.h>
#include <stdio.h>

typedef struct ObjVector {
    float xyz[3];
} ObjVector;

typedef struct ObjElement {
    int corners;           /* 1, 2 or 3 */
    int draw;              /* the frame's draw that made it, from 0 */
    uint32_t positions[3]; /* from 0 */
    int32_t normals[3];    /* from 0, or -1 */
} ObjElement;

/* The vectors added so far, by their bits. */
typedef struct ObjTable {
    uint32_t *slots; /* 1 + an index */
    size_t size;
} ObjTable;

/* {0} is empty. The three lists are stb_ds arrays. */
typedef struct Obj {
    ObjVector *positions, *normals;
    ObjElement *elements;
    ObjTable position_table, normal_table;
} Obj;

/* The index of a vector. Equal ones (0 and -0 too) are stored once, so a closed surface comes out closed. */
uint32_t obj_position(Obj *obj, const float xyz[3]);
int32_t obj_normal(Obj *obj, const float xyz[3]);

void obj_write(const Obj *obj, const char *comment, FILE *stream);

/* Binary STL, which holds only the faces that have three different corners. Returns how many. */
size_t obj_write_stl(const Obj *obj, FILE *stream);

/* Reads what obj_write wrote, and refuses anything else. Free the result even after a failure. */
bool obj_read(const char *path, size_t max_bytes, Obj *obj, Error *error);

void obj_free(Obj *obj);

#endif
