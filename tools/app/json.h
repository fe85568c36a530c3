/* The JSON that a lab prints. docs/options.md describes it. */
#ifndef APP_JSON_H
#define APP_JSON_H

#include "platform/error.h"

#include <cjson/cJSON.h>

/* An object with the format's version in it. */
cJSON *json_document(void);

void json_add_steps(cJSON *document);       /* for --list */
void json_add_report(cJSON *document);      /* of the frame just drawn */
void json_renew_diagnostics(cJSON *report); /* after more frames */

/* Prints it on stdout, and frees it. */
bool json_print(cJSON *document, Error *error);

#endif
