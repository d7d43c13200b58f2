/* UPPER, LOWER and CAPITALIZE, by Unicode's full case mappings for Latin, Greek and Cyrillic. */
#include "pfy_builtin.h"

/* Letters that change in the same way. */
typedef struct letter_run {
    uint16_t first;
    uint16_t shift; /* added to a letter's code, modulo 2^16 */
    uint16_t shape;
} letter_run;

/* `span` is the last code less the first. With `pairs`, every other one is meant. `tail` says
 * which of the words in case_tails follows the changed letter. */
#define SHAPE(span, pairs, tail) ((span) | (pairs) << 8 | (tail) << 9)

#include "pfy_builtin_case_table.h"

#define RUNS(table) table, sizeof(table) / sizeof(letter_run)

enum {
    CAPITAL_SIGMA = 0x3A3,
    FINAL_SIGMA = 0x3C2
};

static uint16_t read_table(const uint16_t *address)
{
#ifdef __AVR__
    uint16_t word;

    __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(word), "+z"(address));
    return word;
#else
    return *address;
#endif
}

/* The run that holds a letter, or NULL. Runs are in order, and do not overlap. */
static const letter_run *find_run(const letter_run *runs, size_t count, uint16_t code)
{
    while (count > 1) {
        size_t half = count / 2;
        runs += read_table(&runs[half].first) <= code ? half : 0;
        count -= half;
    }

    uint16_t offset = (uint16_t)(code - read_table(&runs->first));
    uint16_t shape = read_table(&runs->shape);
    return offset <= (shape & 0xFF) && !(offset & shape >> 8 & 1) ? runs : NULL;
}

/* Writes the first character of a text as the runs change it, and gives its bytes. */
static size_t write_changed(pfy_writer *out, const letter_run *runs, size_t count, const char *text,
                            size_t len)
{
    uint16_t code;
    size_t taken = pfy_read_code_point(text, len, &code);
    const letter_run *run = find_run(runs, count, code);

    if (run) {
        pfy_write_code_point(out, (uint16_t)(code + read_table(&run->shift)));
        pfy_write_word(out, case_tails, read_table(&run->shape) >> 9);
    } else {
        pfy_write(out, text, taken);
    }
    return taken;
}

pfy_value pfy_builtin_upper(const pfy_call *call)
{
    pfy_text text;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    for (size_t at = 0; at < text.len;) {
        if (PFY_FAST && (unsigned char)text.data[at] < 0x80)
            pfy_write_char(call->out, pfy_ascii_upper(text.data[at++]));
        else
            at += write_changed(call->out, RUNS(to_upper), text.data + at, text.len - at);
    }
    return pfy_written();
}

/* Accents and the punctuation within words, which neither end a word nor make one. */
static bool is_passed_over(uint16_t code)
{
    return pfy_within(code, 0x300, 0x36F) || code == 0x2019 || code == 0xB7 ||
           (code < 0x80 && pfy_is_among((char)code, "'.:^`"));
}

static bool is_letter(uint16_t code)
{
    return find_run(RUNS(to_lower), code) || find_run(RUNS(to_upper), code);
}

static bool starts_with_letter(const char *text, size_t len)
{
    uint16_t code = PFY_NO_CODE;

    for (size_t at = 0; at < len;) {
        at += pfy_read_code_point(text + at, len - at, &code);
        if (!is_passed_over(code))
            break;
    }
    return is_letter(code);
}

pfy_value pfy_builtin_lower(const pfy_call *call)
{
    uint16_t before = PFY_NO_CODE;
    uint16_t code;
    pfy_text text;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    for (size_t at = 0, taken; at < text.len; at += taken) {
        const char *rest = text.data + at;
        taken = pfy_read_code_point(rest, text.len - at, &code);
        if (PFY_FAST && code < 0x80)
            pfy_write_char(call->out, pfy_ascii_lower(*rest));
        else if (code == CAPITAL_SIGMA && is_letter(before) &&
                 !starts_with_letter(rest + taken, text.len - at - taken))
            pfy_write_code_point(call->out, FINAL_SIGMA);
        else
            write_changed(call->out, RUNS(to_lower), rest, taken);
        if (!is_passed_over(code))
            before = code;
    }
    return pfy_written();
}

pfy_value pfy_builtin_capitalize(const pfy_call *call)
{
    pfy_text text;
    uint16_t code;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    if (text.len) {
        size_t taken = pfy_read_code_point(text.data, text.len, &code);
        if (find_run(RUNS(to_title), code))
            write_changed(call->out, RUNS(to_title), text.data, taken);
        else
            write_changed(call->out, RUNS(to_upper), text.data, taken);
        pfy_write(call->out, text.data + taken, text.len - taken);
    }
    return pfy_written();
}
