#include "read/parse/macros.h"

#include "support/table.h"
#include "tree/build.h"
#include "tree/doubts.h"
#include "tree/fold.h"
#include "tree/visit.h"

struct definition {
    struct macro *macro;
    enum {
        LIES_AHEAD,
        IS_OPEN,
        IS_DEFINED
    } state;
};

struct linker {
    struct arena *arena;
    struct diagnostics *diagnostics;
    struct table definitions; /* by name */
    size_t open_count;
};

static const char *place_of(const struct linker *linker, const struct macro *macro)
{
    return arena_format(linker->arena, "%s:%zu", macro->head.source->path, span_line(macro->head));
}

static void add_definition(struct linker *linker, struct macro *macro)
{
    void **slot = table_slot(&linker->definitions, slice_of(macro->name));
    struct definition *known = *slot;

    if (!known) {
        *slot = known = ARENA_NEW(linker->arena, struct definition);
        known->macro = macro;
    }
    /* A file that is included again brings the same definition. */
    if (known->macro->head.source != macro->head.source ||
        known->macro->head.start != macro->head.start)
        report_error(linker->diagnostics, macro->head, "give one of them another name",
                     "this macro is already defined at %s", place_of(linker, known->macro));
}

static void find_definitions(const struct visitor *visitor, struct node **list)
{
    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_MACRO)
            add_definition(visitor->user, node->macro);
        visit_node_children(visitor, node);
    }
}

static bool check_call(const struct linker *linker, const struct definition *definition,
                       const struct expr *call)
{
    const struct macro *macro = definition->macro;
    const char *name = span_excerpt(linker->arena, call->call->callee->span);
    size_t count = expr_count(call->call->args);
    size_t wanted = macro->parameter_count;

    if (definition->state == IS_OPEN)
        report_error(linker->diagnostics, call->span,
                     "macros are expanded at compile time, so no test can end the recursion",
                     "the macro %s uses itself", name);
    else if (definition->state == LIES_AHEAD)
        report_error(
            linker->diagnostics, call->span,
            linker->open_count ? "define it first; macros cannot use each other, which is recursion"
                               : "move the definition, or its INCLUDE, above this",
            "the macro %s is used before its definition at %s", name, place_of(linker, macro));
    else if (count != wanted)
        report_error(
            linker->diagnostics, call->span,
            arena_format(linker->arena, "%s defines it as %s; a DO block is one argument",
                         place_of(linker, macro), span_excerpt(linker->arena, macro->head)),
            "%s takes %zu argument%s, not %zu", name, wanted, wanted == 1 ? "" : "s", count);
    return definition->state == IS_DEFINED && count == wanted;
}

static void link_expr(const struct visitor *visitor, struct expr *expr)
{
    const struct linker *linker = visitor->user;
    const char *name = expr->kind == EXPR_CALL ? expr->call->builtin_name : NULL;
    const struct definition *definition =
        name ? table_get(&linker->definitions, slice_of(name)) : NULL;

    visit_expr_children(visitor, expr);
    if (definition && check_call(linker, definition, expr))
        expr->call->macro = definition->macro;
    else if (definition)
        expr_become_literal(expr, pfy_nil());
}

static void link_list(const struct visitor *visitor, struct node **list)
{
    struct linker *linker = visitor->user;

    while (*list) {
        struct node *node = *list;
        if (node->kind != NODE_MACRO) {
            visit_node_children(visitor, node);
            list = &node->next;
            continue;
        }

        struct definition *definition =
            table_get(&linker->definitions, slice_of(node->macro->name));
        *list = node->next;
        if (definition->macro == node->macro) {
            definition->state = IS_OPEN;
            linker->open_count++;
            visit_node_children(visitor, node);
            linker->open_count--;
            definition->state = IS_DEFINED;
        }
    }
}

/* Brackets that pass for code are still a mistake if they start with a macro's name. */
static void report_broken_uses(const struct linker *linker, struct lookalike **list)
{
    while (*list) {
        const struct lookalike *one = *list;
        if (one->callee && table_get(&linker->definitions, slice_of(one->callee)))
            report_warning(linker->diagnostics, one->span, one->hint,
                           "this looks like the use of a macro, but is not valid, so it is text");
        if (one->callee)
            *list = one->earlier;
        else
            list = &(*list)->earlier;
    }
}

void link_macros(struct compilation *compilation, struct node **body)
{
    struct linker linker = {.arena = compilation->arena,
                            .diagnostics = compilation->diagnostics,
                            .definitions = {.arena = compilation->arena}};

    find_definitions(&(struct visitor){find_definitions, visit_expr_children, &linker}, body);
    report_broken_uses(&linker, &compilation->lookalikes);
    if (linker.definitions.count)
        link_list(&(struct visitor){link_list, link_expr, &linker}, body);
}
