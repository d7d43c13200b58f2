/* Carries positions along every path through a template. */
#ifndef PFYC_ESCAPE_FLOW_H
#define PFYC_ESCAPE_FLOW_H

#include "analyse/escape/graph.h"

/* Builds the graph, and gives each vertex its arrivals and its fault. */
struct vertex *flow_solve(struct arena *arena, const struct format_rules *rules,
                          struct node **body);

struct tag_site flow_site(const struct vertex *tag);

/* The format's verdict, but a lone number where data is refused is taken for code. */
struct verdict flow_judge(const struct format_rules *rules, const void *position,
                          const struct vertex *tag);

/* Whether trusted text, written at a position, ends in the same kind of place without a fault. */
bool flow_text_fits(const struct format_rules *rules, const void *position, struct slice text);

static inline struct slice string_literal_text(const struct expr *literal)
{
    return (struct slice){literal->literal.as.string.data, literal->literal.as.string.len};
}

/* What nil writes in a place that takes only integers, where no escaper could guard kept source. */
struct slice flow_text_for_nil(const struct vertex *tag, const struct verdict *verdict);

#endif
