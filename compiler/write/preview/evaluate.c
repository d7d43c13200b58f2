/* A preview's expressions. */
#include "support/limits.h"
#include "tree/build.h"
#include "tree/meaning.h"
#include "write/preview/state.h"

static pfy_value evaluate(struct preview *preview, const struct expr *expr)
{
    return operand_as_text(preview->out, evaluate_typed(preview, expr));
}

/* Leaves what it finds in `slot`, unless that is in a context. */
static const pfy_value *find(struct preview *preview, const struct expr *expr, struct operand *slot)
{
    const struct path *path = &expr->path;
    pfy_writer *out = preview->out;
    const pfy_value *value = &slot->value;
    size_t done = 0;

    *slot = path->root == ROOT_OPERAND
                ? evaluate_typed(preview, expr->operands)
                : preview->variables[path->variable ? path->variable->id : 0].operand;
    for (; done < path->step_count && slot->datum && !(slot->is_loose && path->required); done++)
        *slot = operand_within(*slot, datum_step(slot->datum, &path->steps[done], expr->span));
    for (; done < path->step_count; done++) {
        const struct step *step = &path->steps[done];
        slot->datum = NULL;
        if (step->kind == STEP_INDEX)
            value = pfy_get_item(out, value, step->key, step->index, &slot->value);
        else if (step->kind == STEP_SELF)
            value = pfy_or_else(pfy_lookup(out, value, step->key, &slot->value), value);
        else if (step->kind == STEP_LENGTH)
            value = pfy_get_length(out, value, &slot->value);
        else
            value = pfy_lookup(out, value, step->key, &slot->value);
    }
    if (path->is_data) {
        slot->value = *value;
        slot->value.mark = PFY_MARK_DATA;
        return &slot->value;
    }
    return path->required ? pfy_require(out, value, NULL) : value;
}

/* It does not call a function that it finds. */
static struct operand follow(struct preview *preview, const struct expr *expr)
{
    struct operand slot;

    slot.value = *find(preview, expr, &slot);
    return slot;
}

static pfy_value callable_of(const struct native *native)
{
    pfy_value callable = pfy_callable(native->run, native->data);

    callable.mark = PFY_MARK_BUILTIN;
    callable.grammar = (unsigned char)native->writes;
    return callable;
}

/* Gives nil for arguments that suit only the C function which has taken the built-in's name. */
static pfy_value try_builtin(pfy_writer *out, const struct native *native, const pfy_value *args,
                             size_t count)
{
    const pfy_writer before = *out;
    pfy_value callable = callable_of(native);
    pfy_value result = *pfy_invoke(out, &callable, args, count, &result);

    if (out->status != PFY_ERR_TYPE && out->status != PFY_ERR_ARGUMENT)
        return result;
    *out = before;
    return pfy_nil();
}

/* No C runs, so the data has the result. */
static struct operand evaluate_c_call(struct preview *preview, const struct expr *expr)
{
    const struct c_function *function = expr->call->c_function;
    const struct expr *arg = expr->call->args;
    const struct datum *object = function->object_type ? evaluate_typed(preview, arg).datum : NULL;
    bool is_called = !function->object_type || (object && object->layout);
    pfy_value args[MAX_ARGUMENTS + 2];
    size_t count = 0;

    for (arg = function->object_type ? arg->next : arg; arg; arg = arg->next, count++) {
        args[count] = evaluate(preview, arg);
        is_called &= !pfy_is_nil(&args[count]) || takes_nil(&function->parameters[count]);
    }

    const struct datum *result =
        is_called ? datum_of_result(preview->filling, expr, object) : &nil_datum;
    if (!result && expr->call->replaced)
        return untyped(try_builtin(preview->out, expr->call->replaced, args, count));
    if (!result && count && expr->call->no_function == NO_FUNCTION_GIVES_LAST_ARGUMENT)
        return untyped(args[count - 1]);

    struct operand given = operand_of(result ? result : &nil_datum);
    if (pfy_is_function(&given.value))
        return untyped(*pfy_invoke(preview->out, &result->value, args, count, &given.value));
    return given;
}

