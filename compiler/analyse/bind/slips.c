/* Finds habits from other template languages that mean something else here. */
#include <string.h>

#include "analyse/bind/bind.h"
#include "support/suggest.h"
#include "tree/visit.h"

enum {
    TELLING_NAME_LENGTH = 3 /* minified scripts are full of shorter ones */
};

struct finder {
    struct compilation *compilation;
    unsigned loops;
    bool has_noted_loop;
};

static bool seems_loop_property(const char *key)
{
    static const char *const properties[] = {
        "index",    "first", "last", "length", "revindex", "counter", "iteration", "previtem",
        "nextitem", "count", "size", "even",   "odd",      "cycle",   "key"};
    struct suggestion suggestion = {.typed = key};

    for (size_t i = 0; i < COUNT_OF(properties); i++) {
        if (strcmp(key, properties[i]) == 0)
            return true;
        suggestion_offer(&suggestion, properties[i]);
    }
    return suggestion.best != NULL;
}

/* The data may have a key LOOP. Where a struct shows that it has none, this is an error later. */
static void check_loop_property(struct finder *finder, const struct expr *expr)
{
    const struct options *options = finder->compilation->options;
    const struct path *path = &expr->path;

    if (!finder->loops || finder->has_noted_loop || path->root != ROOT_DATA ||
        path->step_count != 2 || strcmp(path->steps[0].key, "loop") != 0 ||
        (options->struct_name && (options->missing == MISSING_UNSTATED || options->strict)) ||
        !seems_loop_property(path->steps[1].key))
        return;
    finder->has_noted_loop = true;
    report_note(finder->compilation->diagnostics, expr->span, LOOP_PROPERTIES_HINT,
                "a loop has no such property, so %s is read from the data",
                span_excerpt(finder->compilation->arena, expr->span));
}

static void check_quotes(struct compilation *compilation, const struct call *call)
{
    if (!call->native || !call->builtin_name || strlen(call->builtin_name) < TELLING_NAME_LENGTH)
        return;
    for (const struct expr *arg = call->args; arg; arg = arg->next) {
        if (arg->kind != EXPR_LITERAL)
            continue;

        struct slice text = span_text(arg->span);
        if (text.len < 2 || text.data[0] != '\'' || text.data[text.len - 1] != '\'')
            continue;
        /* Quoting text is the one thing that such a pattern is good for. */
        (slice_equal(text, slice_of("'%s'")) ? report_note : report_warning)(
            compilation->diagnostics, arg->span,
            "write double quotes in their place, or around them to keep them",
            "single quotes make no string, so they are printed too");
    }
}

static void find_in_expr(const struct visitor *visitor, struct expr *expr)
{
    struct finder *finder = visitor->user;

    if (expr->kind == EXPR_PATH)
        check_loop_property(finder, expr);
    else if (expr->kind == EXPR_CALL)
        check_quotes(finder->compilation, expr->call);
    visit_expr_children(visitor, expr);
}

static void find_in_list(const struct visitor *visitor, struct node **list)
{
    struct finder *finder = visitor->user;

    for (struct node *node = *list; node; node = node->next) {
        finder->loops += node->kind == NODE_FOR;
        visit_node_children(visitor, node);
        finder->loops -= node->kind == NODE_FOR;
    }
}

void report_slips(struct compilation *compilation, struct tree *tree)
{
    struct finder finder = {.compilation = compilation};

    if (compilation->options->dialect == DIALECT_PERSONIFY)
        find_in_list(&(struct visitor){find_in_list, find_in_expr, &finder}, &tree->body);
}
