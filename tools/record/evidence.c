#include "record/evidence.h"

#include "platform/containers.h"

bool draw_state_writes_colour(const DrawState *state) {
    const bool stencilled_out = state->stencil_test && state->stencil_function == GL_NEVER;
    return !state->colour_masked && !state->no_draw_buffer && !state->discarding && !stencilled_out;
}

void evidence_forget(Evidence *evidence) {
    for (ptrdiff_t i = 0; i < arrlen(evidence->answers); i++) {
        if (evidence->answers[i].topic == TOPIC_STATE) {
            arrfree(evidence->answers[i].state.uniforms);
            arrfree(evidence->answers[i].state.blocks);
        }
    }
    arrfree(evidence->answers);
    arrfree(evidence->parts);
    evidence->wanted = 0;
}
