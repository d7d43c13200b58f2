/* Makes the tree's nodes. */
#ifndef PFYC_TREE_BUILD_H
#define PFYC_TREE_BUILD_H

#include "tree/tree.h"

struct expr *expr_new(struct arena *arena, enum expr_kind kind, struct span span);
struct expr *expr_literal(struct arena *arena, struct span span, pfy_value value);

/* A string that the template's author wrote, and so is trusted. */
struct expr *expr_string(struct arena *arena, struct span span, struct slice text);

/* A path with no steps yet. */
struct expr *expr_path(struct arena *arena, struct span span, enum path_root root);
struct expr *expr_variable(struct arena *arena, struct span span, struct variable *variable);

/* Adds a STEP_INDEX if the key is all digits, and else a STEP_KEY. */
struct step *path_add_step(struct arena *arena, struct path *path, struct slice key);

struct expr *expr_call(struct arena *arena, struct span span, struct expr *callee,
                       struct expr *args);

/* `second` may be NULL. Further operands can be linked on. */
struct expr *expr_operator(struct arena *arena, enum expr_kind kind, struct span span,
                           struct expr *first, struct expr *second);
struct expr *expr_is(struct arena *arena, enum predicate predicate, struct expr *value);
struct expr *expr_choice(struct arena *arena, struct span span, struct expr *condition,
                         struct expr *if_true, struct expr *if_false);

struct node *node_new(struct arena *arena, enum node_kind kind, struct span span);
struct node *node_text(struct arena *arena, struct span span, struct slice text);
struct node *node_print(struct arena *arena, struct span span, struct expr *value,
                        enum on_nil on_nil);
struct node *node_if(struct arena *arena, struct span span, struct expr *condition,
                     struct node *if_true, struct node *if_false);
struct node *node_for(struct arena *arena, struct span span, struct variable *item,
                      struct expr *collection, struct node *body);
struct node *node_let(struct arena *arena, struct span span, struct variable *variable,
                      struct expr *value, struct node *body);

/* What --missing asks for, or the dialect's own rule if it was not given. */
enum on_nil on_nil_for(const struct options *options, enum on_nil own_rule);

size_t expr_count(const struct expr *list);

static inline bool expr_is_condition(const struct expr *expr)
{
    return expr->kind >= EXPR_IS;
}

/* Whether it counts towards the limit on nesting. */
bool expr_is_level(const struct expr *expr);

bool is_path_call(const struct expr *expr);

static inline bool loop_property_is_bool(enum loop_property property)
{
    return property == LOOP_FIRST || property == LOOP_LAST;
}

/* Overwrites an expression with another, keeping its place in its list. */
void expr_replace(struct expr *expr, const struct expr *replacement);

/* Puts a list, which may be empty, in place of the node at `link`. */
void node_splice(struct node **link, struct node *replacement);

#endif
