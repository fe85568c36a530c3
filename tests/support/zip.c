#include "support/zip.h"

#include "support/test.h"

void add_little_endian(Text *bytes, uint64_t number, int size) {
    for (int i = 0; i < size; i++)
        text_append(bytes, &(unsigned char){(unsigned char)(number >> 8 * i)}, 1);
}

uint32_t crc32_of(const void *bytes, size_t size) {
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc ^= ((const unsigned char *)bytes)[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320u : 0);
    }
    return ~crc;
}

void zip_add(Zip *zip, const char *name, const void *bytes, size_t size) {
    Text common = {0}; /* the fields that both headers have */
    add_little_endian(&common, 20, 2);
    add_little_endian(&common, zip->flags, 2);
    add_little_endian(&common, 0, 6); /* the method, the time and the date */
    add_little_endian(&common, crc32_of(bytes, size), 4);
    add_little_endian(&common, size, 4);
    add_little_endian(&common, size, 4);
    add_little_endian(&common, strlen(name), 4); /* and no extra field */

    text_append(&zip->index, zip->mode ? "PK\1\2\24\3" : "PK\1\2\24\0", 6); /* made on Unix, or on DOS */
    text_append(&zip->index, common.data, common.length);
    add_little_endian(&zip->index, 0, 8);
    add_little_endian(&zip->index, zip->mode, 2);
    add_little_endian(&zip->index, zip->entries.length, 4);
    text_add(&zip->index, "%s", name);

    text_add(&zip->entries, "PK\3\4");
    text_append(&zip->entries, common.data, common.length);
    text_add(&zip->entries, "%s", name);
    text_append(&zip->entries, bytes, size);
    text_free(&common);
    zip->count++;
}

void zip_add_text(Zip *zip, const char *name, const char *text) {
    zip_add(zip, name, text, strlen(text));
}

Text zip_finish(Zip *zip) {
    Text file = zip->entries;
    const size_t start = file.length;
    text_append(&file, zip->index.data ? zip->index.data : "", zip->index.length);
    text_append(&file, "PK\5\6\0\0\0\0", 8);
    add_little_endian(&file, (uint64_t)zip->count, 2);
    add_little_endian(&file, (uint64_t)zip->count, 2);
    add_little_endian(&file, zip->index.length, 4);
    add_little_endian(&file, start, 6); /* and no comment */
    text_free(&zip->index);
    *zip = (Zip){0};
    kept(file.data);
    return file;
}
