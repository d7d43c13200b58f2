/* Numbers of bytes that depend on constants which only the C compiler knows.
 *
 * An amount is kept as a flat sum with each term once, so its C expression stays shallow however
 * many tags it covers. */
#ifndef PFYC_STRUCTS_AMOUNT_H
#define PFYC_STRUCTS_AMOUNT_H

#include <stdint.h>

#include "support/table.h"

struct amount;

/* NULL is an amount without a bound, and every operation on it gives NULL. The operations change
 * and give their first operand, and leave the second as it is. */
struct amount *amount_of(struct arena *arena, uint64_t bytes);
struct amount *amount_of_constant(struct arena *arena, const char *constant);
struct amount *amount_plus(struct amount *amount, uint64_t bytes);
struct amount *amount_times(struct amount *amount, uint64_t factor);
struct amount *amount_add(struct amount *amount, const struct amount *other);
struct amount *amount_multiply(struct amount *amount, const struct amount *other);

/* At least each of the two. It is the larger of them only if they have the same terms. */
struct amount *amount_cover(struct amount *amount, const struct amount *other);

/* Whether it has a bound that needs no constant of the C compiler. */
bool amount_is_number(const struct amount *amount);

/* A constant expression of type unsigned long long, in parentheses. The amount has a bound. */
const char *amount_sum(const struct amount *amount);

/* A constant expression of type size_t. */
const char *amount_expression(const struct amount *amount);

#endif
