/* The OpenGL calls that many steps share. */
#include "steps.h"

static char letter_of(const Pixel pixel) {
    int bits = 0;
    for (int channel = 0; channel < 3; channel++) {
        if (pixel[channel] != 0 && pixel[channel] != 255)
            return '?';
        bits |= (pixel[channel] == 255) << channel;
    }
    return ".RGYBMCW"[bits];
}

Stripes stripes_in(const void *pixels, int rows) {
    const Pixel *pixel = (const Pixel *)pixels;
    Stripes stripes = {{0}};
    for (int i = 0; i < rows * SIDE; i++) {
        char *so_far = &stripes.letters[i % SIDE / STRIPE_WIDTH];
        const char letter = letter_of(pixel[i]);
        *so_far = *so_far == '\0' || *so_far == letter ? letter : '?';
    }
    return stripes;
}

Stripes stripes_read(void) {
    Pixel pixels[SIDE * SIDE];
    memset(pixels, 1, sizeof pixels); /* a read that does nothing gives ???? */
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return stripes_in(pixels, SIDE);
}

GLint get(GLenum name) {
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

int present_gl_version(void) {
    return 10 * get(GL_MAJOR_VERSION) + get(GL_MINOR_VERSION);
}

GLuint word_in(GLuint buffer, int index) {
    GLuint word = 0xBAD;
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glGetBufferSubData(GL_COPY_READ_BUFFER, index * (GLintptr)sizeof word, sizeof word, &word);
    return word;
}

GLuint result_of(GLuint query) {
    GLuint result = 0xBAD;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

int samples_per_pixel(void) {
    const GLint samples = get(GL_SAMPLES);
    return samples > 0 ? samples : 1;
}

void set_source(GLuint shader, const char *text) {
    const char *const parts[] = {version_line(), text};
    glShaderSource(shader, COUNT(parts), parts, NULL);
}

GLuint attach(GLuint program, GLenum stage, const char *text) {
    const GLuint shader = glCreateShader(stage);
    set_source(shader, text);
    glCompileShader(shader);
    glAttachShader(program, shader);
    return shader;
}

static void expect_linked(GLuint program) {
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    expect(linked, GL_TRUE);
}

void link_and_use(GLuint program) {
    glLinkProgram(program);
    expect_linked(program);
    glUseProgram(program);
}

GLuint use_shaders(const char *vertex, const char *fragment) {
    return use_feedback_shaders(vertex, fragment, NULL);
}

GLuint use_compute_shader(const char *text) {
    const GLuint program = glCreateProgram();
    attach(program, GL_COMPUTE_SHADER, text);
    link_and_use(program);
    return program;
}

GLuint use_feedback_shaders(const char *vertex, const char *fragment, const char *varying) {
    const GLuint program = glCreateProgram();
    glDeleteShader(attach(program, GL_VERTEX_SHADER, vertex)); /* it lasts as long as the program */
    if (fragment)
        glDeleteShader(attach(program, GL_FRAGMENT_SHADER, fragment));
    if (varying)
        glTransformFeedbackVaryings(program, 1, &varying, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    return program;
}

GLuint separable_program(GLenum stage, const char *text) {
    const char *outputs = stage == GL_FRAGMENT_SHADER ? "" : "out gl_PerVertex { vec4 gl_Position; };\n";
    const char *const parts[] = {version_line(), outputs, text};
    const GLuint program = glCreateShaderProgramv(stage, COUNT(parts), parts);
    expect_linked(program);
    return program;
}

GLuint copy_by_binary(GLuint from, GLuint to) {
    if (get(GL_NUM_PROGRAM_BINARY_FORMATS) == 0)
        return from;
    static char binary[1 << 20];
    GLsizei length = 0;
    GLenum format = 0;
    glGetProgramBinary(from, sizeof binary, &length, &format, binary);
    glProgramBinary(to, format, binary, length);
    expect_linked(to);
    return to;
}

const GLfloat stripe_corners[STRIPES + 1][4][2] = {
    {{-1.0f, -1}, {-0.5f, -1}, {-1.0f, 1}, {-0.5f, 1}}, /* bottom left, bottom right, top left, top right */
    {{-0.5f, -1}, {+0.0f, -1}, {-0.5f, 1}, {+0.0f, 1}}, {{+0.0f, -1}, {+0.5f, -1}, {+0.0f, 1}, {+0.5f, 1}},
    {{+0.5f, -1}, {+1.0f, -1}, {+0.5f, 1}, {+1.0f, 1}}, {{+4.0f, -1}, {+4.5f, -1}, {+4.0f, 1}, {+4.5f, 1}}, /* UNSEEN */
};

GLuint first_stripes(int count) {
    const GLuint vertex_array = new_vertex_array();
    new_buffer(GL_ARRAY_BUFFER, stripe_corners, (size_t)count * STRIPE_BYTES);
    enable_attribute(POSITION, 2, 0, 0);
    return vertex_array;
}

GLuint all_stripes(void) {
    return first_stripes(COUNT(stripe_corners));
}

void plain_scene(void) {
    all_stripes();
    use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
}

GLuint new_vertex_array(void) {
    GLuint vertex_array = 0;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    return vertex_array;
}

GLuint new_buffer(GLenum target, const void *data, size_t size) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)size, data, GL_DYNAMIC_DRAW);
    return buffer;
}

void enable_attribute(GLuint location, int floats, GLsizei stride, size_t offset) {
    glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, stride, (const void *)offset);
    glEnableVertexAttribArray(location);
}

GLuint new_pipeline(void) {
    GLuint pipeline = 0;
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    return pipeline;
}

GLuint new_texture(GLenum format) {
    const bool is_integer = format == GL_R32UI;
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format, SIDE, SIDE, 0, is_integer ? GL_RED_INTEGER : GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}

GLuint new_query(void) {
    GLuint query = 0;
    glGenQueries(1, &query);
    return query;
}

GLuint new_framebuffer(GLenum format) {
    GLuint framebuffer = 0, depth = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, new_texture(format), 0);
    glGenRenderbuffers(1, &depth);
    glBindRenderbuffer(GL_RENDERBUFFER, depth);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, depth);
    expect(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    return framebuffer;
}
