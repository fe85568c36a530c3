/* The record: what the running step asked of OpenGL, and what came of it.
 *
 * The macros in <lab/detail/gl_macros.h> feed it. The overlay, --report, --export, the X-ray view and the doctor only
 * read it. Files that include this header without <lab/gl.h> call OpenGL directly, unrecorded. */
#ifndef RECORD_RECORD_H
#define RECORD_RECORD_H

#include <GL/glew.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { RECORD_MAX_DRAWS = 256, RECORD_MAX_ATTRIBUTES = 16, RECORD_MAX_UPLOADS = 256, RECORD_NAME_SIZE = 64 };
enum { RECORD_HEAD_SIZE = 256, RECORD_MAX_MISSES = 32 };
enum { RECORD_BAND_ROWS = 16 };

/* Which of the step's functions is running. Clicks belong to the frame that follows them. */
typedef enum Phase { PHASE_SETUP, PHASE_REBUILD, PHASE_FRAME } Phase;

typedef enum Stage {
    STAGE_VERTEX,
    STAGE_TESS_CONTROL,
    STAGE_TESS_EVALUATION,
    STAGE_GEOMETRY,
    STAGE_FRAGMENT,
    STAGE_COMPUTE,
    STAGE_COUNT
} Stage;

/* Every `source` is "path:line" and lasts as long as the program. Show it through path_name. */

typedef struct RecordUpload {
    const char *call, *source;
    size_t offset, size;
    uint64_t frame; /* 0 during set-up */
} RecordUpload;

typedef struct RecordBuffer {
    GLuint key; /* its OpenGL name */
    size_t size;
    GLenum usage;                  /* 0 for immutable storage */
    bool reserved_empty;           /* its storage was made without data */
    const char *source;            /* of the call that made its storage */
    RecordUpload *uploads;         /* set-up's, and those of the last frame that had any; RECORD_MAX_UPLOADS of each */
    uint64_t version;              /* changes with every write, and no two buffers share one */
    size_t filled_from, filled_to; /* nothing outside these bytes has been written */
    size_t head_size;              /* its first bytes, as far as they are known without asking the GPU */
    unsigned char head[RECORD_HEAD_SIZE];
    struct {
        uint64_t version;
        GLenum type;
        int64_t restart_index, highest;
    } scan; /* the highest index in the whole buffer, kept until the next write */
} RecordBuffer;

/* One location that the vertex shader reads; a mat4 has four. */
typedef struct RecordAttribute {
    char name[RECORD_NAME_SIZE];
    GLuint location;
    int column;         /* within a matrix or an array */
    GLenum shader_type; /* as declared, such as GL_FLOAT_VEC3 */

    bool enabled, normalized, integer;
    GLuint buffer, divisor;
    GLint size, stride; /* as given; a stride of 0 means tightly packed */
    GLenum type;
    size_t offset;
    size_t bytes, step; /* read for each vertex, and from one vertex to the next */
    int64_t available;  /* how many values the buffer holds for it */
    const char *source; /* of its glVertexAttribPointer, or NULL */
} RecordAttribute;

typedef struct RecordUniformWrite {
    const char *call, *source; /* NULL if the location was never set by glUniform* */
    bool looked_up;            /* glGetUniformLocation has given it for this program */
} RecordUniformWrite;

/* A name for which glGetUniformLocation or glGetAttribLocation gave -1. */
typedef struct RecordMiss {
    char name[RECORD_NAME_SIZE];
    const char *source;
} RecordMiss;

typedef struct RecordProgram {
    GLuint key; /* its OpenGL name */
    const char *source;
    bool linked;
    bool held_back;                     /* the doctor lets no draw use it */
    char *texts[STAGE_COUNT];           /* each stage's GLSL when it was linked; NULL for a stage that it lacks */
    RecordAttribute *attributes;        /* the shader's side only, by rising location */
    RecordUniformWrite *writes;         /* indexed by location */
    RecordMiss *misses, attribute_miss; /* of uniforms; the last of an attribute, if it has a source */
    bool writes_colour;
    struct Uniform *uniforms;           /* see uniforms.h */
    char *code[STAGE_COUNT];            /* the texts as glsl.h wants them */
    GLenum tessellated, geometry_input; /* the primitives that the tessellator makes and the geometry shader takes */
    int patch_reads;                    /* how many of a patch's vertices the shaders are seen to read */
    struct Twin *twin;                  /* see capture.c */
} RecordProgram;

/* What a draw reads. */
typedef struct RecordInputs {
    GLuint program, vertex_array, index_buffer;
    bool linked;
    unsigned stages; /* a bit for each Stage */
    size_t index_buffer_size;
    int64_t vertex_limit;   /* the per-vertex arrays hold this many */
    int64_t instance_limit; /* the per-instance arrays serve this many */
    int attribute_count;
    RecordAttribute attributes[RECORD_MAX_ATTRIBUTES];
} RecordInputs;

