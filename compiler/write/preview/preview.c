/* The plainest reading of the tree. It shares the runtime with generated code but none of the
 * emitter's shortcuts, so tests use it as the reference. */
#include "write/preview/preview.h"

#include "analyse/escape/escapers.h"
#include "tree/doubts.h"
#include "write/preview/state.h"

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
    while (branch && branch->condition && !condition_holds(preview, branch->condition))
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

static struct operand item_of(struct operand collection, const pfy_walk *walk,
                              const pfy_value *item, size_t turn)
{
    const struct datum *datum = collection.datum;

    if (datum_is(datum, LAYOUT_LIST))
        return operand_within(collection, datum_item(datum, turn));
    if (!datum_is(datum, LAYOUT_RECORD))
        return untyped(*item);
    collection.is_loose = true;
    return operand_within(
        collection, record_field(datum, layout_field(datum->layout, walk->key.as.string.data)));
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
        bound->operand = item_of(collection, &walk, item, turn);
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

void run_list(struct preview *preview, const struct node *list)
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
        if (condition_holds(&preview, doubt->condition))
            report_doubt(diagnostics, doubt);
    }
}

static pfy_status render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                         const pfy_context *context, const struct datum *root,
                         struct failure *failure)
{
    struct preview preview = {.out = out, .filling = root ? root->filling : NULL};

    preview.variables = arena_alloc(arena, (tree->variable_count + 1) * sizeof *preview.variables);
    preview.variables[0].operand = (struct operand){*pfy_root(context), .datum = root};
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
    root->filling->is_rendering = true;
    return render(arena, tree, out, &root->value, root, failure);
}
