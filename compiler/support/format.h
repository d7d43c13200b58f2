/* vsnprintf, but several times faster for the patterns that put generated code together. */
#ifndef PFYC_SUPPORT_FORMAT_H
#define PFYC_SUPPORT_FORMAT_H

#include <stdarg.h>
#include <stddef.h>

/* Gives the length of the whole text, which is stored and terminated if that is less than `size`.
 */
size_t format_into(char *to, size_t size, const char *pattern, va_list args);

#endif
