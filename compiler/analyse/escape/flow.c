/* Each vertex takes a bounded number of positions and handles each once, so the time is linear
 * however loops nest. */
#include "analyse/escape/flow.h"

#include "analyse/escape/word.h"
#include "support/limits.h"
#include "support/table.h"

enum {
    MAX_ARRIVALS = 32,
    MAX_EXACT_ARRIVALS = 8,
    MAX_LOOKAHEAD = 8, /* points between a tag and the text that follows it */
    MAX_LOOKAHEAD_WITH_LETS = 2 * MAX_NESTING
};

struct flow {
    struct arena *arena;
    const struct format_rules *rules;
    struct table positions; /* one copy of each, so that they compare as pointers */
    struct arrival *pending;
};

struct position {
    char bytes[MAX_POSITION_SIZE];
};

static const struct refusal too_many_ways = {
    "there are too many ways to read the output here",
    "let each branch and loop write whole names and matching brackets"};

static const struct refusal *read_text(const struct format_rules *rules, struct position *position,
                                       struct slice text)
{
    const struct refusal *fault = NULL;

    for (size_t i = 0; i < text.len; i++) {
        const struct refusal *objection = rules->read(position->bytes, text.data[i]);
        fault = fault ? fault : objection;
    }
    return fault;
}

static void load(const struct format_rules *rules, struct position *copy, const void *position)
{
    memcpy(copy->bytes, position, rules->position_size);
}

static bool same_kind_of_place(const struct format_rules *rules, const void *one, const void *other)
{
    return strcmp(rules->describe(one), rules->describe(other)) == 0;
}

bool flow_text_fits(const struct format_rules *rules, const void *position, struct slice text)
{
    struct position after;

    load(rules, &after, position);
    return !read_text(rules, &after, text) && same_kind_of_place(rules, position, after.bytes);
}

struct tag_site flow_site(const struct vertex *tag)
{
    struct tag_site site = {.source = span_text(tag->node->span),
                            .following = {"", 0},
                            .is_path = tag->results.path,
                            .is_loop_property = tag->node->print.value->kind == EXPR_LOOP};
    const struct vertex *vertex = tag;

    for (int i = 0, points = 0; i < MAX_LOOKAHEAD_WITH_LETS && points < MAX_LOOKAHEAD &&
                                vertex->out && !vertex->out->next_out;
         i++) {
        vertex = vertex->out->to;
        points += !vertex->node || vertex->node->kind != NODE_LET;
        if (vertex->node && vertex->kind == VERTEX_TEXT)
            site.following = vertex->node->text;
        if (vertex->kind != VERTEX_POINT)
            break;
    }
    return site;
}

/* As in /[01]/ or /a{2}/. */
static bool is_lone_number(const struct node *tag, struct slice source)
{
    size_t end = 1;

    while (end < source.len && byte_is_digit(source.data[end]))
        end++;
    return tag->print.on_nil == NIL_IS_OWN_TEXT || (end > 1 && end + 1 == source.len);
}

struct verdict flow_judge(const struct format_rules *rules, const void *position,
                          const struct vertex *tag)
{
    struct tag_site site = flow_site(tag);
    struct verdict verdict = rules->judge(position, &site);

    verdict.nil_keeps_code &= !tag->node->print.is_formula;
    if (results_are_raw(&tag->results) || tag->node->print.is_formula)
        verdict.is_code = false;
    else if (verdict.refusal && is_lone_number(tag->node, site.source))
        verdict.is_code = true;
    verdict.takes_integers &= verdict.refusal && tag->results.data;
    return verdict;
}

struct slice flow_text_for_nil(const struct vertex *tag, const struct verdict *verdict)
{
    const struct print *print = &tag->node->print;
    struct slice text =
        print->on_nil == NIL_IS_NONE ? slice_of("None") : span_text(tag->node->span);
    bool is_kept = print->on_nil != NIL_IS_EMPTY;

    for (size_t i = 0; i < text.len; i++)
        is_kept &= byte_is_alphanumeric(text.data[i]) || byte_is_any(text.data[i], "[]{}()%._");
    return is_kept ? text : slice_of(verdict->for_nothing ? verdict->for_nothing : "");
}

static const void *intern(struct flow *flow, struct position *position, const void *likely)
{
    size_t size = flow->rules->position_size;

    if (flow->rules->settle)
        flow->rules->settle(position->bytes);
    if (memcmp(position->bytes, likely, size) == 0)
        return likely;

    void *known = table_get(&flow->positions, (struct slice){position->bytes, size});
    if (!known) {
        known = arena_copy(flow->arena, position->bytes, size);
        *table_slot(&flow->positions, (struct slice){known, size}) = known;
    }
    return known;
}

static void blame(struct vertex *vertex, const struct refusal *fault)
{
    if (!vertex->fault)
        vertex->fault = fault;
}

static void blame_for_parting(struct flow *flow, struct vertex *culprit, const void *one,
                              const void *other)
{
    if (culprit->fault)
        return;

    struct refusal *fault = ARENA_NEW(flow->arena, struct refusal);
    const char *what = culprit->kind == VERTEX_TEXT
                           ? "depending on what came before, this text ends"
                       : culprit->node->kind == NODE_PRINT ? "what this tag may write ends"
                       : culprit->node->kind == NODE_FOR   ? "the turns of this loop end"
                                                           : "these branches end";
    fault->reason = arena_format(flow->arena, "%s in different places: in %s, or in %s", what,
                                 flow->rules->describe(one), flow->rules->describe(other));
    fault->hint = "close each quote, tag and comment in the branch, block or string that opens it";
    culprit->fault = fault;
}

