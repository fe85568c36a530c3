#include "workbook/intake/unpack.h"

#include "platform/files.h"
#include "system/folders.h"
#include "system/sandbox.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/spelling.h"
#include "workbook/intake/unpacker.h"

typedef struct Unpacking {
    Tree *tree;
    const Download *download;
    const char *program;
    int started;
} Unpacking;

typedef struct Job {
    Node *archive;
    bool is_download;
    char *folder;
} Job;

typedef struct Record {
    RecordKind kind;
    long archive;
    const char *name, *fault;
} Record;

char *unpack_folder(const Download *download) {
    return text_format("%s/unpacked", download->work_folder);
}

static ArchiveBounds bounds_of(const Job *job) {
    return job->is_download ? DOWNLOAD_BOUNDS : STUDENT_BOUNDS;
}

static Process *start_job(Unpacking *unpacking, Job *job, Error *error) {
    char *all = unpack_folder(unpacking->download);
    job->folder = text_format("%s/%d", all, unpacking->started++);
    free(all);
    const char *archive = job->archive->path, *whose = job->is_download ? "download" : "student";
    const ProcessOptions options = {
        .arguments = (const char *[]){unpacking->program, UNPACKER_COMMAND, archive, job->folder, whose, NULL},
        .limits = {.seconds = bounds_of(job).seconds,
                   .output = MEGABYTES(job->is_download ? 256 : 16),
                   .memory = MEGABYTES(MOST_UNPACKER_MEMORY_MB),
                   .disk = MEGABYTES(MOST_ARCHIVE_MB)},
    };
    const Sandbox sandbox = {.readable = (const char *[]){unpacking->program, archive, NULL}, .writable = job->folder};
    if (!folder_make(job->folder, error))
        return NULL;
    return sandbox_start(unpacking->download->sandboxed ? &sandbox : NULL, &options, error);
}

static Record *read_records(const Text *output) {
    Record *records = NULL;
    const char *strings[3], *end = output->data + output->length;
    size_t count = 0;
    for (const char *at = output->data; at < end; at += strlen(at) + 1) {
        strings[count++] = at;
        if (count == COUNT_OF(strings) && *strings[0])
            arrput(records, ((Record){(RecordKind)*strings[0], atol(strings[0] + 1), strings[1], strings[2]}));
        count %= COUNT_OF(strings);
    }
    return records;
}

static Encoding usual_encoding(const Record *records) {
    const char **names = NULL;
    for (ptrdiff_t i = 0; i < arrlen(records); i++)
        arrput(names, records[i].name);
    const Encoding usual = spelling_usual(names, arrlenu(names));
    arrfree(names);
    return usual;
}

/* The unpacker has read a stranger's bytes, so nothing that it says or leaves is taken on trust. */
static void add_records(Tree *tree, const Job *job, const Text *output) {
    Record *records = read_records(output);
    const Encoding usual = usual_encoding(records);
    Node **nodes = NULL; /* by the numbers of the records */
    arrput(nodes, job->archive);
    for (ptrdiff_t i = 0; i < arrlen(records); i++) {
        const Record *record = &records[i];
        Node *archive = record->archive >= 0 && record->archive <= i ? nodes[record->archive] : NULL, *node = NULL;
        char *file = text_format("%s/%d", job->folder, (int)i + 1);
        const TreeEntry entry = {
            .stored = record->name,
            .usual = usual,
            .is_folder = record->kind == RECORD_FOLDER,
            .file = record->kind == RECORD_FILE && path_kind(file) == PATH_FILE ? file : NULL,
            .fault = *record->fault ? record->fault : NULL,
        };
        if (archive && record->kind == RECORD_FAILED)
            node_set_fault(archive, record->fault);
        else if (archive && !archive->fault)
            node = tree_add_entry(tree, archive, &entry);
        arrput(nodes, node);
        free(file);
    }
    arrfree(nodes);
    arrfree(records);
}

