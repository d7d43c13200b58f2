/* A Personify template, as text and the tags that tag.y has read and the outline has paired. */

%require "3.6"
%define api.pure full
%define api.prefix {blocks_}
%define api.token.prefix {BLOCKS_}
%define api.value.type union
%expect 0
%parse-param {struct parser *parser} {struct outline *outline}
%lex-param {struct outline *outline}

%code requires {
#include "read/parse/outline.h"
#include "read/dialects/personify/statements.h"
}

%code {
static int blocks_lex(BLOCKS_STYPE *value, struct outline *outline)
{
    return outline_next(outline, &value->BLOCKS_TEXT, BLOCKS_TEXT);
}

/* The tokens end early only at a limit, which has been reported. */
static void blocks_error(struct parser *parser, struct outline *outline, const char *message)
{
    (void)parser, (void)outline, (void)message;
}
}

%initial-action { (void)yynerrs; }

%token <struct tag> TEXT
%token <struct tag> NODE       /* a tag that is complete in itself */
%token <struct tag> SET MACRO IF ELSIF ELSE FOR
%token <struct tag> DO         /* [... DO] */
%token <struct tag> END_AND_DO /* [END | ... DO] */
%token <struct tag> END        /* after a DO, also [END | ...] */

%type <struct node_list> body
%type <struct node *> item
%type <struct branches> branches
%type <struct calls> calls

%%

template
    : body { outline->body = $body.first; }
    ;

body
    : %empty    { $$ = (struct node_list){0}; }
    | body item { $$ = body_add($1, $item); }
    ;

item
    : TEXT                   { $$ = parser_text(parser, $TEXT.span); }
    | NODE                   { $$ = $NODE.value; }
    | SET                    { $$ = $SET.value; }
    | branches END           { $$ = $branches.node; }
    | branches ELSE body END { $$ = branches_add(parser, $branches, NULL, $body.first).node; }
    | FOR body END           { $$ = loop_with_bodies(parser, $FOR.value, $2.first, NULL); }
    | FOR body ELSE body END { $$ = loop_with_bodies(parser, $FOR.value, $2.first, $4.first); }
    | MACRO body END         { $$ = macro_with_body(parser, $MACRO, $2.first, outline->depth); }
    | calls END              { $$ = calls_print(parser, $calls, $END); }
    ;

branches
    : IF body             { $$ = branches_start(parser, $IF, $body.first); }
    | branches ELSIF body { $$ = branches_add(parser, $1, $ELSIF.value, $body.first); }
    ;

calls
    : DO body               { $$ = calls_add((struct calls){.start = $DO.span}, $DO, $body.first); }
    | calls END_AND_DO body { $$ = calls_add($1, $END_AND_DO, $body.first); }
    ;
