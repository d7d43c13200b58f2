/* For generated C++: reads the user's objects through what they offer, whatever they are called.
 *
 * It is C++11 with no library. Of the overloads of one name, the highest rank that compiles wins.
 */
#ifndef PFY_GEN_OFFERS_H
#define PFY_GEN_OFFERS_H

#include "pfy/bytes.h"
#include "pfy/calls.h"
#include "pfy/struct.h"

#ifdef __cplusplus

/* A class may count and index with any integer type. */
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

/* clang-format off */
extern "C++" {

template <int N> struct pfy_rank : pfy_rank<N - 1> {};
template <> struct pfy_rank<0> {};
typedef pfy_rank<5> pfy_best;

template <class T> T &pfy_some();
template <bool, class T = void> struct pfy_only_if {};
template <class T> struct pfy_only_if<true, T> { typedef T type; };

template <class T> struct pfy_is_reference { static const bool holds = false; };
template <class T> struct pfy_is_reference<T &> { static const bool holds = true; };

/* Defines name<T>(0), which says whether an expression of a `const T &x` compiles. */
#define PFY_OFFER(name, ...)                                                       \
    template <class T> auto name##_by(const T &x) -> decltype((void)(__VA_ARGS__)); \
    template <class T, class = decltype(name##_by(pfy_some<T>()))>                 \
    constexpr bool name(int) { return true; }                                      \
    template <class T> constexpr bool name(long) { return false; }

/* Lends any field to the functions below. A scalar may be packed or volatile, so it is copied. */
template <class T, bool = __is_class(T) || __is_union(T)> struct pfy_lend {
    static T it(T x) { return x; }
};
template <class T> struct pfy_lend<T, true> {
    template <class U> static const U &it(const U &x) { return x; }
};
template <class T, size_t N> struct pfy_lend<T[N], false> : pfy_lend<T, true> {};
template <class T> struct pfy_lend<T[], false> {
    static const volatile void *it(const volatile void *x) { return x; }
};

/* ---- Arrays of a fixed size, as std::array ---- */

template <class E, size_t N> auto pfy_array_of(const E (&x)[N]) -> const E (&)[N] { return x; }

template <template <class, size_t> class A, class E, size_t N,
          class = typename pfy_only_if<sizeof(A<E, N>) == sizeof(E[N])>::type,
          class = decltype(pfy_some<const A<E, N>>().data())>
auto pfy_array_of(const A<E, N> &x) -> const E (&)[N]
{
    return *static_cast<const E (*)[N]>(static_cast<const void *>(x.data()));
}

PFY_OFFER(pfy_offers_array, pfy_array_of(x))

/* ---- Text ---- */

inline const char *pfy_or_empty(const char *text) { return text ? text : ""; }

template <class T> auto pfy_start(const T &x, pfy_rank<2>) -> decltype(pfy_or_empty(x.c_str()))
{
    return pfy_or_empty(x.c_str());
}
template <class T> auto pfy_start(const T &x, pfy_rank<1>)
    -> decltype((void)x.size(), pfy_or_empty(x.data()))
{
    return pfy_or_empty(x.data());
}
template <class T, class = typename pfy_only_if<!__is_class(T)>::type>
auto pfy_start(const T &x, pfy_rank<0>) -> decltype(pfy_or_empty(x))
{
    return pfy_or_empty(x);
}

PFY_OFFER(pfy_offers_text, pfy_start(x, pfy_best()))
PFY_OFFER(pfy_offers_c_str, pfy_or_empty(x.c_str()))

template <class T> auto pfy_extent(const T &x, pfy_rank<3>) -> decltype((size_t)x.length())
{
    return (size_t)x.length();
}
template <class T> auto pfy_extent(const T &x, pfy_rank<2>)
    -> decltype(pfy_text_length(pfy_array_of(x), 0))
{
    return pfy_text_length(pfy_array_of(x), sizeof x);
}
template <class T> auto pfy_extent(const T &x, pfy_rank<1>) -> decltype((size_t)x.size())
{
    return (size_t)x.size();
}
template <class T> size_t pfy_extent(const T &x, pfy_rank<0>)
{
    return pfy_strlen(pfy_start(x, pfy_best()));
}

template <class T> const char *pfy_text_of(const T &x) { return pfy_start(x, pfy_best()); }
template <class T> size_t pfy_length_of(const T &x) { return pfy_extent(x, pfy_best()); }

/* Only text with no c_str() is copied to scratch memory for its terminator. */
template <class T> const char *pfy_c_string_of(pfy_writer *out, const T &x)
{
    return pfy_offers_c_str<T>(0) ? pfy_text_of(x)
                                  : pfy_terminate(out, pfy_text_of(x), pfy_length_of(x));
}

/* ---- Lists ---- */

template <class T> auto pfy_item(const T &x, size_t index, pfy_rank<3>)
    -> decltype(x.operator[](index))
{
    return x.operator[](index);
}
template <class T> auto pfy_item(const T &x, size_t index, pfy_rank<2>) -> decltype(x.data()[index])
{
    return x.data()[index];
}
template <class T> auto pfy_item(const T &x, size_t index, pfy_rank<1>) -> decltype(x.at(index))
{
    return x.at(index);
}
template <class T> auto pfy_item(const T &x, size_t index, pfy_rank<0>) -> decltype(*x.begin())
{
    auto at = x.begin();
    while (index--)
        ++at;
    return *at;
}

template <class T> auto pfy_item_of(const T &x, size_t index)
    -> decltype(pfy_item(x, index, pfy_best()))
{
    return pfy_item(x, index, pfy_best());
}
template <class T> size_t pfy_count_of(const T &x) { return (size_t)x.size(); }

PFY_OFFER(pfy_offers_list, (void)x.size(), pfy_item_of(x, 0))
PFY_OFFER(pfy_offers_data, *x.data())

/* An empty list of bytes may be read as text, which is never NULL. */
template <class E> E *pfy_first_item(E *items) { return items; }
inline const uint8_t *pfy_first_item(const uint8_t *bytes)
{
    return (const uint8_t *)pfy_or_empty((const char *)bytes);
}

template <class T> auto pfy_items_of(const T &x) -> decltype(pfy_first_item(x.data()))
{
    return pfy_first_item(x.data());
}
template <class T, class = typename pfy_only_if<!pfy_offers_data<T>(0)>::type>
const void *pfy_items_of(const T &)
{
    static_assert(pfy_offers_data<T>(0), "a list that is read as bytes, or passed to a function "
                                         "as a pointer, needs data()");
    return nullptr;
}

/* ---- What may be nil: optionals and smart pointers ---- */

template <class T> auto pfy_engaged(const T &x, pfy_rank<1>) -> decltype((bool)x.has_value())
{
    return x.has_value();
}
template <class T> auto pfy_engaged(const T &x, pfy_rank<0>) -> decltype(static_cast<bool>(x))
{
    return static_cast<bool>(x);
}
template <class T> auto pfy_content(const T &x, pfy_rank<1>) -> decltype(*x) { return *x; }
template <class T> auto pfy_content(const T &x, pfy_rank<0>) -> decltype(x.value())
{
    return x.value();
}

template <class T> bool pfy_has_value(const T &x) { return pfy_engaged(x, pfy_best()); }
template <class T> auto pfy_value_of(const T &x) -> decltype(pfy_content(x, pfy_best()))
{
    return pfy_content(x, pfy_best());
}

PFY_OFFER(pfy_offers_optional, (void)pfy_engaged(x, pfy_best()), pfy_value_of(x))

/* ---- Numbers: plain ones, enums, atomics and durations ---- */

PFY_OFFER(pfy_offers_load, pfy_some<T>().store(x.load()))
PFY_OFFER(pfy_offers_ticks, (void)T::period::den, x.count())

template <class T, int = __is_enum(T) || pfy_is_number<T>(0) ? 1
                         : pfy_offers_load<T>(0)             ? 2
                         : pfy_offers_ticks<T>(0)            ? 3 : 0>
struct pfy_number {
    static const bool holds = false;
    typedef int type;
    template <class U> static int read(const U &) { return 0; }
};
template <class T> struct pfy_number<T, 1> {
    static const bool holds = true;
    typedef typename pfy_arithmetic<T>::type type;
    static type read(T x) { return static_cast<type>(x); }
};
template <class T> struct pfy_number<T, 2> {
    typedef pfy_number<decltype(pfy_some<const T>().load())> inner;
    static const bool holds = inner::holds;
    typedef typename inner::type type;
    template <class U> static type read(const U &x) { return inner::read(x.load()); }
};
template <class T> struct pfy_number<T, 3> {
    static const bool holds = true;
    typedef decltype(pfy_some<const T>().count()) type;
    static type read(const T &x) { return x.count(); }
};

/* ---- Addresses: Arduino's IPAddress has bytes, and converts to the 32 bits that they make ---- */

PFY_OFFER(pfy_offers_address,
          (void)x.operator uint32_t(), (void)(char)x.operator[](0),
          pfy_some<void (*)(uint32_t)>()(x))

/* The cores tell of IPv6 in two ways. These store the bytes, and give their number. */
template <class T> size_t pfy_octets(const T &x, char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        bytes[i] = (char)x.operator[]((int)i);
    return count;
}
template <class T> auto pfy_address(const T &x, char *bytes, pfy_rank<2>)
    -> decltype((void)x.raw6(), (size_t)x.isV6())
{
    const void *raw = x.isV6() ? x.raw6() : nullptr;
    if (!raw)
        return pfy_octets(x, bytes, 4);
    pfy_memcpy(bytes, raw, 16);
    return 16;
}
template <class T> auto pfy_address(const T &x, char *bytes, pfy_rank<1>)
    -> decltype((size_t)decltype(x.type())::IPv6)
{
    return pfy_octets(x, bytes, x.type() == decltype(x.type())::IPv6 ? 16 : 4);
}
template <class T> size_t pfy_address(const T &x, char *bytes, pfy_rank<0>)
{
    return pfy_octets(x, bytes, 4);
}

}
/* clang-format on */

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#endif
#endif
