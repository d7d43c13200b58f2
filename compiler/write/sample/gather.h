/* What the walk over a tree shares with its operators and calls. */
#ifndef PFYC_SAMPLE_GATHER_H
#define PFYC_SAMPLE_GATHER_H

#include "write/sample/usage.h"

/* What is known of an expression's value. */
struct reading {
    struct usage *usage; /* NULL if it is no data */
    pfy_value literal;   /* nil if it is none */
    const char *enumerator;

    /* It lies from `least` to `most`, plus the value of `base` if there is one. */
    bool is_bounded;
    double least, most;
    struct usage *base;
};

/* A stand-in collects the uses of a computed value, which are handed on when all are known. */
struct debt {
    struct usage *stand_in, *creditor;
    unsigned uses;       /* those that are handed on; 0 for all that is known */
    struct usage *outer; /* takes them instead, unless the creditor is a list or a map */
};

/* A list that is indexed by the value of `base`, plus at most `offset`. */
struct reach {
    struct usage *list, *base;
    double offset;
};

struct gathering {
    struct usages *all;
    struct reading *variables;
    struct debt *debts;
    struct reach *reaches;
    size_t debt_count, reach_count, loops;
    bool in_filter, is_negated;
};

struct reading read_expr(struct gathering *gathering, const struct expr *expr);
struct reading read_as(struct gathering *gathering, const struct expr *expr, unsigned uses);
struct reading reading_of_literal(pfy_value literal);
struct reading reading_of_usage(struct usage *usage);
void add_debt(struct gathering *gathering, struct debt debt);

/* Gives the data those numbers of an enum that pfyc cannot work out. */
void number_enumerators(struct gathering *gathering, const struct usage *an_enum);

/* ---- operators.c ---- */

struct reading read_arithmetic(struct gathering *gathering, const struct expr *expr);
struct reading read_subscript(struct gathering *gathering, const struct expr *expr);
struct reading read_range(struct gathering *gathering, const struct expr *expr); /* its item */
void read_comparison(struct gathering *gathering, const struct expr *expr);

/* Makes lists long enough for their indexes, once all that bounds those is known. */
void settle_reaches(struct gathering *gathering);

/* ---- demands.c ---- */

struct reading read_call(struct gathering *gathering, const struct expr *expr);
void read_print(struct gathering *gathering, const struct node *tag);

#endif
