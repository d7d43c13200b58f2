/* The runtime and the Arduino library, which the build embeds in pfyc. */
#ifndef PFYC_CLI_RUNTIME_FILES_H
#define PFYC_CLI_RUNTIME_FILES_H

#include "cli/output.h"

struct embedded_file {
    const char *name, *text;
    bool is_public; /* it stands directly in include/, so programs and generated code name it */
};

/* The last of each has no name. */
extern const struct embedded_file runtime_files[], sketch_files[];

bool is_runtime_source(const struct embedded_file *file);

/* Reports a folder that holds the runtime in its other form. */
void add_runtime_files(struct outputs *outputs, const char *folder, bool as_single_file);

/* The library comes with an example, unless the folder has it already. Gives the arguments for a
 * run of pfyc that completes the example once it is written, or none. */
struct names add_arduino_library(struct outputs *outputs, const char *folder);

#endif
