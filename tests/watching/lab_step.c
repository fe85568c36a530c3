#include "lab_step.h"

const Step *watched_step;

static void setup(void) {
    run_setup(watched_step);
}

static const LabStep lab_step = {.id = "watched", .title = "A valid program", .setup = setup, .draw = run_frame};
const Lab watched_lab = {.name = "watching", .steps = {&lab_step}};
