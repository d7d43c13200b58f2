/* C's conversions and operators. Signed integers wrap around, as in GCC's constants. */
#include <limits.h>
#include <string.h>

#include "c_types/header/value.h"

static bool is_number(const struct c_type *type)
{
    return is_integer_type(type) || is_real_type(type);
}

static bool is_signed(const struct c_type *type)
{
    return type->kind == C_SIGNED || (type->kind == C_CHAR && CHAR_MIN < 0);
}

static uint64_t bits_of(struct c_constant integer)
{
    return integer.value.kind == PFY_KIND_BOOL ? integer.value.as.boolean
                                               : integer.value.as.natural;
}

struct c_constant integer_value(const struct c_type *type, uint64_t bits)
{
    uint64_t sign = UINT64_C(1) << (8 * type->size - 1);
    uint64_t kept = bits & (sign | (sign - 1));

    if (type->kind == C_BOOL)
        return (struct c_constant){type, pfy_bool(bits != 0), NULL};
    return (struct c_constant){
        type, is_signed(type) ? pfy_int((int64_t)((kept ^ sign) - sign)) : pfy_uint(kept), NULL};
}

struct c_constant real_value(const struct c_type *type, double real)
{
    return (struct c_constant){
        type, type->kind == C_FLOAT ? pfy_float((float)real) : pfy_double(real), NULL};
}

bool constant_index(struct c_constant constant, size_t *index)
{
    if (!is_integer_type(constant.type) || !is_known(constant.value) || constant.unit ||
        bits_of(constant) > INT32_MAX)
        return false;
    *index = (size_t)bits_of(constant);
    return true;
}

/* ---- Conversions ---- */

static struct c_constant number_as(struct c_constant from, const struct c_type *type)
{
    if (is_integer_type(from.type)) {
        uint64_t bits = bits_of(from);
        if (is_integer_type(type))
            return integer_value(type, bits);
        if (type->kind == C_FLOAT)
            return real_value(type, is_signed(from.type) ? (float)(int64_t)bits : (float)bits);
        return real_value(type, is_signed(from.type) ? (double)(int64_t)bits : (double)bits);
    }

    double real = from.value.as.real;
    if (is_real_type(type))
        return real_value(type, real);
    if (type->kind == C_BOOL)
        return integer_value(type, real != 0);
    if (!(real >= -0x1p63 && real < (is_signed(type) ? 0x1p63 : 0x1p64)))
        return unknown_of(type);

    uint64_t whole = real < 0 ? (uint64_t)(int64_t)real : (uint64_t)real;
    struct c_constant result = integer_value(type, whole);
    return bits_of(result) == whole && (is_signed(type) || real > -1) ? result : unknown_of(type);
}

/* Whether items of one type can be read as those of another. */
static bool are_alike(struct c_reader *reader, const struct c_type *one, const struct c_type *other)
{
    one = plain_type(reader, one);
    other = plain_type(reader, other);
    if (!one || !other)
        return false;
    if (is_integer_type(one) && is_integer_type(other))
        return one->size == other->size;
    return one->kind == other->kind && one->tagged == other->tagged;
}

static bool can_become(struct c_reader *reader, struct c_constant from, const struct c_type *type)
{
    if (type->kind == C_UNKNOWN)
        return !type->parameters || !is_number(from.type);
    if (type->kind == C_RECORD)
        return from.type->tagged == type->tagged;
    if (!leads_to_items(type) || !leads_to_items(from.type))
        return false;
    return pfy_is_nil(&from.value) || are_alike(reader, from.type->target, type->target) ||
           (from.value.kind == PFY_KIND_STRING && type->target->kind == C_UNKNOWN);
}

struct c_constant constant_as(struct c_reader *reader, struct c_constant from,
                              const struct c_type *type)
{
    type = plain_type(reader, type);
    if (!type || !from.type || !is_known(from.value) || from.unit)
        return unknown_of(type);
    if (is_number(type) && is_number(from.type))
        return number_as(from, type);
    if (type->kind == C_BOOL && leads_to_items(from.type))
        return integer_value(type, from.type->kind == C_ARRAY || !pfy_is_nil(&from.value));
    if (type->kind == C_POINTER && is_integer_type(from.type) && !bits_of(from))
        return (struct c_constant){type, pfy_nil(), NULL};
    return can_become(reader, from, type) ? (struct c_constant){type, from.value, NULL}
                                          : unknown_of(type);
}

