#include "workbook/intake/reader.h"

#include "platform/containers.h"

#ifdef WORKBOOK_HAS_LIBARCHIVE

#include "platform/system.h"
#include "workbook/intake/zip_index.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>

#define FAULT_DAMAGED "is damaged or cut short"

enum { BLOCK_SIZE = 1 << 16, TAR_BLOCK_SIZE = 512 };

struct Reader {
    const char *path, *fault;
    FILE *file;
    struct archive *archive;
    bool is_zip;
    ZipEntry *index;
    ptrdiff_t next;    /* in the index */
    bool is_piecemeal; /* after damage, each entry of a zip is opened by itself */
    uint64_t left;     /* bytes of the zip's entry */
};

static struct archive *with_filters(void) {
    struct archive *archive = archive_read_new();
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    return archive;
}

/* libarchive gives names in the encoding of the locale. Those of 7z and rar must be converted, which fails in "C".
 * Those of tar are best left as they are, which is what happens in "C". */
static void choose_locale(bool converts) {
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", ".UTF-8", ""};
    setlocale(LC_CTYPE, "C");
    for (size_t i = 0; converts && i < COUNT_OF(names); i++)
        if (setlocale(LC_CTYPE, names[i]))
            return;
}

static void open_zip(Reader *reader) {
    if (!zip_index_read(reader->file, &reader->index)) {
        reader->fault = FAULT_DAMAGED;
        return;
    }
    reader->archive = archive_read_new();
    archive_read_support_format_zip_seekable(reader->archive);
    archive_read_set_options(reader->archive, "zip:!mac-ext"); /* which would hide entries that the index has */
    reader->is_piecemeal = archive_read_open_filename(reader->archive, reader->path, BLOCK_SIZE) != ARCHIVE_OK;
}

static void open_other(Reader *reader) {
    reader->archive = with_filters();
    archive_read_support_format_tar(reader->archive);
    archive_read_support_format_7zip(reader->archive);
    archive_read_support_format_rar(reader->archive);
    archive_read_support_format_rar5(reader->archive);
    if (archive_read_open_filename(reader->archive, reader->path, BLOCK_SIZE) != ARCHIVE_OK)
        reader->fault = "is damaged, or is not a zip, tar, 7z or rar archive";
}

Reader *reader_open(const char *path) {
    Reader *reader = memory_zeroed(sizeof *reader);
    *reader = (Reader){.path = path, .file = system_open(path, OPEN_TO_READ)};
    char start[4] = {0};
    if (!reader->file || fread(start, 1, sizeof start, reader->file) == 0) {
        reader->fault = reader->file ? "is an empty file" : "cannot be read";
        return reader;
    }
    reader->is_zip = memcmp(start, "PK\3\4", 4) == 0 || memcmp(start, "PK\5\6", 4) == 0;
    if (!reader->is_zip) /* its first entry may be damaged */
        reader->is_zip = zip_index_read(reader->file, &reader->index) && reader->index;
    zip_index_free(reader->index);
    reader->index = NULL;
    choose_locale(reader->is_zip || memcmp(start, "7z\xBC\xAF", 4) == 0 || memcmp(start, "Rar!", 4) == 0);
    if (reader->is_zip)
        open_zip(reader);
    else
        open_other(reader);
    return reader;
}

void reader_close(Reader *reader) {
    archive_read_free(reader->archive);
    zip_index_free(reader->index);
    if (reader->file)
        fclose(reader->file);
    free(reader);
}

/* A warning is about a name that could not be converted, or a field that was not understood. */
static bool has_header(int status) {
    return status == ARCHIVE_OK || status == ARCHIVE_WARN;
}

static struct archive *open_zip_entry(FILE *file, const ZipEntry *listed) {
    struct archive *archive = archive_read_new();
    struct archive_entry *header;
    char start[4];
    archive_read_support_format_zip_streamable(archive);
    /* Without its own header here, libarchive would search on and give the next entry's bytes. */
    if (fseek(file, (long)listed->offset, SEEK_SET) == 0 && fread(start, 1, 4, file) == 4 &&
        memcmp(start, "PK\3\4", 4) == 0 && fseek(file, (long)listed->offset, SEEK_SET) == 0 &&
        archive_read_open_FILE(archive, file) == ARCHIVE_OK && has_header(archive_read_next_header(archive, &header)))
        return archive;
    archive_read_free(archive);
    return NULL;
}

static bool next_in_zip(Reader *reader, ReaderEntry *entry) {
    if (reader->next == arrlen(reader->index))
        return false;
    const ZipEntry *listed = &reader->index[reader->next++];
    *entry = (ReaderEntry){listed->name,      listed->other_name, listed->size,
                           listed->is_folder, listed->is_special, listed->is_encrypted};
    reader->left = listed->size;
    struct archive_entry *header;
    if (!reader->is_piecemeal && has_header(archive_read_next_header(reader->archive, &header)))
        return true;
    reader->is_piecemeal = true;
    archive_read_free(reader->archive);
    reader->archive = open_zip_entry(reader->file, listed);
    return true;
}

