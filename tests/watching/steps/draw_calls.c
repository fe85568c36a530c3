/* Draws whose counts, programs or buffers are not given in the way that the labs give them. */
#include "steps.h"

static GLuint vertex_program, fragment_program, pipeline, feedback;

/* ---- Indirect draws (10.4) ---- */

typedef struct ArraysCommand {
    GLuint count, instances, first, base_instance;
} ArraysCommand;

typedef struct ElementsCommand {
    GLuint count, instances, first_index;
    GLint base_vertex;
    GLuint base_instance;
} ElementsCommand;

/* Each instance lies one stripe further to the right. */
static void instanced_scene(void) {
    static const GLushort indices[] = {900, 900, 4, 5, 6, 7}; /* the first two are never read */
    all_stripes();
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
    use_shaders("layout(location = 0) in vec2 p;"
                "void main() { gl_Position = vec4(p.x + 0.5 * gl_InstanceID, p.y, 0, 1); }",
                PLAIN_FRAGMENT);
}

static void arrays_commands(void) {
    static const ArraysCommand commands[] = {
        {900, 1, 0, 0}, {4, 2, 8, 0}, {900, 1, 0, 0}, {900, 0, 0, 0}, {900, 1, 0, 0}, {4, 1, 0, 0},
    };
    instanced_scene();
    new_buffer(GL_DRAW_INDIRECT_BUFFER, commands, sizeof commands);
}

static void draw_arrays_indirect(void) {
    glDrawArraysIndirect(GL_TRIANGLE_STRIP, (const void *)sizeof(ArraysCommand));
    expect_picture("..RR");
}

/* The stride skips every second command. The command with no instances reads nothing. */
static void multi_draw_arrays_indirect(void) {
    glMultiDrawArraysIndirect(GL_TRIANGLE_STRIP, (const void *)sizeof(ArraysCommand), 3, 2 * sizeof(ArraysCommand));
    expect_picture("R.RR");
}

static void elements_commands(void) {
    static const ElementsCommand commands[] = {{4, 2, 2, -4, 0}, {4, 1, 2, 8, 0}};
    instanced_scene();
    new_buffer(GL_DRAW_INDIRECT_BUFFER, commands, sizeof commands);
}

static void draw_elements_indirect(void) {
    glDrawElementsIndirect(GL_TRIANGLE_STRIP, GL_UNSIGNED_SHORT, NULL);
    expect_picture("RR..");
}

static void multi_draw_elements_indirect(void) {
    glMultiDrawElementsIndirect(GL_TRIANGLE_STRIP, GL_UNSIGNED_SHORT, NULL, 2, 0);
    expect_picture("RR.R");
}

/* ---- Draws of what transform feedback has caught (13.2.3). Only the driver knows their count ---- */

static void catch_second_stripe(void) {
    all_stripes();
    use_feedback_shaders(PLAIN_VERTEX, NULL, "gl_Position");
    glGenTransformFeedbacks(1, &feedback);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
    const GLuint caught = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, NULL, 12 * VEC4_BYTES); /* twice what it needs */
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, caught);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_TRIANGLES);
    DRAW_STRIPE(1);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);

    instanced_scene();
    glBindBuffer(GL_ARRAY_BUFFER, caught);
    enable_attribute(POSITION, 2, VEC4_BYTES, 0);
}

static void draw_feedback(void) {
    glDrawTransformFeedback(GL_TRIANGLES, feedback);
    expect_picture(".R..");
}

static void draw_feedback_stream(void) {
    glDrawTransformFeedbackStream(GL_TRIANGLES, feedback, 0);
    expect_picture(".R..");
}

static void draw_feedback_instanced(void) {
    glDrawTransformFeedbackInstanced(GL_TRIANGLES, feedback, 2);
    glDrawTransformFeedbackStreamInstanced(GL_TRIANGLES, feedback, 0, 3);
    expect_picture(".RRR");
}

/* ---- Separable programs (7.4) ---- */

