/* The front end for Templesser. */
#ifndef PFYC_TEMPLESSER_TEMPLESSER_H
#define PFYC_TEMPLESSER_TEMPLESSER_H

#include "read/parse/parser.h"

struct node *parse_templesser(struct parser *parser);

#endif
