/* A humanized template, as text and the tags that the outline has paired. */

%require "3.6"
%define api.pure full
%define api.prefix {humanized_}
%define api.token.prefix {HUMANIZED_}
%define api.value.type union
%expect 0
%parse-param {struct parser *parser} {struct outline *outline}
%lex-param {struct outline *outline}

%code requires {
#include "read/parse/outline.h"
}

%code {
#include "read/dialects/humanized/nodes.h"

static int humanized_lex(HUMANIZED_STYPE *value, struct outline *outline)
{
    return outline_next(outline, &value->HUMANIZED_TEXT, HUMANIZED_TEXT);
}

/* The tokens end early only at a limit, which has been reported. */
static void humanized_error(struct parser *parser, struct outline *outline, const char *message)
{
    (void)parser, (void)outline, (void)message;
}
}

%initial-action { (void)yynerrs; }

%token <struct tag> TEXT
%token <struct tag> VARIABLE /* %name */
%token <struct tag> CALL     /* [name */
%token <struct tag> BAR "|" END "]"

%type <struct node_list> body
%type <struct node *> item
%type <struct expr_list> arguments

%%

template
    : body { outline->body = $body.first; }
    ;

body
    : %empty    { $$ = (struct node_list){0}; }
    | body item { $$ = node_list_add($1, $item); }
    ;

item
    : TEXT               { $$ = parser_text(parser, $TEXT.span); }
    | VARIABLE           { $$ = humanized_variable(parser, $VARIABLE.span); }
    | CALL arguments "]" { $$ = humanized_call(parser, $CALL.span, $arguments.first, $3.span); }
    ;

arguments
    : %empty             { $$ = (struct expr_list){0}; }
    | arguments "|" body { $$ = expr_list_add($1, humanized_argument(parser, $2.span, $body)); }
    ;
