/* What the names of files say. */
#ifndef PFYC_CLI_FILE_NAMES_H
#define PFYC_CLI_FILE_NAMES_H

#include "compilation.h"

/* Whether a path is "-". NULL is not. */
bool is_standard_stream(const char *path);

bool is_identifier(const char *text);

enum dialect dialect_for_file(const char *path);

/* By the last extension that names a format, so page.html.de.pfy is HTML too. */
enum format format_for_file(struct arena *arena, const char *path);

struct likely_format {
    const char *extension;
    const char *flags; /* that would escape for it; NULL if none would */
};

/* For a file whose extension is well known but chooses no format. Else NULL. */
const struct likely_format *likely_format_for_file(struct arena *arena, const char *path);

/* The file's name up to its first dot, made into an identifier. */
const char *name_for_file(struct arena *arena, const char *path);

/* The path with .h for its extension. */
const char *header_for_source(struct arena *arena, const char *path);

/* How the file `from` names the file `to`. Neither has to exist. */
const char *relative_path(struct arena *arena, const char *from, const char *to);

#endif
