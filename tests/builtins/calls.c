#include "builtins/calls.h"

#include <stdlib.h>

#include "tree/build.h"

int open_arena(void **state)
{
    *state = calloc(1, sizeof(struct arena));
    return *state ? 0 : -1;
}

int close_arena(void **state)
{
    arena_free(*state);
    free(*state);
    return 0;
}

struct printed print_call(pfy_function run, const void *user, size_t scratch_size,
                          const pfy_value *args, size_t count)
{
    pfy_value function = PFY_BUILTIN(run, user);
    char scratch[4096];
    struct printed printed;
    pfy_writer out = pfy_buffer(printed.text, sizeof printed.text);

    assert_true(scratch_size <= sizeof scratch);
    pfy_scratch(&out, scratch_size ? scratch : NULL, scratch_size);
    pfy_print_call(&out, NULL, &function, args, count, PFY_PASS_NIL);
    printed.status = pfy_flush(&out);
    return printed;
}

const struct native *native_for(struct arena *arena, const char *locale, const char *name,
                                const pfy_value *args, size_t count)
{
    struct compilation compilation = {.arena = arena};
    struct expr *call = expr_call(arena, NO_SPAN, NULL, NULL);
    struct expr **link = &call->call->args;

    for (size_t i = 0; i < count; i++, link = &(*link)->next)
        *link = expr_literal(arena, NO_SPAN, args[i]);
    call->call->builtin_name = name;
    return builtin_for_call(&compilation, locale_find(arena, locale), call);
}
