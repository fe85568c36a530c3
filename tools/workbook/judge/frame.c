#include "workbook/judge/frame.h"

#include "platform/files.h"
#include "system/channel.h"
#include "system/folders.h"

#include <stdlib.h>
#include <string.h>

char *frames_folder(const char *attempt_folder) {
    return text_format("%s/frames", attempt_folder);
}

FramePaths frame_paths(const char *attempt_folder, int run) {
    return (FramePaths){
        .folder = text_format("%s/frames/%d", attempt_folder, run),
        .picture = text_format("%s/frames/%d/" CHANNEL_SCREENSHOT, attempt_folder, run),
        .shape = text_format("%s/frames/%d/" CHANNEL_SHAPE, attempt_folder, run),
        .drawn_shape = text_format("%s/frames/%d/" CHANNEL_DRAWN_SHAPE, attempt_folder, run),
        .report = text_format("%s/frames/%d.json", attempt_folder, run),
    };
}

void frame_paths_free(FramePaths *paths) {
    free(paths->folder);
    free(paths->picture);
    free(paths->shape);
    free(paths->drawn_shape);
    free(paths->report);
}

cJSON *frame_load_report(const char *attempt_folder, int run) {
    FramePaths paths = frame_paths(attempt_folder, run);
    Text output;
    Error ignored;
    cJSON *report = file_read(paths.report, 16 << 20, &output, &ignored) ? cJSON_Parse(output.data) : NULL;
    text_free(&output);
    frame_paths_free(&paths);
    return report;
}

bool frame_load(Frame *frame, const char *attempt_folder, int run, const Frame *solution, Error *error) {
    FramePaths paths = frame_paths(attempt_folder, run);
    *frame = (Frame){.report = frame_load_report(attempt_folder, run)};
    /* A link is not a PATH_FILE, so none can lead us to the solution's files or the instructor's. */
    bool loaded = path_kind(paths.picture) == PATH_FILE && picture_load(&frame->picture, paths.picture);
    if (!loaded || !frame->report)
        loaded = error_set(error, STATUS_FAILURE,
                           "The program ended without drawing a frame. main must return lab_run(argc, argv, ...).");
    frame->is_drawn_elsewhere = path_kind(paths.drawn_shape) == PATH_FILE;
    const bool misleads = frame->is_drawn_elsewhere && solution && !solution->is_drawn_elsewhere;
    const char *shape = misleads ? paths.drawn_shape : paths.shape;
    if (loaded && path_kind(shape) == PATH_FILE && !shape_load(&frame->shape, shape))
        loaded = error_set(error, STATUS_FAILURE, "The geometry that the program emitted cannot be read.");
    frame_paths_free(&paths);
    return loaded;
}

void frame_free(Frame *frame) {
    cJSON_Delete(frame->report);
    picture_free(&frame->picture);
    shape_free(&frame->shape);
}
