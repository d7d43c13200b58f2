/* Folds the runtime into one source file and its public headers. */
#ifndef PFYC_CLI_SINGLE_FILE_H
#define PFYC_CLI_SINGLE_FILE_H

#include "cli/runtime_files.h"

/* A public header, with the private ones that it includes pasted in. */
struct slice fold_header(struct arena *arena, const struct embedded_file *header);

/* All of the sources. */
struct slice fold_sources(struct arena *arena);

#endif
