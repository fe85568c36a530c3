#include "workbook/intake/file_kinds.h"

#include "workbook/build/source_text.h"
#include "workbook/intake/spelling.h"
#include "workbook/intake/systems.h"

static bool is_one_of(const char *name, const char *list) {
    return spelling_is_listed(list, name, strlen(name));
}

static bool ends_in(const char *name, const char *endings) {
    const char *dot = strrchr(name, '.');
    return dot && is_one_of(dot + 1, endings);
}

size_t name_stem_length(const char *name) {
    const char *dot = strrchr(name, '.');
    const size_t length = dot && dot > name ? (size_t)(dot - name) : strlen(name);
    return length > 4 && spelling_is_listed(".tar", name + length - 4, 4) ? length - 4 : length;
}

bool name_is_archive(const char *name) {
    return ends_in(name, "zip zipx 7z rar tar gz tgz bz2 tbz tbz2 xz txz zst");
}

bool name_is_source(const char *name) {
    return language_of(name) != LANGUAGE_NONE ||
           ends_in(name, "h hpp hh hxx inl vert tesc tese geom frag comp glsl vs fs gs tcs tes vsh fsh");
}

bool name_is_document(const char *name) {
    return ends_in(name, "pdf doc docx odt rtf pages ppt pptx mp4 mov mkv avi webm");
}

/* An .obj file may be a model, so it is not among these. */
bool name_is_binary(const char *name) {
    return ends_in(name, "exe dll so dylib o a lib pdb ilk idb pch gch ipch iobj ipdb sdf");
}

bool name_is_build_product(const char *path) {
    const char *dot = strrchr(path, '.');
    const bool has_ending = dot && !strpbrk(dot, "/\\");
    return !has_ending || name_is_binary(path) || ends_in(path, "obj d log cmake make ninja json recipe res cache tmp");
}

bool name_is_litter(const char *name) {
    return starts_with(name, "._") || is_one_of(name, "__macosx .ds_store thumbs.db desktop.ini .gitkeep");
}

bool name_is_private(const char *name) {
    if (name[0] == '.') /* Some people have only one name, and a full stop for the other in Moodle. */
        return !moodle_name_read(name, &(SystemName){0});
    return is_one_of(name, "cmakefiles _deps vcpkg_installed node_modules") || ends_in(name, "tlog dsym xcodeproj");
}

bool name_is_output(const char *name) {
    return is_one_of(name, "build out x64 x86 debug release") || starts_with(name, "cmake-build-");
}

bool name_is_library(const char *name) {
    return is_one_of(name, "lib libs libraries deps dependencies extern external externals vendor thirdparty "
                           "third_party third-party 3rdparty packages glfw freeglut glew glm cglm imgui") ||
           starts_with(name, "glfw-3") || starts_with(name, "freeglut-3") || starts_with(name, "glew-2");
}
