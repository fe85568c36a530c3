/* The running program and its clock, on POSIX systems. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#include "platform/program.h"

#include "platform/clock.h"
#include "platform/files.h"
#include "platform/system.h"

#include <time.h>
#include <unistd.h>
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

long system_process_id(void) {
    return (long)getpid();
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
