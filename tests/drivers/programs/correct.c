/* Correct steps, each of which meets a known fault of some driver. See blame.c. */
#include <lab/lab.h>

#define GLSL(text) "#version 330 core\n" text

static void attach(GLuint program, GLenum stage, const char *text) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void use(const char *geometry, const char *fragment) {
    static const vec2 corners[] = {{-0.5f, -0.5f}, {0.5f, -0.5f}, {0, 0.5f}};
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER,
           GLSL("layout(location = 0) in vec4 a_position; void main() { gl_Position = a_position; }"));
    if (geometry)
        attach(program, GL_GEOMETRY_SHADER, geometry);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    glUseProgram(program);
    lab_vertex_array();
    lab_buffer(GL_ARRAY_BUFFER, corners, sizeof corners);
    lab_attribute(0, 2, 0, 0);
}

/* A square around each point. `place` runs from -1 to 1 across it. */
static const char *const squares = GLSL("layout(points) in;"
                                        "layout(triangle_strip, max_vertices = 4) out;"
                                        "out vec2 place;"
                                        "void main() {"
                                        "    for (int i = 0; i < 4; i++) {"
                                        "        place = vec2(i % 2, i / 2) * 2.0 - 1.0;"
                                        "        gl_Position = gl_in[0].gl_Position + vec4(0.3 * place, 0, 0);"
                                        "        EmitVertex();"
                                        "    }"
                                        "}");

static void setup_numbered(void) {
    use(NULL, GLSL("out vec4 colour; void main() { colour = vec4(1, gl_PrimitiveID, 0, 1); }"));
}

static void setup_discs(void) {
    use(squares, GLSL("in vec2 place; out vec4 colour;"
                      "void main() { if (length(place) > 1.0) discard; colour = vec4(1, 0, 0, 1); }"));
}

static void setup_glows(void) {
    use(squares, GLSL("in vec2 place; out vec4 colour;"
                      "void main() { colour = vec4(max(1.0 - length(place), 0.0), 0, 0, 0); }"));
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
}

static void draw_triangle(void) {
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void draw_points(void) {
    glDrawArrays(GL_POINTS, 0, 3);
}

static const LabStep numbered = {.id = "numbered", .setup = setup_numbered, .draw = draw_triangle};
static const LabStep discs = {.id = "discs", .setup = setup_discs, .draw = draw_points};
static const LabStep glows = {.id = "glows", .setup = setup_glows, .draw = draw_points};

int main(int argc, char **argv) {
    return lab_run(argc, argv, &(Lab){.name = "correct", .steps = {&numbered, &discs, &glows}});
}
