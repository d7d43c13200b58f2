/* Gives values to the parameters of macros and the names of SET, and expands macros.
 *
 * How a block must be escaped, and what a literal does to the text around it, depend on the place.
 * So these are not kept in variables, but copied to each place that names them. */
#include "analyse/bind/binder.h"
#include "support/limits.h"
#include "tree/build.h"
#include "tree/copy.h"

struct block_search {
    const struct scope *scope;
    bool found;
};

static void find_block(const struct visitor *visitor, struct expr *expr)
{
    struct block_search *search = visitor->user;
    const struct scope *named = scope_of_path(search->scope, expr);

    search->found |= expr->kind == EXPR_BLOCK || (expr->kind == EXPR_CALL && expr->call->macro) ||
                     (named && named->alias.has_block);
    if (!search->found)
        visit_expr_children(visitor, expr);
}

static bool has_block(const struct binder *binder, struct expr *expr)
{
    struct block_search search = {binder->scope, false};

    find_block(&(struct visitor){.expr = find_block, .user = &search}, expr);
    return search.found;
}

bool is_within_limits(struct binder *binder)
{
    struct diagnostics *diagnostics = binder->compilation->diagnostics;
    const struct tree_size *size = &binder->tree->size;
    const char *hint = "a macro counts each time it is used, and a block each time it is printed";
    struct span span = binder->outermost_copy;

    if (binder->gave_up || !span.source)
        return !binder->gave_up;
    if (binder->depth > MAX_NESTING)
        report_error(diagnostics, span, "each use of a macro counts, and each value that it holds",
                     "nested more than %d deep, with macros expanded", MAX_NESTING);
    else if (size->bytes > MAX_TEMPLATE_BYTES)
        report_error(diagnostics, span, hint,
                     "the template is larger than %d MiB, with its macros expanded",
                     MAX_TEMPLATE_BYTES / (1024 * 1024));
    else if (size->tags > MAX_TAGS)
        report_error(diagnostics, span, hint,
                     "the template has more than %d tags, with its macros expanded", MAX_TAGS);
    else if (size->parts > MAX_TAG_PARTS)
        report_error(diagnostics, span, hint,
                     "the template's tags have more than %d parts, with its macros expanded",
                     MAX_TAG_PARTS);
    else
        return true;
    binder->gave_up = true;
    return false;
}

static struct node *add_let(struct binder *binder, struct variable *variable, struct expr *value,
                            struct span span, struct node ***link)
{
    struct node *node = **link = node_let(binder->compilation->arena, span, variable, value, NULL);

    variable->id = ++binder->tree->variable_count;
    variable->value = value;
    *link = &node->let.body;
    return node;
}

/* The body of a macro, with its arguments evaluated. */
static struct alias give_arguments(struct binder *binder, const struct expr *call,
                                   struct node ***link)
{
    struct arena *arena = binder->compilation->arena;
    const struct macro *macro = call->call->macro;
    const struct scope *parameters = NULL;
    size_t index = 0;

    for (struct expr *arg = call->call->args, *next; arg; arg = next) {
        struct variable *variable = ARENA_NEW(arena, struct variable);
        struct node **before = *link;

        next = arg->next;
        arg->next = NULL;
        variable->name = macro->parameters[index++];
        parameters = give_value(binder, parameters, variable, arg, arg->span, link);
        binder->depth += *link != before && !parameters->alias.has_block;
    }
    return (struct alias){macro->block, parameters, call->span, true};
}

static struct alias hold_value(struct binder *binder, struct variable *variable, struct expr *value,
                               struct span span, struct node ***link)
{
    binder->visitor.expr(&binder->visitor, value);
    if (value->kind == EXPR_LITERAL)
        return (struct alias){.expr = value};
    if (!is_path_call(value)) {
        add_let(binder, variable, value, span, link);
        return (struct alias){0};
    }

    /* The place decides how a path is encoded, so the variable holds only its text. */
    add_let(binder, variable, value->call->args, span, link);
    value->call->args = expr_variable(binder->compilation->arena, value->span, variable);
    return (struct alias){.expr = value};
}

const struct scope *give_value(struct binder *binder, const struct scope *outer,
                               struct variable *variable, struct expr *value, struct span span,
                               struct node ***link)
{
    struct scope *scope = ARENA_NEW(binder->compilation->arena, struct scope);
    const struct scope *named = scope_of_path(binder->scope, value);

    *scope = (struct scope){.outer = outer, .variable = variable};
    if (value->kind == EXPR_CALL && value->call->macro)
        scope->alias = give_arguments(binder, value, link);
    else if (named && named->alias.has_block && value->path.step_count == 1)
        scope->alias = named->alias;
    else if (has_block(binder, value))
        scope->alias = (struct alias){value, binder->scope, NO_SPAN, true};
    else
        scope->alias = hold_value(binder, variable, value, span, link);
    return scope;
}

static struct expr *bound_copy(struct binder *binder, const struct alias *alias, struct span span)
{
    struct arena *arena = binder->compilation->arena;
    const struct scope *scope = binder->scope;
    struct span outermost = binder->outermost_copy;
    struct expr *copy = binder->gave_up
                            ? expr_literal(arena, span, pfy_nil())
                            : expr_copy(arena, alias->expr, alias->use, &binder->tree->size);

    if (!outermost.source)
        binder->outermost_copy = span;
    binder->scope = alias->scope;
    binder->visitor.expr(&binder->visitor, copy);
    binder->scope = scope;
    binder->outermost_copy = outermost;
    copy->is_expanded = true;
    return copy;
}

/* As in [M(true)], which is text, but is written bare where a whole value stands. */
static bool is_word_for_value(const struct expr *expr)
{
    struct slice word = span_text(expr->span);

    return slice_equal(word, slice_of("true")) || slice_equal(word, slice_of("false")) ||
           slice_equal(word, slice_of("null"));
}

void expand_alias(struct binder *binder, struct expr *path, const struct alias *alias)
{
    struct expr *copy = bound_copy(binder, alias, path->span);

    if (!is_word_for_value(copy))
        copy->span = path->span;
    if (path->path.step_count == 1) {
        expr_replace(path, copy);
    } else {
        path->path.root = ROOT_OPERAND;
        path->path.steps++;
        path->path.step_count--;
        path->operands = copy;
    }
}

static bool takes_block(const struct scope *parameters)
{
    while (parameters && !parameters->alias.has_block)
        parameters = parameters->outer;
    return parameters != NULL;
}

void expand_macro(struct binder *binder, struct expr *call)
{
    struct arena *arena = binder->compilation->arena;
    struct expr *block = expr_new(arena, EXPR_BLOCK, call->span);
    struct node **link = &block->body;
    struct node *use = add_let(binder, ARENA_NEW(arena, struct variable),
                               expr_literal(arena, call->span, pfy_nil()), call->span, &link);
    struct alias body = give_arguments(binder, call, &link);

    for (struct node **held = &use->let.body; held != link; held = &(*held)->let.body)
        use->let.argument_count++;

    struct expr *copy = bound_copy(binder, &body, call->span);
    *link = copy->kind == EXPR_BLOCK ? copy->body : NULL;
    if (takes_block(body.scope)) {
        block->body = use->let.body;
    } else {
        use->let.macro = call->call->macro;
        use->let.macro->use_count++;
    }
    block->is_expanded = true;
    expr_replace(call, block);
}
