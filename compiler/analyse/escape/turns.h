/* Recognises the tests with which loops put separators between their items. */
#ifndef PFYC_ESCAPE_TURNS_H
#define PFYC_ESCAPE_TURNS_H

#include "tree/tree.h"

/* An IF that only asks whether the turn is the one at an end of the loop. All is NULL if there is
 * no such IF, and a branch is NULL if the IF lacks it. */
struct turn_test {
    struct node *node;
    struct branch *at_end, *elsewhere;
};

/* The test for the first turn, if the body starts with it. */
struct turn_test first_turn_test(const struct loop *loop);

/* The test for the last turn, if the body ends with it. */
struct turn_test last_turn_test(const struct loop *loop);

#endif
