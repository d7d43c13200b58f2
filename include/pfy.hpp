/* Renders into the strings and streams of C++ and Arduino. They are known by their members, so
 * this needs C++11 and no standard library. */
#ifndef PFY_HPP
#define PFY_HPP

#include "pfy.h"

#if (defined(__cpp_exceptions) || defined(_CPPUNWIND)) && !defined(__AVR__)
#include <exception>
#define PFY_EXCEPTIONS_
#endif

namespace pfy
{

/* Private. Of the ways to put text that suit a type, the one with the highest rank is taken. */
namespace output_
{

template <int height> struct rank : rank<height - 1> {
};
template <> struct rank<0> {
};

/* std::ostream */
template <class Out>
auto put(Out &out, const char *data, size_t len, rank<5>) -> decltype(!out.write(data, 1).fail())
{
    return !out.write(data, static_cast<ptrdiff_t>(len)).fail();
}

/* Arduino's Print */
template <class Out>
auto put(Out &out, const char *data, size_t len, rank<4>)
    -> decltype(static_cast<size_t>(out.write(reinterpret_cast<const uint8_t *>(data), len)) == len)
{
    return static_cast<size_t>(out.write(reinterpret_cast<const uint8_t *>(data), len)) == len;
}

/* A Print that defines only the write of one byte, and so hides the other. */
template <class Out>
auto put(Out &out, const char *data, size_t len, rank<3>) -> decltype(out.write(uint8_t()) == 1)
{
    while (len && out.write(static_cast<uint8_t>(*data++)) == 1)
        len--;
    return len == 0;
}

/* std::string */
template <class Out>
auto put(Out &out, const char *data, size_t len, rank<2>) -> decltype(out.append(data, len), true)
{
    out.append(data, len);
    return true;
}

/* Arduino's String, whose concat of a length is not public in every core. */
template <class Out>
auto put(Out &out, const char *data, size_t len, rank<1>) -> decltype(!out.concat(*data))
{
    size_t total = out.length() + len;

    if (total < len || !out.reserve(static_cast<decltype(out.length())>(total)))
        return false;
    while (len && out.concat(*data++))
        len--;
    return len == 0;
}

template <class Out> bool put(Out &, const char *, size_t, rank<0>)
{
    static_assert(sizeof(Out) == 0, "pfy::render writes to a std::string, a std::ostream, a "
                                    "String, or what has write(const uint8_t *, size_t)");
    return false;
}

template <class Type> struct given {
    typedef Type type;
};

} // namespace output_

/* Appends a template's output to `out`, in pieces of up to `Piece` bytes from the stack:
 *
 *     pfy::render(Serial, page_render, &data);
 *
 * A short write or a failed stream gives PFY_ERR_SINK. If `out` throws, the render stops and
 * returns before the exception goes on. The last two arguments are as for pfy_scratch.
 *
 * It is static so that files with and without exceptions can be in one program. */
template <size_t Piece = (sizeof(void *) > 2 ? 256 : 32), class Out, class Data>
static pfy_status render(Out &&out, pfy_status (*page)(pfy_writer *, Data *),
                         typename output_::given<Data>::type *data, void *scratch = nullptr,
                         size_t scratch_size = 0)
{
    struct sink {
        Out &target;
#ifdef PFY_EXCEPTIONS_
        std::exception_ptr thrown;
#endif

        explicit sink(Out &given) : target(given)
        {
        }

        static bool take(void *user, const char *text, size_t len)
        {
            sink *self = static_cast<sink *>(user);
#ifdef PFY_EXCEPTIONS_
            try {
                return output_::put(self->target, text, len, output_::rank<5>());
            } catch (...) {
                self->thrown = std::current_exception();
                if (!self->thrown)
                    throw; /* a cancelled thread, which must not be stopped */
                return false;
            }
#else
            return output_::put(self->target, text, len, output_::rank<5>());
#endif
        }
    } receiver(out);

    char piece[Piece];
    pfy_writer writer = pfy_stream(piece, Piece, sink::take, &receiver);

    if (scratch)
        pfy_scratch(&writer, scratch, scratch_size);
    pfy_status status = page(&writer, data);
#ifdef PFY_EXCEPTIONS_
    if (receiver.thrown)
        std::rethrow_exception(receiver.thrown);
#endif
    return status;
}

} // namespace pfy

#undef PFY_EXCEPTIONS_

#endif
