#include "workbook/eject/library.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/outline.h"
#include "workbook/build/places.h"
#include "workbook/build/source_text.h"

#define UMBRELLA "include/lab/lab.h" /* includes every usual header, so its includes do not count as needs */

typedef struct LibraryFile {
    char *name; /* within common/ */
    SourceText source;
    Outline outline;
    bool is_needed;
} LibraryFile;

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

/* The tools see a step's calls through three kinds of lines, which docs/architecture.md lists. */
static Text without_hooks(const char *code) {
    Text plain = {0};
    text_append(&plain, "", 0);
    for (const char *line = code; *line; line = next_line(line)) {
        if (starts_with(line, "#ifndef LAB_LIBRARY_SOURCE")) {
            while (*line && !starts_with(line, "#endif"))
                line = next_line(line);
            line = *next_line(line) == '\n' ? next_line(line) : line;
            continue;
        }
        const char *statement = line + strspn(line, " ");
        if (!starts_with(statement, "lab_calls.") && !starts_with(line, "#include <lab/detail/hooks.h>"))
            text_append(&plain, line, (size_t)(next_line(line) - line));
    }
    return plain;
}

static bool read_file(const char *path, LibraryFile **files, Error *error) {
    LibraryFile file = {0};
    if (!source_text_read(path, &file.source, error))
        return false;
    Text plain = without_hooks(file.source.text.data);
    text_free(&file.source.text);
    file.source.text = plain;
    file.name = text_copy(path + strlen(places()->common) + 1);
    file.outline = outline_of(plain.data);
    arrput(*files, file);
    return true;
}

static bool read_folder(const char *folder, LibraryFile **files, Error *error) {
    FolderEntry *entries = NULL;
    bool read = folder_list(folder, &entries, error);
    for (size_t i = 0; read && i < arrlenu(entries); i++) {
        const char *name = entries[i].name;
        const bool is_code = text_ends_with_ignoring_case(name, ".c") || text_ends_with_ignoring_case(name, ".h");
        const bool is_stand_in = strcmp(name, "missing.c") == 0; /* for a build without assimp */
        if (entries[i].kind == PATH_FOLDER)
            read = read_folder(entries[i].path, files, error);
        else if (is_code && !is_stand_in && *name != '.')
            read = read_file(entries[i].path, files, error);
    }
    folder_list_free(entries);
    return read;
}

static bool is_header(const LibraryFile *file) {
    return text_ends_with_ignoring_case(file->name, ".h");
}

/* `include` is as in SourceText. NULL for a header of the system. */
static LibraryFile *header_for(LibraryFile *files, const char *include) {
    char *name = text_format("%s%s", *include == '<' ? "include/" : "", include + 1);
    LibraryFile *header = NULL;
    for (size_t i = 0; !header && i < arrlenu(files); i++)
        header = strcmp(files[i].name, name) == 0 ? &files[i] : NULL;
    free(name);
    return header;
}

static void need(LibraryFile *files, LibraryFile *file);

/* A file in ejected/ takes the place of any other. Otherwise there may be several: one for each operating system. */
static void need_definition(LibraryFile *files, const char *name) {
    for (size_t i = 0; i < arrlenu(files); i++) {
        if (starts_with(files[i].name, "ejected/") && words_have(files[i].outline.defined, name)) {
            need(files, &files[i]);
            return;
        }
    }
    for (size_t i = 0; i < arrlenu(files); i++)
        if (!is_header(&files[i]) && words_have(files[i].outline.defined, name))
            need(files, &files[i]);
}

/* The code of an stb library is in its header, and one file in platform/stb/ compiles it. */
static void need_include(LibraryFile *files, const char *include) {
    LibraryFile *header = header_for(files, include);
    if (header && !starts_with(header->name, "include/lab/detail/hooks"))
        need(files, header);
    for (size_t i = 0; starts_with(include, "<stb_") && i < arrlenu(files); i++)
        if (starts_with(files[i].name, "platform/stb/") && words_have(files[i].source.includes, include))
            need(files, &files[i]);
}

static void need(LibraryFile *files, LibraryFile *file) {
    if (file->is_needed)
        return;
    file->is_needed = true;
    for (size_t i = 0; i < arrlenu(file->source.includes) && strcmp(file->name, UMBRELLA) != 0; i++)
        need_include(files, file->source.includes[i]);
    for (size_t i = 0; i < arrlenu(file->outline.used); i++)
        need_definition(files, file->outline.used[i]);
}

/* Some names are no functions, such as LAB_POSITION_LOCATION. Those need only the public header that has them. */
static void need_declaration(LibraryFile *files, const char *name) {
    LibraryFile *first = NULL;
    for (size_t i = 0; i < arrlenu(files); i++) {
        if (!starts_with(files[i].name, "include/") || !words_have(files[i].outline.named, name))
            continue;
        if (files[i].is_needed)
            return;
        first = first ? first : &files[i];
    }
    if (first)
        need(files, first);
}

static bool is_public(const char *name) {
    return starts_with(name, "lab_") || starts_with(name, "Lab") || starts_with(name, "LAB_");
}

static void need_for_parcel(LibraryFile *files, const Parcel *parcel) {
    Words names = NULL;
    for (size_t i = 0; i < arrlenu(parcel->files); i++) {
        Outline outline = outline_of(parcel->files[i].text.data);
        for (size_t j = 0; j < arrlenu(outline.named); j++)
            if (is_public(outline.named[j]))
                words_add_once(&names, outline.named[j]);
        outline_free(&outline);
    }
    for (size_t i = 0; i < arrlenu(parcel->includes); i++)
        if (starts_with(parcel->includes[i], "<lab/") || starts_with(parcel->includes[i], "\"lab/")) {
            char *include = text_format("<%s", parcel->includes[i] + 1);
            need_include(files, include);
            free(include);
        }
    for (size_t i = 0; i < arrlenu(names); i++)
        need_definition(files, names[i]);
    for (size_t i = 0; i < arrlenu(names); i++)
        need_declaration(files, names[i]);
    words_free(names);
}

/* lab.h loses the includes of headers that are not in the parcel. */
static Text without_absent_headers(LibraryFile *files, const char *code) {
    Text kept = {0};
    for (const char *line = code; *line; line = next_line(line)) {
        char *include = text_format("%.*s", (int)strcspn(line, ">\n"), line);
        const LibraryFile *header = starts_with(include, "#include <") ? header_for(files, strchr(include, '<')) : NULL;
        if (!header || header->is_needed)
            text_append(&kept, line, (size_t)(next_line(line) - line));
        free(include);
    }
    return kept;
}

static void add_file(Parcel *parcel, LibraryFile *files, const LibraryFile *file) {
    char *name = text_format("common/%s", file->name);
    Text code = without_absent_headers(files, file->source.text.data);
    parcel_add(parcel, name, code.data);
    for (size_t i = 0; i < arrlenu(file->source.includes); i++)
        words_add_once(&parcel->includes, file->source.includes[i]);
    text_free(&code);
    free(name);
}

bool library_add_needed(Parcel *parcel, Error *error) {
    LibraryFile *files = NULL;
    const bool read = read_folder(places()->common, &files, error);
    if (read)
        need_for_parcel(files, parcel);
    for (size_t i = 0; i < arrlenu(files); i++)
        if (files[i].is_needed)
            add_file(parcel, files, &files[i]);
    for (size_t i = 0; i < arrlenu(files); i++) {
        free(files[i].name);
        source_text_free(&files[i].source);
        outline_free(&files[i].outline);
    }
    arrfree(files);
    words_add_split(&parcel->header_folders, "common common/include");
    return read;
}
