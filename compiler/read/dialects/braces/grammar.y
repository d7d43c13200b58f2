/* A braces template, as text and the tags that the outline has paired. */

%require "3.6"
%define api.pure full
%define api.prefix {braces_}
%define api.token.prefix {BRACES_}
%define api.value.type union
%expect 0
%parse-param {struct parser *parser} {struct outline *outline}
%lex-param {struct outline *outline}

%code requires {
#include "read/parse/outline.h"
}

%code {
#include "read/dialects/braces/nodes.h"

static int braces_lex(BRACES_STYPE *value, struct outline *outline)
{
    return outline_next(outline, &value->BRACES_TEXT, BRACES_TEXT);
}

/* The tokens end early only at a limit, which has been reported. */
static void braces_error(struct parser *parser, struct outline *outline, const char *message)
{
    (void)parser, (void)outline, (void)message;
}
}

%initial-action { (void)yynerrs; }

%token <struct tag> TEXT
%token <struct tag> VALUE  /* {name} */
%token <struct tag> IF DEFINED EMPTY NOT_EMPTY
%token <struct tag> REPEAT /* also {loop:} */
%token <struct tag> CUSTOM /* any other {tag:name} */
%token <struct tag> ELSE END

%type <struct node_list> body
%type <struct node *> item otherwise
%type <struct expr *> test

%%

template
    : body { outline->body = $body.first; }
    ;

body
    : %empty    { $$ = (struct node_list){0}; }
    | body item { $$ = node_list_add($1, $item); }
    ;

item
    : TEXT                    { $$ = parser_text(parser, $TEXT.span); }
    | VALUE                   { $$ = braces_value(parser, $VALUE); }
    | IF body otherwise END   { $$ = braces_if(parser, $IF, $body.first, $otherwise); }
    | test body otherwise END { $$ = node_if(parser->arena, $test->span, $test,
                                             $body.first, $otherwise); }
    | REPEAT body END         { $$ = braces_repeat(parser, $REPEAT, $body.first); }
    | CUSTOM body END         { $$ = braces_custom(parser, $CUSTOM, $body.first, $END); }
    ;

test
    : DEFINED   { $$ = braces_not(parser, braces_test(parser, IS_NIL, $DEFINED)); }
    | EMPTY     { $$ = braces_not(parser, braces_test(parser, IS_FILLED, $EMPTY)); }
    | NOT_EMPTY { $$ = braces_test(parser, IS_FILLED, $NOT_EMPTY); }
    ;

otherwise
    : %empty    { $$ = NULL; }
    | ELSE body { $$ = $body.first; }
    ;
