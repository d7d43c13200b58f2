/* Make rules that tell a build which files the generated code came from. */
#ifndef PFYC_CLI_DEPFILE_H
#define PFYC_CLI_DEPFILE_H

#include "compilation.h"

struct slice depfile_text(const struct compilation *compilation, const char *source_path,
                          const char *header_path);

/* Whether a terminated text has the very layout that depfile_text gives. Ninja and CMake allow no
 * comment in a depfile, so it cannot carry the mark of other generated files. */
bool is_own_depfile(const char *text);

#endif
