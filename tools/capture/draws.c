/* The draw calls. Each becomes a RecordDraw, passes the doctor and the observers, and is then made. */
#include "capture/internal.h"
#include "doctor/doctor.h"
#include "platform/containers.h"
#include "record/names.h"

const GLenum record_capabilities[] = {GL_BLEND,
                                      GL_CULL_FACE,
                                      GL_DEPTH_TEST,
                                      GL_PRIMITIVE_RESTART,
                                      GL_PROGRAM_POINT_SIZE,
                                      GL_RASTERIZER_DISCARD,
                                      GL_SCISSOR_TEST,
                                      GL_STENCIL_TEST,
                                      0};

static void issue_arrays(const RecordDraw *d) {
    if (d->indirect)
        glDrawArraysIndirect(d->mode, d->command);
    else if (d->multi)
        glMultiDrawArrays(d->mode, d->firsts, d->counts, d->parts);
    else if (d->base_instance)
        glDrawArraysInstancedBaseInstance(d->mode, d->first, d->count, d->instances, d->base_instance);
    else if (d->instances != 1)
        glDrawArraysInstanced(d->mode, d->first, d->count, d->instances);
    else
        glDrawArrays(d->mode, d->first, d->count);
}

static void issue_elements(const RecordDraw *d) {
    void *offset = (void *)(uintptr_t)d->index_offset;
    if (d->indirect)
        glDrawElementsIndirect(d->mode, d->index_type, d->command);
    else if (d->multi && d->base_vertices)
        glMultiDrawElementsBaseVertex(d->mode, d->counts, d->index_type, d->offsets, d->parts, d->base_vertices);
    else if (d->multi)
        glMultiDrawElements(d->mode, d->counts, d->index_type, d->offsets, d->parts);
    else if (d->base_instance)
        glDrawElementsInstancedBaseVertexBaseInstance(d->mode, d->count, d->index_type, offset, d->instances,
                                                      d->base_vertex, d->base_instance);
    else if (d->instances != 1)
        glDrawElementsInstancedBaseVertex(d->mode, d->count, d->index_type, offset, d->instances, d->base_vertex);
    else if (d->ranged)
        glDrawRangeElementsBaseVertex(d->mode, d->range_start, d->range_end, d->count, d->index_type, offset,
                                      d->base_vertex);
    else if (d->base_vertex)
        glDrawElementsBaseVertex(d->mode, d->count, d->index_type, offset, d->base_vertex);
    else
        glDrawElements(d->mode, d->count, d->index_type, offset);
}

void record_issue(const RecordDraw *draw) {
    if (draw->indexed)
        issue_elements(draw);
    else
        issue_arrays(draw);
}

int record_part_count(const RecordDraw *draw) {
    return draw->multi ? draw->parts : 1;
}

RecordDraw record_part(const RecordDraw *draw, int part) {
    RecordDraw plain = *draw;
    plain.multi = plain.indirect = false;
    if (draw->multi) {
        plain.count = draw->counts[part];
        plain.first = draw->indexed ? 0 : draw->firsts[part];
        plain.index_offset = draw->indexed ? (size_t)(uintptr_t)draw->offsets[part] : 0;
        plain.base_vertex = draw->base_vertices ? draw->base_vertices[part] : 0;
    }
    return plain;
}

GLenum record_output_primitive(const RecordDraw *draw) {
    GLint mode = (GLint)draw->mode;
    const RecordProgram *program = record_program(draw->inputs->program);
    if (draw->inputs->stages & 1u << STAGE_GEOMETRY)
        glGetProgramiv(draw->inputs->program, GL_GEOMETRY_OUTPUT_TYPE, &mode);
    else if (program && program->code[STAGE_TESS_EVALUATION])
        mode = (GLint)program->tessellated;
    const GLenum primitive = names_primitive((GLenum)mode);
    return primitive == GL_LINES_ADJACENCY ? GL_LINES : primitive == GL_TRIANGLES_ADJACENCY ? GL_TRIANGLES : primitive;
}

/* Copies one of the frame's first draws into its list, with the state that a reader may want afterwards. */
static RecordDraw *keep(const RecordDraw *draw) {
    RecordFrame *frame = record.frame;
    RecordDraw *kept = &frame->draws[frame->draw_count];
    *kept = *draw;
    frame->inputs[frame->draw_count] = *draw->inputs;
    kept->inputs = &frame->inputs[frame->draw_count++];
    for (int i = 0; record_capabilities[i]; i++)
        kept->capabilities |= glIsEnabled(record_capabilities[i]) ? 1u << i : 0;
    if (draw->mode == GL_PATCHES && record.gl_version >= 40)
        glGetIntegerv(GL_PATCH_VERTICES, &kept->patch_vertices);
    return kept;
}

