#include "analyse/escape/reference.h"

#include <stdlib.h>

#include "support/arena.h"

#define NOT_ASCII '\x80'

/* The names of the ASCII characters that can move a place. Old ones need no semicolon. */
static const struct {
    const char *name;
    char byte;
    bool is_old;
} names[] = {
    {"amp", '&', true},     {"AMP", '&', true},       {"lt", '<', true},
    {"LT", '<', true},      {"gt", '>', true},        {"GT", '>', true},
    {"quot", '"', true},    {"QUOT", '"', true},      {"apos", '\'', false},
    {"Tab", '\t', false},   {"NewLine", '\n', false}, {"excl", '!', false},
    {"num", '#', false},    {"dollar", '$', false},   {"percnt", '%', false},
    {"lpar", '(', false},   {"rpar", ')', false},     {"ast", '*', false},
    {"midast", '*', false}, {"plus", '+', false},     {"comma", ',', false},
    {"period", '.', false}, {"sol", '/', false},      {"colon", ':', false},
    {"semi", ';', false},   {"equals", '=', false},   {"quest", '?', false},
    {"lsqb", '[', false},   {"lbrack", '[', false},   {"bsol", '\\', false},
    {"rsqb", ']', false},   {"rbrack", ']', false},   {"grave", '`', false},
    {"lcub", '{', false},   {"lbrace", '{', false},   {"rcub", '}', false},
    {"rbrace", '}', false},
};

static bool is_hexadecimal(const struct reference *reference)
{
    return reference_is_numeric(reference) && byte_to_lower(reference->text.text[2]) == 'x';
}

static bool continues(const struct reference *reference, char byte)
{
    size_t len = reference->text.len;

    if (!reference_is_numeric(reference))
        return byte_is_alphanumeric(byte) || (len == 1 && byte == '#');
    if (len == 2 && byte_to_lower(byte) == 'x')
        return true;
    return is_hexadecimal(reference) ? byte_is_hex(byte) : byte_is_digit(byte);
}

/* The character that the reference stands for if `next` follows it, or NUL if it is plain text. */
static char meaning(const struct reference *reference, char next)
{
    const char *name = reference->text.text + 1;

    if (reference_is_numeric(reference)) {
        const char *digits = name + (is_hexadecimal(reference) ? 2 : 1);
        unsigned long code = strtoul(digits, NULL, is_hexadecimal(reference) ? 16 : 10);
        return (char)(!*digits ? '\0' : code > 0 && code < 0x80 ? (char)code : NOT_ASCII);
    }
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(name, names[i].name) == 0 && (next == ';' || (names[i].is_old && next != '=')))
            return names[i].byte;
    }
    return '\0';
}

/* Returns whether `next` belongs to the reference. */
static bool finish(struct reference *reference, char next, struct decoded *decoded)
{
    char byte = meaning(reference, next);

    decoded->len = byte ? 1 : reference->text.len;
    memcpy(decoded->bytes, byte ? &byte : reference->text.text, decoded->len);
    word_clear(&reference->text);
    return byte && next == ';';
}

struct decoded reference_read(struct reference *reference, char byte)
{
    struct decoded decoded = {0};
    struct word *text = &reference->text;

    if (reference_is_open(reference)) {
        if (continues(reference, byte) && text->len < MAX_WORD) {
            /* A number may have any count of leading zeros. */
            if (!word_is(text, "&#0") && !word_is(text, "&#x0") && !word_is(text, "&#X0"))
                text->len++;
            text->text[text->len - 1] = byte;
            return decoded;
        }
        if (finish(reference, byte, &decoded))
            return decoded;
    }
    if (byte == '&')
        word_add(text, byte);
    else
        decoded.bytes[decoded.len++] = byte;
    return decoded;
}

struct decoded reference_end(struct reference *reference)
{
    struct decoded decoded = {0};

    if (reference_is_open(reference))
        finish(reference, '\0', &decoded);
    return decoded;
}
