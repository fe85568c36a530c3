/* --export: gathers what each draw of a frame emits, and writes it as one file. */
#ifndef APP_EXPORT_H
#define APP_EXPORT_H

#include "platform/error.h"

/* Around the frame. export_finish with a NULL path writes nothing. */
void export_begin(void);
bool export_finish(const char *path, Error *error);

#endif
