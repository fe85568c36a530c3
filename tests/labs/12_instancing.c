/* Lab 12: one instanced call emits what the loop does, and divisors pick the elements that the chapter says. */
#include "support/mesh_facts.h"
#include "support/run.h"
#include "support/surface_checks.h"

#define LAB "12_instancing"
#define SMALL "--size 64x64 --no-hud "

TEST(the_loop_makes_a_call_for_each_blade) {
    const cJSON *report = report_of(LAB, SMALL "--step loop --set blades=300");
    assert_int_equal(number_at(report, "totals.draw_calls"), 300);
    assert_int_equal(number_at(report, "totals.primitives"), 5 * 300);
}

TEST(each_instance_takes_its_own_matrix) {
    const cJSON *report = report_of(LAB, SMALL "--step instance_id");
    assert_string_equal(string_at(report, "draws.0.call"), "glDrawArraysInstanced");
    assert_int_equal(number_at(report, "draws.0.instances"), 4);
    const Obj obj = export_of(LAB, SMALL "--step instance_id");
    assert_int_equal(count_elements(&obj, 3), 4 * 5);
    for (int i = 0; i < 4; i++) {
        const uint32_t *root = obj.elements[5 * i].positions;
        assert_near((obj.positions[root[0]].xyz[0] + obj.positions[root[1]].xyz[0]) / 2, 0.4 * i - 0.6, 1e-5);
    }
}

TEST(attributes_give_the_field_of_the_loop_in_one_call) {
    const Obj loop = export_of(LAB, SMALL "--step loop --set blades=90");
    const Obj instanced = export_of(LAB, SMALL "--step attributes --set blades=90 --set divisor=7");
    const LabGeometry expected = faces_of(&loop, -1), found = faces_of(&instanced, -1);
    check_same_triangles(&found, &expected, 1e-6);

    const cJSON *report = report_of(LAB, SMALL "--step attributes --set blades=90 --set divisor=7");
    assert_int_equal(number_at(report, "totals.draw_calls"), 1);
    assert_int_equal(number_at(report, "draws.0.attributes.1.divisor"), 7);
    assert_int_equal(number_at(report, "totals.buffer_bytes"), 7 * 12 + 90 * 64 + 13 * 12);
}

/* The first colour is blue, and the second orange. */
static int reddish_pixels(Image picture) {
    int count = 0;
    for (int i = 0; i < picture.width * picture.height; i++)
        count += picture.pixels[3 * i] > picture.pixels[3 * i + 2] + 20;
    return count;
}

TEST(a_colour_lasts_for_divisor_instances) {
    assert_int_equal(reddish_pixels(picture_of(LAB, "--step attributes --set blades=4 --set divisor=4")), 0);
    assert_true(reddish_pixels(picture_of(LAB, "--step attributes --set blades=4 --set divisor=3")) > 100);
}

TEST(without_a_divisor_every_instance_is_the_same) {
    const Obj obj = export_of(LAB, SMALL "--step attributes --set blades=50 --set mistake=no_divisor");
    const LabGeometry mesh = faces_of(&obj, -1);
    assert_int_equal(mesh.index_count, 3 * 5 * 50);
    assert_int_equal(mesh_facts(&mesh).vertices, 7);
}

TEST(the_meadow_is_the_same_by_both_methods_and_moves_with_the_wind) {
#define MEADOW "--step meadow --size 320x240 --set blades=1500 "
    const Image instanced = picture_of(LAB, MEADOW "--time 1.5 --set method=instanced");
    assert_true(image_count_drawn(instanced) > 320 * 240 / 5);
    assert_int_equal(image_difference(instanced, picture_of(LAB, MEADOW "--time 1.5 --set method=loop"), 0), 0);
    assert_true(image_difference(instanced, picture_of(LAB, MEADOW "--time 2"), 8) > 1000);
    const Image still = picture_of(LAB, MEADOW "--set wind=0");
    assert_int_equal(image_difference(still, picture_of(LAB, MEADOW "--set wind=0 --time 2"), 0), 0);

    const cJSON *report = report_of(LAB, MEADOW);
    assert_int_equal(number_at(report, "facts.loop_draw_calls"), 1500);
    assert_int_equal(number_at(report, "facts.instanced_draw_calls"), 1);
    assert_int_equal(number_at(report, "facts.instanced_primitives"), number_at(report, "facts.loop_primitives"));
}

TEST(a_million_blades_take_one_call_and_no_upload) {
    const cJSON *report = report_of(LAB, "--step meadow --size 32x32 --set blades=1000000");
    assert_string_equal(string_at(report, "draws.0.call"), "glDrawElementsInstanced");
    assert_int_equal(number_at(report, "totals.draw_calls"), 1);
    assert_int_equal(number_at(report, "totals.primitives"), 5000000);
    assert_int_equal(number_at(report, "totals.uploaded_bytes"), 0);
    assert_true(number_at(report, "totals.buffer_bytes") <= 100 * 1e6);
    assert_true(cJSON_IsNull(json_at(report, "facts.loop_milliseconds")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_loop_makes_a_call_for_each_blade),
        cmocka_unit_test(each_instance_takes_its_own_matrix),
        cmocka_unit_test(attributes_give_the_field_of_the_loop_in_one_call),
        cmocka_unit_test(a_colour_lasts_for_divisor_instances),
        cmocka_unit_test(without_a_divisor_every_instance_is_the_same),
        cmocka_unit_test(the_meadow_is_the_same_by_both_methods_and_moves_with_the_wind),
        cmocka_unit_test(a_million_blades_take_one_call_and_no_upload),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
