/* Reads C's numbers, characters and strings. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "c_types/header/value.h"

/* ---- Numbers ---- */

static struct c_constant read_real(const char *text)
{
    char *end;
    double real = strtod(text, &end);

    if (!*end)
        return real_value(real_type(sizeof(double)), real);
    if (end[1] || !strchr("fFlL", *end))
        return unknown_of(NULL);
    return strchr("fF", *end) ? real_value(real_type(sizeof(float)), strtof(text, NULL))
                              : real_value(real_type(sizeof(long double)), real);
}

/* Its type is the first that holds it, of those that its base and its suffix allow. */
static struct c_constant read_integer(const char *text)
{
    static const size_t sizes[] = {sizeof(int), sizeof(long), sizeof(long long)};
    bool is_binary =
        text[0] == '0' && tolower((unsigned char)text[1]) == 'b' && isdigit((unsigned char)text[2]);
    char *suffix;
    size_t longs = 0;

    errno = 0;
    uint64_t bits = strtoull(is_binary ? text + 2 : text, &suffix, is_binary ? 2 : 0);
    bool is_unsigned = strpbrk(suffix, "uU") != NULL;
    while (suffix[strspn(suffix, "uU") + longs] &&
           strchr("lL", suffix[strspn(suffix, "uU") + longs]))
        longs++;
    if (errno || strlen(suffix) != longs + is_unsigned)
        return unknown_of(NULL);
    for (size_t i = longs; i < COUNT_OF(sizes); i++) {
        uint64_t most = UINT64_MAX >> (64 - 8 * sizes[i]);
        if (!is_unsigned && bits <= most / 2)
            return integer_value(integer_type(sizes[i], true), bits);
        if ((is_unsigned || text[0] == '0') && bits <= most)
            return integer_value(integer_type(sizes[i], false), bits);
    }
    return unknown_of(NULL);
}

static struct c_constant take_number(struct evaluation *evaluation)
{
    struct c_range *rest = &evaluation->rest;
    struct buffer digits = {.arena = evaluation->reader->arena};

    do {
        const struct c_symbol *word = rest->at->symbol;
        struct slice piece = word ? slice_of(word->name) : span_text(rest->at->span);
        for (size_t i = 0; i < piece.len; i++) {
            if (piece.data[i] != '\'')
                buffer_add_char(&digits, piece.data[i]);
        }
    } while (++rest->at < rest->end && rest->at->is_pasted);

    const char *text = buffer_text(&digits);
    return strpbrk(text, strpbrk(text, "xX") ? "pP" : ".eE") ? read_real(text) : read_integer(text);
}

/* ---- Text ---- */

static uint32_t take_digits(const char **at, unsigned base, size_t most)
{
    uint32_t number = 0;

    for (; most && (base == 8 ? **at >= '0' && **at <= '7' : isxdigit((unsigned char)**at));
         most--) {
        int digit = tolower((unsigned char)*(*at)++);
        number = number * base + (uint32_t)(digit <= '9' ? digit - '0' : digit - 'a' + 10);
    }
    return number;
}

/* `at` follows the backslash. Gives what follows the escape. */
static const char *add_escape(struct buffer *text, const char *at)
{
    static const char letters[] = "abefnrtv";
    const char *letter = *at ? strchr(letters, *at) : NULL;
    const char *line_end = at + strspn(at, " \t");

    if (*line_end == '\r' || *line_end == '\n')
        return line_end + 1 + (line_end[0] == '\r' && line_end[1] == '\n');
    if (*at >= '0' && *at <= '7') {
        buffer_add_char(text, (char)take_digits(&at, 8, 3));
        return at;
    }

    char kind = *at++;
    if (kind == 'x')
        buffer_add_char(text, (char)take_digits(&at, 16, SIZE_MAX));
    else if (kind == 'u' || kind == 'U')
        buffer_add_utf8(text, take_digits(&at, 16, kind == 'u' ? 4 : 8));
    else
        buffer_add(text, letter ? &"\a\b\033\f\n\r\t\v"[letter - letters] : &kind, 1);
    return at;
}

