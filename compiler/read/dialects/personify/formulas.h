/* What tag.y builds for the operators that C has. As in expressions.h, nothing here reports. */
#ifndef PFYC_PERSONIFY_FORMULAS_H
#define PFYC_PERSONIFY_FORMULAS_H

#include "read/dialects/personify/expressions.h"

struct expr *formula_pair(struct parser *parser, enum expr_kind kind, struct expr *first,
                          struct expr *second);
struct expr *formula_binary(struct parser *parser, struct expr *left, pfy_operator how,
                            struct expr *right);
struct expr *formula_unary(struct parser *parser, struct span mark, pfy_operator how,
                           struct expr *operand);
struct expr *formula_choice(struct parser *parser, struct expr *test, struct expr *if_true,
                            struct expr *if_false);
struct expr *formula_in_parentheses(struct span open, struct expr *inside, struct span close);
struct expr *formula_call(struct parser *parser, struct span key, struct expr *args,
                          struct span end);
struct expr *formula_subscript(struct parser *parser, struct expr *collection, struct expr *key,
                               struct span end);

/* `steps` starts with its dot. */
struct expr *formula_steps(struct parser *parser, struct expr *from, struct span steps);

struct expr *formula_fallbacks(struct parser *parser, struct expr_list list);

/* Whether the author wrote `null` as one of the values that it can give. */
bool formula_names_null(const struct expr *formula);

/* Lets DATA stand for the whole struct or context, unless that has such a key. */
void formula_find_data(struct expr *formula);

#endif
