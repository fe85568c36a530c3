#include "capture/export.h"

#include "capture/feedback.h"
#include "capture/observers.h"
#include "platform/containers.h"
#include "platform/files.h"
#include "record/obj.h"

#include <cglm/cglm.h>

static Obj obj;
static size_t vertex_count;
static Error failure;
static Unproject *undo_camera;
static ExportPositions wanted;
static bool drawn_elsewhere;

static void read_position(const Emitted *emitted, float *vertex, vec3 position) {
    if (undo_camera)
        undo_camera(vertex, position);
    else
        glm_vec3_divs(vertex, vertex[3] != 0 ? vertex[3] : 1, position);
    if (emitted->position_at < 0 || wanted == EXPORT_AS_DRAWN)
        return;
    float *declared = vertex + emitted->position_at;
    const float rounding = 1e-4f * (glm_vec3_norm(position) + fabsf(vertex[3]));
    const bool has_depth = undo_camera != NULL; /* a flat picture does not show z */
    const float apart = has_depth ? glm_vec3_distance(position, declared) : glm_vec2_distance(position, declared);
    drawn_elsewhere = drawn_elsewhere || apart > rounding;
    glm_vec3_copy(declared, position);
}

static void add_emitted(const Emitted *emitted, int draw) {
    ObjElement element = {.corners = emitted->corners, .draw = draw};
    for (size_t i = 0; i < emitted->vertex_count; i++) {
        float *vertex = emitted->values + i * emitted->stride;
        vec3 position;
        read_position(emitted, vertex, position);

        const int corner = (int)(i % (size_t)emitted->corners);
        const bool has_normal = emitted->normal_at >= 0 && emitted->corners == 3; /* OBJ has them only on faces */
        element.positions[corner] = obj_position(&obj, position);
        element.normals[corner] = has_normal ? obj_normal(&obj, vertex + emitted->normal_at) : -1;
        if (corner == emitted->corners - 1)
            arrput(obj.elements, element);
    }
}

/* A pass that only fills buffers has no shape to write. */
static bool has_no_positions(const RecordDraw *draw) {
    const RecordProgram *program = record_program(draw->inputs->program);
    const int last = program && program->has_text ? program_stage_before(program, STAGE_FRAGMENT) : -1;
    return last >= 0 && glIsEnabled(GL_RASTERIZER_DISCARD) && !strstr(program->code[last], "gl_Position");
}

/* Before the draw, since it may change the buffers that it reads. */
static void before_draw(const RecordDraw *draw) {
    Emitted emitted;
    if (!draw->made || has_no_positions(draw) || failure.status != STATUS_DONE ||
        !feedback_catch(draw, FEEDBACK_MAX_VERTICES - vertex_count, &emitted, &failure))
        return;
    vertex_count += emitted.vertex_count;
    add_emitted(&emitted, (int)draw->number);
    free(emitted.values);
}

static const Observer observer = {.before_draw = before_draw};

void export_begin(Unproject *unproject, ExportPositions positions) {
    wanted = positions;
    drawn_elsewhere = false;
    undo_camera = unproject;
    vertex_count = 0;
    failure.status = STATUS_DONE;
    observers_set(&observer, true);
}

static bool write_file(const char *path, const char *comment, Error *error) {
    if (failure.status != STATUS_DONE)
        return error_set(error, failure.status, "Cannot write %s: %s", path, failure.message);
    Output output;
    if (!output_open(&output, path, error))
        return false;
    if (!text_ends_with_ignoring_case(path, ".stl")) {
        obj_write(&obj, comment, output.stream);
    } else if (obj_write_stl(&obj, output.stream) == 0) {
        output_discard(&output);
        return error_set(error, STATUS_FAILURE,
                         "Cannot write %s: STL holds only triangles, and this frame has none. Use .obj.", path);
    }
    return output_commit(&output, error);
}

bool export_finish(const char *path, const char *comment, Error *error) {
    observers_set(&observer, false);
    const bool written = !path || write_file(path, comment, error);
    obj_free(&obj);
    return written;
}

bool export_was_as_drawn(void) {
    return !drawn_elsewhere;
}
