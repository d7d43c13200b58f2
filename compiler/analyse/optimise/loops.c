/* Joins the text that ends one turn of a loop to the text that starts the next. */
#include "analyse/optimise/optimise.h"

/* Hoisting stores text twice, which only short text is worth. */
enum {
    LONGEST_HOISTED = 40
};

/* The text that is written in the first or the last turn, and in the other turns. */
struct edge {
    struct slice special, ordinary;
};

static struct slice joined(struct arena *arena, struct slice first, struct slice second)
{
    struct buffer text = {.arena = arena};

    buffer_add(&text, first.data, first.len);
    buffer_add(&text, second.data, second.len);
    return buffer_slice(&text);
}

static bool only_text(const struct node *list, struct slice *text)
{
    *text = list && list->kind == NODE_TEXT ? list->text : slice_of("");
    return !list || (list->kind == NODE_TEXT && !list->next);
}

static bool find_edge(const struct node *node, const struct loop *loop, enum loop_property property,
                      struct edge *edge)
{
    if (node->kind == NODE_TEXT) {
        *edge = (struct edge){node->text, node->text};
        return true;
    }
    if (node->kind != NODE_IF)
        return false;

    const struct branch *otherwise = node->branches->next;
    const struct expr *condition = node->branches->condition;
    bool negated = condition->kind == EXPR_NOT;
    if (negated)
        condition = condition->operands;
    return condition->kind == EXPR_LOOP && condition->loop.item == loop->item &&
           condition->loop.property == property && !(otherwise && otherwise->condition) &&
           only_text(node->branches->body, negated ? &edge->ordinary : &edge->special) &&
           only_text(otherwise ? otherwise->body : NULL,
                     negated ? &edge->special : &edge->ordinary);
}

static bool join_edges(struct arena *arena, struct edge front, struct edge back, struct edge *both)
{
    if (front.special.len + back.special.len > LONGEST_HOISTED ||
        front.ordinary.len + back.ordinary.len > LONGEST_HOISTED)
        return false;
    both->special = joined(arena, front.special, back.special);
    both->ordinary = joined(arena, front.ordinary, back.ordinary);
    return true;
}

static struct edge take_head(struct arena *arena, struct loop *loop)
{
    struct edge head = {{"", 0}, {"", 0}};
    struct edge next;

    while (loop->body && find_edge(loop->body, loop, LOOP_FIRST, &next) &&
           join_edges(arena, head, next, &head))
        loop->body = loop->body->next;
    return head;
}

static struct node *reversed(struct node *list)
{
    struct node *result = NULL;

    while (list) {
        struct node *next = list->next;
        list->next = result;
        result = list;
        list = next;
    }
    return result;
}

static struct edge take_tail(struct arena *arena, struct loop *loop)
{
    struct edge tail = {{"", 0}, {"", 0}};
    struct edge previous;
    struct node *last = reversed(loop->body);

    while (last && find_edge(last, loop, LOOP_LAST, &previous) &&
           join_edges(arena, previous, tail, &tail))
        last = last->next;
    loop->body = reversed(last);
    return tail;
}

void hoist_loop_text(struct arena *arena, struct loop *loop)
{
    struct edge head = take_head(arena, loop);
    struct edge tail = take_tail(arena, loop);

    loop->before = head.special;
    loop->between = joined(arena, tail.ordinary, head.ordinary);
    loop->after = tail.special;
}
