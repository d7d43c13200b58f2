/* Evaluates the expression of an #if, and keeps track of whether the result is certain. */
%require "3.6"
%define api.pure full
%define api.prefix {condition_}
%define api.token.prefix {CONDITION_}
%define api.value.type {struct c_number}
%param {struct condition *condition}
%expect 0

%code requires {
#include "c_types/header/token.h"

struct condition {
    struct c_range rest;
    struct c_number result;
};
}

%code {
#include <stdlib.h>
#include <string.h>

/* A stack that never grows cannot leak. */
#define YYMAXDEPTH YYINITDEPTH

static int condition_lex(struct c_number *value, struct condition *condition);
static void condition_error(struct condition *condition, const char *message);
static struct c_number both(struct c_number left, struct c_number right, uint64_t value);
static struct c_number logical(struct c_number left, struct c_number right, bool decisive);
static struct c_number divide(struct c_number left, struct c_number right, bool remainder);

#define BITS(number) ((uint64_t)(number).value)
}

%token END 0
%token VALUE
%right '?' ':'
%left OR
%left AND
%left '|'
%left '^'
%left '&'
%left EQUAL UNEQUAL
%left '<' '>' AT_MOST AT_LEAST
%left SHIFT_LEFT SHIFT_RIGHT
%left '+' '-'
%left '*' '/' '%'
%precedence '!' '~'

%%

line: value { condition->result = $1; };

value
    : VALUE
    | '(' value ')'             { $$ = $2; }
    | '!' value                 { $$ = both($2, $2, !$2.value); }
    | '~' value                 { $$ = both($2, $2, ~BITS($2)); }
    | '-' value %prec '!'       { $$ = both($2, $2, 0 - BITS($2)); }
    | '+' value %prec '!'       { $$ = $2; }
    | value '*' value           { $$ = both($1, $3, BITS($1) * BITS($3)); }
    | value '/' value           { $$ = divide($1, $3, false); }
    | value '%' value           { $$ = divide($1, $3, true); }
    | value '+' value           { $$ = both($1, $3, BITS($1) + BITS($3)); }
    | value '-' value           { $$ = both($1, $3, BITS($1) - BITS($3)); }
    | value SHIFT_LEFT value    { $$ = both($1, $3, BITS($1) << (BITS($3) & 63)); }
    | value SHIFT_RIGHT value   { $$ = both($1, $3, (uint64_t)($1.value >> (BITS($3) & 63))); }
    | value '<' value           { $$ = both($1, $3, $1.value < $3.value); }
    | value '>' value           { $$ = both($1, $3, $1.value > $3.value); }
    | value AT_MOST value       { $$ = both($1, $3, $1.value <= $3.value); }
    | value AT_LEAST value      { $$ = both($1, $3, $1.value >= $3.value); }
    | value EQUAL value         { $$ = both($1, $3, $1.value == $3.value); }
    | value UNEQUAL value       { $$ = both($1, $3, $1.value != $3.value); }
    | value '&' value           { $$ = both($1, $3, BITS($1) & BITS($3)); }
    | value '^' value           { $$ = both($1, $3, BITS($1) ^ BITS($3)); }
    | value '|' value           { $$ = both($1, $3, BITS($1) | BITS($3)); }
    | value AND value           { $$ = logical($1, $3, false); }
    | value OR value            { $$ = logical($1, $3, true); }
    | value '?' value ':' value { $$ = $1.value ? $3 : $5; $$.known = $$.known && $1.known; }
    ;

%%

/* A negative value is left to the C compiler, as it may really be a large unsigned one. */
static struct c_number both(struct c_number left, struct c_number right, uint64_t value)
{
    return (struct c_number){(int64_t)value, left.known && right.known && value <= INT64_MAX};
}

/* One operand that is known to be `decisive` settles the result. */
static struct c_number logical(struct c_number left, struct c_number right, bool decisive)
{
    bool left_decides = (left.value != 0) == decisive;
    bool right_decides = (right.value != 0) == decisive;

    if ((left_decides && left.known) || (right_decides && right.known))
        return (struct c_number){decisive, true};
    return both(left, right, (left_decides || right_decides) == decisive);
}

static struct c_number divide(struct c_number left, struct c_number right, bool remainder)
{
    if (right.value <= 0)
        return (struct c_number){0, false};
    return both(left, right,
                (uint64_t)(remainder ? left.value % right.value : left.value / right.value));
}

struct c_number condition_defined(const struct c_symbol *symbol)
{
    if (symbol && symbol->macro)
        return (struct c_number){!guard_is_unlikely(symbol->macro->guard), !symbol->macro->guard};
    return (struct c_number){0, symbol && symbol->is_undefined};
}

static bool take(struct c_range *rest, int kind)
{
    bool found = rest->at < rest->end && rest->at->kind == kind;

    rest->at += found;
    return found;
}

static struct c_number read_defined(struct c_range *rest)
{
    bool parenthesised = take(rest, '(');
    const struct c_symbol *symbol = take(rest, TOKEN_WORD) ? rest->at[-1].symbol : NULL;

    if (parenthesised)
        take(rest, ')');
    return condition_defined(symbol);
}

/* A word that no macro has replaced, perhaps with arguments, as __has_include has. */
static struct c_number read_word(const struct c_token *word, struct c_range *rest)
{
    if (token_is_word(word, "defined"))
        return read_defined(rest);
    for (size_t depth = take(rest, '('); depth && rest->at < rest->end; rest->at++) {
        depth += rest->at->kind == '(';
        depth -= rest->at->kind == ')';
    }
    return (struct c_number){token_is_word(word, "true"), word->symbol->is_undefined};
}

static struct c_number read_number(const struct c_token *token)
{
    struct slice text = span_text(token->span);
    char *end = NULL;
    uint64_t value = strtoull(text.data, &end, 0);
    bool whole = end + strspn(end, "uUlL") == text.data + text.len;

    return (struct c_number){(int64_t)value, whole && value <= INT64_MAX};
}

static int condition_lex(struct c_number *value, struct condition *condition)
{
    static const int operators[] = {CONDITION_OR,         CONDITION_AND,        CONDITION_EQUAL,
                                    CONDITION_UNEQUAL,    CONDITION_AT_MOST,    CONDITION_AT_LEAST,
                                    CONDITION_SHIFT_LEFT, CONDITION_SHIFT_RIGHT};

    *value = (struct c_number){0, false};
    if (condition->rest.at == condition->rest.end)
        return CONDITION_END;

    const struct c_token *token = condition->rest.at++;
    if (token->kind >= TOKEN_OR && token->kind <= TOKEN_SHIFT_RIGHT)
        return operators[token->kind - TOKEN_OR];
    if (token->kind == TOKEN_WORD)
        *value = read_word(token, &condition->rest);
    else if (token->kind == TOKEN_NUMBER)
        *value = read_number(token);
    else if (token->kind != TOKEN_CHARACTER)
        return token->kind;
    value->known = value->known && !token->is_unsure;
    return CONDITION_VALUE;
}

static void condition_error(struct condition *condition, const char *message)
{
    (void)message;
    condition->result = (struct c_number){0, false};
}

struct c_number condition_evaluate(struct c_reader *reader, struct c_range line)
{
    struct c_tokens expanded = {0};

    macros_expand(reader, line, &expanded);

    struct condition condition = {.rest = tokens_range(&expanded)};
    condition_parse(&condition);
    return condition.result;
}
