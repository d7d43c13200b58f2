/* The plainest reading of the tree. It shares the runtime with generated code but none of the
 * emitter's shortcuts, so tests use it as the reference. */
#include "write/preview/preview.h"

#include "analyse/escape/escapers.h"
#include "support/limits.h"
#include "tree/build.h"
#include "tree/doubts.h"
#include "tree/meaning.h"

struct bound_value {
    pfy_value value;
    size_t index; /* of a loop's item */
    const pfy_value *collection;
    size_t length; /* SIZE_MAX until it is asked for */
};

struct preview {
    pfy_writer *out;
    struct bound_value *variables;
    struct failure failure;
    const struct expr *last_builtin; /* the last call to end, if it reached its built-in */
    const struct escaper *escaper; /* which a call has chosen for the value that is to be printed */
};

static pfy_value evaluate(struct preview *preview, const struct expr *expr);
static void run_list(struct preview *preview, const struct node *list);

static const pfy_value *find(struct preview *preview, const struct expr *expr, pfy_value *slot)
{
    const struct path *path = &expr->path;
    pfy_writer *out = preview->out;
    const pfy_value *value = &preview->variables[path->variable ? path->variable->id : 0].value;

    if (path->root == ROOT_OPERAND)
        value = pfy_keep(evaluate(preview, expr->operands), slot);
    for (size_t i = 0; i < path->step_count; i++) {
        const struct step *step = &path->steps[i];
        if (step->kind == STEP_INDEX)
            value = pfy_get_item(out, value, step->key, step->index, slot);
        else if (step->kind == STEP_SELF)
            value = pfy_or_else(pfy_lookup(out, value, step->key, slot), value);
        else if (step->kind == STEP_LENGTH)
            value = pfy_get_length(out, value, slot);
        else
            value = pfy_lookup(out, value, step->key, slot);
    }
    if (path->is_data) {
        *slot = *value;
        slot->mark = PFY_MARK_DATA;
        return slot;
    }
    return path->required ? pfy_require(out, value, NULL) : value;
}

static pfy_value follow(struct preview *preview, const struct expr *expr)
{
    pfy_value slot;

    return *find(preview, expr, &slot);
}

