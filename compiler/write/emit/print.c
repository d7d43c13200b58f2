/* Tags that print. Fallbacks become branches that each print for themselves, so that values keep
 * their C types, and blocks and built-ins need no scratch memory. */
#include <string.h>

#include "analyse/escape/escapers.h"
#include "tree/build.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_NESTED_ALTERNATIVES = 6, /* more than this follow each other instead */
    LONGEST_JOINED_SOURCE = 200
};

/* How to print a value, and what to do instead if it is passed over: at most one of the last three.
 */
struct target {
    const struct escaper *escaper;
    bool passes_false;
    const struct target *outer;      /* of `alternatives` */
    const struct expr *alternatives; /* print the first of these that is set */
    const struct node *otherwise;    /* run this */
    const char *flag;                /* set this */
};

static void print_expr(struct emitter *emitter, const struct expr *expr,
                       const struct target *target);

static void print_alternatives(struct emitter *emitter, const struct expr *first,
                               const struct target *target)
{
    struct target next = {.escaper = target->escaper,
                          .passes_false = true,
                          .outer = target,
                          .alternatives = first->next};

    print_expr(emitter, first, first->next ? &next : target);
}

static bool has_fallback(const struct target *target)
{
    return target->alternatives || target->otherwise || target->flag;
}

static void fall_back(struct emitter *emitter, const struct target *target)
{
    if (target->flag)
        add_line(&emitter->code, "%s = true;", target->flag);
    else if (target->alternatives)
        print_alternatives(emitter, target->alternatives, target->outer);
    else
        emit_list(emitter, target->otherwise);
}

static void close_with_fallback(struct emitter *emitter, const struct target *target)
{
    if (has_fallback(target)) {
        open_else(&emitter->code);
        fall_back(emitter, target);
    }
    close_block(&emitter->code, "}");
}

static void prepare_for_any_value(struct emitter *emitter)
{
    emitter->statement->can_fail = true;
    emitter->needs_tree |= emitter->code.pausable;
    emitter->needs_scratch = true;
}

/* For the runtime's calls that say whether they printed. `call` lacks its last argument. */
static void print_with(struct emitter *emitter, const char *call, const struct target *target)
{
    const char *pass = target->passes_false ? "PFY_PASS_UNSET" : "PFY_PASS_NIL";

    prepare_for_any_value(emitter);
    if (has_fallback(target)) {
        open_if(&emitter->code, C_TEXT(emitter, "!%s, %s)", call, pass));
        fall_back(emitter, target);
        close_block(&emitter->code, "}");
    } else {
        add_line(&emitter->code, "%s, %s);", call, pass);
    }
    emit_pause(emitter);
}

static void print_dynamic(struct emitter *emitter, const char *value, const struct target *target)
{
    const struct escaper *escaper = target->escaper;
    const char *call = escaper ? escaping_call(emitter, escaper)
                               : writing_call(emitter, "pfy_put_value", "pfy_print");

    print_with(emitter, C_TEXT(emitter, "%s, %s", call, value), target);
}

void emit_any_value(struct emitter *emitter, struct operand operand, const struct escaper *escaper,
                    const char *if_nil)
{
    struct target target = {.escaper = escaper};

    if (if_nil)
        target.otherwise = node_text(emitter->arena, NO_SPAN, slice_of(if_nil));
    print_dynamic(emitter, operand.value ? operand.value : pointer_to(emitter, operand), &target);
}

static bool always_prints(const struct expr *expr)
{
    return expr->kind == EXPR_BLOCK || (expr->kind == EXPR_LITERAL && pfy_is_set(&expr->literal));
}

/* Whether all that the target does instead is write a short text without a NUL, or nothing. */
static bool falls_back_to_text(struct emitter *emitter, const struct target *target,
                               struct slice *text)
{
    const struct expr *other = target->alternatives;
    const struct node *source = target->otherwise;

