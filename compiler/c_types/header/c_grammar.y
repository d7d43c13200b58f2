/* One C declaration, as the sifter hands it over. Bodies, array bounds and bit widths arrive as
 * single terminals, and the parenthesis of a group differs from that of a parameter list. */
%require "3.6"
%define api.pure full
%define api.prefix {c_grammar_}
%define api.token.prefix {TERMINAL_}
%define api.value.type union
%param {struct c_declaration *declaration}
/* Nothing is declared until the terminal after it is known to fit. */
%define lr.default-reduction accepting
%expect 0

%code requires {
#include "c_types/header/declare.h"
}

%code {
/* A stack that never grows cannot leak, and parsers nest as struct bodies do. */
#define YYINITDEPTH 100
#define YYMAXDEPTH YYINITDEPTH

#define READER (declaration->reader)
#define BITS(token) ((token)->symbol->keyword->bits)

static int c_grammar_lex(C_GRAMMAR_STYPE *value, struct c_declaration *declaration)
{
    if (declaration->position == declaration->count)
        return TERMINAL_END;

    struct c_terminal terminal = declaration->terminals[declaration->position++];
    value->TERMINAL_NAME = terminal.token;
    return terminal.kind;
}

static void c_grammar_error(struct c_declaration *declaration, const char *message)
{
    (void)declaration;
    (void)message;
}
}

%token END 0
%token <const struct c_token *> NAME TYPE_NAME TYPE_MACRO WORD QUALIFIER TAG_KEYWORD TAG
%token <const struct c_token *> BODY BOUNDS WIDTH '*'
%token GROUP ELLIPSIS STRAY

%type <struct c_specifiers> declaration specifiers specifier
%type <const struct c_type *> named_type
%type <struct c_declarator> declarator direct
%type <unsigned> qualifiers
%type <struct c_parameter *> parameters parameter
%type <const struct c_token *> width

%%

declaration
    : specifiers declarator width       { $$ = $1; declare_name(declaration, $1, $2, $3); }
    | declaration ',' declarator width  { $$ = $1; declare_name(declaration, $1, $3, $4); }
    ;

width
    : %empty    { $$ = NULL; }
    | WIDTH
    ;

specifiers
    : specifier
    | specifiers specifier  { $$ = specifiers_join($1, $2); }
    ;

specifier
    : WORD          { $$ = (struct c_specifiers){.words = BITS($1)}; }
    | QUALIFIER     { $$ = (struct c_specifiers){.qualifiers = BITS($1)}; }
    | named_type    { $$ = (struct c_specifiers){.named = $1}; }
    ;

named_type
    : TYPE_NAME             { $$ = type_named(READER, $1); }
    | TYPE_MACRO            { $$ = type_from_macro(READER, $1); }
    | TAG_KEYWORD TAG       { $$ = type_tagged(declaration, $1, $2, NULL); }
    | TAG_KEYWORD TAG BODY  { $$ = type_tagged(declaration, $1, $2, $3); }
    | TAG_KEYWORD BODY      { $$ = type_tagged(declaration, $1, NULL, $2); }
    ;

declarator
    : direct
    | '*' qualifiers declarator
        { $$ = declarator_derive(READER, $3, pointer_step($1, $2)); }
    ;

qualifiers
    : %empty                { $$ = 0; }
    | qualifiers QUALIFIER  { $$ = $1 | BITS($2); }
    ;

direct
    : %empty                    { $$ = (struct c_declarator){0}; }
    | NAME                      { $$ = (struct c_declarator){.name = $1}; }
    | GROUP declarator ')'      { $$ = $2; }
    | direct BOUNDS             { $$ = declarator_derive(READER, $1, array_step(declaration->reader, $2)); }
    | direct '(' ')'            { $$ = declarator_derive(READER, $1, function_step(NULL)); }
    | direct '(' parameters ')' { $$ = declarator_derive(READER, $1, function_step($3)); }
    ;

parameters
    : parameter
    | parameters ',' parameter  { $$ = $3; $$->next = $1; }
    ;

parameter
    : specifiers declarator { $$ = parameter_new(READER, $1, $2); }
    | ELLIPSIS              { $$ = ARENA_NEW(READER->arena, struct c_parameter); }
    ;
