/* POSIX shell and bash: follows quotes, expansions, comments and here-documents. */
#include "analyse/escape/shell.h"

#include "analyse/escape/here_document.h"
#include "analyse/escape/word.h"

enum shell_context {
    IN_COMMAND,      /* at the top, or in a subshell within any of the next four */
    IN_SUBSTITUTION, /* $( ), <( ) or >( ) */
    IN_ARRAY,        /* a=( ) */
    IN_PATTERN,      /* @( ) and its like, or a group after =~ */
    IN_UNSURE,       /* !( ) or (( )), which only some shells take for subshells */
    IN_SINGLE,
    IN_DOUBLE,
    IN_ANSI, /* $' ' */
    IN_COMMENT,
    IN_UNSURE_COMMENT, /* after a # that only some shells take for one */
    IN_DOCUMENT,       /* the body of one that has expansions */
    IN_BACKTICKS,
    IN_PARAMETER, /* ${ } */
    IN_ARITHMETIC
};

/* What the bytes just read would make of the next. */
enum shell_prefix {
    AFTER_NOTHING,
    AFTER_DOLLAR,
    AFTER_NAME,  /* $HOME */
    AFTER_PAREN, /* $( */
    AFTER_LESS,
    AFTER_GREATER,
    AFTER_EQUALS,
    AFTER_GLOB,        /* one of ?*+@! */
    AFTER_UNSURE_OPEN, /* a lone ! or a subshell's ( */
    AFTER_UNSURE_CLOSE /* a ) that may or may not end a word */
};

enum shell_regex {
    REGEX_NONE,
    REGEX_AWAITED, /* after bash's =~ */
    REGEX_WORD
};

enum {
    MAX_SHELL_DEPTH = 12
};

struct shell {
    unsigned char depth, prefix, after_backslash, digits, lost;
    unsigned char regex, regex_depth;
    unsigned char in_subscript; /* a[ or $[ is open, which bash may read to its ] as one word */
    unsigned char contexts[MAX_SHELL_DEPTH + 1];
    struct word word; /* empty between words */
    struct here_document document;
};

#define USE_A_VARIABLE "assign it to a variable first, as in name=TAG, and use \"$name\" here"

static const struct refusal in_document = {"in a here-document", USE_A_VARIABLE};
static const struct refusal in_expansion = {"inside ${ }, $(( )) or $' '",
                                            USE_A_VARIABLE OR_VERBATIM};
static const struct refusal in_backticks = {"inside backticks", "write $( ) instead"};
static const struct refusal after_backslash = {"after a backslash",
                                               "write a plain backslash as \\\\"};
static const struct refusal after_dollar = {"where it would continue a $ expansion",
                                            "write ${name} for a variable, or \\$ for the sign"};
static const struct refusal in_unsure_comment = {
    "after a # that may or may not start a comment",
    "write a space before a comment's #, outside any brackets, or \\# for the sign"};
const struct refusal shell_redirects_number = {
    "a number before this redirection would be taken for a file descriptor",
    "write a space before the redirection"};
static const struct refusal is_lost = {
    "here, as pfyc cannot follow the script before it",
    "assign it to a variable at the top of the script, and use \"$name\" here"};

static enum shell_context innermost(const struct shell *shell)
{
    return shell->contexts[shell->depth];
}

static bool is_within(const struct shell *shell, enum shell_context context)
{
    return memchr(shell->contexts, (int)context, shell->depth + 1U) != NULL;
}

static bool is_among_words(const struct shell *shell)
{
    return innermost(shell) <= IN_UNSURE;
}

static unsigned substitution_level(const struct shell *shell)
{
    unsigned level = 0;

    for (size_t i = 0; i <= shell->depth; i++)
        level += shell->contexts[i] == IN_SUBSTITUTION;
    return level;
}

static void enter(struct shell *shell, enum shell_context context)
{
    if (shell->depth == MAX_SHELL_DEPTH)
        shell->lost = true;
    else
        shell->contexts[++shell->depth] = (unsigned char)context;
    word_clear(&shell->word);
}

/* What was quoted or expanded is part of a word. */
static void leave(struct shell *shell)
{
    shell->contexts[shell->depth--] = 0;
    word_forget(&shell->word);
}

/* The bytes that are special in double quotes too. Returns whether this is one. */
static bool read_expansion_start(struct shell *shell, char byte)
{
    if (byte == '$')
        shell->prefix = AFTER_DOLLAR;
    else if (byte == '`')
        enter(shell, IN_BACKTICKS);
    else
        return false;
    return true;
}

