#include <string.h>

#include "analyse/bind/bind.h"
#include "analyse/bind/binder.h"
#include "analyse/builtins/builtins.h"
#include "analyse/builtins/catalogue.h"
#include "analyse/locale/locale.h"
#include "support/limits.h"
#include "tree/build.h"
#include "tree/fold.h"

static const char *const loop_properties[] = {
    [LOOP_INDEX] = "index", [LOOP_FIRST] = "first", [LOOP_LAST] = "last", [LOOP_LENGTH] = "length"};

const struct scope *scope_of_path(const struct scope *scope, const struct expr *expr)
{
    if (expr->kind != EXPR_PATH || expr->path.root != ROOT_NAME || !expr->path.step_count)
        return NULL;
    while (scope &&
           !(scope->variable->name && strcmp(scope->variable->name, expr->path.steps->key) == 0))
        scope = scope->outer;
    return scope;
}

static struct variable *find_context(const struct scope *scope)
{
    while (scope && !scope->variable->is_context)
        scope = scope->outer;
    return scope ? scope->variable : NULL;
}

static struct variable *find_loop_item(const struct scope *scope)
{
    while (scope && !scope->is_loop_item)
        scope = scope->outer;
    return scope ? scope->variable : NULL;
}

/* Outside a loop, and with any other property, LOOP is an ordinary key. */
static bool bind_loop_property(const struct scope *scope, struct expr *expr)
{
    struct variable *item = find_loop_item(scope);

    if (!item || expr->path.step_count != 2 || strcmp(expr->path.steps[0].key, "loop") != 0)
        return false;
    for (size_t i = 0; i < COUNT_OF(loop_properties); i++) {
        if (strcmp(expr->path.steps[1].key, loop_properties[i]) == 0) {
            expr->kind = EXPR_LOOP;
            expr->loop.property = (enum loop_property)i;
            expr->loop.item = item;
            return true;
        }
    }
    return false;
}

static void bind_path(const struct scope *scope, struct expr *expr, bool is_callee)
{
    struct path *path = &expr->path;

    if (path->root == ROOT_OPERAND)
        return;
    if (path->root == ROOT_CONTEXT) {
        path->variable = find_context(scope);
    } else if (path->root == ROOT_NAME && path->step_count) {
        const struct scope *named = scope_of_path(scope, expr);

        path->variable = named && !named->alias.expr ? named->variable : NULL;
        if (path->variable) {
            path->steps++;
            path->step_count--;
        } else if (!is_callee && bind_loop_property(scope, expr)) {
            return;
        }
    }
    path->root = path->variable ? ROOT_VARIABLE : ROOT_DATA;
}

static void want_list(struct expr *expr)
{
    if (expr->kind == EXPR_CALL)
        expr->call->wants_list = true;
}

static void refuse_if_uncounted(const struct binder *binder, const struct expr *expr)
{
    if (expr->kind == EXPR_LOOP && expr->loop.item->is_filtered &&
        (expr->loop.property == LOOP_LAST || expr->loop.property == LOOP_LENGTH))
        report_error(binder->compilation->diagnostics, expr->span,
                     "write a separator before each item but the first: [IF !LOOP.FIRST],[END]",
                     "%s is not known in a loop with a filter",
                     span_excerpt(binder->compilation->arena, expr->span));
}

static void bind_call(struct binder *binder, struct expr *expr)
{
    struct call *call = expr->call;
    uint64_t later = 0; /* a bit for each argument */
    unsigned index = 0;

    if (call->callee)
        bind_path(binder->scope, call->callee, true);
    /* A built-in must see the literals that names stand for, and know what takes its result. */
    for (struct expr *arg = call->args; arg; arg = arg->next) {
        if (arg->kind != EXPR_CALL || arg->call->macro || index >= MAX_ARGUMENTS)
            binder->visitor.expr(&binder->visitor, arg);
        else
            later |= UINT64_C(1) << index;
        index++;
    }
    if (call->builtin_name)
        call->native = builtin_for_call(binder->compilation, binder->tree->locale, expr);
    else if (call->conversion)
        call->native = builtin_conversion(binder->compilation->arena, call->conversion);
    for (struct expr *arg = call->args; arg; arg = arg->next, later >>= 1) {
        if (builtin_wants_items(call->native))
            want_list(arg);
        if (later & 1)
            binder->visitor.expr(&binder->visitor, arg);
    }
}

/* What an alias stands for is no function, so a call gives it as it is. */
static bool calls_alias(const struct binder *binder, const struct expr *expr)
{
    const struct scope *named = expr->kind == EXPR_CALL && expr->call->callee
                                    ? scope_of_path(binder->scope, expr->call->callee)
                                    : NULL;

    return named && named->alias.expr && !expr->call->macro && !builtin_find(expr->call);
}

static void fold_expanded(struct expr *expr)
{
    const struct expr *first = expr->operands;

    if (!first || !(first->is_expanded || (first->next && first->next->is_expanded)))
        return;
    if (expr->kind == EXPR_FIRST_SET && first->kind == EXPR_BLOCK)
        expr_replace(expr, first);
    else if (expr->kind == EXPR_ARITHMETIC)
        fold_expr(expr);
}

