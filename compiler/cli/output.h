/* Collects all that a run writes, and then writes all of it or none. */
#ifndef PFYC_CLI_OUTPUT_H
#define PFYC_CLI_OUTPUT_H

#include "compilation.h"

/* It decides how an old file is known as pfyc's own, and so may be replaced. */
enum output_kind {
    OUTPUT_CODE,    /* by GENERATED_MARK */
    OUTPUT_DEPFILE, /* by its layout */
    OUTPUT_TEXT     /* only if it holds the new text already */
};

/* Start one as `{.compilation = compilation}`. */
struct outputs {
    struct compilation *compilation;
    const char *folder_to_make; /* with its parents; may be NULL */
    struct output *items;
    size_t count;
};

/* The path "-" is standard output. */
void add_output(struct outputs *outputs, enum output_kind kind, const char *path,
                struct slice text);

/* Reports any failure, after which every file and folder is as it was. */
void write_outputs(struct outputs *outputs);

#endif
