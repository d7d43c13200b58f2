/* Makes a JSON number of a decimal conversion's text, which may be "+5", "-005", "5." or "inf". */
#include "pfy_escape_bytes.h"

static bool digit_at(const pfy_frame *frame, size_t i)
{
    return i < frame->len && pfy_is_digit_byte((unsigned char)frame->text[i]);
}

static bool byte_at(const pfy_frame *frame, size_t i, char byte)
{
    return i < frame->len && frame->text[i] == byte;
}

static void drop_front(pfy_frame *frame, size_t count)
{
    frame->text += count;
    frame->len -= count;
}

/* JSON wants a digit after a point. The frame's text starts at the number's first digit. */
static void drop_bare_point(pfy_frame *frame, bool negative)
{
    static const char first_digits[][3] PFY_IN_FLASH = {"-0", "-1", "-2", "-3", "-4",
                                                        "-5", "-6", "-7", "-8", "-9"};
    size_t point = 0;

    while (digit_at(frame, point))
        point++;
    if (!byte_at(frame, point, '.') || digit_at(frame, point + 1))
        return;
    if (point + 1 == frame->len || byte_at(frame, point + 1, ' ')) {
        frame->len = point;
    } else {
        /* As in "5.e+03". Only the ends of the text can be cut, so its digit joins the opening. */
        frame->open = first_digits[frame->text[0] - '0'] + !negative;
        drop_front(frame, point + 1);
    }
}

static void inspect_number(pfy_frame *frame)
{
    size_t first = 0;

    while (byte_at(frame, first, ' '))
        first++;
    bool negative = byte_at(frame, first, '-');
    if (negative || byte_at(frame, first, '+'))
        first++;
    while (byte_at(frame, first, '0') && digit_at(frame, first + 1))
        first++;

    /* Zeros can pad inf and nan too. */
    if (!digit_at(frame, first) || byte_at(frame, first + 1, 'i') ||
        byte_at(frame, first + 1, 'n')) {
        frame->open = PFY_FLASH("null");
        frame->len = 0;
        return;
    }
    frame->open = negative ? PFY_FLASH("-") : NULL;
    drop_front(frame, first);
    drop_bare_point(frame, negative);
}

PFY_CONST_ESCAPER pfy_escape_json_number = PFY_INSPECTOR(pfy_write, inspect_number);
