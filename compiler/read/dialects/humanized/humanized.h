/* The front end for humanized. */
#ifndef PFYC_HUMANIZED_HUMANIZED_H
#define PFYC_HUMANIZED_HUMANIZED_H

#include "read/parse/parser.h"

struct node *parse_humanized(struct parser *parser);

#endif