static pfy_value evaluate_call(struct preview *preview, const struct expr *expr)
{
    const struct call *call = expr->call;
    pfy_value callee = call->callee ? follow(preview, call->callee) : pfy_nil();
    pfy_value args[MAX_ARGUMENTS + 1];
    pfy_value result;
    size_t count = 0;

    if (call->native &&
        (call->native->yields_to_keys ? pfy_is_nil(&callee) : !pfy_is_function(&callee))) {
        callee = pfy_callable(call->native->run, call->native->data);
        callee.mark = PFY_MARK_BUILTIN;
        callee.grammar = (unsigned char)call->native->writes;
    }
    if (!pfy_is_function(&callee) && call->no_function == NO_FUNCTION_GIVES_CALLEE)
        return callee;
    if (!pfy_is_function(&callee) && call->no_function == NO_FUNCTION_FAILS) {
        pfy_fail(preview->out, PFY_ERR_MISSING);
        return pfy_nil();
    }

    for (const struct expr *arg = call->args; arg; arg = arg->next)
        args[count++] = evaluate(preview, arg);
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

static bool holds(struct preview *preview, const struct expr *condition)
{
    const struct expr *operand = condition->operands;

    if (condition->kind == EXPR_NOT)
        return !holds(preview, operand);
    if (condition->kind == EXPR_ALL || condition->kind == EXPR_ANY) {
        bool decisive = condition->kind == EXPR_ANY;
        while (operand && holds(preview, operand) != decisive)
            operand = operand->next;
        return operand ? decisive : !decisive;
    }
    if (condition->kind == EXPR_IS && condition->predicate >= IS_PRESENT) {
        pfy_value slot;
        return predicate_holds(preview->out, condition->predicate, find(preview, operand, &slot));
    }

    pfy_value left = evaluate(preview, expr_is_condition(condition) ? operand : condition);
    if (condition->kind == EXPR_COMPARE) {
        pfy_value right = evaluate(preview, operand->next);
        return pfy_compare(&left, comparison_outcomes(condition->comparison), &right);
    }
    return predicate_holds(preview->out, condition->kind == EXPR_IS ? condition->predicate : IS_SET,
                           &left);
}

static pfy_value evaluate_operator(struct preview *preview, const struct expr *expr)
{
    const struct expr *operand = expr->operands;
    pfy_value value = evaluate(preview, operand);

    if (expr->kind == EXPR_RAW) {
        value.mark = PFY_MARK_TRUSTED;
    } else if (expr->kind == EXPR_FIRST_SET) {
        for (operand = operand->next; operand && !pfy_is_set(&value); operand = operand->next)
            value = evaluate(preview, operand);
    } else if (pfy_is_set(&value)) {
        pfy_value right = evaluate(preview, operand->next);
        if (expr->kind == EXPR_AND || !pfy_is_set(&right))
            value = right;
    }
    return value;
}

static pfy_value evaluate_pair(struct preview *preview, const struct expr *expr)
{
    pfy_value left = evaluate(preview, expr->operands);
    pfy_value right = evaluate(preview, expr->operands->next);
    pfy_value result;

    if (expr->kind == EXPR_SUBSCRIPT)
        return *pfy_evaluate(preview->out, pfy_get_at(preview->out, &left, &right, &result),
                             &result);
    pfy_compute(preview->out, operation_code(expr->operation), &left, &right, &result);
    return result;
}

static pfy_value evaluate(struct preview *preview, const struct expr *expr)
{
    pfy_value value;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return expr->literal;
    case EXPR_PATH:
        value = follow(preview, expr);
        return *pfy_evaluate(preview->out, &value, &value);
    case EXPR_CALL:
        return evaluate_call(preview, expr);
    case EXPR_FIRST_SET:
    case EXPR_AND:
    case EXPR_AND_LEFT:
    case EXPR_RAW:
        return evaluate_operator(preview, expr);
    case EXPR_CHOICE:
        return evaluate(preview, holds(preview, expr->operands) ? expr->operands->next
                                                                : expr->operands->next->next);
    case EXPR_BLOCK:
        return evaluate_body(preview, expr->body, PFY_MARK_BLOCK);
    case EXPR_CONCAT:
        return evaluate_body(preview, expr->body, PFY_MARK_DATA);
    case EXPR_LOOP:
        return evaluate_loop_property(preview, expr);
    case EXPR_ARITHMETIC:
    case EXPR_SUBSCRIPT:
        return evaluate_pair(preview, expr);
    case EXPR_ENUMERATOR:
        return pfy_nil();
    default:
        return pfy_bool(holds(preview, expr));
    }
}

/* Called from the inside out, so the innermost tag gets the blame. */
static void note_failure(struct preview *preview, struct span span)
{
    if (!pfy_running(preview->out) && !preview->failure.tag.source)
        preview->failure.tag = span;
}

/* The preview's data need not have the types of the struct that it stands for. */
static bool is_integer_or_nil(const pfy_value *value)
{
    if (value->kind != PFY_KIND_STRING)
        return pfy_is_nil(value) || value->kind == PFY_KIND_INT || value->kind == PFY_KIND_UINT;

    const char *text = value->as.string.data;
    size_t len = value->as.string.len;
    size_t at = len > 1 && text[0] == '-';
    while (at < len && text[at] >= '0' && text[at] <= '9')
        at++;
    return len && at == len;
}

/* Whether `source`, once it is evaluated and set, is what `expr` gives. */
static bool is_outcome(const struct expr *expr, const struct expr *source)
{
    const struct expr *operand = expr->operands;

    if (expr->kind == EXPR_AND || expr->kind == EXPR_CHOICE)
        operand = operand->next;
    else if (expr->kind != EXPR_FIRST_SET)
        return expr == source;
    while (operand && !is_outcome(operand, source))
        operand = operand->next;
    return operand != NULL;
}

static void run_print(struct preview *preview, const struct print *print)
{
    preview->last_builtin = NULL;

    pfy_value value = evaluate(preview, print->value);
    const struct escaper *chosen =
        preview->escaper ? preview->escaper
        : is_outcome(print->value, preview->last_builtin)
            ? escaper_for_builtin(print->escaper, preview->last_builtin->call)
            : print->escaper;
    const pfy_escaper *escaper = chosen ? chosen->runtime : NULL;

    preview->escaper = NULL;
    if (print->needs_integer && !is_integer_or_nil(&value))
        pfy_fail(preview->out, PFY_ERR_TYPE);
    else if (!pfy_print_escaped(preview->out, escaper, &value, PFY_PASS_NIL))
        run_list(preview, print->otherwise);
}

