/* Reads OpenGL's state (chapter 23), to see whether any of it changes. */
#include "steps.h"

typedef struct StateName {
    const char *text;
    GLenum name;
    int gl_version;
} StateName;

#define SINCE(version, name) \
    { #name, name, version }
#define ALWAYS(name) \
    { #name, name, 33 }

/* clang-format off */
static const StateName plain_state[] = {
    /* Bindings */
    ALWAYS(GL_CURRENT_PROGRAM), ALWAYS(GL_VERTEX_ARRAY_BINDING), ALWAYS(GL_ACTIVE_TEXTURE),
    ALWAYS(GL_DRAW_FRAMEBUFFER_BINDING), ALWAYS(GL_READ_FRAMEBUFFER_BINDING), ALWAYS(GL_RENDERBUFFER_BINDING),
    ALWAYS(GL_ARRAY_BUFFER_BINDING), ALWAYS(GL_ELEMENT_ARRAY_BUFFER_BINDING), ALWAYS(GL_UNIFORM_BUFFER_BINDING),
    ALWAYS(GL_COPY_READ_BUFFER_BINDING), ALWAYS(GL_COPY_WRITE_BUFFER_BINDING), ALWAYS(GL_TEXTURE_BUFFER_BINDING),
    ALWAYS(GL_PIXEL_PACK_BUFFER_BINDING), ALWAYS(GL_PIXEL_UNPACK_BUFFER_BINDING),
    ALWAYS(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING), SINCE(40, GL_TRANSFORM_FEEDBACK_BINDING),
    SINCE(40, GL_DRAW_INDIRECT_BUFFER_BINDING), SINCE(41, GL_PROGRAM_PIPELINE_BINDING),
    SINCE(42, GL_ATOMIC_COUNTER_BUFFER_BINDING), SINCE(43, GL_SHADER_STORAGE_BUFFER_BINDING),
    SINCE(43, GL_DISPATCH_INDIRECT_BUFFER_BINDING), SINCE(44, GL_QUERY_BUFFER_BINDING),

    /* Before the rasteriser */
    ALWAYS(GL_PRIMITIVE_RESTART), ALWAYS(GL_PRIMITIVE_RESTART_INDEX), SINCE(43, GL_PRIMITIVE_RESTART_FIXED_INDEX),
    SINCE(40, GL_PATCH_VERTICES), SINCE(40, GL_PATCH_DEFAULT_OUTER_LEVEL), SINCE(40, GL_PATCH_DEFAULT_INNER_LEVEL),
    ALWAYS(GL_PROVOKING_VERTEX), ALWAYS(GL_CLIP_DISTANCE0), ALWAYS(GL_CLIP_DISTANCE5), ALWAYS(GL_DEPTH_CLAMP),
    SINCE(45, GL_CLIP_ORIGIN), SINCE(45, GL_CLIP_DEPTH_MODE), ALWAYS(GL_VIEWPORT), ALWAYS(GL_DEPTH_RANGE),

    /* The rasteriser */
    ALWAYS(GL_RASTERIZER_DISCARD), ALWAYS(GL_CULL_FACE), ALWAYS(GL_CULL_FACE_MODE), ALWAYS(GL_FRONT_FACE),
    ALWAYS(GL_POINT_SIZE), ALWAYS(GL_PROGRAM_POINT_SIZE), ALWAYS(GL_POINT_SPRITE_COORD_ORIGIN), ALWAYS(GL_LINE_WIDTH),
    ALWAYS(GL_LINE_SMOOTH), ALWAYS(GL_POLYGON_MODE), ALWAYS(GL_POLYGON_OFFSET_FILL), ALWAYS(GL_POLYGON_OFFSET_LINE),
    ALWAYS(GL_POLYGON_OFFSET_FACTOR), ALWAYS(GL_POLYGON_OFFSET_UNITS), ALWAYS(GL_MULTISAMPLE), ALWAYS(GL_SAMPLE_MASK),
    ALWAYS(GL_SAMPLE_ALPHA_TO_COVERAGE), ALWAYS(GL_SAMPLE_COVERAGE), ALWAYS(GL_SAMPLE_COVERAGE_VALUE),
    SINCE(40, GL_SAMPLE_SHADING), SINCE(40, GL_MIN_SAMPLE_SHADING_VALUE),

    /* Fragments */
    ALWAYS(GL_SCISSOR_TEST), ALWAYS(GL_SCISSOR_BOX), ALWAYS(GL_DEPTH_TEST), ALWAYS(GL_DEPTH_FUNC),
    ALWAYS(GL_DEPTH_WRITEMASK), ALWAYS(GL_STENCIL_TEST), ALWAYS(GL_STENCIL_FUNC), ALWAYS(GL_STENCIL_REF),
    ALWAYS(GL_STENCIL_VALUE_MASK), ALWAYS(GL_STENCIL_WRITEMASK), ALWAYS(GL_STENCIL_FAIL),
    ALWAYS(GL_STENCIL_PASS_DEPTH_FAIL), ALWAYS(GL_STENCIL_PASS_DEPTH_PASS), ALWAYS(GL_STENCIL_BACK_FUNC),
    ALWAYS(GL_STENCIL_BACK_REF), ALWAYS(GL_STENCIL_BACK_VALUE_MASK), ALWAYS(GL_STENCIL_BACK_WRITEMASK),
    ALWAYS(GL_STENCIL_BACK_FAIL), ALWAYS(GL_STENCIL_BACK_PASS_DEPTH_FAIL), ALWAYS(GL_STENCIL_BACK_PASS_DEPTH_PASS),
    ALWAYS(GL_BLEND), ALWAYS(GL_BLEND_COLOR), ALWAYS(GL_BLEND_SRC_RGB), ALWAYS(GL_BLEND_DST_RGB),
    ALWAYS(GL_BLEND_SRC_ALPHA), ALWAYS(GL_BLEND_DST_ALPHA), ALWAYS(GL_BLEND_EQUATION_RGB),
    ALWAYS(GL_BLEND_EQUATION_ALPHA), ALWAYS(GL_COLOR_LOGIC_OP), ALWAYS(GL_LOGIC_OP_MODE), ALWAYS(GL_DITHER),
    ALWAYS(GL_FRAMEBUFFER_SRGB), ALWAYS(GL_TEXTURE_CUBE_MAP_SEAMLESS), ALWAYS(GL_DRAW_BUFFER), ALWAYS(GL_READ_BUFFER),
    ALWAYS(GL_COLOR_CLEAR_VALUE), ALWAYS(GL_DEPTH_CLEAR_VALUE), ALWAYS(GL_STENCIL_CLEAR_VALUE),

    /* Pixel transfers */
    ALWAYS(GL_PACK_ALIGNMENT), ALWAYS(GL_PACK_ROW_LENGTH), ALWAYS(GL_PACK_SKIP_PIXELS), ALWAYS(GL_PACK_SKIP_ROWS),
    ALWAYS(GL_PACK_SWAP_BYTES), ALWAYS(GL_UNPACK_ALIGNMENT), ALWAYS(GL_UNPACK_ROW_LENGTH),
    ALWAYS(GL_UNPACK_SKIP_PIXELS), ALWAYS(GL_UNPACK_SKIP_ROWS), ALWAYS(GL_UNPACK_SWAP_BYTES),
    ALWAYS(GL_CLAMP_READ_COLOR),
};

static const StateName indexed_state[] = {
    ALWAYS(GL_COLOR_WRITEMASK), SINCE(40, GL_BLEND_SRC_RGB), SINCE(40, GL_BLEND_DST_ALPHA),
    SINCE(40, GL_BLEND_EQUATION_RGB), SINCE(41, GL_VIEWPORT), SINCE(41, GL_SCISSOR_BOX), SINCE(41, GL_DEPTH_RANGE),
    ALWAYS(GL_UNIFORM_BUFFER_BINDING), ALWAYS(GL_UNIFORM_BUFFER_START), ALWAYS(GL_UNIFORM_BUFFER_SIZE),
    ALWAYS(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING), ALWAYS(GL_TRANSFORM_FEEDBACK_BUFFER_START),
    ALWAYS(GL_TRANSFORM_FEEDBACK_BUFFER_SIZE), SINCE(43, GL_SHADER_STORAGE_BUFFER_BINDING),
    SINCE(43, GL_SHADER_STORAGE_BUFFER_START), SINCE(43, GL_SHADER_STORAGE_BUFFER_SIZE),
};

static const StateName indexed_switches[] = {ALWAYS(GL_BLEND), SINCE(41, GL_SCISSOR_TEST)};

static const StateName texture_unit_state[] = {
    ALWAYS(GL_TEXTURE_BINDING_2D), ALWAYS(GL_TEXTURE_BINDING_2D_MULTISAMPLE), ALWAYS(GL_TEXTURE_BINDING_BUFFER),
    ALWAYS(GL_SAMPLER_BINDING),
};

static const StateName attribute_state[] = {
    ALWAYS(GL_CURRENT_VERTEX_ATTRIB), ALWAYS(GL_VERTEX_ATTRIB_ARRAY_ENABLED),
    ALWAYS(GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), ALWAYS(GL_VERTEX_ATTRIB_ARRAY_DIVISOR),
};
/* clang-format on */

/* Each of these reads a value of up to four numbers. */

static void read_plain(GLenum name, GLuint index, double *value) {
    (void)index;
    glGetDoublev(name, value);
}

static void read_indexed(GLenum name, GLuint index, double *value) {
    GLint numbers[4] = {0};
    if (name == GL_VIEWPORT || name == GL_DEPTH_RANGE) { /* these have fractions */
        glGetDoublei_v(name, index, value);
        return;
    }
    glGetIntegeri_v(name, index, numbers);
    for (int i = 0; i < 4; i++)
        value[i] = numbers[i];
}

static void read_switch(GLenum name, GLuint index, double *value) {
    *value = glIsEnabledi(name, index);
}

static void read_texture_unit(GLenum name, GLuint index, double *value) {
    const GLenum active = (GLenum)get(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0 + index);
    glGetDoublev(name, value);
    glActiveTexture(active);
}

static void read_attribute(GLenum name, GLuint index, double *value) {
    glGetVertexAttribdv(index, name, value);
}

enum { INDICES = 4, MOST_VALUES = 256 };

static const struct {
    const StateName *names;
    int count;
    GLuint indices;
    void (*read)(GLenum name, GLuint index, double *value);
} tables[] = {
    {plain_state, COUNT(plain_state), 1, read_plain},
    {indexed_state, COUNT(indexed_state), INDICES, read_indexed},
    {indexed_switches, COUNT(indexed_switches), INDICES, read_switch},
    {texture_unit_state, COUNT(texture_unit_state), INDICES, read_texture_unit},
    {attribute_state, COUNT(attribute_state), INDICES, read_attribute},
};

typedef struct Value {
    const char *name;
    GLuint index;
    double numbers[4];
} Value;

typedef struct Snapshot {
    int count;
    Value values[MOST_VALUES];
} Snapshot;

static void take(Snapshot *snapshot) {
    const int gl_version = present_gl_version();
    snapshot->count = 0;
    for (int table = 0; table < COUNT(tables); table++) {
        for (int row = 0; row < tables[table].count; row++) {
            const StateName state = tables[table].names[row];
            for (GLuint index = 0; index < tables[table].indices && state.gl_version <= gl_version; index++) {
                if (snapshot->count == MOST_VALUES)
                    abort();
                Value *value = &snapshot->values[snapshot->count++];
                *value = (Value){.name = state.text, .index = index};
                tables[table].read(state.name, index, value->numbers);
            }
        }
    }
}

static Snapshot remembered, present;

void remember_state(void) {
    take(&remembered);
}

void expect_same_state(void) {
    take(&present);
    for (int i = 0; i < present.count; i++) {
        const Value *now = &present.values[i], *before = &remembered.values[i];
        for (int part = 0; part < 4; part++)
            if (now->numbers[part] != before->numbers[part])
                observe("%s, index %u, number %d: %.17g, " UNEXPECTED " %.17g", now->name, now->index, part,
                        now->numbers[part], before->numbers[part]);
    }
    observe("values of the state that were compared: %d", present.count);
}
