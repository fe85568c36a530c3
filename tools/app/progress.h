/* Shows what lab_progress is told, once the work has taken long enough for someone to wonder. */
#ifndef APP_PROGRESS_H
#define APP_PROGRESS_H

void progress_show(const char *what, float fraction);

#endif