static void two_programs(void) {
    first_stripes(1);
    pipeline = new_pipeline();
    vertex_program = separable_program(GL_VERTEX_SHADER, "layout(location = 0) in vec2 a_position; uniform float u_x;"
                                                         "void main() { gl_Position = vec4(a_position, 0, 1);"
                                                         "              gl_Position.x += u_x; }");
    fragment_program = separable_program(GL_FRAGMENT_SHADER, "uniform vec4 u_colour; out vec4 colour;"
                                                             "void main() { colour = u_colour; }");
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, vertex_program);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragment_program);
    glProgramUniform1f(vertex_program, glGetUniformLocation(vertex_program, "u_x"), 0.5f);
    glProgramUniform4f(fragment_program, glGetUniformLocation(fragment_program, "u_colour"), 1, 0, 0, 1);
}

/* With no program in use, glUniform goes to the pipeline's active program. */
static void draw_with_pipeline(void) {
    const GLint x = glGetUniformLocation(vertex_program, "u_x");
    glProgramUniform1f(vertex_program, x, 0.5f);
    DRAW_STRIPE(0);
    glActiveShaderProgram(pipeline, vertex_program);
    glUniform1f(x, 1.5f);
    DRAW_STRIPE(0);
    expect(get(GL_CURRENT_PROGRAM), 0);
    expect_picture(".R.R");
}

/* A stage is added to the bound pipeline between two draws. */
static GLuint mirror_program;

static void three_programs(void) {
    two_programs();
    mirror_program = separable_program(GL_GEOMETRY_SHADER,
                                       "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
                                       "in gl_PerVertex { vec4 gl_Position; } gl_in[];"
                                       "void main() { for (int i = 0; i < 3; i++) {"
                                       "    gl_Position = gl_in[i].gl_Position * vec4(-1, 1, 1, 1); EmitVertex(); } }");
}

static void change_stages(void) {
    glUseProgramStages(pipeline, GL_GEOMETRY_SHADER_BIT, 0);
    DRAW_STRIPE(0);
    glUseProgramStages(pipeline, GL_GEOMETRY_SHADER_BIT, mirror_program);
    DRAW_STRIPE(0);
    expect_picture(".RR.");
}

/* ---- Direct state access (10.3.2): nothing is bound while it is set up ---- */

static void named_objects(void) {
    enum { BINDING = 2, PADDING = 16 };
    static const GLubyte indices[] = {8, 9, 10, 11};
    GLuint vertex_array = 0, buffers[2];
    glCreateBuffers(2, buffers);
    glNamedBufferStorage(buffers[0], PADDING + sizeof stripe_corners, NULL, GL_DYNAMIC_STORAGE_BIT);
    glNamedBufferSubData(buffers[0], PADDING, sizeof stripe_corners, stripe_corners);
    glNamedBufferData(buffers[1], sizeof indices, indices, GL_STATIC_DRAW);

    glCreateVertexArrays(1, &vertex_array);
    glVertexArrayVertexBuffer(vertex_array, BINDING, buffers[0], PADDING / 2, VEC2_BYTES);
    glVertexArrayAttribFormat(vertex_array, POSITION, 2, GL_FLOAT, GL_FALSE, PADDING / 2);
    glVertexArrayAttribBinding(vertex_array, POSITION, BINDING);
    glEnableVertexArrayAttrib(vertex_array, POSITION);
    glVertexArrayElementBuffer(vertex_array, buffers[1]);
    glBindVertexArray(vertex_array);
    use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
}

static void draw_named_objects(void) {
    glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_BYTE, NULL);
    expect(get(GL_ARRAY_BUFFER_BINDING), 0);
    expect_picture("..R.");
}

const Step draw_call_steps[] = {
    {"arrays_indirect", 40, arrays_commands, draw_arrays_indirect},
    {"elements_indirect", 40, elements_commands, draw_elements_indirect},
    {"multi_arrays_indirect", 43, arrays_commands, multi_draw_arrays_indirect},
    {"multi_elements_indirect", 43, elements_commands, multi_draw_elements_indirect},
    {"feedback_drawn", 40, catch_second_stripe, draw_feedback},
    {"feedback_stream_drawn", 40, catch_second_stripe, draw_feedback_stream},
    {"feedback_drawn_instanced", 42, catch_second_stripe, draw_feedback_instanced},
    {"pipeline", 41, two_programs, draw_with_pipeline},
    {"pipeline_changed", 41, three_programs, change_stages},
    {"direct_state_access", 45, named_objects, draw_named_objects},
    {0},
};
