/* The library's side of <lab/camera.h>: starting the camera, moving it, and where it draws. */
#ifndef GFX_ORBIT_H
#define GFX_ORBIT_H

#include "gfx/rect.h"

#include <lab/camera.h>

#define ORBIT_DEGREES_PER_PIXEL 0.4f /* of a drag */

/* As --camera gives it. */
typedef struct OrbitPose {
    float yaw, pitch, distance;
} OrbitPose;

void orbit_start(const LabCamera *camera); /* NULL for a flat step */
bool orbit_is_flat(void);

/* Starts a frame, or a step, on a picture of this size: undoes any lab_pane. */
void orbit_use_picture(int width, int height);

OrbitPose orbit_pose(void);
void orbit_set_pose(OrbitPose pose);
bool orbit_was_moved(void);
void orbit_turn(float yaw, float pitch);
void orbit_zoom(float factor);

/* The present pane within the picture, and the matrix from world space to its clip space. */
Rect orbit_pane(void);
void orbit_view_projection(mat4 matrix);

#endif
