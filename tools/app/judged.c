#include "app/judged.h"

#include "app/effects.h"
#include "app/session.h"
#include "system/channel.h"

#include <stdio.h>
#include <stdlib.h>

static const char *folder;
static ChannelRequest request;
static cJSON *kept_report;

bool judged_begin(Options *options, Error *error) {
    folder = options->channel;
    if (!channel_read_request(folder, &request))
        return error_set(error, STATUS_USAGE, "--channel is an internal part of check. Do not give it yourself.");
    options->report = true;
    options->screenshot = channel_path(folder, CHANNEL_SCREENSHOT);
    options->export_path = request.export_name ? channel_path(folder, request.export_name) : NULL;
    return true;
}

static bool export_as_drawn(Unproject *unproject, Error *error) {
    char *path = channel_path(folder, CHANNEL_DRAWN_SHAPE);
    export_begin(unproject, EXPORT_AS_DRAWN);
    session_frame();
    const bool saved = export_finish(path, "as drawn", error);
    free(path);
    return saved;
}

bool judged_take_report(cJSON *report, Unproject *unproject, Error *error) {
    kept_report = report;
    if (request.effects)
        effects_add(report);
    return !request.export_name || export_was_as_drawn() || export_as_drawn(unproject, error);
}

_Noreturn void judged_end(Status status) {
    Error error;
    if (kept_report && !channel_write_report(folder, kept_report, &error)) {
        fprintf(stderr, "%s\n", error.message);
        status = error.status;
    }
    fflush(NULL);
    _Exit((int)status);
}
