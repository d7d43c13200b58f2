/* The front end for Templesser. */
#ifndef PFYC_TEMPLESSER_TEMPLESSER_H
#define PFYC_TEMPLESSER_TEMPLESSER_H

#include "parse/parser.h"

struct node *parse_templesser(struct parser *parser);

#endif
