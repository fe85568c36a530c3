/* Every OpenGL function is called through a pointer: GLEW's, or for OpenGL 1.1 one of the library's. A hook takes the
 * driver's place in each, and calls the driver itself. */
#ifndef CAPTURE_HOOKS_H
#define CAPTURE_HOOKS_H

void hooks_install(void);
void hooks_remove(void);

#endif
