/* Follows CSS just far enough to tell strings, URLs and comments from the rest. */
#ifndef PFYC_ESCAPE_CSS_H
#define PFYC_ESCAPE_CSS_H

#include "analyse/escape/url.h"

enum css_state {
    CSS_CODE,
    CSS_COMMENT,
    CSS_STRING,
    CSS_BEFORE_URL, /* after url( */
    CSS_URL,
    CSS_LOST /* only a word is safe from here on */
};

/* All zeros is the start of a style sheet. */
struct css {
    unsigned char state;
    unsigned char after_backslash;
    unsigned char after_import;   /* so a string is a URL, and no URL is an image's */
    unsigned char open_image_set; /* parentheses, from those of an image-set on */
    char quote, last;
    struct word name;
    struct url url;
};

const struct refusal *css_read(struct css *css, char byte);
struct verdict css_judge(const struct css *css, const struct tag_site *site);
void css_pass(struct css *css, const struct tag_site *site, bool trusted);
void css_settle(struct css *css);

#endif
