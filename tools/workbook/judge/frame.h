/* What one run of a program left behind: its report, its picture and the geometry that it emitted. All three come from
 * the student's process, so nothing in them is taken to be well formed. */
#ifndef WORKBOOK_JUDGE_FRAME_H
#define WORKBOOK_JUDGE_FRAME_H

#include "workbook/judge/json.h"
#include "workbook/judge/picture.h"
#include "workbook/judge/shape.h"

typedef struct FramePaths {
    char *folder; /* the run writes the picture and the shape here */
    char *picture, *shape;
    char *drawn_shape; /* only there if the shaders' world_position is not where they draw */
    char *report;      /* outside that folder, where the run cannot plant a link */
} FramePaths;

/* The folder with all of an attempt's frames, for the caller to free. */
char *frames_folder(const char *attempt_folder);

FramePaths frame_paths(const char *attempt_folder, int run);
void frame_paths_free(FramePaths *paths);

typedef struct Frame {
    cJSON *report;
    Picture picture;
    Shape shape;             /* empty if the run was not asked for it */
    bool is_drawn_elsewhere; /* than its world_position says, going by the workbook's camera */
} Frame;

/* Loads as much as there is; false if that is not all. Free the frame either way.
 * An answer's world_position is believed only where it is drawn there, unless the solution too has its own camera.
 * `solution` is NULL when the solution itself is loaded. */
bool frame_load(Frame *frame, const char *attempt_folder, int run, const Frame *solution, Error *error);
void frame_free(Frame *frame);

/* The report alone, or NULL. */
cJSON *frame_load_report(const char *attempt_folder, int run);

#endif
