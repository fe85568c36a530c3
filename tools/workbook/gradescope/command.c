/* The zip holds:
 *
 *     setup.sh, run_autograder   the two scripts in this folder
 *     settings.sh, packages.txt  what they read
 *     workbook/                  from a checkout, the source; from an installed package, the program and its library
 *     assignments/               the instructor's own, if any. The workbook's are in their usual places in workbook/
 */
#include "workbook/gradescope/command.h"

#include "platform/bundle.h"
#include "platform/containers.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/places.h"
#include "workbook/checker/choice.h"
#include "workbook/gradescope/zip.h"

extern const FileBundle bundle_gradescope;

typedef struct Packing {
    Zip zip;
    const Request *request;
    const Assignment **chosen; /* an array */
    char *root;                /* of the checkout, or of the installed package */
    bool is_checkout;
} Packing;

static void find_root(Packing *packing) {
    char *above = path_folder(places()->common), *project = text_format("%s/CMakeLists.txt", above);
    packing->is_checkout = path_kind(project) != PATH_MISSING;
    char *share = path_folder(above); /* PREFIX/share/workbook/common */
    packing->root = packing->is_checkout ? text_copy(above) : path_folder(share);
    free(share);
    free(project);
    free(above);
}

/* Adds something from under the root, at the same place in workbook/. */
static void add_own_path(Packing *packing, const char *path) {
    const size_t length = strlen(packing->root);
    char *name = text_format("workbook/%s", path + length + (path[length] == '/'));
    zip_add_path(&packing->zip, name, path);
    free(name);
}

static void add_own(Packing *packing, const char *folder, const char *name) {
    char *path = text_format("%s/%s", folder, name);
    add_own_path(packing, path);
    free(path);
}

static void add_source(Packing *packing) {
    static const char *const parts[] = {"CMakeLists.txt", "common", "tools", "shaders/common", "labs/CMakeLists.txt"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        add_own(packing, packing->root, parts[i]);
}

static void add_installed(Packing *packing) {
    static const char *const parts[] = {"bin/workbook", "include/lab", "share/workbook/one_file.rsp"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        add_own(packing, packing->root, parts[i]);
    if (path_kind(places()->guest) != PATH_MISSING)
        add_own_path(packing, places()->guest);
    for (const char *const *word = places()->arguments; *word; word++)
        if (**word != '-' && strstr(path_name(*word), "workbook_"))
            add_own_path(packing, *word);
}

/* Of its checks, only what grading needs: other answers may lie beside them. */
static void add_assignment(Packing *packing, const Assignment *assignment) {
    const char *const parts[] = {"check.json", path_name(assignment->solution)};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        char *path = text_format("%s/%s/%s", assignment->checks, assignment->id, parts[i]);
        char *name = text_format("assignments/%s/%s", assignment->id, parts[i]);
        if (packing->request->own_assignments)
            zip_add_path(&packing->zip, name, path);
        else
            add_own_path(packing, path);
        free(name);
        free(path);
    }
    char *starter = text_format("assignments/%s/starter", assignment->id);
    if (!packing->request->own_assignments)
        add_own_path(packing, assignment->starter);
    else if (folder_exists(assignment->starter))
        zip_add_path(&packing->zip, starter, assignment->starter);
    free(starter);
}

/* An ID holds nothing that a shell would take for more than text. */
static void add_settings(Packing *packing) {
    const Request *request = packing->request;
    Text settings = {0};
    bool any_plain = false;
    text_add(&settings, "assignments='");
    for (ptrdiff_t i = 0; i < arrlen(packing->chosen); i++) {
        text_add(&settings, "%s%s", i ? "," : "", packing->chosen[i]->id);
        any_plain = any_plain || assignment_is_plain(packing->chosen[i]);
    }
    text_add(&settings, "'\noptions='--points %g --time-limit %g%s'\n", request->total_points, request->seconds,
             request->partial ? " --partial" : "");
    text_add(&settings, "groups='lab grade doctor cxx glm%s' # of packages.txt\n",
             any_plain ? " display glfw sdl epoxy glu" : "");
    zip_add_bytes(&packing->zip, "settings.sh", settings.data, settings.length, false);
    text_free(&settings);
}

static void add_scripts(Packing *packing) {
    static const char *const names[][2] = {{"setup.sh", "setup.sh"}, {"run_autograder.sh", "run_autograder"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const BundledFile *script = bundle_find(&bundle_gradescope, names[i][0]);
        zip_add_bytes(&packing->zip, names[i][1], script->bytes, script->size, true);
    }
    char *packages = text_format("%s/cmake/packages.txt", places()->common);
    zip_add_path(&packing->zip, "packages.txt", packages);
    free(packages);
    add_settings(packing);
}

static bool pack(Packing *packing, Error *error) {
    find_root(packing);
    zip_begin(&packing->zip, packing->request->target);
    add_scripts(packing);
    if (packing->is_checkout)
        add_source(packing);
    else
        add_installed(packing);
    for (ptrdiff_t i = 0; i < arrlen(packing->chosen); i++)
        add_assignment(packing, packing->chosen[i]);
    return zip_finish(&packing->zip, error);
}

static void print_advice(const Packing *packing) {
    printf("Wrote %s. It holds solutions, so do not give it to students.\n"
           "In Gradescope, set the autograder's points to %g and upload the zip.\n",
           packing->request->target, packing->request->total_points);
    puts(
        packing->is_checkout
            ? "Choose Ubuntu 22.04 or later as the base image."
            : "It holds the installed workbook, not its source. So the base image must be the system that this package "
              "was built for.\nA zip that is written from a checkout builds on the base image itself.");
}

bool command_gradescope(const Request *request, Error *error) {
    if (!text_ends_with_ignoring_case(request->target, ".zip"))
        return error_set(error, STATUS_USAGE,
                         "\"%s\" does not end in .zip. Give the assignments with commas between them, then the file.",
                         request->target);
    process_catch_interrupts();
    Packing packing = {.request = request};
    const bool packed =
        assignments_choose(request->assignments, request->subject, &packing.chosen, error) && pack(&packing, error);
    if (packed)
        print_advice(&packing);
    arrfree(packing.chosen);
    free(packing.root);
    return packed;
}