static void end_line(struct shell *shell)
{
    if (shell->document.state != DOCUMENT_AWAITED)
        return;
    here_document_end_line(&shell->document, substitution_level(shell));
    if (shell->document.state == DOCUMENT_BODY && !shell->document.is_literal)
        enter(shell, IN_DOCUMENT);
}

static void open_parenthesis(struct shell *shell, enum shell_prefix prefix)
{
    if (prefix == AFTER_LESS || prefix == AFTER_GREATER) {
        enter(shell, IN_SUBSTITUTION);
    } else if (prefix == AFTER_GLOB || innermost(shell) == IN_PATTERN) {
        enter(shell, IN_PATTERN);
    } else if (prefix == AFTER_EQUALS) {
        enter(shell, IN_ARRAY);
    } else if (prefix == AFTER_UNSURE_OPEN || innermost(shell) == IN_UNSURE) {
        enter(shell, IN_UNSURE);
    } else {
        if (shell->depth)
            enter(shell, IN_COMMAND);
        shell->prefix = AFTER_UNSURE_OPEN;
    }
}

static void close_parenthesis(struct shell *shell)
{
    enum shell_context closed = innermost(shell);

    leave(shell);
    if (closed != IN_SUBSTITUTION && closed != IN_PATTERN)
        word_clear(&shell->word);
    if (closed == IN_ARRAY || closed == IN_UNSURE)
        shell->prefix = AFTER_UNSURE_CLOSE;
}

static void read_operator(struct shell *shell, char byte, enum shell_prefix prefix)
{
    /* Its patterns end in parentheses that nothing has opened. */
    if (substitution_level(shell) && innermost(shell) != IN_ARRAY && word_is(&shell->word, "case"))
        shell->lost = true;
    if (word_is(&shell->word, "=~")) {
        shell->regex = REGEX_AWAITED;
        shell->regex_depth = shell->depth;
    }
    word_clear(&shell->word);

    if (byte == '<' || byte == '>')
        shell->prefix = byte == '<' ? AFTER_LESS : AFTER_GREATER;
    else if (byte == '\n')
        end_line(shell);
    else if (byte == '(')
        open_parenthesis(shell, prefix);
    else if (byte == ')' && shell->depth)
        close_parenthesis(shell);
}

/* In the word after =~, bash takes ( and | as parts of it. Returns whether the byte is one. */
static bool read_in_regex(struct shell *shell, char byte)
{
    if (word_is(&shell->word, "=~") && byte == '(') {
        shell->regex = REGEX_WORD;
        shell->regex_depth = shell->depth;
    }
    if (!shell->regex || shell->depth != shell->regex_depth ||
        (shell->regex == REGEX_AWAITED && byte_is_any(byte, " \t")))
        return false;

    shell->regex = REGEX_WORD;
    if (byte == '(') {
        enter(shell, IN_PATTERN);
    } else if (byte == '|') {
        word_clear(&shell->word);
        shell->prefix = AFTER_UNSURE_CLOSE;
    } else if (byte_is_any(byte, SHELL_WORD_ENDS)) {
        shell->regex = shell->regex_depth = 0;
    }
    return byte == '(' || byte == '|';
}

static void read_in_word(struct shell *shell, char byte)
{
    if (byte == '[')
        shell->in_subscript |=
            innermost(shell) == IN_ARRAY || (shell->word.len && !word_is(&shell->word, "["));
    else if (byte == ']')
        shell->in_subscript = false;
    else if (byte == '=')
        shell->prefix = AFTER_EQUALS;
    else if (byte_is_any(byte, "?*+@!"))
        shell->prefix = byte == '!' && !shell->word.len ? AFTER_UNSURE_OPEN : AFTER_GLOB;
    word_add(&shell->word, byte);
}

static void read_in_command(struct shell *shell, char byte, enum shell_prefix prefix)
{
    enum shell_context context = innermost(shell);

    if (read_in_regex(shell, byte) || read_expansion_start(shell, byte))
        return;
    shell->in_subscript &= byte != '\n' || context == IN_ARRAY;
    if (byte == '\'' || byte == '"')
        enter(shell, byte == '"' ? IN_DOUBLE : IN_SINGLE);
    else if (byte == '#' && shell->word.len == 0 && context != IN_PATTERN)
        enter(shell, context == IN_UNSURE || prefix == AFTER_UNSURE_CLOSE || shell->in_subscript
                         ? IN_UNSURE_COMMENT
                         : IN_COMMENT);
    else if (byte_is_any(byte, context == IN_PATTERN ? "()" : SHELL_WORD_ENDS))
        read_operator(shell, byte, prefix);
    else
        read_in_word(shell, byte);
}

