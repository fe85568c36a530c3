/* Prints the driver that a lab would get, such as "llvmpipe, Mesa 22.3.6, OpenGL 4.5, new names". */
#include "platform/context.h"

#include <GL/glew.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Whether the name of a deleted object is given to the next one. */
static bool reuses_names(void) {
    GLuint first = 0, second = 0;
    glGenBuffers(1, &first);
    glBindBuffer(GL_ARRAY_BUFFER, first);
    glDeleteBuffers(1, &first);
    glGenBuffers(1, &second);
    return second == first;
}

int main(void) {
    Error error;
    if (!context_open((ContextRequest){.title = "identify"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    const char *renderer = context_renderer();
    const char *version = (const char *)glGetString(GL_VERSION);
    const char *mesa = strstr(version, "Mesa");
    printf("%.*s, %s, OpenGL %d.%d, %s names\n", (int)strcspn(renderer, " "), renderer, mesa ? mesa : version,
           context_version() / 10, context_version() % 10, reuses_names() ? "reused" : "new");
    context_close();
    return EXIT_SUCCESS;
}
