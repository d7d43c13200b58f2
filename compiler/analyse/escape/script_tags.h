/* Brackets in a script that could be a tag or JavaScript, as in [A(t)], /[XY]/ and f([T]). Only the
 * data's names can tell, so the answers are conditions, which a struct decides at compile time. */
#ifndef PFYC_ESCAPE_SCRIPT_TAGS_H
#define PFYC_ESCAPE_SCRIPT_TAGS_H

#include "analyse/escape/graph.h"
#include "support/table.h"

struct script_tags {
    struct compilation *compilation;
    struct doubt **last_doubt; /* the link at the end of the tree's list */
    struct table doubted;      /* by message */
};

/* For a tag that is taken for an index. */
void doubt_index(struct script_tags *tags, const struct node *tag);

/* For a tag that has its escaper. Makes it keep its source unless the data shows it to be a tag,
 * or does nothing if it is surely one. Returns whether that has dealt with the verdict's refusal.
 */
bool keep_if_javascript(struct script_tags *tags, struct node *tag, const struct verdict *verdict);

/* What a tag writes for nil where a whole value stands: null, or its source if the data has none of
 * its keys. */
struct node *null_or_source(struct arena *arena, const struct node *tag);

#endif
