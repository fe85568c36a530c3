#include "workbook/intake/roster.h"

#include "workbook/build/source_text.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/groups.h"
#include "workbook/intake/notes.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/spelling.h"
#include "workbook/intake/systems.h"

enum { MOST_NAME_BYTES = 1024 };

typedef struct Person {
    char *key; /* the parts of the download that have the same key are one person's. NULL for a single part */
    char *name, *id;
    char *mark; /* what tells them from others of their name: their ID, their group or their file; or NULL */
    Node *work;
} Person;

typedef struct Roster {
    Class *class;
    Tree *tree;
    const Assignment *assignments;
    Person *people;      /* an array */
    const Node **groups; /* an array of the plain folders that were found to hold students */
    int moodle_folders;
} Roster;

/* A folder that holds students. */
typedef struct Room {
    Node *folder;
    const char *group; /* the path of the group's folder, without the wrappers; or "" */
    bool is_alone;
    CourseSystem system;
} Room;

/* Takes over the strings. The pointer lasts until the next call. */
static Person *enrol(Roster *roster, Person person) {
    for (ptrdiff_t i = arrlen(roster->people) - 1; person.key && i >= 0; i--) {
        if (roster->people[i].key && strcmp(roster->people[i].key, person.key) == 0) {
            free(person.key);
            free(person.name);
            free(person.id);
            free(person.mark);
            return &roster->people[i];
        }
    }
    char *clean = note_clean(*person.name ? person.name : "(no name)", MOST_NAME_BYTES);
    free(person.name);
    person.name = clean;
    person.work = tree_add(roster->tree, NULL, NODE_FOLDER, "");
    arrput(roster->people, person);
    return &arrlast(roster->people);
}

/* `name` is the student's own name for it; NULL keeps the present one. */
static void adopt(const Roster *roster, const Person *person, Node *node, const char *name) {
    for (const Node *above = name ? node->parent : node; above && !node->setting; above = above->parent)
        node->setting = assignment_mentioned(roster->assignments, above->name);
    node->parent = person->work;
    arrput(person->work->children, node);
    if (name)
        node_rename(node, name);
    else
        node->is_top = node->kind == NODE_FOLDER;
}

static void add_from_system(Roster *roster, Node *node, CourseSystem system, const SystemName *read) {
    Person new = {.name = text_format("%.*s", read->student_length, read->student)};
    new.key = text_format("%d %.*s %s", (int)system, read->id_length, read->id, new.name);
    new.id = read->id_length ? text_format("%.*s", read->id_length, read->id) : NULL;
    new.mark = new.id ? text_copy(new.id) : NULL;
    node->attachment = read->attachment;
    const bool is_moodle_text = system == SYSTEM_MOODLE && read->is_text && node->kind == NODE_FOLDER;
    const char *own_name = *read->file ? read->file : NULL;
    adopt(roster, enrol(roster, new), node, is_moodle_text ? "online text" : own_name);
}

/* Beside ann.c, the files ann.vert and ann_points.vert are Ann's too. Gives her own name for such a file, or NULL. */
static const char *name_as_companion(const Node *file, const Node *owner) {
    const size_t stem = owner->kind == NODE_FOLDER ? strlen(owner->name) : name_stem_length(owner->name);
    if (file->kind != NODE_FILE || file->is_program || strncmp(file->name, owner->name, stem) != 0)
        return NULL;
    if (file->name[stem] == '.')
        return file->name;
    const bool has_prefix = file->name[stem] == '_' && file->name[stem + 1] && name_is_source(file->name);
    return has_prefix ? file->name + stem + 1 : NULL;
}

/* A file among the students' files is nobody's. An answer that names it must not fail quietly without it. */
static void list_shared_files(const Roster *roster, const Room *room, const Person *person) {
    for (ptrdiff_t i = 0; i < arrlen(room->folder->children); i++) {
        const Node *file = room->folder->children[i];
        if (file->parent == room->folder && file->kind == NODE_FILE && !file->is_program && !file->ignored)
            tree_add(roster->tree, person->work, NODE_FILE, file->name)->outside = true;
    }
}

