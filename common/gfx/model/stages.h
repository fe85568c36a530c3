/* The stages of loading a model, in their order. A stage that fails gives the cause; load.c adds the file's name. */
#ifndef GFX_MODEL_STAGES_H
#define GFX_MODEL_STAGES_H

#include "platform/error.h"
#include "platform/text.h"

#include <assimp/scene.h>
#include <lab/model.h>

#define refuse(error, ...) error_set(error, STATUS_FAILURE, __VA_ARGS__)

/* How much of a load is done as each stage begins, for the progress callback. */
#define BEFORE_IMPORT 0.1f
#define BEFORE_GATHER 0.8f
#define BEFORE_WELD 0.9f

void model_progress(const LabModelFile *file, float fraction);

/* formats.c: checks the bytes, and rewrites them in the plain form that assimp reads correctly. */
bool model_mend(const char *path, Text *bytes, Error *error);

/* import.c: parses the bytes. Files that they name are read from beside the model. NULL on failure. */
const struct aiScene *model_import(const LabModelFile *file, const Text *bytes, Error *error);

/* scene.c: every triangle of the scene, centred, scaled and upright. A normal that the file lacks is zero. */
bool model_gather(const struct aiScene *scene, bool z_up, bool with_normals, LabGeometry *loose, Error *error);

/* weld.c: shares the vertices that coincide, and gives each one normal. */
bool model_weld(const LabGeometry *loose, LabGeometry *model, Error *error);

/* What formats.c and ply.c share. */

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
bool model_mend_ply(Text *bytes, Error *error);

#endif
