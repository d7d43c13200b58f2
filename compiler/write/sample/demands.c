/* What functions ask of their arguments, and the places of tags of their values. */
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "analyse/builtins/catalogue.h"
#include "write/sample/gather.h"

/* ---- Calls ---- */

/* Where the catalogue's letter does not say enough of a first argument. */
static const struct {
    pfy_function run;
    unsigned uses;
} first_arguments[] = {
    {pfy_builtin_date, USE_TIME},       {pfy_builtin_styled_date, USE_TIME},
    {pfy_builtin_fixed, USE_REAL},      {pfy_builtin_scaled, USE_INTEGER},
    {pfy_builtin_as_int, USE_NUMBER},   {pfy_builtin_length, USE_COUNTED},
    {pfy_builtin_as_ip, USE_IP},        {pfy_builtin_as_mac, USE_MAC},
    {pfy_builtin_as_text, USE_PRINTED}, {pfy_builtin_article, USE_NOUN},
    {pfy_builtin_a, USE_NOUN},          {pfy_builtin_kongruent, USE_NOUN},
};

static const struct {
    enum takes parameter;
    unsigned uses;
    const char *literal;
} parameters[] = {
    {TAKES_NUMBER, USE_NUMBER, NULL},
    {TAKES_NATURAL, USE_FEW, NULL},
    {TAKES_COUNT, USE_NUMBER, NULL},
    {TAKES_LIST, USE_LOOPED | USE_PRINTED, NULL},
    {TAKES_BYTES, USE_BYTES, NULL},
    {TAKES_CASE, USE_INDEX, "dativ"},
    {TAKES_GENDER, USE_INDEX, "female"},
    {TAKES_NUMBER_STYLE, USE_INDEX, "default"},
    {TAKES_DATE_STYLE, USE_INDEX, "long"},
    {TAKES_CONVERSION, USE_INDEX, "%s"},
    {TAKES_DATE_PATTERN, USE_INDEX, "%Y-%m-%d"},
};

static unsigned uses_of_conversion(char letter)
{
    return letter == 's' ? USE_PRINTED : strchr("fFeEgG", letter) ? USE_REAL : USE_INTEGER;
}

/* The conversion of a call of FORMAT, or of a tag that is one. */
static char conversion_letter(const struct call *call)
{
    const struct expr *pattern = call->args;
    pfy_conversion conversion;

    if (call->conversion)
        return call->conversion->letter;
    if (call->pattern && call->pattern == pattern && pattern->kind != EXPR_LITERAL)
        pattern = pattern->operands->next;
    if (!call->builtin_name || strcmp(call->builtin_name, "format") != 0 ||
        pattern->kind != EXPR_LITERAL || pattern->literal.kind != PFY_KIND_STRING ||
        !pfy_read_pattern(pattern->literal.as.string.data, pattern->literal.as.string.len,
                          &conversion))
        return 's';
    return conversion.letter;
}

/* `letters` are the catalogue's, from this argument's on. */
static unsigned demand_of(const struct call *call, const struct expr *arg, const char *letters,
                          struct usage *usage)
{
    pfy_function run = call->native->run;

    for (size_t i = 0; arg == call->args && i < COUNT_OF(first_arguments); i++) {
        if (first_arguments[i].run == run)
            return first_arguments[i].uses;
    }
    for (size_t i = 0; i < COUNT_OF(parameters); i++) {
        if ((char)parameters[i].parameter != *letters)
            continue;
        if (parameters[i].literal)
            usage_add_literal(usage, pfy_string(parameters[i].literal));
        return parameters[i].uses;
    }
    if (run == pfy_builtin_and || run == pfy_builtin_or)
        return USE_PRINTED | (call->args->next ? 0 : USE_LOOPED);
    if (run == pfy_builtin_kongruent || (*letters && letters[1] == '+' && !arg->next))
        return USE_NOUN;
    if (conversion_letter(call) == 'c')
        usage_add_literal(usage, pfy_int('A'));
    return uses_of_conversion(conversion_letter(call));
}

static struct reading read_builtin(struct gathering *gathering, const struct call *call)
{
    const struct builtin *builtin = builtin_find(call);
    const char *letters = builtin ? builtin->parameters : "";
    pfy_function run = call->native->run;
    bool gives_number = run == pfy_builtin_abs || run == pfy_builtin_min || run == pfy_builtin_max;
    struct usage *result = gives_number ? usage_new(gathering->all, NULL, "", NULL) : NULL;
    struct reading first = {0};

