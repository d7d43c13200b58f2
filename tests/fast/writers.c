/* Runs a sample through each kind of writer, in memory that faults just outside its bounds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "checks.h"

/* A whole number of pages on every system. */
#define SPAN ((size_t)65536)

/* More than any put asks for beyond its text. */
#define SPARE_ROOM 70

typedef struct collected {
    char bytes[MAX_BYTES];
    size_t len;
} collected;

/* Gives SPAN bytes with a hole on each side, mapping them at the first call. */
static char *between_holes(char **span)
{
    if (!*span) {
        char *all = mmap(NULL, 3 * SPAN, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (all == MAP_FAILED || mprotect(all + SPAN, SPAN, PROT_READ | PROT_WRITE) != 0)
            abort();
        *span = all + SPAN;
    }
    return *span;
}

const char *guarded_before_hole(const char *text, size_t len)
{
    static char *span;

    return memcpy(between_holes(&span) + SPAN - len, text, len);
}

const char *guarded_after_hole(const char *text, size_t len)
{
    static char *span;

    return memcpy(between_holes(&span), text, len);
}

static char *guarded_buffer(size_t size)
{
    static char *span;

    return memset(between_holes(&span) + SPAN - size, '?', size);
}

static void require(bool holds, const char *writer, const sample *given, size_t size)
{
    if (holds)
        return;
    fprintf(stderr, "%s is wrong in a %s of %zu bytes; it should give \"%.*s\"\n", given->name,
            writer, size, (int)given->expected_len, given->expected);
    abort();
}

static bool collect(void *user, const char *data, size_t len)
{
    collected *all = user;

    if (len > sizeof all->bytes - all->len)
        return false;
    memcpy(all->bytes + all->len, data, len);
    all->len += len;
    return true;
}

static bool is_expected(const collected *all, const sample *given)
{
    return all->len == given->expected_len && memcmp(all->bytes, given->expected, all->len) == 0;
}

static pfy_status render(pfy_writer *out, const sample *given)
{
    return pfy_end(out, given->put(out, pfy_load_cursor(out), given));
}

void check_in_buffer(const sample *given, size_t size)
{
    char *buf = guarded_buffer(size + 1) + 1;
    pfy_writer out = pfy_buffer(buf, size);
    bool fits = given->expected_len < size;
    size_t kept = fits ? given->expected_len : size - 1;

    require(render(&out, given) == (fits ? PFY_OK : PFY_ERR_FULL) &&
                pfy_length(&out) == given->expected_len &&
                memcmp(buf, given->expected, kept) == 0 && buf[kept] == '\0' && buf[-1] == '?',
            "buffer", given, size);
}

void check_in_stream(const sample *given, size_t size)
{
    collected all;
    pfy_writer out = pfy_stream(guarded_buffer(size), size, collect, &all);

    all.len = 0;
    require(render(&out, given) == PFY_OK && is_expected(&all, given), "stream", given, size);
}

void check_pulled(const sample *given, size_t size)
{
    collected all;
    pfy_pull pull;
    pfy_status status = PFY_MORE;

    all.len = 0;
    pfy_pull_start(&pull);
    for (bool started = false; status == PFY_MORE; started = true) {
        char *buf = guarded_buffer(size);
        size_t len = 0;
        if (pfy_pull_resume(&pull, buf, size) && !started)
            pfy_store_cursor(&pull.out, given->put(&pull.out, pfy_load_cursor(&pull.out), given));
        status = pfy_pull_result(&pull, &len);
        require(collect(&all, buf, len) && (status != PFY_MORE || len == size), "read", given,
                size);
    }
    require(status == PFY_OK && is_expected(&all, given), "read", given, size);
}

void check_at_every_size(const sample *given)
{
    pfy_writer measure = pfy_buffer(NULL, 0);

    require(render(&measure, given) == PFY_OK && pfy_length(&measure) == given->expected_len,
            "measuring writer", given, 0);
    check_in_stream(given, 0);
    for (size_t size = 1; size < given->expected_len + SPARE_ROOM; size++) {
        check_in_buffer(given, size);
        check_in_stream(given, size);
        check_pulled(given, size);
    }
}
