#include "analyse/escape/path.h"

#include "analyse/escape/results.h"
#include "analyse/escape/url.h"
#include "tree/build.h"
#include "tree/fold.h"
#include "tree/visit.h"

/* Calls `act` for each operand that can be the value of the whole as it stands. */
static void for_each_result(struct expr *expr, void (*act)(struct expr *, const struct escaper *),
                            const struct escaper *escaper)
{
    if (expr->kind != EXPR_FIRST_SET && expr->kind != EXPR_AND && expr->kind != EXPR_CHOICE) {
        act(expr, escaper);
        return;
    }
    struct expr *operand = expr->kind == EXPR_FIRST_SET ? expr->operands : expr->operands->next;
    for (; operand; operand = operand->next)
        for_each_result(operand, act, escaper);
}

static void distrust(struct expr *expr, const struct escaper *escaper)
{
    (void)escaper;
    if (expr->kind == EXPR_LITERAL)
        expr->literal.mark = PFY_MARK_DATA;
    else if (is_held_value(expr))
        expr->path.is_data = true;
}

static void give_escaper(struct expr *expr, const struct escaper *escaper)
{
    if (is_path_call(expr) && !expr->call->escaper) {
        expr->call->escaper = escaper;
        for_each_result(expr->call->args, distrust, NULL);
    }
}

/* ESCAPE_NONE if no one escaper is safe and right in all of the places. */
static enum escaping escaping_for_path(unsigned places, struct slice following)
{
    bool is_folder = following.len && url_is_slash(following.data[0]);

    if (places & PATH_UNSAFE)
        return ESCAPE_NONE;
    if (places & (PATH_AFTER_HOST | PATH_AT_ROOT) && places & PATH_AFTER_TEXT)
        return ESCAPE_NONE;
    if (places & PATH_AFTER_HOST)
        return places == PATH_AFTER_HOST ? ESCAPE_PATH_AFTER_HOST : ESCAPE_NONE;
    if (places & PATH_AT_ROOT)
        return is_folder ? ESCAPE_PATH_ROOTED_FOLDER : ESCAPE_PATH_ROOTED;
    if (places & PATH_AT_START)
        return is_folder ? ESCAPE_PATH_START_FOLDER : ESCAPE_PATH_START;
    return ESCAPE_PATH;
}

static void note_buried_path(const struct visitor *visitor, struct expr *expr)
{
    struct compilation *compilation = visitor->user;

    if (is_path_call(expr) && !expr->call->escaper)
        report_note(compilation->diagnostics, expr->span,
                    "make it the outermost call, as in AS_PATH(LOWER(NAME))",
                    "this path is only an argument, so the URL escapes it again");
    else if (expr->kind != EXPR_BLOCK && expr->kind != EXPR_CONCAT)
        visit_expr_children(visitor, expr);
}

void choose_for_path_in_url(struct compilation *compilation, struct node *tag, unsigned places,
                            struct slice following)
{
    enum escaping escaping = escaping_for_path(places, following);
    struct print *print = &tag->print;

    if (escaping == ESCAPE_NONE)
        report_error(compilation->diagnostics, tag->span,
                     "write the host, or a slash, directly before the tag",
                     "%s cannot be made safe where a path could start or continue a host",
                     span_excerpt(compilation->arena, tag->span));
    for_each_result(print->value, give_escaper, escaper_for(escaping));
    if (escaping == ESCAPE_PATH_ROOTED_FOLDER && !print->otherwise)
        print->otherwise = node_text(compilation->arena, tag->span, slice_of("."));
}

/* Outside the URLs that a format follows, a slash after no name is taken for a URL's first. */
static bool ends_at_root(const struct node *node)
{
    if (!node || node->kind != NODE_TEXT || !node->text.len)
        return false;

    const char *last = node->text.data + node->text.len - 1;
    return *last == '/' &&
           (node->text.len == 1 || byte_is_space(last[-1]) || byte_is_any(last[-1], "\"'`(=;>"));
}

/* ESCAPE_NONE if the tag's own escaper has work to do on an encoded path. */
static enum escaping escaping_outside_url(struct arena *arena, const struct node *before,
                                          const struct node *tag)
{
    const struct escaper *escaper = tag->print.escaper;
    struct slice encoded = slice_of("aZ0-._~%/");
    bool text_follows = tag->next && tag->next->kind == NODE_TEXT;

    if (escaper &&
        (escaper->runtime->inspect || !slice_equal(encoded, escaped_text(arena, escaper, encoded))))
        return ESCAPE_NONE;
    if (escaper && escaper->runtime->open)
        return strcmp(escaper->runtime->open, "\"") == 0 ? ESCAPE_PATH_QUOTED : ESCAPE_NONE;
    if (ends_at_root(before))
        return escaping_for_path(PATH_AT_ROOT, text_follows ? tag->next->text : slice_of(""));
    return ESCAPE_PATH_START;
}

static bool is_for_url(const struct escaper *escaper)
{
    for (enum escaping escaping = ESCAPE_URL; escaping <= ESCAPE_URL_IPV6; escaping++) {
        if (escaper == escaper_for(escaping))
            return true;
    }
    return false;
}

static void choose_in_list(const struct visitor *visitor, struct node **list)
{
    struct compilation *compilation = visitor->user;
    const struct node *before = NULL;

    for (struct node *node = *list; node; before = node, node = node->next) {
        visit_node_children(visitor, node);
        if (node->kind != NODE_PRINT || node->print.value->kind == EXPR_PATH)
            continue;
        for_each_result(node->print.value, give_escaper,
                        escaper_for(escaping_outside_url(compilation->arena, before, node)));
        if (is_for_url(node->print.escaper) && !compilation->diagnostics->errors)
            note_buried_path(&(struct visitor){.expr = note_buried_path, .user = compilation},
                             node->print.value);
    }
}

void choose_for_other_paths(struct compilation *compilation, struct tree *tree)
{
    choose_in_list(&(struct visitor){choose_in_list, visit_expr_children, compilation},
                   &tree->body);
}
