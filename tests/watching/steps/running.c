/* Runs a step, and keeps what it observes. */
#include "steps.h"

#include <stdarg.h>
#include <stdio.h>

int frame;
bool errors_are_meant;

static const Step *running;
static char lines[1 << 17];

const Step *step_at(int index) {
    static const Step *const lists[] = {cache_steps, gpu_write_steps, shader_object_steps, side_effect_steps,
                                        query_steps, state_steps,     shader_input_steps,  framebuffer_steps,
                                        name_steps,  error_steps,     draw_call_steps};
    for (int i = 0; i < COUNT(lists); i++)
        for (const Step *step = lists[i]; step->id; step++)
            if (index-- == 0)
                return step;
    return NULL;
}

const Step *step_named(const char *id) {
    int index = 0;
    while (step_at(index) && strcmp(step_at(index)->id, id) != 0)
        index++;
    return step_at(index);
}

void run_setup(const Step *step) {
    running = step;
    frame = -1;
    errors_are_meant = false;
    lines[0] = '\0';
    /* The overlay changes the picture's size, so steps keep to one corner of it. */
    glViewport(0, 0, SIDE, SIDE);
    glScissor(0, 0, SIDE, SIDE);
    glClearColor(0, 0, 0, 1);
    running->setup();
}

void run_frame(void) {
    frame++;
    running->draw();
    if (!errors_are_meant)
        expect(glGetError(), GL_NO_ERROR);
}

const char *version_line(void) {
    static char line[32];
    snprintf(line, sizeof line, "#version %d0 core\n", running->gl_version);
    return line;
}

const char *observations(void) {
    return lines;
}

void observe(const char *format, ...) {
    char words[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);

    const size_t used = strlen(lines), room = sizeof lines - used;
    if ((size_t)snprintf(lines + used, room, "%s (frame %d)\n", words, frame) >= room)
        abort(); /* a line that is cut off could hide a difference */
}

void expect_number(const char *what, double found, double expected) {
    if (found == expected)
        observe("%s: %.10g", what, found);
    else
        observe("%s: %.10g, " UNEXPECTED " %.10g", what, found, expected);
}

void expect_text(const char *what, const char *found, const char *expected) {
    if (strcmp(found, expected) == 0)
        observe("%s: %s", what, found);
    else
        observe("%s: %s, " UNEXPECTED " %s", what, found, expected);
}
