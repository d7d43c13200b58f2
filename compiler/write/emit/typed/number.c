/* NUMBER and PLURAL, which ask the locale about a number. */
#include <string.h>

#include "analyse/locale/locale.h"
#include "write/emit/typed/typed.h"

enum {
    DECIMAL_SIGN,
    GROUP_SIGN,
    MINUS_SIGN
};

enum {
    UNASKED = -1,
    UNUSUAL = -2, /* many, or not known until the render */
    MOST_INTEGER_DIGITS = 20,
    MOST_FLOAT_DIGITS = 39
};

static bool is_styled(const struct plan *plan)
{
    return plan->call->native->run == pfy_builtin_styled_number;
}

static bool is_default(const pfy_value *style)
{
    return style && style->kind == PFY_KIND_STRING &&
           slice_equal((struct slice){style->as.string.data, style->as.string.len},
                       slice_of("default"));
}

static long decimals_of(const struct plan *plan)
{
    const pfy_value *last = plan->args[plan->count - 1].literal;

    if (plan->count == 1 || (last && pfy_is_nil(last)))
        return UNASKED;
    if (last && pfy_is_integer(last))
        return last->as.natural <= PFY_FORM_DECIMALS ? (long)last->as.natural : UNUSUAL;
    if (!last || last->kind != PFY_KIND_STRING)
        return UNUSUAL;

    struct slice text = {last->as.string.data, last->as.string.len};
    if (text.len == 1 && text.data[0] >= '0' && text.data[0] <= '9')
        return text.data[0] - '0';
    return is_styled(plan) && plan->count == 2 && is_default(last) ? UNASKED : UNUSUAL;
}

static const char *signs_pointer(struct emitter *emitter)
{
    return locale_pointer(emitter, LOCALE_WORDS(PFY_WORDS_NUMBER));
}

static void write_whole(struct emitter *emitter, const struct plan *plan,
                        const struct escaper *escaper)
{
    long decimals = decimals_of(plan);

    if (plan->whole.negative) {
        open_if(&emitter->code, plan->whole.negative);
        emit_own(emitter, locale_word(emitter, PFY_WORDS_NUMBER, MINUS_SIGN), escaper);
        close_block(&emitter->code, "}");
    }
    emit_piece(emitter, NULL, "pfy_write_grouped",
               C_TEXT(emitter, "%s, %s", plan->whole.magnitude, signs_pointer(emitter)),
               plan->most);
    if (decimals > 0) {
        emit_own(emitter, locale_word(emitter, PFY_WORDS_NUMBER, DECIMAL_SIGN), escaper);
        emit_text(emitter, slice_of(C_TEXT(emitter, "%.*d", (int)decimals, 0)));
    }
}

static void write_real(struct emitter *emitter, const struct plan *plan,
                       const struct escaper *escaper)
{
    (void)escaper;
    emit_piece(emitter, NULL,
               plan->subject->kind == PLACE_FLOAT ? "pfy_write_grouped_float"
                                                  : "pfy_write_grouped_double",
               C_TEXT(emitter, "%s, %ld, %s", plan->subject->value, decimals_of(plan),
                      signs_pointer(emitter)),
               plan->most);
}

static void write_unusual(struct emitter *emitter, const struct plan *plan,
                          const struct escaper *escaper)
{
    (void)escaper;
    emitter->statement->can_fail = true;
    emit_piece(emitter, NULL, "pfy_write_number",
               C_TEXT(emitter, "%s, %s, %s", plan->variable,
                      boxed(emitter, plan->args[plan->count - 1]), signs_pointer(emitter)),
               (size_t)2 * PFY_MAX_WIDTH);
}

bool plan_number(struct emitter *emitter, struct plan *plan)
{
    const struct place *subject = plan->subject;
    bool is_real = is_real_place(subject);

    if (plan->count > 2U + is_styled(plan) || (!is_real && !is_integer_place(subject)))
        return false;
    if (plan->count == 3 && !is_default(plan->args[1].literal))
        return false;

    struct slice point = locale_word(emitter, PFY_WORDS_NUMBER, DECIMAL_SIGN);
    struct slice group = locale_word(emitter, PFY_WORDS_NUMBER, GROUP_SIGN);
    struct slice minus = locale_word(emitter, PFY_WORDS_NUMBER, MINUS_SIGN);
    long decimals = decimals_of(plan);
    plan_raw(plan, C_TEXT(emitter, DIGITS "%s%.*s", is_real ? "infa" : "",
                          subject->kind == PLACE_UNSIGNED ? 0 : (int)minus.len, minus.data));
    plan_raw(plan,
             C_TEXT(emitter, "%.*s%.*s", (int)point.len, point.data, (int)group.len, group.data));

    if (decimals == UNUSUAL) {
        plan->reading = READ_AS_VALUE;
        plan->write = write_unusual;
        /* In the middle, what is no number names a style. */
        return !plan->args[plan->count - 1].value && !(is_styled(plan) && plan->count == 2);
    }

    size_t digits = !is_real                       ? MOST_INTEGER_DIGITS
                    : subject->kind == PLACE_FLOAT ? MOST_FLOAT_DIGITS
                                                   : PFY_MAX_WHOLE_DIGITS;
    size_t in_group = emitter->tree->locale->runtime.other_groups;
    plan->most = minus.len + digits + (in_group ? digits / in_group : 0) * group.len + point.len +
                 (decimals == UNASKED ? 3 : (size_t)decimals);
    plan->reading = is_real ? READ_AS_REAL : READ_AS_WHOLE;
    plan->write = is_real ? write_real : write_whole;
    return true;
}

/* ---- PLURAL ---- */

static const char *choose_form(struct emitter *emitter, const struct plan *plan)
{
    const struct place *count = plan->subject;
    const char *locale = locale_pointer(emitter, LOCALE_PLURAL);

    if (count->writes == PFY_WRITES_LOCAL_NUMBER)
        return C_TEXT(emitter, "pfy_local_category(%s, %s, %s)", count->value, count->length,
                      locale);
    if (count->kind == PLACE_TEXT) {
        emitter->statement->can_fail = true;
        return C_TEXT(emitter, "pfy_text_category(out, %s, %s, %s)", count->value, count->length,
                      locale);
    }
    if (is_real_place(count))
        return C_TEXT(emitter, "pfy_%s_category(%s, %s)",
                      count->kind == PLACE_FLOAT ? "float" : "double", count->value, locale);
    return C_TEXT(emitter, "pfy_whole_category(%s, %s)",
                  count->kind == PLACE_LIST ? count->length : plan->whole.magnitude, locale);
}

/* A form that could be passed over would need the tag's fallback, once for each. */
static bool always_prints(struct emitter *emitter, struct operand form)
{
    const struct place *place = as_place(emitter, form);

    return place && !place->present && place->kind <= PLACE_TEXT && place->kind != PLACE_BOOL &&
           place->kind != PLACE_SCALAR;
}

bool plan_plural(struct emitter *emitter, struct plan *plan)
{
    const struct place *count = plan->subject;

    for (size_t i = 1; i < plan->count; i++) {
        if (!always_prints(emitter, plan->args[i]))
            return false;
    }
    plan->choose = choose_form;
    plan->reading = is_integer_place(count) ? READ_AS_WHOLE : READ_IN_PLACE;
    return plan->count > 2 && (is_integer_place(count) || is_real_place(count) ||
                               count->kind == PLACE_TEXT || count->kind == PLACE_LIST);
}
