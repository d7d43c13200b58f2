#include "tree/build.h"

struct expr *expr_new(struct arena *arena, enum expr_kind kind, struct span span)
{
    struct expr *expr = ARENA_NEW(arena, struct expr);

    expr->kind = kind;
    expr->span = span;
    return expr;
}

struct expr *expr_literal(struct arena *arena, struct span span, pfy_value value)
{
    struct expr *expr = expr_new(arena, EXPR_LITERAL, span);

    expr->literal = value;
    return expr;
}

struct expr *expr_string(struct arena *arena, struct span span, struct slice text)
{
    struct expr *expr = expr_literal(arena, span, pfy_bytes(text.len ? text.data : "", text.len));

    expr->literal.mark = PFY_MARK_TRUSTED;
    return expr;
}

struct expr *expr_path(struct arena *arena, struct span span, enum path_root root)
{
    struct expr *expr = expr_new(arena, EXPR_PATH, span);

    expr->path.root = root;
    return expr;
}

struct expr *expr_variable(struct arena *arena, struct span span, struct variable *variable)
{
    struct expr *expr = expr_path(arena, span, ROOT_VARIABLE);

    expr->path.variable = variable;
    return expr;
}

struct step *path_add_step(struct arena *arena, struct path *path, struct slice key)
{
    path->steps = arena_extend(arena, path->steps, path->step_count, sizeof *path->steps);
    struct step *step = &path->steps[path->step_count++];

    step->key = arena_copy(arena, key.data, key.len);
    step->kind = key.len ? STEP_INDEX : STEP_KEY;
    for (size_t i = 0; i < key.len && step->kind == STEP_INDEX; i++) {
        unsigned digit = (unsigned)(key.data[i] - '0');
        if (digit > 9 || step->index > (UINT64_MAX - digit) / 10)
            step->kind = STEP_KEY;
        else
            step->index = step->index * 10 + digit;
    }
    return step;
}

struct expr *expr_call(struct arena *arena, struct span span, struct expr *callee,
                       struct expr *args)
{
    struct expr *expr = expr_new(arena, EXPR_CALL, span);

    expr->call = ARENA_NEW(arena, struct call);
    expr->call->callee = callee;
    expr->call->args = args;
    return expr;
}

struct expr *expr_operator(struct arena *arena, enum expr_kind kind, struct span span,
                           struct expr *first, struct expr *second)
{
    struct expr *expr = expr_new(arena, kind, span);

    expr->operands = first;
    first->next = second;
    return expr;
}

struct expr *expr_is(struct arena *arena, enum predicate predicate, struct expr *value)
{
    struct expr *expr = expr_operator(arena, EXPR_IS, value->span, value, NULL);

    expr->predicate = predicate;
    return expr;
}

struct expr *expr_choice(struct arena *arena, struct span span, struct expr *condition,
                         struct expr *if_true, struct expr *if_false)
{
    if_true->next = if_false;
    if_false->next = NULL;
    return expr_operator(arena, EXPR_CHOICE, span, condition, if_true);
}

struct node *node_new(struct arena *arena, enum node_kind kind, struct span span)
{
    struct node *node = ARENA_NEW(arena, struct node);

    node->kind = kind;
    node->span = span;
    return node;
}

struct node *node_text(struct arena *arena, struct span span, struct slice text)
{
    struct node *node = node_new(arena, NODE_TEXT, span);

    node->text = text;
    return node;
}

static struct node *node_print_data(struct arena *arena, struct span span, struct slice text)
{
    struct node *node = node_new(arena, NODE_PRINT, span);

    node->print.value = expr_literal(arena, span, pfy_bytes(text.data, text.len));
    node->print.on_nil = NIL_IS_EMPTY;
    return node;
}

struct node *node_print(struct arena *arena, struct span span, struct expr *value,
                        enum on_nil on_nil)
{
    struct node *node = node_new(arena, NODE_PRINT, span);

    node->print.value = value;
    node->print.on_nil = on_nil;
    switch (on_nil) {
    case NIL_KEEPS_SOURCE:
        node->print.otherwise = node_print_data(arena, span, span_text(span));
        break;
    case NIL_IS_OWN_TEXT:
        node->print.otherwise = node_text(arena, span, span_text(span));
        break;
    case NIL_IS_EMPTY:
        break;
    case NIL_IS_NONE:
        node->print.otherwise = node_print_data(arena, span, slice_of("None"));
        break;
    case NIL_FAILS:
        node->print.otherwise = node_new(arena, NODE_FAIL, span);
        break;
    }
    return node;
}

struct node *node_if(struct arena *arena, struct span span, struct expr *condition,
                     struct node *if_true, struct node *if_false)
{
    struct node *node = node_new(arena, NODE_IF, span);

    node->branches = ARENA_NEW(arena, struct branch);
    node->branches->condition = condition;
    node->branches->body = if_true;
    if (if_false) {
        node->branches->next = ARENA_NEW(arena, struct branch);
        node->branches->next->body = if_false;
    }
    return node;
}

struct node *node_for(struct arena *arena, struct span span, struct variable *item,
                      struct expr *collection, struct node *body)
{
    struct node *node = node_new(arena, NODE_FOR, span);

    node->loop = ARENA_NEW(arena, struct loop);
    node->loop->item = item;
    node->loop->collection = collection;
    node->loop->body = body;
    return node;
}

struct node *node_let(struct arena *arena, struct span span, struct variable *variable,
                      struct expr *value, struct node *body)
{
    struct node *node = node_new(arena, NODE_LET, span);

    node->let = (struct let){.variable = variable, .value = value, .body = body};
    return node;
}

enum on_nil on_nil_for(const struct options *options, enum on_nil own_rule)
{
    switch (options->missing) {
    case MISSING_KEEP:
        return NIL_KEEPS_SOURCE;
    case MISSING_EMPTY:
        return NIL_IS_EMPTY;
    case MISSING_ERROR:
        return NIL_FAILS;
    case MISSING_UNSTATED:
        break;
    }
    return own_rule;
}

size_t expr_count(const struct expr *list)
{
    size_t count = 0;

    for (; list; list = list->next)
        count++;
    return count;
}

void expr_replace(struct expr *expr, const struct expr *replacement)
{
    struct expr *next = expr->next;

    *expr = *replacement;
    expr->next = next;
}

void node_splice(struct node **link, struct node *replacement)
{
    struct node *rest = (*link)->next;

    *link = replacement;
    while (*link)
        link = &(*link)->next;
    *link = rest;
}

/* The other kinds nest only through these or through parentheses, which the lexer has counted. */
bool expr_is_level(const struct expr *expr)
{
    return expr->kind == EXPR_CALL || expr->kind == EXPR_AND || expr->kind == EXPR_AND_LEFT ||
           expr->kind == EXPR_NOT || expr->kind == EXPR_CHOICE || expr->kind == EXPR_ARITHMETIC ||
           expr->kind == EXPR_SUBSCRIPT;
}

bool is_path_call(const struct expr *expr)
{
    return expr->kind == EXPR_CALL && expr->call->native &&
           expr->call->native->run == pfy_builtin_as_path && expr_count(expr->call->args) == 1;
}
