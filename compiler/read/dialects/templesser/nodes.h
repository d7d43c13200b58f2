/* Says in the tree what Templesser's tags mean. */
#ifndef PFYC_TEMPLESSER_NODES_H
#define PFYC_TEMPLESSER_NODES_H

#include "read/parse/outline.h"

struct node *templesser_value(struct parser *parser, struct tag tag);
struct node *templesser_repeat(struct parser *parser, struct tag opener, struct node *body);
struct node *templesser_condition(struct parser *parser, struct tag opener, struct node *body);

#endif