/* Whether generated code can work out all its parts before it chooses among them. */
static bool is_plain(const struct expr *expr)
{
    const struct expr *operand = expr->operands;

    if (expr->kind == EXPR_PATH)
        return expr->path.root != ROOT_OPERAND;
    if (expr->kind == EXPR_LITERAL || expr->kind == EXPR_ENUMERATOR || expr->kind == EXPR_LOOP)
        return true;
    if (expr->kind != EXPR_FIRST_SET && expr->kind != EXPR_CHOICE &&
        expr->kind != EXPR_ARITHMETIC && !expr_is_condition(expr))
        return false;
    while (operand && is_plain(operand))
        operand = operand->next;
    return !operand;
}

static pfy_value evaluate_argument(struct preview *preview, const struct call *call,
                                   const struct expr *arg)
{
    if (!call->native)
        return evaluate(preview, arg);
    return operand_as_argument(
        preview->out, call->native, arg,
        evaluate_either(preview, arg, arg->kind == EXPR_FIRST_SET && is_plain(arg)));
}

static pfy_value evaluate_call(struct preview *preview, const struct expr *expr)
{
    const struct call *call = expr->call;
    pfy_value callee = call->callee ? follow(preview, call->callee).value : pfy_nil();
    pfy_value args[MAX_ARGUMENTS + 1];
    pfy_value result;
    size_t count = 0;

    if (call->native &&
        (call->native->yields_to_keys ? pfy_is_nil(&callee) : !pfy_is_function(&callee)))
        callee = callable_of(call->native);
    if (!pfy_is_function(&callee) && call->no_function == NO_FUNCTION_GIVES_CALLEE)
        return callee;
    if (!pfy_is_function(&callee) && call->no_function == NO_FUNCTION_FAILS) {
        pfy_fail(preview->out, PFY_ERR_MISSING);
        return pfy_nil();
    }

    for (const struct expr *arg = call->args; arg; arg = arg->next)
        args[count++] = evaluate_argument(preview, call, arg);
    if (!pfy_is_function(&callee))
        return count ? args[count - 1] : pfy_nil();

    if (call->escaper && count && callee.mark == PFY_MARK_BUILTIN) {
        preview->escaper = pfy_is_set(&args[0]) ? call->escaper : NULL;
        return args[0];
    }

    bool was_running = pfy_running(preview->out);
    result = *pfy_invoke(preview->out, &callee, args, count, &result);
    if (was_running && !pfy_running(preview->out) && callee.mark == PFY_MARK_BUILTIN)
        preview->failure.builtin_call = expr;
    preview->last_builtin = callee.mark == PFY_MARK_BUILTIN && pfy_is_set(&result) ? expr : NULL;
    return result;
}

static pfy_value evaluate_body(struct preview *preview, const struct node *body, unsigned mark)
{
    pfy_capture capture;
    pfy_value text;

    pfy_capture_begin(preview->out, &capture);
    run_list(preview, body);
    return *pfy_capture_end(preview->out, &capture, mark, &text);
}

static pfy_value evaluate_loop_property(struct preview *preview, const struct expr *expr)
{
    struct bound_value *item = &preview->variables[expr->loop.item->id];

    if (expr->loop.property == LOOP_INDEX)
        return pfy_uint(item->index + 1);
    if (expr->loop.property == LOOP_FIRST)
        return pfy_bool(item->index == 0);
    if (item->length == SIZE_MAX)
        item->length = pfy_count(preview->out, item->collection);
    if (expr->loop.property == LOOP_LAST)
        return pfy_bool(item->index + 1 == item->length);
    return pfy_uint(item->length);
}

bool condition_holds(struct preview *preview, const struct expr *condition)
{
    const struct expr *operand = condition->operands;

    if (condition->kind == EXPR_NOT)
        return !condition_holds(preview, operand);
    if (condition->kind == EXPR_ALL || condition->kind == EXPR_ANY) {
        bool decisive = condition->kind == EXPR_ANY;
        while (operand && condition_holds(preview, operand) != decisive)
            operand = operand->next;
        return operand ? decisive : !decisive;
    }
    if (condition->kind == EXPR_IS && condition->predicate >= IS_PRESENT) {
        struct operand slot;
        return predicate_holds(preview->out, condition->predicate, find(preview, operand, &slot));
    }

    struct operand left =
        evaluate_typed(preview, expr_is_condition(condition) ? operand : condition);
    if (condition->kind == EXPR_COMPARE)
        return operands_compare(preview->out, condition, left,
                                evaluate_typed(preview, operand->next));
    return operand_is(preview->out, condition->kind == EXPR_IS ? condition->predicate : IS_SET,
                      left);
}

