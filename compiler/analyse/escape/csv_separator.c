/* Finds what parts the fields of a CSV template. */
#include "analyse/escape/csv.h"
#include "analyse/escape/flow.h"
#include "analyse/escape/word.h"

enum {
    COMMA,
    CANDIDATE_COUNT = sizeof CSV_SEPARATORS - 1
};

/* How often each candidate stands outside the template's own quotes. */
struct census {
    enum csv_state state;
    size_t counts[CANDIDATE_COUNT];
    const struct node *first_tag; /* that writes data */
};

static void count_in(struct census *census, struct slice text)
{
    for (size_t i = 0; i < text.len; i++) {
        char byte = text.data[i];
        bool is_candidate = byte_is_any(byte, CSV_SEPARATORS);
        census->state = csv_step(census->state, byte, (char)(is_candidate ? byte : ','));
        for (size_t j = 0; j < CANDIDATE_COUNT && census->state == CSV_START; j++)
            census->counts[j] += byte == CSV_SEPARATORS[j];
    }
}

static void count_in_tag(struct census *census, const struct vertex *tag)
{
    if (tag->results.data && !census->first_tag)
        census->first_tag = tag->node;
    if (tag->results.data)
        count_in(census, slice_of("x"));
    for (const struct own_result *own = tag->results.own; own; own = own->next) {
        if (own->expr->kind == EXPR_LITERAL && !own->is_argument)
            count_in(census, string_literal_text(own->expr));
    }
}

/* Of the candidates but the comma and `except`. Gives COMMA if none of them occurs. */
static size_t commonest(const struct census *census, size_t except)
{
    size_t best = COMMA;

    for (size_t i = COMMA + 1; i < CANDIDATE_COUNT; i++) {
        if (i != except && census->counts[i] > (best == COMMA ? 0 : census->counts[best]))
            best = i;
    }
    return best;
}

char csv_separator(struct compilation *compilation, struct node **body)
{
    static const char *const spellings[CANDIDATE_COUNT] = {"','", "tab", "';'", "'|'"};
    struct census census = {CSV_START, {0}, NULL};

    if (compilation->options->separator)
        return compilation->options->separator;
    for (const struct vertex *at = graph_build(compilation->arena, body); at; at = at->next) {
        if (at->kind == VERTEX_TEXT)
            count_in(&census, at->node->text);
        else if (at->kind == VERTEX_TAG)
            count_in_tag(&census, at);
    }

    size_t chosen = census.counts[COMMA] ? COMMA : commonest(&census, COMMA);
    size_t rival = commonest(&census, chosen);
    if (census.first_tag && rival != COMMA &&
        (chosen != COMMA || census.counts[rival] > census.counts[COMMA]))
        report_note(compilation->diagnostics, census.first_tag->span,
                    arena_format(compilation->arena,
                                 "say which with --separator=%s or --separator=%s",
                                 spellings[chosen], spellings[rival]),
                    "%s is taken for the separator, but the template has %s too", spellings[chosen],
                    spellings[rival]);
    return CSV_SEPARATORS[chosen];
}