static bool has_namesake(const Node *folder, const Node *node) {
    char *own = node_stem(node);
    bool found = false;
    for (ptrdiff_t i = 0; i < arrlen(folder->children) && !found; i++) {
        const Node *other = folder->children[i];
        char *stem = node_stem(other);
        found = other != node && (other->kind != NODE_FILE || other->is_program) && strcmp(own, stem) == 0;
        free(stem);
    }
    free(own);
    return found;
}

static void add_plain(Roster *roster, const Room *room, Node *node) {
    char *folder_name = node_stem(room->folder);
    const char *login = room->system == SYSTEM_CLASSROOM ? classroom_login(folder_name, node->name) : NULL;
    Person new = {.name = login && node->kind == NODE_FOLDER ? text_copy(login) : node_stem(node)};
    /* One name under the folders of two assignments is one person. Within one folder, two names are two people. */
    const bool may_recur = login || assignment_of_folder(roster->assignments, room->folder);
    if (may_recur && !has_namesake(room->folder, node))
        new.key = text_format("%s/%s", room->group, new.name);
    if (*room->group || node->kind != NODE_FOLDER)
        new.mark = text_copy(*room->group ? room->group : node->name);
    const Person *person = enrol(roster, new);
    adopt(roster, person, node, NULL);
    for (ptrdiff_t i = 0; i < arrlen(room->folder->children); i++) {
        Node *file = room->folder->children[i];
        const char *name = file->parent == room->folder && !file->ignored ? name_as_companion(file, node) : NULL;
        if (name)
            adopt(roster, person, file, name);
    }
    if (node->is_program)
        list_shared_files(roster, room, person);
    free(folder_name);
}

static void search_room(Roster *roster, Room room);

static void enter(Roster *roster, const Room *room, Node *folder, Company company) {
    const bool is_wrapper = company == COMPANY_NONE || assignment_of_folder(roster->assignments, folder) ||
                            system_of(folder, false) == SYSTEM_CLASSROOM;
    char *stem = node_stem(folder);
    const bool repeats = text_ends_with_ignoring_case(room->group, stem);
    char *group = is_wrapper || repeats ? text_copy(room->group)
                                        : text_format("%s%s%s", room->group, *room->group ? "/" : "", stem);
    arrput(roster->groups, folder);
    search_room(roster, (Room){.folder = folder, .group = group, .is_alone = company == COMPANY_NONE});
    free(group);
    free(stem);
}

static bool is_instructors(const Roster *roster, const Room *room, const Node *node) {
    const bool is_main =
        node->kind == NODE_FILE && spelling_is_listed("main", node->name, name_stem_length(node->name));
    return is_main || (room->system && node->kind == NODE_FOLDER && assignment_of_folder(roster->assignments, node));
}

/* A report or a broken source file stands for a student, if it has a name that a person could have. */
static void add_leftover(Roster *roster, const Room *room, Node *file) {
    const bool may_be_work = file->fault || name_is_document(file->name) || language_of(file->name) != LANGUAGE_NONE;
    if (file->outside)
        note_add(&roster->class->remarks, "Skipped %s: it %s.", note_path(file).text, file->fault);
    else if (may_be_work && !room->system && may_name_a_person(roster->assignments, file))
        add_plain(roster, room, file);
    else
        note_add(&roster->class->remarks, "Skipped %s: it does not belong to a student.", note_path(file).text);
}

