/* Says in the tree what humanized's variables and calls mean. */
#ifndef PFYC_HUMANIZED_NODES_H
#define PFYC_HUMANIZED_NODES_H

#include "read/parse/parser.h"

/* `variable` includes the %, and `opener` is the [ and the name. */
struct node *humanized_variable(struct parser *parser, struct span variable);
struct node *humanized_call(struct parser *parser, struct span opener, struct expr *args,
                            struct span closer);

/* What follows the | at `bar`, as a value. */
struct expr *humanized_argument(struct parser *parser, struct span bar, struct node_list body);

/* Lets the one-letter variables in a call's pattern stand for themselves. */
void humanized_pattern(struct parser *parser, struct call *call);

#endif
