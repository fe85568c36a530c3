#include "workbook/intake/groups.h"

#include "workbook/intake/file_kinds.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/spelling.h"
#include "workbook/intake/systems.h"

#include <ctype.h>

static const char work_words[] =
    "main answer answers solution solutions src source sources code include shader shaders assets res resources "
    "textures models images img pictures pics screenshots doc docs report readme lab labs task tasks hw homework "
    "assignment assignments exercise ex problem part week project projects proj program app workbook work my old new "
    "final backup bak copy of draft fixed try attempt version v first second last latest test tests example examples "
    "demo starter template opengl gl cg tmp temp misc bin consoleapplication "
    "лаба лаб лр лабораторная работа задание задача решение проект копия старое новое отчет отчёт "
    "作业 实验 代码 副本 备份 实验报告";

static const char group_words[] =
    "group groups grp section sections sec class classes cohort stream course students submissions download downloads "
    "wrapper export handins hand ins gruppe groupe grupo группа гр поток подгруппа";

static bool is_letter(char byte) {
    return (unsigned char)byte >= 0x80 || isalpha((unsigned char)byte);
}

/* Moves to the next run of letters, and gives its length. */
static size_t next_word(const char **at) {
    while (**at && !is_letter(**at))
        ++*at;
    size_t length = 0;
    while (is_letter((*at)[length]))
        length++;
    return length;
}

static char *lower_stem(const Node *node) {
    char *stem = node_stem(node), *lower = spelling_lower(stem);
    free(stem);
    return lower;
}

static bool is_word_of_an_id(const Assignment *assignments, const char *word, size_t length) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        const char *at = assignments[i].id;
        for (size_t size; (size = next_word(&at)) > 0; at += size)
            if (size == length && strncmp(at, word, length) == 0)
                return true;
    }
    return false;
}

bool may_name_a_person(const Assignment *assignments, const Node *node) {
    if (name_is_output(node->name) || name_is_library(node->name) || assignment_of_folder(assignments, node))
        return false;
    char *name = lower_stem(node);
    int words = 0, about_work = 0;
    const char *at = name;
    for (size_t length; (length = next_word(&at)) > 0; at += length) {
        words++;
        about_work += spelling_is_listed(work_words, at, length) || is_word_of_an_id(assignments, at, length);
    }
    free(name);
    return words == 0 || about_work < words;
}

/* "Group A" does. "Ivanov group 5" is a student's, unless nothing else is in the download. */
static bool names_a_group(const Node *node, bool is_alone) {
    if (text_ends_with_ignoring_case(node->name, "班") || text_ends_with_ignoring_case(node->name, "组"))
        return true;
    char *name = lower_stem(node);
    bool found = false;
    bool has_other_word = false;
    const char *at = name;
    for (size_t length; (length = next_word(&at)) > 0; at += length) {
        const bool is_group_word = spelling_is_listed(group_words, at, length);
        found = found || is_group_word;
        const bool is_short = length <= (isalpha((unsigned char)*at) ? 2 : 4); /* a Russian letter takes two bytes */
        has_other_word = has_other_word || (!is_group_word && !is_short);
    }
    free(name);
    return found && (is_alone || !has_other_word);
}

/* Canvas's names are plain enough to occur by chance, as lab_1_2_main.c. So most of the folder must have them, and no
 * ID may have two names. */
static bool is_from_canvas(const Node *folder, bool is_alone) {
    SystemName *names = NULL, name;
    int others = 0;
    bool has_two_people = false, is_consistent = true;
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        if (!canvas_name_read(folder->children[i]->name, &name)) {
            others += !folder->children[i]->ignored;
            continue;
        }
        for (ptrdiff_t j = 0; j < arrlen(names) && is_consistent; j++) {
            const bool same_name = names[j].student_length == name.student_length &&
                                   memcmp(names[j].student, name.student, (size_t)name.student_length) == 0;
            const bool same_id = name.id_length && strncmp(names[j].id, name.id, (size_t)name.id_length + 1) == 0;
            has_two_people = has_two_people || !same_name;
            is_consistent = same_name || !same_id;
        }
        arrput(names, name);
    }
    const bool is_most = names && arrlen(names) >= others;
    const bool is_one_person =
        is_most && is_alone && !spelling_is_listed(work_words, names->student, (size_t)names->student_length);
    arrfree(names);
    return is_most && is_consistent && (is_one_person || has_two_people);
}

