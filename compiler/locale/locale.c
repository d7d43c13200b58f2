#include "locale/locale.h"

const struct locale *locale_choose(struct compilation *compilation)
{
    (void)compilation;
    return NULL;
}

void locale_emit(struct buffer *out, const struct locale *locale, unsigned parts, const char *name)
{
    (void)out;
    (void)locale;
    (void)parts;
    (void)name;
}
