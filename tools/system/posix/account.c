#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#include "system/posix/account.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/posix/process_usage.h"

#include <pwd.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#define VARIABLE "WORKBOOK_SANDBOX_ACCOUNT" /* USER:GROUP:WORK_FOLDER, with two numbers */

typedef struct Account {
    uid_t user;
    gid_t group;
    const char *work_folder; /* NULL if no account was chosen */
} Account;

typedef enum Access { CLOSED, READABLE, WRITABLE } Access;

static char **lent, **copies; /* arrays */

static Account chosen(void) {
    Account account = {0};
    char *at = getenv(VARIABLE);
    if (!at)
        return account;
    account.user = (uid_t)strtoul(at, &at, 10);
    account.group = *at == ':' ? (gid_t)strtoul(at + 1, &at, 10) : 0;
    account.work_folder = *at == ':' ? at + 1 : NULL;
    return account;
}

bool account_choose(const char *name, const char *work_folder, Error *error) {
    const struct passwd *entry = getpwnam(name);
    if (!entry)
        return error_set(error, STATUS_FAILURE, "there is no account \"%s\"", name);
    if (entry->pw_uid == 0 || entry->pw_gid == 0)
        return error_set(error, STATUS_FAILURE, "the account \"%s\" has the permissions of root or of its group", name);
    if (geteuid() != 0)
        return error_set(error, STATUS_FAILURE, "only root can run a program under another account");
    char *value = text_format("%lu:%lu:%s", (unsigned long)entry->pw_uid, (unsigned long)entry->pw_gid, work_folder);
    setenv(VARIABLE, value, 1);
    free(value);
    umask(S_IRWXG | S_IRWXO);
    return true;
}

bool account_is_chosen(void) {
    return chosen().work_folder != NULL;
}

void account_add_command(const char ***words) {
    static char user[32], group[32];
    snprintf(user, sizeof user, "--reuid=%lu", (unsigned long)chosen().user);
    snprintf(group, sizeof group, "--regid=%lu", (unsigned long)chosen().group);
    const char *const command[] = {"setpriv",          user,  group, "--clear-groups", "--no-new-privs",
                                   "--pdeathsig=keep", "env", "-i"};
    for (size_t i = 0; i < COUNT_OF(command); i++)
        arrput(*words, command[i]);
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* a process whose parent has ended becomes our child, so it can be found */
#endif
}

/* A link, or a file with a second name, may lead out of the folder. */
static void set_access(const char *path, Access access) {
    struct stat facts;
    if (lstat(path, &facts) != 0 || !(S_ISDIR(facts.st_mode) || (S_ISREG(facts.st_mode) && facts.st_nlink == 1)))
        return;
    const bool may_run = S_ISDIR(facts.st_mode) || (facts.st_mode & S_IXUSR);
    const mode_t own = may_run ? S_IRWXU : S_IRUSR | S_IWUSR, others = may_run ? S_IROTH | S_IXOTH : S_IROTH;
    const Account owner = access == WRITABLE ? chosen() : (Account){0};
    if (lchown(path, owner.user, owner.group) != 0 || chmod(path, access == READABLE ? own | others : own) != 0 ||
        !S_ISDIR(facts.st_mode))
        return;
    FolderEntry *entries;
    Error ignored;
    folder_list(path, &entries, &ignored);
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        set_access(entries[i].path, access);
    folder_list_free(entries);
}

/* The length of the work folder's path if this one lies in it, or 0. */
static size_t in_work_folder(const char *path) {
    const char *work_folder = chosen().work_folder;
    const size_t length = work_folder ? strlen(work_folder) : 0;
    return path && work_folder && strncmp(path, work_folder, length) == 0 && path[length] == '/' ? length : 0;
}

void account_lend(const char *path, bool writable) {
    const size_t length = in_work_folder(path);
    if (!length)
        return;
    char *copy = text_copy(path);
    for (char *slash = copy + length; slash; slash = strchr(slash + 1, '/')) {
        struct stat facts;
        *slash = '\0';
        if (stat(copy, &facts) == 0) /* it may pass through the folders above, but not list them */
            chmod(copy, (facts.st_mode & ~(mode_t)S_IFMT) | S_IXOTH);
        *slash = '/';
    }
    set_access(path, writable ? WRITABLE : READABLE);
    arrput(lent, copy);
}

static bool is_open_to_all(const char *file) {
    char *path = text_copy(file);
    struct stat facts;
    bool is_open = stat(path, &facts) == 0 && (facts.st_mode & S_IROTH);
    for (char *slash; is_open && (slash = strrchr(path, '/')) != NULL && slash > path;) {
        *slash = '\0';
        is_open = stat(path, &facts) == 0 && (facts.st_mode & S_IXOTH);
    }
    free(path);
    return is_open;
}

/* In pieces, since it may be a whole class's archive. */
static bool copy_file(const char *from, const char *to) {
    FILE *source = fopen(from, "rb"), *copy = source ? fopen(to, "wb") : NULL;
    char piece[1 << 14];
    for (size_t size; copy && (size = fread(piece, 1, sizeof piece, source)) > 0;)
        fwrite(piece, 1, size, copy);
    const bool is_whole = copy && !ferror(source) && !ferror(copy);
    if (source)
        fclose(source);
    return copy && fclose(copy) == 0 && is_whole;
}

const char *account_lend_copy(const char *path) {
    if (in_work_folder(path) || path_kind(path) != PATH_FILE || is_open_to_all(path))
        return path;
    char *copy =
        text_format("%s/lent-%ld-%d/%s", chosen().work_folder, (long)getpid(), (int)arrlen(copies), path_name(path));
    char *folder = path_folder(copy);
    Error ignored; /* the program will say that it cannot read the file */
    const bool copied = folder_make(folder, &ignored) && copy_file(path, copy);
    free(folder);
    arrput(copies, copy);
    account_lend(copy, false);
    return copied ? copy : path;
}

static bool runs_under(long process, uid_t user) {
    char path[64], line[256];
    snprintf(path, sizeof path, "/proc/%ld/status", process);
    FILE *status = fopen(path, "r");
    bool is_theirs = false;
    while (status && fgets(line, sizeof line, status))
        if (strncmp(line, "Uid:", 4) == 0)
            is_theirs = strtoul(line + 4, NULL, 10) == user;
    if (status)
        fclose(status);
    return is_theirs;
}

/* Only our own descendants: the account may have other processes on this machine. */
static bool end_some_leftovers(void) {
    long *family = process_family(getpid());
    bool found = false;
    for (ptrdiff_t i = 1; i < arrlen(family); i++) {
        if (!runs_under(family[i], chosen().user))
            continue;
        kill(-(pid_t)family[i], SIGKILL); /* the group that it leads, if any */
        kill((pid_t)family[i], SIGKILL);
        waitpid((pid_t)family[i], NULL, 0); /* parents come first, so each is our child by now */
        found = true;
    }
    arrfree(family);
    return found;
}

void account_take_back(void) {
    while (end_some_leftovers())
        continue;
    for (ptrdiff_t i = 0; i < arrlen(lent); i++) {
        set_access(lent[i], CLOSED);
        free(lent[i]);
    }
    arrfree(lent);
    for (ptrdiff_t i = 0; i < arrlen(copies); i++) {
        remove(copies[i]);
        free(copies[i]);
    }
    arrfree(copies);
}