static void search_room(Roster *roster, Room room) {
    room.system = system_of(room.folder, room.is_alone);
    if (!roster->class->system)
        roster->class->system = room.system;
    roster->moodle_folders += room.system == SYSTEM_MOODLE;
    const Company company =
        room.system ? COMPANY_STUDENTS : company_in(roster->assignments, room.folder, room.is_alone);
    Node **children = room.folder->children;
    for (ptrdiff_t i = 0; i < arrlen(children); i++) {
        Node *child = children[i];
        SystemName name;
        if (child->parent != room.folder || (child->outside && child->fault))
            continue;
        if ((room.system == SYSTEM_MOODLE && moodle_name_read(child->name, &name)) ||
            (room.system == SYSTEM_CANVAS && canvas_name_read(child->name, &name)))
            add_from_system(roster, child, room.system, &name);
        else if (child->ignored || (child->kind == NODE_FILE && !child->is_program))
            continue;
        else if (room.system != SYSTEM_CLASSROOM && is_group(roster->assignments, child, company))
            enter(roster, &room, child, company);
        else if (!is_instructors(roster, &room, child))
            add_plain(roster, &room, child);
    }
    for (ptrdiff_t i = 0; i < arrlen(children); i++) {
        const bool was_entered = children[i]->children && !is_instructors(roster, &room, children[i]);
        const bool is_hidden = children[i]->name[0] == '.' && !children[i]->outside;
        if (children[i]->parent == room.folder && !is_hidden && (!was_entered || children[i]->ignored))
            add_leftover(roster, &room, children[i]);
    }
}

static int count_called(const Person *people, const char *name) {
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(people); i++)
        count += strcmp(people[i].name, name) == 0;
    return count;
}

static void set_name(Person *person, char *name) {
    free(person->name);
    person->name = note_clean(name, SIZE_MAX);
    free(name);
}

static void make_names_differ(Person *people) {
    bool *is_shared = memory_zeroed(arrlenu(people) + 1);
    for (ptrdiff_t i = 0; i < arrlen(people); i++)
        is_shared[i] = count_called(people, people[i].name) > 1;
    for (ptrdiff_t i = 0; i < arrlen(people); i++)
        if (is_shared[i] && people[i].mark)
            set_name(&people[i], text_format("%s (%s)", people[i].name, people[i].mark));
    free(is_shared);
    for (ptrdiff_t i = arrlen(people) - 1; i >= 0; i--) {
        int number = count_called(people, people[i].name);
        if (number == 1)
            continue;
        char *name = NULL;
        do {
            free(name);
            name = text_format("%s (%d)", people[i].name, number++);
        } while (count_called(people, name) > 0);
        set_name(&people[i], name);
    }
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const Person *)a)->name, ((const Person *)b)->name);
}

static void add_one_student(Roster *roster, Node *root, const char *name) {
    const Person *person = enrol(roster, (Person){.name = text_copy(name)});
    root->kind = NODE_FOLDER;
    adopt(roster, person, root, NULL);
}

bool roster_make(Class *class, Node ***work, Tree *tree, Node *root, const Download *download, Error *error) {
    Roster roster = {.class = class, .tree = tree, .assignments = download->assignments};
    if (download->one_student)
        add_one_student(&roster, root, download->one_student);
    else if (is_one_students_work(download->assignments, root))
        return error_set(error, STATUS_USAGE, "%s contains answers, not student folders. Give its parent folder.",
                         download->path);
    else
        search_room(&roster, (Room){.folder = root, .group = "", .is_alone = true});
    if (roster.groups && !class->system)
        note_add(&class->remarks, "These hold students, and are not students themselves: %s.",
                 note_list(roster.groups, arrlenu(roster.groups)).text);
    if (roster.moodle_folders > 1)
        note_add(&class->remarks, "There are several Moodle downloads here. Moodle gives a student another ID in "
                                  "each assignment, so a student gets a row for each.");
    make_names_differ(roster.people);
    if (roster.people)
        qsort(roster.people, arrlenu(roster.people), sizeof(Person), by_name);
    for (ptrdiff_t i = 0; i < arrlen(roster.people); i++) {
        const Person *person = &roster.people[i];
        arrput(class->students, ((Student){.name = person->name, .id = person->id}));
        arrput(*work, person->work);
        free(person->key);
        free(person->mark);
    }
    arrfree(roster.people);
    arrfree(roster.groups);
    return true;
}
