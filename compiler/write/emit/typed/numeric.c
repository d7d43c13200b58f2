/* FIXED, SCALED, ABS, MIN, MAX and AS_INT. */
#include <string.h>

#include "write/emit/numbers.h"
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
        emit_fixed(emitter, subject->kind == PLACE_FLOAT,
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
    return place && (place->kind <= PLACE_DOUBLE || is_wide(place));
}

static struct place *kept_if(struct emitter *emitter, const char *present,
                             const struct place *number)
{
    return keep_number(emitter, place_present_if(emitter->arena, number, present));
}

static const struct place *give_size(struct emitter *emitter, const struct plan *plan)
{
    const struct place *number = keep_number(emitter, plan->subject);

    if (is_real_place(number))
        return kept_if(
            emitter, number->present,
            real_from(emitter, number->kind, C_TEXT(emitter, "PFY_ABS(%s)", number->value)));

    struct range range = place_range(number);
    uint64_t below = range.least.negative ? 0 - range.least.bits : 0;
    uint64_t above = range.most.negative ? 0 : range.most.bits;
    struct place *size = place_within(emitter->arena, range_of(0, below > above ? below : above));
    const char *bits = bits_as(emitter, number, size->type_name);
    size->value =
        c_choice(emitter->arena, sign_of(emitter, number), C_TEXT(emitter, "(0 - %s)", bits), bits);
    return kept_if(emitter, number->present, size);
}

bool plan_abs(struct emitter *emitter, struct plan *plan)
{
    (void)emitter;
    plan->give = give_size;
    return plan->count == 1 && is_number_place(plan->subject);
}

static const struct place *give_extreme(struct emitter *emitter, const struct plan *plan)
{
    const struct place *first = plan->subject;
    const struct place *second = as_place(emitter, plan->args[1]);
    const char *present =
        keep_condition(emitter, c_and(emitter->arena, first->present, second->present));
    bool is_least = plan->call->native->run == pfy_builtin_min;

    if (!is_real_place(first) && !is_real_place(second)) {
        first = kept_if(emitter, present, first);
        second = kept_if(emitter, present, second);
        return kept_if(
            emitter, present,
            either_integer(emitter,
                           is_least ? is_less(emitter, second, first)
                                    : is_less(emitter, first, second),
                           second, first,
                           range_of_extreme(place_range(first), place_range(second), is_least)));
    }

    bool has_double = first->kind == PLACE_DOUBLE || second->kind == PLACE_DOUBLE;
    bool has_float = first->kind == PLACE_FLOAT || second->kind == PLACE_FLOAT;
    enum place_kind kind =
        has_float && (!has_double || plan->call->native->data) ? PLACE_FLOAT : PLACE_DOUBLE;
    const char *type = kind == PLACE_FLOAT ? "float" : "double";
    const char *left =
        kept_if(emitter, present, real_from(emitter, kind, number_as(emitter, first, type)))->value;
    const char *right =
        kept_if(emitter, present, real_from(emitter, kind, number_as(emitter, second, type)))
            ->value;
    return kept_if(emitter, present,
                   real_from(emitter, kind,
                             C_TEXT(emitter, "(%s %c %s ? %s : %s)", right, is_least ? '<' : '>',
                                    left, right, left)));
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
        return kept_if(emitter, number->present,
                       integer_from(emitter, range_of(INT8_MIN, UINT8_MAX),
                                    C_TEXT(emitter, "*%s", number->value), NULL));
    if (number->kind == PLACE_BOOL)
        return kept_if(emitter, number->present,
                       integer_from(emitter, range_of(0, 1), number->value, NULL));
    if (!is_real_place(number))
        return number;

    struct place *whole = place_within(emitter->arena, range_of(INT64_MIN, INT64_MAX));
    whole->value = declare(&emitter->code, whole->type_name, "number", "0");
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
