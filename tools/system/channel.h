/* How `workbook doctor` and its library inside a program talk: through files in a folder of their own. That works
 * across scripts and whatever the program does with its output, and what was written outlives a crash.
 *
 * The command writes a request and names the folder in CHANNEL_VARIABLE. The library leaves messages there, and the
 * files of the latest frame that it described.
 *
 * The checker and a step use such a folder in the same way: see app/judged.h. */
#ifndef SYSTEM_CHANNEL_H
#define SYSTEM_CHANNEL_H

#include "platform/error.h"

#include <cjson/cJSON.h>

#define CHANNEL_VARIABLE "WORKBOOK_DOCTOR_FOLDER"

#define CHANNEL_REPORT "report.json"   /* the keys that come from the record */
#define CHANNEL_PICTURE "picture.rgba" /* the width and the height as two ints, then rows from the bottom up */
#define CHANNEL_SCREENSHOT "picture.png"
#define CHANNEL_SHAPE "shape.obj"
#define CHANNEL_DRAWN_SHAPE "drawn.obj" /* from gl_Position, if world_position disagrees with that */
#define CHANNEL_EXPORT_PROBLEM "export.txt"
#define CHANNEL_END "end" /* the command makes this file when the time is up */

typedef struct ChannelRequest {
    int frames; /* after so many the program is done; 0 to let it run */
    bool report, picture;
    bool effects;     /* a step measures how much each attribute matters */
    bool stops_clock; /* the toolkit's clock always gives `time`, in seconds */
    double time;
    const char *export_name; /* of a file in the folder, or NULL */
    const char **ignored;    /* ids of findings, as an stb_ds array */
} ChannelRequest;

bool channel_write_request(const char *folder, const ChannelRequest *request, Error *error);
bool channel_read_request(const char *folder, ChannelRequest *request); /* its strings are never freed */

bool channel_write_report(const char *folder, cJSON *report, Error *error); /* frees the report */

typedef enum MessageKind {
    MESSAGE_CONTEXT, /* the sender has made an OpenGL context current */
    MESSAGE_FRAME,   /* it has shown its first frame */
    MESSAGE_FINDING, /* `details` is the finding as a report has it */
    MESSAGE_NOTE,    /* on the examination, not on the program */
    MESSAGE_CRASH,   /* it has crashed, and has said so in a finding */
    MESSAGE_DONE,    /* it has nothing to add, and waits to be ended */
} MessageKind;

typedef struct Message {
    MessageKind kind;
    long sender; /* a process */
    char *text;  /* for the terminal; may be empty */
    cJSON *details;
} Message;

/* `details` may be NULL, and is freed. */
void channel_send(const char *folder, MessageKind kind, const char *text, cJSON *details);

/* Takes the messages that wait, oldest first, as an stb_ds array. The caller frees it and what they hold. */
Message *channel_receive(const char *folder);

/* The path of a file in the folder, which the caller frees. */
char *channel_path(const char *folder, const char *name);
bool channel_has(const char *folder, const char *name);

#endif
