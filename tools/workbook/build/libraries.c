#include "workbook/build/libraries.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/compiler.h"
#include "workbook/build/places.h"

#ifdef _WIN32
static const bool on_windows = true;
#else
static const bool on_windows = false;
#endif

/* In a field that holds several things, spaces stand between them. */
typedef struct Library {
    const char *name;
    const char *headers; /* how their names start */
    const char *package; /* Debian's */
    const char *links, *windows_links;
    const char *subfolder;      /* of the system's headers, which its own headers or its users expect to be searched */
    const char *our_file;       /* part of its file's name, if the workbook links it too. The Windows zip has those */
    const char *if_static;      /* the option that its header needs if that file is NAME_static.a */
    const char *implementation; /* the macro by which a program compiles the library itself */
} Library;

#define STB_IMAGE_MACRO "STB_IMAGE_IMPLEMENTATION"

/* A library stands before those that it uses, as a static one must. tools/scripts/sources.sh installs them. */
static const Library libraries[] = {
    {"GLEW", "GL/glew.h", "libglew-dev", "-lGLEW -lGL", "-lglew32 -lopengl32", .our_file = "glew32"},
    {"freeglut", "GL/glut.h GL/freeglut", "freeglut3-dev", "-lglut", "-lfreeglut -lopengl32 -lgdi32 -lwinmm",
     .our_file = "freeglut", .if_static = "-DFREEGLUT_STATIC"},
    {"GLFW", "GLFW/glfw3", "libglfw3-dev", .links = "-lglfw", "-lglfw3 -lgdi32"},
    {"SDL_image", "SDL2/SDL_image.h SDL_image.h", "libsdl2-image-dev", "-lSDL2_image", "-lSDL2_image",
     .subfolder = "SDL2"},
    {"SDL2", "SDL2/SDL SDL.h SDL_opengl", "libsdl2-dev", "-lSDL2", "-lmingw32 -lSDL2main -lSDL2", .subfolder = "SDL2"},
    {"epoxy", "epoxy/gl epoxy/egl epoxy/wgl", "libepoxy-dev", .links = "-lepoxy", "-lepoxy"},
    {"GLU", "GL/glu.h", "libglu1-mesa-dev", .links = "-lGLU", "-lglu32"},
    {"OpenGL", "GL/gl.h GL/glcorearb.h GL/glx.h SDL_opengl.h", "libgl-dev", .links = "-lGL", "-lopengl32 -lgdi32"},
    {"OpenGL ES", "GLES2/gl2 GLES3/gl3", "libgles-dev", .links = "-lGLESv2", "-lGLESv2"},
    {"EGL", "EGL/egl", "libegl-dev", .links = "-lEGL", "-lEGL"},
    {"Xlib", "X11/Xlib.h", "libx11-dev", .links = "-lX11"},
    {"cglm", "cglm/cglm.h cglm/struct", .package = "libcglm-dev"},
    {"cglm", "cglm/call", "libcglm-dev", .links = "-lcglm", "-lcglm"},
    {"glm", "glm/", .package = "libglm-dev"},
    {"stb_image", "stb_image.h stb/stb_image.h", "libstb-dev", "-lstb", .subfolder = "stb",
     .implementation = STB_IMAGE_MACRO},
    {"assimp", "assimp/Importer assimp/cimport assimp/scene assimp/postprocess", "libassimp-dev", .links = "-lassimp",
     "-lassimp -lstdc++"},
    {"FreeType", "ft2build.h freetype/freetype.h", "libfreetype-dev", "-lfreetype", "-lfreetype",
     .subfolder = "freetype2"},
    {"POSIX threads", "pthread.h threads.h", "libc6-dev", .links = "-pthread", "-pthread"},
    {"libdl", "dlfcn.h", "libc6-dev", .links = "-ldl"},
    {"libm", "math.h", "libc6-dev", .links = "-lm"},
};

/* Whether the text has any of `parts`, straight after `before`. */
static bool mentions(const char *text, const char *before, const char *parts) {
    Words words = NULL;
    words_add_split(&words, parts);
    bool found = false;
    for (size_t i = 0; i < arrlenu(words) && !found; i++) {
        char *phrase = text_format("%s%s", before, words[i]);
        found = strstr(text, phrase) != NULL;
        free(phrase);
    }
    words_free(words);
    return found;
}

