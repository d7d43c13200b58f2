#include "cli/arguments.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "cli/file_names.h"
#include "cli/flags.h"
#include "read/decode/decode.h"
#include "read/decode/files.h"
#include "support/suggest.h"

#define SEE_HELP "pfyc --help lists the options"
#define SPACES " \t\r\n"

/* getopt_long gives these for long flags, so they start above every letter. */
enum flag {
    BEFORE_FLAGS = 255,
#define X(constant, ...) FLAG_##constant,
    FLAGS(X)
#undef X
};

static const struct {
    const char *name, *value;
} flags[] = {
#define X(constant, name, letter, value, description) {name, value},
    FLAGS(X)
#undef X
};

static const char letters[] = {
#define X(constant, name, letter, value, description) letter,
    FLAGS(X)
#undef X
};

/* Beginnings that once named only these flags, and so must go on doing so. */
static const struct {
    const char *name;
    enum flag flag;
} beginnings[] = {{"co", FLAG_COUNT},           {"em", FLAG_EMIT_RUNTIME},
                  {"emi", FLAG_EMIT_RUNTIME},   {"emit", FLAG_EMIT_RUNTIME},
                  {"emit-", FLAG_EMIT_RUNTIME}, {"p", FLAG_PULL},
                  {"r", FLAG_RENDER},           {"s", FLAG_STRUCT},
                  {"st", FLAG_STRUCT},          {"str", FLAG_STRUCT}};

/* The words that a flag takes, in the order of their enum. */
#define X(name, word) word,
static const char *const dialect_words[] = {DIALECTS(X) NULL};
static const char *const format_words[] = {FORMATS(X) NULL};
#undef X
static const char *const missing_words[] = {MISSING_WORDS, NULL};
static const char *const and_words[] = {AND_WORDS, NULL};

struct parser {
    struct arena *arena;
    struct diagnostics *diagnostics;
    struct arguments *arguments;
    bool wants_help, wants_version;
};

static const char *flag_name(enum flag flag)
{
    return flags[flag - BEFORE_FLAGS - 1].name;
}

static void refuse_value(struct parser *parser, enum flag flag, const char *value, const char *hint)
{
    report_error(parser->diagnostics, NO_SPAN, hint, "'%s' is no value for --%s", value,
                 flag_name(flag));
}

static int choose_word(struct parser *parser, enum flag flag, const char *value,
                       const char *const *words)
{
    struct buffer hint = {.arena = parser->arena};

    for (int i = 0; words[i]; i++) {
        if (same_word(value, words[i]))
            return i;
        const char *before = words[i + 1] ? ", " : " or ";
        buffer_format(&hint, "%s%s", i == 0 ? "use " : before, words[i]);
    }
    refuse_value(parser, flag, value, buffer_text(&hint));
    return 0;
}

static const char *take_word(struct arena *arena, const char **text)
{
    const char *start = *text + strspn(*text, SPACES);
    size_t len = strcspn(start, SPACES);

    *text = start + len;
    return arena_copy(arena, start, len);
}

static void set_delimiters(struct parser *parser, const char *value)
{
    struct options *options = &parser->arguments->options;
    const char *rest = value;

    options->open_delimiter = take_word(parser->arena, &rest);
    options->close_delimiter = take_word(parser->arena, &rest);
    if (!*options->close_delimiter || *take_word(parser->arena, &rest))
        refuse_value(parser, FLAG_DELIMITERS, value,
                     "give two, with a space between them, as in --delimiters='<% %>'");
}

static void add_count(struct parser *parser, const char *value)
{
    const char *equals = strchr(value, '=');

    if (!equals || equals == value || strchr(equals + 1, '='))
        refuse_value(parser, FLAG_COUNT, value,
                     "name a list and its count, as in --count=rows=used or "
                     "--count=table.rows=used; --count=rows= says that it has none");
    names_add(parser->arena, &parser->arguments->options.counts, value);
}

static void set_separator(struct parser *parser, const char *value)
{
    bool is_tab = same_word(value, "tab") || strcmp(value, "\\t") == 0;

    parser->arguments->options.separator = (char)(is_tab ? '\t' : value[0]);
    if (!is_tab && (value[1] || !strchr(",;|\t", value[0])))
        refuse_value(parser, FLAG_SEPARATOR, value, "use ',', ';', '|' or tab");
}

