/* Warnings about Personify that was probably meant otherwise. They must leave alone the brackets of
 * ordinary code and prose, so where a mistake and such text look alike, the surroundings decide. */
#ifndef PFYC_PERSONIFY_MISTAKES_H
#define PFYC_PERSONIFY_MISTAKES_H

#include "read/dialects/personify/lexer.h"

/* Whether a token is one of the added words that can start a tag. */
bool is_statement_word(int kind);

/* For brackets that are no tag. The lexer stands at the token that the grammar refused. */
void warn_if_mistyped(struct parser *parser, const struct lexer *lexer);

/* For a valid tag. `mixed` is where && and || are mixed in it, or NO_SPAN. */
void warn_of_surprises(struct parser *parser, const struct lexer *lexer, struct span mixed);

void warn_of_open_comment(struct parser *parser, struct span start);

/* For a [= …] or a SET that the grammar refused at the lexer's current token. */
void warn_of_broken_formula(struct parser *parser, const struct lexer *lexer);

#endif
