/* What the files that bind a template to structs share. */
#ifndef PFYC_FIELDS_CHECKER_H
#define PFYC_FIELDS_CHECKER_H

#include "c_types/structs/follow.h"
#include "c_types/structs/review.h"
#include "support/table.h"

#define SORTS(X)                               \
    X(UNKNOWN, "a value")                      \
    X(NIL, "nil")                              \
    X(BOOL, "a bool")                          \
    X(INTEGER, "an integer")                   \
    X(REAL, "a floating-point number")         \
    X(NUMBER, "a number") /* of either kind */ \
    X(ENUM, "an enum")                         \
    X(TEXT, "text")                            \
    X(LIST, "a list")                          \
    X(RECORD, "a struct")

enum sort {
#define X(name, words) SORT_##name,
    SORTS(X)
#undef X
};

/* Why an expression never resolves. */
struct miss {
    struct span span;
    const char *message, *hint;
};

/* What is known of an expression's value. All zeros says nothing, and so causes no more errors. */
struct type {
    enum sort sort;
    const struct place *place; /* if it is read from C data, or computed from that */
    const struct miss *miss;   /* if it is nil for lack of a key, and that is not yet reported */
    /* If it is a value in a loop over a struct: that struct, and the branches open at the loop. */
    const struct place *field_of;
    unsigned branches;
};

struct open_loop {
    const struct open_loop *outer;
    const struct variable *item;
};

struct checker {
    struct compilation *compilation;
    struct arena *arena;
    struct tree *tree;
    struct binding *binding;
    struct type *variables; /* by id */
    const struct open_loop *loops;
    const struct place *compared_enum;    /* whose enumerators a mistyped key may have meant */
    bool bytes_are_text;                  /* to a test for a list */
    const struct expr *replaced_if_false; /* an alternative that is not the last */
    unsigned branches;                    /* the conditions around what is being checked */
    const struct expr *collection;        /* of the loop that is being checked */

    /* Whether a key may name a constant; see take_constant. */
    unsigned formulas;
    const struct expr *has_fallback, *own_text;
    struct table constant_keys;
    bool in_doubts;
};

const char *sort_words(enum sort sort);
struct type type_of_place(const struct place *place);

/* Binds an expression. A miss is left for the caller to report or excuse. */
struct type check_expr(struct checker *checker, struct expr *expr, enum use use);

/* The same, with a miss reported as an error unless --missing excuses it. */
struct type check_value(struct checker *checker, struct expr *expr, enum use use);
struct type settle_miss(struct checker *checker, struct expr *expr, struct type type);

bool misses_are_excused(const struct checker *checker);

/* Makes an expression nil, and gives the miss that says why. */
struct type never_resolves(struct checker *checker, struct expr *expr, const char *message,
                           const struct suggestion *suggestion);

struct type check_path(struct checker *checker, struct expr *expr);
struct type follow_steps(struct checker *checker, struct expr *expr, struct type type);

/* Makes a path whose first key no field has start at a macro or variable, if it may. */
bool take_constant(struct checker *checker, struct expr *expr);
bool is_taken_constant(struct checker *checker, const struct expr *key);

/* ENUM(...) */
struct type check_enumerators(struct checker *checker, struct expr *expr);

/* Makes a pointer to a node the list that starts there. Any other struct stays as it is. */
struct type follow_links(struct checker *checker, struct expr *expr, struct type first);

struct type check_arithmetic(struct checker *checker, struct expr *expr);
struct type check_subscript(struct checker *checker, struct expr *expr);

/* Gives the type of the items. */
struct type check_range(struct checker *checker, struct expr *expr);

/* Reports items that cannot be read. */
const struct place *checked_item(struct checker *checker, const struct place *list,
                                 struct span span);

const struct place *place_or_literal(struct checker *checker, const struct expr *expr,
                                     struct type type);

/* Makes an enum give its number here. */
void want_number(struct expr *expr);

struct type check_call(struct checker *checker, struct expr *expr, enum use use);
void check_comparison(struct checker *checker, struct expr *expr);

/* Checks a call whose function in the user's header is known. */
struct type check_c_call(struct checker *checker, struct expr *expr,
                         const struct c_function *function);

/* The same with the `types` of its arguments, if those have been checked already. */
struct type check_typed_call(struct checker *checker, struct expr *expr,
                             const struct c_function *function, const struct type *types);
struct type type_of_argument(struct checker *checker, const struct parameter *parameter,
                             struct expr *arg);
bool argument_fits(const struct parameter *parameter, struct type type);

/* Checks a call if it reaches a C++ function or method, and else gives false. */
bool take_cxx_call(struct checker *checker, struct expr *expr, struct type *type);

/* `object` is a method's, and has been checked. */
struct type check_cxx_call(struct checker *checker, struct expr *expr, struct expr *object,
                           const struct overloads *overloads);

/* These put a call in the place of a path's steps up to and with `step`. */
struct type follow_method(struct checker *checker, struct expr *expr, struct type object,
                          size_t step);
struct type follow_result(struct checker *checker, struct expr *expr, struct expr *call,
                          struct type result, size_t step);

/* For the predicates from IS_PRESENT on. */
void check_name_test(struct checker *checker, struct expr *test);
void check_doubts(struct checker *checker);

void check_list(struct checker *checker, struct node *list);

#endif
