/* The server behind --serve. */
#ifndef PFYC_CLI_SERVE_H
#define PFYC_CLI_SERVE_H

#include "cli/arguments.h"

/* Serves until it is interrupted. Reports why it cannot start. Messages about the page are not
 * added to `diagnostics`: they are printed as they arise. */
void serve(struct diagnostics *diagnostics, const struct arguments *arguments);

#endif
