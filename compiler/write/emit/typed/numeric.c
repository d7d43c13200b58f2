/* FIXED, SCALED, ABS, MIN, MAX and AS_INT. */
#include <string.h>

#include "write/emit/typed/typed.h"

enum {
    MOST_INTEGER_DIGITS = 20,
    MOST_FLOAT_DIGITS = 39,
    MOST_AROUND_DIGITS = 3, /* "-0." */
    UNKNOWN = -1
};

/* ---- FIXED and SCALED ---- */

static long literal_decimals(const struct plan *plan)
{
    uint64_t count;
    const pfy_value *literal = plan->args[1].literal;

    return literal && literal_count(literal, &count) && count <= PFY_MAX_WIDTH ? (long)count
                                                                               : UNKNOWN;
}

static const char *decimals_of(struct emitter *emitter, const struct plan *plan)
{
    if (literal_decimals(plan) != UNKNOWN)
        return C_TEXT(emitter, "%ld", literal_decimals(plan));
    emitter->statement->can_fail = true;
    return declare(
        &emitter->code, "int32_t", "decimals",
        C_TEXT(emitter, "pfy_check_decimals(out, PFY_UNSIGNED(%s))", plan->args[1].place->value));
}

static size_t most_of(const struct plan *plan)
{
    return plan->most ? plan->most : (size_t)2 * PFY_MAX_WIDTH;
}

static bool plan_numeral(struct plan *plan)
{
    const struct place *subject = plan->subject;

    if (plan->count != 2 || !(is_integer_place(subject) || is_real_place(subject)))
        return false;

    const struct place *count = plan->args[1].place;
    long decimals = literal_decimals(plan);
    size_t digits = subject->kind == PLACE_DOUBLE  ? PFY_MAX_WHOLE_DIGITS
                    : subject->kind == PLACE_FLOAT ? MOST_FLOAT_DIGITS
                                                   : MOST_INTEGER_DIGITS;
    plan->most = decimals == UNKNOWN ? 0 : digits + MOST_AROUND_DIGITS + (size_t)decimals;
    plan->reading = is_real_place(subject) ? READ_AS_REAL : READ_AS_WHOLE;
    plan->is_numeral = true;
    plan->is_json_number = decimals != UNKNOWN && decimals <= PFY_FORM_DECIMALS;
    plan_raw(plan, is_real_place(subject)          ? DIGITS ".-infa"
                   : subject->kind == PLACE_SIGNED ? DIGITS ".-"
                                                   : DIGITS ".");
    return decimals != UNKNOWN || (count && !count->present && is_integer_place(count));
}

static void write_sign(struct emitter *emitter, const struct plan *plan)
{
    if (plan->whole.negative)
        emit_piece(emitter, "pfy_put_sign", "pfy_write_sign",
                   C_TEXT(emitter, "%s, 0", plan->whole.negative), 1);
}

static void write_fixed(struct emitter *emitter, const struct plan *plan,
                        const struct escaper *escaper)
{
    const struct place *subject = plan->subject;
    const char *type = subject->kind == PLACE_FLOAT ? "float" : "double";
    const char *decimals = decimals_of(emitter, plan);
    long known = literal_decimals(plan);
    bool is_usual = known != UNKNOWN && known <= PFY_FORM_DECIMALS;

    (void)escaper;
    if (plan->reading == READ_AS_WHOLE) {
        write_sign(emitter, plan);
        emit_unsigned(emitter, plan->whole.magnitude, plan->whole.size);
        if (is_usual) {
            emit_text(emitter, slice_of(known ? C_TEXT(emitter, ".%.*d", (int)known, 0) : ""));
        } else {
            emit_repeated(emitter, '.', C_TEXT(emitter, "%s != 0", decimals), 1);
            emit_repeated(emitter, '0', decimals, most_of(plan));
        }
    } else if (is_usual) {
        emit_piece(emitter, C_TEXT(emitter, "pfy_put_fixed_%s", type),
                   C_TEXT(emitter, "pfy_write_fixed_%s", type),
                   C_TEXT(emitter, "%s, PFY_FORM(%s, 0, %s)", subject->value,
                          plan->is_json_number ? "PFY_FLAG_JSON" : "0", decimals),
                   plan->most);
    } else {
        emit_piece(emitter, NULL, "pfy_write_decimals",
                   C_TEXT(emitter, "(double)%s, %s", subject->value, decimals), most_of(plan));
    }
}

