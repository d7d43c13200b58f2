/* A Templesser template, as text and the tags that the outline has paired. */

%require "3.6"
%define api.pure full
%define api.prefix {templesser_}
%define api.token.prefix {TEMPLESSER_}
%define api.value.type union
%expect 0
%parse-param {struct parser *parser} {struct outline *outline}
%lex-param {struct outline *outline}

%code requires {
#include "read/parse/outline.h"
}

%code {
#include "read/dialects/templesser/nodes.h"

static int templesser_lex(TEMPLESSER_STYPE *value, struct outline *outline)
{
    return outline_next(outline, &value->TEMPLESSER_TEXT, TEMPLESSER_TEXT);
}

/* The tokens end early only at a limit, which has been reported. */
static void templesser_error(struct parser *parser, struct outline *outline, const char *message)
{
    (void)parser, (void)outline, (void)message;
}
}

%initial-action { (void)yynerrs; }

%token <struct tag> TEXT
%token <struct tag> VALUE     /* %(name)s; its value is its conversion, or NULL for a plain one */
%token <struct tag> REPEAT    /* %(name)[b */
%token <struct tag> CONDITION /* %(name)[c */
%token <struct tag> END       /* %(name)]b or %(name)]c */

%type <struct node_list> body
%type <struct node *> item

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
    | VALUE              { $$ = templesser_value(parser, $VALUE); }
    | REPEAT body END    { $$ = templesser_repeat(parser, $REPEAT, $body.first); }
    | CONDITION body END { $$ = templesser_condition(parser, $CONDITION, $body.first); }
    ;
