/* Loads a model, stage by stage. */
#include "gfx/model/stages.h"

#include "platform/files.h"

#include <assimp/cimport.h>

static bool load(const LabModelFile *file, Text *bytes, LabGeometry *model, Error *error) {
    if (!model_mend(file->path, bytes, error))
        return false;
    model_progress(file, BEFORE_IMPORT);
    const struct aiScene *scene = model_import(file, bytes, error);
    if (!scene)
        return false;
    text_free(bytes);

    model_progress(file, BEFORE_GATHER);
    /* An STL file's normals belong to its faces, and are often zero or stale. */
    const bool with_normals = !text_ends_with_ignoring_case(file->path, ".stl");
    LabGeometry loose = {0};
    bool loaded = model_gather(scene, file->z_up, with_normals, &loose, error);
    aiReleaseImport(scene);

    model_progress(file, BEFORE_WELD);
    loaded = loaded && model_weld(&loose, model, error);
    lab_geometry_free(&loose);
    return loaded;
}

bool lab_model_load(LabModelFile file, LabGeometry *model, char *message, size_t message_size) {
    *model = (LabGeometry){0};
    Error error;
    Text bytes;
    model_progress(&file, 0);
    bool loaded = file_read(file.path, LAB_MAX_MODEL_BYTES, &bytes, &error);
    if (loaded && !load(&file, &bytes, model, &error))
        loaded = refuse(&error, "Cannot load %s: %s.", file.path, error.message);
    text_free(&bytes);
    model_progress(&file, 1);
    if (!loaded) {
        lab_geometry_free(model);
        model->error = "the model could not be loaded";
        snprintf(message, message_size, "%s", error.message);
    }
    return loaded;
}
