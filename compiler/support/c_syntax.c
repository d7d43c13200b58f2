#include "support/c_syntax.h"

#include <string.h>

enum {
    LITERAL_WIDTH = 72
};

static void add_escaped(struct buffer *out, char byte, char quote)
{
    static const char special[] = "\n\r\t\\";
    static const char letters[] = "nrt\\";

    if (byte >= ' ' && byte <= '~' && byte != '\\' && byte != quote) {
        buffer_add_char(out, byte);
        return;
    }
    const char *found = byte ? strchr(special, byte) : NULL;
    if (found || byte == quote) {
        buffer_add_char(out, '\\');
        buffer_add(out, found ? &letters[found - special] : &quote, 1);
    } else {
        /* Always three digits, so that a digit after it is no part of it. */
        buffer_format(out, "\\%03o", (unsigned char)byte);
    }
}

/* How many bytes at the start stand for themselves, up to `most`. */
static size_t plain_run(const char *text, size_t most)
{
    size_t len = 0;

    while (len < most && text[len] >= ' ' && text[len] <= '~' && text[len] != '\\' &&
           text[len] != '"' && text[len] != '?')
        len++;
    return len;
}

/* The length of a text up to its last space, if that is near its end. */
static size_t whole_words(const char *text, size_t len)
{
    for (size_t end = len; end > 0 && len - end < LITERAL_WIDTH / 3; end--) {
        if (text[end - 1] == ' ')
            return end;
    }
    return len;
}

const char *c_string(struct arena *arena, struct slice text)
{
    struct buffer out = {.arena = arena};
    size_t line_start = 0;
    bool is_full = false;

    buffer_reserve(&out, text.len + text.len / 8 + 2);
    buffer_add_char(&out, '"');
    for (size_t i = 0; i < text.len;) {
        if (is_full || out.len - line_start >= LITERAL_WIDTH ||
            (i > 1 && text.data[i - 1] == '\n' && text.data[i] != '\n')) {
            buffer_add_text(&out, "\"\n\"");
            line_start = out.len;
        }
        size_t room = LITERAL_WIDTH - (out.len - line_start);
        size_t run = plain_run(text.data + i, text.len - i < room ? text.len - i : room);
        is_full = run == room && i + run < text.len;
        if (is_full)
            run = whole_words(text.data + i, run);
        if (run)
            buffer_add(&out, text.data + i, run);
        else if (i && text.data[i] == '?' && text.data[i - 1] == '?')
            buffer_add_text(&out, "\\?"); /* no trigraphs */
        else
            add_escaped(&out, text.data[i], '"');
        i += run ? run : 1;
    }
    buffer_add_char(&out, '"');
    return buffer_text(&out);
}

const char *c_characters(struct arena *arena, struct slice text)
{
    struct buffer out = {.arena = arena};

    buffer_add_char(&out, '{');
    for (size_t i = 0; i < text.len; i++) {
        buffer_add_text(&out, i % 16 ? " '" : "\n'");
        add_escaped(&out, text.data[i], '\'');
        buffer_add_text(&out, "',");
    }
    buffer_add_text(&out, " 0}");
    return buffer_text(&out);
}

const char *c_name_constant(struct arena *arena, const char *macro, struct slice text)
{
    return arena_format(arena, "%s(\"\\%o\", %s)", macro, (unsigned char)text.len,
                        c_string(arena, text));
}

const char *c_flags(struct arena *arena, const char *prefix, const char *const *names,
                    unsigned flags)
{
    struct buffer text = {.arena = arena};

    for (; flags; flags >>= 1, names++) {
        if (flags & 1)
            buffer_format(&text, "%s%s%s", text.len ? " | " : "", prefix, *names);
    }
    return text.len ? text.data : "0";
}

const char *c_comment(struct arena *arena, const char *text)
{
    char *comment = arena_alloc(arena, 2 * strlen(text) + sizeof "/*  */");
    char *to = comment;

    *to++ = '/';
    *to++ = '*';
    *to++ = ' ';
    for (char previous = ' '; *text; previous = *text++) {
        if ((previous == '*' && *text == '/') || (previous == '/' && *text == '*') ||
            (previous == '?' && *text == '?'))
            *to++ = ' ';
        if (*text >= ' ' && *text <= '~')
            *to++ = *text;
        else if (((unsigned char)*text & 0xC0) != 0x80)
            *to++ = '.';
    }
    memcpy(to, " */", sizeof " */");
    return comment;
}

/* Gives what follows the string, character constant or comment at `at`, or else `at`. */
static const char *skip_quoted(const char *at)
{
    if (at[0] == '/' && at[1] == '*') {
        const char *end = strstr(at + 2, "*/");
        return end ? end + 2 : at + strlen(at);
    }
    if (*at != '"' && *at != '\'')
        return at;

    char quote = *at++;
    while (*at && *at != quote)
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return *at ? at + 1 : at;
}

