/* Memory that lives as long as one run of the compiler, and is freed all at once. */
#ifndef PFYC_SUPPORT_ARENA_H
#define PFYC_SUPPORT_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#if defined(__MINGW32__)
#define PRINTF_LIKE(pattern, first) __attribute__((format(gnu_printf, pattern, first)))
#elif defined(__GNUC__)
#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))
#else
#define PRINTF_LIKE(pattern, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* All zeros is an empty arena. */
struct arena {
    struct arena_block *blocks;
    char *free_start;
    size_t free_size, blocks_started;
    jmp_buf *out_of_memory; /* where to go if the system has no more; NULL aborts */
};

/* Zeroed and aligned memory. Never NULL. */
void *arena_alloc(struct arena *arena, size_t size);

#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, sizeof(type)))

/* Gives an array that has room for one more item after its `count`, moving it if need be. It
 * relies on having made the array itself, one item at a time, from NULL. */
void *arena_extend(struct arena *arena, void *items, size_t count, size_t item_size);

/* A terminated copy of `len` bytes. */
char *arena_copy(struct arena *arena, const char *bytes, size_t len);

char *arena_format(struct arena *arena, const char *pattern, ...) PRINTF_LIKE(2, 3);
char *arena_vformat(struct arena *arena, const char *pattern, va_list args) PRINTF_LIKE(2, 0);

/* Takes back all that was allocated since `earlier` was copied from the arena. */
void arena_rewind(struct arena *arena, const struct arena *earlier);

void arena_free(struct arena *arena);

#endif
