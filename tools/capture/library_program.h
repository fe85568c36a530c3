/* The programs that the library draws with itself, from the files built in from gfx/shaders. */
#ifndef CAPTURE_LIBRARY_PROGRAM_H
#define CAPTURE_LIBRARY_PROGRAM_H

#include <GL/glew.h>

/* Unrecorded, so call it with the record paused. The caller deletes the program. */
GLuint library_program(const char *vertex_file, const char *fragment_file);

#endif
