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
#include "read/dialects/personify/formulas.h"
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
    struct node *loop; /* or a SET; `test` is then its filter */
    struct macro *macro;
    struct span file;  /* with its quotes */
    struct span mixed; /* an operator that differs from the one before it */
    struct span misread; /* a comparison that is an operand of a bit operator */
    struct span unreached; /* a fallback that follows a constant */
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

static struct expr *bitwise(struct parser *parser, struct reading *reading, struct expr *left,
                            pfy_operator how, struct expr *right)
{
    const struct expr *compared = left->kind == EXPR_COMPARE && !left->in_parentheses ? left : right;

    if (compared->kind == EXPR_COMPARE && !compared->in_parentheses)
        reading->misread = span_join(left->span, right->span);
    return formula_binary(parser, left, how, right);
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
%token <struct span> DO END IF ELSIF ELSE FOR IN INCLUDE EMBED VERBATIM
%token <struct span> BAR "|" OR "||" AND "&&" NOT "!" LEFT "(" RIGHT ")" COMMA ","
%token EQUAL "==" UNEQUAL "!=" LESS "<" LESS_OR_EQUAL "<=" GREATER ">" GREATER_OR_EQUAL ">="

/* The lexer gives these only when a tag is read again, as one that holds formulas. */
%token <struct span> PRINT SET MACRO FORMULA TO TRUE FALSE NULL STEPS
%token <struct span> CALL  /* the ( of a call whose arguments are formulas */
%token <struct span> GROUP /* the ( of a formula among other arguments */
%token <struct span> PLUS "+" MINUS "-" TIMES "*" SLASH "/" PERCENT "%" TILDE "~"
%token <struct span> OPEN_INDEX "[" CLOSE_INDEX "]"
%token SHIFT_LEFT "<<" SHIFT_RIGHT ">>" AMPERSAND "&" CARET "^" BIT_OR
%token QUESTION "?" COLON ":" ASSIGN "="

%type <struct alternatives> alternatives
%type <struct chain> item chain
%type <struct arguments> arguments formulas
%type <struct expr_list> any all fallbacks
%type <struct expr *> operand value test formula collection conjunction bit_or bit_xor bit_and
%type <struct expr *> equality relation shift sum product unary postfix
%type <pfy_operator> shift_operator sum_operator product_operator
%type <enum comparison> equality_operator relation_operator
%type <struct variable *> variable
%type <struct macro *> macro parameters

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
    | EMBED STRING            { reading->file = $STRING; }
    | PRINT fallbacks         { reading->alternatives.list = $fallbacks; }
    | PRINT fallbacks DO
        { reading->alternatives = (struct alternatives){.list = $fallbacks, .last_operand = $fallbacks.last};
          if (!alternatives_add_block(parser, &reading->alternatives, $DO)) YYERROR; }
    | SET variable "=" test
        { reading->loop = node_let(parser->arena, lexer_span(&reading->lexer), $variable, $test, NULL); }
    | MACRO macro ")"         { reading->macro = $macro; }
    | MACRO parameters ")"    { reading->macro = $parameters; }
    | FOR loop
    | FOR variable "," loop   { reading->loop->loop->key = $variable; }
    ;

macro
    : variable CALL { $$ = macro_named(parser, $variable); }
    ;

parameters
    : macro variable          { $$ = macro_with_parameter(parser, $macro, $variable); }
    | parameters "," variable { $$ = macro_with_parameter(parser, $1, $variable);
                                STOP_IF_EXCESSIVE($$->parameter_count, TOO_MANY_ARGUMENTS); }
    ;

loop
    : variable IN collection filter
        { reading->loop = node_for(parser->arena, lexer_span(&reading->lexer), $variable,
                                   $collection, NULL); }
    ;

/* The lexer gives FORMULA after the IN of a loop that is read again. */
collection
    : alternatives                  { $$ = joined(parser, EXPR_FIRST_SET, $alternatives.list); }
    | FORMULA test                  { $$ = $test; }
    | FORMULA test[from] TO test[to] { $$ = formula_pair(parser, EXPR_RANGE, $from, $to); }
    ;

filter
    : %empty  { reading->test = NULL; }
    | IF test { reading->test = as_condition(parser, $test); }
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
    | GROUP formula ")" { $$ = chain_of(formula_in_parentheses($1, $formula, $3)); }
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

/* The lexer gives "|" outside all parentheses and brackets, and BIT_OR inside them. */
test
    : fallbacks { $$ = formula_fallbacks(parser, $fallbacks); }
    ;

fallbacks
    : formula               { $$ = expr_list_add((struct expr_list){0}, $formula); }
    | fallbacks "|" formula { if ($1.last->kind == EXPR_LITERAL && pfy_is_set(&$1.last->literal))
                                  reading->unreached = $formula->span;
                              $$ = expr_list_add($1, $formula); }
    ;

formulas
    : formula              { $$ = (struct arguments){{$formula, $formula}, 1}; }
    | formulas "," formula { $$.list = expr_list_add($1.list, $formula);
                             $$.count = $1.count + 1;
                             STOP_IF_EXCESSIVE($$.count, TOO_MANY_ARGUMENTS); }
    ;

formula
    : any { $$ = test_joined(parser, EXPR_ANY, $any); }
    | any "?" formula[yes] ":" formula[no]
        { $$ = formula_choice(parser, test_joined(parser, EXPR_ANY, $any), $yes, $no); }
    ;

any
    : conjunction          { $$ = expr_list_add((struct expr_list){0}, $conjunction); }
    | any "||" conjunction { $$ = expr_list_add($1, $conjunction); }
    ;

conjunction
    : all { $$ = test_joined(parser, EXPR_ALL, $all); }
    ;

all
    : bit_or          { $$ = expr_list_add((struct expr_list){0}, $bit_or); }
    | all "&&" bit_or { $$ = expr_list_add($1, $bit_or); }
    ;

bit_or
    : bit_xor
    | bit_or BIT_OR bit_xor { $$ = bitwise(parser, reading, $1, PFY_BIT_OR, $3); }
    ;

bit_xor
    : bit_and
    | bit_xor "^" bit_and { $$ = bitwise(parser, reading, $1, PFY_BIT_XOR, $3); }
    ;

bit_and
    : equality
    | bit_and "&" equality { $$ = bitwise(parser, reading, $1, PFY_BIT_AND, $3); }
    ;

equality
    : relation
    | equality equality_operator relation { $$ = test_compare(parser, $1, $2, $3); }
    ;

relation
    : shift
    | relation relation_operator shift { $$ = test_compare(parser, $1, $2, $3); }
    ;

shift
    : sum
    | shift shift_operator sum { $$ = formula_binary(parser, $1, $2, $3); }
    ;

sum
    : product
    | sum sum_operator product { $$ = formula_binary(parser, $1, $2, $3); }
    ;

product
    : unary
    | product product_operator unary { $$ = formula_binary(parser, $1, $2, $3); }
    ;

unary
    : postfix
    | "!" unary { $$ = test_not(parser, $1, $2); }
    | "-" unary { $$ = formula_unary(parser, $1, PFY_NEGATE, $2); }
    | "~" unary { $$ = formula_unary(parser, $1, PFY_INVERT, $2); }
    ;

postfix
    : value
    | NUMBER                  { $$ = test_number(parser, $NUMBER); }
    | TRUE                    { $$ = expr_literal(parser->arena, $1, pfy_bool(true)); }
    | FALSE                   { $$ = expr_literal(parser->arena, $1, pfy_bool(false)); }
    | NULL                    { $$ = expr_literal(parser->arena, $1, pfy_nil()); }
    | "(" formula ")"         { $$ = formula_in_parentheses($1, $formula, $3); }
    | KEY CALL ")"            { $$ = formula_call(parser, $KEY, NULL, $3); }
    | KEY CALL formulas ")"   { $$ = formula_call(parser, $KEY, $formulas.list.first, $4); }
    | postfix "[" formula "]" { $$ = formula_subscript(parser, $1, $formula, $4); }
    | postfix STEPS           { $$ = formula_steps(parser, $1, $STEPS); }
    ;

shift_operator
    : "<<" { $$ = PFY_SHIFT_LEFT; }
    | ">>" { $$ = PFY_SHIFT_RIGHT; }
    ;

sum_operator
    : "+" { $$ = PFY_ADD; }
    | "-" { $$ = PFY_SUBTRACT; }
    ;

product_operator
    : "*" { $$ = PFY_MULTIPLY; }
    | "/" { $$ = PFY_DIVIDE; }
    | "%" { $$ = PFY_REMAINDER; }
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
