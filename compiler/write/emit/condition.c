/* Expressions of which only the truth is needed. */
#include "write/emit/emitter.h"

/* Keeps lines readable, and C compilers from recursing deeply. */
enum {
    LONGEST_CHAIN = 1000
};

/* Operands are joined into one C expression for as long as they need no statements. One that does
 * must run only if those before it have not decided, so the result moves into a variable. */
static const char *emit_chain(struct emitter *emitter, const struct expr *expr)
{
    struct code *code = &emitter->code;
    bool all = expr->kind == EXPR_ALL;
    const char *(*as_operand)(struct arena *, const char *) = all ? c_and_operand : c_or_operand;
    struct c_variable *so_far = reserve_local(code, "bool", "test");
    const char *first = as_operand(emitter->arena, emit_condition(emitter, expr->operands));
    struct buffer chain = {.arena = emitter->arena};

    buffer_add_text(&chain, first);
    for (const struct expr *operand = expr->operands->next; operand; operand = operand->next) {
        /* A constant either decides, or can be left out. */
        if ((all ? c_is_false : c_is_true)(buffer_text(&chain)))
            break;
        if ((all ? c_is_true : c_is_false)(buffer_text(&chain))) {
            chain.len = 0;
            buffer_add_text(&chain, as_operand(emitter->arena, emit_condition(emitter, operand)));
            continue;
        }

        struct line *declaration = add_placeholder(code);
        struct line *assignment = add_placeholder(code);
        struct line *guard = add_placeholder(code);
        enter_block(code);
        const char *next = emit_condition(emitter, operand);
        if (!lines_follow(guard) && chain.len < LONGEST_CHAIN) {
            leave_block(code);
            buffer_format(&chain, " %s %s", all ? "&&" : "||", as_operand(emitter->arena, next));
            continue;
        }

        if (!so_far->declaration)
            declare_at(code, so_far, declaration);
        if (!slice_equal(buffer_slice(&chain), slice_of(so_far->name)))
            assignment->text = C_TEXT(emitter, "%s = %s;", so_far->name, buffer_text(&chain));
        guard->text = C_TEXT(emitter, "if (%s%s) {", all ? "" : "!", so_far->name);
        add_line(code, "%s = %s;", so_far->name, next);
        close_block(code, "}");
        chain.len = 0;
        buffer_add_text(&chain, so_far->name);
    }
    return buffer_text(&chain);
}

static const char *emit_name_test(struct emitter *emitter, const struct expr *test)
{
    struct operand named = emit_path(emitter, test->operands);

    named.unresolved = false;
    if (named.value)
        return predicate_of(emitter, test->predicate, named);
    if (named.place && test->predicate == IS_NULL)
        return predicate_of(emitter, IS_NIL, named);
    return named.place && test->predicate == IS_PRESENT ? "true" : "false";
}

const char *emit_condition(struct emitter *emitter, const struct expr *expr)
{
    switch (expr->kind) {
    case EXPR_IS:
        if (expr->predicate >= IS_PRESENT)
            return emit_name_test(emitter, expr);
        return predicate_of(emitter, expr->predicate, emit_value(emitter, expr->operands));
    case EXPR_COMPARE:
        return emit_comparison(emitter, expr);
    case EXPR_NOT:
        return c_not(emitter->arena, emit_condition(emitter, expr->operands));
    case EXPR_ALL:
    case EXPR_ANY:
        return emit_chain(emitter, expr);
    default:
        return predicate_of(emitter, IS_SET, emit_value(emitter, expr));
    }
}
