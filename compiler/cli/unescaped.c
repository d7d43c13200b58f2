#include "cli/unescaped.h"

#include "analyse/builtins/builtins.h"
#include "cli/file_names.h"
#include "tree/build.h"
#include "tree/visit.h"

static bool gives_text(const struct expr *expr);

static bool any_gives_text(const struct expr *list)
{
    while (list && !gives_text(list))
        list = list->next;
    return list != NULL;
}

static bool call_gives_text(const struct call *call)
{
    pfy_function run = call->native ? call->native->run : NULL;

    if (!run)
        return true;
    if (builtin_starts_with_number(call->native) || run == pfy_convert_decimal ||
        run == pfy_convert_bits || run == pfy_convert_real || run == pfy_builtin_length ||
        run == pfy_builtin_as_int || run == pfy_builtin_as_mac || run == pfy_builtin_as_ip)
        return false;
    if (run == pfy_convert_character)
        return true;

    size_t count = expr_count(call->args);
    size_t index = 0;
    for (const struct expr *arg = call->args; arg; arg = arg->next, index++) {
        if (!builtin_wants_number(call->native, index, count) && gives_text(arg))
            return true;
    }
    return false;
}

/* The tags in a block answer for themselves, and RAW says that no escaping is wanted. */
static bool gives_text(const struct expr *expr)
{
    if (expr->is_textless)
        return false;
    switch (expr->kind) {
    case EXPR_PATH:
        return true;
    case EXPR_CALL:
        return call_gives_text(expr->call);
    case EXPR_FIRST_SET:
        return any_gives_text(expr->operands);
    case EXPR_AND:
    case EXPR_CHOICE:
        return any_gives_text(expr->operands->next);
    case EXPR_AND_LEFT:
        return gives_text(expr->operands);
    default:
        return false;
    }
}

static void find_tag(const struct visitor *visitor, struct node **list)
{
    const struct node **found = visitor->user;

    for (struct node *node = *list; node && !*found; node = node->next) {
        if (node->kind == NODE_PRINT && node->print.on_nil != NIL_IS_OWN_TEXT &&
            gives_text(node->print.value))
            *found = node;
        else
            visit_node_children(visitor, node);
    }
}

void note_unescaped_text(struct compilation *compilation, struct tree *tree, const char *path)
{
    struct arena *arena = compilation->arena;
    const struct node *tag = NULL;

    if (compilation->options->format_is_stated || compilation->diagnostics->errors)
        return;

    const struct likely_format *likely = likely_format_for_file(arena, path);
    if (likely)
        find_tag(&(struct visitor){find_tag, visit_expr_children, &tag}, &tree->body);
    if (!tag)
        return;
    report_note(
        compilation->diagnostics, tag->span,
        likely->flags
            ? arena_format(arena, "use %s, or --escape=none to leave it as it is", likely->flags)
            : "no format escapes for it; check the data, and say so with --escape=none",
        "%s is not escaped, as the extension .%s chooses no format", span_excerpt(arena, tag->span),
        likely->extension);
}
