/* OpenGL's names, used in every way that GLEW's allow. Half of the test is that this file compiles. */
#include "steps.h"

static GLuint program;

static void setup(void) {
    all_stripes();
    program = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
}

/* The usual test for a function that a driver may lack. */
static void test_names(void) {
    if (glDrawArraysInstanced)
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 4, 4, 1);
    expect(glBindVertexArray != NULL && glUseProgram, true);
    expect(!glBufferStorage && GLEW_VERSION_4_4, false);
    expect_picture(".R..");
}

/* Pointers that are taken once, and called in later frames. */
static PFNGLBUFFERDATAPROC buffer_data;
static PFNGLBINDFRAMEBUFFERPROC bind_framebuffer;

static void take_pointers(void) {
    setup();
    buffer_data = glBufferData;
    bind_framebuffer = glBindFramebuffer;
}

static void call_through_pointers(void) {
    void(GLAPIENTRY * draw_arrays)(GLenum, GLint, GLsizei) = &glDrawArrays;
    bind_framebuffer(GL_FRAMEBUFFER, 0);
    buffer_data(GL_ARRAY_BUFFER, STRIPE_BYTES, stripe_corners, GL_STREAM_DRAW);
    DRAW_STRIPE(0);
    buffer_data(GL_ARRAY_BUFFER, sizeof stripe_corners, stripe_corners, GL_STREAM_DRAW);
    DRAW_STRIPE(2);
    draw_arrays(GL_TRIANGLE_STRIP, 12, 4);
    expect(buffer_data == glBufferData, true);
    expect_picture("R.RR");
}

/* The functions of OpenGL 1.1 are constants, so a static table can hold them. Newer ones are variables. */
static void(GLAPIENTRY *const switches[])(GLenum) = {glDisable, glEnable};

static void call_from_tables(void) {
    const struct {
        PFNGLGENBUFFERSPROC make;
        PFNGLDELETEBUFFERSPROC destroy;
    } kinds[] = {{glGenBuffers, glDeleteBuffers}, {glGenTextures, glDeleteTextures}, {glGenQueries, glDeleteQueries}};
    for (int i = 0; i < COUNT(kinds); i++) {
        GLuint name = 0;
        kinds[i].make(1, &name);
        expect(name != 0, true);
        kinds[i].destroy(1, &name);
    }
    for (int on = 1; on >= 0; on--) {
        switches[on](GL_RASTERIZER_DISCARD);
        DRAW_STRIPE(on);
    }
    expect_picture("R...");
}

/* A program may put a function of its own into GLEW's variable, to count the calls. */
static PFNGLUNIFORM4FPROC real_uniform;
static int uniform_calls;

static void GLAPIENTRY counting_uniform(GLint location, GLfloat x, GLfloat y, GLfloat z, GLfloat w) {
    uniform_calls++;
    real_uniform(location, x, y, z, w);
}

static void replace_function(void) {
    PFNGLUNIFORM4FPROC *variable = &glUniform4f;
    uniform_calls = 0;
    real_uniform = *variable;
    glUniform4f = counting_uniform;
    glUniform4f(glGetUniformLocation(program, "u_colour"), 0, 1, 0, 1);
    *variable = real_uniform;
    DRAW_STRIPE(1);
    expect(uniform_calls, 1);
    expect_picture(".G..");
}

/* Commas within braces would split the arguments of a macro. */
static void commas_in_arguments(void) {
    glUniform4fv(glGetUniformLocation(program, "u_colour"), 1, (const GLfloat[]){0, 0, 1, 1});
    glBufferSubData(GL_ARRAY_BUFFER, 0, STRIPE_BYTES, (const GLfloat[]){0.5f, -1, 1, -1, 0.5f, 1, 1, 1});
    glMultiDrawArrays(GL_TRIANGLE_STRIP, (const GLint[]){0, 4}, (const GLsizei[]){4, 4}, 2);
    glDrawArrays(GL_TRIANGLE_STRIP, (const GLint[]){8, 0}[0], 4);
    expect_picture(".BBB");
}

/* Calls within calls. Each argument is worked out once, and none within sizeof. */
static void nested_calls(void) {
    int stripe = 0;
    glUseProgram(glIsProgram(program) ? program : glCreateProgram());
    glUniform4f(glGetUniformLocation(program, "u_colour"), glIsEnabled(GL_DITHER), glIsProgram(program), 0, 1);
    glDrawArrays(GL_TRIANGLE_STRIP, 4 * stripe++, 4);
    (glDrawArrays)(GL_TRIANGLE_STRIP, 4 * stripe++, 4);
    (*glDrawArraysInstanced)(GL_TRIANGLE_STRIP, 4 * stripe++, 4, 1);
    expect(stripe, 3);
    expect(sizeof glCreateProgram(), sizeof(GLuint));
    expect_picture("YYY.");
}

const Step name_steps[] = {
    {"names_tested", 33, setup, test_names},
    {"names_as_pointers", 33, take_pointers, call_through_pointers},
    {"names_in_tables", 33, setup, call_from_tables},
    {"name_replaced", 33, setup, replace_function},
    {"commas_in_arguments", 33, setup, commas_in_arguments},
    {"nested_calls", 33, setup, nested_calls},
    {0},
};
