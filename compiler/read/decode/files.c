#define _XOPEN_SOURCE 700

#include "read/decode/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "read/decode/decode.h"

enum file_kind file_kind_of(const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return FILE_ABSENT;
    if (S_ISDIR(status.st_mode))
        return FILE_FOLDER;
    return S_ISREG(status.st_mode) ? FILE_REGULAR : FILE_SPECIAL;
}

const char *path_folder(struct arena *arena, const char *path)
{
    return arena_copy(arena, path, (size_t)(path_basename(path) - path));
}

static bool is_absolute(const char *path)
{
#ifdef _WIN32
    if (path[0] == '\\' || (path[0] && path[1] == ':'))
        return true;
#endif
    return path[0] == '/';
}

const char *path_join(struct arena *arena, const char *folder, const char *name)
{
    if (is_absolute(name))
        return name;
    return arena_format(arena, "%s%s%s", folder, *path_basename(folder) ? "/" : "", name);
}

const char *path_resolve(struct arena *arena, const char *path)
{
#ifdef _WIN32
    char *resolved = _fullpath(NULL, path, 0);
    for (char *at = resolved; at && *at; at++)
        *at = *at == '\\' ? '/' : *at;
#else
    char *resolved = realpath(path, NULL);
#endif
    const char *copy = resolved ? arena_copy(arena, resolved, strlen(resolved)) : NULL;

    free(resolved);
    return copy;
}

const char *file_identity(struct arena *arena, const char *path)
{
#ifdef _WIN32
    char *resolved = (char *)path_resolve(arena, path);
    return resolved ? _strlwr(resolved) : path;
#else
    struct stat status;

    if (stat(path, &status) != 0)
        return path;
    return arena_format(arena, "%jx:%jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino);
#endif
}

enum file_kind look_for_input(struct compilation *compilation, const char *path)
{
    if (compilation->watcher.will_read)
        compilation->watcher.will_read(compilation->watcher.user, path);
    return file_kind_of(path);
}

const char *find_file(struct compilation *compilation, const char *name, const struct source *from)
{
    struct arena *arena = compilation->arena;
    const struct names *folders = &compilation->options->include_dirs;
    const char *first = from ? path_folder(arena, from->path) : "";
    const char *folder_of_that_name = NULL;

    for (size_t i = 0; i <= folders->count; i++) {
        const char *path = path_join(arena, i == 0 ? first : folders->items[i - 1], name);
        enum file_kind kind = look_for_input(compilation, path);
        if (kind == FILE_FOLDER)
            folder_of_that_name = path;
        else if (kind != FILE_ABSENT)
            return strcmp(path, "-") == 0 ? "./-" : path;
    }
    /* Loading it will say that it is a folder, which helps more than "not found". */
    return folder_of_that_name;
}

/* One more than a file's size, so that a single read finds its end. */
static size_t first_capacity(FILE *stream, size_t limit)
{
    struct stat status;

    if (fstat(fileno(stream), &status) != 0 || !S_ISREG(status.st_mode))
        return limit < 4096 ? limit + 1 : 4096;
    return ((uintmax_t)status.st_size < limit ? (size_t)status.st_size : limit) + 1;
}

int read_stream(struct arena *arena, FILE *stream, size_t limit, struct slice *bytes)
{
    size_t capacity = first_capacity(stream, limit);
    char *data = arena_alloc(arena, capacity + 1);
    size_t len = fread(data, 1, capacity, stream);

    while (len == capacity && len <= limit) {
        capacity = capacity < limit / 8 ? 8 * capacity : limit + 1;
        data = memcpy(arena_alloc(arena, capacity + 1), data, len);
        len += fread(data + len, 1, capacity - len, stream);
    }
    *bytes = (struct slice){data, len};
    return ferror(stream) ? errno : 0;
}

int read_file(struct arena *arena, const char *path, size_t limit, struct slice *bytes)
{
    *bytes = slice_of("");
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return errno;

    int problem = read_stream(arena, stream, limit, bytes);
    fclose(stream);
    return problem;
}

bool same_word(const char *left, const char *right)
{
    return strcasecmp(left, right) == 0;
}
