/* What the actions of blocks.y build. */
#ifndef PFYC_PERSONIFY_STATEMENTS_H
#define PFYC_PERSONIFY_STATEMENTS_H

#include "read/dialects/personify/expressions.h"
#include "read/parse/outline.h"

/* An IF, as far as it has been read. */
struct branches {
    struct node *node;
    struct branch *last;
};

/* The alternatives of a chain of DO blocks, as far as it has been read. */
struct calls {
    struct span start;
    struct expr_list list;
    struct expr *last_operand;
};

struct branches branches_start(struct parser *parser, struct tag opener, struct node *body);

/* `condition` is NULL for an ELSE. */
struct branches branches_add(struct parser *parser, struct branches branches,
                             struct expr *condition, struct node *body);

/* Adds a statement to a body, or to that of the SET with which the body ends. */
struct node_list body_add(struct node_list body, struct node *node);

/* `filter` may be NULL. */
struct node *loop_with_filter(struct parser *parser, struct node *loop, struct expr *filter);
struct node *loop_with_bodies(struct parser *parser, struct node *loop, struct node *body,
                              struct node *otherwise);

/* `depth` counts the blocks around the definition. */
struct node *macro_with_body(struct parser *parser, struct tag head, struct node *body,
                             size_t depth);

/* The value of these tags is their `struct alternatives`, or NULL for a plain END. */
struct calls calls_add(struct calls calls, struct tag tag, struct node *body);
struct node *calls_print(struct parser *parser, struct calls calls, struct tag end);

#endif
