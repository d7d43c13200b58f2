/* Integers of both widths and signs, against the C library. */
#include <inttypes.h>
#include <stdio.h>

#include "checks.h"

#define DEFINE_PUTS(name, type, sign)                                         \
    static char *put_##name(pfy_writer *out, char *at, const sample *given)   \
    {                                                                         \
        pfy_put_##sign(out, &at, (type)given->number, sizeof(type));          \
        return at;                                                            \
    }                                                                         \
                                                                              \
    static char *write_##name(pfy_writer *out, char *at, const sample *given) \
    {                                                                         \
        PFY_CALL(out, &at, pfy_write_##name(out, (type)given->number));       \
        return at;                                                            \
    }

DEFINE_PUTS(u32, uint32_t, unsigned)
DEFINE_PUTS(i32, int32_t, signed)
DEFINE_PUTS(u64, uint64_t, unsigned)
DEFINE_PUTS(i64, int64_t, signed)

static void check_with_room(const sample *given)
{
    check_in_buffer(given, 40);
}

static void check_number(uint64_t number, void (*check)(const sample *))
{
    char text[24];
    sample given = {.name = "integer", .number = number, .expected = text};

#define CHECK(name, format, type)                                                       \
    given.expected_len = (size_t)snprintf(text, sizeof text, "%" format, (type)number); \
    given.put = put_##name;                                                             \
    check(&given);                                                                      \
    given.put = write_##name;                                                           \
    check(&given)

    CHECK(u32, PRIu32, uint32_t);
    CHECK(i32, PRId32, int32_t);
    CHECK(u64, PRIu64, uint64_t);
    CHECK(i64, PRId64, int64_t);
}

static void check_around(uint64_t edge)
{
    for (uint64_t number = edge - 1; number != edge + 1; number++) {
        check_number(number, check_at_every_size);
        check_number(0 - number, check_at_every_size);
    }
}

void check_integers(void)
{
    uint64_t power = 1;

    for (int digits = 1; digits <= 20; digits++, power *= 10)
        check_around(power);
    check_around((uint64_t)1 << 31);
    check_around((uint64_t)1 << 32);
    check_around((uint64_t)1 << 63);
    check_around(((uint64_t)1 << 32) * 1000000000U);

    for (uint64_t number = 0; number < 2000; number++)
        check_number(number, check_with_room);
    for (uint64_t thousands = 2; thousands < 1000; thousands++)
        check_number(thousands * 1001, check_with_room);
    /* Shifted, so that every length is as likely as any other. */
    for (unsigned long i = 0; i < effort * 10000; i++) {
        uint64_t number = next_random() >> i % 64;
        check_number(i % 3 ? number : 0 - number, check_with_room);
    }
}
