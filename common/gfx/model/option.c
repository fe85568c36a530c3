/* The model of a step that takes --model. */
#include <lab/model.h>
#include <lab/step.h>

bool lab_model(LabGeometry *model) {
    *model = (LabGeometry){0};
    if (!lab_model_path())
        return false;
    char message[2048];
    const LabModelFile file = {.path = lab_model_path(), .z_up = lab_model_z_up(), .progress = lab_progress};
    const bool loaded = lab_model_load(file, model, message, sizeof message);
    lab_calls.caller = ""; /* the file is at fault, not the step's last OpenGL call */
    if (!loaded)
        lab_fail("%s", message);
    return loaded;
}
