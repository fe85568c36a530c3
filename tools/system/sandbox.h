/* Running a stranger's program under bubblewrap. It has no network, none of our environment, and sees the system's
 * programs and libraries and the paths named here, each under its usual name. */
#ifndef SYSTEM_SANDBOX_H
#define SYSTEM_SANDBOX_H

#include "system/process.h"

/* Paths are absolute; lists end at NULL, or are NULL. */
typedef struct Sandbox {
    const char *const *readable;
    const char *writable;      /* the one folder that it can change; also its home and its place for temporary files */
    const char *temporary;     /* a folder within that one, which it sees as /tmp; or NULL for no /tmp */
    const char *const *hidden; /* folders that must not be seen even if they lie among the system's */
} Sandbox;

/* Tries a sandbox, and says why if there can be none on this machine. */
bool sandbox_available(Error *error);

/* In place of bubblewrap, root runs the programs under this account from now on, one at a time. They then have the
 * network, and see all that the account may see; but in `work_folder` they see only what their sandbox names. */
bool sandbox_use_account(const char *name, const char *work_folder, Error *error);

/* As process_start and process_finish. With a NULL sandbox they are just those. */
Process *sandbox_start(const Sandbox *sandbox, const ProcessOptions *options, Error *error);
ProcessResult sandbox_finish(bool sandboxed, Process *process);

#endif
