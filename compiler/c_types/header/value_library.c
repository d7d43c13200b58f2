/* The types, constants and macros of well-known headers that pfyc does not read. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <time.h>

#include "c_types/header/value.h"

struct library_integer {
    const char *name;
    size_t size;
    bool is_signed;
};

/* clang-format off */
#define TYPE(type) {#type, sizeof(type), (type)-1 < 1}
#define TYPES(kind) TYPE(int_##kind##_t), TYPE(uint_##kind##_t)
#define REAL(name) {#name, sizeof(name), name}
/* clang-format on */

const struct c_type *library_type(const char *name)
{
    static const struct library_integer types[] = {
        TYPES(least8), TYPES(least16), TYPES(least32), TYPES(least64), TYPES(fast8),
        TYPES(fast16), TYPES(fast32),  TYPES(fast64),  TYPE(time_t),   TYPE(clock_t),
        TYPE(ssize_t), TYPE(off_t),    TYPE(wchar_t)};

    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (strcmp(types[i].name, name) == 0)
            return integer_type(types[i].size, types[i].is_signed);
    }
    return NULL;
}

/* The integer that a name such as UINT8_MAX or LONG_MIN speaks of, or NULL. */
static const struct c_type *type_of_stem(const char *name, const char *ending)
{
    static const struct {
        const char *stem;
        size_t size;
    } stems[] = {{"INT8", 1},
                 {"INT16", 2},
                 {"INT32", 4},
                 {"INT64", 8},
                 {"CHAR", 1},
                 {"SCHAR", 1},
                 {"SHRT", sizeof(short)},
                 {"INT", sizeof(int)},
                 {"LONG", sizeof(long)},
                 {"LLONG", sizeof(long long)},
                 {"INTMAX", sizeof(intmax_t)},
                 {"INTPTR", sizeof(intptr_t)},
                 {"PTRDIFF", sizeof(ptrdiff_t)},
                 {"SIZE", sizeof(size_t)}};
    const char *stem = name + (name[0] == 'U');

    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        size_t len = strlen(stems[i].stem);
        if (strncmp(stem, stems[i].stem, len) != 0 || strcmp(stem + len, ending) != 0)
            continue;
        return name[0] == 'C' ? &character_type
                              : integer_type(stems[i].size,
                                             stem == name && strcmp(stems[i].stem, "SIZE") != 0);
    }
    return NULL;
}

struct c_constant integer_limit(const struct c_type *type, bool is_most)
{
    uint64_t top = UINT64_C(1) << (8 * type->size - 1);
    uint64_t least =
        integer_value(type, top).value.as.natural == top && type->kind != C_SIGNED ? 0 : top;

    return integer_value(type, least - is_most);
}

struct c_constant library_constant(struct c_reader *reader, const char *name)
{
    static const struct {
        const char *name;
        size_t size;
        double value;
    } reals[] = {REAL(M_PI),
                 REAL(M_PI_2),
                 REAL(M_PI_4),
                 REAL(M_1_PI),
                 REAL(M_2_PI),
                 REAL(M_E),
                 REAL(M_LN2),
                 REAL(M_LN10),
                 REAL(M_SQRT2),
                 REAL(M_SQRT1_2),
                 REAL(FLT_MAX),
                 REAL(FLT_MIN),
                 REAL(FLT_EPSILON),
                 REAL(DBL_MAX),
                 REAL(DBL_MIN),
                 REAL(DBL_EPSILON),
                 REAL(INFINITY),
                 REAL(NAN),
                 {"PI", sizeof(double), M_PI}};
    const struct c_type *integer = integer_type(sizeof(int), true);
    const struct c_type *most = type_of_stem(name, "_MAX");
    const struct c_type *limited = most ? most : type_of_stem(name, "_MIN");

    if (limited)
        return apply_unary(reader, '+', integer_limit(limited, most != NULL));
    for (size_t i = 0; i < COUNT_OF(reals); i++) {
        if (strcmp(reals[i].name, name) == 0)
            return real_value(real_type(reals[i].size), reals[i].value);
    }
    if (strcmp(name, "true") == 0 || strcmp(name, "false") == 0)
        return integer_value(reader->header->is_cxx ? &boolean_type : integer, name[0] == 't');
    if (strcmp(name, "NULL") == 0 || strcmp(name, "nullptr") == 0 || strcmp(name, "nullopt") == 0)
        return (struct c_constant){&text_type, pfy_nil(), NULL};
    return strcmp(name, "CHAR_BIT") == 0 ? integer_value(integer, CHAR_BIT) : unknown_of(NULL);
}

static struct c_constant call_with_text(struct c_reader *reader, const char *name,
                                        struct c_constant text)
{
    static const char *const wrappers[] = {"F", "PSTR", "FPSTR", "String", "string", "string_view"};

    for (size_t i = 0; i < COUNT_OF(wrappers); i++) {
        if (strcmp(wrappers[i], name) == 0)
            return constant_as(reader, text, &text_type);
    }
    if (strcmp(name, "strlen") != 0)
        return unknown_of(NULL);
    return integer_value(integer_type(sizeof(size_t), false), strlen(text.value.as.string.data));
}

struct c_constant library_call(struct c_reader *reader, const char *name, struct c_constant first,
                               const struct c_constant *second)
{
    const struct c_type *literal = type_of_stem(name, "_C");
    size_t bit_size = strcmp(name, "BIT") == 0 ? sizeof(long) : strcmp(name, "BIT64") == 0 ? 8 : 0;

    if (second) {
        int test = !strcmp(name, "MIN") || !strcmp(name, "min")   ? '<'
                   : !strcmp(name, "MAX") || !strcmp(name, "max") ? '>'
                                                                  : 0;
        return test ? apply_choice(reader, apply_binary(reader, test, first, *second), first,
                                   *second)
                    : unknown_of(NULL);
    }
    if (literal)
        return apply_binary(reader, '|', first, integer_value(literal, 0));
    if (bit_size || strcmp(name, "_BV") == 0)
        return apply_binary(
            reader, TOKEN_SHIFT_LEFT,
            integer_value(integer_type(bit_size ? bit_size : sizeof(int), !bit_size), 1), first);
    if (strcmp(name, "ARRAY_SIZE") == 0 || strcmp(name, "size") == 0)
        return constant_count(reader, first);
    return first.value.kind == PFY_KIND_STRING ? call_with_text(reader, name, first)
                                               : unknown_of(NULL);
}

/* Reproducible builds give the compiler its time in SOURCE_DATE_EPOCH. */
bool add_build_time(struct buffer *text, bool is_date)
{
    const char *fixed = getenv("SOURCE_DATE_EPOCH");
    time_t now = fixed ? (time_t)strtoll(fixed, NULL, 10) : time(NULL);
    const struct tm *parts = fixed ? gmtime(&now) : localtime(&now);

    if (parts && is_date)
        buffer_format(text, "%.3s %2d %lld",
                      &"JanFebMarAprMayJunJulAugSepOctNovDec"[3 * (size_t)parts->tm_mon],
                      parts -> tm_mday, parts -> tm_year + 1900LL);
    else if (parts)
        buffer_format(text, "%02d:%02d:%02d", parts->tm_hour, parts->tm_min, parts->tm_sec);
    return parts != NULL;
}
