/* The life of the record: context, step and frame. */
#include "capture/internal.h"
#include "doctor/diagnostics.h"
#include "gfx/shader_text.h"
#include "platform/containers.h"

Record record;

void record_open(int gl_version) {
    record = (Record){.gl_version = gl_version, .layout_version = 1, .frame = memory_zeroed(sizeof(RecordFrame))};
    calls_open();
    counters_open();
}

void record_close(void) {
    counters_close();
    diagnostics_clear();
    arrfree(record.observers);
    free(record.frame);
    record = (Record){0};
}

static void empty_frame(void) {
    record.frame->totals = (RecordTotals){0};
    record.frame->draw_count = 0;
}

void record_begin_step(void) {
    record.step_run++;
    record.phase = PHASE_SETUP;
    record.frame_number = 0;
    record.program = record.vertex_array = 0;
    record.layout_version++;
    empty_frame();
    calls_reset(true);
    diagnostics_clear();
    doctor_begin_phase();
}

void record_begin_phase(Phase phase) {
    calls_collect_errors();
    record.phase = phase;
    doctor_begin_phase();
    if (phase == PHASE_REBUILD)
        diagnostics_expire(PHASE_REBUILD);
}

void record_begin_frame(void) {
    record_begin_phase(PHASE_FRAME);
    counters_collect(&record.frame->totals); /* anything drawn during set-up */
    record.frame_number++;
    empty_frame();
    calls_reset(false);
    diagnostics_expire(PHASE_FRAME);
}

void record_end_frame(void) {
    calls_collect_errors();
    RecordTotals *totals = &record.frame->totals;
    counters_collect(totals);
    doctor_end_frame();
    totals->buffer_bytes = 0;
    for (ptrdiff_t i = 0; i < hmlen(record.buffers); i++)
        totals->buffer_bytes += (int64_t)record.buffers[i].size;
}

void record_end_step(void) {
    record_pause();
    glUseProgram(0);
    objects_delete_all();
    while (hmlen(record.buffers) > 0)
        buffers_forget(record.buffers[0].key);
    while (hmlen(record.programs) > 0)
        programs_forget(record.programs[0].key);
    hmfree(record.buffers);
    hmfree(record.programs);
    shader_texts_clear();
    record_resume();
}

void record_pause(void) {
    if (record.pauses == 0) {
        calls_collect_errors();
        counters_stop();
    }
    record.pauses++;
}

void record_resume(void) {
    if (record.pauses == 1)
        calls_forget_errors();
    record.pauses--;
}

RecordTotals record_aside(void (*draw)(int argument), int argument) {
    RecordFrame *frame = record.frame;
    const RecordObserver **observers = record.observers;
    counters_collect(&frame->totals);
    record.frame = memory_zeroed(sizeof *record.frame);
    record.observers = NULL;

    draw(argument);
    calls_collect_errors();
    counters_collect(&record.frame->totals);
    const RecordTotals totals = record.frame->totals;

    free(record.frame);
    record.frame = frame;
    record.observers = observers;
    return totals;
}

void record_observe(const RecordObserver *observer, bool on) {
    for (ptrdiff_t i = 0; i < arrlen(record.observers); i++) {
        if (record.observers[i] == observer) {
            if (!on)
                arrdel(record.observers, (size_t)i);
            return;
        }
    }
    if (on)
        arrput(record.observers, observer);
}
