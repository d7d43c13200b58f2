/* The text functions, LENGTH, and the conversions s and c. */
#include <inttypes.h>

#include "analyse/builtins/builtins.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_FOR_CHARACTER = 4
};

/* ---- UPPER, LOWER and CAPITALIZE ---- */

static void write_case(struct emitter *emitter, const struct plan *plan,
                       const struct escaper *escaper)
{
    pfy_function run = plan->call->native->run;

    emit_resumable(emitter,
                   run == pfy_builtin_upper   ? "pfy_write_upper"
                   : run == pfy_builtin_lower ? "pfy_write_lower"
                                              : "pfy_write_capitalized",
                   plan->subject, escaper);
}

bool plan_case(struct emitter *emitter, struct plan *plan)
{
    (void)emitter;
    plan->reading = READ_AS_TEXT;
    plan->write = write_case;
    plan->writes_data = true;
    if (plan->subject->kind == PLACE_LIST && builtin_wants_items(plan->call->native))
        return false;
    return plan->count == 1 && has_text(plan->subject);
}

/* ---- TRIM, TRUNCATE and LENGTH ---- */

/* Trusted text stays so only if nothing is cut from it, which the general call sees to. */
static bool plan_part(const struct emitter *emitter, struct plan *plan, size_t count)
{
    plan->reading = READ_AS_TEXT;
    return plan->count == count && has_text(plan->subject) && !plan->subject->writes &&
           (!plan->subject_is_trusted || emitter->options->format == FORMAT_NONE);
}

static const struct place *give_trimmed(struct emitter *emitter, const struct plan *plan)
{
    add_line(&emitter->code, "pfy_trim(&%s);", plan->variable);
    return plan->subject;
}

bool plan_trim(struct emitter *emitter, struct plan *plan)
{
    plan->give = give_trimmed;
    return plan_part(emitter, plan, 1);
}

static void keep_characters(struct emitter *emitter, const struct place *text, const char *count)
{
    add_line(&emitter->code, "%s = pfy_utf8_prefix(%s, %s, %s);", text->length, text->value,
             text->length, count);
}

static const char *size_constant(struct emitter *emitter, uint64_t size)
{
    return C_TEXT(emitter, size > INT16_MAX ? "PFY_SIZE(%" PRIu64 "u)" : "%" PRIu64, size);
}

static const struct place *give_truncated(struct emitter *emitter, const struct plan *plan)
{
    const struct place *text = plan->subject;
    const struct place *count = plan->args[1].place;
    uint64_t kept = 0;

    if (!count) {
        literal_count(plan->args[1].literal, &kept);
        keep_characters(emitter, text, size_constant(emitter, kept));
        return text;
    }
    if (count->kind == PLACE_SIGNED) {
        emitter->statement->can_fail = true;
        add_line(&emitter->code, "if (%s)\npfy_fail(out, PFY_ERR_ARGUMENT);",
                 c_and(emitter->arena, text->present,
                       C_TEXT(emitter, "PFY_SIGNED(%s) < 0", count->value)));
    }
    keep_characters(
        emitter, text,
        C_TEXT(emitter, "pfy_clamp_unsigned(PFY_UNSIGNED(%s), %s)", count->value, text->length));
    return text;
}

bool plan_truncate(struct emitter *emitter, struct plan *plan)
{
    uint64_t kept;

    plan->give = give_truncated;
    if (!plan_part(emitter, plan, 2))
        return false;

    const struct operand *count = &plan->args[1];
    return count->literal
               ? literal_count(count->literal, &kept)
               : count->place && !count->place->present && is_integer_place(count->place);
}

static const struct place *give_length(struct emitter *emitter, const struct plan *plan)
{
    const struct place *subject = plan->subject;
    const char *length = subject->length;

    if (subject->kind == PLACE_RECORD)
        length = C_TEXT(emitter, "%zuu", place_fields(emitter->binding, subject).count);
    else if (subject->kind == PLACE_TEXT)
        length = C_TEXT(emitter, "pfy_utf8_length(%s, %s)", subject->value, length);
    return place_present_if(emitter->arena, place_computed(emitter->arena, PLACE_UNSIGNED, length),
                            subject->present);
}

bool plan_length(struct emitter *emitter, struct plan *plan)
{
    const struct place *subject = plan->subject;

    plan->give = give_length;
    plan->reading = subject->kind < PLACE_TEXT ? READ_AS_TEXT : READ_IN_PLACE;
    if (subject->kind == PLACE_RECORD)
        return plan->count == 1 && place_fields(emitter->binding, subject).are_certain;
    return plan->count == 1 && subject->kind <= PLACE_LIST;
}

/* ---- s and c ---- */

static const struct place *character_of(struct emitter *emitter, const struct plan *plan)
{
    const struct place *text = plan->subject;
    const struct whole *code = &plan->whole;

    emitter->statement->can_fail = true;
    if (plan->reading == READ_AS_TEXT) {
        add_line(&emitter->code, "if (pfy_utf8_length(%s, %s) != 1)\npfy_fail(out, PFY_ERR_TYPE);",
                 text->value, text->length);
        return text;
    }

    struct aside aside = begin_aside(emitter, MOST_FOR_CHARACTER);
    add_line(&emitter->code, "pfy_write_character(out, %s);",
             code->negative
                 ? C_TEXT(emitter, "%s ? UINT64_MAX : %s", code->negative, code->magnitude)
                 : code->magnitude);
    return end_aside(emitter, aside);
}

static void write_padded(struct emitter *emitter, const struct plan *plan,
                         const struct escaper *escaper)
{
    const pfy_conversion *conversion = conversion_of(plan);
    const struct place *text =
        conversion->letter == 'c' ? character_of(emitter, plan) : plan->subject;
    size_t width = (size_t)conversion->width;
    const char *spaces = NULL;

    if (conversion->letter == 's' && conversion->precision >= 0)
        keep_characters(emitter, text, size_constant(emitter, (uint64_t)conversion->precision));
    if (width)
        spaces = declare(
            &emitter->code, "int32_t", "spaces",
            C_TEXT(emitter, "pfy_spaces_around(%s, %s, %zu)", text->value, text->length, width));

    emit_own(emitter, text_before_conversion(emitter, plan), escaper);
    if (spaces && !(conversion->flags & PFY_FLAG_LEFT))
        emit_repeated(emitter, ' ', spaces, width);
    emit_place(emitter, text, escaper);
    if (spaces && conversion->flags & PFY_FLAG_LEFT)
        emit_repeated(emitter, ' ', spaces, width);
    emit_own(emitter, text_after_conversion(emitter, plan), escaper);
}

bool plan_text_conversion(struct emitter *emitter, struct plan *plan)
{
    const pfy_conversion *conversion = conversion_of(plan);
    const struct place *subject = plan->subject;

    plan->write = write_padded;
    plan->writes_data = true;
    plan_raw(plan, conversion->width ? " " : "");
    if (conversion->letter == 's' || subject->kind == PLACE_TEXT) {
        plan->reading = READ_AS_TEXT;
        return has_text(subject);
    }
    if (is_real_place(subject))
        return plan_failure(plan);
    plan->reading = READ_AS_WHOLE;
    plan->most = text_before_conversion(emitter, plan).len + (size_t)conversion->width +
                 MOST_FOR_CHARACTER + text_after_conversion(emitter, plan).len;
    return is_integer_place(subject) || subject->kind == PLACE_BOOL;
}
