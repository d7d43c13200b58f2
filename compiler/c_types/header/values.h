/* The values of the headers' constants, for previews. Generated code leaves them to the C compiler.
 *
 * Each is what a C compiler for this machine finds if no further macros are defined, in the form
 * that JSON would give it: an enum or a char is its number, an array of characters from a string
 * is that string, any other array is a list, a struct is a map by its fields' names, and a pointer
 * is nil or what it points to. What an initialiser leaves out may be left out here too.
 *
 * The functions give false where pfyc cannot work the value out, and report nothing. */
#ifndef PFYC_HEADER_VALUES_H
#define PFYC_HEADER_VALUES_H

#include "c_types/header/header.h"
#include "pfy.h"

/* `name` is that of a macro which is defined at the headers' end. */
bool header_macro_value(const struct c_header *header, const char *name, pfy_value *value);

/* Of an enumerator, or of the initialiser of a variable or of a C++ field. */
bool header_declared_value(const struct c_header *header, const struct c_declared *declared,
                           pfy_value *value);

/* Of an array with a size between its brackets, or a std::array. */
bool header_array_length(const struct c_header *header, const struct c_type *array, size_t *length);

#endif
