#include "builtins/builtins.h"

const struct native *builtin_for_call(struct compilation *compilation, const struct locale *locale,
                                      const struct expr *call)
{
    (void)compilation;
    (void)locale;
    (void)call;
    return NULL;
}

void builtin_check_call(struct compilation *compilation, const struct expr *call)
{
    (void)compilation;
    (void)call;
}

void builtin_offer_names(struct suggestion *suggestion)
{
    (void)suggestion;
}

const struct native *builtin_conversion(struct arena *arena, struct slice text, size_t *len)
{
    (void)arena;
    (void)text;
    *len = 0;
    return NULL;
}

bool builtin_is_decimal_conversion(const struct native *native)
{
    (void)native;
    return false;
}
