/* For generated code: values whose types only the compiler knows, and C++ objects that are passed
 * to functions or come back from them. In C, such a value can only be a number. */
#ifndef PFY_GEN_OBJECTS_H
#define PFY_GEN_OBJECTS_H

#include "pfy/offers.h"
#include "pfy/words.h"

/* Where an address becomes text. */
typedef struct pfy_spare {
    char data[PFY_LONGEST_ADDRESS + 1];
} pfy_spare;

#ifdef __cplusplus

/* clang-format off */
extern "C++" {

/* ---- A value that may be text or an address. `raw` asks for an address's bytes. ---- */

template <class T, int = pfy_offers_text<T>(0) ? 1 : pfy_offers_address<T>(0) ? 2 : 0>
struct pfy_wording {
    static const bool holds = false;
    static constexpr size_t most() { return 0; }
    template <class U> static pfy_slice read(const U &, pfy_spare *, bool) { return {"", 0}; }
    template <class U> static const char *c_string(const U &, pfy_spare *, pfy_writer *) { return ""; }
    template <class U> static bool is_filled(const U &) { return false; }
    template <class U> static pfy_value box(const U &) { return pfy_nil(); }
};

template <class T> struct pfy_wording<T, 1> {
    static const bool holds = true;
    static constexpr size_t most()
    {
        static_assert(pfy_offers_array<T>(0), "the template prints a string, so it has no MAX_SIZE");
        return sizeof(T);
    }
    static pfy_slice read(const T &x, pfy_spare *, bool)
    {
        return {pfy_text_of(x), pfy_length_of(x)};
    }
    static const char *c_string(const T &x, pfy_spare *, pfy_writer *out)
    {
        return pfy_c_string_of(out, x);
    }
    static bool is_filled(const T &x) { return pfy_length_of(x) != 0; }
    static pfy_value box(const T &x) { return pfy_bytes(pfy_text_of(x), pfy_length_of(x)); }
};

template <class T> struct pfy_wording<T, 2> {
    static const bool holds = true;
    static constexpr size_t most() { return PFY_LONGEST_ADDRESS; }
    static void write(pfy_writer *out, const T &x)
    {
        char bytes[16];
        size_t count = pfy_address(x, bytes, pfy_best());
        pfy_write_ip(out, bytes, count);
    }
    static pfy_slice read(const T &x, pfy_spare *spare, bool raw)
    {
        if (raw)
            return {spare->data, pfy_address(x, spare->data, pfy_best())};
        pfy_writer out = pfy_buffer(spare->data, sizeof spare->data);
        write(&out, x);
        return {spare->data, pfy_length(&out)};
    }
    static const char *c_string(const T &x, pfy_spare *spare, pfy_writer *)
    {
        spare->data[read(x, spare, false).len] = '\0';
        return spare->data;
    }
    static bool is_filled(const T &x)
    {
        char bytes[16];
        size_t count = pfy_address(x, bytes, pfy_best());
        while (count && !bytes[count - 1])
            count--;
        return count != 0;
    }
    static pfy_value run(const pfy_call *call)
    {
        write(call->out, *static_cast<const T *>(call->user));
        return pfy_written();
    }
    static pfy_value box(const T &x) { return pfy_callable(run, PFY_ANCHOR(&x)); }
};

template <class T, bool is_shown> struct pfy_most : pfy_wording<T> {};
template <class T> struct pfy_most<T, false> : pfy_wording<T, 0> {};

template <class T> size_t pfy_characters_in(const T &x)
{
    pfy_spare spare;
    pfy_slice text = pfy_wording<typename pfy_bare<T>::type>::read(x, &spare, false);
    return pfy_utf8_length(text.data, text.len);
}

/* ---- Arguments. An object of the parameter's own type is passed as it is. ---- */

template <class T> struct pfy_argument {
    template <class U = T> static auto make(pfy_writer *, const char *text, size_t len, bool,
                                            pfy_rank<1>) -> decltype(U(text, len))
    {
        return U(text, len);
    }
    static T make(pfy_writer *out, const char *text, size_t len, bool terminated, pfy_rank<0>)
    {
        return T(terminated ? text : pfy_terminate(out, text, len));
    }

    static T text(pfy_writer *out, const char *data, size_t len, bool terminated)
    {
        return make(out, pfy_or_empty(data), len, terminated, pfy_best());
    }
    static const T &text(pfy_writer *, const T &x) { return x; }
    template <class U> static T text(pfy_writer *out, const U &x)
    {
        return text(out, pfy_text_of(x), pfy_length_of(x), pfy_offers_c_str<U>(0));
    }

    static const T &or_nil(const T *x, const T &none = T()) { return x ? *x : none; }
};

/* ---- Results ---- */

template <class T> struct pfy_result {
    T value;
    static void *operator new(size_t, void *room) { return room; }
};

/* Keeps a result where the function made it, until it is dropped. As a member of a pulled render's
 * state it outlasts a pause, and is destroyed with a state that is abandoned. */
template <class T, bool = __is_trivial(T)> class pfy_held {
public:
    typedef pfy_result<T> result;

    pfy_held() : made(nullptr) {}
    ~pfy_held() { drop(); }
    void *room() { return drop(), storage; }
    void keep(result *kept) { made = kept; }
    bool holds() const { return static_cast<const void *>(made) == storage; }
    const T &value() const { return made->value; }
    void drop()
    {
        if (holds())
            made->~result();
        made = nullptr;
    }

private:
    result *volatile made;
    alignas(result) unsigned char storage[sizeof(result)];
};

/* Laid out as in C, which may share the state. */
template <class T> struct pfy_held<T, true> {
    typedef pfy_result<T> result;

    result made;
    void *room() { return pfy_memset(static_cast<void *>(&made), 0, sizeof made); }
    void keep(result *) {}
    bool holds() const { return true; }
    const T &value() const { return made.value; }
    void drop() {}
};

}
/* clang-format on */