CourseSystem system_of(const Node *folder, bool is_alone) {
    char *stem = node_stem(folder);
    CourseSystem system = SYSTEM_NONE;
    for (ptrdiff_t i = 0; i < arrlen(folder->children) && system != SYSTEM_MOODLE; i++) {
        const Node *child = folder->children[i];
        if (moodle_name_read(child->name, &(SystemName){0}))
            system = SYSTEM_MOODLE;
        else if (child->kind == NODE_FOLDER && classroom_login(stem, child->name) && strcmp(stem, child->name) != 0)
            system = SYSTEM_CLASSROOM;
    }
    free(stem);
    return system == SYSTEM_NONE && is_from_canvas(folder, is_alone) ? SYSTEM_CANVAS : system;
}

/* Marks each assignment that there is a program for. The place after the last is for programs that name none. */
static bool mark_work(const Assignment *assignments, const Node *node, const Assignment *within, bool *marks) {
    if (node->ignored)
        return false;
    const Assignment *named = assignment_of_folder(assignments, node);
    within = named ? named : within;
    bool found = node->is_program || (node->kind == NODE_ARCHIVE && node->fault);
    if (found && marks) {
        const Assignment *assignment = within ? within : (node->declared ? node->declared : node->hinted);
        marks[assignment ? assignment - assignments : arrlen(assignments)] = true;
    }
    for (ptrdiff_t i = 0; i < arrlen(node->children) && (marks || !found); i++)
        found = mark_work(assignments, node->children[i], within, marks) || found;
    return found;
}

static bool has_work(const Assignment *assignments, const Node *node) {
    return mark_work(assignments, node, NULL, NULL);
}

/* The children of a folder that may be people. */
typedef struct Census {
    int folders; /* and archives */
    int working; /* those and loose files that have a program */
    int sharing; /* the most that have a program for one assignment. Two loose files are too few to count */
} Census;

static Census census_of(const Assignment *assignments, const Node *folder) {
    const size_t count = arrlenu(assignments) + 1;
    int *totals = memory_zeroed(count * sizeof *totals);
    bool *marks = memory_zeroed(count);
    Census census = {0};
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (child->ignored || !may_name_a_person(assignments, child))
            continue;
        memset(marks, 0, count);
        census.folders += child->kind != NODE_FILE;
        census.working += mark_work(assignments, child, NULL, marks);
        for (size_t j = 0; j < count; j++) {
            totals[j] += marks[j];
            census.sharing = totals[j] > census.sharing ? totals[j] : census.sharing;
        }
    }
    if (census.folders == 0 && census.sharing < 3)
        census.sharing = 0;
    free(marks);
    free(totals);
    return census;
}

static bool is_main_file(const Node *node) {
    return node->is_program && spelling_is_listed("main", node->name, name_stem_length(node->name));
}

/* Notes and sheets beside it do not count. */
static const Node *only_child(const Node *folder) {
    const Node *only = NULL;
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (child->ignored || (child->kind == NODE_FILE && !child->is_program))
            continue;
        if (only)
            return NULL;
        only = child;
    }
    return only;
}

static bool holds_a_system(const Node *node) {
    for (ptrdiff_t i = 0; i < arrlen(node->children); i++)
        if (!node->children[i]->ignored && holds_a_system(node->children[i]))
            return true;
    return node->children && system_of(node, false) != SYSTEM_NONE;
}

static bool holds_several_answers(const Assignment *assignments, const Node *folder) {
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++)
        if (is_main_file(folder->children[i]))
            return false;
    const Node *only = only_child(folder);
    return only ? holds_several_answers(assignments, only) : census_of(assignments, folder).sharing >= 2;
}

