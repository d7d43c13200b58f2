/* For generated code: text and integers that share a check of the room, and often a store.
 *
 * In a loop that prints one integer in each turn, a run takes as many turns as are sure to fit,
 * under one check of the room, and writes the text between two items together with the second. It
 * leaves to the loop itself the last item, numbers of more than six digits, and the end of the
 * buffer, so it never overflows or pauses. Without PFY_FAST it does nothing.
 *
 * A run takes short turns for as long as the numbers are below 1,000. From the first that is not,
 * it takes turns that do more work, but have no branch on a number's length or sign. */
#ifndef PFY_GEN_RUN_H
#define PFY_GEN_RUN_H

#include "pfy/put.h"

PFY_BEGIN_C

#if PFY_FAST

/* The longest text that shares a vector with three digits. */
#define PFY_LONGEST_JOINED 13

/* A loop of short turns is so tight that its speed would otherwise hang on its alignment. */
#if __GNUC__ >= 8 && !defined(__clang__)
#define PFY_UNROLLED _Pragma("GCC unroll 4")
#else
#define PFY_UNROLLED
#endif

/* How many of `wanted` turns fit. The last may store 16 bytes past its end. */
PFY_INLINE size_t pfy_sure_turns(const pfy_writer *out, const char *at, size_t wanted,
                                 const char *text, size_t len)
{
    size_t longest = len + 7;

    (void)text;
    if (!pfy_has_room(out, at, 16) || len > PFY_INLINE_TEXT)
        return 0;

    size_t fitting = (size_t)(out->limit - at - 16) / longest;
    return wanted < fitting ? wanted : fitting;
}

/* Stores text and a group of digits. Stores limit a run's speed, so short text shares theirs. */
PFY_INLINE void pfy_store_joined(char *at, const char *text, size_t len, size_t group)
{
    static const unsigned char keep[32] = {0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0,
                                           0,   0,   0,   0,   0,   255, 255, 255, 255, 255, 255,
                                           255, 255, 255, 255, 255, 255, 255, 255, 255, 255};
    const char *digits =
        (const char *)&pfy_decimal_groups + sizeof pfy_decimal_groups.before + 4 * group;

#define PFY_STORE_JOINED_(type)                       \
    type first, second, mask;                         \
    pfy_memcpy(&first, text, sizeof(type));           \
    pfy_memcpy(&second, digits - len, sizeof(type));  \
    pfy_memcpy(&mask, keep + 16 - len, sizeof(type)); \
    first |= second & mask;                           \
    pfy_memcpy(at, &first, sizeof(type))

    if (len <= 5) {
        PFY_STORE_JOINED_(uint64_t);
#if PFY_VECTORS
    } else if (len <= PFY_LONGEST_JOINED) {
        PFY_STORE_JOINED_(pfy_halves);
#endif
    } else {
        pfy_store_first_group(pfy_store_text(at, text, len), group);
    }
}

PFY_INLINE bool pfy_store_short_turn(char **at, uint64_t number, const char *text, size_t len)
{
    if (!PFY_LIKELY(number < 1000))
        return false;

    size_t size = len + pfy_decimal_groups.groups[number].len;
    pfy_store_joined(*at, text, len, (size_t)number);
    *at += size;
    return true;
}

PFY_INLINE bool pfy_store_turn(char **at, uint64_t bits, bool negative, const char *text,
                               size_t len)
{
    char *end = pfy_store_text(*at, text, len);

    if (!pfy_store_if_six_digits(&end, bits, negative))
        return false;
    *at = end;
    return true;
}

/* Writes the text in any case, and the number if it is small and there is room. */
PFY_INLINE bool pfy_put_text_and_small(pfy_writer *out, char **at, uint64_t bits, bool negative,
                                       const char *text, size_t len)
{
    if (len > PFY_INLINE_TEXT || !pfy_has_room(out, *at, len + 8 < 16 ? 16 : len + 8)) {
        *at = pfy_append(out, *at, text, len);
        return false;
    }
    if (PFY_KNOWN(bits < 1000))
        return pfy_store_short_turn(at, bits, text, len);
    *at = pfy_store_text(*at, text, len);
    return pfy_store_if_six_digits(at, bits, negative);
}