#define PFY_OFFERS(what, x) (pfy_offers_##what<PFY_TYPE_OF(x)>(0))
#define PFY_STAYS(x) (pfy_is_reference<decltype(x)>::holds)

#define PFY_LENT_(x) pfy_lend<PFY_TYPE_OF(x)>::it(x)
#define PFY_HOLDS_NUMBER(x) (pfy_number<PFY_TYPE_OF(x)>::holds)
#define PFY_NUMBER_IN(x) pfy_number<PFY_TYPE_OF(x)>::read(PFY_LENT_(x))
#define PFY_TYPE_IN(x) pfy_number<PFY_TYPE_OF(x)>::type
#define PFY_TYPE_FOR(name) pfy_number<pfy_bare<name>::type>::type

#define PFY_HOLDS_TEXT(x) (pfy_wording<PFY_TYPE_OF(x)>::holds)
#define PFY_HOLDS_CLASS(x) (__is_class(PFY_TYPE_OF(x)) && PFY_HOLDS_TEXT(x))
#define PFY_MOST_TEXT(x, is_shown) (pfy_most<PFY_TYPE_OF(x), is_shown>::most())
#define PFY_TEXT_IN(x, spare, raw) pfy_wording<PFY_TYPE_OF(x)>::read(PFY_LENT_(x), spare, raw).data
#define PFY_BYTES_IN(x, spare, raw) pfy_wording<PFY_TYPE_OF(x)>::read(PFY_LENT_(x), spare, raw).len
#define PFY_STRING_IN(x, spare, out) pfy_wording<PFY_TYPE_OF(x)>::c_string(PFY_LENT_(x), spare, out)
#define PFY_CHARACTERS_IN(x) pfy_characters_in(PFY_LENT_(x))
#define PFY_HAS_CONTENT(x) pfy_wording<PFY_TYPE_OF(x)>::is_filled(PFY_LENT_(x))
#define PFY_BOX_TEXT(x) pfy_wording<PFY_TYPE_OF(x)>::box(PFY_LENT_(x))

#define PFY_HELD(...) pfy_held<__VA_ARGS__>
#define PFY_BORROWED(...) const pfy_held<__VA_ARGS__> &
#define PFY_HOLD(held, when, ...)                                               \
    do {                                                                        \
        void *pfy_room = (held).room();                                         \
        if (when)                                                               \
            (held).keep(new (pfy_room) PFY_TYPE_OF(held)::result{__VA_ARGS__}); \
    } while (0)
#define PFY_IS_HELD(held) (held).holds()
#define PFY_RESULT(held) (held).value()
#define PFY_DROP(held) (held).drop()

#else

#define PFY_HOLDS_NUMBER(x) PFY_IS_NUMBER(x)
#define PFY_NUMBER_IN(x) PFY_NUMBER_OR_ZERO(x)
#define PFY_TYPE_IN(x) PFY_NUMBER_TYPE(x)
#define PFY_TYPE_FOR(name) name

#define PFY_HOLDS_TEXT(x) 0
#define PFY_HOLDS_CLASS(x) 0
#define PFY_MOST_TEXT(x, is_shown) 0
#define PFY_TEXT_IN(x, spare, raw) ((void)(spare), "")
#define PFY_BYTES_IN(x, spare, raw) ((size_t)0)
#define PFY_STRING_IN(x, spare, out) ((void)(spare), "")
#define PFY_CHARACTERS_IN(x) ((size_t)0)
#define PFY_HAS_CONTENT(x) false
#define PFY_BOX_TEXT(x) pfy_nil()

#define PFY_HELD(type) type
#define PFY_BORROWED(type) type
#define PFY_HOLD(held, when, call) \
    do {                           \
        PFY_CLEAR(held);           \
        if (when)                  \
            (held) = (call);       \
    } while (0)
#define PFY_IS_HELD(held) true
#define PFY_RESULT(held) (held)
#define PFY_DROP(held) ((void)0)

#endif

#endif
