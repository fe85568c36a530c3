/* Making the picked call again: in part, for the sliders, and unseen, to learn where its vertices land.
 * These run in an observer, after state_keep. */
#ifndef XRAY_REPLAY_H
#define XRAY_REPLAY_H

#include "xray/subject.h"

/* What is under the pointer. Behind a tessellation or geometry shader that is a primitive, and otherwise a vertex. */
typedef struct Pointed {
    int64_t vertex, primitive, instance; /* -1 for none */
} Pointed;

#define POINTED_AT_NOTHING ((Pointed){-1, -1, -1})

/* Draws the call as far as the sliders say, over a ghost of the rest, and returns the counts without the ghost. */
Statistics replay_in_part(const Subject *subject);

/* x, y and the reach are in the full-sized picture's pixels, from its bottom left. */
Pointed replay_find(const Subject *subject, float x, float y, float reach);

/* Notes where the lit vertices and a primitive (or -1) land; with neither, the lit instance or else the whole call.
 */
void replay_take_marks(const Subject *subject, int64_t primitive);

#endif