static void set_action(struct parser *parser, enum action action)
{
    enum action *chosen = &parser->arguments->action;

    /* --render then only names the data. */
    if ((*chosen == ACTION_SERVE && action == ACTION_RENDER) ||
        (*chosen == ACTION_RENDER && action == ACTION_SERVE))
        action = ACTION_SERVE;
    else if (*chosen != ACTION_COMPILE && *chosen != action)
        report_error(parser->diagnostics, NO_SPAN, NULL,
                     "only one of --render or --serve, --sample, --check, --list-keys and --pack "
                     "may be given");
    *chosen = action;
}

static void set_port(struct parser *parser, const char *value)
{
    long port = *value ? strtol(value, NULL, 10) : PORT_UNSTATED;

    if (value[strspn(value, "0123456789")] || port > UINT16_MAX)
        refuse_value(parser, FLAG_SERVE, value, "give a port up to 65535, or 0 for any free one");
    parser->arguments->port = port;
}

static void apply_struct_option(struct parser *parser, enum flag flag, const char *value)
{
    struct options *options = &parser->arguments->options;

    if (flag == FLAG_STRUCT)
        options->struct_name = value;
    else if (flag == FLAG_HEADER)
        names_add(parser->arena, &options->headers, value);
    else if (flag == FLAG_COUNT)
        add_count(parser, value);
    else if (flag == FLAG_FIELD)
        names_add(parser->arena, &options->fields, value);
    else if (flag == FLAG_EXPLAIN)
        options->explain = true;
}

/* Applies a flag that the compiler's stages will read. */
static void apply_option(struct parser *parser, enum flag flag, const char *value)
{
    struct options *options = &parser->arguments->options;

    switch (flag) {
    case FLAG_NAME:
        options->name = value;
        if (!is_identifier(value))
            refuse_value(parser, flag, value,
                         "use letters, digits and underscores, and do not start with a digit");
        break;
    case FLAG_PULL:
        options->pull = true;
        break;
    case FLAG_COMPRESS:
        options->compression = *value ? COMPRESS_SHARED : COMPRESS_IF_SMALLER;
        if (*value && !same_word(value, "shared"))
            refuse_value(parser, flag, value, "use --compress alone, or --compress=shared");
        break;
    case FLAG_DIALECT:
        options->dialect = (enum dialect)choose_word(parser, flag, value, dialect_words);
        parser->arguments->dialect_is_stated = true;
        break;
    case FLAG_ESCAPE:
        options->format = (enum format)choose_word(parser, flag, value, format_words);
        options->format_is_stated = true;
        break;
    case FLAG_MISSING:
        options->missing =
            (enum missing)(MISSING_KEEP + choose_word(parser, flag, value, missing_words));
        break;
    case FLAG_AND:
        options->and_gives_left = choose_word(parser, flag, value, and_words) == 1;
        break;
    case FLAG_TRIM_BLOCKS:
        options->trim_blocks = true;
        break;
    case FLAG_DELIMITERS:
        set_delimiters(parser, value);
        break;
    case FLAG_LOCALE:
        options->locale = value;
        break;
    case FLAG_ENCODING:
        options->encoding = value;
        if (!encoding_is_known(value))
            refuse_value(parser, flag, value,
                         "use bytes, or a name that `iconv -l` lists, such as cp1252");
        break;
    case FLAG_INCLUDE_DIR:
        names_add(parser->arena, &options->include_dirs, value);
        break;
    case FLAG_RAW:
        names_add(parser->arena, &options->raw_keys, value);
        break;
    case FLAG_SEPARATOR:
        set_separator(parser, value);
        break;
    case FLAG_BOM:
        options->bom = true;
        break;
    case FLAG_STRICT:
        options->strict = true;
        break;
    default:
        apply_struct_option(parser, flag, value);
        break;
    }
}

static void apply_flag(struct parser *parser, enum flag flag, const char *value)
{
    struct arguments *arguments = parser->arguments;

    switch (flag) {
    case FLAG_OUTPUT:
        arguments->output_path = value;
        break;
    case FLAG_OUTPUT_HEADER:
        arguments->header_path = value;
        break;
    case FLAG_DEPFILE:
        arguments->depfile_path = value;
        break;
    case FLAG_EMIT_RUNTIME:
        arguments->runtime_folder = value;
        break;
    case FLAG_SINGLE_FILE:
        arguments->single_file = true;
        break;
    case FLAG_EMIT_ARDUINO:
        arguments->arduino_folder = value;
        break;
    case FLAG_RENDER:
        arguments->data_path = value;
        set_action(parser, ACTION_RENDER);
        break;
    case FLAG_SERVE:
        set_port(parser, value);
        set_action(parser, ACTION_SERVE);
        break;
    case FLAG_SAMPLE:
        set_action(parser, ACTION_SAMPLE);
        break;
    case FLAG_CHECK:
        set_action(parser, ACTION_CHECK);
        break;
    case FLAG_LIST_KEYS:
        set_action(parser, ACTION_LIST_KEYS);
        break;
    case FLAG_PACK:
        set_action(parser, ACTION_PACK);
        break;
    case FLAG_WERROR:
        arguments->werror = true;
        break;
    case FLAG_HELP:
        parser->wants_help = true;
        break;
    case FLAG_VERSION:
        parser->wants_version = true;
        break;
    default:
        apply_option(parser, flag, value);
        break;
    }
}