static char *why_it_ended(const Job *job, const ProcessResult *result) {
    switch (result->end) {
    case PROCESS_OVER_TIME: return text_format("takes too long to unpack: the limit is %d s", bounds_of(job).seconds);
    case PROCESS_OVER_MEMORY:
        return text_format("needs too much memory to unpack: the limit is %d MB", MOST_UNPACKER_MEMORY_MB);
    case PROCESS_OVER_OUTPUT: return text_copy("has too many files, or their names are too long");
    case PROCESS_CRASHED:
        return text_format("is probably damaged: unpacking it crashed (%s)", process_crash_name(result->status));
    default: return text_format("could not be unpacked: the unpacker stopped with exit status %d", result->status);
    }
}

static void finish_job(const Unpacking *unpacking, const Job *job, Process *process) {
    ProcessResult result = sandbox_finish(unpacking->download->sandboxed, process);
    if (process_succeeded(&result)) {
        add_records(unpacking->tree, job, &result.output);
    } else {
        char *fault = why_it_ended(job, &result);
        node_set_fault(job->archive, fault);
        folder_remove(job->folder);
        free(fault);
    }
    process_result_free(&result);
}

static bool run_jobs(Unpacking *unpacking, Job *jobs, size_t count, Error *error) {
    Process **processes = memory_zeroed((count + 1) * sizeof(Process *));
    size_t started = 0, running = 0;
    bool works = true;
    while (works && (started < count || running > 0) && !process_interrupted()) {
        if (started < count && (running == 0 || running < (size_t)unpacking->download->at_once)) {
            processes[started] = start_job(unpacking, &jobs[started], error);
            works = processes[started++] != NULL;
            running++;
        } else {
            const size_t ended = process_wait_any(processes, started);
            finish_job(unpacking, &jobs[ended], processes[ended]);
            processes[ended] = NULL;
            running--;
        }
    }
    for (size_t i = 0; i < started; i++) {
        process_cancel(processes[i]);
        free(jobs[i].folder);
    }
    free(processes);
    return works;
}

static void find_archives(Node *node, Job **jobs) {
    node_ignore_workbook(node);
    for (ptrdiff_t i = 0; i < arrlen(node->children); i++) {
        Node *child = node->children[i];
        if (child->kind == NODE_ARCHIVE && child->path && !child->ignored && !child->fault)
            arrput(*jobs, ((Job){.archive = child}));
        else if (!child->ignored)
            find_archives(child, jobs);
    }
}

static bool fill_tree(Unpacking *unpacking, Node *root, Error *error) {
    const Download *download = unpacking->download;
    if (root->kind == NODE_FOLDER)
        tree_add_folder(unpacking->tree, root, download->path);
    if (root->kind == NODE_ARCHIVE && !run_jobs(unpacking, &(Job){.archive = root, .is_download = true}, 1, error))
        return false;
    if (root->fault && !process_interrupted())
        return error_set(error, STATUS_FAILURE, "%s %s. Nothing was graded, since students might be missing.",
                         download->path, root->fault);
    Job *jobs = NULL;
    find_archives(root, &jobs);
    const bool ran = run_jobs(unpacking, jobs, arrlenu(jobs), error);
    arrfree(jobs);
    return ran;
}

/* One student's archive or file is held to a student's limits, and a fault of it is no error. */
static bool fill_with_one_file(Unpacking *unpacking, Node *root, Error *error) {
    const char *path = unpacking->download->path;
    tree_add_entry(unpacking->tree, root, &(TreeEntry){.stored = path_name(path), .file = path});
    return fill_tree(unpacking, root, error);
}

Node *unpack_download(Tree *tree, const Download *download, Error *error) {
    char *program = download->program ? text_copy(download->program) : path_of_program();
    if (!program) {
        error_set(error, STATUS_FAILURE, "Cannot find the full path of this program.");
        return NULL;
    }
    const bool is_folder = folder_exists(download->path);
    const bool is_one_file = !is_folder && (download->one_student || name_is_source(download->path));
    char *name = spelling_decode(path_name(download->path), ENCODING_UTF8);
    Node *root = tree_add(tree, NULL, is_folder ? NODE_FOLDER : (is_one_file ? NODE_FILE : NODE_ARCHIVE), name);
    root->path = root->kind == NODE_ARCHIVE ? text_copy(download->path) : NULL;
    Unpacking unpacking = {tree, download, program, 0};
    const bool filled = is_one_file ? fill_with_one_file(&unpacking, root, error) : fill_tree(&unpacking, root, error);
    free(name);
    free(program);
    return filled ? root : NULL;
}
