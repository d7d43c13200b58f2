#include "read/parse/raw.h"

#include <ctype.h>

#include "tree/build.h"
#include "tree/visit.h"

struct search {
    struct arena *arena;
    struct slice key;
    bool any_case, found;
};

static bool take_byte(const struct search *search, size_t *at, char byte)
{
    if (*at == search->key.len)
        return false;

    char own = search->key.data[(*at)++];
    return byte == (search->any_case ? (char)tolower((unsigned char)own) : own);
}

static bool is_key(const struct search *search, const struct expr *expr)
{
    size_t at = 0;

    if (expr->kind != EXPR_PATH || expr->path.root == ROOT_VARIABLE)
        return false;
    for (size_t i = 0; i < expr->path.step_count; i++) {
        if (i && !take_byte(search, &at, '.'))
            return false;
        for (const char *byte = expr->path.steps[i].key; *byte; byte++) {
            if (!take_byte(search, &at, *byte))
                return false;
        }
    }
    return at == search->key.len;
}

static void make_raw(struct search *search, struct expr *expr)
{
    struct expr *operand = ARENA_NEW(search->arena, struct expr);

    expr_replace(operand, expr);
    expr_replace(expr, expr_operator(search->arena, EXPR_RAW, expr->span, operand, NULL));
    search->found = true;
}

/* Follows the operators that give one of their operands. What a function makes of the key is new
 * text, and stays escaped. */
static void search_printed(struct search *search, struct expr *expr)
{
    bool converts = expr->kind == EXPR_CALL && expr->call->conversion;

    if (is_key(search, converts ? expr->call->args : expr)) {
        make_raw(search, expr);
    } else if (expr->kind == EXPR_RAW) {
        search->found |= is_key(search, expr->operands);
    } else if (expr->kind == EXPR_FIRST_SET) {
        for (struct expr *operand = expr->operands; operand; operand = operand->next)
            search_printed(search, operand);
    } else if (expr->kind == EXPR_AND_LEFT) {
        search_printed(search, expr->operands);
    } else if (expr->kind == EXPR_AND || expr->kind == EXPR_CHOICE) {
        for (struct expr *operand = expr->operands->next; operand; operand = operand->next)
            search_printed(search, operand);
    }
}

/* A tag that both tests and prints its key holds it in a variable. */
static bool holds_key_to_print(const struct search *search, const struct node *node)
{
    const struct node *body = node->kind == NODE_LET ? node->let.body : NULL;

    return body && body->kind == NODE_PRINT && body->span.start == node->span.start &&
           is_key(search, node->let.value);
}

static void search_blocks(const struct visitor *visitor, struct expr *expr)
{
    if (expr->kind != EXPR_CONCAT)
        visit_expr_children(visitor, expr);
}

static void search_list(const struct visitor *visitor, struct node **list)
{
    struct search *search = visitor->user;

    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_PRINT)
            search_printed(search, node->print.value);
        else if (holds_key_to_print(search, node))
            make_raw(search, node->let.body->print.value);
        visit_node_children(visitor, node);
    }
}

bool print_key_raw(struct arena *arena, struct node **list, struct slice key, unsigned style)
{
    struct search search = {arena, key, (style & PFY_STYLE_ANY_CASE) != 0, false};

    search_list(&(struct visitor){search_list, search_blocks, &search}, list);
    return search.found;
}

void apply_raw_keys(struct compilation *compilation, struct tree *tree)
{
    const struct names *keys = &compilation->options->raw_keys;

    for (size_t i = 0; i < keys->count && !compilation->diagnostics->errors; i++) {
        if (!print_key_raw(compilation->arena, &tree->body, slice_of(keys->items[i]), tree->style))
            report_warning(compilation->diagnostics, NO_SPAN,
                           "spell the whole key as its tag does; a function's result stays escaped",
                           "--raw=%s has no effect, as no tag prints that key", keys->items[i]);
    }
}