    if (!has_fallback(target))
        *text = slice_of("");
    else if (other && other->kind == EXPR_LITERAL && !other->is_expanded && always_prints(other))
        *text = literal_text(emitter->arena, emitter->tree->style, target->outer->escaper,
                             &other->literal);
    else if (source && !source->next && source->kind == NODE_TEXT)
        *text = source->text;
    else
        return false;
    return text->len <= LONGEST_JOINED_SOURCE &&
           (!text->len || !memchr(text->data, '\0', text->len));
}

static bool keeps_plain_source(struct emitter *emitter, const struct target *target)
{
    struct slice source;

    return (!target->escaper || !emitter->function->inlined) && !target->passes_false &&
           falls_back_to_text(emitter, target, &source);
}

static void print_operand(struct emitter *emitter, struct operand operand,
                          const struct target *target)
{
    if (operand.place && !operand.trusted && target->escaper &&
        target->escaper->runtime->write_json)
        operand.place = place_as_part(emitter->binding, operand.place);
    if (!operand.place || !operand.place->form)
        operand = prefer_text(emitter, operand);
    if (operand.lookup && target->otherwise && keeps_plain_source(emitter, target)) {
        prepare_for_any_value(emitter);
        emit_key(emitter, target->escaper, operand, target->otherwise->text);
        return;
    }
    if (operand.value) {
        print_dynamic(emitter, operand.value, target);
        return;
    }

    const char *prints = target->passes_false ? predicate_of(emitter, IS_SET, operand)
                         : operand.place
                             ? operand.place->present
                             : c_not(emitter->arena, predicate_of(emitter, IS_NIL, operand));
    if (c_is_false(prints)) {
        fall_back(emitter, target);
        return;
    }

    const struct escaper *escaper = operand.trusted ? NULL : target->escaper;
    struct slice fallback;
    if (operand.place && !c_is_true(prints) && falls_back_to_text(emitter, target, &fallback) &&
        emit_string_or(emitter, operand.place, escaper, prints, fallback))
        return;
    if (!c_is_true(prints))
        open_if(&emitter->code, C_TEXT(emitter, "PFY_USUALLY(%s)", prints));
    if (operand.place)
        emit_present(emitter, operand.place, escaper);
    else
        emit_text(emitter, literal_text(emitter->arena, emitter->tree->style, target->escaper,
                                        operand.literal));
    if (!c_is_true(prints))
        close_with_fallback(emitter, target);
}

/* The function's text goes straight to the output, through a filter where it needs one. */
static void print_written(struct emitter *emitter, const struct c_function *function,
                          struct c_call prepared, const struct target *target)
{
    struct code *code = &emitter->code;
    const char *filter = NULL;

    if (!c_is_true(prepared.guard))
        open_if(code, prepared.guard);
    emitter->function->operations++;
    hand_over_cursor(emitter);
    if (target->escaper || code->pausable) {
        emitter->needs_scratch = true;
        filter = declare_local(code, "pfy_filter", "filter");
        add_line(code, "pfy_filter_begin(out, &%s, %s);", filter,
                 escaper_pointer(emitter, target->escaper));
    }
    emit_writer_call(emitter, function, prepared.code);
    if (filter)
        add_line(code, "pfy_filter_end(out, &%s);", filter);
    else
        emit_begin(emitter, "NULL"); /* the function may have rendered another template */
    take_back_cursor(emitter);
    emit_pause(emitter);
    if (!c_is_true(prepared.guard))
        close_with_fallback(emitter, target);
}

static void print_chosen(struct emitter *emitter, struct plan *plan, const struct target *target)
{
    struct chain chain = {0};

    read_subject(emitter, plan);
    const char *choice = plan->choose(emitter, plan);
    if (plan->count > 3) {
        const char *variable = declare_local(&emitter->code, "unsigned", "form");
        add_line(&emitter->code, "%s = %s;", variable, choice);
        choice = variable;
    }
    for (size_t i = 1; i < plan->count; i++) {
        open_branch(&emitter->code, &chain, choice_is(emitter, plan, choice, i));
        print_operand(emitter, plan->args[i], target);
    }
    close_chain(&emitter->code, &chain);
}

