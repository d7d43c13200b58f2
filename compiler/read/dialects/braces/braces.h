/* The front end for braces. */
#ifndef PFYC_BRACES_BRACES_H
#define PFYC_BRACES_BRACES_H

#include "read/parse/parser.h"

struct node *parse_braces(struct parser *parser);

#endif
