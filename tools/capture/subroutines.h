/* The subroutines that the step has chosen. OpenGL forgets them whenever a program is put to use. */
#ifndef CAPTURE_SUBROUTINES_H
#define CAPTURE_SUBROUTINES_H

#include "capture/driver.h"

typedef struct Subroutines {
    GLuint programs[STAGE_COUNT];
    GLuint *indices[STAGE_COUNT]; /* by location, as stb_ds arrays */
} Subroutines;

/* Those of the step's program or pipeline, which must be in use. */
Subroutines subroutines_read(void);
void subroutines_choose(const Subroutines *chosen);

/* Makes them fit a twin that takes the place of one program. Its indices and locations may differ. */
void subroutines_move(Subroutines *chosen, GLuint original, GLuint twin);

void subroutines_free(Subroutines *chosen);

#endif
