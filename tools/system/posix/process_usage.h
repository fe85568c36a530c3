/* What a running program uses, together with all that it has started. For process.c. */
#ifndef SYSTEM_POSIX_PROCESS_USAGE_H
#define SYSTEM_POSIX_PROCESS_USAGE_H

#include <stdint.h>

typedef struct ProcessUsage {
    uint64_t memory; /* resident bytes */
    int processes;
} ProcessUsage;

/* Zeros on a system without Linux's /proc. */
ProcessUsage process_usage(long id);

#endif
