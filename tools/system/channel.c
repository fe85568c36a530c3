#include "system/channel.h"

#include "platform/clock.h"
#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"

#include <math.h>

#define REQUEST "request.json"
#define MESSAGE_ENDING ".message"

enum { MOST_BYTES = 1 << 20 };

char *channel_path(const char *folder, const char *name) {
    return text_format("%s/%s", folder, name);
}

bool channel_has(const char *folder, const char *name) {
    char *path = channel_path(folder, name);
    const bool exists = path_kind(path) == PATH_FILE;
    free(path);
    return exists;
}

/* Frees the document. */
static bool write_json(const char *folder, const char *name, cJSON *document, Error *error) {
    char *path = channel_path(folder, name), *text = cJSON_PrintUnformatted(document);
    const bool written = file_write(path, text ? text : "", text ? strlen(text) : 0, error);
    cJSON_free(text);
    cJSON_Delete(document);
    free(path);
    return written;
}

static cJSON *read_json(const char *path) {
    Text text;
    Error ignored;
    if (!file_read(path, MOST_BYTES, &text, &ignored))
        return NULL;
    cJSON *document = cJSON_Parse(text.data);
    text_free(&text);
    return document;
}

static int number_in(const cJSON *object, const char *key) {
    const cJSON *number = cJSON_GetObjectItem(object, key);
    return number ? number->valueint : 0;
}

bool channel_write_request(const char *folder, const ChannelRequest *request, Error *error) {
    cJSON *document = cJSON_CreateObject();
    cJSON_AddNumberToObject(document, "frames", request->frames);
    cJSON_AddNumberToObject(document, "report", request->report);
    cJSON_AddNumberToObject(document, "picture", request->picture);
    cJSON_AddNumberToObject(document, "effects", request->effects);
    if (request->stops_clock) /* a whole number, since the program may have a locale with a decimal comma */
        cJSON_AddNumberToObject(document, "milliseconds", round(1000 * request->time));
    if (request->export_name)
        cJSON_AddStringToObject(document, "export", request->export_name);
    cJSON *ignored = cJSON_AddArrayToObject(document, "ignored");
    for (ptrdiff_t i = 0; i < arrlen(request->ignored); i++)
        cJSON_AddItemToArray(ignored, cJSON_CreateString(request->ignored[i]));
    return write_json(folder, REQUEST, document, error);
}

bool channel_read_request(const char *folder, ChannelRequest *request) {
    char *path = channel_path(folder, REQUEST);
    const cJSON *document = read_json(path), *id;
    free(path);
    *request = (ChannelRequest){.frames = number_in(document, "frames"),
                                .report = number_in(document, "report"),
                                .picture = number_in(document, "picture"),
                                .effects = number_in(document, "effects"),
                                .stops_clock = cJSON_HasObjectItem(document, "milliseconds"),
                                .time = number_in(document, "milliseconds") / 1000.0,
                                .export_name = cJSON_GetStringValue(cJSON_GetObjectItem(document, "export"))};
    const cJSON *ignored = cJSON_GetObjectItem(document, "ignored");
    cJSON_ArrayForEach(id, ignored) {
        arrput(request->ignored, id->valuestring);
    }
    return document != NULL;
}

bool channel_write_report(const char *folder, cJSON *report, Error *error) {
    return write_json(folder, CHANNEL_REPORT, report, error);
}

/* Each message is a file, which appears whole. Its name sorts by time, and no two senders share one. */
void channel_send(const char *folder, MessageKind kind, const char *text, cJSON *details) {
    static int sent;
    cJSON *document = cJSON_CreateObject();
    cJSON_AddNumberToObject(document, "kind", kind);
    cJSON_AddNumberToObject(document, "sender", (double)system_process_id());
    cJSON_AddStringToObject(document, "text", text);
    if (details)
        cJSON_AddItemToObject(document, "details", details);
    char *name = text_format("%020.0f-%ld-%06d" MESSAGE_ENDING, 1e6 * clock_seconds(), system_process_id(), sent++);
    Error ignored; /* the command has gone */
    write_json(folder, name, document, &ignored);
    free(name);
}

Message *channel_receive(const char *folder) {
    Message *messages = NULL;
    FolderEntry *entries = NULL;
    Error ignored;
    if (!folder_list(folder, &entries, &ignored))
        return NULL;
    for (const FolderEntry *entry = entries; entry < entries + arrlen(entries); entry++) {
        cJSON *document = text_ends_with_ignoring_case(entry->name, MESSAGE_ENDING) ? read_json(entry->path) : NULL;
        const char *text = cJSON_GetStringValue(cJSON_GetObjectItem(document, "text"));
        if (text) {
            arrput(messages, ((Message){(MessageKind)number_in(document, "kind"), number_in(document, "sender"),
                                        text_copy(text), cJSON_DetachItemFromObject(document, "details")}));
            system_remove(entry->path);
        }
        cJSON_Delete(document);
    }
    folder_list_free(entries);
    return messages;
}
