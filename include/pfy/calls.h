/* For generated code: calls of built-ins and of the user's own C functions. */
#ifndef PFY_GEN_CALLS_H
#define PFY_GEN_CALLS_H

#include "pfy/put.h"

PFY_BEGIN_C

/* A user's function takes the place of a built-in. */
PFY_INLINE const pfy_value *pfy_function_or(const pfy_value *found, const pfy_value *builtin)
{
    return pfy_is_function(found) ? found : builtin;
}

/* The same, where a key of any kind does. Calling what is no function gives it back. */
PFY_INLINE const pfy_value *pfy_key_or(const pfy_value *found, const pfy_value *builtin)
{
    return pfy_is_nil(found) ? builtin : found;
}

PFY_INLINE bool pfy_is_builtin(const pfy_value *function)
{
    return function->mark == PFY_MARK_BUILTIN;
}

PFY_INLINE bool pfy_put_call(pfy_writer *out, char **at, const pfy_escaper *escaper,
                             const pfy_value *function, const pfy_value *args, size_t count,
                             pfy_pass pass)
{
    bool printed;

    PFY_CALL(out, at, printed = pfy_print_call(out, escaper, function, args, count, pass));
    return printed;
}

/* Gives a result its value in case the render has failed, and the function is not called. */
#define PFY_CLEAR(variable) pfy_memset(&(variable), 0, sizeof(variable))

/* ---- Arguments. Each of these fails the render if it cannot convert. ---- */

/* A copy in scratch memory with a terminator. */
const char *pfy_terminate(pfy_writer *out, const char *text, size_t len);

/* The same for the text of an array, which needs no copy if it has its terminator. */
PFY_INLINE const char *pfy_terminate_array(pfy_writer *out, const char *text, size_t len,
                                           size_t capacity)
{
    return len < capacity && text[len] == '\0' ? text : pfy_terminate(out, text, len);
}

/* A value's text, in scratch memory unless it is a string that will do as it is. Nil gives a nil
 * whose `string` is NULL and 0. */
pfy_value pfy_to_text(pfy_writer *out, const pfy_value *value, bool terminated);

int64_t pfy_to_integer(pfy_writer *out, const pfy_value *value);
double pfy_to_real(pfy_writer *out, const pfy_value *value);

/* Takes over the status that a function with a writer returned. */
PFY_INLINE void pfy_check(pfy_writer *out, pfy_status status)
{
    if (status > PFY_ERR_FULL)
        pfy_fail(out, status);
}

PFY_END_C

#endif
