/* Shell: what its two files share. */
#ifndef PFYC_ESCAPE_SHELL_H
#define PFYC_ESCAPE_SHELL_H

#include "analyse/escape/rules.h"

/* What the word so far is, if a redirection would take it for a file descriptor. */
enum shell_digits {
    DIGITS_NONE,
    DIGITS_OWN,     /* the template's, as in 2>file */
    DIGITS_WITH_TAG /* a tag wrote some, if its value was a number */
};

enum shell_digits shell_digits_at(const void *position);

/* Whether a tag here would start a word, or continue one that is all digits. */
bool shell_may_write_digits(const void *position);

/* The objection to a redirection after DIGITS_WITH_TAG. */
extern const struct refusal shell_redirects_number;

/* Adds text to the tree, so that no path has a tag's number directly before a redirection. */
void shell_part_numbers(struct compilation *compilation, struct node **body);

#endif
