/* Mesa 22's software renderer, which draws all hand-ins, loses a tessellation level that is set at a computed index.
 * Such a shader is right, so the checker runs a copy that means the same and has only constant indices. */
#ifndef WORKBOOK_CHECKER_LEVELS_H
#define WORKBOOK_CHECKER_LEVELS_H

#include "platform/text.h"

/* That copy. Each line keeps its number. */
Text levels_at_constant_indices(const char *glsl);

#endif
