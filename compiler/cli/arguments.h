/* The command line. */
#ifndef PFYC_CLI_ARGUMENTS_H
#define PFYC_CLI_ARGUMENTS_H

#include "compilation.h"

enum action {
    ACTION_COMPILE,
    ACTION_CHECK,
    ACTION_LIST_KEYS,
    ACTION_RENDER,
    ACTION_SAMPLE,
    ACTION_SERVE,
    ACTION_PACK,
    ACTION_HELP,
    ACTION_VERSION
};

enum {
    PORT_UNSTATED = -1
};

/* A path is NULL if there is no such file, and "-" for standard input or output. */
struct arguments {
    enum action action;
    struct options options; /* all but header_name, which depends on the file system */
    bool werror, single_file, dialect_is_stated;
    long port;           /* 0 is any free one */
    struct names inputs; /* one template, or the sources for --pack */
    const char *template_path, *data_path;
    const char *output_path, *header_path, *depfile_path, *runtime_folder, *arduino_folder;
};

/* Fills in `arguments`, defaults included. Reports wrong usage and returns false. */
bool parse_arguments(struct diagnostics *diagnostics, int argc, char **argv,
                     struct arguments *arguments);

/* The second half of that, once the words are read. */
void settle_arguments(struct diagnostics *diagnostics, struct arguments *arguments);

struct slice help_text(struct arena *arena);

#endif
