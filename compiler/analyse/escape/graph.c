#include "analyse/escape/graph.h"

#include "analyse/escape/turns.h"
#include "tree/visit.h"

struct builder {
    struct arena *arena;
    struct vertex **last_link;
    struct vertex *fork, *join; /* around the blocks of the expression at hand */
};

/* The end of what has been built along one path, and the link to the nodes that are left. */
struct cursor {
    struct vertex *vertex;
    struct node **link;
};

static void add_list(struct builder *builder, struct vertex *from, struct node **list,
                     struct vertex *to);

static struct vertex *add_vertex(struct builder *builder, enum vertex_kind kind, struct node *node)
{
    struct vertex *vertex = ARENA_NEW(builder->arena, struct vertex);

    vertex->kind = kind;
    vertex->node = node;
    *builder->last_link = vertex;
    builder->last_link = &vertex->next;
    return vertex;
}

static void connect(struct builder *builder, struct vertex *from, struct node **link,
                    struct vertex *to)
{
    struct edge *edge = ARENA_NEW(builder->arena, struct edge);

    *edge = (struct edge){from, to, from->out, to->in, link, false};
    from->out = edge;
    to->in = edge;
}

static struct vertex *extend(struct builder *builder, struct cursor cursor, enum vertex_kind kind)
{
    struct vertex *vertex = add_vertex(builder, kind, *cursor.link);

    connect(builder, cursor.vertex, cursor.link, vertex);
    return vertex;
}

static void find_block(const struct visitor *visitor, struct expr *expr)
{
    if (expr->kind == EXPR_BLOCK)
        *(bool *)visitor->user = true;
    else if (expr->kind != EXPR_CONCAT)
        visit_expr_children(visitor, expr);
}

static bool has_block(struct expr *expr)
{
    bool found = false;

    find_block(&(struct visitor){.expr = find_block, .user = &found}, expr);
    return found;
}

static void add_block(const struct visitor *visitor, struct expr *expr)
{
    struct builder *builder = visitor->user;
    struct vertex *fork = builder->fork;
    struct vertex *join = builder->join;

    if (expr->kind == EXPR_BLOCK)
        add_list(builder, fork, &expr->body, join);
    else if (expr->kind != EXPR_CONCAT)
        visit_expr_children(visitor, expr);
    builder->fork = fork;
    builder->join = join;
}

/* Each block of an expression is one more way from `fork` to `join`. */
static void add_blocks(struct builder *builder, struct vertex *fork, struct expr *expr,
                       struct vertex *join)
{
    builder->fork = fork;
    builder->join = join;
    add_block(&(struct visitor){.expr = add_block, .user = builder}, expr);
}

static struct vertex *add_print(struct builder *builder, struct cursor cursor)
{
    struct node *node = *cursor.link;
    struct results results = results_of(builder->arena, node->print.value);

    if (!has_block(node->print.value)) {
        struct vertex *tag = extend(builder, cursor, VERTEX_TAG);
        tag->results = results;
        return tag;
    }
    struct vertex *fork = extend(builder, cursor, VERTEX_POINT);
    struct vertex *tag = add_vertex(builder, VERTEX_TAG, node);
    struct vertex *join = add_vertex(builder, VERTEX_POINT, node);
    tag->results = results;
    connect(builder, fork, NULL, tag);
    connect(builder, tag, NULL, join);
    add_blocks(builder, fork, node->print.value, join);
    return join;
}

/* A statement's own expression is not written, but its blocks need escapers all the same. */
static void add_unwritten(struct builder *builder, struct vertex *at, struct expr *expr)
{
    if (expr && has_block(expr))
        add_blocks(builder, at, expr, add_vertex(builder, VERTEX_POINT, at->node));
}

/* Either path may lack a branch, and then `branch` is NULL. */
static void add_branch(struct builder *builder, struct vertex *from, struct branch *branch,
                       struct vertex *to)
{
    if (branch)
        add_list(builder, from, &branch->body, to);
    else
        connect(builder, from, NULL, to);
}

static struct vertex *add_if(struct builder *builder, struct cursor cursor)
{
    struct vertex *fork = extend(builder, cursor, VERTEX_POINT);
    struct vertex *join = add_vertex(builder, VERTEX_POINT, fork->node);

