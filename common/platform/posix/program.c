/* The running program, on POSIX systems. */
#include "platform/program.h"

#include "platform/files.h"
#include "platform/system.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

char **program_begin(int argc, char **argv) {
    (void)argc;
    return argv;
}

int program_end(Status status) {
    return (int)status;
}

char *path_of_program(void) {
#ifdef __APPLE__
    char path[4096];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? path_absolute(path) : NULL;
#else
    return path_absolute("/proc/self/exe");
#endif
}