bool plan_fixed(struct emitter *emitter, struct plan *plan)
{
    (void)emitter;
    plan->write = write_fixed;
    return plan_numeral(plan);
}

static void write_scaled(struct emitter *emitter, const struct plan *plan,
                         const struct escaper *escaper)
{
    const char *decimals = decimals_of(emitter, plan);

    (void)escaper;
    write_sign(emitter, plan);
    emit_piece(emitter, "pfy_put_scaled", "pfy_write_scaled",
               C_TEXT(emitter, "%s, %s, %s", plan->whole.magnitude, plan->whole.size, decimals),
               most_of(plan));
}

bool plan_scaled(struct emitter *emitter, struct plan *plan)
{
    (void)emitter;
    plan->write = write_scaled;
    return is_integer_place(plan->subject) && plan_numeral(plan);
}

/* ---- Functions that give a number ---- */

static bool is_number_place(const struct place *place)
{
    return place && (place->kind == PLACE_BOOL || is_integer_place(place) || is_real_place(place));
}

/* The bytes that hold any value of an integer, on every processor. */
static unsigned most_bytes(const struct place *place)
{
    const char *name = place->type_name ? place->type_name : "";

    if (place->kind == PLACE_BOOL || place->bytes)
        return place->bytes ? place->bytes : 1;
    return strcmp(name, "int") == 0 || strcmp(name, "unsigned") == 0 ||
                   strcmp(name, "unsigned int") == 0
               ? 4
               : 8;
}

/* A new variable. `value` is evaluated only if `present` holds. */
static struct place *keep_number(struct emitter *emitter, enum place_kind kind, unsigned bytes,
                                 const char *present, const char *value)
{
    struct place *place = ARENA_NEW(emitter->arena, struct place);
    const char *type =
        kind == PLACE_FLOAT ? "float"
        : kind == PLACE_DOUBLE
            ? "double"
            : C_TEXT(emitter, "%sint%u_t", kind == PLACE_UNSIGNED ? "u" : "", 8 * bytes);

    value = C_TEXT(emitter, "(%s)%s", type, value);
    *place = (struct place){kind, c_is_true(present) ? NULL : present, .bytes = bytes,
                            .size = C_TEXT(emitter, "%u", bytes), .type_name = type};
    place->value = declare(&emitter->code, type, "number",
                           place->present ? C_TEXT(emitter, "%s ? %s : 0", present, value) : value);
    return place;
}

static const struct place *give_size(struct emitter *emitter, const struct plan *plan)
{
    const struct place *number = plan->subject;
    unsigned bytes = most_bytes(number) <= 4 ? 4 : 8;

    if (number->kind == PLACE_BOOL || number->kind == PLACE_UNSIGNED)
        return keep_number(emitter, PLACE_UNSIGNED, bytes, number->present, number->value);

    const char *copy =
        keep_number(emitter, number->kind, bytes, number->present, number->value)->value;
    if (is_real_place(number))
        return keep_number(emitter, number->kind, 0, number->present,
                           C_TEXT(emitter, "PFY_ABS(%s)", copy));
    return keep_number(emitter, PLACE_UNSIGNED, bytes, number->present,
                       C_TEXT(emitter, "(%s < 0 ? 0 - (uint%u_t)%s : (uint%u_t)%s)", copy,
                              8 * bytes, copy, 8 * bytes, copy));
}

bool plan_abs(struct emitter *emitter, struct plan *plan)
{
    (void)emitter;
    plan->give = give_size;
    return plan->count == 1 && is_number_place(plan->subject);
}

/* The bytes of a signed integer that holds all of a place's values, or 0 if there is none. */
static unsigned bytes_with_sign(const struct place *place, const pfy_value *literal)
{
    unsigned bytes = most_bytes(place);

    if (literal && place->kind == PLACE_UNSIGNED)
        return literal->as.natural <= INT32_MAX ? 4 : literal->as.natural <= INT64_MAX ? 8 : 0;
    if (place->kind == PLACE_SIGNED)
        return bytes <= 4 ? 4 : 8;
    return bytes <= 2 ? 4 : bytes <= 4 ? 8 : 0;
}

