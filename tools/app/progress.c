#include "app/progress.h"

#include "app/session.h"
#include "app/terminal.h"
#include "app/view.h"
#include "platform/clock.h"
#include "platform/text.h"

#include <stdlib.h>

#define SECONDS_BEFORE_SHOWING 1.0
#define SECONDS_BETWEEN 0.25

void progress_show(const char *what, float fraction) {
    static double began, last_shown;
    static float last_fraction = 1;
    const double now = clock_seconds();
    if (fraction < last_fraction)
        began = now;
    last_fraction = fraction;

    const bool finishing = fraction >= 1 && last_shown > began;
    const bool due = fraction < 1 && now - began >= SECONDS_BEFORE_SHOWING && now - last_shown >= SECONDS_BETWEEN;
    if (!finishing && !due)
        return;
    last_shown = now;
    char *line = text_format("%s: %d%%", what, fraction < 1 ? (int)(100 * fraction) : 100);
    terminal_progress(line, finishing);
    if (options_want_window(&session.options))
        view_show_progress(line);
    free(line);
}
