/* Paths, and the bytes of files. */
#ifndef PFYC_DECODE_FILES_H
#define PFYC_DECODE_FILES_H

#include <stdio.h>

#include "compilation.h"

enum file_kind {
    FILE_ABSENT,
    FILE_REGULAR,
    FILE_FOLDER,
    FILE_SPECIAL /* a device or a pipe */
};

enum file_kind file_kind_of(const char *path);

/* The same, for a file on which the output depends. It tells the compilation's watcher. */
enum file_kind look_for_input(struct compilation *compilation, const char *path);

/* The start of a path, up to and with its last separator; "" if it has none. */
const char *path_folder(struct arena *arena, const char *path);

/* `name` alone if it is absolute or `folder` is "". */
const char *path_join(struct arena *arena, const char *folder, const char *name);

/* The absolute path, with forward slashes and through no link. NULL if there is no such file. */
const char *path_resolve(struct arena *arena, const char *path);

/* Reads to the end, but no more than `limit` + 1 bytes, and terminates them. Gives 0 or errno. */
int read_stream(struct arena *arena, FILE *stream, size_t limit, struct slice *bytes);
int read_file(struct arena *arena, const char *path, size_t limit, struct slice *bytes);

/* Whether two texts differ in ASCII case at most. */
bool same_word(const char *left, const char *right);

#endif