    for (struct branch *branch = fork->node->branches;; branch = branch->next) {
        add_branch(builder, fork, branch, join);
        if (!branch || !branch->condition)
            return join;
        add_unwritten(builder, fork, branch->condition);
    }
}

static struct cursor add_nodes(struct builder *builder, struct cursor cursor,
                               const struct node *stop);

/* A separator's test at either end of the body is followed exactly, so that nobody takes two items
 * for neighbours that always have a comma between them. */
static struct vertex *add_for(struct builder *builder, struct cursor cursor)
{
    struct node *node = *cursor.link;
    struct loop *loop = node->loop;
    struct vertex *entry = extend(builder, cursor, VERTEX_POINT);
    struct vertex *again = add_vertex(builder, VERTEX_POINT, node);
    struct vertex *head = add_vertex(builder, VERTEX_POINT, node);
    struct vertex *leave = add_vertex(builder, VERTEX_POINT, node);
    struct branch *filter = loop->item->is_filtered && loop->body && loop->body->kind == NODE_IF
                                ? loop->body->branches
                                : NULL;
    /* A turn that a filter stops writes nothing and does not count, so it is as if it never was. */
    struct loop passing = *loop;
    struct node **body = filter ? &filter->body : &loop->body;
    passing.body = *body;
    struct turn_test first = first_turn_test(&passing);
    struct turn_test last = last_turn_test(&passing);

    add_unwritten(builder, entry, loop->collection);
    if (filter)
        add_unwritten(builder, entry, filter->condition);
    add_branch(builder, entry, first.at_end, head);
    add_branch(builder, again, first.elsewhere, head);
    cursor = (struct cursor){head, first.node ? &first.node->next : body};
    cursor = add_nodes(builder, cursor, last.node);

    struct vertex *tail = add_vertex(builder, VERTEX_POINT, node);
    connect(builder, cursor.vertex, cursor.link, tail);
    add_branch(builder, tail, last.elsewhere, again);
    add_branch(builder, tail, last.at_end, leave);
    add_list(builder, entry, &loop->otherwise, leave);
    return leave;
}

static struct vertex *add_let(struct builder *builder, struct cursor cursor)
{
    struct vertex *entry = extend(builder, cursor, VERTEX_POINT);
    struct vertex *leave = add_vertex(builder, VERTEX_POINT, entry->node);

    add_unwritten(builder, entry, entry->node->let.value);
    add_list(builder, entry, &entry->node->let.body, leave);
    return leave;
}

static struct vertex *add_node(struct builder *builder, struct cursor cursor)
{
    const struct node *node = *cursor.link;

    switch (node->kind) {
    case NODE_TEXT:
        return extend(builder, cursor, node->text.len ? VERTEX_TEXT : VERTEX_POINT);
    case NODE_PRINT:
        return add_print(builder, cursor);
    case NODE_IF:
        return add_if(builder, cursor);
    case NODE_FOR:
        return add_for(builder, cursor);
    case NODE_LET:
        return add_let(builder, cursor);
    case NODE_PASS:
    case NODE_FAIL:
    case NODE_MACRO:
    case NODE_INCLUDE:
        break;
    }
    return extend(builder, cursor, VERTEX_POINT);
}

static struct cursor add_nodes(struct builder *builder, struct cursor cursor,
                               const struct node *stop)
{
    while (*cursor.link != stop)
        cursor = (struct cursor){add_node(builder, cursor), &(*cursor.link)->next};
    return cursor;
}

static void add_list(struct builder *builder, struct vertex *from, struct node **list,
                     struct vertex *to)
{
    struct cursor cursor = add_nodes(builder, (struct cursor){from, list}, NULL);

    connect(builder, cursor.vertex, cursor.link, to);
}

struct vertex *graph_build(struct arena *arena, struct node **body)
{
    struct vertex *start = NULL;
    struct builder builder = {.arena = arena, .last_link = &start};

    add_vertex(&builder, VERTEX_POINT, NULL);
    add_list(&builder, start, body, add_vertex(&builder, VERTEX_POINT, NULL));
    return start;
}
