/* Data in Prometheus's text format. */
#include "pfy_escape_bytes.h"
#include "pfy_text_json.h"

/* One byte that is not UTF-8 would fail the whole scrape. */
static void write_metric_text(pfy_writer *out, const char *text, size_t len)
{
    const unsigned char *bytes = (const unsigned char *)text;
    size_t start = 0;

    for (size_t i = 0; i < len;) {
        int length = bytes[i] < 0x80 ? bytes[i] ? 1 : -1 : pfy_sequence_length(bytes + i, len - i);
        size_t next = i + (size_t)(length < 0 ? -length : length);
        if (length < 0) {
            pfy_write(out, text + start, i - start);
            pfy_write_text(out, PFY_FLASH("\xEF\xBF\xBD"), 3);
            start = next;
        }
        i = next;
    }
    pfy_write(out, text + start, len - start);
}

static const char *replace_in_help(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '\\' ? PFY_FLASH("\\\\") : byte == '\n' ? PFY_FLASH("\\n") : NULL;
}

static void write_help(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_help, write_metric_text);
}

PFY_CONST_ESCAPER pfy_escape_prometheus_help = PFY_ESCAPER(write_help);

static const char *replace_in_label(unsigned char byte, char *spelling)
{
    return byte == '"' ? PFY_FLASH("\\\"") : replace_in_help(byte, spelling);
}

static void write_label(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_label, write_metric_text);
}

/* Whether the text is this word, in any case. */
static bool is_word(const char *text, size_t len, const char *word)
{
    for (; len && pfy_flash_byte(word) && (*text | 0x20) == pfy_flash_byte(word); len--)
        text++, word++;
    return !len && !pfy_flash_byte(word);
}

static size_t sign_length(const char *text, size_t len)
{
    return len && (text[0] == '-' || text[0] == '+');
}

/* The format's spelling of NaN or an infinity, or NULL for any other text. */
static const char *spell_special(const char *text, size_t len)
{
    size_t at = sign_length(text, len);

    while (at < len && text[at] == '0') /* which FORMAT may pad them with */
        at++;
    if (is_word(text + at, len - at, PFY_FLASH("inf")) ||
        is_word(text + at, len - at, PFY_FLASH("infinity")))
        return text[0] == '-' ? PFY_FLASH("-Inf") : PFY_FLASH("+Inf");
    return is_word(text + at, len - at, PFY_FLASH("nan")) ? PFY_FLASH("NaN") : NULL;
}

/* A histogram's last bucket is le="+Inf". */
static void write_label_scalar(pfy_writer *out, const char *text, size_t len)
{
    const char *special = spell_special(text, len);

    if (special)
        pfy_write_flash_string(out, special);
    else
        pfy_write(out, text, len);
}

PFY_CONST_ESCAPER pfy_escape_prometheus_label = {write_label, NULL, NULL,
                                                 NULL,        NULL, write_label_scalar};

static size_t index_after_digits(const char *text, size_t len, size_t at)
{
    while (at < len && pfy_is_digit_byte((unsigned char)text[at]))
        at++;
    return at;
}

static bool is_decimal(const char *text, size_t len)
{
    size_t start = sign_length(text, len);
    size_t at = index_after_digits(text, len, start);
    bool has_point = at < len && text[at] == '.';

    at = index_after_digits(text, len, at + has_point);
    if (at == start + has_point)
        return false;
    if (at == len || (text[at] | 0x20) != 'e')
        return at == len;
    at++;
    at += sign_length(text + at, len - at);
    return at < len && index_after_digits(text, len, at) == len;
}

static void trim(pfy_frame *frame)
{
    while (frame->len && (unsigned char)frame->text[frame->len - 1] <= ' ')
        frame->len--;
    for (; frame->len && (unsigned char)frame->text[0] <= ' '; frame->len--)
        frame->text++;
}

static void inspect_sample(pfy_frame *frame)
{
    trim(frame);
    if (is_decimal(frame->text, frame->len))
        return;

    const char *special = spell_special(frame->text, frame->len);
    if (is_word(frame->text, frame->len, PFY_FLASH("true")))
        frame->open = PFY_FLASH("1");
    else if (is_word(frame->text, frame->len, PFY_FLASH("false")))
        frame->open = PFY_FLASH("0");
    else
        frame->open = special ? special : PFY_FLASH("NaN");
    frame->len = 0;
}

/* The text is on the caller's stack, so a pulled render must not wait with it in a frame. */
static void write_inspected(pfy_writer *out, const char *text, size_t len,
                            void (*inspect)(pfy_frame *frame))
{
    pfy_frame frame = {pfy_frame_nothing, NULL, text, len, NULL};

    inspect(&frame);
    pfy_write_flash_string(out, frame.open);
    pfy_write(out, frame.text, frame.len);
}

static void write_value_scalar(pfy_writer *out, const char *text, size_t len)
{
    write_inspected(out, text, len, inspect_sample);
}

/* Its empty opening tells the compiler that it always writes something. */
PFY_CONST_ESCAPER pfy_escape_prometheus_value = {pfy_write, pfy_frame_nothing, NULL, inspect_sample,
                                                 NULL,      write_value_scalar};

/* A timestamp is an integer, and may be left out. */
static void inspect_time(pfy_frame *frame)
{
    trim(frame);

    size_t start = sign_length(frame->text, frame->len);
    size_t whole = index_after_digits(frame->text, frame->len, start);
    bool has_point = whole < frame->len && frame->text[whole] == '.';
    bool is_number = index_after_digits(frame->text, frame->len, whole + has_point) == frame->len;
    frame->len = is_number && whole > start ? whole : 0;
}

static void write_time_scalar(pfy_writer *out, const char *text, size_t len)
{
    write_inspected(out, text, len, inspect_time);
}

PFY_CONST_ESCAPER pfy_escape_prometheus_time = {pfy_write, pfy_frame_nothing, NULL, inspect_time,
                                                NULL,      write_time_scalar};