static void read_in_comment(struct shell *shell, char byte)
{
    /* The two readings meet again at the line's end, unless one of them opens or closes a place. */
    if (innermost(shell) == IN_UNSURE_COMMENT && byte_is_any(byte, "'\"`\\<(){"))
        shell->lost = true;
    if (byte == '\n') {
        leave(shell);
        shell->in_subscript = false;
        read_operator(shell, byte, AFTER_NOTHING);
    }
}

static void read_in_expansion(struct shell *shell, char byte)
{
    bool is_arithmetic = innermost(shell) == IN_ARITHMETIC;

    if (read_expansion_start(shell, byte))
        return;
    if (byte == (is_arithmetic ? ')' : '}'))
        leave(shell);
    else if (byte == '(' && is_arithmetic)
        enter(shell, IN_ARITHMETIC);
    else if (byte == '"')
        enter(shell, IN_DOUBLE);
    else if (byte == '\'' && shell->contexts[shell->depth - 1] != IN_DOUBLE &&
             shell->contexts[shell->depth - 1] != IN_DOCUMENT)
        enter(shell, IN_SINGLE);
}

static void read_in_context(struct shell *shell, char byte, enum shell_prefix prefix)
{
    switch (innermost(shell)) {
    case IN_COMMAND:
    case IN_SUBSTITUTION:
    case IN_ARRAY:
    case IN_PATTERN:
    case IN_UNSURE:
        read_in_command(shell, byte, prefix);
        break;
    case IN_DOCUMENT:
        read_expansion_start(shell, byte);
        break;
    case IN_SINGLE:
        if (byte == '\'')
            leave(shell);
        break;
    case IN_DOUBLE:
        if (!read_expansion_start(shell, byte) && byte == '"')
            leave(shell);
        break;
    case IN_ANSI:
    case IN_BACKTICKS:
        if (byte == (innermost(shell) == IN_ANSI ? '\'' : '`'))
            leave(shell);
        break;
    case IN_COMMENT:
    case IN_UNSURE_COMMENT:
        read_in_comment(shell, byte);
        break;
    case IN_PARAMETER:
    case IN_ARITHMETIC:
        read_in_expansion(shell, byte);
        break;
    }
}

static bool read_after_dollar(struct shell *shell, char byte)
{
    word_forget(&shell->word);
    if (byte == '(') {
        enter(shell, IN_SUBSTITUTION);
        shell->prefix = AFTER_PAREN;
    } else if (byte == '{') {
        enter(shell, IN_PARAMETER);
    } else if (byte == '\'' && is_among_words(shell)) {
        enter(shell, IN_ANSI);
    } else if (byte_is_letter(byte) || byte == '_') {
        shell->prefix = AFTER_NAME;
    } else {
        return byte == '$';
    }
    return true;
}

/* Returns whether the byte belongs to the prefix. */
static bool read_after_prefix(struct shell *shell, char byte, enum shell_prefix prefix)
{
    if (prefix == AFTER_DOLLAR)
        return read_after_dollar(shell, byte);
    if (prefix == AFTER_NAME && (byte_is_alphanumeric(byte) || byte == '_')) {
        shell->prefix = AFTER_NAME;
    } else if (prefix == AFTER_PAREN && byte == '(') {
        shell->contexts[shell->depth] = IN_ARITHMETIC;
        enter(shell, IN_ARITHMETIC);
    } else if (prefix == AFTER_LESS && byte == '<') {
        if (shell->document.state != DOCUMENT_BODY)
            here_document_begin(&shell->document, substitution_level(shell));
    } else {
        return false;
    }
    return true;
}

/* Returns whether that is all there is to do. The expansions in a body are followed too, as dash
 * looks for no delimiter inside one, and bash does. */
static bool read_in_document(struct shell *shell, char byte)
{
    struct here_document *document = &shell->document;
    bool expands = document->state == DOCUMENT_BODY && !document->is_literal;
    bool belongs = here_document_read(document, byte);

    if (!expands || document->state == DOCUMENT_BODY)
        return belongs && !expands;
    shell->lost |= innermost(shell) != IN_DOCUMENT;
    leave(shell);
    word_clear(&shell->word);
    shell->prefix = AFTER_NOTHING;
    return true;
}

/* Returns whether the byte is a backslash or follows one. With a line end, both vanish. */
static bool read_escape(struct shell *shell, char byte)
{
    enum shell_context context = innermost(shell);

    if (!shell->after_backslash) {
        shell->after_backslash = byte == '\\' && context != IN_SINGLE && context != IN_COMMENT &&
                                 context != IN_UNSURE_COMMENT;
        return shell->after_backslash;
    }
    shell->after_backslash = false;
    if (byte != '\n') {
        shell->prefix = AFTER_NOTHING;
        shell->digits = DIGITS_NONE;
        word_forget(&shell->word);
    }
    return true;
}

