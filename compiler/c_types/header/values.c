#include "c_types/header/values.h"
bool header_macro_value(const struct c_header *h, const char *n, pfy_value *v)
{
    (void)h;
    (void)n;
    (void)v;
    return false;
}
bool header_declared_value(const struct c_header *h, const struct c_declared *d, pfy_value *v)
{
    (void)h;
    (void)d;
    (void)v;
    return false;
}
bool header_array_length(const struct c_header *h, const struct c_type *a, size_t *l)
{
    (void)h;
    *l = a->length;
    return a->length != 0;
}