    if (call->args && builtin_keeps_lists(call->native))
        return read_expr(gathering, call->args);
    for (const struct expr *arg = call->args; arg; arg = arg->next) {
        struct reading reading = read_expr(gathering, arg);
        letters += *letters == '?';
        usage_add(reading.usage, demand_of(call, arg, letters, reading.usage));
        letters += *letters && *letters != '+';
        if (result)
            add_debt(gathering,
                     (struct debt){result, reading.usage, USE_INTEGER | USE_INDEX | USE_FEW, NULL});
        if (arg == call->args) {
            first = reading;
        } else if (run == pfy_builtin_scaled && first.usage) {
            first.usage->scale = 1;
            for (int digit = 0; digit < reading.most && digit < INT8_MAX; digit++)
                first.usage->scale *= 10;
        }
    }
    return run == pfy_builtin_as_int ? first : (struct reading){.usage = result};
}

static struct reading read_c_call(struct gathering *gathering, const struct call *call)
{
    const struct c_function *function = call->c_function;
    struct binding *binding = gathering->all->binding;
    struct usage *owner = gathering->variables[0].usage;

    for (const struct expr *arg = call->args; arg; arg = arg->next) {
        struct usage *usage = read_expr(gathering, arg).usage;
        owner = function->object_type && arg == call->args ? usage : owner;
    }
    return reading_of_usage(usage_named(
        gathering->all, owner, function->name,
        function->takes_writer ? NULL
                               : layout_of(binding, place_result(binding, function, "result"))));
}

struct reading read_call(struct gathering *gathering, const struct expr *expr)
{
    const struct call *call = expr->call;
    struct reading result = {0};

    if (call->c_function)
        return read_c_call(gathering, call);
    if (call->native && call->native->yields_to_keys && call->callee && !gathering->all->binding)
        usage_add(usage_key(gathering->all, gathering->variables[0].usage, call->builtin_name),
                  USE_BUILTIN);
    if (call->native)
        return read_builtin(gathering, call);
    if (call->callee && call->no_function != NO_FUNCTION_GIVES_LAST_ARGUMENT)
        result = read_expr(gathering, call->callee);
    for (const struct expr *arg = call->args; arg; arg = arg->next)
        read_expr(gathering, arg);
    return result;
}

/* ---- Places ---- */

/* By a part of the escaper's name. The first that fits counts. */
static const struct {
    const char *escaper;
    unsigned uses;
    const char *hint;
} places[] = {
    {"prometheus_value", USE_NUMBER, NULL},
    {"prometheus_time", USE_TIME, NULL},
    {"url_start", 0, "url"},
    {"css_url", 0, "url"},
    {"_image", 0, "image"},
    {"url_scheme", 0, "scheme"},
    {"url_host", 0, "host"},
    {"url_ipv6", 0, "ipv6"},
    {"_string", 0, NULL},
    {"_css", 0, "amount"},
    {"script_value", 0, "amount"},
    {"script_code", 0, "amount"},
    {"handler_value", 0, "amount"},
};

static bool follows_greeting(struct span tag)
{
    static const char *const greetings[] = {"Dear ", "Hello ", "Hello, ", "Hi "};

    for (size_t i = 0; tag.source && i < COUNT_OF(greetings); i++) {
        size_t len = strlen(greetings[i]);
        if (tag.start >= len && memcmp(tag.source->text + tag.start - len, greetings[i], len) == 0)
            return true;
    }
    return false;
}

static bool precedes_unit(const struct node *tag)
{
    static const char *const units[] = {"%", "px", "em", "rem", "deg", " °", "°"};
    const struct node *next = tag->next;

    for (size_t i = 0; next && next->kind == NODE_TEXT && i < COUNT_OF(units); i++) {
        size_t len = strlen(units[i]);
        if (next->text.len >= len && memcmp(next->text.data, units[i], len) == 0)
            return true;
    }
    return false;
}

void read_print(struct gathering *gathering, const struct node *tag)
{
    const struct print *print = &tag->print;
    struct usage *usage =
        read_as(gathering, print->value, USE_PRINTED | (print->needs_integer ? USE_INTEGER : 0))
            .usage;

    if (!usage)
        return;
    if (follows_greeting(tag->span))
        usage->hint = "person";
    if (precedes_unit(tag))
        usage->hint = "amount";
    for (size_t i = 0; print->escaper && i < COUNT_OF(places); i++) {
        if (strstr(print->escaper->c_name, places[i].escaper)) {
            usage->uses |= places[i].uses;
            usage->hint = usage->hint ? usage->hint : places[i].hint;
            break;
        }
    }
}
