/* What the actions of tag.y build. Nothing here reports, as the brackets may yet be text. */
#ifndef PFYC_PERSONIFY_EXPRESSIONS_H
#define PFYC_PERSONIFY_EXPRESSIONS_H

#include "read/parse/parser.h"

/* Operands joined by && and ||. They group to the right, but are read from the left so that the
 * parser's stack stays flat. */
struct chain {
    struct expr *root;
    struct expr *innermost; /* the operator that `last` belongs to, or NULL */
    struct expr *last;
    size_t depth;
};

struct arguments {
    struct expr_list list;
    size_t count;
};

/* Expressions joined by |. */
struct alternatives {
    struct expr_list list;
    struct expr *last_operand;
    struct expr *block;     /* the EXPR_BLOCK that a DO gave to the last operand */
    struct span stray_else; /* an ELSE that was met directly in the block */
};

struct expr *key_path(struct parser *parser, struct span key);
struct expr *key_call(struct parser *parser, struct span key, struct expr *args, struct span end);
struct expr *quoted_string(struct parser *parser, struct span quoted);
struct expr *unquoted_string(struct parser *parser, struct span text);
struct expr *test_number(struct parser *parser, struct span number);

/* A number, unless that would lose what was written, as in 007: then a string. */
struct expr *bare_number(struct parser *parser, struct span number);

struct chain chain_of(struct expr *operand);
struct chain chain_and(struct parser *parser, struct chain chain, struct expr *operand);
struct chain chain_or(struct parser *parser, struct chain chain, struct expr *operand);

/* Whether a chain has just changed from one operator to the other. */
bool chain_is_mixed(struct chain before, struct chain after);

struct alternatives alternatives_add(struct alternatives alternatives, struct chain chain);

/* Gives the last operand a block as its last argument. Fails if it is no call. */
bool alternatives_add_block(struct parser *parser, struct alternatives *alternatives,
                            struct span word);

/* A list as one expression of this kind, or its only item. */
struct expr *joined(struct parser *parser, enum expr_kind kind, struct expr_list list);

/* In a test, values and conditions stand for each other as they do in C. */
struct expr *as_condition(struct parser *parser, struct expr *expr);
struct expr *test_joined(struct parser *parser, enum expr_kind kind, struct expr_list list);
struct expr *test_not(struct parser *parser, struct span mark, struct expr *operand);
struct expr *test_compare(struct parser *parser, struct expr *left, enum comparison comparison,
                          struct expr *right);

/* Gives NULL if the key is a path. */
struct variable *loop_variable(struct parser *parser, struct span key);

struct macro *macro_named(struct parser *parser, const struct variable *name);
struct macro *macro_with_parameter(struct parser *parser, struct macro *macro,
                                   const struct variable *parameter);

#endif
