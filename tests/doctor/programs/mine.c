/* A one-file program with four faults. The test knows their line numbers. */
#include <lab/lab.h>

static void without_a_vertex_array(void) {
    static const GLfloat point[] = {0, 0};
    glUseProgram(lab_program("flat.vert", "red.frag"));
    lab_buffer(GL_ARRAY_BUFFER, point, sizeof point);
    lab_attribute(0, 2, 0, 0);
    glDrawArrays(GL_POINTS, 0, 1);
}

static void with_a_new_buffer(void) {
    static const GLfloat colour[] = {1, 0, 0, 1};
    lab_buffer(GL_ARRAY_BUFFER, colour, sizeof colour);
}

static void with_every_face_culled(void) {
    static const GLfloat clockwise[] = {0, 0, 0, 1, 1, 0};
    glUseProgram(lab_program("flat.vert", "red.frag"));
    lab_vertex_array();
    lab_buffer(GL_ARRAY_BUFFER, clockwise, sizeof clockwise);
    lab_attribute(0, 2, 0, 0);
    glEnable(GL_CULL_FACE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void giving_up_after_a_draw(void) {
    with_every_face_culled();
    glDisable(GL_CULL_FACE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    lab_fail("This is as far as it goes.");
}

static const LabStep failing = {.id = "failing", .draw = giving_up_after_a_draw};
static const LabStep culled = {.id = "culled", .draw = with_every_face_culled};
static const LabStep refused = {.id = "refused", .draw = without_a_vertex_array};
static const LabStep leaky = {.id = "leaky", .draw = with_a_new_buffer};

int main(int argc, char **argv) {
    return lab_run(argc, argv, &(Lab){.name = "mine", .steps = {&refused, &leaky, &culled, &failing}});
}
