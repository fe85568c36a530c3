#include "workbook/eject/recipes.h"

#include "platform/files.h"
#include "workbook/build/places.h"

/* The cc line is for the system that ejects. CMakeLists.txt serves every system. */
#ifdef _WIN32
#define FOR_THIS_SYSTEM(elsewhere, windows) windows
#else
#define FOR_THIS_SYSTEM(elsewhere, windows) elsewhere
#endif

typedef struct Library {
    const char *include;      /* how an include that calls for it starts */
    const char *package;      /* its name in packages.txt */
    const char *option;       /* for cc */
    const char *find;         /* for CMake: the line that finds it, */
    const char *link, *holds; /* what to link, and the folder that holds its headers */
} Library;

static const Library libraries[] = {
    {"<assimp/", "assimp", "-lassimp", "find_library(ASSIMP NAMES assimp assimp-vc143-mt REQUIRED)", "\"${ASSIMP}\"",
     NULL},
    {"<meshoptimizer", "meshoptimizer", "-lmeshoptimizer", "find_library(MESHOPTIMIZER meshoptimizer REQUIRED)",
     "\"${MESHOPTIMIZER}\"", NULL},
    {"<stb_", "stb", FOR_THIS_SYSTEM("-I/usr/include/stb", "-I$MINGW_PREFIX/include/stb"),
     "find_path(STB_FOLDER stb_image.h PATH_SUFFIXES stb REQUIRED)", NULL, "\"${STB_FOLDER}\""},
    {"<cglm/", "cglm", NULL, "find_path(CGLM_FOLDER cglm/cglm.h REQUIRED)", NULL, "\"${CGLM_FOLDER}\""},
    {"<GL/freeglut", "freeglut", FOR_THIS_SYSTEM("-lglut", "-lfreeglut"), "find_package(GLUT REQUIRED)", "GLUT::GLUT",
     NULL},
    {"<GL/glew", "glew", FOR_THIS_SYSTEM("-lGLEW", "-lglew32"), "find_package(GLEW REQUIRED)", "GLEW::GLEW", NULL},
    {"<GL/", "opengl", FOR_THIS_SYSTEM("-lGL", "-lopengl32"), "find_package(OpenGL REQUIRED)", "OpenGL::GL", NULL},
};

/* What both files are written from. */
typedef struct Recipe {
    char *program;
    const Library **libraries;
    Words sources;                        /* a pattern for each folder, such as common/gfx/ and then *.c */
    Words posix_sources, windows_sources; /* the same, for one kind of system */
    Words header_folders;                 /* the parcel's */
    bool has_shaders, has_library;
} Recipe;

/* The id names a file and a CMake target, so it must be plain, and no name that either has for something else. */
static char *program_name(const char *id) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    static const char *const taken[] = {"all", "build", "clean", "common", "help", "install", "shaders", "test"};
    for (size_t i = 0; i < COUNT_OF(taken); i++)
        if (text_same_ignoring_case(id, taken[i]))
            return text_format("%s_step", id);
    return text_copy(*id && *id != '-' && strspn(id, plain) == strlen(id) ? id : "program");
}

static void note_source(Recipe *recipe, const char *name) {
    char *pattern = text_format("%.*s*%s", (int)(path_name(name) - name), name, strrchr(name, '.'));
    if (starts_with(name, "common/platform/posix/"))
        words_add_once(&recipe->posix_sources, pattern);
    else if (starts_with(name, "common/platform/windows/"))
        words_add_once(&recipe->windows_sources, pattern);
    else
        words_add_once(&recipe->sources, pattern);
    free(pattern);
}

static bool includes_any(const Parcel *parcel, const char *start) {
    for (size_t i = 0; i < arrlenu(parcel->includes); i++)
        if (starts_with(parcel->includes[i], start))
            return true;
    return false;
}

