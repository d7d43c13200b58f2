/* The compiler's knowledge of the runtime's built-in functions. */
#ifndef PFYC_BUILTINS_BUILTINS_H
#define PFYC_BUILTINS_BUILTINS_H

#include "support/suggest.h"
#include "tree/tree.h"

/* The built-in that a call's `builtin_name` means, or NULL. It never reports: a user's function
 * may yet take the name, and the built-in checks its arguments when it runs. */
const struct native *builtin_for_call(struct compilation *compilation, const struct locale *locale,
                                      const struct expr *call);

/* Reports what is wrong with the arguments of a call that is certain to reach its built-in. */
void builtin_check_call(struct compilation *compilation, const struct expr *call);

/* The hint for a refused argument: `otherwise`, unless it is an expression that was read as text.
 */
const char *argument_hint(struct compilation *compilation, const struct expr *arg,
                          const char *otherwise);

/* Whether the argument at `index` of a call with `count` of them has to be a number. */
bool builtin_wants_number(const struct native *native, size_t index, size_t count);

/* Whether a function, which may be NULL, works on each item of a list and not on its text. */
bool builtin_wants_items(const struct native *native);

/* Whether a function, which may be NULL, gives a list for a list. */
bool builtin_keeps_lists(const struct native *native);

/* The pattern of a call of DATE. `literal` is its second argument, or NULL if that is none or no
 * literal. False if only the render knows. */
bool builtin_date_pattern(const struct locale *locale, const struct call *call,
                          const pfy_value *literal, struct slice *pattern);

/* A hint that says what a call of a built-in or of a conversion takes. */
const char *builtin_usage(struct arena *arena, const struct expr *call);

/* The built-in of this name, which must be one that is the same for every call. */
const struct native *builtin_named(const char *name);

/* The function that turns a numeral into the number that it spells. No template names it. */
const struct native *builtin_value_of(void);

void builtin_offer_names(struct suggestion *suggestion);

/* The function of one argument that applies a Python conversion. */
const struct native *builtin_conversion(struct arena *arena, const pfy_conversion *conversion);

/* The flags of a conversion or a form, as C. */
const char *builtin_flags(struct arena *arena, unsigned flags);

/* Whether a function is such a conversion, and of a number to decimal digits. */
bool builtin_is_decimal_conversion(const struct native *native);

/* Whether a function writes a number, followed by no more than its own pattern's text. */
bool builtin_starts_with_number(const struct native *native);

/* Whether a function gives an integer, or else its plain digits. */
bool builtin_gives_integer(const struct native *native);

#endif