static bool observers_allow(const RecordDraw *draw) {
    bool allowed = true;
    for (ptrdiff_t i = 0; i < arrlen(record.observers); i++) {
        if (record.observers[i]->before_draw) {
            record_pause();
            allowed = record.observers[i]->before_draw(draw) && allowed;
            record_resume();
        }
    }
    return allowed;
}

static void tell_observers(const RecordDraw *draw) {
    for (ptrdiff_t i = 0; i < arrlen(record.observers); i++) {
        if (record.observers[i]->after_draw) {
            record_pause();
            record.observers[i]->after_draw(draw);
            record_resume();
        }
    }
}

static void make_draw(const char *source, const char *call, RecordDraw *draw) {
    if (record.pauses) {
        record_issue(draw);
        return;
    }
    const Site outer = calls_enter(source, call);
    RecordTotals *totals = &record.frame->totals;
    draw->call = call;
    draw->source = source;
    draw->number = totals->draw_calls++;
    draw->inputs = inputs_now();
    draw->restart_index = draw->indexed ? inputs_restart_index(draw->index_type) : -1;
    if (record.frame->draw_count < RECORD_MAX_DRAWS)
        draw = keep(draw);

    draw->made = doctor_allows(draw);
    const bool watched = doctor_is_watching();
    bool shown = false;
    if (draw->made) {
        if (watched)
            doctor_before_draw();
        shown = observers_allow(draw);
        counters_start();
        if (shown) {
            record_issue(draw);
        } else { /* the counts are the step's, whatever an observer shows in its place */
            const GLboolean discarding = glIsEnabled(GL_RASTERIZER_DISCARD);
            glEnable(GL_RASTERIZER_DISCARD);
            record_issue(draw);
            if (!discarding)
                glDisable(GL_RASTERIZER_DISCARD);
        }
    }
    draw->made = calls_leave(outer) && draw->made;
    if (draw->made) {
        totals->indices += draw->indexed ? draw->count : 0;
        tell_observers(draw);
        if (watched) /* last, since it may draw again, and an observer's queries must not count that */
            doctor_after_draw(draw, shown);
    }
}

static RecordDraw arrays(GLenum mode, GLint first, GLsizei count, GLsizei instances) {
    return (RecordDraw){.mode = mode, .first = first, .count = count, .instances = instances};
}

static RecordDraw elements(GLenum mode, GLsizei count, GLenum type, const void *offset, GLsizei instances) {
    return (RecordDraw){.mode = mode,
                        .count = count,
                        .instances = instances,
                        .indexed = true,
                        .index_type = type,
                        .index_offset = (size_t)(uintptr_t)offset};
}

static void set_parts(RecordDraw *draw, const GLsizei *counts, GLsizei parts) {
    draw->multi = true;
    draw->counts = counts;
    draw->parts = parts;
    int64_t sum = 0;
    for (GLsizei i = 0; i < parts; i++)
        sum += counts[i];
    draw->count = sum < INT32_MAX ? (GLsizei)sum : INT32_MAX;
}

/* An indirect draw's arguments are in a buffer. */
static void read_command(RecordDraw *draw, const void *command) {
    draw->indirect = true;
    draw->command = command;
    GLint buffer = 0;
    GLuint words[5] = {0};
    if (record.pauses || record.gl_version < 40)
        return;
    glGetIntegerv(GL_DRAW_INDIRECT_BUFFER_BINDING, &buffer);
    record_read_buffer((GLuint)buffer, (size_t)(uintptr_t)command, (draw->indexed ? 5 : 4) * sizeof *words, words);
    draw->count = (GLsizei)words[0];
    draw->instances = (GLsizei)words[1];
    draw->first = draw->indexed ? 0 : (GLint)words[2];
    draw->index_offset = draw->indexed ? words[2] * names_type_size(draw->index_type) : 0;
    draw->base_vertex = draw->indexed ? (GLint)words[3] : 0;
    draw->base_instance = words[draw->indexed ? 4 : 3];
}

void lab_record_glDrawArrays(const char *source, GLenum mode, GLint first, GLsizei count) {
    RecordDraw draw = arrays(mode, first, count, 1);
    make_draw(source, "glDrawArrays", &draw);
}

void lab_record_glDrawArraysInstanced(const char *source, GLenum mode, GLint first, GLsizei count, GLsizei instances) {
    RecordDraw draw = arrays(mode, first, count, instances);
    make_draw(source, "glDrawArraysInstanced", &draw);
}

void lab_record_glDrawArraysInstancedBaseInstance(const char *source, GLenum mode, GLint first, GLsizei count,
                                                  GLsizei instances, GLuint base_instance) {
    RecordDraw draw = arrays(mode, first, count, instances);
    draw.base_instance = base_instance;
    make_draw(source, "glDrawArraysInstancedBaseInstance", &draw);
}