static void print_typed(struct emitter *emitter, struct plan *plan, const struct target *target)
{
    if (plan->write) {
        print_planned(emitter, plan, escaper_for_builtin(target->escaper, plan->call));
    } else if (plan->choose) {
        print_chosen(emitter, plan, target);
    } else {
        read_subject(emitter, plan);
        print_operand(emitter, (struct operand){.place = plan->give(emitter, plan)}, target);
    }
}

static void print_general(struct emitter *emitter, struct builtin_call *call,
                          const struct target *target)
{
    const char *arguments = general_arguments(emitter, call);
    struct target sure = {.escaper = target->escaper};
    const struct escaper *if_builtin = escaper_for_builtin(target->escaper, call->call);
    const char *escaper = escaper_pointer(emitter, if_builtin);

    if (call->call->callee && if_builtin != target->escaper)
        escaper = C_TEXT(emitter, "pfy_is_builtin(%s) ? %s : %s", call->function, escaper,
                         escaper_pointer(emitter, target->escaper));
    print_with(emitter,
               C_TEXT(emitter, "%s, %s, %s",
                      writing_call(emitter, "pfy_put_call", "pfy_print_call"), escaper, arguments),
               is_never_nil(call) && !target->passes_false ? &sure : target);
}

static void print_builtin(struct emitter *emitter, const struct call *call,
                          const struct target *target)
{
    struct builtin_call begun = begin_builtin_call(emitter, call, true);
    struct chain chain = {0};

    for (struct view *view = begun.views; view < begun.views + begun.view_count; view++) {
        if ((view->kind == VIEW_NIL && !has_fallback(target)) ||
            !open_branch(&emitter->code, &chain, view->condition))
            continue;
        if (view->kind == VIEW_TYPED)
            print_typed(emitter, &view->plan, target);
        else if (view->kind == VIEW_NIL)
            fall_back(emitter, target);
        else
            print_general(emitter, &begun, target);
    }
    close_chain(&emitter->code, &chain);
}

/* The call's own escaper does the built-in's work, unless a function of the user's has its name. */
static void print_through(struct emitter *emitter, const struct call *call,
                          const struct target *target)
{
    const char *is_builtin = call->callee ? C_TEXT(emitter, "pfy_is_builtin(%s)",
                                                   emit_function_or_builtin(emitter, call))
                                          : NULL;
    struct target through = *target;
    struct chain chain = {0};

    through.escaper = call->escaper;
    if (open_branch(&emitter->code, &chain, is_builtin))
        print_expr(emitter, call->args, &through);
    if (open_branch(&emitter->code, &chain, NULL))
        print_builtin(emitter, call, target);
    close_chain(&emitter->code, &chain);
}

static void print_call(struct emitter *emitter, const struct expr *expr,
                       const struct target *target)
{
    const struct call *call = expr->call;

    if (call->escaper) {
        print_through(emitter, call, target);
    } else if (call->native) {
        print_builtin(emitter, call, target);
    } else if (call->c_function && call->c_function->takes_writer) {
        struct c_call prepared = prepare_c_call(emitter, call);
        if (prepared.trusted || c_is_false(prepared.guard))
            print_operand(emitter, finish_c_call(emitter, call->c_function, prepared), target);
        else
            print_written(emitter, call->c_function, prepared, target);
    } else {
        print_operand(emitter, emit_call(emitter, expr), target);
    }
}

static void print_and(struct emitter *emitter, const struct expr *expr, const struct target *target)
{
    struct operand left = hold(emitter, emit_value(emitter, expr->operands));
    bool may_be_false =
        !left.place || left.place->kind == PLACE_BOOL || left.place->kind == PLACE_SCALAR;
    struct chain chain = {0};

    if (open_branch(&emitter->code, &chain, predicate_of(emitter, IS_SET, left)))
        print_expr(emitter, expr->operands->next, target);
    if (may_be_false && !target->passes_false) {
        if (open_branch(&emitter->code, &chain, NULL))
            print_operand(emitter, left, target);
    } else if (has_fallback(target) && open_branch(&emitter->code, &chain, NULL)) {
        fall_back(emitter, target);
    }
    close_chain(&emitter->code, &chain);
}