static const struct c_type *promoted(const struct c_type *type)
{
    return is_integer_type(type) && type->size < sizeof(int) ? integer_type(sizeof(int), true)
                                                             : type;
}

/* NULL unless both are numbers. */
static const struct c_type *common_type(const struct c_type *one, const struct c_type *other)
{
    if (!is_number(one) || !is_number(other))
        return NULL;
    one = promoted(one);
    other = promoted(other);
    if (is_real_type(one) != is_real_type(other))
        return is_real_type(one) ? one : other;
    if (one->size != other->size)
        return one->size > other->size ? one : other;
    return is_signed(one) ? other : one;
}

/* ---- Operators ---- */

static const struct c_type *truth_type(const struct c_reader *reader)
{
    return reader->header->is_cxx ? &boolean_type : integer_type(sizeof(int), true);
}

/* A `decisive` left side needs no right one. */
static struct c_constant logical(struct c_reader *reader, bool decisive, struct c_constant left,
                                 struct c_constant right)
{
    struct c_constant truth = constant_as(reader, left, &boolean_type);

    if (is_known(truth.value) && bits_of(truth) != decisive)
        truth = constant_as(reader, right, &boolean_type);
    return constant_as(reader, truth, truth_type(reader));
}

static bool is_comparison(int operation)
{
    return operation == '<' || operation == '>' ||
           (operation >= TOKEN_EQUAL && operation <= TOKEN_AT_LEAST);
}

static bool compare(int operation, struct c_constant left, struct c_constant right)
{
    uint64_t flip = is_signed(left.type) ? UINT64_C(1) << 63 : 0;
    bool is_real = is_real_type(left.type);
    bool less = is_real ? left.value.as.real < right.value.as.real
                        : (bits_of(left) ^ flip) < (bits_of(right) ^ flip);
    bool more = is_real ? left.value.as.real > right.value.as.real
                        : (bits_of(left) ^ flip) > (bits_of(right) ^ flip);
    bool same = is_real ? left.value.as.real == right.value.as.real : !less && !more;

    if (operation == TOKEN_EQUAL || operation == TOKEN_UNEQUAL)
        return same == (operation == TOKEN_EQUAL);
    return (operation == '<' || operation == TOKEN_AT_MOST ? less : more) ||
           (same && (operation == TOKEN_AT_MOST || operation == TOKEN_AT_LEAST));
}

/* A double holds enough of a float's result to round it rightly, but not of a long double's. */
static struct c_constant on_reals(int operation, const struct c_type *type, double left,
                                  double right)
{
    if (type->size > sizeof(double))
        return unknown_of(type);
    if (operation == '+' || operation == '-')
        return real_value(type, operation == '+' ? left + right : left - right);
    if (operation == '*' || (operation == '/' && right != 0))
        return real_value(type, operation == '*' ? left * right : left / right);
    return unknown_of(type);
}

static struct c_constant divided(int operation, const struct c_type *type, uint64_t left,
                                 uint64_t right)
{
    if (!right || (is_signed(type) && right == UINT64_MAX && left == UINT64_C(1) << 63))
        return unknown_of(type);
    if (!is_signed(type))
        return integer_value(type, operation == '/' ? left / right : left % right);
    return integer_value(type, (uint64_t)(operation == '/' ? (int64_t)left / (int64_t)right
                                                           : (int64_t)left % (int64_t)right));
}

static struct c_constant on_integers(int operation, const struct c_type *type, uint64_t left,
                                     uint64_t right)
{
    switch (operation) {
    case '+':
        return integer_value(type, left + right);
    case '-':
        return integer_value(type, left - right);
    case '*':
        return integer_value(type, left * right);
    case '&':
        return integer_value(type, left & right);
    case '|':
        return integer_value(type, left | right);
    case '^':
        return integer_value(type, left ^ right);
    default:
        return divided(operation, type, left, right);
    }
}

