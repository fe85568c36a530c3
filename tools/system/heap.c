#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): madvise */
#include "system/heap.h"

#include <stdint.h>
#include <stdlib.h>

#if defined(__linux__) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>

enum { LARGE_PAGE = 2 << 20, RESERVED = 30 << 20, LARGEST_BLOCK = 32 << 20 };

/* It grows the heap by a block, asks for large pages there, and leaves the block for malloc to share out. Pages that
 * are never touched cost nothing. */
void heap_use_large_pages(void) {
    if (!mallopt(M_MMAP_THRESHOLD, LARGEST_BLOCK) || !mallopt(M_TRIM_THRESHOLD, 2 * LARGEST_BLOCK))
        return;
    char *block = malloc(RESERVED);
    if (block)
        madvise(block + (LARGE_PAGE - (uintptr_t)block % LARGE_PAGE), RESERVED - LARGE_PAGE, MADV_HUGEPAGE);
    free(block);
}
#else
void heap_use_large_pages(void) {
}
#endif
