/* OpenGL's state, set aside while the library draws and reset between steps. */
#ifndef CAPTURE_STATE_H
#define CAPTURE_STATE_H

/* Remembers a new context's state as the default. */
void state_open(void);

/* Puts everything back to the default. */
void state_reset(void);

/* Between these the record is paused and OpenGL is in its default state; afterwards the step's state is back.
 * Of the texture units, the library may change only unit 0. They nest, four deep. */
void state_borrow(void);
void state_return(void);

/* As state_borrow, but the step's state stays in place to be changed. */
void state_keep(void);

#endif
