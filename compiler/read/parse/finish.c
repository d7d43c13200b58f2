#include "read/parse/finish.h"

#include <string.h>

#include "support/limits.h"
#include "tree/visit.h"

struct finisher {
    struct compilation *compilation;
    const struct front_end *front_end;
    struct parser root;
    const struct file *file;
    struct diagnostics *diagnostics; /* `muted` in a file that has had its messages */
    struct diagnostics muted;
    size_t depth;
};

static void finish_list(const struct visitor *visitor, struct node **list);

static bool is_named(const struct call *call, const char *name)
{
    return call->builtin_name && !strcmp(call->builtin_name, name);
}

static void drop(struct finisher *finisher, struct expr *expr)
{
    expr_replace(expr, expr_literal(finisher->root.arena, expr->span, pfy_nil()));
}

static bool has_arguments(struct finisher *finisher, struct expr *expr, size_t wanted,
                          const char *hint)
{
    struct slice name = span_text(expr->call->callee->span);
    size_t count = expr_count(expr->call->args);

    if (count == wanted)
        return true;
    report_error(finisher->diagnostics, expr->span, hint, "%.*s takes %zu argument%s, not %zu",
                 (int)name.len, name.data, wanted, wanted == 1 ? "" : "s", count);
    drop(finisher, expr);
    return false;
}

static void finish_if(struct finisher *finisher, struct expr *expr)
{
    struct arena *arena = finisher->root.arena;
    bool has_statement = finisher->root.options->dialect == DIALECT_PERSONIFY;

    if (!has_arguments(finisher, expr, 2,
                       has_statement ? "write IF(TEST, VALUE), or put a space after IF for a block"
                                     : "write [if|%test|value]"))
        return;

    struct expr *test = expr->call->args;
    struct expr *value = test->next;
    if (has_statement && test->kind == EXPR_LITERAL && test->literal.kind == PFY_KIND_STRING) {
        report_warning(finisher->diagnostics, test->span,
                       "keys are in upper case, and only the IF statement compares: IF N > 1",
                       "this test is a string, so it is always true");
    }
    expr_replace(expr, expr_choice(arena, expr->span, expr_is(arena, IS_SET, test), value,
                                   expr_literal(arena, expr->span, pfy_nil())));
}

static void finish_call(struct finisher *finisher, struct expr *expr)
{
    const struct call *call = expr->call;

    if (expr_count(call->args) > MAX_ARGUMENTS) {
        report_too_many_arguments(finisher->diagnostics, expr->span);
        drop(finisher, expr);
    } else if (is_named(call, "if")) {
        finish_if(finisher, expr);
    } else if (is_named(call, "raw") && has_arguments(finisher, expr, 1, NULL)) {
        expr_replace(expr,
                     expr_operator(finisher->root.arena, EXPR_RAW, expr->span, call->args, NULL));
    }
}

static void finish_expr(const struct visitor *visitor, struct expr *expr)
{
    struct finisher *finisher = visitor->user;
    size_t outer = finisher->depth;

    finisher->depth += expr_is_level(expr);
    if (finisher->depth > MAX_NESTING)
        parser_refuse_nesting(&finisher->root, expr->span);
    if (!finisher->root.gave_up) {
        visit_expr_children(visitor, expr);
        if (expr->kind == EXPR_CALL)
            finish_call(finisher, expr);
    }
    finisher->depth = outer;
}

static void finish_body(const struct visitor *visitor, struct node **body)
{
    struct finisher *finisher = visitor->user;

    finisher->depth++;
    finish_list(visitor, body);
    finisher->depth--;
}

/* A statement's test is outside it, and its bodies are one level in. */
static void finish_statement(const struct visitor *visitor, struct node *node)
{
    struct finisher *finisher = visitor->user;

    if (finisher->depth == MAX_NESTING) {
        parser_refuse_nesting(&finisher->root, node->span);
    } else if (node->kind == NODE_LET) {
        finish_expr(visitor, node->let.value);
        finish_body(visitor, &node->let.body);
    } else if (node->kind == NODE_MACRO) {
        finish_body(visitor, &node->macro->block->body);
    } else if (node->kind == NODE_FOR) {
        finish_expr(visitor, node->loop->collection);
        finish_body(visitor, &node->loop->body);
        finish_body(visitor, &node->loop->otherwise);
    } else {
        for (struct branch *branch = node->branches; branch; branch = branch->next) {
            if (branch->condition)
                finish_expr(visitor, branch->condition);
            finish_body(visitor, &branch->body);
        }
    }
}

static struct node *take_body(const struct visitor *visitor, struct file *file)
{
    struct finisher *finisher = visitor->user;
    const struct file *outer_file = finisher->file;
    struct diagnostics *outer_diagnostics = finisher->diagnostics;
    struct node *body = file->body;

    if (file->body_taken) {
        struct parser parser = parser_new(finisher->compilation, finisher->front_end, file->source);

        parser.diagnostics = finisher->diagnostics = &finisher->muted;
        body = finisher->front_end->parse(&parser);
    }
    file->body_taken = true;
    finisher->file = file;
    finish_list(visitor, &body);
    finisher->file = outer_file;
    finisher->diagnostics = outer_diagnostics;
    return body;
}

static struct node *embedded_text(const struct finisher *finisher, const struct node *embed)
{
    const struct file *file = table_get(&finisher->file->embedded, slice_of(embed->include.path));
    struct span whole = {file->source, 0, file->source ? (uint32_t)file->source->len : 0};

    return whole.end ? node_text(finisher->root.arena, whole, span_text(whole)) : NULL;
}

static void finish_list(const struct visitor *visitor, struct node **list)
{
    struct finisher *finisher = visitor->user;

    while (*list && !finisher->root.gave_up) {
        struct node *node = *list;

        if (node->kind == NODE_INCLUDE && node->include.embeds) {
            node_splice(list, embedded_text(finisher, node));
        } else if (node->kind == NODE_INCLUDE) {
            struct file *file = table_get(&finisher->file->included, slice_of(node->include.path));

            node_splice(list, file->source ? take_body(visitor, file) : NULL);
        } else if (node->kind == NODE_PRINT) {
            finish_expr(visitor, node->print.value);
        } else if (node->kind == NODE_IF || node->kind == NODE_FOR || node->kind == NODE_MACRO ||
                   (node->kind == NODE_LET && node->let.variable->name)) {
            finish_statement(visitor, node);
        }
        while (*list != node->next)
            list = &(*list)->next;
    }
}

struct node *finish_tree(struct compilation *compilation, const struct front_end *front_end,
                         struct file *file)
{
    struct finisher finisher = {
        .compilation = compilation,
        .front_end = front_end,
        .root = parser_new(compilation, front_end, file->source),
        .diagnostics = compilation->diagnostics,
        .muted = {.errors = MAX_SHOWN_MESSAGES + 1, .warnings = MAX_SHOWN_MESSAGES + 1},
    };
    struct visitor visitor = {finish_list, finish_expr, &finisher};
    struct node *body = take_body(&visitor, file);

    return finisher.root.gave_up ? NULL : body;
}
