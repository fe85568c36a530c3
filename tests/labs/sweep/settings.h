/* A lab's list of the settings that are special, NN_name.txt. Findings are in the order in which the sweep meets them.
 *
 *     modes mistake=marker_width restart_marker    the doctor must give this finding
 *     two_fans marker=fixed_index needs_43         an OpenGL older than 4.3 must refuse it
 *     meadow blades=1000000 slow                   only `./run test --all` tries it
 */
#ifndef SWEEP_SETTINGS_H
#define SWEEP_SETTINGS_H

#include <lab/step.h>

typedef struct Settings {
    const char *findings; /* the lines "step name=value id" that this OpenGL version must give */
    const char *slow;     /* the lines that end in "slow" */
    int slow_not_met;     /* how many of those nobody has asked about */
} Settings;

/* Leaves out the steps that need a newer OpenGL. The texts are kept (test.h). */
Settings settings_read(const Lab *lab, int gl_version);

/* Whether a setting is slow. Ask once for each, so that slow_not_met ends at 0 unless a line is out of date. */
bool settings_take_slow(Settings *settings, const char *step, const char *setting);

#endif
