#include "exports.h"

#include "platform/containers.h"
#include "support/run.h"

#include <unistd.h>

/* The stripes in the order drawn; 4 is UNSEEN. A step that has no row must export whole stripes, in any number. */
static const struct {
    const char *id, *stripes;
} exported[] = {
    {"deleted_vertex_buffer", "3"},
    {"deleted_index_buffer", "3"},
    {"program_replaced", "03"},
    {"program_relinked", "03"},
    {"source_changed_before_link", "3"},
    {"shader_compiled_after_link", "3"},
    {"shaders_deleted", "3"},
    {"program_deleted_in_use", "43"},
    {"program_from_binary", "3"},
    {"binary_over_program", "3"},
    {"part_of_buffer_drawn", "0?12"}, /* two faces join the stripes of one strip */
    {"indices_through_persistent_mapping", "30"},
    {"indices_by_storage_block", "30"},
    {"command_by_compute_shader", "30"},
    {"command_through_mapping", "30"},
    {"main_comes_last", "1"},
    {"declared_in_both_objects", "1"},
    {"geometry_stage_in_two_objects", "1"},
    {"tessellation_in_four_objects", "1"},
    {"vertices_counted", "41"},
    {"vertices_counted_in_binary", "41"},
    {"vertices_counted_in_helper", "41"},
    {"triangles_counted_in_pipeline", "41"},
    {"feedback_while_drawing", "41"},
    {"feedback_paused", "4013"},
    {"primitives_generated", "3413"},
    {"primitives_written", "413"},
    {"new_buffer_targets", "41"},
    {"nested_uniforms", "2"},
    {"doubles", "2"},
    {"uniform_block_binding", "2"},
    {"storage_block_binding", "2"},
    {"storage_block_updated", "2"},
    {"image_updated", "2"},
    {"texture_on_other_unit", "2"},
    {"vertex_subroutine", "2"},
    {"bound_locations", "2"},
    {"feedback_layout_in_text", "2"},
    {"names_as_pointers", "023"},
    {"arrays_indirect", "23"},
    {"elements_indirect", "01"},
    {"multi_arrays_indirect", "230"},
    {"multi_elements_indirect", "013"},
    {"feedback_drawn", "1"},
    {"feedback_stream_drawn", "1"},
    {"feedback_drawn_instanced", "12123"},
    {"pipeline", "13"},
    {"pipeline_changed", "12"},
    {"direct_state_access", "2"},
};

/* Their vertices can be caught only by an experiment that cannot be undone, or not at all. */
static const char *const may_be_refused[] = {"program_from_binary", "binary_over_program", "vertices_counted_in_binary",
                                             "image_updated", "feedback_layout_in_text"};

/* A misspelt id would switch a check off. */
static bool is_step(const Step *step, const char *id) {
    if (!step_named(id))
        fail_msg("There is no step %s.", id);
    return step == step_named(id);
}

static const char *stripes_expected(const Step *step) {
    for (int i = 0; i < COUNT(exported); i++)
        if (is_step(step, exported[i].id))
            return exported[i].stripes;
    return NULL;
}

static bool may_refuse(const Step *step) {
    for (int i = 0; i < COUNT(may_be_refused); i++)
        if (is_step(step, may_be_refused[i]))
            return true;
    return false;
}

static bool is_at(const float point[3], const float place[3]) {
    return point[0] == place[0] && point[1] == place[1] && point[2] == place[2];
}

/* The digit of the stripe that a face is half of, ? if there is none, or 0 if the face has no area. */
static char stripe_of(const Obj *obj, const ObjElement *face) {
    const float *a = obj->positions[face->positions[0]].xyz, *b = obj->positions[face->positions[1]].xyz;
    const float *c = obj->positions[face->positions[2]].xyz;
    if ((b[0] - a[0]) * (c[1] - a[1]) == (c[0] - a[0]) * (b[1] - a[1]))
        return 0;
    for (int stripe = 0; stripe <= UNSEEN; stripe++) {
        int corners_met = 0;
        for (int i = 0; i < 4; i++) {
            const float corner[3] = {stripe_corners[stripe][i][0], stripe_corners[stripe][i][1], 0};
            corners_met += is_at(a, corner) || is_at(b, corner) || is_at(c, corner);
        }
        if (corners_met == 3)
            return (char)('0' + stripe);
    }
    return '?';
}

/* A digit for each two faces that make a stripe. */
static const char *stripes_in_file(const char *path) {
    Obj obj;
    Error error;
    if (!obj_read(path, 1 << 20, &obj, &error))
        fail_msg("%s", error.message);
    char *stripes = kept(memory_zeroed(arrlenu(obj.elements) + 1));
    int faces = 0;
    for (const ObjElement *face = obj.elements; face < obj.elements + arrlen(obj.elements); face++) {
        const char stripe = face->corners == 3 ? stripe_of(&obj, face) : 0;
        if (!stripe)
            continue;
        const bool is_first_half = faces % 2 == 0;
        stripes[faces / 2] = is_first_half || stripes[faces / 2] == stripe ? stripe : '?';
        faces++;
    }
    obj_free(&obj);
    assert_int_equal(faces % 2, 0);
    return stripes;
}

void check_export(const Step *step, const char *path, const char *refusal) {
    if (refusal) {
        if (!may_refuse(step))
            fail_msg("%s, export:\n  %s", step->id, refusal);
        assert_contains(refusal, "Cannot write");
        assert_int_not_equal(access(path, F_OK), 0);
        return;
    }
    const char *found = stripes_in_file(path), *expected = stripes_expected(step);
    const bool right = expected ? strcmp(found, expected) == 0 : *found && !strchr(found, '?');
    if (!right)
        fail_msg("%s, export:\n  the stripes are \"%s\", not %s.", step->id, found, expected ? expected : "whole ones");
}
