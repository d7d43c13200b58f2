/* What the built-in functions share. */
#ifndef PFY_BUILTIN_H
#define PFY_BUILTIN_H

#include "../kernels/pfy_kernel.h"

#define PFY_ANY_NUMBER ((size_t)-1)

/* Fails the render, and gives false. */
static inline bool pfy_refuse(pfy_writer *out, pfy_status status)
{
    pfy_fail(out, status);
    return false;
}

/* False if the result is nil: as the first argument is, or as a wrong count fails the render. */
bool pfy_can_run(const pfy_call *call, size_t least, size_t most);

/* Whether a value is the given string, which is in flash. */
bool pfy_is_word(const pfy_value *value, const char *word);

/* A value's text. `data` may point into `held`. */
typedef struct pfy_text {
    const char *data;
    size_t len;
    char held[PFY_REAL_SIZE];
} pfy_text;

/* Only a list needs scratch memory. False if the render has failed. */
bool pfy_read_text(pfy_writer *out, const pfy_value *value, pfy_text *text);

/* Stores the next item of a list, resolved. False at the end and after an error. */
bool pfy_next_item(pfy_writer *out, pfy_iterator *iterator, pfy_value *item);

#endif