enum shell_digits shell_digits_at(const void *position)
{
    return ((const struct shell *)position)->digits;
}

bool shell_may_write_digits(const void *position)
{
    const struct shell *shell = position;

    return is_among_words(shell) && innermost(shell) != IN_PATTERN &&
           (shell->digits || !shell->word.len);
}

static const struct refusal *read_shell(void *position, char byte)
{
    struct shell *shell = position;

    if (shell->lost || read_in_document(shell, byte) || read_escape(shell, byte))
        return NULL;

    enum shell_prefix prefix = shell->prefix;
    bool redirects_number = shell->digits == DIGITS_WITH_TAG && byte_is_any(byte, "<>");
    if (!byte_is_digit(byte) || !shell_may_write_digits(shell))
        shell->digits = DIGITS_NONE;
    else if (!shell->digits)
        shell->digits = DIGITS_OWN;

    shell->prefix = AFTER_NOTHING;
    if (!read_after_prefix(shell, byte, prefix))
        read_in_context(shell, byte, prefix);
    return redirects_number ? &shell_redirects_number : NULL;
}

static const struct refusal *refusal_at(const struct shell *shell)
{
    if (shell->lost || shell->document.state == DOCUMENT_LOST)
        return &is_lost;
    if (here_document_is_open(&shell->document))
        return &in_document;
    if (innermost(shell) == IN_UNSURE_COMMENT)
        return &in_unsure_comment;
    if (is_within(shell, IN_BACKTICKS))
        return &in_backticks;
    if (is_within(shell, IN_ANSI) || is_within(shell, IN_PARAMETER) ||
        is_within(shell, IN_ARITHMETIC))
        return &in_expansion;
    if (shell->after_backslash)
        return &after_backslash;
    return shell->prefix == AFTER_DOLLAR || shell->prefix == AFTER_NAME ? &after_dollar : NULL;
}

static bool is_before_redirection(const struct tag_site *site)
{
    return site->following.len && byte_is_any(site->following.data[0], "<>");
}

static struct verdict judge_shell(const void *position, const struct tag_site *site)
{
    const struct shell *shell = position;
    enum shell_context context = innermost(shell);
    struct verdict verdict = verdict_refuse(context == IN_SINGLE    ? ESCAPE_SHELL_SINGLE
                                            : context == IN_DOUBLE  ? ESCAPE_SHELL_DOUBLE
                                            : context == IN_COMMENT ? ESCAPE_HEADER
                                                                    : ESCAPE_SHELL_WORD,
                                            refusal_at(shell));

    verdict.is_code =
        shell->prefix == AFTER_DOLLAR && !shell->after_backslash && site_is_in_braces(site);
    /* See shell_numbers.c, which serves where the redirection is not sure to come next. */
    verdict.needs_space = shell_may_write_digits(shell) && is_before_redirection(site);
    return verdict;
}

static void pass_shell(void *position, const struct tag_site *site, bool trusted)
{
    struct shell *shell = position;
    bool may_be_descriptor = shell_may_write_digits(shell) && !refusal_at(shell) &&
                             (trusted ? site->is_loop_property : !is_before_redirection(site));

    read_shell(shell, '.');
    if (may_be_descriptor)
        shell->digits = DIGITS_WITH_TAG;
}

static const char *describe_shell(const void *position)
{
    static const char *const names[] = {
        [IN_SINGLE] = "single quotes",     [IN_DOUBLE] = "double quotes",
        [IN_ANSI] = "single quotes",       [IN_COMMENT] = "a comment",
        [IN_UNSURE_COMMENT] = "a comment", [IN_DOCUMENT] = "a here-document",
        [IN_BACKTICKS] = "backticks",      [IN_PARAMETER] = "an expansion",
        [IN_ARITHMETIC] = "an expansion"};
    const struct shell *shell = position;

    if (shell->document.state == DOCUMENT_BODY)
        return names[IN_DOCUMENT];
    return is_among_words(shell) ? "a command" : names[innermost(shell)];
}

static void settle_shell(void *position)
{
    static const char *const telling_words[] = {"case", "=~", "[", NULL};
    struct shell *shell = position;

    if (!word_is_start_of_any(&shell->word, telling_words))
        word_forget(&shell->word);
}

const struct format_rules shell_rules = {.position_size = sizeof(struct shell),
                                         .read = read_shell,
                                         .judge = judge_shell,
                                         .pass = pass_shell,
                                         .describe = describe_shell,
                                         .settle = settle_shell};