static struct c_constant shifted(int operation, struct c_constant left, struct c_constant right)
{
    size_t count;

    if (!is_integer_type(left.type) || !is_known(left.value) || !constant_index(right, &count) ||
        count >= 8 * (size_t)left.type->size)
        return unknown_of(left.type);

    uint64_t bits = bits_of(left);
    if (operation == TOKEN_SHIFT_LEFT)
        return integer_value(left.type, bits << count);
    return integer_value(left.type,
                         is_signed(left.type) && bits >> 63 ? ~(~bits >> count) : bits >> count);
}

/* The items from an offset on. */
static struct c_constant advanced(struct c_reader *reader, struct c_constant start,
                                  struct c_constant offset)
{
    struct c_constant rest =
        unknown_of(type_copy(reader, (struct c_type){C_POINTER, .target = start.type->target}));
    pfy_value all = start.value;
    size_t by;

    if (!constant_index(offset, &by) ||
        (start.type->kind == C_POINTER && leads_to_items(start.type->target)))
        return rest;
    if (all.kind == PFY_KIND_STRING && by <= all.as.string.len)
        rest.value = pfy_bytes(all.as.string.data + by, all.as.string.len - by);
    else if (all.kind == PFY_KIND_LIST && by < all.as.list.count)
        rest.value = pfy_list(all.as.list.items + by, all.as.list.count - by);
    return rest;
}

struct c_constant apply_binary(struct c_reader *reader, int operation, struct c_constant left,
                               struct c_constant right)
{
    const struct c_type *type = common_type(left.type, right.type);

    if (operation == TOKEN_AND || operation == TOKEN_OR)
        return logical(reader, operation == TOKEN_OR, left, right);
    if (operation == TOKEN_SHIFT_LEFT || operation == TOKEN_SHIFT_RIGHT)
        return shifted(operation, constant_as(reader, left, promoted(left.type)), right);
    if (operation == '+' && leads_to_items(left.type))
        return advanced(reader, left, right);
    if (operation == '/' && left.unit && right.unit && strcmp(left.unit, right.unit) == 0)
        left.unit = right.unit = NULL;
    left = constant_as(reader, left, type);
    right = constant_as(reader, right, type);
    if (!type || !is_known(left.value) || !is_known(right.value))
        return unknown_of(is_comparison(operation) ? truth_type(reader) : type);
    if (is_comparison(operation))
        return integer_value(truth_type(reader), compare(operation, left, right));
    if (is_real_type(type))
        return on_reals(operation, type, left.value.as.real, right.value.as.real);
    return on_integers(operation, type, bits_of(left), bits_of(right));
}

struct c_constant apply_unary(struct c_reader *reader, int operation, struct c_constant operand)
{
    if (operation == '!')
        return apply_binary(reader, TOKEN_EQUAL, constant_as(reader, operand, &boolean_type),
                            integer_value(&boolean_type, 0));
    operand = constant_as(reader, operand, is_number(operand.type) ? promoted(operand.type) : NULL);
    if (!is_known(operand.value) || operation == '+')
        return operand;
    if (is_real_type(operand.type))
        return operation == '-' ? real_value(operand.type, -operand.value.as.real)
                                : unknown_of(NULL);
    return integer_value(operand.type, ~bits_of(operand) + (operation == '-'));
}

struct c_constant apply_choice(struct c_reader *reader, struct c_constant test,
                               struct c_constant yes, struct c_constant no)
{
    const struct c_type *type = common_type(yes.type, no.type);

    test = constant_as(reader, test, &boolean_type);
    if (!is_known(test.value))
        return unknown_of(type);

    struct c_constant chosen = bits_of(test) ? yes : no;
    if (leads_to_items(chosen.type))
        type = type_copy(reader, (struct c_type){C_POINTER, .target = chosen.type->target});
    else if (leads_to_items(yes.type) || leads_to_items(no.type))
        type = &text_type; /* for a null pointer, which has no other use */
    else if (yes.type && no.type &&
             (!type || (reader->header->is_cxx && yes.type->kind == no.type->kind &&
                        yes.type->size == no.type->size)))
        type = chosen.type;
    return constant_as(reader, chosen, type);
}