static bool is_included(const Library *library, const Project *project) {
    Words headers = NULL;
    words_add_split(&headers, library->headers);
    bool included = false;
    for (size_t i = 0; i < arrlenu(headers); i++)
        included = included || project_includes(project, headers[i]);
    words_free(headers);
    return included;
}

/* The workbook's own copy of the library, or NULL. */
static const char *our_file(const Library *library) {
    for (const char *const *word = places()->arguments; library->our_file && *word; word++)
        if (**word != '-' && strstr(path_name(*word), library->our_file))
            return *word;
    return NULL;
}

static void add_subfolder(Words *command, Words folders, const char *subfolder) {
    for (size_t i = 0; i < arrlenu(folders); i++) {
        char *folder = text_format("%s/%s", folders[i], subfolder);
        if (folder_exists(folder))
            compiler_add_own_folder(command, folder);
        free(folder);
    }
}

void libraries_add_compile_options(Words *command, const Project *project) {
    Words system_folders = compiler_header_folders();
    for (const Library *library = libraries; library < libraries + COUNT_OF(libraries); library++) {
        if (!is_included(library, project))
            continue;
        if (library->subfolder)
            add_subfolder(command, system_folders, library->subfolder);
        const char *file = our_file(library);
        if (file && strstr(path_name(file), "_static"))
            words_add_split(command, library->if_static);
    }
    words_free(system_folders);
}

static const char *links_of(const Library *library) {
    return on_windows ? library->windows_links : library->links;
}

static bool must_link(const Library *library, const Project *project, const char *headers_read) {
    if (library->implementation && project_defines(project, library->implementation))
        return false;
    /* A step already has all that the workbook's own headers call for. */
    if (project->is_step && (library->our_file || !is_included(library, project)))
        return false;
    return mentions(headers_read, "/", library->headers);
}

void libraries_add_link_options(Words *command, const Project *project, const char *headers_read) {
    /* On Windows, people unpack a library beside their program, as include/ and lib/. */
    for (size_t i = 0; on_windows && i < arrlenu(project->header_folders); i++)
        words_add(command, "-L%s/../lib", project->header_folders[i]);

    for (const Library *library = libraries; library < libraries + COUNT_OF(libraries); library++) {
        if (!must_link(library, project, headers_read))
            continue;
        const char *links = links_of(library), *file = our_file(library);
        if (file) {
            words_add(command, "%s", file);
            links = strchr(links, ' ') + 1; /* the file stands for the first word */
        }
        words_add_split(command, links);
    }
}

/* Windows has no libstb. The zip has its header, which holds its code. */
const char *libraries_extra_source(const Project *project) {
    if (!on_windows || project->is_step || project_defines(project, STB_IMAGE_MACRO))
        return NULL;
    if (project_includes(project, "stb/stb_image.h"))
        return "#define " STB_IMAGE_MACRO "\n#include <stb/stb_image.h>\n";
    if (project_includes(project, "stb_image.h"))
        return "#define " STB_IMAGE_MACRO "\n#include \"stb_image.h\"\n";
    return NULL;
}

/* gcc says "error: GL/glew.h: No such file", and clang "error: 'GL/glew.h' file not found". */
static bool lacks_header(const char *messages, const char *headers) {
    return mentions(messages, ": ", headers) || mentions(messages, ": '", headers);
}

/* The linker names -lglfw only if it cannot find it. */
static bool lacks_file(const char *messages, const Library *library) {
    return mentions(messages, "find ", links_of(library));
}

char *libraries_advice(const char *messages) {
    if (lacks_header(messages, "glad/ glad.h"))
        return text_copy("It includes glad, whose header was not found. glad is generated for each project: put its "
                         "include and src folders beside your program.");
    if (mentions(messages, "reference to `", "glad_gl gladLoad GLAD_GL"))
        return text_copy("It includes glad's header, but glad.c (gl.c in glad 2) was not found. Put the one that was "
                         "generated with that header beside your program, or in src.");
    for (const Library *library = libraries; library < libraries + COUNT_OF(libraries); library++) {
        if (!lacks_header(messages, library->headers) && !lacks_file(messages, library))
            continue;
        if (on_windows)
            return text_format("It needs %s, which was not found. Install it with MSYS2's pacman, or put its include "
                               "and lib folders beside your program.",
                               library->name);
        return text_format("It needs %s, which is not installed. On Debian, the package is %s.", library->name,
                           library->package);
    }
    return NULL;
}
