/* Puts quotes around the CSV fields in which a tag meets other parts.
 *
 * A vertex is inside a field of several parts if one part can come before it and one after it,
 * with no separator between. Each connected stretch of such vertices that holds a tag is quoted, by
 * a quote on every edge that enters or leaves it, so every path opens and closes it once. An edge
 * that has no room for a quote is tied instead: both its ends are made to agree. */
#include <string.h>

#include "analyse/escape/csv.h"
#include "analyse/escape/flow.h"
#include "tree/build.h"

enum {
    MARK_PART = 1,        /* unquoted text or a tag */
    MARK_BARRIER = 2,     /* a separator, or what the template quotes itself */
    MARK_PART_BEFORE = 4, /* or here */
    MARK_PART_AFTER = 8,  /* or here */
    MARK_QUOTED = 16
};

/* Tying one edge can call for tying another. After so many rounds, all are tied at once. */
enum {
    MAX_CAREFUL_ROUNDS = 4
};

struct quoter {
    struct arena *arena;
    char separator;
    struct vertex *start;
    struct vertex **stack; /* with room for every vertex */
    size_t depth;
};

static bool arrives_in(const struct vertex *vertex, enum csv_state state)
{
    for (const struct arrival *arrival = vertex->arrivals; arrival; arrival = arrival->next) {
        if (csv_state_at(arrival->position) == state)
            return true;
    }
    return false;
}

static void split_text(struct arena *arena, struct node *node, size_t at)
{
    if (at == 0 || at >= node->text.len)
        return;

    struct node *rest =
        node_text(arena, node->span, (struct slice){node->text.data + at, node->text.len - at});
    rest->next = node->next;
    node->next = rest;
    node->text.len = at;
}

/* Only what precedes a text's first separator or follows its last can share a field with a tag. */
static void split_at_separators(struct arena *arena, const struct vertex *vertex, char separator)
{
    struct slice text = vertex->node->text;
    enum csv_state state =
        arrives_in(vertex, CSV_BARE) ? CSV_BARE : csv_state_at(vertex->arrivals->position);
    size_t first = text.len;
    size_t after_last = 0;

    for (size_t i = 0; i < text.len; i++) {
        state = csv_step(state, text.data[i], separator);
        if (state == CSV_START) {
            first = after_last ? first : i;
            after_last = i + 1;
        }
    }
    split_text(arena, vertex->node, after_last);
    split_text(arena, vertex->node, first);
}

static unsigned role_of(const struct vertex *vertex, char separator)
{
    if (vertex->kind == VERTEX_POINT)
        return 0;

    char first = 'x';
    if (vertex->kind == VERTEX_TEXT)
        first = vertex->node->text.data[0];
    enum csv_state state = arrives_in(vertex, CSV_BARE)    ? CSV_BARE
                           : arrives_in(vertex, CSV_START) ? CSV_START
                                                           : CSV_QUOTED;
    return csv_step(state, first, separator) == CSV_BARE ? MARK_PART : MARK_BARRIER;
}

static bool joins_parts(const struct edge *edge)
{
    return (edge->from->marks & MARK_PART_BEFORE) && (edge->to->marks & MARK_PART_AFTER);
}

static void mark(struct quoter *quoter, struct vertex *vertex, unsigned flag)
{
    if (!(vertex->marks & (flag | MARK_BARRIER))) {
        vertex->marks |= flag;
        quoter->stack[quoter->depth++] = vertex;
    }
}

/* Carries a mark from the vertices on the stack as far as it goes. */
static void spread(struct quoter *quoter, unsigned flag)
{
    while (quoter->depth) {
        const struct vertex *vertex = quoter->stack[--quoter->depth];
        for (const struct edge *edge = vertex->out; edge; edge = edge->next_out) {
            if (edge->tied || (flag == MARK_QUOTED ? joins_parts(edge) : flag == MARK_PART_BEFORE))
                mark(quoter, edge->to, flag);
        }
        for (const struct edge *edge = vertex->in; edge; edge = edge->next_in) {
            if (edge->tied || (flag == MARK_QUOTED ? joins_parts(edge) : flag == MARK_PART_AFTER))
                mark(quoter, edge->from, flag);
        }
    }
}

