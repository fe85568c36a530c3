#include "workbook/checker/sources.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/encoding.h"
#include "system/strays.h"
#include "workbook/build/source_text.h"
#include "workbook/checker/levels.h"

/* A hand-in may bring glad, glm and stb_image with it. */
enum { MOST_DEPTH = 8, MOST_SOURCES = 2000, MOST_SOURCE_BYTES = 4 << 20, MOST_BYTES = 64 << 20 };

typedef struct File {
    char *path;
    const char *name; /* within path: from the answer's folder on */
    bool is_source, is_given;
    Text text; /* of a source */
} File;

static bool is_c(const char *name) {
    return language_of(name) != LANGUAGE_NONE || text_ends_with_ignoring_case(name, ".h") ||
           text_ends_with_ignoring_case(name, ".hpp") || text_ends_with_ignoring_case(name, ".inl");
}

static bool is_source(const char *name) {
    static const char *const shaders[] = {".vert", ".tesc", ".tese", ".geom", ".frag", ".comp", ".glsl",
                                          ".vs",   ".fs",   ".gs",   ".tcs",  ".tes",  ".vsh",  ".fsh"};
    for (size_t i = 0; i < COUNT_OF(shaders); i++)
        if (text_ends_with_ignoring_case(name, shaders[i]))
            return true;
    return is_c(name);
}

bool sources_ignore(const FolderEntry *entry) {
    return entry->name[0] == '.' || text_same_ignoring_case(entry->name, "__MACOSX");
}

static bool find_files(const char *folder, size_t root_length, int depth, File **files, Error *error) {
    FolderEntry *entries;
    bool listed = folder_list(folder, &entries, error);
    for (ptrdiff_t i = 0; listed && i < arrlen(entries); i++) {
        const FolderEntry *entry = &entries[i];
        if (sources_ignore(entry))
            continue;
        if (entry->kind == PATH_FOLDER && depth < MOST_DEPTH)
            listed = find_files(entry->path, root_length, depth + 1, files, error);
        if (entry->kind == PATH_FILE) {
            char *path = text_copy(entry->path);
            arrput(*files, ((File){.path = path, .name = path + root_length + 1, .is_source = is_source(path)}));
        }
    }
    folder_list_free(entries);
    return listed;
}

static bool read_answer(const char *answer, File **files, Error *error) {
    *files = NULL;
    if (!find_files(answer, strlen(answer), 0, files, error))
        return false;
    size_t sources = 0, bytes = 0;
    for (ptrdiff_t i = 0; i < arrlen(*files); i++) {
        File *file = &(*files)[i];
        if (!file->is_source)
            continue;
        if (++sources > MOST_SOURCES)
            return error_set(error, STATUS_FAILURE, "An answer may have at most %d source files.", MOST_SOURCES);
        if (!file_read_text(file->path, MOST_SOURCE_BYTES, &file->text, error))
            return false;
        bytes += file->text.length;
        if (bytes > MOST_BYTES)
            return error_set(error, STATUS_FAILURE, "An answer may have at most %d MB.", MOST_BYTES >> 20);
    }
    return true;
}

static void free_files(File *files) {
    for (ptrdiff_t i = 0; i < arrlen(files); i++) {
        free(files[i].path);
        text_free(&files[i].text);
    }
    arrfree(files);
}

typedef struct Stage {
    const File *files;
    const char *folder;
    size_t room; /* bytes */
} Stage;

/* Writes a file under this name, unless there is one already. */
static bool place(Stage *stage, const File *file, const char *name, Error *error) {
    char *path = text_format("%s/%s", stage->folder, name), *folder = path_folder(path);
    Text data = {0};
    bool placed = path_kind(path) != PATH_MISSING;
    if (!placed && (file->is_source || file_read(file->path, stage->room, &data, error))) {
        const Text *bytes = file->is_source ? &file->text : &data;
        const size_t cost = bytes->length + 4096;
        placed = cost <= stage->room
                     ? folder_make(folder, error) && file_write(path, bytes->data, bytes->length, error)
                     : error_set(error, STATUS_FAILURE, "An answer may have at most %d MB.", MOST_BYTES >> 20);
        stage->room -= placed ? cost : 0;
    }
    text_free(&data);
    free(folder);
    free(path);
    return placed;
}

