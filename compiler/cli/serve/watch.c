#include "cli/serve/watch.h"

#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

/* A file system's clock may tick as seldom as every two seconds, and two saves in one tick leave
 * the same times. So the bytes of a file that is this young are compared too. */
enum {
    YOUNG_SECONDS = 3,
    MOST_COMPARED_BYTES = 4 * 1024 * 1024
};

/* All zeros for a file that is not there. */
struct stamp {
    int64_t mode, device, inode, size;
    int64_t written, written_ns, changed, changed_ns;
};

struct watched {
    struct watched *next;
    const char *path;
    struct stamp stamp;
    bool is_young;
    uint64_t hash;
};

static struct stamp stamp_of(const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return (struct stamp){0};
    if (!S_ISREG(status.st_mode))
        return (struct stamp){.mode = status.st_mode};
    return (struct stamp){.mode = status.st_mode,
                          .device = (int64_t)status.st_dev,
                          .inode = (int64_t)status.st_ino,
                          .size = status.st_size,
                          .written = status.st_mtim.tv_sec,
                          .written_ns = status.st_mtim.tv_nsec,
                          .changed = status.st_ctim.tv_sec,
                          .changed_ns = status.st_ctim.tv_nsec};
}

static bool is_young(const struct stamp *stamp)
{
    int64_t age = (int64_t)time(NULL) - stamp->changed;

    return stamp->size > 0 && stamp->size <= MOST_COMPARED_BYTES && age >= -YOUNG_SECONDS &&
           age <= YOUNG_SECONDS;
}

/* FNV-1a. */
static uint64_t hash_of(const char *path)
{
    uint64_t hash = 0xCBF29CE484222325U;
    unsigned char chunk[16384];
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);

    if (file < 0)
        return 0;
    for (size_t count = 0; count < MOST_COMPARED_BYTES / sizeof chunk; count++) {
        ssize_t len = read(file, chunk, sizeof chunk);
        if (len <= 0)
            break;
        for (ssize_t i = 0; i < len; i++)
            hash = (hash ^ chunk[i]) * 0x100000001B3U;
    }
    close(file);
    return hash;
}

void watch_file(struct watch *watch, const char *path)
{
    struct arena *arena = watch->paths.arena;

    if (table_get(&watch->paths, slice_of(path)))
        return;

    struct watched *file = ARENA_NEW(arena, struct watched);
    file->path = arena_copy(arena, path, strlen(path));
    file->stamp = stamp_of(path);
    file->is_young = is_young(&file->stamp);
    file->hash = file->is_young ? hash_of(path) : 0;
    *table_slot(&watch->paths, slice_of(file->path)) = file;
    file->next = watch->first;
    watch->first = file;
}

static bool has_changed(struct watched *file)
{
    struct stamp now = stamp_of(file->path);

    if (memcmp(&now, &file->stamp, sizeof now) != 0)
        return true;
    if (!file->is_young)
        return false;

    bool stays_young = is_young(&now);
    if (hash_of(file->path) != file->hash)
        return true;
    file->is_young = stays_young;
    return false;
}

bool watch_sees_change(struct watch *watch)
{
    for (struct watched *file = watch->first; file; file = file->next) {
        if (has_changed(file))
            return true;
    }
    return false;
}
