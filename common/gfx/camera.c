/* The orbit camera and the panes. */
#include "gfx/orbit.h"

#include <cglm/cglm.h>
#include <float.h>
#include <lab/shader.h>

static struct {
    bool flat, moved;
    LabCamera camera;
    float zoom; /* multiplies the distance */
    int width, height;
    Rect pane;
    bool in_pane;
} orbit;

void orbit_start(const LabCamera *camera) {
    orbit.flat = !camera;
    orbit.moved = orbit.in_pane = false;
    orbit.zoom = 1;
    orbit.camera = camera ? *camera : (LabCamera){0};
    if (orbit.camera.radius <= 0)
        orbit.camera.radius = 1;
    if (orbit.camera.field_of_view <= 0)
        orbit.camera.field_of_view = 30;
    if (orbit.camera.yaw == 0 && orbit.camera.pitch == 0) {
        orbit.camera.yaw = 32;
        orbit.camera.pitch = 22;
    }
}

bool orbit_is_flat(void) {
    return orbit.flat;
}

void orbit_use_picture(int width, int height) {
    if (orbit.in_pane) {
        lab_calls.paused++;
        glViewport(0, 0, width, height);
        lab_calls.paused--;
    }
    orbit.in_pane = false;
    orbit.width = width;
    orbit.height = height;
    orbit.pane = (Rect){0, 0, (float)width, (float)height};
}

OrbitPose orbit_pose(void) {
    const LabCamera *camera = &orbit.camera;
    const float framing = 1.06f * camera->radius / sinf(glm_rad(camera->field_of_view) / 2);
    return (OrbitPose){camera->yaw, camera->pitch, orbit.zoom * (camera->distance > 0 ? camera->distance : framing)};
}

void orbit_set_pose(OrbitPose pose) {
    orbit.camera.yaw = pose.yaw;
    orbit.camera.pitch = pose.pitch;
    orbit.camera.distance = pose.distance;
    orbit.zoom = 1;
    orbit.moved = true;
}

bool orbit_was_moved(void) {
    return orbit.moved && !orbit.flat;
}

void orbit_turn(float yaw, float pitch) {
    orbit.camera.yaw = remainderf(orbit.camera.yaw + yaw, 360);
    orbit.camera.pitch = glm_clamp(orbit.camera.pitch + pitch, -90, 90);
    orbit.moved = true;
}

void orbit_zoom(float factor) {
    orbit.zoom = glm_clamp(orbit.zoom * factor, 0.01f, 100);
    orbit.moved = true;
}

void lab_camera_frame(const float target[3], float radius) {
    if (!isfinite(radius + target[0] + target[1] + target[2]) || radius <= 0)
        return;
    glm_vec3_copy((vec3){target[0], target[1], target[2]}, orbit.camera.target);
    orbit.camera.radius = radius;
}

static bool is_finite(const vec3 position) {
    return isfinite(position[0] + position[1] + position[2]);
}

void lab_camera_frame_geometry(const LabGeometry *geometry) {
    vec3 least = {FLT_MAX, FLT_MAX, FLT_MAX}, most = {-FLT_MAX, -FLT_MAX, -FLT_MAX}, centre;
    for (size_t i = 0; i < geometry->vertex_count; i++) {
        if (!is_finite(geometry->positions[i]))
            continue;
        glm_vec3_minv(least, geometry->positions[i], least);
        glm_vec3_maxv(most, geometry->positions[i], most);
    }
    glm_vec3_center(least, most, centre);
    float radius_squared = 0;
    for (size_t i = 0; i < geometry->vertex_count; i++)
        if (is_finite(geometry->positions[i]))
            radius_squared = glm_max(radius_squared, glm_vec3_distance2(centre, geometry->positions[i]));
    lab_camera_frame(centre, sqrtf(radius_squared));
}

