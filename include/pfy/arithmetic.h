/* For generated code: the operators of expressions, which are exact and never undefined. */
#ifndef PFY_GEN_ARITHMETIC_H
#define PFY_GEN_ARITHMETIC_H

#include "pfy/put.h"

PFY_BEGIN_C

typedef enum pfy_operator {
    PFY_ADD,
    PFY_SUBTRACT,
    PFY_MULTIPLY,
    PFY_DIVIDE,
    PFY_NEGATE, /* of the right operand alone, as is PFY_INVERT. After it, none takes floats. */
    PFY_INVERT,
    PFY_REMAINDER,
    PFY_SHIFT_LEFT,
    PFY_SHIFT_RIGHT,
    PFY_BIT_AND,
    PFY_BIT_XOR,
    PFY_BIT_OR
} pfy_operator;

/* Added to an operator: one operand is a literal, and so does not make a float a double. */
#define PFY_WITH_LITERAL 16

/* ---- Integers that no one C type holds ---- */

/* From -2^63 to 2^64 - 1, in two's complement with one more bit. */
typedef struct pfy_wide {
    uint64_t bits;
    bool negative;
} pfy_wide;

PFY_INLINE void pfy_set_wide(pfy_wide *wide, uint64_t bits, bool negative)
{
    wide->bits = bits;
    wide->negative = negative;
}

/* `high` is what stands above the 64 bits. False if the number is out of range. */
PFY_INLINE bool pfy_settle_wide(pfy_wide *wide, uint64_t bits, int high)
{
    pfy_set_wide(wide, bits, high < 0);
    return high == 0 || (high == -1 && bits >> 63);
}

/* These take those operators alone, and are called through pfy_operate. */
bool pfy_multiply_wide(pfy_wide *left, uint64_t bits, bool negative);
bool pfy_divide_wide(pfy_wide *left, uint64_t bits, bool negative, bool gives_remainder);
bool pfy_shift_wide(pfy_wide *left, uint64_t count, bool leftwards);

/* Changes `left` by the number of these bits and this sign. False if the result is nil. */
PFY_INLINE bool pfy_operate(pfy_wide *left, pfy_operator how, uint64_t bits, bool negative)
{
    uint64_t own = left->bits;
    int sign = -(int)left->negative;

    switch (how) {
    case PFY_ADD:
        return pfy_settle_wide(left, own + bits, sign - negative + (own + bits < own));
    case PFY_SUBTRACT:
        return pfy_settle_wide(left, own - bits, sign + negative - (own < bits));
    case PFY_NEGATE:
        return pfy_settle_wide(left, 0 - bits, negative - (bits != 0));
    case PFY_INVERT:
        return pfy_settle_wide(left, ~bits, negative - 1);
    case PFY_MULTIPLY:
        return pfy_multiply_wide(left, bits, negative);
    case PFY_DIVIDE:
    case PFY_REMAINDER:
        return pfy_divide_wide(left, bits, negative, how == PFY_REMAINDER);
    case PFY_SHIFT_LEFT:
    case PFY_SHIFT_RIGHT:
        return pfy_shift_wide(left, bits, how == PFY_SHIFT_LEFT);
    case PFY_BIT_AND:
        return pfy_settle_wide(left, own & bits, sign & -(int)negative);
    case PFY_BIT_XOR:
        return pfy_settle_wide(left, own ^ bits, sign ^ -(int)negative);
    default:
        return pfy_settle_wide(left, own | bits, sign | -(int)negative);
    }
}

/* PFY_LESS, PFY_EQUAL or PFY_GREATER. */
PFY_INLINE unsigned pfy_order_wide(uint64_t left, bool left_negative, uint64_t right,
                                   bool right_negative)
{
    if (left_negative != right_negative)
        return left_negative ? PFY_LESS : PFY_GREATER;
    return left < right ? PFY_LESS : left == right ? PFY_EQUAL : PFY_GREATER;
}

PFY_INLINE pfy_value pfy_wide_value(uint64_t bits, bool negative)
{
    return negative ? pfy_int((int64_t)bits) : pfy_uint(bits);
}

/* For a type that only the C compiler knows, which refuses a float here. */
#define PFY_MUST_BE_INTEGER(number) ((number) | 0)

/* ---- Values of any kind, which are resolved already ---- */

/* `how` is a pfy_operator, perhaps with PFY_WITH_LITERAL. `result` may be either operand. */
void pfy_compute(pfy_writer *out, unsigned how, const pfy_value *left, const pfy_value *right,
                 pfy_value *result);

/* Stores an integer or a bool. Gives false for nil, and fails the render for anything else. */
bool pfy_read_wide(pfy_writer *out, const pfy_value *value, pfy_wide *wide);

/* The item of a list at an integer, or the value of a map for a string or an integer. */
const pfy_value *pfy_get_at(pfy_writer *out, const pfy_value *parent, const pfy_value *key,
                            pfy_value *slot);

/* What a lookup found, unless the key is absent. */
PFY_INLINE const pfy_value *pfy_or_else(const pfy_value *found, const pfy_value *otherwise)
{
    return found == &pfy_absent ? otherwise : found;
}

PFY_END_C

#endif