typedef struct RecordDraw {
    const char *call, *source;
    int64_t number; /* within the frame, from 0 */
    GLenum mode;
    GLint first, base_vertex;
    GLsizei count, instances; /* a multi-draw's count is the sum of its parts */
    GLuint base_instance;
    bool indexed, ranged, multi, indirect;
    GLenum index_type;
    size_t index_offset; /* in bytes */
    GLuint range_start, range_end;
    int64_t restart_index; /* -1 when restart is off */

    /* A multi-draw's arrays and an indirect draw's command. Valid only while the call is being made. */
    GLsizei parts;
    const GLint *firsts, *base_vertices;
    const GLsizei *counts;
    const void *const *offsets;
    const void *command;

    const RecordInputs *inputs;
    bool made; /* false if the doctor held it back */

    /* Filled for the first RECORD_MAX_DRAWS only. */
    GLint patch_vertices;
    unsigned capabilities; /* a bit for each row of record_capabilities */
} RecordDraw;

typedef struct RecordTotals {
    int64_t draw_calls, indices, buffer_bytes, uploaded_bytes;
    int64_t primitives, vertex_invocations; /* -1 if the driver cannot say */
} RecordTotals;

typedef struct RecordFrame {
    RecordTotals totals;
    int draw_count;
    RecordDraw draws[RECORD_MAX_DRAWS];
    RecordInputs inputs[RECORD_MAX_DRAWS]; /* what draws[i].inputs points at */
} RecordFrame;

typedef struct RecordObject {
    const char *source;
    uint64_t frame; /* when it was made; 0 during set-up */
    Phase phase;
    int kind; /* see record_object_kind */
    GLuint name;
} RecordObject;

/* Sees each draw while the step's state is still in place. The record is paused meanwhile. */
typedef struct RecordObserver {
    bool (*before_draw)(const RecordDraw *draw); /* false leaves the draw to the observer; it is still counted */
    void (*after_draw)(const RecordDraw *draw);
} RecordObserver;

typedef struct Record {
    int gl_version;     /* 45 for 4.5 */
    GLuint framebuffer; /* stands in for the step's framebuffer 0 */
    int picture_width, picture_height;
    float background[4];                                             /* what it was last cleared to */
    void (*read_picture)(int bottom, int rows, unsigned char *rgba); /* at most RECORD_BAND_ROWS whole rows */
    bool adjusted; /* a number has been moved from its default, or the picture clicked: less may be drawn on request */
    unsigned step_run; /* counts the starts of steps */
    Phase phase;
    uint64_t frame_number; /* from 1; 0 during set-up */
    int pauses;

    GLuint program, vertex_array; /* bound now */
    uint64_t layout_version;      /* changes with any call that might change a RecordInputs */
    RecordBuffer *buffers;        /* a hash map */
    RecordProgram *programs;      /* a hash map */
    RecordObject *objects;        /* those alive */
    RecordFrame *frame;           /* the one being drawn; after record_end_frame, the one just drawn */
    const RecordObserver **observers;
} Record;

extern Record record;

/* Once for a context. */
void record_open(int gl_version);
void record_close(void);

/* A step's life: begin_step, then begin_frame and end_frame any number of times, then end_step, which deletes the
 * objects that the step left. */
void record_begin_step(void);
void record_begin_phase(Phase phase);
void record_begin_frame(void);
void record_end_frame(void);
void record_end_step(void);

/* Between these, OpenGL calls are the library's own and stay out of the record. They nest. */
void record_pause(void);
void record_resume(void);

/* The totals of one call of `draw`, which joins neither the frame nor its observers. */
RecordTotals record_aside(void (*draw)(int argument), int argument);

void record_observe(const RecordObserver *observer, bool on);

/* NULL if the record knows no such object. The pointer lasts until the next one is made or deleted. */
RecordBuffer *record_buffer(GLuint name);
RecordProgram *record_program(GLuint name);

/* Copies bytes out of a buffer. False if they are not all inside it, or it is mapped and not persistently. */
bool record_read_buffer(GLuint name, size_t offset, size_t size, void *bytes);

/* "buffer", "vertex array" and so on. */
const char *record_object_kind(const RecordObject *object);

/* Makes a draw's call again, unrecorded. A changed copy of a plain (not multi or indirect) draw works too. */
void record_issue(const RecordDraw *draw);

/* One part of a multi-draw as a plain draw. Any other draw has one part: itself. */
int record_part_count(const RecordDraw *draw);
RecordDraw record_part(const RecordDraw *draw, int part);

/* GL_POINTS, GL_LINES or GL_TRIANGLES: what the draw's last geometry stage makes. */
GLenum record_output_primitive(const RecordDraw *draw);

/* How often each OpenGL function was called, in set-up or in this frame. Free the array with arrfree. */
typedef struct RecordCallCount {
    const char *name;
    int64_t count;
} RecordCallCount;
RecordCallCount *record_call_counts(bool in_frame);

extern const GLenum record_capabilities[]; /* ends at 0 */

#endif
