/* Lab 11: joins cost what the chapter says and keep the winding, and all four methods emit the same triangles. */
#include "support/mesh_facts.h"
#include "support/model_files.h"
#include "support/run.h"
#include "support/surface_checks.h"

#define LAB "11_degenerate_strips"
#define COMPARE "--step compare --size 64x64 "

/* Drops the faces of no area. */
static LabGeometry real_faces(const Obj *obj) {
    LabGeometry mesh = faces_of(obj, -1);
    size_t count = 0;
    for (size_t face = 0; face < mesh.index_count / 3; face++) {
        double n[3];
        mesh_face_normal(&mesh, face, n);
        for (int k = 0; k < 3 && (n[0] != 0 || n[1] != 0 || n[2] != 0); k++)
            mesh.indices[count++] = mesh.indices[3 * face + k];
    }
    mesh.index_count = count;
    return mesh;
}

static void assert_join(const char *options, int count, int real, int clockwise) {
    const cJSON *report = report_of(LAB, "%s", options);
    assert_int_equal(number_at(report, "totals.draw_calls"), 1);
    assert_int_equal(number_at(report, "draws.0.count"), count);
    assert_int_equal(number_at(report, "facts.degenerate_triangles"), count - 2 - real);

    const Obj obj = export_of(LAB, "%s", options);
    const LabGeometry mesh = real_faces(&obj);
    assert_int_equal(mesh.index_count, 3 * real);
    for (int face = 0; face < real; face++) {
        double normal[3];
        mesh_face_normal(&mesh, (size_t)face, normal);
        assert_int_equal(normal[2] < 0, face >= real - clockwise);
    }
}

TEST(an_even_join_costs_two_indices_and_an_odd_one_three) {
    assert_join("--step even_join", 4 + 2 + 4, 4, 0);
    assert_join("--step odd_join --set repeat=last", 5 + 3 + 4, 5, 0);
    assert_join("--step odd_join --set repeat=first", 5 + 3 + 4, 5, 0);
    assert_join("--step arrays --set upper_length=3", 3 + 3 + 4, 3, 0);
    assert_join("--step arrays --set upper_length=6", 6 + 2 + 4, 6, 0);
}

TEST(two_only_flips_the_second_strip) {
    assert_join("--step odd_join --set mistake=two_only", 5 + 2 + 4, 5, 2);
}

TEST(the_bridge_covers_no_pixel_and_shows_on_request) {
    const double x = -0.225, y = 0; /* half-way from vertex 3 to vertex 6 */
    assert_true(pixel_is(image_at_clip(picture_of(LAB, "--step even_join"), x, y), LAB_BACKGROUND));
    assert_true(pixel_is(image_at_clip(picture_of(LAB, "--step even_join --set join=off"), x + 0.03, y), LAB_ORANGE));
    const char *path = scratch("lines.png");
    assert_int_equal(run_lab(LAB, "--set show_degenerates=on --no-hud --screenshot %s", quoted(path)).status, 0);
    assert_true(image_count_near(image_read(path), x, y, 4, LAB_YELLOW) > 0);
}

/* Returns the triangles. */
static LabGeometry assert_methods_agree(const char *options) {
    const Obj list = export_of(LAB, COMPARE "%s --set method=list", options);
    const LabGeometry expected = faces_of(&list, -1);
    const char *const others[] = {"loop", "restart", "degenerate"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const Obj obj = export_of(LAB, COMPARE "%s --set method=%s", options, others[i]);
        const LabGeometry found = real_faces(&obj);
        check_same_triangles(&found, &expected, 0);
    }
    return expected;
}

TEST(a_grid_of_256_vertices_is_the_same_by_each_method) {
    const LabGeometry grid = assert_methods_agree("--set columns=15 --set rows=15");
    assert_int_equal(mesh_facts(&grid).faces, 2 * 15 * 15);
    check_normals_agree(&grid);
}

TEST(a_model_of_256_vertices_is_the_same_by_each_method) {
    require_models();
    char options[1024];
    snprintf(options, sizeof options, "--model %s", quoted(scratch_torus("a torus.STL", 32, 8)));
    const LabGeometry torus = assert_methods_agree(options);
    assert_watertight(mesh_facts(&torus), 0);
    assert_int_equal(mesh_facts(&torus).faces, 2 * 32 * 8);
}

TEST(a_broken_model_is_named_with_its_cause) {
    require_models();
    const Run run = run_lab(LAB, COMPARE "--report --model %s", quoted(scratch_text("dots.obj", "v 0 0 0\n")));
    assert_int_equal(run.status, 1);
    assert_ptr_equal(strstr(run.err, "Cannot load "), run.err);
    assert_contains(run.err, "dots.obj");
    assert_contains(run.err, "no faces");
}

TEST(the_table_has_the_counts_of_the_chapter) {
    enum { C = 9, R = 5, ROW = 2 * (C + 1) };
    const cJSON *report = report_of(LAB, COMPARE "--set columns=%d --set rows=%d", C, R);
    assert_int_equal(number_at(report, "facts.list_indices"), 6 * C * R);
    assert_int_equal(number_at(report, "facts.loop_indices"), ROW * R);
    assert_int_equal(number_at(report, "facts.loop_draw_calls"), R);
    assert_int_equal(number_at(report, "facts.restart_indices"), ROW * R + R - 1);
    assert_int_equal(number_at(report, "facts.degenerate_indices"), ROW * R + 2 * (R - 1));
    assert_int_equal(number_at(report, "facts.degenerate_primitives"), 2 * C * R + 4 * (R - 1));
    /* A strip may take more runs than it has indices, but a list is cut only between whole triangles. */
    assert_in_range(number_at(report, "facts.list_vertex_invocations"), (C + 1) * (R + 1), 6 * C * R);

    const char *const times[] = {"facts.list_milliseconds", "facts.loop_milliseconds", "facts.restart_milliseconds",
                                 "facts.degenerate_milliseconds"};
    double least = INFINITY, most = 0;
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        least = fmin(least, number_at(report, times[i]));
        most = fmax(most, number_at(report, times[i]));
    }
    assert_contains(string_at(report, "facts.verdict"), most / least < 1.15 ? "No gain" : "times as long");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_even_join_costs_two_indices_and_an_odd_one_three),
        cmocka_unit_test(two_only_flips_the_second_strip),
        cmocka_unit_test(the_bridge_covers_no_pixel_and_shows_on_request),
        cmocka_unit_test(a_grid_of_256_vertices_is_the_same_by_each_method),
        cmocka_unit_test(the_table_has_the_counts_of_the_chapter),
        cmocka_unit_test(a_model_of_256_vertices_is_the_same_by_each_method),
        cmocka_unit_test(a_broken_model_is_named_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
