/* Runs of integers, in loops like those that pfyc writes, against the C library. */
#include <inttypes.h>
#include <stdio.h>

#include "checks.h"

#define ITEMS 24

/* The shortest and longest text for each way of storing it. */
#define SEPARATORS(X)       \
    X(0, "")                \
    X(1, ",")               \
    X(5, "abcde")           \
    X(6, "abcdef")          \
    X(13, "abcdefghijklm")  \
    X(14, "abcdefghijklmn") \
    X(17, "abcdefghijklmnopq")

#define DEFINE_LOOPS(id, text)                                                      \
    static char *put_array_##id(pfy_writer *out, char *at, const sample *given)     \
    {                                                                               \
        const pfy_value *items = given->subject;                                    \
        for (size_t index = 0;;) {                                                  \
            pfy_put_signed(out, &at, items[index].as.integer, sizeof(int64_t));     \
            if (++index == given->len)                                              \
                return at;                                                          \
            PFY_PUT_RUN(out, &at, index, given->len, turn, items[turn].as.integer,  \
                        PFY_TEXT(text));                                            \
            pfy_put_text(out, &at, PFY_TEXT(text));                                 \
        }                                                                           \
    }                                                                               \
                                                                                    \
    static char *put_pairs_##id(pfy_writer *out, char *at, const sample *given)     \
    {                                                                               \
        const pfy_value *items = given->subject;                                    \
        pfy_put_signed(out, &at, items[0].as.integer, sizeof(int64_t));             \
        for (size_t i = 1; i < given->len; i++)                                     \
            PFY_PUT_TEXT_AND(signed, out, &at, PFY_TEXT(text), items[i].as.integer, \
                             sizeof(int64_t));                                      \
        return at;                                                                  \
    }                                                                               \
                                                                                    \
    static char *put_list_##id(pfy_writer *out, char *at, const sample *given)      \
    {                                                                               \
        pfy_value list = pfy_list(given->subject, given->len);                      \
        pfy_walk walk;                                                              \
        for (const pfy_value *item = pfy_first(out, &walk, &list);;) {              \
            pfy_put_value(out, &at, item, PFY_PASS_NIL);                            \
            if (!pfy_next(out, &walk, &item))                                       \
                return at;                                                          \
            pfy_put_value_run(out, &at, &walk, &item, PFY_TEXT(text));              \
            pfy_put_text(out, &at, PFY_TEXT(text));                                 \
        }                                                                           \
    }
SEPARATORS(DEFINE_LOOPS)

/* With `mixed`, the edges of every case; without, the longest numbers that a run takes. */
static int64_t choose_number(bool mixed)
{
    static const int64_t edges[] = {
        0,       9,  10,   99,    100,     999,      1000,      100001,
        1000000, -1, -999, -1000, -999999, -1000000, INT64_MIN, ((int64_t)1 << 32) + 1};

    return mixed ? edges[next_random() % (sizeof edges / sizeof *edges)] : -999999;
}

static void check_loop(const sample *given, size_t count, bool mixed)
{
    pfy_value items[ITEMS];
    char expected[MAX_BYTES];
    size_t len = 0;

    for (size_t i = 0; i < count; i++) {
        items[i] = pfy_int(choose_number(mixed));
        len += (size_t)snprintf(expected + len, sizeof expected - len, "%s%" PRId64,
                                i ? given->text : "", items[i].as.integer);
    }

    sample loop = *given;
    loop.subject = items;
    loop.len = count;
    loop.expected = expected;
    loop.expected_len = len;
    for (size_t size = 1; size < len + 40; size++) {
        check_in_buffer(&loop, size);
        check_in_stream(&loop, size);
    }
}

void check_runs(void)
{
#define LOOPS(id, between)                                           \
    {.name = "array", .put = put_array_##id, .text = (between)},     \
        {.name = "pairs", .put = put_pairs_##id, .text = (between)}, \
        {.name = "list", .put = put_list_##id, .text = (between)},
    static const sample loops[] = {SEPARATORS(LOOPS)};

    for (size_t i = 0; i < sizeof loops / sizeof *loops; i++) {
        for (size_t count = 1; count <= ITEMS; count += count < 4 ? 1 : 10) {
            check_loop(&loops[i], count, true);
            check_loop(&loops[i], count, false);
        }
    }
}