static void run_if(struct preview *preview, const struct branch *branch)
{
    while (branch && branch->condition && !holds(preview, branch->condition))
        branch = branch->next;
    if (branch)
        run_list(preview, branch->body);
}

/* The integers of a range, as a lazy list. */
struct range {
    pfy_wide first, last;
};

static bool range_item(void *user, size_t index, pfy_value *item)
{
    const struct range *range = user;
    pfy_wide number = range->first;

    if (!pfy_operate(&number, PFY_ADD, index, false))
        return false;
    *item = pfy_wide_value(number.bits, number.negative);
    return pfy_order_wide(number.bits, number.negative, range->last.bits, range->last.negative) !=
           PFY_GREATER;
}

static size_t range_count(void *user)
{
    const struct range *range = user;

    return (size_t)(range->last.bits - range->first.bits) + 1;
}

static pfy_value evaluate_range(struct preview *preview, const struct expr *expr,
                                struct range *range)
{
    static const pfy_list_source source = {range_item, range_count};
    pfy_value first = evaluate(preview, expr->operands);
    bool has_first = pfy_read_wide(preview->out, &first, &range->first);
    pfy_value last = evaluate(preview, expr->operands->next);

    return pfy_read_wide(preview->out, &last, &range->last) && has_first
               ? pfy_lazy_list(&source, range)
               : pfy_nil();
}

static void run_loop(struct preview *preview, const struct loop *loop)
{
    pfy_writer *out = preview->out;
    struct range range;
    pfy_value collection = loop->collection->kind == EXPR_RANGE
                               ? evaluate_range(preview, loop->collection, &range)
                               : evaluate(preview, loop->collection);
    pfy_walk walk;
    struct bound_value *bound = &preview->variables[loop->item->id];

    *bound = (struct bound_value){.collection = &collection, .length = SIZE_MAX};
    for (const pfy_value *item = pfy_walk_first(out, &walk, &collection); item;
         item = pfy_walk_next(out, &walk)) {
        struct slice lead = bound->index ? loop->between : loop->before;
        pfy_write(out, lead.data, lead.len);
        bound->value = *item;
        if (loop->key)
            preview->variables[loop->key->id].value = walk.key;
        run_list(preview, loop->body);
        bound->index += !loop->item->is_filtered;
    }
    if (bound->index)
        pfy_write(out, loop->after.data, loop->after.len);
    else
        run_list(preview, loop->otherwise);
}

static void run_node(struct preview *preview, const struct node *node)
{
    switch (node->kind) {
    case NODE_TEXT:
        pfy_write(preview->out, node->text.data, node->text.len);
        break;
    case NODE_PRINT:
        run_print(preview, &node->print);
        break;
    case NODE_IF:
        run_if(preview, node->branches);
        break;
    case NODE_FOR:
        run_loop(preview, node->loop);
        break;
    case NODE_LET:
        preview->variables[node->let.variable->id].value = evaluate(preview, node->let.value);
        run_list(preview, node->let.body);
        break;
    case NODE_PASS:
        preview->variables[node->passed->id].index++;
        break;
    case NODE_FAIL:
        pfy_fail(preview->out, PFY_ERR_MISSING);
        break;
    case NODE_MACRO:
    case NODE_INCLUDE:
        break;
    }
}

static void run_list(struct preview *preview, const struct node *list)
{
    for (const struct node *node = list; node && pfy_running(preview->out); node = node->next) {
        char *mark = pfy_scratch_mark(preview->out);
        run_node(preview, node);
        pfy_scratch_release(preview->out, mark);
        note_failure(preview, node->span);
    }
}

void preview_doubts(struct diagnostics *diagnostics, const struct tree *tree,
                    const pfy_context *context)
{
    pfy_writer out = pfy_buffer(NULL, 0);
    struct bound_value data = {.value = *pfy_root(context)};
    struct preview preview = {.out = &out, .variables = &data};

    pfy_begin(&out, context, tree->style);
    for (const struct doubt *doubt = tree->doubts; doubt; doubt = doubt->next) {
        if (holds(&preview, doubt->condition))
            report_doubt(diagnostics, doubt);
    }
}

pfy_status preview_render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const pfy_context *context, struct failure *failure)
{
    struct preview preview = {.out = out};

    preview.variables = arena_alloc(arena, (tree->variable_count + 1) * sizeof *preview.variables);
    preview.variables[0].value = *pfy_root(context);
    pfy_begin(out, context, tree->style);
    run_list(&preview, tree->body);
    *failure = preview.failure;
    return pfy_flush(out);
}
