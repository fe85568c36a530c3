/* --export: the geometry that a frame's draws emit, as an OBJ or STL file. */
#ifndef CAPTURE_EXPORT_H
#define CAPTURE_EXPORT_H

#include "platform/error.h"

/* Turns gl_Position back into the world's coordinates. */
typedef void Unproject(const float clip[4], float world[3]);

typedef enum ExportPositions { EXPORT_AS_DECLARED, EXPORT_AS_DRAWN /* world_position is ignored */ } ExportPositions;

/* Before the frame. A shader with no world_position gives its gl_Position through `unproject`, or if that is NULL,
 * divided by w. */
void export_begin(Unproject *unproject, ExportPositions positions);

/* After it. With a NULL path, nothing is written. An OBJ file opens with the comment. */
bool export_finish(const char *path, const char *comment, Error *error);

/* Whether each world_position in the last export agreed with its gl_Position. */
bool export_was_as_drawn(void);

#endif
