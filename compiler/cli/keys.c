#include "cli/keys.h"

#include "support/table.h"
#include "tree/visit.h"

struct key_list {
    struct buffer lines;
    struct table listed;
    const char **origins; /* by variable id: the data path that it holds, or NULL */
};

static const char *origin_of(const struct key_list *keys, const struct expr *expr);

/* "" is the data itself. NULL is something that does not come from it. */
static const char *spell_path(const struct key_list *keys, const struct expr *expr)
{
    const struct path *path = &expr->path;
    const char *origin = path->root == ROOT_VARIABLE  ? keys->origins[path->variable->id]
                         : path->root == ROOT_OPERAND ? origin_of(keys, expr->operands)
                                                      : "";
    struct buffer text = {.arena = keys->lines.arena};

    if (!origin)
        return NULL;
    buffer_add_text(&text, origin);
    for (size_t i = 0; i < path->step_count; i++)
        buffer_format(&text, "%s%s", text.len ? "." : "", path->steps[i].key);
    return buffer_text(&text);
}

/* Where a value comes from. Of several alternatives, the first that is data stands for all. */
static const char *origin_of(const struct key_list *keys, const struct expr *expr)
{
    if (expr->kind == EXPR_PATH)
        return spell_path(keys, expr);
    if (expr->kind == EXPR_SUBSCRIPT) {
        const char *collection = origin_of(keys, expr->operands);
        return collection ? arena_format(keys->lines.arena, "%s[]", collection) : NULL;
    }

    const struct expr *first = expr->operands;
    if (expr->kind == EXPR_AND || expr->kind == EXPR_CHOICE)
        first = first->next;
    else if (expr->kind != EXPR_FIRST_SET && expr->kind != EXPR_AND_LEFT && expr->kind != EXPR_RAW)
        return NULL;

    const char *origin = NULL;
    for (const struct expr *operand = first; operand && !origin; operand = operand->next)
        origin = origin_of(keys, operand);
    return origin;
}

static void list_path(struct key_list *keys, const struct expr *expr)
{
    const char *text = spell_path(keys, expr);
    if (!text || !*text || expr->path.optional)
        return;

    void **seen = table_slot(&keys->listed, slice_of(text));
    if (!*seen)
        buffer_format(&keys->lines, "%s\n", text);
    *seen = keys;
}

static void visit_expr(const struct visitor *visitor, struct expr *expr)
{
    if (expr->kind == EXPR_PATH) {
        visit_expr_children(visitor, expr);
        list_path(visitor->user, expr);
    } else if (expr->kind == EXPR_CALL && expr->call->native) {
        /* The data may replace a built-in, but it need not have its name. */
        for (struct expr *argument = expr->call->args; argument; argument = argument->next)
            visit_expr(visitor, argument);
    } else {
        visit_expr_children(visitor, expr);
    }
}

static void visit_nodes(const struct visitor *visitor, struct node **list)
{
    struct key_list *keys = visitor->user;

    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_LET) {
            keys->origins[node->let.variable->id] = origin_of(keys, node->let.value);
        } else if (node->kind == NODE_FOR) {
            const char *origin = origin_of(keys, node->loop->collection);
            keys->origins[node->loop->item->id] =
                origin ? arena_format(keys->lines.arena, "%s[]", origin) : NULL;
        } else if (node->kind == NODE_PRINT && node->print.on_nil == NIL_IS_OWN_TEXT) {
            continue;
        }
        visit_node_children(visitor, node);
    }
}

struct slice list_keys(struct arena *arena, struct tree *tree)
{
    struct key_list keys = {.lines = {.arena = arena}, .listed = {.arena = arena}};
    struct visitor visitor = {visit_nodes, visit_expr, &keys};

    keys.origins = arena_alloc(arena, (tree->variable_count + 1) * sizeof *keys.origins);
    visit_nodes(&visitor, &tree->body);
    return buffer_slice(&keys.lines);
}
