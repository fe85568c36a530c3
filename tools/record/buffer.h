/* A buffer's storage, and the bytes that were sent to it. */
#ifndef RECORD_BUFFER_H
#define RECORD_BUFFER_H

#include <GL/glew.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { RECORD_MAX_UPLOADS = 256, RECORD_HEAD_SIZE = 256 };

typedef struct RecordUpload {
    const char *call, *source;
    size_t offset, size;
    uint64_t frame; /* 0 during set-up */
} RecordUpload;

typedef struct RecordBuffer {
    GLuint key; /* its OpenGL name */
    size_t size;
    GLenum usage;          /* 0 for immutable storage */
    bool reserved_empty;   /* its storage was made without data */
    const char *source;    /* of the call that made its storage */
    RecordUpload *uploads; /* set-up's, and those of the last frame that had any; RECORD_MAX_UPLOADS of each */
    bool mapped;           /* and not persistently, so that no draw may read it */

    /* A shader or a lasting mapping can write to it with no call to see. Then the fields below say nothing. */
    bool written_unseen;
    uint64_t version;              /* changes with every write, and no two buffers share one */
    size_t filled_from, filled_to; /* nothing outside these bytes has been written */
    size_t head_size;              /* its first bytes, as far as they are known without asking the GPU */
    unsigned char head[RECORD_HEAD_SIZE];
    struct {
        uint64_t version;
        GLenum type;
        int64_t restart_index, highest;
    } scan; /* the highest index in the whole buffer, as it was at that version */
} RecordBuffer;

#endif
