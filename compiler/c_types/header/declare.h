/* From preprocessed tokens to the header's types.
 *
 * Declarations are cut apart first, so that an odd one spoils no other. Each is then sifted, which
 * tells types from names and drops decoration, and what is left goes to the grammar. */
#ifndef PFYC_HEADER_DECLARE_H
#define PFYC_HEADER_DECLARE_H

#include "c_types/header/token.h"

enum c_role {
    ROLE_TYPE_WORD,
    ROLE_QUALIFIER,
    ROLE_STORAGE,
    ROLE_TAG,
    ROLE_NOISE,     /* says nothing about a type */
    ROLE_ATTRIBUTE, /* the same, with its arguments */
    ROLE_TYPE_OF
};

/* The `bits` of type words and of storage classes. Those of qualifiers are C_CONST and so on. */
enum {
    WORD_VOID = 1 << 0,
    WORD_BOOL = 1 << 1,
    WORD_CHAR = 1 << 2,
    WORD_SHORT = 1 << 3,
    WORD_INT = 1 << 4,
    WORD_LONG = 1 << 5,
    WORD_LONG_LONG = 1 << 6,
    WORD_SIGNED = 1 << 7,
    WORD_UNSIGNED = 1 << 8,
    WORD_FLOAT = 1 << 9,
    WORD_DOUBLE = 1 << 10,
    WORD_EXOTIC = 1 << 11,
    WORD_TYPEDEF = 1 << 12,
    WORD_STATIC = 1 << 13
};

struct c_keyword {
    const char *name;
    enum c_role role;
    unsigned bits;
};

/* Teaches the reader C's keywords, and the types of the standard library and of pfy. */
void vocabulary_install(struct c_reader *reader);

/* Declarations from well-known system headers, which are not read. */
const struct source *vocabulary_prelude(struct arena *arena, bool is_cxx);

/* The type that words such as `unsigned long` make. */
struct c_type type_of_words(unsigned words);

static inline bool token_has_role(const struct c_token *token, enum c_role role)
{
    return token->symbol && token->symbol->keyword && token->symbol->keyword->role == role;
}

/* The token after this one, or after the brackets that it opens. */
static inline const struct c_token *token_after(const struct c_token *token)
{
    return token + token->extent + 1;
}

static inline struct c_range token_inside(const struct c_token *opener)
{
    return (struct c_range){opener + 1, opener + opener->extent};
}

/* ---- Telling words apart ---- */

/* What follows `struct`, `union` or `enum`. `tag` and `body` may be NULL. */
struct c_tag_parts {
    const struct c_token *tag, *body, *after;
};

struct c_tag_parts find_tag_parts(const struct c_token *keyword, const struct c_token *end);

/* Which words of one declarator, and of the specifiers before it if it `has_specifiers`, are the
 * type's name and the declared name. Either may be NULL. All other words are unknown macros. */
struct c_word_roles {
    const struct c_token *type, *name;
};

struct c_word_roles find_word_roles(struct c_range range, bool has_specifiers);

/* Whether a parenthesis groups a declarator, as in (*f)(void), rather than opens a list. */
bool opens_group(const struct c_token *token, const struct c_token *end);

/* The token after a word and any arguments that it has. */
const struct c_token *after_word(const struct c_token *word, const struct c_token *end);

bool looks_like_macro(const char *name);
bool looks_like_attribute(const char *name);
bool is_standard_attribute(const struct c_token *token);

/* ---- One declaration ---- */

struct c_terminal {
    int kind; /* the grammar's */
    const struct c_token *token;
};

struct c_declaration {
    struct c_reader *reader;
    struct c_tagged *holder; /* NULL at file scope */
    struct c_terminal *terminals;
    size_t count, position;
    const struct c_token *last_declared;
    const struct cxx_facts *facts;   /* NULL in C */
    const struct c_type **only_type; /* if it declares nothing: where its type goes */
    struct c_range written;          /* before any rewriting */
};

struct c_specifiers {
    unsigned words, qualifiers;
    const struct c_type *named; /* by a typedef name or a tag */
};

/* A step from the specifiers' type towards the declared one. */
struct c_derivation {
    struct c_type type; /* without its target */
    const struct c_derivation *next;
};

struct c_declarator {
    const struct c_token *name;
    const struct c_derivation *derivations;
};

/* Sets the extents of the reader's tokens. */
void pair_brackets(struct c_reader *reader);

/* Reads the declarations of a file, or those in the body of `holder`. */
void read_declarations(struct c_reader *reader, struct c_range range, struct c_tagged *holder);

void read_declaration(struct c_declaration *declaration, struct c_range range);
void sift_declaration(struct c_declaration *declaration, struct c_range range);

/* ---- The grammar's actions ---- */

const struct c_type *type_named(struct c_reader *reader, const struct c_token *name);
const struct c_type *type_from_macro(struct c_reader *reader, const struct c_token *macro);
const struct c_type *type_tagged(struct c_declaration *declaration, const struct c_token *keyword,
                                 const struct c_token *tag, const struct c_token *body);
const struct c_type *type_of_tagged(struct c_reader *reader, struct c_tagged *tagged);
const struct c_type *type_opaque(struct c_reader *reader, const char *problem);
const struct c_type *type_copy(struct c_reader *reader, struct c_type type);
const struct c_type *type_declared(struct c_reader *reader, struct c_specifiers specifiers,
                                   struct c_declarator declarator);
struct c_specifiers specifiers_join(struct c_specifiers left, struct c_specifiers right);
struct c_declarator declarator_derive(struct c_reader *reader, struct c_declarator inner,
                                      struct c_type step);
struct c_type pointer_step(const struct c_token *star, unsigned qualifiers);
struct c_type array_step(struct c_reader *reader, const struct c_token *bracket);
struct c_type function_step(struct c_parameter *last_first);
struct c_parameter *parameter_new(struct c_reader *reader, struct c_specifiers specifiers,
                                  struct c_declarator declarator);

/* `width` is NULL unless it is a bit-field. */
void declare_name(struct c_declaration *declaration, struct c_specifiers specifiers,
                  struct c_declarator declarator, const struct c_token *width);

void declare_typedef(struct c_reader *reader, struct c_symbol *symbol, struct c_declared declared);
void declare_function(struct c_reader *reader, struct c_declared declared);
void declare_variable(struct c_reader *reader, struct c_declared declared, bool is_initialised);

/* Notes the first way to reach a struct, union or enum, for code that must name its type. */
void note_route(const struct c_tagged *holder, const struct c_declared *declared);

/* The struct, union or enum that a body defines. Another branch of an #if adds to the first. */
struct c_tagged *tagged_to_define(struct c_reader *reader, const char *keyword,
                                  struct c_symbol *tag, const struct c_guard *guard);
void read_enumerators(struct c_reader *reader, struct c_range body, const struct c_type *type);
struct c_tagged *tagged_new(struct c_reader *reader, const char *keyword, struct c_symbol *tag);
void tagged_add(struct c_reader *reader, struct c_tagged *tagged, struct c_declared member);

#endif
