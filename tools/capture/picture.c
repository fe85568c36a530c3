#include "capture/picture.h"

#include "capture/library_program.h"
#include "capture/state.h"
#include "platform/files.h"
#include "platform/memory.h"
#include "record/record.h"

#include <lab/palette.h>
#include <stb_image_write.h>
#include <string.h>

enum { SAMPLES = 4, MAX_PIXELS = 8192 * 4096 }; /* twice that would pass 2 GB of samples */

typedef struct Target {
    GLuint framebuffer, colour, depth;
    int width, height;
} Target;

static Target picture, page, band; /* the band takes a few rows of the picture, for the doctor to read */

/* The picture's colour, where the driver has multisampling, and what draws it elsewhere. */
static struct { GLuint texture, program, vertex_array; } samples;

bool picture_check_size(int width, int height, Error *error) {
    GLint limit = 0, viewport[2] = {0};
    glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &limit);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    for (int i = 0; i < 2; i++)
        limit = viewport[i] < limit ? viewport[i] : limit;
    if (width > limit || height > limit)
        return error_set(error, STATUS_USAGE, "The size %dx%d is past this driver's limit of %d pixels a side.", width,
                         height, limit);
    if ((int64_t)width * height > MAX_PIXELS)
        return error_set(error, STATUS_USAGE, "The size %dx%d is past the limit of %s pixels in all (8192x4096).",
                         width, height, text_count(MAX_PIXELS).text);
    return true;
}

static void attach(GLuint *renderbuffer, GLenum attachment, GLenum format, int count, const Target *target) {
    if (!*renderbuffer)
        glGenRenderbuffers(1, renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, *renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, count, format, target->width, target->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, *renderbuffer);
}

static void bind(Target *target) {
    if (!target->framebuffer)
        glGenFramebuffers(1, &target->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    glViewport(0, 0, target->width, target->height);
}

void picture_bind(void) {
    bind(&picture);
}

void page_bind(void) {
    bind(&page);
}

/* Binds a target without multisampling, at this size. */
static void bind_sized(Target *target, int width, int height) {
    const bool resized = width != target->width || height != target->height;
    target->width = width;
    target->height = height;
    bind(target);
    if (resized)
        attach(&target->colour, GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, target);
}

/* Returns the texture that was bound, which may be the step's. */
static GLuint bind_multisample_texture(GLuint texture) {
    GLint before = 0;
    glGetIntegerv(GL_TEXTURE_BINDING_2D_MULTISAMPLE, &before);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    return (GLuint)before;
}

static void attach_samples(void) {
    if (!samples.texture)
        glGenTextures(1, &samples.texture);
    const GLuint before = bind_multisample_texture(samples.texture);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, SAMPLES, GL_RGBA8, picture.width, picture.height, GL_TRUE);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, samples.texture, 0);
    bind_multisample_texture(before);
}

/* Draws the picture into a target with its lower left corner at x, y, and leaves the target bound.
 * glBlitFramebuffer would do, but Mesa's software renderer compiles a shader for that anew in every run, which takes
 * longer than all the rest of a lab's start. Ours comes from its cache. */
static void resolve(Target *target, int x, int y) {
    bind(target);
    if (!samples.texture) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, picture.framebuffer);
        glBlitFramebuffer(0, 0, picture.width, picture.height, x, y, x + picture.width, y + picture.height,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
    } else {
        if (!samples.program) {
            samples.program = library_program("resolve.vert", "resolve.frag");
            glGenVertexArrays(1, &samples.vertex_array);
        }
        glUseProgram(samples.program);
        glUniform2i(glGetUniformLocation(samples.program, "u_origin"), x, y);
        glBindVertexArray(samples.vertex_array);
        glViewport(x, y, picture.width, picture.height);
        glDisable(GL_BLEND);
        const GLuint before = bind_multisample_texture(samples.texture);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        bind_multisample_texture(before);
    }
    bind(target);
}

