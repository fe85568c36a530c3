/* The lines of a model file that is text, and checks of their numbers. */
#ifndef GFX_MODEL_LINES_H
#define GFX_MODEL_LINES_H

#include "gfx/model/stages.h"

/* Steps through a text that is being rewritten in place. Start with {.text = text}. */
typedef struct Lines {
    Text *text;
    size_t read, written;
    size_t number; /* of the present line, from 1 */
    char *line;    /* ends in a zero byte; single spaces part its words, and there are no others */
    size_t length, words;
    bool unfinished; /* the text ends within this line */
} Lines;

/* Moves to the next line that has a word outside a # comment. */
bool lines_next(Lines *lines);
/* Lines that are not kept are dropped. */
void lines_keep(Lines *lines);
void lines_finish(Lines *lines);
/* Whether this is the line's first word. */
bool lines_start_with(const Lines *lines, const char *word);

void model_decode(Text *bytes);
bool model_check_triangles(double count, Error *error);
bool model_check_numbers(const Lines *lines, const char *words, size_t count, Error *error);

#endif