enum looseness {
    UNARY,
    BINARY,
    CONJUNCTION,
    DISJUNCTION,
    CONDITIONAL
};

/* Relies on every binary operator having a space before it. */
static enum looseness loosest_operator(const char *code)
{
    enum looseness loosest = UNARY;
    int depth = 0;

    for (const char *at = code; *(at = skip_quoted(at)); at++) {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (depth || *at != ' ')
            continue;
        enum looseness found = at[1] == '?'                 ? CONDITIONAL
                               : strncmp(at, " ||", 3) == 0 ? DISJUNCTION
                               : strncmp(at, " &&", 3) == 0 ? CONJUNCTION
                                                            : BINARY;
        if (found > loosest)
            loosest = found;
    }
    return loosest;
}

static const char *enclosed_if(struct arena *arena, bool needed, const char *code)
{
    return needed ? arena_format(arena, "(%s)", code) : code;
}

const char *c_and_operand(struct arena *arena, const char *condition)
{
    return enclosed_if(arena, loosest_operator(condition) > CONJUNCTION, condition);
}

const char *c_or_operand(struct arena *arena, const char *condition)
{
    return enclosed_if(arena, loosest_operator(condition) > BINARY, condition);
}

bool c_is_true(const char *condition)
{
    return !condition || strcmp(condition, "true") == 0;
}

bool c_is_false(const char *condition)
{
    return condition && strcmp(condition, "false") == 0;
}

const char *c_and(struct arena *arena, const char *left, const char *right)
{
    if (c_is_true(left) || c_is_false(right))
        return right ? right : "true";
    if (c_is_true(right) || c_is_false(left))
        return left;
    return arena_format(arena, "%s && %s", c_and_operand(arena, left), c_and_operand(arena, right));
}

const char *c_not(struct arena *arena, const char *condition)
{
    if (c_is_true(condition) || c_is_false(condition))
        return c_is_true(condition) ? "false" : "true";
    return arena_format(arena, loosest_operator(condition) > UNARY ? "!(%s)" : "!%s", condition);
}

static bool in_identifier(char byte)
{
    return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
           (byte >= 'A' && byte <= 'Z');
}

static bool is_tag(const char *code, const char *name)
{
    static const char *const keywords[] = {"struct ", "union ", "enum "};

    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++) {
        size_t len = strlen(keywords[i]);
        if ((size_t)(name - code) >= len && memcmp(name - len, keywords[i], len) == 0)
            return true;
    }
    return false;
}

/* A quick first look, which does not tell code from strings. */
static bool has_word(const char *code, const char *word, size_t len)
{
    for (const char *at = strstr(code, word); at; at = strstr(at + 1, word)) {
        if ((at == code || !in_identifier(at[-1])) && !in_identifier(at[len]))
            return true;
    }
    return false;
}

/* Whether what follows a variable's name assigns to it, or to a member of it. */
static bool starts_assignment(const char *rest)
{
    while (*rest == '.' || in_identifier(*rest))
        rest++;
    return strncmp(rest, " = ", 3) == 0;
}

bool c_reads(const char *code, const char *identifier)
{
    size_t len = strlen(identifier);

    if (!has_word(code, identifier, len))
        return false;
    for (const char *at = code; *(at = skip_quoted(at));) {
        const char *end = at;
        while (in_identifier(*end))
            end++;
        bool is_member = at > code && (at[-1] == '.' || at[-1] == '>');
        bool is_assigned = at == code && starts_assignment(end);
        if ((size_t)(end - at) == len && memcmp(at, identifier, len) == 0 && !is_member &&
            !is_assigned && !is_tag(code, at))
            return true;
        at = end > at ? end : at + 1;
    }
    return false;
}

const char *c_or(struct arena *arena, const char *left, const char *right)
{
    if (c_is_true(left) || c_is_true(right))
        return "true";
    if (c_is_false(left) || c_is_false(right) || strcmp(left, right) == 0)
        return c_is_false(left) ? right : left;
    return arena_format(arena, "(%s || %s)", c_or_operand(arena, left), c_or_operand(arena, right));
}

const char *c_choice(struct arena *arena, const char *condition, const char *if_true,
                     const char *if_false)
{
    if_true = if_true ? if_true : "true";
    if_false = if_false ? if_false : "true";
    if (c_is_true(condition) || c_is_false(condition) || strcmp(if_true, if_false) == 0)
        return c_is_false(condition) ? if_false : if_true;
    return arena_format(arena, "(%s ? %s : %s)", c_and_operand(arena, condition), if_true,
                        if_false);
}