static void spread_from_parts(struct quoter *quoter, unsigned flag)
{
    for (struct vertex *vertex = quoter->start; vertex; vertex = vertex->next) {
        if (vertex->marks & MARK_PART)
            mark(quoter, vertex, flag);
    }
    spread(quoter, flag);
}

/* A tag has one edge in and one out. What RAW writes is left as its author made it. */
static bool needs_quotes(const struct vertex *vertex)
{
    return vertex->kind == VERTEX_TAG && !results_are_raw(&vertex->results) &&
           (joins_parts(vertex->in) || joins_parts(vertex->out));
}

static void find_quoted_vertices(struct quoter *quoter)
{
    for (struct vertex *vertex = quoter->start; vertex; vertex = vertex->next)
        vertex->marks = role_of(vertex, quoter->separator);
    spread_from_parts(quoter, MARK_PART_BEFORE);
    spread_from_parts(quoter, MARK_PART_AFTER);
    for (struct vertex *vertex = quoter->start; vertex; vertex = vertex->next) {
        if (needs_quotes(vertex))
            mark(quoter, vertex, MARK_QUOTED);
    }
    spread(quoter, MARK_QUOTED);
}

static bool needs_a_quote(const struct edge *edge)
{
    return (edge->from->marks ^ edge->to->marks) & MARK_QUOTED;
}

/* Returns whether it has tied any. */
static bool tie_edges(const struct quoter *quoter, bool all)
{
    bool any = false;

    for (const struct vertex *vertex = quoter->start; vertex; vertex = vertex->next) {
        for (struct edge *edge = vertex->out; edge; edge = edge->next_out) {
            if (!edge->link && !edge->tied && (all || needs_a_quote(edge)))
                edge->tied = any = true;
        }
    }
    return any;
}

static void double_quotes(struct arena *arena, struct slice *text)
{
    struct buffer doubled = {.arena = arena};

    if (!memchr(text->data, '"', text->len))
        return;
    for (size_t i = 0; i < text->len; i++) {
        buffer_add_char(&doubled, text->data[i]);
        if (text->data[i] == '"')
            buffer_add_char(&doubled, '"');
    }
    *text = buffer_slice(&doubled);
}

static void insert_quotes(struct arena *arena, const struct vertex *vertex)
{
    if (vertex->kind == VERTEX_TEXT && (vertex->marks & MARK_QUOTED))
        double_quotes(arena, &vertex->node->text);
    for (const struct edge *edge = vertex->out; edge; edge = edge->next_out) {
        if (!edge->link || !needs_a_quote(edge))
            continue;
        const struct vertex *inside = vertex->marks & MARK_QUOTED ? vertex : edge->to;
        struct node *quote = node_text(arena, inside->node->span, slice_of("\""));
        quote->next = *edge->link;
        *edge->link = quote;
    }
}

void csv_quote_fields(struct arena *arena, struct node **body, char separator)
{
    const struct format_rules *rules = csv_rules_for(separator);

    for (struct vertex *vertex = flow_solve(arena, rules, body); vertex; vertex = vertex->next) {
        if (vertex->kind == VERTEX_TEXT)
            split_at_separators(arena, vertex, separator);
    }

    struct quoter quoter = {
        .arena = arena, .separator = separator, .start = flow_solve(arena, rules, body)};
    size_t count = 0;
    for (const struct vertex *vertex = quoter.start; vertex; vertex = vertex->next)
        count++;
    quoter.stack = arena_alloc(arena, count * sizeof(struct vertex *));

    int round = 0;
    do
        find_quoted_vertices(&quoter);
    while (tie_edges(&quoter, ++round > MAX_CAREFUL_ROUNDS));

    for (const struct vertex *vertex = quoter.start; vertex; vertex = vertex->next)
        insert_quotes(arena, vertex);
}