/* For the operators that give one of their operands. */
static struct operand evaluate_operator(struct preview *preview, const struct expr *expr,
                                        bool keeps_type)
{
    const struct expr *operand = expr->operands;
    struct operand chosen;

    keeps_type = (keeps_type && expr->kind != EXPR_AND_LEFT) ||
                 (expr->in_formula && expr->gives_enum && is_plain(expr));
    if (expr->kind == EXPR_CHOICE)
        operand = condition_holds(preview, operand) ? operand->next : operand->next->next;
    chosen = evaluate_either(preview, operand, keeps_type);
    if (expr->kind == EXPR_FIRST_SET) {
        for (operand = operand->next; operand && !pfy_is_set(&chosen.value);
             operand = operand->next)
            chosen = evaluate_either(preview, operand, keeps_type);
    } else if (expr->kind != EXPR_CHOICE && pfy_is_set(&chosen.value)) {
        struct operand right = evaluate_either(preview, operand->next, keeps_type);
        if (expr->kind == EXPR_AND || !pfy_is_set(&right.value))
            chosen = right;
    }
    if (keeps_type)
        return chosen;
    return untyped(datum_stays_list(chosen.datum) ? chosen.value
                                                  : operand_as_text(preview->out, chosen));
}

static struct operand evaluate_subscript(struct preview *preview, const struct expr *expr)
{
    struct operand collection = evaluate_typed(preview, expr->operands);
    pfy_value key = evaluate(preview, expr->operands->next);
    pfy_value found;
    pfy_wide index;

    if (datum_is(collection.datum, LAYOUT_LIST))
        return operand_within(collection,
                              pfy_read_wide(preview->out, &key, &index) && !index.negative
                                  ? datum_item(collection.datum, index.bits)
                                  : &nil_datum);
    return untyped(*pfy_evaluate(
        preview->out, pfy_get_at(preview->out, &collection.value, &key, &found), &found));
}

static pfy_value evaluate_arithmetic(struct preview *preview, const struct expr *expr)
{
    pfy_value left = evaluate_typed(preview, expr->operands).value;
    pfy_value right = evaluate_typed(preview, expr->operands->next).value;
    pfy_value result;

    pfy_compute(preview->out, operation_code(expr->operation), &left, &right, &result);
    return result;
}

static struct operand evaluate_by_kind(struct preview *preview, const struct expr *expr,
                                       bool keeps_type)
{
    struct operand operand;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return untyped(expr->literal);
    case EXPR_PATH:
        operand = follow(preview, expr);
        operand.value = *pfy_evaluate(preview->out, &operand.value, &operand.value);
        return operand;
    case EXPR_CALL:
        return expr->call->c_function ? evaluate_c_call(preview, expr)
                                      : untyped(evaluate_call(preview, expr));
    case EXPR_FIRST_SET:
    case EXPR_AND:
    case EXPR_AND_LEFT:
    case EXPR_CHOICE:
        return evaluate_operator(preview, expr, keeps_type);
    case EXPR_RAW:
        operand = evaluate_either(preview, expr->operands, keeps_type);
        operand.value.mark = PFY_MARK_TRUSTED;
        return operand;
    case EXPR_BLOCK:
        return untyped(evaluate_body(preview, expr->body, PFY_MARK_BLOCK));
    case EXPR_CONCAT:
        return untyped(evaluate_body(preview, expr->body, PFY_MARK_DATA));
    case EXPR_LOOP:
        return untyped(evaluate_loop_property(preview, expr));
    case EXPR_ARITHMETIC:
        return untyped(evaluate_arithmetic(preview, expr));
    case EXPR_SUBSCRIPT:
        return evaluate_subscript(preview, expr);
    case EXPR_ENUMERATOR:
        return operand_of(datum_of_enumerator(preview->filling, expr->enumerator));
    default:
        return untyped(pfy_bool(condition_holds(preview, expr)));
    }
}

struct operand evaluate_either(struct preview *preview, const struct expr *expr, bool keeps_type)
{
    struct operand operand = evaluate_by_kind(preview, expr, keeps_type);

    return expr->wants_number ? operand_as_number(operand, expr->span) : operand;
}