static Recipe recipe_for(const Parcel *parcel, const Step *step) {
    Recipe recipe = {.program = program_name(step->id), .header_folders = parcel->header_folders};
    for (size_t i = 0; i < COUNT_OF(libraries); i++)
        if (includes_any(parcel, libraries[i].include))
            arrput(recipe.libraries, &libraries[i]);
    for (size_t i = 0; i < arrlenu(parcel->files); i++) {
        const char *name = parcel->files[i].name;
        recipe.has_shaders |= starts_with(name, "shaders/");
        recipe.has_library |= starts_with(name, "common/");
        if (text_ends_with_ignoring_case(name, ".c"))
            note_source(&recipe, name);
    }
    return recipe;
}

static void add_each(Text *text, const char *before, Words words) {
    for (size_t i = 0; i < arrlenu(words); i++)
        text_add(text, "%s%s", before, words[i]);
}

static Text cmake_lists(const Recipe *recipe) {
    const char *name = recipe->program;
    Text text = {0}, links = {0}, folders = {0};
    text_add(&text, "cmake_minimum_required(VERSION 3.18)\nproject(%s LANGUAGES C)\nset(CMAKE_C_STANDARD 11)\n\n",
             name);
    add_each(&folders, " ", recipe->header_folders);
    for (size_t i = 0; i < arrlenu(recipe->libraries); i++) {
        const Library *library = recipe->libraries[i];
        text_add(&text, "%s\n", library->find);
        text_add(library->link ? &links : &folders, " %s", library->link ? library->link : library->holds);
    }
    text_add(&text, "\nfile(GLOB sources CONFIGURE_DEPENDS");
    add_each(&text, " ", recipe->sources);
    text_add(&text, ")\n");
    if (recipe->posix_sources) {
        add_each(&text, "if(WIN32)\n    file(GLOB system_sources ", recipe->windows_sources);
        add_each(&text, ")\nelse()\n    file(GLOB system_sources ", recipe->posix_sources);
        text_add(&text, ")\nendif()\n");
    }
    text_add(&text, "add_executable(%s ${sources}%s)\n", name, recipe->posix_sources ? " ${system_sources}" : "");
    if (folders.data)
        text_add(&text, "target_include_directories(%s PRIVATE%s)\n", name, folders.data);
    if (recipe->has_shaders)
        text_add(&text, "target_compile_definitions(%s PRIVATE SHADER_FOLDER=\"${PROJECT_SOURCE_DIR}/shaders\")\n",
                 name);
    text_add(&text, "target_compile_options(%s PRIVATE $<IF:$<BOOL:${MSVC}>,/utf-8,-ffp-contract=off>)\n", name);
    text_add(&text, "target_link_libraries(%s PRIVATE%s $<$<BOOL:${UNIX}>:m>)\n", name, links.data ? links.data : "");
    text_free(&links);
    text_free(&folders);
    return text;
}

static void add_cc_line(Text *text, const Recipe *recipe) {
    text_add(text, "cc -std=c11 -O2 -o %s", recipe->program);
    add_each(text, " -I", recipe->header_folders);
    add_each(text, " ", recipe->sources);
    add_each(text, " ", FOR_THIS_SYSTEM(recipe->posix_sources, recipe->windows_sources));
    for (size_t i = 0; i < arrlenu(recipe->libraries); i++)
        if (recipe->libraries[i]->option)
            text_add(text, " %s", recipe->libraries[i]->option);
    text_add(text, " -lm\n");
}

/* Adds the words in one column of a row of packages.txt, each after `before`. The columns count from 0. */
static void add_packages(Text *text, const char *table, const char *package, size_t column, const char *before) {
    for (const char *line = table; *line; line += strspn(line, "\n")) {
        char *row = text_format("%.*s", (int)strcspn(line, "\n"), line);
        Words cells = NULL;
        words_add_split(&cells, row);
        if (arrlenu(cells) > column && strcmp(cells[1], package) == 0 && strcmp(cells[column], "-") != 0)
            for (const char *name = strtok(cells[column], ","); name; name = strtok(NULL, ","))
                text_add(text, " %s%s", before, name);
        line += strlen(row);
        words_free(cells);
        free(row);
    }
}