void lab_record_glDrawArraysIndirect(const char *source, GLenum mode, const void *command) {
    RecordDraw draw = arrays(mode, 0, 0, 0);
    read_command(&draw, command);
    make_draw(source, "glDrawArraysIndirect", &draw);
}

void lab_record_glMultiDrawArrays(const char *source, GLenum mode, const GLint *firsts, const GLsizei *counts,
                                  GLsizei parts) {
    RecordDraw draw = arrays(mode, 0, 0, 1);
    set_parts(&draw, counts, parts);
    draw.firsts = firsts;
    make_draw(source, "glMultiDrawArrays", &draw);
}

void lab_record_glDrawElements(const char *source, GLenum mode, GLsizei count, GLenum type, const void *offset) {
    RecordDraw draw = elements(mode, count, type, offset, 1);
    make_draw(source, "glDrawElements", &draw);
}

void lab_record_glDrawElementsBaseVertex(const char *source, GLenum mode, GLsizei count, GLenum type,
                                         const void *offset, GLint base_vertex) {
    RecordDraw draw = elements(mode, count, type, offset, 1);
    draw.base_vertex = base_vertex;
    make_draw(source, "glDrawElementsBaseVertex", &draw);
}

static RecordDraw ranged(RecordDraw draw, GLuint start, GLuint end) {
    draw.ranged = true;
    draw.range_start = start;
    draw.range_end = end;
    return draw;
}

void lab_record_glDrawRangeElements(const char *source, GLenum mode, GLuint start, GLuint end, GLsizei count,
                                    GLenum type, const void *offset) {
    RecordDraw draw = ranged(elements(mode, count, type, offset, 1), start, end);
    make_draw(source, "glDrawRangeElements", &draw);
}

void lab_record_glDrawRangeElementsBaseVertex(const char *source, GLenum mode, GLuint start, GLuint end, GLsizei count,
                                              GLenum type, const void *offset, GLint base_vertex) {
    RecordDraw draw = ranged(elements(mode, count, type, offset, 1), start, end);
    draw.base_vertex = base_vertex;
    make_draw(source, "glDrawRangeElementsBaseVertex", &draw);
}

void lab_record_glDrawElementsInstanced(const char *source, GLenum mode, GLsizei count, GLenum type, const void *offset,
                                        GLsizei instances) {
    RecordDraw draw = elements(mode, count, type, offset, instances);
    make_draw(source, "glDrawElementsInstanced", &draw);
}

void lab_record_glDrawElementsInstancedBaseVertex(const char *source, GLenum mode, GLsizei count, GLenum type,
                                                  const void *offset, GLsizei instances, GLint base_vertex) {
    RecordDraw draw = elements(mode, count, type, offset, instances);
    draw.base_vertex = base_vertex;
    make_draw(source, "glDrawElementsInstancedBaseVertex", &draw);
}

void lab_record_glDrawElementsInstancedBaseInstance(const char *source, GLenum mode, GLsizei count, GLenum type,
                                                    const void *offset, GLsizei instances, GLuint base_instance) {
    RecordDraw draw = elements(mode, count, type, offset, instances);
    draw.base_instance = base_instance;
    make_draw(source, "glDrawElementsInstancedBaseInstance", &draw);
}

void lab_record_glDrawElementsInstancedBaseVertexBaseInstance(const char *source, GLenum mode, GLsizei count,
                                                              GLenum type, const void *offset, GLsizei instances,
                                                              GLint base_vertex, GLuint base_instance) {
    RecordDraw draw = elements(mode, count, type, offset, instances);
    draw.base_vertex = base_vertex;
    draw.base_instance = base_instance;
    make_draw(source, "glDrawElementsInstancedBaseVertexBaseInstance", &draw);
}

void lab_record_glDrawElementsIndirect(const char *source, GLenum mode, GLenum type, const void *command) {
    RecordDraw draw = elements(mode, 0, type, NULL, 0);
    read_command(&draw, command);
    make_draw(source, "glDrawElementsIndirect", &draw);
}

void lab_record_glMultiDrawElements(const char *source, GLenum mode, const GLsizei *counts, GLenum type,
                                    const void *const *offsets, GLsizei parts) {
    RecordDraw draw = elements(mode, 0, type, NULL, 1);
    set_parts(&draw, counts, parts);
    draw.offsets = offsets;
    make_draw(source, "glMultiDrawElements", &draw);
}

void lab_record_glMultiDrawElementsBaseVertex(const char *source, GLenum mode, const GLsizei *counts, GLenum type,
                                              const void *const *offsets, GLsizei parts, const GLint *base_vertices) {
    RecordDraw draw = elements(mode, 0, type, NULL, 1);
    set_parts(&draw, counts, parts);
    draw.offsets = offsets;
    draw.base_vertices = base_vertices;
    make_draw(source, "glMultiDrawElementsBaseVertex", &draw);
}
