#include <string.h>

#include "analyse/bind/bind.h"
#include "analyse/builtins/builtins.h"
#include "analyse/locale/locale.h"
#include "tree/visit.h"

struct scope {
    const struct scope *outer;
    struct variable *variable;
    bool is_loop_item;
};

struct binder {
    struct compilation *compilation;
    struct tree *tree;
    const struct scope *scope;
};

static const char *const loop_properties[] = {
    [LOOP_INDEX] = "index", [LOOP_FIRST] = "first", [LOOP_LAST] = "last", [LOOP_LENGTH] = "length"};

static struct variable *find_named(const struct scope *scope, const char *name)
{
    for (; scope; scope = scope->outer) {
        if (scope->variable->name && strcmp(scope->variable->name, name) == 0)
            return scope->variable;
    }
    return NULL;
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
        path->variable = find_named(scope, path->steps[0].key);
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

static void bind_expr(const struct visitor *visitor, struct expr *expr)
{
    struct binder *binder = visitor->user;

    if (expr->kind == EXPR_PATH) {
        bind_path(binder->scope, expr, false);
        refuse_if_uncounted(binder, expr);
    } else if (expr->kind == EXPR_LOOP && !expr->loop.item) {
        expr->loop.item = find_loop_item(binder->scope);
    } else if (expr->kind == EXPR_CALL) {
        if (expr->call->callee)
            bind_path(binder->scope, expr->call->callee, true);
        if (expr->call->builtin_name)
            expr->call->native = builtin_for_call(binder->compilation, binder->tree->locale, expr);
        else if (expr->call->conversion)
            expr->call->native =
                builtin_conversion(binder->compilation->arena, expr->call->conversion);
        for (struct expr *arg = expr->call->args; arg; arg = arg->next) {
            if (builtin_wants_items(expr->call->native))
                want_list(arg);
        }
    }
    visit_expr_children(visitor, expr);
}

static void enter(struct binder *binder, struct scope *scope, struct variable *variable,
                  bool is_loop_item)
{
    if (!variable)
        return;
    variable->id = ++binder->tree->variable_count;
    *scope = (struct scope){binder->scope, variable, is_loop_item};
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

static void bind_list(const struct visitor *visitor, struct node **list)
{
    struct binder *binder = visitor->user;
    const struct scope *outer = binder->scope;
    struct scope scopes[2];

    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_FOR) {
            want_list(node->loop->collection);
            bind_expr(visitor, node->loop->collection);
            require_enum_function(binder, node->loop->collection);
            enter(binder, &scopes[0], node->loop->key, false);
            enter(binder, &scopes[1], node->loop->item, true);
            bind_list(visitor, &node->loop->body);
            binder->scope = outer;
            bind_list(visitor, &node->loop->otherwise);
        } else if (node->kind == NODE_LET) {
            bind_expr(visitor, node->let.value);
            enter(binder, &scopes[0], node->let.variable, false);
            bind_list(visitor, &node->let.body);
            binder->scope = outer;
        } else {
            visit_node_children(visitor, node);
        }
    }
}

void bind_names(struct compilation *compilation, struct tree *tree)
{
    struct binder binder = {compilation, tree, NULL};
    struct visitor visitor = {bind_list, bind_expr, &binder};

    tree->locale = locale_choose(compilation);
    bind_list(&visitor, &tree->body);
}