static void add_package_table(Text *text, const Recipe *recipe, const char *table) {
    static const struct {
        const char *system, *command, *before;
    } columns[] = {{"Debian, Ubuntu", "sudo apt install", ""},
                   {"Fedora", "sudo dnf install", ""},
                   {"Arch", "sudo pacman -S", ""},
                   {"Windows with MSYS2", "pacman -S", "$MINGW_PACKAGE_PREFIX-"}};
    text_add(text, "| System | Command |\n| --- | --- |\n");
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        text_add(text, "| %s | `%s", columns[i].system, columns[i].command);
        add_packages(text, table, "compiler", 2 + i, columns[i].before);
        for (size_t j = 0; j < arrlenu(recipe->libraries); j++)
            add_packages(text, table, recipe->libraries[j]->package, 2 + i, columns[i].before);
        text_add(text, "` |\n");
    }
}

static void add_contents(Text *text, const Recipe *recipe, const Step *step) {
    text_add(text, "\n## What is here\n\n| File | Holds |\n| --- | --- |\n");
    text_add(text, "| `%s` | the step. Start reading here |\n", path_name(step->path));
    if (recipe->has_shaders)
        text_add(
            text,
            "| `shaders/` | its shaders. They are read at every start, so keep this folder beside the program |\n");
    text_add(text,
             "| `common/` | the window, the loop and the helpers that this step calls, and no other helpers |\n\n"
             "Escape closes the window. In a 3D step, drag to turn the camera and use the wheel to zoom.\n"
             "To change a parameter, change the initial value of its variable and build again.\n"
             "Labels, arrows, wire outlines and charts are drawn by the workbook, so they do not show here.\n"
             "To see the triangles, call `glPolygonMode(GL_FRONT_AND_BACK, GL_LINE)` before the step draws.\n\n"
             "If you have the workbook, `workbook .` runs this folder with all its helpers and tools.\n"
             "After you begin to use another helper, `workbook eject . NEW_FOLDER` makes a project that has it.\n");
}

static Text readme(const Recipe *recipe, const Step *step, const char *lab, const char *packages) {
    Text text = {0};
    text_add(&text, "# %s\n\nAn OpenGL program in C", recipe->program);
    if (lab)
        text_add(&text, ", from the workbook's lab %s", lab);
    text_add(&text, ". It needs only a compiler and these packages:\n\n");
    add_package_table(&text, recipe, packages);
    text_add(&text, "\nBuild and run it in this folder:\n\n```sh\n");
    add_cc_line(&text, recipe);
    text_add(&text, "./%s", recipe->program);
    if (step->variable && step->has_main && step->number > 1)
        text_add(&text, " --step %s", recipe->program);
    text_add(&text,
             "\n```\n\nOr build it with CMake, on any system:\n\n```sh\ncmake -B build\ncmake --build build\n```\n");
    if (recipe->has_library)
        add_contents(&text, recipe, step);
    return text;
}

bool recipes_add(Parcel *parcel, const Step *step, const char *lab, Error *error) {
    char *path = text_format("%s/cmake/packages.txt", places()->common);
    Text packages;
    const bool read = file_read_text(path, 1 << 20, &packages, error);
    free(path);
    if (!read)
        return false;
    Recipe recipe = recipe_for(parcel, step);
    Text cmake = cmake_lists(&recipe), notes = readme(&recipe, step, lab, packages.data);
    parcel_add(parcel, "CMakeLists.txt", cmake.data);
    parcel_add(parcel, "README.md", notes.data);
    text_free(&cmake);
    text_free(&notes);
    text_free(&packages);
    free(recipe.program);
    arrfree(recipe.libraries);
    words_free(recipe.sources);
    words_free(recipe.posix_sources);
    words_free(recipe.windows_sources);
    return true;
}
