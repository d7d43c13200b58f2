/* The plainest reading of the tree. It shares the runtime with generated code but none of the
 * emitter's shortcuts, so tests use it as the reference. */
#include "write/preview/preview.h"

#include "analyse/escape/escapers.h"
#include "support/limits.h"
#include "tree/build.h"
#include "tree/doubts.h"
#include "tree/meaning.h"
#include "write/preview/operand.h"

struct bound_value {
    struct operand operand;
    size_t index; /* of a loop's item */
    const pfy_value *collection;
    size_t length; /* SIZE_MAX until it is asked for */
};

struct preview {
    pfy_writer *out;
    struct filling *filling; /* NULL with a context */
    struct bound_value *variables;
    struct failure failure;
    const struct expr *last_builtin; /* the last call to end, if it reached its built-in */
    const struct escaper *escaper; /* which a call has chosen for the value that is to be printed */
};

static struct operand evaluate_either(struct preview *preview, const struct expr *expr,
                                      bool keeps_type);
static void run_list(struct preview *preview, const struct node *list);

static struct operand evaluate_typed(struct preview *preview, const struct expr *expr)
{
    return evaluate_either(preview, expr, false);
}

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
    for (; done < path->step_count && slot->datum; done++)
        *slot = operand_of(datum_step(slot->datum, &path->steps[done], expr->span));
    for (; done < path->step_count; done++) {
        const struct step *step = &path->steps[done];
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
    if (!result && count && expr->call->no_function == NO_FUNCTION_GIVES_LAST_ARGUMENT)
        return untyped(args[count - 1]);

    struct operand given = operand_of(result ? result : &nil_datum);
    if (pfy_is_function(&given.value))
        return untyped(*pfy_invoke(preview->out, &result->value, args, count, &given.value));
    return given;
}

static bool has_plain_alternatives(const struct expr *expr)
{
    const struct expr *operand = expr->operands;

    while (operand && (operand->kind == EXPR_LITERAL ||
                       (operand->kind == EXPR_PATH && operand->path.root != ROOT_OPERAND)))
        operand = operand->next;
    return expr->kind == EXPR_FIRST_SET && !operand;
}

static pfy_value evaluate_argument(struct preview *preview, const struct call *call,
                                   const struct expr *arg)
{
    if (!call->native)
        return evaluate(preview, arg);
    return operand_as_argument(preview->out, call->native, arg,
                               evaluate_either(preview, arg, has_plain_alternatives(arg)));
}

static pfy_value evaluate_call(struct preview *preview, const struct expr *expr)
{
    const struct call *call = expr->call;
    pfy_value callee = call->callee ? follow(preview, call->callee).value : pfy_nil();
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

    keeps_type =
        (keeps_type && expr->kind != EXPR_AND_LEFT) || (expr->in_formula && expr->gives_enum);
    if (expr->kind == EXPR_CHOICE)
        operand = holds(preview, operand) ? operand->next : operand->next->next;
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
    return keeps_type ? chosen : untyped(operand_as_text(preview->out, chosen));
}

static struct operand evaluate_subscript(struct preview *preview, const struct expr *expr)
{
    struct operand collection = evaluate_typed(preview, expr->operands);
    pfy_value key = evaluate(preview, expr->operands->next);
    pfy_value found;
    pfy_wide index;

    if (datum_is(collection.datum, LAYOUT_LIST))
        return operand_of(pfy_read_wide(preview->out, &key, &index) && !index.negative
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
        return untyped(pfy_bool(holds(preview, expr)));
    }
}

/* In generated code a fallback or a choice loses its C type, unless it is printed at once. */
static struct operand evaluate_either(struct preview *preview, const struct expr *expr,
                                      bool keeps_type)
{
    struct operand operand = evaluate_by_kind(preview, expr, keeps_type);

    return expr->wants_number ? operand_as_number(operand, expr->span) : operand;
}

