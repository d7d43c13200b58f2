/* Guesses from the text near some brackets what they are part of. Together they take linear time.
 */
#ifndef PFYC_PERSONIFY_SURROUNDINGS_H
#define PFYC_PERSONIFY_SURROUNDINGS_H

#include "read/parse/parser.h"

/* Just after the closing delimiter that follows soon and before any opening one, or NULL. */
const char *nearby_close(const struct parser *parser, const char *from);

/* Whether the brackets close further on, as those around a whole paragraph do. */
bool closes_later(const struct parser *parser, const char *from);

/* Whether the brackets that open at `tag` are an index, an array or a regex's class. */
bool seems_code(const struct parser *parser, const char *tag);

/* Whether the brackets from `tag` to `end`, which may be NULL, are a Markdown link. */
bool seems_link(const struct parser *parser, const char *tag, const char *end);

#endif
