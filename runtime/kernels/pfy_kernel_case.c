/* Letter case, by Unicode's full mappings for Latin, Greek and Cyrillic. */
#include "pfy_kernel.h"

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
    CHUNK = 48,
    CAPITAL_SIGMA = 0x3A3,
    FINAL_SIGMA = 0x3C2
};

static uint16_t read_table(const uint16_t *address)
{
#ifdef __AVR__
    uint16_t word;

    __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(word), "+z"(address));
    return word;
#elif PFY_FLASH_WORDS
    const char *low = (const char *)address;

    return (uint16_t)((unsigned char)pfy_flash_byte(low) | (unsigned char)pfy_flash_byte(low + 1)
                                                               << 8);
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

/* Accents and the punctuation within words, which neither end a word nor make one. */
static bool is_passed_over(uint16_t code)
{
    return pfy_within(code, 0x300, 0x36F) || code == 0x2019 || code == 0xB7 ||
           (code < 0x80 && pfy_is_among((char)code, PFY_FLASH("'.:^`")));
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

static bool ends_with_letter(const char *text, size_t len)
{
    uint16_t code = PFY_NO_CODE;

    while (len) {
        len -= pfy_read_last_code_point(text, len, &code);
        if (!is_passed_over(code))
            break;
    }
    return is_letter(code);
}

/* A text, and its changed characters that have not been written yet. */
typedef struct changing {
    const char *text;
    size_t len, done;
    size_t held;
    char chunk[CHUNK + 16];
} changing;

/* Moves one character to the chunk, changed as its run says if it has one. */
static void move(changing *text, const letter_run *run, uint16_t code, size_t taken)
{
    const char *rest = text->text + text->done;

    text->done += taken;
    if (run) {
        text->held += pfy_store_code_point(text->chunk + text->held,
                                           (uint16_t)(code + read_table(&run->shift)));
        rest = pfy_find_word(case_tails, read_table(&run->shape) >> 9, &taken);
    }
    while (taken--)
        text->chunk[text->held++] = pfy_mapped_byte(rest++);
}

static size_t read_next(const changing *text, uint16_t *code)
{
    return pfy_read_code_point(text->text + text->done, text->len - text->done, code);
}

static void move_upper(changing *text)
{
    uint16_t code;
    size_t taken = read_next(text, &code);

    move(text, find_run(RUNS(to_upper), code), code, taken);
}

static void move_lower(changing *text)
{
    uint16_t code;
    size_t taken = read_next(text, &code);
    size_t after = text->done + taken;

    if (code == CAPITAL_SIGMA && ends_with_letter(text->text, text->done) &&
        !starts_with_letter(text->text + after, text->len - after)) {
        text->held += pfy_store_code_point(text->chunk + text->held, FINAL_SIGMA);
        text->done = after;
    } else {
        move(text, find_run(RUNS(to_lower), code), code, taken);
    }
}

static void move_capitalized(changing *text)
{
    uint16_t code;
    size_t taken = read_next(text, &code);
    const letter_run *run = text->done ? NULL : find_run(RUNS(to_title), code);

    move(text, run || text->done ? run : find_run(RUNS(to_upper), code), code, taken);
}

/* A chunk ends between characters, unless bytes go on that no character could hold. */
PFY_INLINE bool is_full(const changing *text, size_t limit)
{
    return text->held >= limit &&
           ((text->text[text->done] & 0xC0) != 0x80 || text->held >= limit + 3);
}

/* `ascii` is the first of the 26 letters that change after the text's start, or 0. */
PFY_INLINE size_t write_changed(pfy_writer *out, const pfy_escaper *escaper, changing *text,
                                void (*move_one)(changing *text), char ascii)
{
    bool pulled = pfy_pulling(out) != NULL;

    while (text->done < text->len && !(pulled && pfy_paused(out))) {
        /* What a pulled render cannot fit must not outgrow its spill. */
        size_t sure =
            pulled ? 1 + (size_t)(out->end - out->cursor) / PFY_MAX_GROWTH : (size_t)CHUNK;
        size_t limit = sure < CHUNK ? sure : (size_t)CHUNK;
        text->held = 0;
        do {
            char byte = text->text[text->done];
            if (!(byte & 0x80) && (ascii || text->done) && PFY_FAST) {
                bool changes = ascii && (unsigned char)(byte - ascii) < 26;
                text->chunk[text->held++] = (char)(byte ^ changes << 5);
                text->done++;
            } else {
                move_one(text);
            }
        } while (text->done < text->len && !is_full(text, limit));
        pfy_write_through(out, escaper, text->chunk, text->held);
    }
    return text->done;
}

#define DEFINE_CHANGE(name, move_one, ascii)                                               \
    size_t name(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len, \
                size_t done)                                                               \
    {                                                                                      \
        changing changed;                                                                  \
                                                                                           \
        changed.text = text;                                                               \
        changed.len = len;                                                                 \
        changed.done = done;                                                               \
        return write_changed(out, escaper, &changed, move_one, ascii);                     \
    }

DEFINE_CHANGE(pfy_write_upper, move_upper, 'a')
DEFINE_CHANGE(pfy_write_lower, move_lower, 'A')
DEFINE_CHANGE(pfy_write_capitalized, move_capitalized, 0)
