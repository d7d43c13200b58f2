/* Says in the tree what the tags of braces mean. A tag's `name` is all between its delimiters, but
 * for a closer's slash. */
#ifndef PFYC_BRACES_NODES_H
#define PFYC_BRACES_NODES_H

#include "read/parse/outline.h"

/* What comes after the colon, or the whole name if it has none. */
struct slice braces_subject(struct tag tag);

struct expr *braces_test(struct parser *parser, enum predicate predicate, struct tag tag);
struct expr *braces_not(struct parser *parser, struct expr *condition);

struct node *braces_value(struct parser *parser, struct tag tag);
struct node *braces_if(struct parser *parser, struct tag opener, struct node *body,
                       struct node *otherwise);
struct node *braces_repeat(struct parser *parser, struct tag opener, struct node *body);

/* Gives a list of nodes for a raw block. */
struct node *braces_custom(struct parser *parser, struct tag opener, struct node *body,
                           struct tag closer);

#endif