/* The unit vector from the target at the camera's yaw and the given pitch. */
static void direction(float pitch_degrees, vec3 result) {
    const float yaw = glm_rad(orbit.camera.yaw), pitch = glm_rad(pitch_degrees);
    glm_vec3_copy((vec3){cosf(pitch) * cosf(yaw), cosf(pitch) * sinf(yaw), sinf(pitch)}, result);
}

void lab_camera_eye(vec3 eye) {
    if (orbit.flat) {
        glm_vec3_copy((vec3){0, 0, 1000}, eye);
        return;
    }
    direction(orbit.camera.pitch, eye);
    glm_vec3_scale(eye, orbit_pose().distance, eye);
    glm_vec3_add(eye, orbit.camera.target, eye);
}

void lab_camera_view(mat4 view) {
    if (orbit.flat) {
        glm_mat4_identity(view);
        return;
    }
    vec3 eye, forward, up;
    lab_camera_eye(eye);
    direction(orbit.camera.pitch + 180, forward);
    direction(orbit.camera.pitch + 90, up); /* unlike z, this is never along the line of sight */
    glm_look(eye, forward, up, view);
}

void lab_camera_projection(mat4 projection) {
    if (orbit.flat) {
        glm_mat4_identity(projection);
        return;
    }
    const float distance = orbit_pose().distance, radius = orbit.camera.radius;
    const float aspect = orbit.pane.width / orbit.pane.height;
    const float half_height = tanf(glm_rad(orbit.camera.field_of_view) / 2) / fminf(aspect, 1);
    glm_perspective(2 * atanf(half_height), aspect, fmaxf(distance - 8 * radius, distance / 100), distance + 8 * radius,
                    projection);
}

void orbit_view_projection(mat4 matrix) {
    mat4 view, projection;
    lab_camera_view(view);
    lab_camera_projection(projection);
    glm_mat4_mul(projection, view, matrix);
}

void lab_camera_uniforms(mat4 model) {
    mat4 identity = GLM_MAT4_IDENTITY_INIT, view, projection;
    mat3 normal_matrix;
    vec3 eye;
    if (!model)
        model = identity;
    glm_mat4_pick3(model, normal_matrix);
    glm_mat3_inv(normal_matrix, normal_matrix);
    glm_mat3_transpose(normal_matrix);
    lab_camera_view(view);
    lab_camera_projection(projection);
    lab_camera_eye(eye);

    if (lab_has_uniform("u_model"))
        lab_uniform_mat4("u_model", model);
    if (lab_has_uniform("u_normal_matrix"))
        lab_uniform_mat3("u_normal_matrix", normal_matrix);
    if (lab_has_uniform("u_view"))
        lab_uniform_mat4("u_view", view);
    if (lab_has_uniform("u_projection"))
        lab_uniform_mat4("u_projection", projection);
    if (lab_has_uniform("u_eye"))
        lab_uniform_vec3("u_eye", eye);
    if (lab_has_uniform("u_viewport"))
        lab_uniform_vec2("u_viewport", (vec2){orbit.pane.width, orbit.pane.height});
}

void lab_pane(int index, int columns, int rows) {
    if (columns < 1 || rows < 1 || index < 0)
        return;
    const int cell_width = orbit.width / columns, cell_height = orbit.height / rows;
    int width = cell_width > 1 ? cell_width : 1, height = cell_height > 1 ? cell_height : 1;
    if (orbit.flat)
        width = height = width < height ? width : height;
    const int x = index % columns * cell_width + (cell_width - width) / 2;
    const int y = index / columns * cell_height + (cell_height - height) / 2;
    orbit.pane = (Rect){(float)x, (float)y, (float)width, (float)height};
    orbit.in_pane = true;
    glViewport(x, orbit.height - y - height, width, height);
}

void lab_pane_size(vec2 size) {
    size[0] = orbit.pane.width;
    size[1] = orbit.pane.height;
}

Rect orbit_pane(void) {
    return orbit.pane;
}