/* The flag that a result of getopt_long stands for, or BEFORE_FLAGS. */
static enum flag flag_of(int code)
{
    if (code > BEFORE_FLAGS)
        return (enum flag)code;

    const char *letter = code ? memchr(letters, code, sizeof letters) : NULL;
    return letter ? (enum flag)(BEFORE_FLAGS + 1 + (letter - letters)) : BEFORE_FLAGS;
}

static void refuse_unknown(struct parser *parser, const char *argument)
{
    if (optopt > BEFORE_FLAGS) {
        report_error(parser->diagnostics, NO_SPAN, NULL, "--%s takes no value",
                     flag_name(flag_of(optopt)));
        return;
    }

    const char *typed = optopt ? arena_format(parser->arena, "-%c", optopt)
                               : arena_copy(parser->arena, argument, strcspn(argument, "="));
    struct suggestion near = {.typed = typed + strspn(typed, "-")};
    for (size_t i = 0; i < sizeof letters; i++)
        suggestion_offer(&near, flags[i].name);
    report_error(parser->diagnostics, NO_SPAN,
                 near.best ? arena_format(parser->arena, "did you mean --%s?", near.best)
                           : SEE_HELP,
                 "unknown option '%s'", typed);
}

static struct option long_option(const char *name, enum flag flag)
{
    const char *value = flags[flag - BEFORE_FLAGS - 1].value;
    int need = strstr(value, "[=") ? optional_argument : required_argument;

    return (struct option){name, *value ? need : no_argument, NULL, (int)flag};
}

static const struct option *long_options(struct arena *arena)
{
    struct option *options =
        arena_alloc(arena, (COUNT_OF(flags) + COUNT_OF(beginnings) + 1) * sizeof *options);

    for (size_t i = 0; i < COUNT_OF(flags); i++)
        options[i] = long_option(flags[i].name, (enum flag)(BEFORE_FLAGS + 1 + i));
    for (size_t i = 0; i < COUNT_OF(beginnings); i++)
        options[COUNT_OF(flags) + i] = long_option(beginnings[i].name, beginnings[i].flag);
    return options;
}

static void read_words(struct parser *parser, int argc, char **argv)
{
    /* The leading - keeps the words in order, even under POSIXLY_CORRECT, and gives a file as 1. */
    static const char short_flags[] = "-:o:I:h";
    const struct option *long_flags = long_options(parser->arena);
    struct names *inputs = &parser->arguments->inputs;

    optind = 0; /* starts afresh */
    while (!parser->diagnostics->errors) {
        int code = getopt_long(argc, argv, short_flags, long_flags, NULL);
        enum flag flag = flag_of(code == ':' ? optopt : code);

        if (code == -1)
            break;
        if (code == 1)
            names_add(parser->arena, inputs, optarg);
        else if (flag == BEFORE_FLAGS)
            refuse_unknown(parser, argv[optind - 1]);
        else if (code == ':' || (optarg && !*optarg))
            report_error(parser->diagnostics, NO_SPAN, SEE_HELP, "--%s needs a value",
                         flag_name(flag));
        else
            apply_flag(parser, flag, optarg ? optarg : "");
    }
    for (int i = optind; i < argc; i++)
        names_add(parser->arena, inputs, argv[i]);
}

bool parse_arguments(struct diagnostics *diagnostics, int argc, char **argv,
                     struct arguments *arguments)
{
    struct parser parser = {
        .arena = diagnostics->text.arena, .diagnostics = diagnostics, .arguments = arguments};

    *arguments = (struct arguments){.action = ACTION_COMPILE};
    read_words(&parser, argc, argv);
    if (diagnostics->errors)
        return false;

    if (parser.wants_help || parser.wants_version)
        arguments->action = parser.wants_help ? ACTION_HELP : ACTION_VERSION;
    else
        settle_arguments(diagnostics, arguments);
    return !diagnostics->errors;
}
