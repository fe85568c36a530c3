/* The labs' generated height map as a file. A lab reads that much sooner than it generates the map again. */
#ifndef SUPPORT_LANDSCAPE_H
#define SUPPORT_LANDSCAPE_H

#include <lab/heightmap.h>

/* The map that labs 14 and 17 use by default. It is kept (test.h). */
const LabHeightmap *landscape(void);

/* The option --heightmap, with a file of that map in the scratch folder. */
const char *landscape_option(void);

#endif
