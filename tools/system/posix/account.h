/* The weaker sandbox, for a container that may not make namespaces: root runs the program under another account.
 * All that is in the work folder is closed to that account, and the folders of one program are opened while it runs. */
#ifndef SYSTEM_POSIX_ACCOUNT_H
#define SYSTEM_POSIX_ACCOUNT_H

#include "platform/error.h"

/* Holds for this process, and for the copies of this program that it starts. */
bool account_choose(const char *name, const char *work_folder, Error *error);
bool account_is_chosen(void);

/* Adds the words that run a command under the account, with no environment, to an array (containers.h). */
void account_add_command(const char ***words);

/* Opens a folder until account_take_back. A path outside the work folder is left as it is. */
void account_lend(const char *path, bool writable);

/* For a file outside the work folder that the account cannot reach, such as an archive among the hand-ins: the path of
 * a copy that it can read until account_take_back. Otherwise `path` itself. */
const char *account_lend_copy(const char *path);

/* Ends what the program left running, and closes what was opened. So only one program may run at a time. */
void account_take_back(void);

#endif
