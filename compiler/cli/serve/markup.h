/* Just enough of HTML to find tags and attributes. A `rest` is text that is used up by reading. */
#ifndef PFYC_SERVE_MARKUP_H
#define PFYC_SERVE_MARKUP_H

#include "support/buffer.h"

/* Like all here, these ignore ASCII case. */
bool is_named(struct slice name, const char *word);
bool starts_with(struct slice text, const char *start);

void advance(struct slice *rest, size_t len);
void skip_any(struct slice *rest, const char *bytes);

/* These give what comes before the end, and stop at it. */
struct slice take_until_any(struct slice *rest, const char *ends);
struct slice take_until(struct slice *rest, const char *end);

/* Skips a comment, a doctype or an XML declaration, if one is next. */
bool skip_declaration(struct slice *rest);

/* Reads up to the attributes of a start tag, and gives its name. That is empty if none is next. */
struct slice take_tag_name(struct slice *rest);

/* False at the tag's end, which it skips. */
bool take_attribute(struct slice *rest, struct slice *name, struct slice *value);

#define BLANKS " \t\r\n\f"

#endif
