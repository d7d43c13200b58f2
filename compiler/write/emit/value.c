/* Expressions whose value is needed. */
#include "tree/build.h"
#include "write/emit/numbers.h"

const char *begin_capture(struct emitter *emitter)
{
    const char *capture = declare_local(&emitter->code, "pfy_capture", "capture");

    emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
    add_line(&emitter->code, "pfy_capture_begin(out, &%s);", capture);
    return capture;
}

void end_capture(struct emitter *emitter, const char *capture, const char *mark, const char *into)
{
    add_line(&emitter->code, "pfy_capture_end(out, &%s, %s, &%s);", capture, mark, into);
}

static struct operand emit_body(struct emitter *emitter, const struct expr *expr)
{
    struct code *code = &emitter->code;
    const char *text = declare(code, "pfy_value", "text", NULL);
    const char *capture = begin_capture(emitter);
    struct suspension suspension = suspend(emitter);

    emit_list(emitter, expr->body);
    resume(emitter, suspension);
    end_capture(emitter, capture, expr->kind == EXPR_BLOCK ? "PFY_MARK_BLOCK" : "PFY_MARK_DATA",
                text);
    add_line(code, "pfy_site(out, %s);", site_constant(emitter, emitter->statement->span));
    return held_value(emitter, text);
}

static const char *emit_boxed(struct emitter *emitter, const struct expr *expr)
{
    return boxed(emitter, prefer_text(emitter, emit_value(emitter, expr)));
}

static void assign(struct emitter *emitter, const char *variable, const struct expr *expr)
{
    const char *value = emit_boxed(emitter, expr);

    add_line(&emitter->code, "%s = %s;", variable, value);
}

static struct operand emit_operator(struct emitter *emitter, const struct expr *expr)
{
    struct code *code = &emitter->code;
    const char *result = declare(code, "pfy_value", "value", emit_boxed(emitter, expr->operands));

    for (const struct expr *operand = expr->operands->next; operand; operand = operand->next) {
        open_if(code, C_TEXT(emitter, "%spfy_is_set(&%s)", expr->kind == EXPR_FIRST_SET ? "!" : "",
                             result));
        if (expr->kind == EXPR_AND_LEFT) {
            const char *right = declare(code, "pfy_value", "value", emit_boxed(emitter, operand));
            add_line(code, "if (!pfy_is_set(&%s))\n%s = %s;", right, result, right);
        } else {
            assign(emitter, result, operand);
        }
        close_block(code, "}");
    }
    return held_value(emitter, result);
}

static struct operand emit_choice(struct emitter *emitter, const struct expr *expr)
{
    struct code *code = &emitter->code;
    const char *result = declare(code, "pfy_value", "value", NULL);

    open_if(code, emit_condition(emitter, expr->operands));
    assign(emitter, result, expr->operands->next);
    open_else(code);
    assign(emitter, result, expr->operands->next->next);
    close_block(code, "}");
    return held_value(emitter, result);
}

static struct operand emit_raw(struct emitter *emitter, const struct expr *expr)
{
    struct operand operand = emit_value(emitter, expr->operands);

    if (!operand.place)
        return (struct operand){
            .value = C_TEXT(emitter, "pfy_trust(%s, &slot)", pointer_to(emitter, operand))};
    operand.trusted = true;
    return operand;
}

static const struct place *loop_property(struct emitter *emitter, const struct expr *expr)
{
    const struct emitted_variable *item = &emitter->variables[expr->loop.item->id];

    const char *index = item->passed ? C_TEXT(emitter, "*%s", item->passed) : item->index;

    switch (expr->loop.property) {
    case LOOP_INDEX:
        return place_computed(emitter->arena, PLACE_UNSIGNED, C_TEXT(emitter, "(%s + 1)", index));
    case LOOP_FIRST:
        return place_computed(emitter->arena, PLACE_BOOL, C_TEXT(emitter, "!%s", index));
    case LOOP_LAST:
        return place_computed(emitter->arena, PLACE_BOOL,
                              C_TEXT(emitter, "!(%s + 1 < %s)", item->index, item->count));
    case LOOP_LENGTH:
        break;
    }
    return place_computed(emitter->arena, PLACE_UNSIGNED, item->count);
}

static struct operand fixed_property(struct emitter *emitter, const struct expr *expr)
{
    struct fixed_turn turn = emitter->variables[expr->loop.item->id].turn;
    pfy_value *value = ARENA_NEW(emitter->arena, pfy_value);
    enum loop_property property = expr->loop.property;

    if (loop_property_is_bool(property))
        *value = pfy_bool(turn.index == (property == LOOP_FIRST ? 0 : turn.count - 1));
    else
        *value = pfy_uint(property == LOOP_INDEX ? turn.index + 1 : turn.count);
    return (struct operand){.literal = value};
}

static struct operand emit_by_kind(struct emitter *emitter, const struct expr *expr)
{
    const char *truth;
    struct operand merged;

    if ((expr->kind == EXPR_FIRST_SET || expr->kind == EXPR_CHOICE) &&
        merge_operands(emitter, expr, &merged))
        return merged;
    switch (expr->kind) {
    case EXPR_LITERAL:
        if (expr->is_passed)
            return passed_number(emitter, &expr->literal);
        return (struct operand){.literal = &expr->literal};
    case EXPR_PATH:
        return emit_path(emitter, expr);
    case EXPR_CALL:
        return emit_call(emitter, expr);
    case EXPR_FIRST_SET:
    case EXPR_AND:
    case EXPR_AND_LEFT:
        return emit_operator(emitter, expr);
    case EXPR_CHOICE:
        return emit_choice(emitter, expr);
    case EXPR_RAW:
        return emit_raw(emitter, expr);
    case EXPR_BLOCK:
    case EXPR_CONCAT:
        return emit_body(emitter, expr);
    case EXPR_LOOP:
        if (emitter->variables[expr->loop.item->id].turn.count)
            return fixed_property(emitter, expr);
        return (struct operand){.place = loop_property(emitter, expr)};
    case EXPR_ARITHMETIC:
        return emit_arithmetic(emitter, expr);
    case EXPR_SUBSCRIPT:
        return emit_subscript(emitter, expr);
    case EXPR_ENUMERATOR:
        return (struct operand){.place = expr->enumerator};
    default:
        truth = declare(&emitter->code, "bool", "truth", emit_condition(emitter, expr));
        return (struct operand){.place = place_computed(emitter->arena, PLACE_BOOL, truth)};
    }
}

struct operand emit_value(struct emitter *emitter, const struct expr *expr)
{
    struct operand operand = emit_by_kind(emitter, expr);

    /* In a box an enum is its name, in tests too. */
    if (operand.loose && operand.place && operand.place->kind == PLACE_ENUM)
        return (struct operand){.value = pointer_to(emitter, operand)};
    if (expr->wants_number && operand.place && !operand.loose)
        operand.place = place_as_number(emitter->arena, operand.place);
    return operand;
}
