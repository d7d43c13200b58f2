/* Reads JSON into values. */
#ifndef PFYC_CLI_JSON_DATA_H
#define PFYC_CLI_JSON_DATA_H

#include "pfy.h"
#include "support/diagnostics.h"

/* The JSON text in `span` as plain lists and maps in the arena, whose strings and keys are
 * terminated. Reports a fault and gives NULL. */
pfy_value *read_json(struct arena *arena, struct diagnostics *diagnostics, struct span span);

#endif
