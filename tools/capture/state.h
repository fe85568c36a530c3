/* OpenGL's state, set aside while the tools draw and reset between steps. */
#ifndef CAPTURE_STATE_H
#define CAPTURE_STATE_H

/* Remembers a new context's state as the default. */
void state_open(void);

/* Puts everything back to the default. */
void state_reset(void);

/* Between these, capture is paused, the step's queries and transform feedback notice nothing, and OpenGL is in its
 * default state. Afterwards the step's state is back. Of the texture units, the tools may change only unit 0.
 * They nest, four deep. */
void state_borrow(void);
void state_return(void);

/* As state_borrow, but the step's state stays in place to be read or changed, until state_use_defaults. */
void state_keep(void);
void state_use_defaults(void);

/* The step has set something for one viewport or one draw buffer alone. From now on each is set aside by itself. */
void state_note_indexed(void);

#endif
