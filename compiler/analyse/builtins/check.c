/* Finds at compile time what a built-in would refuse in the render. */
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "analyse/builtins/catalogue.h"
#include "tree/build.h"

enum {
    PROBED = -1 /* in a probe's arguments: where the literal goes */
};

/* A literal is judged by the runtime itself, in a call whose other arguments are known to be good,
 * so that the two can never disagree. Those are numbers, which index `stand_ins`. */
static const struct probe {
    enum takes parameter;
    pfy_function run;
    size_t count;
    int args[4];
    const char *expected, *hint;
} probes[] = {
    {TAKES_NUMBER, pfy_builtin_number, 1, {PROBED}, "a number", NULL},
    {TAKES_NATURAL, pfy_builtin_truncate, 2, {0, PROBED}, "a whole number from 0 up", NULL},
    {TAKES_COUNT,
     pfy_builtin_kn,
     3,
     {1, PROBED, 1},
     "a count",
     "write a number, singular or plural"},
    {TAKES_CASE,
     pfy_builtin_kn,
     3,
     {PROBED, 0, 1},
     "a case",
     "write nominativ, genitiv, dativ or akkusativ, or the start of one"},
    {TAKES_GENDER,
     pfy_builtin_g,
     4,
     {PROBED, 0, 0, 0},
     "a gender",
     "write male, female or neutral, or the start of one"},
    {TAKES_NUMBER_STYLE,
     pfy_builtin_styled_number,
     2,
     {0, PROBED},
     "a style or a count of decimals",
     "the only style is default; for scientific notation, use format with %e"},
    {TAKES_DATE_STYLE,
     pfy_builtin_styled_date,
     2,
     {0, PROBED},
     "a style or a date pattern",
     "write default, short, medium or long, or a pattern such as %Y-%m-%d"},
    {TAKES_LIST, pfy_builtin_join, 2, {PROBED, 0}, "a list", NULL},
    {TAKES_BYTES, pfy_builtin_as_mac, 1, {PROBED}, "bytes", "give it text, or an array"},
    {TAKES_CONVERSION,
     pfy_builtin_format,
     2,
     {PROBED, 0},
     "a pattern with exactly one conversion",
     "write one such as %d, %05.1f or %s, and %% for a percent sign"},
    {TAKES_DATE_PATTERN,
     pfy_builtin_date,
     2,
     {0, PROBED},
     "a date pattern",
     "after a % write one of Y y m d e j H k I l M S p a A b B F T R D u w V G s z Z n t %"},
};

static const pfy_value stand_ins[] = {PFY_INT(1), PFY_STRING("nominativ")};

static bool passes(struct arena *arena, const struct probe *probe, const pfy_value *literal)
{
    pfy_writer out = pfy_buffer(NULL, 0);
    pfy_value args[COUNT_OF(probe->args)];
    pfy_call call = {args, probe->count, (void *)&locale_find(arena, "en")->runtime, &pfy_absent,
                     &out};

    for (size_t i = 0; i < probe->count; i++)
        args[i] = probe->args[i] == PROBED ? *literal : stand_ins[probe->args[i]];
    probe->run(&call);
    return pfy_running(&out);
}

const char *argument_hint(struct compilation *compilation, const struct expr *arg,
                          const char *otherwise)
{
    struct slice text = span_text(arg->span);
    const char *written = arena_copy(compilation->arena, text.data, text.len);
    bool is_unquoted = arg->kind == EXPR_LITERAL && arg->literal.kind == PFY_KIND_STRING &&
                       arg->literal.as.string.len == text.len;

    if (compilation->options->dialect != DIALECT_PERSONIFY || !is_unquoted ||
        !strpbrk(written, "+-*/%&^<>?~"))
        return otherwise;
    return arena_format(compilation->arena,
                        "here an argument is an expression only in parentheses of its own: (%s)",
                        written);
}

static void check_literal(struct compilation *compilation, const char *name, char parameter,
                          const struct expr *arg)
{
    for (const struct probe *probe = probes; probe < probes + COUNT_OF(probes); probe++) {
        if ((char)probe->parameter == parameter &&
            !passes(compilation->arena, probe, &arg->literal))
            report_error(compilation->diagnostics, arg->span,
                         argument_hint(compilation, arg, probe->hint), "%s needs %s here, not %s",
                         name, probe->expected, span_excerpt(compilation->arena, arg->span));
    }
}

static bool check_count(struct compilation *compilation, const struct expr *call, const char *name,
                        const struct builtin *builtin)
{
    const char *parameters = builtin->parameters;
    size_t count = expr_count(call->call->args);
    size_t least = strcspn(parameters, "?+");
    size_t most = strlen(parameters) - (parameters[least] ? 1 : 0);
    bool repeats = parameters[least] == '+';

    if (count >= least && (count <= most || repeats))
        return true;

    size_t limit = count < least ? least : most;
    const char *bound = !parameters[least] ? "" : count < least ? "at least " : "at most ";
    report_error(compilation->diagnostics, call->span,
                 arena_format(compilation->arena, "give it %s", builtin->usage),
                 "%s takes %s%zu argument%s, not %zu", name, bound, limit, limit == 1 ? "" : "s",
                 count);
    return false;
}

/* The function's name in the letter case that the template gives it. */
static const char *written_name(struct arena *arena, const struct expr *call)
{
    const char *name = call->call->builtin_name;
    struct slice text = span_text(call->span);
    size_t len = strlen(name);

    for (size_t at = 0; at + len <= text.len; at++) {
        if ((text.data[at] | ('a' - 'A')) == name[0])
            return arena_copy(arena, text.data + at, len);
    }
    return name;
}

const char *builtin_usage(struct arena *arena, const struct expr *call)
{
    const struct builtin *builtin = builtin_find(call->call);

    if (!builtin)
        return "s takes anything but a map, c a character or its code, x X and o an integer, "
               "and the other conversions a number";
    return arena_format(arena, "check what the data holds there: %s takes %s",
                        written_name(arena, call), builtin->usage);
}

void builtin_check_call(struct compilation *compilation, const struct expr *call)
{
    const struct builtin *builtin = builtin_find(call->call);

    if (!builtin)
        return;

    const char *name = written_name(compilation->arena, call);
    const char *parameter = builtin->parameters;
    if (!check_count(compilation, call, name, builtin))
        return;
    for (const struct expr *arg = call->call->args; arg && *parameter; arg = arg->next) {
        parameter += *parameter == '?';
        if (arg->kind == EXPR_LITERAL)
            check_literal(compilation, name, *parameter, arg);
        parameter++;
    }
}

bool builtin_wants_number(const struct native *native, size_t index, size_t count)
{
    pfy_function run = native->run;

    if (run == pfy_convert_decimal || run == pfy_convert_bits || run == pfy_convert_real)
        return index + 1 == count;
    if (run == pfy_builtin_fixed || run == pfy_builtin_scaled || run == pfy_builtin_abs ||
        run == pfy_builtin_min || run == pfy_builtin_max || run == pfy_builtin_as_int)
        return true;
    if (run == pfy_builtin_truncate)
        return index == 1;
    return index == 0 && (run == pfy_builtin_number || run == pfy_builtin_styled_number ||
                          run == pfy_builtin_plural);
}