/* Called from the inside out, so the innermost tag gets the blame. */
static void note_failure(struct preview *preview, struct span span)
{
    if (!pfy_running(preview->out) && !preview->failure.tag.source)
        preview->failure.tag = span;
}

/* Where there is a struct, its types have settled this. */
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

    struct operand operand = evaluate_either(preview, print->value, true);
    pfy_value value = print->escaper && print->escaper->runtime->write_json
                          ? operand_as_json(preview->out, operand)
                          : operand_as_text(preview->out, operand);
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
static bool range_item(void *user, size_t index, pfy_value *item)
{
    const struct range *range = user;
    pfy_wide number = range->least;

    if (!pfy_operate(&number, PFY_ADD, index, false))
        return false;
    *item = pfy_wide_value(number.bits, number.negative);
    return pfy_order_wide(number.bits, number.negative, range->most.bits, range->most.negative) !=
           PFY_GREATER;
}

static size_t range_count(void *user)
{
    const struct range *range = user;

    return (size_t)(range->most.bits - range->least.bits) + 1;
}

static pfy_value evaluate_range(struct preview *preview, const struct expr *expr,
                                struct range *range)
{
    static const pfy_list_source source = {range_item, range_count};
    pfy_value first = evaluate_typed(preview, expr->operands).value;
    bool has_first = pfy_read_wide(preview->out, &first, &range->least);
    pfy_value last = evaluate_typed(preview, expr->operands->next).value;

    return pfy_read_wide(preview->out, &last, &range->most) && has_first
               ? pfy_lazy_list(&source, range)
               : pfy_nil();
}

static void run_loop(struct preview *preview, const struct loop *loop)
{
    pfy_writer *out = preview->out;
    struct range range;
    struct operand collection = loop->collection->kind == EXPR_RANGE
                                    ? untyped(evaluate_range(preview, loop->collection, &range))
                                    : evaluate_typed(preview, loop->collection);
    pfy_walk walk;
    size_t turn = 0;
    struct bound_value *bound = &preview->variables[loop->item->id];

    *bound = (struct bound_value){.collection = &collection.value, .length = SIZE_MAX};
    for (const pfy_value *item = pfy_walk_first(out, &walk, &collection.value); item;
         item = pfy_walk_next(out, &walk), turn++) {
        struct slice lead = bound->index ? loop->between : loop->before;
        pfy_write(out, lead.data, lead.len);
        bound->operand = datum_is(collection.datum, LAYOUT_LIST)
                             ? operand_of(datum_item(collection.datum, turn))
                             : untyped(*item);
        if (loop->key)
            preview->variables[loop->key->id].operand = untyped(walk.key);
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
        preview->variables[node->let.variable->id].operand =
            evaluate_typed(preview, node->let.value);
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
    struct bound_value data = {.operand = untyped(*pfy_root(context))};
    struct preview preview = {.out = &out, .variables = &data};

    pfy_begin(&out, context, tree->style);
    for (const struct doubt *doubt = tree->doubts; doubt; doubt = doubt->next) {
        if (holds(&preview, doubt->condition))
            report_doubt(diagnostics, doubt);
    }
}

static pfy_status render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                         const pfy_context *context, const struct datum *root,
                         struct failure *failure)
{
    struct preview preview = {.out = out, .filling = root ? root->filling : NULL};

    preview.variables = arena_alloc(arena, (tree->variable_count + 1) * sizeof *preview.variables);
    preview.variables[0].operand = (struct operand){*pfy_root(context), root};
    pfy_begin(out, context, tree->style);
    run_list(&preview, tree->body);
    *failure = preview.failure;
    return pfy_flush(out);
}

pfy_status preview_render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const pfy_context *context, struct failure *failure)
{
    return render(arena, tree, out, context, NULL, failure);
}

pfy_status preview_struct(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const struct datum *root, struct failure *failure)
{
    return render(arena, tree, out, &root->value, root, failure);
}
