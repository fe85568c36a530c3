/* The program's own heap. */
#ifndef SYSTEM_HEAP_H
#define SYSTEM_HEAP_H

/* Call it before the driver is loaded. A software renderer takes its framebuffers from the heap, and getting that
 * memory from the system in small pages is a large part of a short run. Does nothing where it cannot be asked for. */
void heap_use_large_pages(void);

#endif
