/* The runtime's sources and headers, which the build embeds in pfyc. */
#ifndef PFYC_CLI_RUNTIME_FILES_H
#define PFYC_CLI_RUNTIME_FILES_H

#include "cli/output.h"

struct runtime_file {
    const char *name;
    const unsigned char *bytes;
    size_t len;
};

/* The last one has no name. */
extern const struct runtime_file runtime_files[];

void add_runtime_files(struct outputs *outputs, const char *folder);

#endif
