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

static inline void model_progress(const LabModelFile *file, float fraction) {
    if (file->progress)
        file->progress("Loading the model", fraction);
}

/* formats.c: checks the bytes, and rewrites them in the plain form that assimp reads correctly. */
bool model_mend(const char *path, Text *bytes, Error *error);
bool model_mend_ply(Text *bytes, Error *error); /* its part for PLY, in ply.c */

/* import.c: parses the bytes. Files that they name are read from beside the model. NULL on failure. */
const struct aiScene *model_import(const LabModelFile *file, const Text *bytes, Error *error);

/* scene.c: every triangle of the scene, centred, scaled and upright. A normal that the file lacks is zero. */
bool model_gather(const struct aiScene *scene, bool z_up, bool with_normals, LabGeometry *loose, Error *error);

/* weld.c: shares the vertices that coincide, and gives each one normal. */
bool model_weld(const LabGeometry *loose, LabGeometry *model, Error *error);

#endif
