/* CSV: where in a field a position is, and the quotes that fields of several parts need. */
#ifndef PFYC_ESCAPE_CSV_H
#define PFYC_ESCAPE_CSV_H

#include "analyse/escape/rules.h"

/* A position is one byte that holds one of these. */
enum csv_state {
    CSV_START,
    CSV_BARE,
    CSV_OPENED, /* just after the opening quote */
    CSV_QUOTED,
    CSV_CLOSED,         /* after a quote that ends the field, unless another follows */
    CSV_BEYOND,         /* in text that follows a closing quote */
    CSV_OTHER_SEPARATOR /* after what could be a separator, in that text */
};

#define CSV_SEPARATORS ",\t;|"

enum csv_state csv_step(enum csv_state state, char byte, char separator);

const struct format_rules *csv_rules_for(char separator);

/* The one that the options give, or else the one that the template's text shows. */
char csv_separator(struct compilation *compilation, struct node **body);

static inline enum csv_state csv_state_at(const void *position)
{
    return *(const unsigned char *)position;
}

/* Adds text to the tree, so that a tag that shares its field with anything else is in quotes. */
void csv_quote_fields(struct arena *arena, struct node **body, char separator);

#endif
