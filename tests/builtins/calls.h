/* Calls built-in functions as a render would. */
#ifndef TESTS_BUILTINS_CALLS_H
#define TESTS_BUILTINS_CALLS_H

#include "analyse/builtins/builtins.h"
#include "analyse/locale/locale.h"
#include "support/cmocka_all.h"

/* Gives two arguments: an array of values, and their number. */
#define ARGS(...) \
    (const pfy_value[]){__VA_ARGS__}, sizeof((const pfy_value[]){__VA_ARGS__}) / sizeof(pfy_value)

/* These make a group's state an arena. */
int open_arena(void **state);
int close_arena(void **state);

struct printed {
    pfy_status status;
    char text[2048];
};

/* Prints a call with as much scratch memory as is said, up to 4,096 bytes. */
struct printed print_call(pfy_function run, const void *user, size_t scratch_size,
                          const pfy_value *args, size_t count);

/* What the compiler makes of a call whose arguments are all literals. */
const struct native *native_for(struct arena *arena, const char *locale, const char *name,
                                const pfy_value *args, size_t count);

#endif