static bool add_raw(struct buffer *text, struct slice token)
{
    const char *quote = strchr(token.data, '"');
    size_t fence = strcspn(quote, "(") + 1;
    const char *end = token.data + token.len;

    if ((size_t)(end - quote) < 2 * fence || (token.data[0] != 'R' && token.data[1] != '8'))
        return false;
    for (const char *at = quote + fence; at < end - fence; at++) {
        if (at[0] != '\r' || at[1] != '\n')
            buffer_add(text, at, 1);
    }
    return true;
}

static bool add_quoted(const struct c_reader *reader, struct buffer *text,
                       const struct c_token *token)
{
    struct slice spelling = span_text(token->span);
    const char *at = spelling.data + 1;
    const char *last = spelling.data + spelling.len - 1;

    if (token->quotation) {
        buffer_add_text(text, reader->quotations.items[token->quotation - 1]);
        return true;
    }
    if (isalpha((unsigned char)spelling.data[0]))
        return add_raw(text, spelling);
    while (at < last) {
        if (*at == '\\')
            at = add_escape(text, at + 1);
        else
            buffer_add(text, at++, 1);
    }
    return at == last && *last == spelling.data[0];
}

static struct c_constant take_character(struct evaluation *evaluation)
{
    struct buffer text = {.arena = evaluation->reader->arena};
    const struct c_type *type = integer_type(sizeof(int), true);
    uint64_t bits = 0;

    if (!add_quoted(evaluation->reader, &text, evaluation->rest.at++) || !text.len)
        return unknown_of(NULL);
    for (size_t i = 0; i < text.len; i++)
        bits = bits << 8 | (unsigned char)text.data[i];
    if (text.len > 1)
        return integer_value(type, bits);
    return constant_as(evaluation->reader, integer_value(&character_type, bits),
                       evaluation->reader->header->is_cxx ? &character_type : type);
}

static bool starts_string(const struct evaluation *evaluation)
{
    const struct c_token *at = evaluation->rest.at;

    return at < evaluation->rest.end &&
           (at->kind == TOKEN_STRING || (token_is_word(at, "u8") && at[1].kind == TOKEN_STRING) ||
            token_is_word(at, "__DATE__") || token_is_word(at, "__TIME__"));
}

static struct c_constant take_strings(struct evaluation *evaluation)
{
    static const struct c_type literal = {C_ARRAY, .depth = 1, .target = &character_type};
    struct c_reader *reader = evaluation->reader;
    struct buffer text = {.arena = reader->arena};
    bool is_read = true;

    while (is_read && starts_string(evaluation)) {
        const struct c_token *at = evaluation->rest.at++;
        is_read = value_spend(reader, span_text(at->span).len / 256);
        if (is_read && at->kind == TOKEN_STRING)
            is_read = add_quoted(reader, &text, at);
        else if (is_read && !token_is_word(at, "u8"))
            is_read = add_build_time(&text, token_is_word(at, "__DATE__"));
    }
    if (token_is_word(evaluation->rest.at, "s") || token_is_word(evaluation->rest.at, "sv"))
        evaluation->rest.at++;
    return is_read ? (struct c_constant){&literal, pfy_bytes(buffer_text(&text), text.len), NULL}
                   : unknown_of(NULL);
}

bool starts_literal(const struct evaluation *evaluation)
{
    int kind = evaluation->rest.at->kind;

    return kind == TOKEN_NUMBER || kind == TOKEN_CHARACTER || starts_string(evaluation);
}

struct c_constant take_literal(struct evaluation *evaluation)
{
    int kind = evaluation->rest.at->kind;

    return kind == TOKEN_NUMBER      ? take_number(evaluation)
           : kind == TOKEN_CHARACTER ? take_character(evaluation)
                                     : take_strings(evaluation);
}