static void read_band(int bottom, int rows, unsigned char *rgba) {
    state_borrow();
    bind_sized(&band, picture.width, RECORD_BAND_ROWS);
    resolve(&band, 0, -bottom);
    glReadPixels(0, 0, picture.width, rows, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    state_return();
}

bool picture_resize(int width, int height, Error *error) {
    if (width == picture.width && height == picture.height)
        return true;
    picture.width = width;
    picture.height = height;
    state_borrow();
    bind(&picture);
    GLint most_samples = 0;
    glGetIntegerv(GL_MAX_COLOR_TEXTURE_SAMPLES, &most_samples);
    const int count = most_samples >= SAMPLES ? SAMPLES : 0; /* Mesa's softpipe has none */
    if (count)
        attach_samples();
    else
        attach(&picture.colour, GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, &picture);
    attach(&picture.depth, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, count, &picture);
    const bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    state_return();
    record.framebuffer = picture.framebuffer;
    record.picture_width = width;
    record.picture_height = height;
    record.read_picture = read_band;
    glViewport(0, 0, width, height);
    return complete ||
           error_set(error, STATUS_FAILURE, "The driver has no room for a picture of %dx%d.", width, height);
}

void picture_start_step(void) {
    bind(&picture);
    glScissor(0, 0, picture.width, picture.height);
}

void picture_clear(void) {
    GLfloat colour[4];
    glGetFloatv(GL_COLOR_CLEAR_VALUE, colour);
    if (colour[0] == 0 && colour[1] == 0 && colour[2] == 0 && colour[3] == 0) {
        memcpy(colour, LAB_BACKGROUND, 3 * sizeof *colour);
        colour[3] = 1;
    }
    memcpy(record.background, colour, sizeof colour);
    GLfloat depth = 1;
    glGetFloatv(GL_DEPTH_CLEAR_VALUE, &depth);
    state_borrow();
    bind(&picture);
    glClearColor(colour[0], colour[1], colour[2], colour[3]);
    glClearDepth(depth);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    state_return();
}

static void delete_target(Target *target) {
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(1, &target->colour);
    glDeleteRenderbuffers(1, &target->depth);
    *target = (Target){0};
}

void picture_close(void) {
    delete_target(&picture);
    delete_target(&page);
    delete_target(&band);
    glDeleteTextures(1, &samples.texture);
    glDeleteProgram(samples.program);
    glDeleteVertexArrays(1, &samples.vertex_array);
    memset(&samples, 0, sizeof samples);
}

void page_begin(int width, int height, Rect place) {
    bind_sized(&page, width, height);
    glClearColor(LAB_BACKGROUND[0], LAB_BACKGROUND[1], LAB_BACKGROUND[2], 1);
    glClear(GL_COLOR_BUFFER_BIT);
    resolve(&page, (int)place.x, height - (int)place.y - picture.height);
}

void page_show(void) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, page.framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    /* A compositor would show the desktop through any alpha below 1. */
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    glBlitFramebuffer(0, 0, page.width, page.height, 0, 0, page.width, page.height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glClearColor(0, 0, 0, 1);
    GLint alpha_bits = 0;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
                                          &alpha_bits);
    if (alpha_bits > 0)
        glClear(GL_COLOR_BUFFER_BIT);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

unsigned char *page_read(int *width, int *height) {
    const size_t row = 3 * (size_t)page.width, rows = (size_t)page.height;
    unsigned char *pixels = malloc(row * (rows + 1));
    if (!pixels)
        return NULL;
    bind(&page);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, page.width, page.height, GL_RGB, GL_UNSIGNED_BYTE, pixels);

    unsigned char *spare = pixels + row * rows;
    for (unsigned char *top = pixels, *bottom = spare - row; top < bottom; top += row, bottom -= row) {
        memcpy(spare, top, row);
        memcpy(top, bottom, row);
        memcpy(bottom, spare, row);
    }
    *width = page.width;
    *height = page.height;
    return pixels;
}

static void write_bytes(void *stream, void *bytes, int size) {
    fwrite(bytes, 1, (size_t)size, stream);
}

bool page_save(const char *path, Error *error) {
    Output output;
    if (!output_open(&output, path, error))
        return false;
    int width = 0, height = 0;
    unsigned char *pixels = page_read(&width, &height);
    stbi_write_force_png_filter = 2; /* each row from the one above suits flat colour; trying all five is slow */
    const bool encoded = pixels && stbi_write_png_to_func(write_bytes, output.stream, width, height, 3, pixels, 0);
    free(pixels);
    if (encoded)
        return output_commit(&output, error);
    output_discard(&output);
    return error_set(error, STATUS_FAILURE, "Cannot write %s: there is not enough memory for the picture.", path);
}
