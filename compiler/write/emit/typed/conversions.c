/* FORMAT and Templesser's conversions, of numbers. */
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_FOR_INTEGER = 1 + 2 + 22, /* "-0o" and 64 bits */
    MOST_FLOAT_DIGITS = 39,
    MOST_AROUND_DIGITS = 9, /* "-1." and "e+308", or "-0.000" */
    DEFAULT_PRECISION = 6
};

const pfy_conversion *conversion_of(const struct plan *plan)
{
    return plan->call->native->data;
}

static struct slice pattern_text(struct emitter *emitter, const struct plan *plan, size_t start,
                                 size_t end)
{
    struct buffer text = {.arena = emitter->arena};

    for (size_t i = start; i < end; i++) {
        const char *pattern = plan->args[0].literal->as.string.data;
        buffer_add_char(&text, pattern[i]);
        i += pattern[i] == '%' && i + 1 < end && pattern[i + 1] == '%';
    }
    return buffer_slice(&text);
}

struct slice text_before_conversion(struct emitter *emitter, const struct plan *plan)
{
    return pattern_text(emitter, plan, 0, conversion_of(plan)->start);
}

struct slice text_after_conversion(struct emitter *emitter, const struct plan *plan)
{
    size_t start = conversion_of(plan)->end;

    return pattern_text(emitter, plan, start, start ? plan->args[0].literal->as.string.len : 0);
}

static size_t larger(size_t first, size_t second)
{
    return first > second ? first : second;
}

static bool is_decimal(const pfy_conversion *conversion)
{
    return strchr("diu", conversion->letter);
}

static bool is_fixed(const pfy_conversion *conversion)
{
    return conversion->letter == 'f' || conversion->letter == 'F';
}

static size_t decimals_of(const pfy_conversion *conversion)
{
    return conversion->precision < 0 ? DEFAULT_PRECISION : (size_t)conversion->precision;
}

/* The most that the number takes, without the text around it. */
static size_t most_for_number(const struct plan *plan)
{
    const pfy_conversion *conversion = conversion_of(plan);
    size_t digits = plan->subject->kind == PLACE_FLOAT    ? MOST_FLOAT_DIGITS
                    : plan->subject->kind == PLACE_DOUBLE ? PFY_MAX_WHOLE_DIGITS
                                                          : MOST_FOR_INTEGER;

    if (strchr("eEgG", conversion->letter))
        digits = 0;
    return larger((size_t)conversion->width, digits + MOST_AROUND_DIGITS + decimals_of(conversion));
}

static bool plan_digits(struct emitter *emitter, struct plan *plan, const char *digits)
{
    const pfy_conversion *conversion = conversion_of(plan);
    struct slice before = text_before_conversion(emitter, plan);
    struct slice after = text_after_conversion(emitter, plan);
    unsigned flags = conversion->flags;
    bool is_unsigned = plan->subject->kind == PLACE_UNSIGNED || plan->subject->kind == PLACE_BOOL;
    bool pads = conversion->width && (flags & PFY_FLAG_LEFT || !(flags & PFY_FLAG_ZEROS));

    plan_own(plan, before);
    plan_raw(plan,
             C_TEXT(emitter, "%s%s%s%s", digits, is_unsigned ? "" : "-",
                    flags & PFY_FLAG_PLUS ? "+" : "", pads || flags & PFY_FLAG_SPACE ? " " : ""));
    if (strchr("eEgG", conversion->letter))
        plan_raw(plan, "eE+-");
    plan_own(plan, after);
    plan->most = before.len + most_for_number(plan) + after.len;
    plan->is_json_number =
        !flags && !conversion->width &&
        (is_fixed(conversion) ? decimals_of(conversion) <= PFY_FORM_DECIMALS
                              : is_decimal(conversion) && conversion->precision <= 1);
    return true;
}

/* ---- Integers ---- */

/* `suffix` is what makes an integer look like a float. */
static void emit_integer(struct emitter *emitter, const struct plan *plan, int32_t precision,
                         struct slice suffix, const struct escaper *escaper)
{
    const pfy_conversion *conversion = conversion_of(plan);
    const struct whole *whole = &plan->whole;
    unsigned flags = conversion->flags;
    char letter = (char)(strchr("oxX", conversion->letter) ? conversion->letter : 'd');
    const char *plus = flags & PFY_FLAG_PLUS ? "+" : flags & PFY_FLAG_SPACE ? " " : "";
    const char *prefix =
        flags & PFY_FLAG_ALTERNATE && letter != 'd' ? C_TEXT(emitter, "0%c", letter) : "";
    long room = (long)conversion->width - (long)(strlen(plus) + strlen(prefix) + suffix.len);
    long least = precision > 1 ? precision : 1;
    size_t most = larger((size_t)(room > least ? room : least), MOST_FOR_INTEGER);

    const char *room_left = whole->negative && !*plus
                                ? C_TEXT(emitter, "%ld - %s", room, whole->negative)
                                : C_TEXT(emitter, "%ld", room);
    bool pads_with_zeros =
        room > least && (flags & (PFY_FLAG_ZEROS | PFY_FLAG_LEFT)) == PFY_FLAG_ZEROS;
    const char *number = C_TEXT(emitter, "%s, %s, %s", whole->magnitude, whole->size,
                                pads_with_zeros ? room_left : C_TEXT(emitter, "%ld", least));
    const char *spaces =
        room > least && !pads_with_zeros
            ? C_TEXT(emitter, "%s - pfy_count_digits(%s, '%c')", room_left, number, letter)
            : NULL;

