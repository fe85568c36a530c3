/* Valid OpenGL programs, as small steps that write down what they observe.
 *
 *     static void draw(void) {
 *         DRAW_STRIPE(1);
 *         expect(get(GL_DRAW_FRAMEBUFFER_BINDING), 0);
 *         expect_picture(".R..");
 *     }
 *
 * Every step draws on 64 by 64 pixels, which are four upright stripes. Their edges lie between pixels, so the picture
 * is the same with any number of samples. Section numbers are those of the OpenGL 4.5 core specification. */
#ifndef WATCHING_STEPS_H
#define WATCHING_STEPS_H

/* The steps are compiled twice. Without the tools they use nothing of the workbook. */
#ifdef WITHOUT_TOOLS
#include <GL/glew.h>
#else
#include <lab/gl.h>
#endif

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum { FRAMES = 4, SIDE = 64, STRIPES = 4, STRIPE_WIDTH = SIDE / STRIPES, STRIPE_PIXELS = STRIPE_WIDTH * SIDE };

typedef struct Step {
    const char *id;
    int gl_version;
    void (*setup)(void), (*draw)(void);
} Step;

/* One list for each file. Each ends at a step with no id. */
extern const Step cache_steps[], gpu_write_steps[], shader_object_steps[], side_effect_steps[], query_steps[],
    state_steps[], shader_input_steps[], framebuffer_steps[], name_steps[], error_steps[], draw_call_steps[];

/* ---- Running a step ---- */

extern int frame; /* from 0 to FRAMES - 1; it is -1 during setup */

const Step *step_at(int index); /* NULL after the last one */
const Step *step_named(const char *id);

void run_setup(const Step *step); /* starts the observations afresh */
void run_frame(void);             /* on a cleared picture */

/* A setup sets this if the step makes calls that OpenGL refuses. Other steps must end each frame with no error. */
extern bool errors_are_meant;

/* A line for each observation since the setup. */
const char *observations(void);

#define HEADING "# "              /* is printed before the id of a step, above its observations */
#define UNEXPECTED "but expected" /* in the line of a value that differs from the specification's */
#define PICTURE "picture"         /* begins the line of colours read from framebuffer 0, which --wireframe changes */

/* ---- Observing ---- */

/* For a value that the driver chooses. It only has to be the same with the tools and without. */
void observe(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* For a value that follows from the specification. */
#define expect(found, expected) expect_number(#found, (double)(found), (double)(expected))
void expect_number(const char *what, double found, double expected);
void expect_text(const char *what, const char *found, const char *expected);

/* A letter for each stripe: R, G, B, Y(ellow), M(agenta), C(yan), W(hite), a dot for black, or ? for anything else. */
typedef struct Stripes {
    char letters[STRIPES + 1];
} Stripes;

typedef GLubyte Pixel[4];
Stripes stripes_in(const void *pixels, int rows); /* in rows of SIDE pixels */
Stripes stripes_read(void);                       /* from the framebuffer that is bound for reading */

#define expect_picture(expected) expect_text(PICTURE, stripes_read().letters, expected)
#define expect_own_framebuffer(expected) expect_text("own framebuffer", stripes_read().letters, expected)

GLint get(GLenum name);
int present_gl_version(void); /* 45 for OpenGL 4.5 */
GLuint word_in(GLuint buffer, int index);
GLuint result_of(GLuint query);
int samples_per_pixel(void); /* of the framebuffer that is bound for drawing */

/* Notes OpenGL's state, and expects later that none of it has changed. */
void remember_state(void);
void expect_same_state(void);

/* ---- Shaders. Their texts get the step's #version line ---- */

#define PLAIN_VERTEX "layout(location = 0) in vec2 a_position; void main() { gl_Position = vec4(a_position, 0, 1); }"
#define PLAIN_FRAGMENT "uniform vec4 u_colour = vec4(1, 0, 0, 1); out vec4 colour; void main() { colour = u_colour; }"
#define GREEN_FRAGMENT "out vec4 colour; void main() { colour = vec4(0, 1, 0, 1); }"

const char *version_line(void);
void set_source(GLuint shader, const char *text);
GLuint attach(GLuint program, GLenum stage, const char *text); /* compiles it, and returns the shader */
void link_and_use(GLuint program);
GLuint use_shaders(const char *vertex, const char *fragment);
GLuint use_compute_shader(const char *text);
GLuint use_feedback_shaders(const char *vertex, const char *fragment, const char *varying);
GLuint separable_program(GLenum stage, const char *text);

/* Replaces one program with the binary of another. A driver may have no binary format; then it returns `from`. */
GLuint copy_by_binary(GLuint from, GLuint to);

/* ---- The scene ---- */

/* Four vertices for each stripe, as a triangle strip. A fifth stripe lies outside the view: a first draw that makes no
 * fragments is what sets the doctor's experiments off. */
enum { POSITION = 0, UNSEEN = STRIPES };
enum { VEC2_BYTES = 2 * sizeof(GLfloat), VEC4_BYTES = 4 * sizeof(GLfloat), STRIPE_BYTES = 4 * VEC2_BYTES };
extern const GLfloat stripe_corners[STRIPES + 1][4][2];

/* A macro, because the doctor looks at the first draw of each line. */
#define DRAW_STRIPE(stripe) glDrawArrays(GL_TRIANGLE_STRIP, 4 * (stripe), 4)

/* Binds a new vertex array, with a buffer of the first `count` stripes. */
GLuint first_stripes(int count);
GLuint all_stripes(void);

/* All stripes, and a program that draws them red. */
void plain_scene(void);

/* ---- Objects ---- */

GLuint new_vertex_array(void);                                   /* bound */
GLuint new_buffer(GLenum target, const void *data, size_t size); /* bound */
void enable_attribute(GLuint location, int floats, GLsizei stride, size_t offset);
GLuint new_pipeline(void);         /* bound */
GLuint new_texture(GLenum format); /* bound, and SIDE by SIDE */
GLuint new_query(void);

/* Binds a new framebuffer with a colour texture of this format, depth and stencil. */
GLuint new_framebuffer(GLenum format);

#endif