static const void *widened_if_crowded(struct flow *flow, const struct vertex *vertex,
                                      const void *position)
{
    size_t count = 0;
    struct position wider;

    for (const struct arrival *known = vertex->arrivals; known; known = known->next)
        count++;
    if (count < MAX_EXACT_ARRIVALS || !flow->rules->widen)
        return position;
    load(flow->rules, &wider, position);
    flow->rules->widen(wider.bytes);
    return intern(flow, &wider, position);
}

/* The culprit is to blame if the position does not go with those that are there already. */
static void arrive(struct flow *flow, struct vertex *vertex, const void *position,
                   struct vertex *culprit)
{
    size_t count = 0;

    for (const struct arrival *known = vertex->arrivals; known; known = known->next, count++) {
        if (known->position == position)
            return;
    }
    if (count && !same_kind_of_place(flow->rules, vertex->arrivals->position, position)) {
        blame_for_parting(flow, culprit, vertex->arrivals->position, position);
    } else if (count == MAX_ARRIVALS) {
        blame(culprit, &too_many_ways);
    } else {
        struct arrival *arrival = ARENA_NEW(flow->arena, struct arrival);
        *arrival = (struct arrival){position, vertex, vertex->arrivals, flow->pending};
        vertex->arrivals = arrival;
        flow->pending = arrival;
    }
}

static void leave(struct flow *flow, struct vertex *vertex, const void *position)
{
    for (const struct edge *edge = vertex->out; edge; edge = edge->next_out) {
        struct vertex *to = edge->to;
        bool paths_meet = to->node && (to->in->next_in || !vertex->node);
        arrive(flow, to, widened_if_crowded(flow, to, position), paths_meet ? to : vertex);
    }
}

static void leave_after_text(struct flow *flow, const struct arrival *arrival, struct slice text)
{
    struct position after;

    load(flow->rules, &after, arrival->position);
    blame(arrival->vertex, read_text(flow->rules, &after, text));
    leave(flow, arrival->vertex, intern(flow, &after, arrival->position));
}

static void leave_after_output(struct flow *flow, const struct arrival *arrival, bool trusted)
{
    struct tag_site site = flow_site(arrival->vertex);
    struct position after;

    load(flow->rules, &after, arrival->position);
    if (flow->rules->pass)
        flow->rules->pass(after.bytes, &site, trusted);
    leave(flow, arrival->vertex, intern(flow, &after, arrival->position));
}

static bool may_write_nothing(const struct print *print, const struct results *results,
                              const struct verdict *verdict)
{
    const pfy_escaper *escaper = escaper_for(verdict->escaping)->runtime;

    if (verdict->refusal || verdict->counts_as_text || escaper->write_json)
        return false;
    return (results->data && !escaper->open) || (results->nil && !print->otherwise);
}

static bool has_literal(const struct own_result *own)
{
    while (own && own->expr->kind != EXPR_LITERAL)
        own = own->next;
    return own != NULL;
}

static void leave_after_literals(struct flow *flow, const struct arrival *arrival)
{
    for (const struct own_result *own = arrival->vertex->results.own; own; own = own->next) {
        if (own->expr->kind != EXPR_LITERAL)
            continue;
        struct slice text = string_literal_text(own->expr);
        if (!own->is_argument || flow_text_fits(flow->rules, arrival->position, text))
            leave_after_text(flow, arrival, text);
    }
}

/* The first way to leave is the one that counts if another ends elsewhere, so data goes first. */
static void leave_tag(struct flow *flow, const struct arrival *arrival)
{
    struct vertex *tag = arrival->vertex;
    struct verdict verdict = flow_judge(flow->rules, arrival->position, tag);
    struct results results = tag->results;

    if (verdict.is_code || tag->node->print.on_nil == NIL_IS_OWN_TEXT)
        leave_after_text(flow, arrival, span_text(tag->node->span));
    if (verdict.is_code)
        return;

    results.data |= verdict.encodes_literals && has_literal(results.own);
    if (results.data || results.harmless || results.nil)
        leave_after_output(flow, arrival, !results.data);
    if (verdict.takes_integers && results.nil && tag->node->print.on_nil != NIL_FAILS)
        leave_after_text(flow, arrival, flow_text_for_nil(tag, &verdict));
    if (may_write_nothing(&tag->node->print, &results, &verdict))
        leave(flow, tag, arrival->position);
    if (!verdict.encodes_literals)
        leave_after_literals(flow, arrival);
}

struct vertex *flow_solve(struct arena *arena, const struct format_rules *rules, struct node **body)
{
    struct flow flow = {arena, rules, {.arena = arena}, NULL};
    struct vertex *start = graph_build(arena, body);
    void *zeros = arena_alloc(arena, MAX_POSITION_SIZE);

    *table_slot(&flow.positions, (struct slice){zeros, rules->position_size}) = zeros;
    arrive(&flow, start, zeros, start);
    while (flow.pending) {
        const struct arrival *arrival = flow.pending;
        flow.pending = arrival->next_pending;
        if (arrival->vertex->kind == VERTEX_TEXT)
            leave_after_text(&flow, arrival, arrival->vertex->node->text);
        else if (arrival->vertex->kind == VERTEX_TAG)
            leave_tag(&flow, arrival);
        else
            leave(&flow, arrival->vertex, arrival->position);
    }
    return start;
}
