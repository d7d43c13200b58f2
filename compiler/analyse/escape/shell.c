/* POSIX shell: follows quotes, expansions, comments and here-documents. */
#include "analyse/escape/here_document.h"
#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum shell_context {
    IN_COMMAND, /* at the top, or inside $( ) */
    IN_SINGLE,
    IN_DOUBLE,
    IN_ANSI, /* $' ' */
    IN_COMMENT,
    IN_BACKTICKS,
    IN_PARAMETER, /* ${ } */
    IN_ARITHMETIC
};

/* What the bytes just read would make of the next. */
enum shell_prefix {
    AFTER_NOTHING,
    AFTER_BACKSLASH,
    AFTER_DOLLAR,
    AFTER_NAME,  /* $HOME */
    AFTER_PAREN, /* $( */
    AFTER_LESS
};

enum {
    MAX_SHELL_DEPTH = 12
};

struct shell {
    unsigned char depth, prefix, lost;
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
    if (byte == '\\')
        shell->prefix = AFTER_BACKSLASH;
    else if (byte == '$')
        shell->prefix = AFTER_DOLLAR;
    else if (byte == '`')
        enter(shell, IN_BACKTICKS);
    else
        return false;
    return true;
}

static void read_operator(struct shell *shell, char byte)
{
    /* Its patterns end in parentheses that nothing has opened. */
    if (shell->depth && word_is(&shell->word, "case"))
        shell->lost = true;
    word_clear(&shell->word);

    if (byte == '<')
        shell->prefix = AFTER_LESS;
    else if (byte == '\n')
        here_document_end_line(&shell->document);
    else if (byte == '(' && shell->depth)
        enter(shell, IN_COMMAND);
    else if (byte == ')' && shell->depth)
        leave(shell);
}

static void read_in_command(struct shell *shell, char byte)
{
    if (read_expansion_start(shell, byte))
        return;
    if (byte == '\'' || byte == '"')
        enter(shell, byte == '"' ? IN_DOUBLE : IN_SINGLE);
    else if (byte == '#' && shell->word.len == 0)
        enter(shell, IN_COMMENT);
    else if (byte_is_any(byte, SHELL_WORD_ENDS))
        read_operator(shell, byte);
    else
        word_add(&shell->word, byte);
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
    else if (byte == '\'' && shell->contexts[shell->depth - 1] != IN_DOUBLE)
        enter(shell, IN_SINGLE);
}

static void read_in_context(struct shell *shell, char byte)
{
    switch (innermost(shell)) {
    case IN_COMMAND:
        read_in_command(shell, byte);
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
        if (byte == '\\')
            shell->prefix = AFTER_BACKSLASH;
        else if (byte == (innermost(shell) == IN_ANSI ? '\'' : '`'))
            leave(shell);
        break;
    case IN_COMMENT:
        if (byte == '\n') {
            leave(shell);
            read_operator(shell, byte);
        }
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
        enter(shell, IN_COMMAND);
        shell->prefix = AFTER_PAREN;
    } else if (byte == '{') {
        enter(shell, IN_PARAMETER);
    } else if (byte == '\'' && innermost(shell) == IN_COMMAND) {
        enter(shell, IN_ANSI);
    } else if (byte_is_letter(byte) || byte == '_') {
        shell->prefix = AFTER_NAME;
    } else {
        return byte == '$';
    }
    return true;
}

/* Returns whether the byte belongs to the prefix. */
static bool read_after_prefix(struct shell *shell, char byte)
{
    enum shell_prefix prefix = shell->prefix;

    shell->prefix = AFTER_NOTHING;
    if (prefix == AFTER_DOLLAR)
        return read_after_dollar(shell, byte);
    if (prefix == AFTER_BACKSLASH) {
        if (byte != '\n')
            word_forget(&shell->word);
    } else if (prefix == AFTER_NAME && (byte_is_alphanumeric(byte) || byte == '_')) {
        shell->prefix = AFTER_NAME;
    } else if (prefix == AFTER_PAREN && byte == '(') {
        shell->contexts[shell->depth] = IN_ARITHMETIC;
        enter(shell, IN_ARITHMETIC);
    } else if (prefix == AFTER_LESS && byte == '<') {
        here_document_begin(&shell->document);
    } else {
        return false;
    }
    return true;
}

static const struct refusal *read_shell(void *position, char byte)
{
    struct shell *shell = position;

    if (!shell->lost && !here_document_read(&shell->document, byte) &&
        !read_after_prefix(shell, byte))
        read_in_context(shell, byte);
    return NULL;
}

static const struct refusal *refusal_at(const struct shell *shell)
{
    if (shell->lost || shell->document.state == DOCUMENT_LOST)
        return &is_lost;
    if (here_document_is_open(&shell->document))
        return &in_document;
    if (is_within(shell, IN_BACKTICKS))
        return &in_backticks;
    if (is_within(shell, IN_ANSI) || is_within(shell, IN_PARAMETER) ||
        is_within(shell, IN_ARITHMETIC))
        return &in_expansion;
    if (shell->prefix == AFTER_DOLLAR || shell->prefix == AFTER_NAME)
        return &after_dollar;
    return shell->prefix == AFTER_BACKSLASH ? &after_backslash : NULL;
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

    verdict.is_code = shell->prefix == AFTER_DOLLAR && site_is_in_braces(site);
    /* A number is written bare, and in 17>file it would name a file descriptor. */
    verdict.needs_space = context == IN_COMMAND && shell->word.len == 0 && site->following.len &&
                          byte_is_any(site->following.data[0], "<>");
    return verdict;
}

static void pass_shell(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    (void)trusted;
    read_shell(position, '.');
}

static const char *describe_shell(const void *position)
{
    static const char *const names[] = {
        [IN_COMMAND] = "a command",      [IN_SINGLE] = "single quotes",
        [IN_DOUBLE] = "double quotes",   [IN_ANSI] = "single quotes",
        [IN_COMMENT] = "a comment",      [IN_BACKTICKS] = "backticks",
        [IN_PARAMETER] = "an expansion", [IN_ARITHMETIC] = "an expansion"};
    const struct shell *shell = position;

    return shell->document.state == DOCUMENT_BODY ? "a here-document" : names[innermost(shell)];
}

static void settle_shell(void *position)
{
    struct shell *shell = position;

    if (!word_is_start_of(&shell->word, "case"))
        word_forget(&shell->word);
}

const struct format_rules shell_rules = {sizeof(struct shell), read_shell,     judge_shell,
                                         pass_shell,           describe_shell, settle_shell};