/* The file of this very name, or else one that differs in letter case. */
static const File *file_called(const File *files, const char *name) {
    const File *found = NULL;
    for (ptrdiff_t i = 0; i < arrlen(files); i++)
        if (strcmp(files[i].name, name) == 0 || (!found && text_same_ignoring_case(files[i].name, name)))
            found = &files[i];
    return found;
}

static const char *last_name(const char *path) {
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

/* The one file with this path's last name. An upload loses folders, and a path may fit only its author's machine. */
static const File *file_moved_from(const File *files, const char *path) {
    const char *name = last_name(path);
    const File *found = NULL;
    for (ptrdiff_t i = 0; strchr(name, '.') && i < arrlen(files); i++) {
        if (!text_same_ignoring_case(path_name(files[i].name), name))
            continue;
        if (found)
            return NULL;
        found = &files[i];
    }
    const bool compiler_finds_it = found && is_c(name) && strchr(found->name, '/'); /* a copy would be read twice */
    return compiler_finds_it ? NULL : found;
}

/* Whether a path stays within the folder above the answer's, and has no hidden name, as the checker's files do. */
static bool stays_near(const char *path) {
    if (starts_with(path, "../") || starts_with(path, "./"))
        path += strcspn(path, "/") + 1;
#ifdef _WIN32
    if (strchr(path, ':'))
        return false;
#endif
    return !strchr("./\\", path[0]) && !strstr(path, "/.") && !strstr(path, "\\.");
}

/* The string that starts after this quotation mark. Of its escapes, only a doubled backslash is read. */
static void read_quoted(const char *quote, char *name, size_t room) {
    size_t length = 0;
    for (const char *at = quote + 1; !strchr("\"\n", *at) && length + 1 < room; at++) {
        at += at[0] == '\\' && at[1] == '\\';
        name[length++] = *at;
    }
    name[length] = '\0';
}

/* Places each file whose name stands between two quotation marks in this text. */
static bool place_quoted(Stage *stage, const char *text, Error *error) {
    for (const char *quote = strchr(text, '"'); quote; quote = strchr(quote + 1, '"')) {
        char name[256] = "";
        read_quoted(quote, name, sizeof name);
        const File *file = file_called(stage->files, name);
        if (file && !place(stage, file, name, error))
            return false;
        const File *moved = file ? NULL : file_moved_from(stage->files, name);
        if (moved && !place(stage, moved, moved->name, error))
            return false;
        Error not_a_path; /* the string may be a message that ends in the file's name */
        if (moved && stays_near(name))
            place(stage, moved, name, &not_a_path);
    }
    return true;
}

/* Shaders keep their code page: their loader reads it. */
static void convert(File *file) {
    Text converted = {0};
    if (is_c(file->name)) {
        const Encoding encoding = encoding_guess(file->text.data);
        if (encoding != ENCODING_UTF8 && encoding_is_available(encoding))
            converted = encoding_to_utf8(encoding, file->text.data);
    } else if (file->is_source) {
        converted = levels_at_constant_indices(file->text.data);
    }
    if (converted.data) {
        text_free(&file->text);
        file->text = converted;
    }
}

void sources_name_strays(const char *answer, const char *messages, Text *reason) {
    File *files;
    Error ignored; /* they were read a moment ago */
    const bool read = read_answer(answer, &files, &ignored);
    for (ptrdiff_t i = 0; read && i < arrlen(files); i++) {
        const File *file = &files[i];
        if (file == file_called(files, "main.c"))
            strays_explain_build(reason, "main.c", file->text.data, messages, true);
        else if (is_c(file->name) && strstr(messages, file->name))
            strays_explain_build(reason, file->name, file->text.data, messages, true);
    }
    free_files(files);
}

static bool has_main(const File *file) {
    SourceText source = {0};
    Error ignored;
    const bool found =
        language_of(file->name) != LANGUAGE_NONE && source_text_read(file->path, &source, &ignored) && source.has_main;
    source_text_free(&source);
    return found;
}

static const File *find_main(const File *files, const char *named, Error *error) {
    const File *found = file_called(files, named ? named : "main.c");
    if (found && !found->is_given)
        return found;
    found = NULL;
    for (ptrdiff_t i = 0; !named && i < arrlen(files); i++) {
        if (files[i].is_given || !has_main(&files[i]))
            continue;
        if (found) {
            error_set(error, STATUS_FAILURE, "Both %s and %s have a function main. Keep only one of them.", found->name,
                      files[i].name);
            return NULL;
        }
        found = &files[i];
    }
    if (!found)
        error_set(error, STATUS_FAILURE, "There is no file %s (a link is not read).", named ? named : "main.c");
    return found;
}

static bool stage_files(File *files, const char *main_file, const char *to, Staged *staged, Error *error) {
    const File *first = find_main(files, main_file, error);
    if (!first)
        return false;
    staged->main_file = text_copy(first == file_called(files, "main.c") ? "main.c" : first->name);
    for (ptrdiff_t i = 0; i < arrlen(files); i++) {
        convert(&files[i]);
        staged->has_more_code = staged->has_more_code || (&files[i] != first && language_of(files[i].name));
    }
    Stage stage = {files, to, MOST_BYTES};
    bool placed = place(&stage, first, staged->main_file, error);
    for (ptrdiff_t i = 0; placed && i < arrlen(files); i++)
        placed = !files[i].is_source || place(&stage, &files[i], files[i].name, error);
    for (ptrdiff_t i = 0; placed && i < arrlen(files); i++)
        placed = !files[i].is_source || place_quoted(&stage, files[i].text.data, error);
    return placed;
}

static bool has_last_name(const File *files, ptrdiff_t count, const char *path) {
    for (ptrdiff_t i = 0; i < count; i++)
        if (text_same_ignoring_case(path_name(files[i].name), path_name(path)))
            return true;
    return false;
}

/* Adds the instructor's files. The answer's own file of the same name takes the place of one, wherever it lies. */
static bool add_given(File **files, const char *folder, Error *error) {
    File *given = NULL;
    const bool read = !folder || read_answer(folder, &given, error);
    const ptrdiff_t own_count = arrlen(*files);
    for (ptrdiff_t i = 0; read && i < arrlen(given); i++) {
        if (has_last_name(*files, own_count, given[i].name))
            continue;
        given[i].is_given = true;
        arrput(*files, given[i]);
        given[i] = (File){0};
    }
    free_files(given);
    return read;
}

bool sources_stage(const char *answer, const char *main_file, const char *given, const char *to, Staged *staged,
                   Error *error) {
    File *files;
    const bool done = read_answer(answer, &files, error) && add_given(&files, given, error) &&
                      stage_files(files, main_file, to, staged, error);
    free_files(files);
    return done;
}

uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * 0x100000001B3u;
    return hash;
}

uint64_t sources_hash(const char *answer) {
    File *files;
    Error ignored; /* what cannot be read is reported when the answer is checked */
    read_answer(answer, &files, &ignored);
    uint64_t hash = 0xCBF29CE484222325u;
    for (ptrdiff_t i = 0; i < arrlen(files); i++) {
        if (files[i].is_source) {
            hash = hash_bytes(hash, files[i].name, strlen(files[i].name) + 1);
            hash = hash_bytes(hash, files[i].text.data, files[i].text.length);
        }
    }
    free_files(files);
    return hash;
}
