/* For generated code: turns values into the arguments of the user's own C functions.
 * Each fails the render if it cannot, and the function is then not called. */
#ifndef PFY_GEN_ARGUMENTS_H
#define PFY_GEN_ARGUMENTS_H

#include "pfy_gen_values.h"

PFY_BEGIN_C

/* A copy in scratch memory with a terminator. */
const char *pfy_terminate(pfy_writer *out, const char *text, size_t len);

/* A string as it is, and the text of any other value in scratch memory. Nil stays nil. */
const pfy_value *pfy_to_text(pfy_writer *out, const pfy_value *value, pfy_value *slot);

/* The same, terminated. Nil gives NULL. */
const char *pfy_to_cstring(pfy_writer *out, const pfy_value *value);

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