    if (spaces && !(flags & PFY_FLAG_LEFT))
        emit_repeated(emitter, ' ', spaces, most);
    if (whole->negative)
        emit_piece(emitter, "pfy_put_sign", "pfy_write_sign",
                   *plus ? C_TEXT(emitter, "%s, '%s'", whole->negative, plus)
                         : C_TEXT(emitter, "%s, 0", whole->negative),
                   1);
    else
        emit_own(emitter, slice_of(plus), escaper);
    emit_own(emitter, slice_of(prefix), escaper);

    if (letter != 'd')
        emit_piece(emitter, "pfy_put_bits", "pfy_write_bits",
                   C_TEXT(emitter, "%s, '%c'", number, letter), most);
    else if (least > 1 || pads_with_zeros)
        emit_piece(emitter, "pfy_put_digits", "pfy_write_digits", number, most);
    else
        emit_unsigned(emitter, whole->magnitude, whole->size);
    emit_own(emitter, suffix, escaper);
    if (spaces && flags & PFY_FLAG_LEFT)
        emit_repeated(emitter, ' ', spaces, most);
}

static void emit_with_conversion(struct emitter *emitter, const struct plan *plan,
                                 const char *kernel, const char *number)
{
    const struct native *native = plan->call->native;
    const char *conversion = constant(emitter, native->data_type, "setting", native->data_value);

    emit_piece(emitter, NULL, kernel, C_TEXT(emitter, "%s, &%s", number, conversion),
               most_for_number(plan));
}

/* An integer of up to 32 bits is a double exactly, so %f only adds zeros to it. */
static void emit_integer_as_real(struct emitter *emitter, const struct plan *plan,
                                 const struct escaper *escaper)
{
    const pfy_conversion *conversion = conversion_of(plan);
    size_t decimals = decimals_of(conversion);
    unsigned bytes = plan->subject->kind == PLACE_BOOL ? 1 : plan->subject->bytes;
    const char *is_exact = !is_fixed(conversion) || decimals > PFY_FORM_DECIMALS || bytes > 4
                               ? "false"
                           : bytes ? "true"
                                   : C_TEXT(emitter, "%s <= 4", plan->whole.size);
    struct chain chain = {0};

    if (open_branch(&emitter->code, &chain, is_exact)) {
        const char *point = decimals || conversion->flags & PFY_FLAG_ALTERNATE ? "." : "";
        emit_integer(emitter, plan, 1, slice_of(C_TEXT(emitter, "%s%.*d", point, (int)decimals, 0)),
                     escaper);
    }
    if (open_branch(&emitter->code, &chain, NULL)) {
        const char *whole = plan->whole.variable;
        if (!whole) {
            whole = declare_local(&emitter->code, "pfy_whole", "number");
            add_line(&emitter->code, "pfy_set_whole(&%s, false, %s, 8);", whole,
                     plan->whole.magnitude);
        }
        emit_with_conversion(emitter, plan, "pfy_write_as_real", C_TEXT(emitter, "&%s", whole));
    }
    close_chain(&emitter->code, &chain);
}

/* ---- Floats ---- */

static void emit_real(struct emitter *emitter, const struct plan *plan)
{
    const pfy_conversion *conversion = conversion_of(plan);
    bool is_float = plan->subject->kind == PLACE_FLOAT;
    bool cuts = is_decimal(conversion);
    size_t decimals = cuts ? 0 : decimals_of(conversion);
    unsigned flags = conversion->flags;

    emitter->statement->can_fail |= cuts;
    if (conversion->width > PFY_FORM_WIDTH || decimals > PFY_FORM_DECIMALS ||
        (cuts ? conversion->precision > 1 : !is_fixed(conversion))) {
        emit_with_conversion(emitter, plan, cuts ? "pfy_write_as_whole" : "pfy_write_real",
                             C_TEXT(emitter, "(double)%s", plan->subject->value));
        return;
    }

    if (cuts)
        flags = (flags & ~(unsigned)PFY_FLAG_ALTERNATE) | PFY_FLAG_CUT;
    else if (plan->is_json_number)
        flags |= PFY_FLAG_JSON;
    else if (conversion->letter == 'F')
        flags |= PFY_FLAG_CAPITALS;
    emit_fixed(emitter, is_float,
               C_TEXT(emitter, "%s, PFY_FORM(%s, %ld, %zu)", plan->subject->value,
                      builtin_flags(emitter->arena, flags), (long)conversion->width, decimals),
               most_for_number(plan));
}

static void write_conversion(struct emitter *emitter, const struct plan *plan,
                             const struct escaper *escaper)
{
    const pfy_conversion *conversion = conversion_of(plan);

    emit_own(emitter, text_before_conversion(emitter, plan), escaper);
    if (plan->reading == READ_AS_REAL)
        emit_real(emitter, plan);
    else if (plan->call->native->run == pfy_convert_real)
        emit_integer_as_real(emitter, plan, escaper);
    else
        emit_integer(emitter, plan, conversion->precision, slice_of(""), escaper);
    emit_own(emitter, text_after_conversion(emitter, plan), escaper);
}

static bool plan_reading(struct plan *plan)
{
    const struct place *subject = plan->subject;

    plan->write = write_conversion;
    plan->reading = is_real_place(subject) ? READ_AS_REAL : READ_AS_WHOLE;
    return is_real_place(subject) || is_integer_place(subject) || subject->kind == PLACE_BOOL;
}

bool plan_integer_conversion(struct emitter *emitter, struct plan *plan)
{
    bool is_decimal_text = is_decimal(conversion_of(plan));

    if (!is_decimal_text && is_real_place(plan->subject))
        return plan_failure(plan);
    return plan_reading(plan) &&
           plan_digits(emitter, plan, is_decimal_text ? DIGITS : DIGITS "abcdefABCDEFoxX");
}

bool plan_real_conversion(struct emitter *emitter, struct plan *plan)
{
    return plan_reading(plan) && plan_digits(emitter, plan, DIGITS ".infaINFA");
}