/* Of the bits of an integer that has the type of `sample`. A plain `< 0` would draw a warning. */
#define PFY_IS_NEGATIVE(bits, sample) ((sample)*0 - 1 < 1 && (uint64_t)(bits) >> 63)

/* pfy_put_text, and then pfy_put_signed or pfy_put_unsigned. It is not for pulled renders, which
 * must be able to pause between the two. */
#define PFY_PUT_TEXT_AND(sign, out, at, text, number, size)                           \
    do {                                                                              \
        const pfy_##sign##_integer pfy_number_ = (number);                            \
        if (!pfy_put_text_and_small(out, at, (uint64_t)pfy_number_,                   \
                                    PFY_IS_NEGATIVE(pfy_number_, pfy_number_), text)) \
            *(at) = pfy_append_##sign(out, *(at), pfy_number_, size);                 \
    } while (0)

typedef uint64_t pfy_unsigned_integer;
typedef int64_t pfy_signed_integer;

/* For an array, from the item at `index`, which it moves on. `number` reads the item at `turn`.
 * Each item is read a turn early, as some processors hold a load back until they know where the
 * stores before it go. */
#define PFY_PUT_RUN(out, at, index, count, turn, number, ...)                                      \
    do {                                                                                           \
        size_t turn = (index);                                                                     \
        size_t pfy_stop_ = turn + pfy_sure_turns(out, *(at), (count)-turn - 1, __VA_ARGS__);       \
        uint64_t pfy_next_ = (uint64_t)(number);                                                   \
        PFY_UNROLLED                                                                               \
        while (turn != pfy_stop_) {                                                                \
            if (!PFY_LIKELY(pfy_next_ < 1000))                                                     \
                break;                                                                             \
            uint64_t pfy_bits_ = pfy_next_;                                                        \
            turn++;                                                                                \
            pfy_next_ = (uint64_t)(number);                                                        \
            pfy_store_short_turn(at, pfy_bits_, __VA_ARGS__);                                      \
        }                                                                                          \
        while (turn != pfy_stop_) {                                                                \
            uint64_t pfy_bits_ = pfy_next_;                                                        \
            turn++;                                                                                \
            pfy_next_ = (uint64_t)(number);                                                        \
            if (!pfy_store_turn(at, pfy_bits_, PFY_IS_NEGATIVE(pfy_bits_, number), __VA_ARGS__)) { \
                turn--;                                                                            \
                break;                                                                             \
            }                                                                                      \
        }                                                                                          \
        (index) = turn;                                                                            \
    } while (0)

#else
#define PFY_PUT_TEXT_AND(sign, out, at, text, number, size) \
    (pfy_put_text(out, at, text), pfy_put_##sign(out, at, number, size))
#define PFY_PUT_RUN(...) ((void)0)
#endif

/* For a list of values, from `*item`, which it moves on. */
PFY_INLINE void pfy_put_value_run(pfy_writer *out, char **at, const pfy_walk *walk,
                                  const pfy_value **item, const char *text, size_t len)
{
#if PFY_FAST
    const pfy_value *next = *item;

    if (!pfy_is_integer(next) || !walk->last)
        return;

    const pfy_value *stop = next + pfy_sure_turns(out, *at, (size_t)(walk->last - next), text, len);
    PFY_UNROLLED
    for (; next != stop; next++) {
        if (!PFY_LIKELY(pfy_is_integer(next)) ||
            !pfy_store_short_turn(at, next->as.natural, text, len))
            break;
    }
    for (uint64_t number = next->as.natural; next != stop; next++) {
        uint64_t bits = number;
        number = next[1].as.natural;
        /* Values are large, so a long list of them is seldom in the nearest caches. */
        pfy_prefetch(next, 1024);
        if (!PFY_LIKELY(pfy_is_integer(next)) || !pfy_store_turn(at, bits, false, text, len))
            break;
    }
    while (next != stop && PFY_LIKELY(next->kind == PFY_KIND_INT) &&
           pfy_store_turn(at, next->as.natural, next->as.integer < 0, text, len))
        next++;
    *item = next;
#else
    (void)out, (void)at, (void)walk, (void)item, (void)text, (void)len;
#endif
}

PFY_END_C

#endif
