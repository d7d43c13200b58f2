/* Typed calls whose result is not printed, but tested or handed to another call. */
#include "c_types/structs/range.h"
#include "write/emit/typed/typed.h"

const struct place *as_place(struct emitter *emitter, struct operand operand)
{
    const pfy_value *literal = operand.literal;

    if (!literal || pfy_is_nil(literal))
        return operand.place;
    if (literal->kind == PFY_KIND_STRING) {
        struct slice text = {literal->as.string.data, literal->as.string.len};
        return place_of_text(emitter->arena, string_constant(emitter, text),
                             C_TEXT(emitter, "%zu", text.len));
    }

    struct place *place = place_for_literal(emitter->arena, literal);
    place->value = number_constant(emitter, literal);
    return place;
}

bool is_trusted(struct operand operand)
{
    return operand.literal ? operand.literal->mark != PFY_MARK_DATA : operand.trusted;
}

/* Forms can share a variable if all are text, and all or none are trusted. */
static bool has_like_forms(struct emitter *emitter, const struct plan *plan)
{
    for (size_t i = 1; i < plan->count; i++) {
        const struct place *form = as_place(emitter, plan->args[i]);
        if (form->kind != PLACE_TEXT || form->writes ||
            is_trusted(plan->args[i]) != is_trusted(plan->args[1]))
            return false;
    }
    return true;
}

static void store_choice(struct emitter *emitter, struct plan *plan, const char *slice)
{
    struct code *code = &emitter->code;
    struct chain chain = {0};

    read_subject(emitter, plan);
    const char *choice = declare_local(code, "unsigned", "form");
    add_line(code, "%s = %s;", choice, plan->choose(emitter, plan));
    for (size_t i = 1; i < plan->count; i++) {
        const struct place *form = as_place(emitter, plan->args[i]);
        open_branch(code, &chain, choice_is(emitter, plan, choice, i));
        add_line(code, "%s.data = %s;", slice, form->value);
        add_line(code, "%s.len = %s;", slice, form->length);
    }
    close_chain(code, &chain);
}

/* The text of whichever of the first `count` views applies, which is empty if none does. */
static struct place *text_of_views(struct emitter *emitter, struct view *views, size_t count)
{
    struct code *code = &emitter->code;
    const char *slice = views->plan.choose ? declare(code, "pfy_slice", "slice", NULL) : NULL;
    struct chain chain = {0};
    struct aside aside = {0};
    size_t most = 1;

    for (size_t i = 0; i < count; i++) {
        size_t one = views[i].plan.most;
        most = !most || !one ? 0 : one > most ? one : most;
    }
    if (slice) {
        add_line(code, "%s.data = \"\";", slice);
        add_line(code, "%s.len = 0;", slice);
    } else {
        aside = begin_aside(emitter, most);
    }

    for (size_t i = 0; i < count && open_branch(code, &chain, views[i].condition); i++) {
        if (slice)
            store_choice(emitter, &views[i].plan, slice);
        else
            print_planned(emitter, &views[i].plan, NULL);
    }
    close_chain(code, &chain);
    return slice ? place_of_slice(emitter, slice) : end_aside(emitter, aside);
}

static const char *any_applies(struct emitter *emitter, const struct view *views, size_t count)
{
    const char *condition = "false";

    for (size_t i = 0; i < count; i++)
        condition = c_or(emitter->arena, condition, views[i].condition);
    return c_is_true(condition) ? NULL : condition;
}

bool typed_result(struct emitter *emitter, struct builtin_call *call, struct operand *result)
{
    struct view *first = call->views;
    const struct view *last = &call->views[call->view_count - 1];
    size_t typed = call->view_count - (last->kind == VIEW_NIL);
    const char *present = last->kind == VIEW_NIL ? any_applies(emitter, first, typed) : NULL;

    *result = nil_operand();
    if (!typed)
        return true;
    if (last->kind == VIEW_GENERAL || (typed > 1 && first->plan.give) ||
        (first->plan.choose && !has_like_forms(emitter, &first->plan)))
        return false;

    if (first->plan.give) {
        first->plan.subject = place_present_if(emitter->arena, first->plan.subject, present);
        read_subject(emitter, &first->plan);
        *result = (struct operand){.place = first->plan.give(emitter, &first->plan)};
        return true;
    }

    struct place *text = text_of_views(emitter, first, typed);
    text->present = present;
    text->writes = call->call->native->writes;
    *result = (struct operand){.place = text,
                               .trusted = first->plan.choose && is_trusted(first->plan.args[1])};
    return true;
}

bool literal_count(const pfy_value *literal, uint64_t *count)
{
    if (pfy_is_int64(literal)) {
        *count = literal->as.natural;
        return literal->as.integer >= 0;
    }
    if (literal->kind != PFY_KIND_STRING || literal->as.string.len - 1 > 8)
        return false;
    *count = 0;
    for (size_t i = 0; i < literal->as.string.len; i++) {
        char digit = literal->as.string.data[i];
        if (digit < '0' || digit > '9')
            return false;
        *count = *count * 10 + (uint64_t)(digit - '0');
    }
    return true;
}