static void print_choice(struct emitter *emitter, const struct expr *expr,
                         const struct target *target)
{
    struct chain chain = {0};

    if (open_branch(&emitter->code, &chain, emit_condition(emitter, expr->operands)))
        print_expr(emitter, expr->operands->next, target);
    if (open_branch(&emitter->code, &chain, NULL))
        print_expr(emitter, expr->operands->next->next, target);
    close_chain(&emitter->code, &chain);
}

/* Whether printing it would write the target's fallback more than once, and that is long. */
static bool repeats_fallback(const struct expr *expr, const struct target *target)
{
    const struct node *otherwise = target->otherwise;
    bool is_short =
        target->alternatives
            ? target->alternatives->kind == EXPR_LITERAL && always_prints(target->alternatives)
            : !otherwise || (!otherwise->next && otherwise->kind == NODE_TEXT);

    if (is_short || (expr->kind != EXPR_AND && expr->kind != EXPR_CHOICE))
        return false;
    return !always_prints(expr->operands->next);
}

/* Tries each of `count` expressions in turn, with a flag that says that none has printed yet. */
static void print_by_flag(struct emitter *emitter, const struct expr *first, size_t count,
                          const struct target *target)
{
    struct code *code = &emitter->code;
    struct target flagged = {.escaper = target->escaper};

    flagged.flag = declare(code, "bool", "unprinted", "true");
    for (const struct expr *expr = first; count--; expr = expr->next) {
        flagged.passes_false = count || target->passes_false;
        open_if(code, flagged.flag);
        add_line(code, "%s = false;", flagged.flag);
        print_expr(emitter, expr, &flagged);
        close_block(code, "}");
    }
    if (has_fallback(target)) {
        open_if(code, flagged.flag);
        fall_back(emitter, target);
        close_block(code, "}");
    }
}

static void print_expr(struct emitter *emitter, const struct expr *expr,
                       const struct target *target)
{
    struct target unescaped = *target;

    unescaped.escaper = NULL;
    if (expr->kind == EXPR_LITERAL && expr->is_expanded && !pfy_is_nil(&expr->literal) &&
        (pfy_is_set(&expr->literal) || !target->passes_false) &&
        emit_label(
            emitter, &expr->literal,
            literal_text(emitter->arena, emitter->tree->style, target->escaper, &expr->literal)))
        return;
    if (repeats_fallback(expr, target))
        print_by_flag(emitter, expr, 1, target);
    else if (expr->kind == EXPR_FIRST_SET && expr_count(expr->operands) > MOST_NESTED_ALTERNATIVES)
        print_by_flag(emitter, expr->operands, expr_count(expr->operands), target);
    else if (expr->kind == EXPR_FIRST_SET)
        print_alternatives(emitter, expr->operands, target);
    else if (expr->kind == EXPR_AND)
        print_and(emitter, expr, target);
    else if (expr->kind == EXPR_CHOICE)
        print_choice(emitter, expr, target);
    else if (expr->kind == EXPR_RAW)
        print_expr(emitter, expr->operands, &unescaped);
    else if (expr->kind == EXPR_BLOCK)
        emit_list(emitter, expr->body);
    else if (expr->kind == EXPR_CALL)
        print_call(emitter, expr, target);
    else if (expr->kind == EXPR_PATH && !expr->wants_number)
        print_operand(emitter, emit_path(emitter, expr), target);
    else
        print_operand(emitter, emit_value(emitter, expr), target);
}

void emit_print(struct emitter *emitter, const struct print *print)
{
    struct target target = {.escaper = print->escaper, .otherwise = print->otherwise};

    print_expr(emitter, print->value, &target);
}
