/* The height map of a step that takes --heightmap. */
#include <lab/heightmap.h>
#include <lab/step.h>

bool lab_heightmap(LabHeightmap *map, int default_side) {
    char message[2048] = "There is not enough memory for the height map.";
    if (lab_heightmap_path())
        lab_heightmap_load(lab_heightmap_path(), map, message, sizeof message);
    else
        *map = lab_heightmap_generate(default_side);
    lab_calls.caller = ""; /* the file is at fault, not the step's last OpenGL call */
    if (!map->heights)
        lab_fail("%s", message);
    return map->heights != NULL;
}
