/* Integers as decimal text, three digits at a time. */
#include "../core/pfy_internal.h"

#if PFY_FAST

/* A sign, 20 digits, and what the last group stores past its end. */
#define INTEGER_ROOM 22

/* Six digits are stored after the first six, even where they are not kept. */
#define U32_ROOM 13

#define BILLION 1000000000U

PFY_INLINE char *store_six_digits(char *at, uint32_t number)
{
    return pfy_store_later_group(pfy_store_later_group(at, number / 1000), number % 1000);
}

PFY_INLINE char *store_u32(char *at, uint32_t number)
{
    uint32_t millions = number / 1000000;
    uint32_t if_small = 0 - (uint32_t)(number < 1000000);

    at = pfy_store_below_million(at, millions | (number & if_small));
    return store_six_digits(at, number - millions * 1000000) - (6 & if_small);
}

static char *store_nine_digits(char *at, uint32_t number)
{
    return store_six_digits(pfy_store_later_group(at, number / 1000000), number % 1000000);
}

static char *store_u64(char *at, uint64_t number)
{
    if (number <= UINT32_MAX)
        return store_u32(at, (uint32_t)number);

    uint64_t high = number / BILLION;
    if (high <= UINT32_MAX) {
        at = store_u32(at, (uint32_t)high);
    } else {
        at = pfy_store_first_group(at, (size_t)(high / BILLION));
        at = store_nine_digits(at, (uint32_t)(high % BILLION));
    }
    return store_nine_digits(at, (uint32_t)(number % BILLION));
}

/* These two are for the end of a buffer, and for writers that take no direct stores. */
static PFY_NOINLINE char *append_u32_by_copy(pfy_writer *out, char *at, uint32_t number)
{
    char text[U32_ROOM];

    return pfy_append(out, at, text, (size_t)(store_u32(text, number) - text));
}

static PFY_NOINLINE char *append_by_copy(pfy_writer *out, char *at, bool negative,
                                         uint64_t magnitude)
{
    char text[INTEGER_ROOM];

    text[0] = '-';
    return pfy_append(out, at, text, (size_t)(store_u64(text + negative, magnitude) - text));
}

char *pfy_append_u32(pfy_writer *out, char *at, uint32_t number)
{
    if (!pfy_has_room(out, at, U32_ROOM))
        return append_u32_by_copy(out, at, number);
    return store_u32(at, number);
}

char *pfy_append_u64(pfy_writer *out, char *at, uint64_t number)
{
    if (number <= UINT32_MAX)
        return pfy_append_u32(out, at, (uint32_t)number);
    if (!pfy_has_room(out, at, INTEGER_ROOM))
        return append_by_copy(out, at, false, number);
    return store_u64(at, number);
}

char *pfy_append_i64(pfy_writer *out, char *at, int64_t number)
{
    bool negative = number < 0;
    uint64_t magnitude = ((uint64_t)number ^ (0 - (uint64_t)negative)) + negative;

    if (!pfy_has_room(out, at, INTEGER_ROOM))
        return append_by_copy(out, at, negative, magnitude);
    *at = '-';
    return store_u64(at + negative, magnitude);
}

char *pfy_append_integer(pfy_writer *out, char *at, const pfy_value *value)
{
    if (value->kind == PFY_KIND_INT)
        return pfy_append_i64(out, at, value->as.integer);
    return pfy_append_u64(out, at, value->as.natural);
}

void pfy_write_u32(pfy_writer *out, uint32_t number)
{
    out->cursor = pfy_append_u32(out, out->cursor, number);
}

void pfy_write_u64(pfy_writer *out, uint64_t number)
{
    out->cursor = pfy_append_u64(out, out->cursor, number);
}

void pfy_write_i32(pfy_writer *out, int32_t number)
{
    pfy_write_i64(out, number);
}

void pfy_write_i64(pfy_writer *out, int64_t number)
{
    out->cursor = pfy_append_i64(out, out->cursor, number);
}

#endif
