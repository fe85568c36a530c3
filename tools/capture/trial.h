/* Whether a draw really reads a uniform, a texture or an attribute that has no usable value.
 *
 * The driver lists whatever a shader might read: in a branch that is not taken, or for a colour that a depth pass does
 * not write. So the draw is tried with a stand-in value and without, into a picture that nobody sees. If both come out
 * the same, the value does not matter. Call these after state_keep. */
#ifndef CAPTURE_TRIAL_H
#define CAPTURE_TRIAL_H

#include "record/record.h"

bool trial_uniform_matters(const RecordDraw *draw, const DrawState *state, int uniform_index);
bool trial_attribute_matters(const RecordDraw *draw, const DrawState *state, int attribute_index);

#endif
