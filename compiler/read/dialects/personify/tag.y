/* The inside of one Personify tag. A syntax error only means that the brackets are text. */

%require "3.6"
%define api.pure full
%define api.prefix {tag_}
%define api.token.prefix {TAG_}
%define api.value.type union
%expect 0
%parse-param {struct parser *parser} {struct reading *reading}
%lex-param {struct reading *reading}

%code requires {
#include "read/dialects/personify/expressions.h"
#include "read/dialects/personify/lexer.h"

/* Limits are checked on the finished tree, but a tag that is far past one is not even built. */
enum excess {
    NO_EXCESS,
    TOO_DEEP,
    TOO_LONG,
    TOO_MANY_ARGUMENTS
};

/* One attempt to read a tag. Its first token says which of the results it has. */
struct reading {
    struct lexer lexer;
    bool has_token_ready; /* the lexer's current token has not been given to the grammar */

    struct alternatives alternatives; /* of an expression, or after an END */
    struct expr *test;
    struct node *loop;
    struct span file;  /* with its quotes */
    struct span mixed; /* an operator that differs from the one before it */
    enum excess excess;
};
}

%code {
#include "support/limits.h"

#define STOP_IF_EXCESSIVE(amount, what) \
    do {                                \
        if ((amount) > YYMAXDEPTH) {    \
            reading->excess = what;     \
            YYABORT;                    \
        }                               \
    } while (0)

static int tag_lex(TAG_STYPE *value, struct reading *reading)
{
    if (!reading->has_token_ready)
        lexer_next(&reading->lexer);
    reading->has_token_ready = false;
    if (reading->lexer.count > MAX_TAG_PARTS) {
        reading->excess = TOO_LONG;
        return TAG_INVALID;
    }
    value->TAG_KEY = reading->lexer.current.span;
    return reading->lexer.current.kind;
}

static void tag_error(struct parser *parser, struct reading *reading, const char *message)
{
    (void)parser, (void)reading, (void)message;
}

static struct chain noting_mixture(struct reading *reading, struct chain before, struct span symbol,
                                   struct chain after)
{
    if (!reading->mixed.source && chain_is_mixed(before, after))
        reading->mixed = symbol;
    return after;
}
}

%initial-action { (void)yynerrs; }

%token CLOSE 0
%token INVALID /* what starts no token */
%token <struct span> KEY NUMBER STRING UNQUOTED
%token <struct span> DO END IF ELSIF ELSE FOR IN INCLUDE VERBATIM
%token <struct span> BAR "|" OR "||" AND "&&" NOT "!" LEFT "(" RIGHT ")" COMMA ","
%token EQUAL "==" UNEQUAL "!=" LESS "<" LESS_OR_EQUAL "<=" GREATER ">" GREATER_OR_EQUAL ">="

%type <struct alternatives> alternatives
%type <struct chain> item chain
%type <struct arguments> arguments
%type <struct expr_list> any all
%type <struct expr *> operand value test conjunction equality relation unary
%type <enum comparison> equality_operator relation_operator
%type <struct variable *> variable

%%

tag
    : expression
    | END "|" expression
    | END
    | END VERBATIM
    | VERBATIM
    | IF test                 { reading->test = as_condition(parser, $test); }
    | ELSIF test              { reading->test = as_condition(parser, $test); }
    | ELSE
    | INCLUDE STRING          { reading->file = $STRING; }
    | FOR loop
    | FOR variable "," loop   { reading->loop->loop->key = $variable; }
    ;

loop
    : variable IN alternatives
        { reading->loop = node_for(parser->arena, lexer_span(&reading->lexer), $variable,
                                   joined(parser, EXPR_FIRST_SET, $alternatives.list), NULL); }
    ;

variable
    : KEY { if (!($$ = loop_variable(parser, $KEY))) YYERROR; }
    ;

expression
    : alternatives { reading->alternatives = $alternatives; }
    | alternatives DO
        { reading->alternatives = $alternatives;
          if (!alternatives_add_block(parser, &reading->alternatives, $DO)) YYERROR; }
    ;

/* The lexer gives an unquoted string only after "|" and as an argument. */
alternatives
    : item                  { $$ = alternatives_add((struct alternatives){0}, $item); }
    | alternatives "|" item { $$ = alternatives_add($1, $item); }
    ;

item
    : chain
    | UNQUOTED { $$ = chain_of(unquoted_string(parser, $UNQUOTED)); }
    ;

chain
    : operand            { $$ = chain_of($operand); }
    | chain "&&" operand { $$ = noting_mixture(reading, $1, $2, chain_and(parser, $1, $operand));
                           STOP_IF_EXCESSIVE($$.depth, TOO_DEEP); }
    | chain "||" operand { $$ = noting_mixture(reading, $1, $2, chain_or(parser, $1, $operand)); }
    ;

operand
    : value
    | NUMBER { $$ = bare_number(parser, $NUMBER); }
    ;

value
    : KEY                   { $$ = key_path(parser, $KEY); }
    | KEY "(" ")"           { $$ = key_call(parser, $KEY, NULL, $3); }
    | KEY "(" arguments ")" { $$ = key_call(parser, $KEY, $arguments.list.first, $4); }
    | STRING                { $$ = quoted_string(parser, $STRING); }
    ;

arguments
    : item               { $$ = (struct arguments){{$item.root, $item.root}, 1}; }
    | arguments "," item { $$.list = expr_list_add($1.list, $item.root);
                           $$.count = $1.count + 1;
                           STOP_IF_EXCESSIVE($$.count, TOO_MANY_ARGUMENTS); }
    ;

test
    : any { $$ = test_joined(parser, EXPR_ANY, $any); }
    ;

any
    : conjunction          { $$ = expr_list_add((struct expr_list){0}, $conjunction); }
    | any "||" conjunction { $$ = expr_list_add($1, $conjunction); }
    ;

conjunction
    : all { $$ = test_joined(parser, EXPR_ALL, $all); }
    ;

all
    : equality          { $$ = expr_list_add((struct expr_list){0}, $equality); }
    | all "&&" equality { $$ = expr_list_add($1, $equality); }
    ;

equality
    : relation
    | equality equality_operator relation { $$ = test_compare(parser, $1, $2, $3); }
    ;

relation
    : unary
    | relation relation_operator unary { $$ = test_compare(parser, $1, $2, $3); }
    ;

unary
    : value
    | NUMBER       { $$ = test_number(parser, $NUMBER); }
    | "!" unary    { $$ = test_not(parser, $1, $2); }
    | "(" test ")" { $$ = $test; }
    ;

equality_operator
    : "==" { $$ = COMPARE_EQUAL; }
    | "!=" { $$ = COMPARE_UNEQUAL; }
    ;

relation_operator
    : "<"  { $$ = COMPARE_LESS; }
    | "<=" { $$ = COMPARE_LESS_OR_EQUAL; }
    | ">"  { $$ = COMPARE_GREATER; }
    | ">=" { $$ = COMPARE_GREATER_OR_EQUAL; }
    ;
