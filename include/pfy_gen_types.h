/* For generated code: constant questions about the user's C types. No operand is evaluated.
 *
 * C++ and GNU C answer exactly. Other compilers can only compare sizes. */
#ifndef PFY_GEN_TYPES_H
#define PFY_GEN_TYPES_H

#include "pfy.h"

/* A static assertion. A C99 compiler that has none shows the claim, which is a name. */
#if defined(__cplusplus)
#define PFY_ASSUME(claim, condition, message) static_assert(condition, message)
#elif defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 5)
/* The gap keeps a C library's macro of that name, which drops the message, from expanding. */
#define PFY_GAP
#define PFY_ASSUME(claim, condition, message) \
    __extension__ _Static_assert PFY_GAP(condition, message)
#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L
#define PFY_ASSUME(claim, condition, message) _Static_assert(condition, message)
#else
/* NOLINTNEXTLINE(bugprone-macro-parentheses): the claim is a name that is being declared. */
#define PFY_ASSUME(claim, condition, message) typedef char claim[(condition) ? 1 : -1]
#endif

#define PFY_ASSERT(claim, condition) PFY_ASSUME(claim, condition, #claim)

#ifdef __cplusplus
/* g++ refuses to find a virtual base from a null pointer, even for its type. */
#define PFY_SAMPLE(...) (**(__VA_ARGS__ **)0)
#else
#define PFY_SAMPLE(type) (*(type *)0)
#endif
#define PFY_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PFY_INTEGER_FITS(x, type) (sizeof((x) % 1) <= sizeof((type)0 % 1))

/* Properties of an arithmetic type that only the C compiler knows. */
#define PFY_IS_BOOL(type) ((int)(PFY_ARITHMETIC(type))2 == 1)
#define PFY_IS_REAL(type) ((int)((PFY_ARITHMETIC(type))0.5 * 2) == 1)
#define PFY_IS_FLOAT(type) (PFY_IS_REAL(type) && sizeof(type) <= sizeof(float))
#define PFY_IS_DOUBLE(type) (PFY_IS_REAL(type) && sizeof(type) > sizeof(float))
#define PFY_IS_SIGNED(type) ((double)(PFY_ARITHMETIC(type)) - 1 < 0)

/* The most characters that an integer of this many bytes prints as, without its sign. */
#define PFY_DIGITS(size) ((size)*5 / 2 + ((size) == 1))

/* A number of bytes as a size_t. One that does not fit is too large for any buffer. */
#define PFY_SIZE(bytes) ((size_t)((bytes) < (size_t)-1 ? (bytes) : (size_t)-1))

#if defined(__cplusplus)

/* Not every C++ toolchain for microcontrollers has <type_traits>. */
/* clang-format off */
extern "C++" {
template <class T> struct pfy_bare { typedef T type; };
template <class T> struct pfy_bare<T &> : pfy_bare<T> {};
template <class T> struct pfy_bare<const T> : pfy_bare<T> {};
template <class T> struct pfy_bare<volatile T> : pfy_bare<T> {};
template <class T> struct pfy_bare<const volatile T> : pfy_bare<T> {};

template <class A, class B> struct pfy_same { static const bool holds = false; };
template <class A> struct pfy_same<A, A> { static const bool holds = true; };

template <class T> struct pfy_is_pointer { static const bool holds = false; };
template <class T> struct pfy_is_pointer<T *> { static const bool holds = true; };

/* An enum cannot hold numbers far from its enumerators, so questions go to its integer type. */
template <class T, bool = __is_enum(T)> struct pfy_arithmetic { typedef T type; };
template <class T> struct pfy_arithmetic<T, true> { typedef __underlying_type(T) type; };

template <class T, class = decltype(PFY_SAMPLE(T) * 1)>
constexpr bool pfy_is_number(int) { return !__is_class(T) && !__is_union(T); }
template <class T> constexpr bool pfy_is_number(long) { return false; }
}
/* clang-format on */

#define PFY_ARITHMETIC(number) typename pfy_arithmetic<number>::type
#define PFY_TYPE_OF(x) pfy_bare<decltype(x)>::type
#define PFY_SCOPED(holder, enumerator) PFY_TYPE_OF(holder)::enumerator
#define PFY_HAS_TYPE(x, wanted) (pfy_same<PFY_TYPE_OF(x), pfy_bare<wanted>::type>::holds)
#define PFY_SAME_TYPE(x, y) PFY_HAS_TYPE(x, decltype(y))
#define PFY_IS_ARRAY(x) (!PFY_IS_POINTER(x) && !__is_class(decltype(x)))
#define PFY_IS_POINTER(x) (pfy_is_pointer<PFY_TYPE_OF(x)>::holds)
#define PFY_IS_NUMBER(x) (pfy_is_number<PFY_TYPE_OF(x)>(0))
#define PFY_IS_FUNCTION(name, result, parameters) \
    (sizeof(static_cast<result(*) parameters>(name)) > 0)

#else

#define PFY_ARITHMETIC(number) number

/* Needed only for types that have no name. */
#define PFY_TYPE_OF(x) __typeof__(x)
#define PFY_SCOPED(holder, enumerator) enumerator

#if defined(__GNUC__) || defined(__clang__)

#define PFY_HAS_TYPE(x, wanted) __builtin_types_compatible_p(__typeof__(x), wanted)
#define PFY_SAME_TYPE(x, y) PFY_HAS_TYPE(x, __typeof__(y))
#define PFY_IS_ARRAY(x) (!PFY_IS_POINTER(x))
#define PFY_IS_POINTER(x) PFY_SAME_TYPE(x, &*(x))
/* Integers, characters, enums and bools are in classes 1 to 4, and floats in class 8. */
#define PFY_IS_NUMBER(x) ((0x11E >> __builtin_classify_type(x) & 1) != 0)
#define PFY_IS_FUNCTION(name, result, parameters) PFY_HAS_TYPE(name, result parameters)

#else

#define PFY_HAS_TYPE(x, wanted) (sizeof(x) == sizeof(wanted))
#define PFY_SAME_TYPE(x, y) (sizeof(x) == sizeof(y))
#define PFY_IS_ARRAY(x) (sizeof((x)[0]) > 0)
#define PFY_IS_POINTER(x) (sizeof(x) == sizeof(&*(x)))
#define PFY_IS_NUMBER(x) (sizeof((x)*1) > 0)
#define PFY_IS_FUNCTION(name, result, parameters) (sizeof(&name == (result(*) parameters)0) > 0)

#endif
#endif

/* Whether packing leaves `field` aligned well enough for a pointer to `part` of it. */
#if defined(__GNUC__) || defined(__clang__)
#define PFY_IS_ALIGNED(field, part) \
    (__extension__(__alignof__(field) >= 4 || __alignof__(field) >= __alignof__(PFY_TYPE_OF(part))))
#else
#define PFY_IS_ALIGNED(field, part) 1
#endif

#endif