/* A folder that is named after an assignment is not always an answer. Some instructors sort by assignment first. */
static bool is_an_answer(const Assignment *assignments, const Node *node) {
    return !node->ignored && assignment_of_folder(assignments, node) && !holds_a_system(node) &&
           !holds_several_answers(assignments, node);
}

static bool has_own_work(const Assignment *assignments, const Node *folder) {
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++)
        if (is_main_file(folder->children[i]) || is_an_answer(assignments, folder->children[i]))
            return true;
    return node_is_workbook(folder);
}

/* Unpacking class.zip often gives a folder called class. */
static bool repeats_the_download(const Node *node) {
    const Node *root = node->parent;
    return root && !root->parent && root->kind == NODE_ARCHIVE && strlen(node->name) == name_stem_length(root->name) &&
           strncmp(node->name, root->name, strlen(node->name)) == 0;
}

bool is_group(const Assignment *assignments, const Node *node, Company company) {
    const bool is_alone = company == COMPANY_NONE;
    if (!node->children)
        return false;
    if (system_of(node, is_alone) != SYSTEM_NONE)
        return true;
    if (has_own_work(assignments, node))
        return false;
    if (holds_a_system(node))
        return true;
    if (node_child(node, ".git") && !is_alone)
        return false;
    const Node *only = only_child(node);
    if (only && is_group(assignments, only, is_alone ? COMPANY_NONE : COMPANY_STUDENTS))
        return true;
    for (ptrdiff_t i = 0; i < arrlen(node->children); i++)
        if (!node->children[i]->ignored && assignment_of_folder(assignments, node->children[i]))
            return company != COMPANY_STUDENTS; /* it is not an answer, so it may hold students */
    const Census census = census_of(assignments, node);
    if (assignment_of_folder(assignments, node))
        return census.sharing >= (company == COMPANY_STUDENTS ? 3 : 2);
    if (names_a_group(node, is_alone) || repeats_the_download(node))
        return census.working >= 1;
    if (is_alone)
        return census.sharing >= 2 || (census.working >= 1 && census.folders >= 2);
    if (company == COMPANY_GROUPS)
        return census.sharing >= 1;
    return census.sharing >= 3;
}

static bool looks_like_a_group(const Assignment *assignments, const Node *node) {
    if (has_own_work(assignments, node))
        return false;
    const Node *only = only_child(node);
    const Census census = census_of(assignments, node);
    return census.sharing >= 2 || (census.working && names_a_group(node, false)) ||
           (only && looks_like_a_group(assignments, only));
}

Company company_in(const Assignment *assignments, const Node *folder, bool is_alone) {
    if (is_alone && only_child(folder))
        return COMPANY_NONE;
    int all = 0, groups = 0, students = 0;
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (!has_work(assignments, child))
            continue;
        all++;
        groups += looks_like_a_group(assignments, child);
        students += child->is_program || has_own_work(assignments, child);
    }
    return groups > students && 2 * groups >= all ? COMPANY_GROUPS : COMPANY_STUDENTS;
}

bool is_one_students_work(const Assignment *assignments, const Node *root) {
    if (system_of(root, true) != SYSTEM_NONE)
        return false;
    bool has_own = root->kind == NODE_FILE, has_others = false;
    for (ptrdiff_t i = 0; i < arrlen(root->children); i++) {
        const Node *child = root->children[i];
        if (child->kind == NODE_FOLDER && is_an_answer(assignments, child))
            return true;
        const bool is_own = is_main_file(child) || is_an_answer(assignments, child) ||
                            (spelling_is_listed("answers src", child->name, strlen(child->name)) &&
                             has_work(assignments, child) && !is_group(assignments, child, COMPANY_NONE));
        has_own = has_own || is_own;
        has_others = has_others || (!is_own && root->kind != NODE_FILE && has_work(assignments, child) &&
                                    (child->kind != NODE_FILE || may_name_a_person(assignments, child)));
    }
    return node_is_workbook(root) || (has_own && !has_others);
}
