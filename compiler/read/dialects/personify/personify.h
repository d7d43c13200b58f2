/* The front end for Personify. */
#ifndef PFYC_PERSONIFY_PERSONIFY_H
#define PFYC_PERSONIFY_PERSONIFY_H

#include "read/parse/parser.h"

struct node *parse_personify(struct parser *parser);

#endif