static const struct place *give_mixed_extreme(struct emitter *emitter, const struct place *small,
                                              const struct place *large, bool is_least,
                                              const char *present)
{
    const char *signed_one = keep_number(emitter, PLACE_SIGNED, 8, present, small->value)->value;
    const char *unsigned_one =
        keep_number(emitter, PLACE_UNSIGNED, 8, present, large->value)->value;

    return keep_number(emitter, is_least ? PLACE_SIGNED : PLACE_UNSIGNED, 8, present,
                       C_TEXT(emitter, "(pfy_order_mixed(%s, %s) == PFY_%s ? (uint64_t)%s : %s)",
                              signed_one, unsigned_one, is_least ? "LESS" : "GREATER", signed_one,
                              unsigned_one));
}

static const struct place *give_extreme(struct emitter *emitter, const struct plan *plan)
{
    const struct place *first = plan->subject;
    const struct place *second = as_place(emitter, plan->args[1]);
    const char *present = c_and(emitter->arena, first->present, second->present);
    bool is_least = plan->call->native->run == pfy_builtin_min;
    unsigned first_bytes = bytes_with_sign(first, plan->args[0].literal);
    unsigned second_bytes = bytes_with_sign(second, plan->args[1].literal);
    unsigned bytes = first_bytes > second_bytes ? first_bytes : second_bytes;
    enum place_kind kind = PLACE_SIGNED;

    if (is_real_place(first) || is_real_place(second)) {
        bool has_double = first->kind == PLACE_DOUBLE || second->kind == PLACE_DOUBLE;
        bool has_float = first->kind == PLACE_FLOAT || second->kind == PLACE_FLOAT;
        kind = has_float && (!has_double || plan->call->native->data) ? PLACE_FLOAT : PLACE_DOUBLE;
    } else if (first->kind != PLACE_SIGNED && second->kind != PLACE_SIGNED) {
        kind = PLACE_UNSIGNED;
        bytes = most_bytes(first) <= 4 && most_bytes(second) <= 4 ? 4 : 8;
    } else if (!first_bytes || !second_bytes) {
        return give_mixed_extreme(emitter, first_bytes ? first : second,
                                  first_bytes ? second : first, is_least, present);
    }

    const char *left = keep_number(emitter, kind, bytes, present, first->value)->value;
    const char *right = keep_number(emitter, kind, bytes, present, second->value)->value;
    return keep_number(
        emitter, kind, bytes, present,
        C_TEXT(emitter, "(%s %c %s ? %s : %s)", right, is_least ? '<' : '>', left, right, left));
}

bool plan_extreme(struct emitter *emitter, struct plan *plan)
{
    plan->give = give_extreme;
    return plan->count == 2 && is_number_place(plan->subject) &&
           is_number_place(as_place(emitter, plan->args[1]));
}

static const struct place *give_integer(struct emitter *emitter, const struct plan *plan)
{
    const struct place *number = plan->subject;

    if (number->kind == PLACE_TEXT)
        return keep_number(emitter, PLACE_SIGNED, 4, number->present,
                           C_TEXT(emitter, "*%s", number->value));
    if (number->kind == PLACE_BOOL)
        return keep_number(emitter, PLACE_UNSIGNED, 4, number->present, number->value);
    if (!is_real_place(number))
        return number;

    struct place *whole = keep_number(emitter, PLACE_SIGNED, 8, NULL, "0");
    whole->present = declare(
        &emitter->code, "bool", "fits",
        c_and(emitter->arena, number->present,
              C_TEXT(emitter, "pfy_cut_real(&%s, (double)%s)", whole->value, number->value)));
    return whole;
}

bool plan_as_int(struct emitter *emitter, struct plan *plan)
{
    const struct place *subject = plan->subject;
    bool is_char =
        subject->kind == PLACE_TEXT && subject->capacity && strcmp(subject->capacity, "1") == 0;

    (void)emitter;
    plan->give = give_integer;
    return plan->count == 1 && (is_char || is_number_place(subject));
}
