#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "support/format.h"

enum {
    BLOCK_SIZE = 256 * 1024,
    HUGE_PAGE = 2 * 1024 * 1024,
    LARGE_BLOCK_SIZE = 8 * HUGE_PAGE,
    SMALL_BLOCKS = 4, /* before the large ones start */
    ALIGNMENT = 8
};

struct arena_block {
    struct arena_block *next;
    uint64_t memory[];
};

/* With small pages, a large template spends a third of its time on page faults. */
static void prefer_huge_pages(char *memory, size_t size)
{
#ifdef MADV_HUGEPAGE
    size_t skipped = (size_t)(0 - (uintptr_t)memory) % HUGE_PAGE;

    if (size >= skipped + HUGE_PAGE)
        (void)madvise(memory + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

static char *add_block(struct arena *arena, size_t size)
{
    struct arena_block *block = size < SIZE_MAX / 2 ? calloc(1, sizeof *block + size) : NULL;

    if (!block) {
        if (arena->out_of_memory)
            longjmp(*arena->out_of_memory, 1);
        abort();
    }
    prefer_huge_pages((char *)block, size);
    block->next = arena->blocks;
    arena->blocks = block;
    return (char *)block->memory;
}

static void start_block(struct arena *arena)
{
    size_t size = arena->blocks_started++ < SMALL_BLOCKS ? BLOCK_SIZE : LARGE_BLOCK_SIZE;

    arena->free_start = add_block(arena, size);
    arena->free_size = size;
}

void *arena_alloc(struct arena *arena, size_t size)
{
    if (size > BLOCK_SIZE / 8 && size >= arena->free_size)
        return add_block(arena, size);

    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!arena->free_start || size > arena->free_size)
        start_block(arena);
    char *memory = arena->free_start;
    arena->free_start += size;
    arena->free_size -= size;
    return memory;
}

void *arena_extend(struct arena *arena, void *items, size_t count, size_t item_size)
{
    /* Capacities are the powers of two, so the count alone says when the array is full. */
    if (count & (count - 1))
        return items;

    void *larger = arena_alloc(arena, (count ? 2 * count : 1) * item_size);
    if (count)
        memcpy(larger, items, count * item_size);
    return larger;
}

char *arena_copy(struct arena *arena, const char *bytes, size_t len)
{
    char *copy = arena_alloc(arena, len + 1);

    if (len)
        memcpy(copy, bytes, len);
    return copy;
}

char *arena_vformat(struct arena *arena, const char *pattern, va_list args)
{
    char short_text[256];
    va_list again;

    va_copy(again, args);
    size_t len = format_into(short_text, sizeof short_text, pattern, args);
    char *text = arena_alloc(arena, len + 1);
    if (len < sizeof short_text)
        memcpy(text, short_text, len);
    else
        format_into(text, len + 1, pattern, again);
    va_end(again);
    return text;
}

char *arena_format(struct arena *arena, const char *pattern, ...)
{
    va_list args;

    va_start(args, pattern);
    char *text = arena_vformat(arena, pattern, args);
    va_end(args);
    return text;
}

void arena_rewind(struct arena *arena, const struct arena *earlier)
{
    bool same_block = arena->blocks_started == earlier->blocks_started;
    size_t used = earlier->free_size - (same_block ? arena->free_size : 0);

    while (arena->blocks != earlier->blocks) {
        struct arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    if (used)
        memset(earlier->free_start, 0, used);
    *arena = *earlier;
    /* Else a run of attempts at a block's end would each fetch and free a new one. */
    if (!same_block && arena->free_size <= BLOCK_SIZE / 8)
        start_block(arena);
}

void arena_free(struct arena *arena)
{
    while (arena->blocks) {
        struct arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    arena->free_start = NULL;
    arena->free_size = arena->blocks_started = 0;
}