static void bind_expr(const struct visitor *visitor, struct expr *expr)
{
    struct binder *binder = visitor->user;
    size_t depth = binder->depth;

    if (calls_alias(binder, expr))
        expr_replace(expr, expr->call->callee);

    const struct scope *named = scope_of_path(binder->scope, expr);
    binder->depth += expr_is_level(expr) || (named && named->alias.has_block);
    if (!is_within_limits(binder)) {
        expr_become_literal(expr, pfy_nil());
    } else if (named && named->alias.expr) {
        expand_alias(binder, expr, &named->alias);
    } else if (expr->kind == EXPR_CALL) {
        (expr->call->macro ? expand_macro : bind_call)(binder, expr);
    } else {
        if (expr->kind == EXPR_PATH) {
            bind_path(binder->scope, expr, false);
            refuse_if_uncounted(binder, expr);
        } else if (expr->kind == EXPR_LOOP && !expr->loop.item) {
            expr->loop.item = find_loop_item(binder->scope);
        }
        visit_expr_children(visitor, expr);
        fold_expanded(expr);
    }
    binder->depth = depth;
}

static void enter(struct binder *binder, struct scope *scope, struct variable *variable,
                  bool is_loop_item)
{
    if (!variable)
        return;
    variable->id = ++binder->tree->variable_count;
    *scope =
        (struct scope){.outer = binder->scope, .variable = variable, .is_loop_item = is_loop_item};
    binder->scope = scope;
}

/* A context has no types, so only a function of the data can give the enumerators. */
static void require_enum_function(const struct binder *binder, const struct expr *collection)
{
    const struct expr *callee = collection->kind == EXPR_CALL ? collection->call->callee : NULL;

    if (binder->compilation->options->struct_name || !callee || callee->path.root != ROOT_DATA ||
        callee->path.step_count != 1 || strcmp(callee->path.steps[0].key, "enum") != 0)
        return;
    collection->call->no_function = NO_FUNCTION_FAILS;
    report_note(binder->compilation->diagnostics, collection->span,
                "pass --struct, or loop over a list of the names",
                "ENUM needs --struct; without it, the render fails unless the data has such a "
                "function");
}

static void bind_list(const struct visitor *visitor, struct node **list);

static void bind_loop(struct binder *binder, struct loop *loop)
{
    const struct scope *outer = binder->scope;
    struct scope scopes[2];

    want_list(loop->collection);
    bind_expr(&binder->visitor, loop->collection);
    require_enum_function(binder, loop->collection);
    enter(binder, &scopes[0], loop->key, false);
    enter(binder, &scopes[1], loop->item, true);
    bind_list(&binder->visitor, &loop->body);
    binder->scope = outer;
    bind_list(&binder->visitor, &loop->otherwise);
}

static void bind_let(struct binder *binder, struct let *let)
{
    struct scope scope;

    bind_expr(&binder->visitor, let->value);
    enter(binder, &scope, let->variable, false);
    bind_list(&binder->visitor, &let->body);
    binder->scope = scope.outer;
}

/* Gives what takes its place. */
static struct node *bind_set(struct binder *binder, const struct node *set)
{
    struct node *first = NULL;
    struct node **link = &first;

    binder->scope =
        give_value(binder, binder->scope, set->let.variable, set->let.value, set->span, &link);
    /* Nothing reads this, but later stages want to know the names that the template has. */
    if (set->let.value->kind == EXPR_LITERAL) {
        set->let.variable->id = ++binder->tree->variable_count;
        first = node_let(binder->compilation->arena, set->span, set->let.variable, set->let.value,
                         NULL);
        link = &first->let.body;
    }
    *link = set->let.body;
    bind_list(&binder->visitor, link);
    return first;
}

static void bind_node(struct binder *binder, struct node **link)
{
    struct node *node = *link;

    if (node->kind == NODE_FOR)
        bind_loop(binder, node->loop);
    else if (node->kind == NODE_PASS)
        node->passed = find_loop_item(binder->scope);
    else if (node->kind == NODE_LET && node->let.variable->name)
        node_splice(link, bind_set(binder, node));
    else if (node->kind == NODE_LET)
        bind_let(binder, &node->let);
    else
        visit_node_children(&binder->visitor, node);

    const struct expr *printed = node->kind == NODE_PRINT ? node->print.value : NULL;
    if (printed && printed->kind == EXPR_BLOCK && printed->is_expanded)
        node_splice(link, printed->body);
}

static void bind_list(const struct visitor *visitor, struct node **list)
{
    struct binder *binder = visitor->user;
    const struct scope *scope = binder->scope;
    size_t depth = binder->depth;

    while (*list) {
        const struct node *next = (*list)->next;

        binder->depth += (*list)->kind != NODE_PRINT;
        bind_node(binder, list);
        binder->scope = scope;
        binder->depth = depth;
        while (*list != next)
            list = &(*list)->next;
    }
}

void bind_names(struct compilation *compilation, struct tree *tree)
{
    struct binder binder = {
        .compilation = compilation, .tree = tree, .visitor = {bind_list, bind_expr, &binder}};

    tree->locale = locale_choose(compilation);
    bind_list(&binder.visitor, &tree->body);
    if (binder.gave_up)
        tree->body = NULL;
}
