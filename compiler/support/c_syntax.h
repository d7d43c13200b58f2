/* Spells text and conditions as C. */
#ifndef PFYC_SUPPORT_C_SYNTAX_H
#define PFYC_SUPPORT_C_SYNTAX_H

#include "support/buffer.h"

/* A string literal in plain ASCII. A long one is several, on lines of their own. */
const char *c_string(struct arena *arena, struct slice text);

/* The initialiser of a char array with a terminator, for text too long for any literal. */
const char *c_characters(struct arena *arena, struct slice text);

/* A PFY_NAME or PFY_FLASH_NAME. Its length is wrong if the text has more than 255 bytes. */
const char *c_name_constant(struct arena *arena, const char *macro, struct slice text);

/* The names of the bits that are set, from the lowest, with | between them. "0" for none. */
const char *c_flags(struct arena *arena, const char *prefix, const char *const *names,
                    unsigned flags);

const char *c_comment(struct arena *arena, const char *text);

/* These take NULL for a condition that always holds, fold "true" and "false", and add only the
 * parentheses that are needed or that compilers ask for. */
const char *c_and(struct arena *arena, const char *left, const char *right);
const char *c_or(struct arena *arena, const char *left, const char *right);
const char *c_not(struct arena *arena, const char *condition);
bool c_is_true(const char *condition);
bool c_is_false(const char *condition);

/* One of two values, as code that binds as tightly as they do. */
const char *c_choice(struct arena *arena, const char *condition, const char *if_true,
                     const char *if_false);

/* A condition, made fit to stand beside && or beside ||. */
const char *c_and_operand(struct arena *arena, const char *condition);
const char *c_or_operand(struct arena *arena, const char *condition);

/* Whether code reads an identifier, outside strings and comments. */
bool c_reads(const char *code, const char *identifier);

#endif
