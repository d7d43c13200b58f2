/* Reads C++ by making it look like C.
 *
 * Namespaces, classes and names are dealt with here. What is left of a declaration has one word for
 * each type, however that was written, and goes through the sifter and the grammar as C does. */
#ifndef PFYC_HEADER_CXX_H
#define PFYC_HEADER_CXX_H

#include "c_types/header/declare.h"

/* A namespace, or the body of a class or an enum. */
struct c_scope {
    struct c_scope *parent;
    const char *prefix;      /* as in "app::" */
    struct table names;      /* to symbols. The global scope has the header's instead. */
    struct c_scope **usings; /* bases, inline namespaces, and those of using-directives */
    size_t using_count;
    struct c_tagged *tagged; /* NULL in a namespace */
    const char *access;      /* "private" or "protected" while such members are being read */
    bool is_closed;          /* code at file scope cannot name it */
    unsigned distance;       /* from the template's struct; 0 if that does not see it */
    size_t visit;
};

/* What a declaration says that C has no place for. */
struct cxx_facts {
    bool is_const, is_deleted, is_inline, is_constexpr, has_initialiser;
    unsigned default_count;
};

static inline bool guard_is_within(const struct c_guard *guard, const struct c_guard *outer)
{
    while (guard && guard != outer)
        guard = guard->outer;
    return guard == outer;
}

/* ---- cxx_evidence.c ---- */

/* Whether the reader's tokens, which were read as C, hold C++ in every build that has `guard`. */
bool cxx_is_evident(const struct c_reader *reader, const struct c_guard *guard);

/* ---- cxx_scope.c ---- */

struct c_scope *scope_new(struct c_reader *reader, struct c_scope *parent, const char *prefix);
void scope_use(struct c_reader *reader, struct c_scope *scope, struct c_scope *used);

/* The scope's own entry for a word, which is made if there is none. */
struct c_symbol *scope_entry(struct c_reader *reader, struct c_scope *scope, const char *word);

/* What a word means as a member of a scope, or as it is seen from there. NULL if nothing. */
struct c_symbol *scope_member(struct c_reader *reader, struct c_scope *scope, const char *word,
                              bool may_be_value);
struct c_symbol *scope_lookup(struct c_reader *reader, struct c_scope *scope, const char *word,
                              bool may_be_value);

/* These give NULL if the symbol is NULL or no such thing. */
struct c_tagged *symbol_tagged(const struct c_symbol *symbol);
struct c_scope *symbol_scope(const struct c_symbol *symbol);

/* Keeps, of the functions and variables that share a name, those that `root` sees best. */
void scopes_settle(struct c_reader *reader, const struct c_tagged *root);

/* ---- cxx_names.c ---- */

/* A name as it is written, perhaps qualified, perhaps with template arguments. */
struct cxx_name {
    const struct c_token *last, *after; /* its last word, and the token after all of it */
    struct c_symbol *symbol;            /* NULL if the headers do not declare it */
    struct c_scope *qualifier;          /* that its last word is a member of, if that is known */
    const char *plain, *spelling;       /* without and with arguments */
    const struct c_parameter *arguments;
    bool is_one_word, is_local;
};

bool starts_name(const struct c_token *at, const struct c_token *end);
struct cxx_name read_name(struct c_reader *reader, struct c_range range, bool may_be_value);
const struct c_type *type_of_name(struct c_reader *reader, const struct cxx_name *name);

/* The token after this one, and after its brackets or the template arguments that follow it. */
const struct c_token *after_term(const struct c_token *at, const struct c_token *end);

/* The next token of a kind that is outside all those, or the range's end. */
const struct c_token *find_term(struct c_range range, int kind);

/* ---- cxx_simplify.c ---- */

void cxx_read_simple(struct c_reader *reader, struct c_range range, struct c_tagged *holder);
const struct c_type *cxx_read_type(struct c_reader *reader, struct c_range range);

/* ---- cxx_class.c ---- */

/* What follows `class`, `struct`, `union` or `enum`. `name` and `body` may be NULL. */
struct cxx_head {
    const struct c_token *keyword, *name, *body, *after;
    struct c_range bases;
    bool is_scoped;
};

struct cxx_head find_head(const struct c_token *keyword, const struct c_token *end);

/* Defines the type if it has a body. `stands_alone` is true in `class name;`. */
const struct c_type *type_of_head(struct c_reader *reader, const struct cxx_head *head,
                                  bool stands_alone);

/* Adds a field or a method, under the access that holds at this point of the class. */
void class_add(struct c_reader *reader, struct c_tagged *tagged, struct c_declared member);

/* For `using Base::name;`. */
void class_adopt(struct c_reader *reader, struct c_tagged *tagged, const struct c_tagged *base,
                 const char *name);

/* ---- cxx_read.c ---- */

void cxx_read_file(struct c_reader *reader);
void cxx_read_declarations(struct c_reader *reader, struct c_range range, struct c_tagged *holder);

/* Enters a name that the grammar has found. */
void cxx_declare(struct c_declaration *declaration, unsigned words, struct c_declared declared);

#endif
