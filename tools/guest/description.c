#include "guest/description.h"

#include "capture/capture.h"
#include "capture/counters.h"
#include "capture/export.h"
#include "capture/window_pixels.h"
#include "guest/host.h"
#include "guest/outbox.h"
#include "platform/files.h"
#include "platform/memory.h"
#include "record/report.h"
#include "record/scopes.h"

#include <string.h>

static bool is_open, exists;
SCOPED(SCOPE_CONTEXT, is_open)

static void write_file(const char *name, const void *bytes, size_t size) {
    char *path = channel_path(request_folder, name);
    Error error;
    if (!file_write(path, bytes, size, &error))
        outbox_note("%s", error.message);
    free(path);
}

static void write_report(void) {
    cJSON *document = cJSON_CreateObject();
    report_add_record(document);
    char *text = cJSON_PrintUnformatted(document);
    if (text)
        write_file(CHANNEL_REPORT, text, strlen(text));
    cJSON_free(text);
    cJSON_Delete(document);
}

static void write_picture(void) {
    int size[2];
    unsigned char *rgba = window_pixels(&size[0], &size[1]);
    if (!rgba)
        return;
    Text file = {0};
    text_append(&file, size, sizeof size);
    text_append(&file, rgba, 4 * (size_t)size[0] * (size_t)size[1]);
    write_file(CHANNEL_PICTURE, file.data, file.length);
    text_free(&file);
    free(rgba);
}

static void write_export(void) {
    char *path = channel_path(request_folder, request.export_name);
    Error error;
    const bool written = export_finish(path,
                                       "A frame, in normalised device coordinates unless its shaders have "
                                       "world_position",
                                       &error);
    const char *after_path = written ? NULL : strstr(error.message, path);
    const char *problem = written ? "" : after_path ? after_path + strlen(path) + strlen(": ") : error.message;
    if (written && record.frame->window.fixed_draws)
        problem = "the frame draws with the fixed-function pipeline, whose vertices cannot be captured.";
    write_file(CHANNEL_EXPORT_PROBLEM, problem, strlen(problem));
    free(path);
}

void description_begin(void) {
    is_open = true;
    counters_stop();
    counters_want_totals(request.report);
    if (request.export_name)
        export_begin(NULL, EXPORT_AS_DECLARED);
}

void description_finish(void) {
    if (!is_open)
        return;
    is_open = false;
    exists = true;
    capture_end_frame();
    counters_want_totals(false);
    if (request.report)
        write_report();
    if (request.picture)
        write_picture();
    if (request.export_name)
        host_with_plain_numbers(write_export);
}

void description_abandon(void) {
    Error ignored;
    if (is_open && request.export_name)
        export_finish(NULL, "", &ignored);
    is_open = false;
}

bool description_is_open(void) {
    return is_open;
}

void description_of_picture(void) {
    if (request.picture && !channel_has(request_folder, CHANNEL_PICTURE))
        write_picture();
}

void description_of_open_frame(void) {
    if (!request.report)
        return;
    counters_miss_draw();
    capture_end_frame();
    write_report();
    exists = exists || record.frame->totals.draw_calls > 0;
}

bool description_exists(void) {
    return exists;
}