static uint32_t add_to_crc(uint32_t crc, const unsigned char *bytes, size_t size) {
    static uint32_t table[256];
    for (uint32_t i = table[255] ? 256 : 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320u : 0);
    }
    crc = ~crc;
    for (size_t i = 0; i < size; i++)
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

/* A tar has no checksum of its files, and libarchive does not compare that of gzip. So this reads it once more. */
static bool compression_is_whole(const Reader *reader) {
    struct archive *archive = with_filters();
    struct archive_entry *header;
    archive_read_support_format_raw(archive);
    const bool opened = archive_read_open_filename(archive, reader->path, BLOCK_SIZE) == ARCHIVE_OK &&
                        has_header(archive_read_next_header(archive, &header));
    unsigned char block[BLOCK_SIZE];
    uint32_t crc = 0, length = 0;
    la_ssize_t size = -1;
    while (opened && (size = archive_read_data(archive, block, sizeof block)) > 0) {
        crc = add_to_crc(crc, block, (size_t)size);
        length += (uint32_t)size;
    }
    const bool is_gzip = opened && archive_filter_code(archive, 0) == ARCHIVE_FILTER_GZIP;
    archive_read_free(archive);
    if (size < 0 || !is_gzip)
        return size == 0;
    /* A gzip file ends in its checksum and its length. Some programs add zeros, up to a whole number of blocks. */
    const size_t tail = fseek(reader->file, -(long)sizeof block, SEEK_END) == 0 || fseek(reader->file, 0, SEEK_SET) == 0
                            ? fread(block, 1, sizeof block, reader->file)
                            : 0;
    for (size_t end = tail; end >= 8; end--) {
        if (little_endian(block + end - 8, 4) == crc && little_endian(block + end - 4, 4) == length)
            return true;
        if (block[end - 1] != 0)
            break;
    }
    return false;
}

static bool ended_rightly(const Reader *reader) {
    if ((archive_format(reader->archive) & ARCHIVE_FORMAT_BASE_MASK) != ARCHIVE_FORMAT_TAR)
        return true;
    /* A tar ends in empty blocks. One that is cut between two files lacks them. */
    const la_int64_t after_last =
        archive_filter_bytes(reader->archive, 0) - archive_read_header_position(reader->archive);
    return after_last >= TAR_BLOCK_SIZE &&
           (archive_filter_code(reader->archive, 0) == ARCHIVE_FILTER_NONE || compression_is_whole(reader));
}

static bool stopped_at_password(struct archive *archive) {
    const char *message = archive_error_string(archive);
    return archive_read_has_encrypted_entries(archive) > 0 || (message && strstr(message, "ncrypt"));
}

bool reader_next(Reader *reader, ReaderEntry *entry) {
    if (reader->fault)
        return false;
    if (reader->is_zip)
        return next_in_zip(reader, entry);
    struct archive_entry *header;
    const int status = archive_read_next_header(reader->archive, &header);
    const char *name = has_header(status) ? archive_entry_pathname(header) : NULL;
    if (!name) {
        if (status != ARCHIVE_EOF || !ended_rightly(reader))
            reader->fault = stopped_at_password(reader->archive) ? FAULT_PASSWORD : FAULT_DAMAGED;
        return false;
    }
    const bool is_folder = archive_entry_filetype(header) == AE_IFDIR;
    *entry = (ReaderEntry){
        .name = name,
        .size = (uint64_t)archive_entry_size(header),
        .is_folder = is_folder,
        .is_special = !is_folder && (archive_entry_filetype(header) != AE_IFREG || archive_entry_hardlink(header)),
        .is_encrypted = archive_entry_is_encrypted(header),
    };
    return true;
}

ptrdiff_t reader_read(Reader *reader, void *bytes, size_t size) {
    const la_ssize_t count = reader->archive ? archive_read_data(reader->archive, bytes, size) : -1;
    if (!reader->is_zip) {
        if (count < 0 && stopped_at_password(reader->archive))
            reader->fault = FAULT_PASSWORD;
        return count < 0 ? -1 : count;
    }
    if (count < 0 || (uint64_t)count > reader->left || (count == 0 && reader->left > 0)) {
        reader->is_piecemeal = true;
        return -1;
    }
    reader->left -= (uint64_t)count;
    return count;
}

const char *reader_fault(const Reader *reader) {
    return reader->fault;
}

#else

Reader *reader_open(const char *path) {
    (void)path;
    return NULL;
}

void reader_close(Reader *reader) {
    (void)reader;
}

bool reader_next(Reader *reader, ReaderEntry *entry) {
    (void)reader, (void)entry;
    return false;
}

ptrdiff_t reader_read(Reader *reader, void *bytes, size_t size) {
    (void)reader, (void)bytes, (void)size;
    return -1;
}

const char *reader_fault(const Reader *reader) {
    (void)reader;
    return "cannot be opened, because this workbook was built without libarchive; unpack it first";
}

#endif
