/* What the files behind place.h share. */
#ifndef PFYC_STRUCTS_BINDING_H
#define PFYC_STRUCTS_BINDING_H

#include "c_types/header/header.h"
#include "c_types/structs/place.h"

/* Finds a name as it is spelled, or else whatever its case. */
struct name_index {
    struct table exact, folded;
};

/* A field, and the fields beside it that say how to read it. */
struct member {
    const struct c_declared *field;
    const struct record *record;
    const struct member *count;
    const struct member *flag;    /* has_x */
    const struct member *chooser; /* which_x or x_case, of a oneof or of one of its choices */
    const char *chosen_by;        /* for a choice, the constant that `chooser` then holds */
    bool is_helper;               /* it is some other member's count, flag or chooser */
};

static inline bool is_named_oneof(const struct member *member)
{
    return member && member->chooser && !member->chosen_by;
}

struct record {
    const struct c_tagged *tagged;
    struct member *members;
    struct name_index by_name;
    struct table by_words;        /* keyed in snake_case */
    const struct member *as_text; /* the characters or bytes, if it is just those and a length */
};

struct place_origin {
    struct binding *binding;
    const struct c_type *type;
    const char *sample; /* an lvalue of that type, for sizeof and the like */
    /* The record and member that it is, after following any pointer to a list's items. */
    const struct place *holder;
    const struct member *member;
    const struct place_origin *enclosing; /* what it lies within, if no pointer leads to it */
    unsigned qualifiers;                  /* its own and those of all that it lies within */
    /* It is part of a whole that is printed or looped over. The template never names it, so its
     * code must compile whatever its type turns out to be. */
    bool unnamed;
};

/* What the generated source needs for the places that were asked for. */
struct uses {
    struct table known;  /* each thing below, by a key of its own */
    struct table fields; /* the places of fields, as templates name the same ones again and again */
    struct buffer assertions, enum_names;
    struct box **boxes;
    size_t box_count, enum_count;
};

struct binding {
    struct compilation *compilation;
    struct arena *arena;
    const struct c_header *header;
    struct names includes;
    const struct c_type *root;
    const char *root_name;
    struct record **records; /* by their ids; made on demand */
    struct name_index enumerators, functions;
    struct table callables; /* by their names */
    const struct c_declared **called;
    size_t called_count;
    struct table aliases; /* see typedef_spelling */
    struct buffer alias_definitions, constant_aliases;

    struct uses uses;
    const struct c_guard *guard; /* under which places are being asked for */
};

/* binding_open, for headers that are loaded already. */
struct binding *binding_of_sources(struct compilation *compilation,
                                   const struct source *const *sources, size_t count);

/* ---- names.c ---- */

struct name_index name_index_new(struct arena *arena);

/* `entry` starts with a pointer to `declared`. Of two with one name, the likelier is kept. */
void name_index_add(struct name_index *index, const struct c_declared *const *entry);
const void *name_index_find(const struct name_index *index, const char *name);

const char *in_lower_case(struct arena *arena, const char *name);
const char *in_snake_case(struct arena *arena, const char *name);

/* Whether `word` is among the words of `list`, each of which has a space on both sides. */
bool name_is_one_of(const char *word, const char *list);
bool name_ends_with(const char *name, const char *end);

/* ---- members.c, counts.c ---- */

struct record *record_of(struct binding *binding, const struct c_tagged *tagged);

/* Applies the --count options. Reports and gives false if one is wrong. */
bool apply_counts(struct binding *binding);

/* The constant that says that this choice of a named nanopb oneof is the one in use, or NULL. */
const char *oneof_tag(struct binding *binding, const struct record *message, const char *choice);

/* ---- spelling.c ---- */

bool type_is_integer(const struct c_type *type);
bool type_is_byte(const struct c_type *type);
bool type_has_items(const struct c_type *type);

/* What is left of a type after all its pointers and arrays. */
const struct c_type *type_leaf(const struct c_type *type);

/* Why a value of this type cannot be read, or NULL. */
const char *type_problem(struct binding *binding, const struct c_type *type, bool is_counted);

/* A typedef name, or another for the same type if a variable of generated code would hide it. */
const char *typedef_spelling(struct binding *binding, const char *name);

/* The same for a function or an enumerator. The other name is defined by `before`, that name,
 * `after` and the original. */
const char *constant_spelling(struct binding *binding, const struct c_declared *declared,
                              const char *before, const char *after);

/* The types of a callable function's parameters, with commas between them, or "void". */
const char *parameter_list(struct binding *binding, const struct c_type *function);

/* The name that C and C++ both know a struct, union or enum by, or NULL. */
const char *tagged_name(struct binding *binding, const struct c_tagged *tagged);

/* An lvalue of the type that is never evaluated, or NULL if nothing leads to the type. */
const char *tagged_sample(struct binding *binding, const struct c_tagged *tagged);

/* A type without its outermost qualifiers, or NULL if it holds an array or a function. */
const char *type_spelling(struct binding *binding, const struct c_type *type);

/* `expression`, in parentheses if it would not bind to a following `.`, `->` or `[`. */
const char *as_postfix(struct arena *arena, const char *expression);

/* These add nothing for a NULL guard. */
void guard_open(struct buffer *out, const struct c_guard *guard);
void guard_close(struct buffer *out, const struct c_guard *guard);

/* ---- assume.c ---- */

void assume_member(struct binding *binding, const struct member *member, bool unnamed);
void assume_function(struct binding *binding, const struct c_declared *function);

/* That a pointer to a record, or to the items of a list, would be aligned. */
void assume_aligned(struct binding *binding, const struct place *place);

/* ---- place.c ---- */

/* Whether it is an integer bit-field whose values are known to fit an int32_t. */
bool is_narrow_bit_field(const struct c_declared *field);

const char *member_sample(struct binding *binding, const struct member *member);

/* Why a member cannot be read, or NULL. */
const char *member_problem(struct binding *binding, const struct member *member, bool unnamed);

/* The C object `value`, which is always present. */
const struct place *place_of(struct binding *binding, struct place_origin origin,
                             const char *value);

/* The same for a struct, which is a record even if it is just text and a length. */
const struct place *place_of_record(struct binding *binding, struct place_origin origin,
                                    const char *value);
const struct place *place_of_member(struct binding *binding, const struct place *record,
                                    const struct member *member);

/* The record that a place is, or that holds just its text. NULL if there is none. */
const struct place *record_behind(const struct place *place);

/* ---- whole.c ---- */

/* Describes a member, if a box can give its value. */
bool describe_field(struct binding *binding, const struct member *member, struct field *field);

/* Whether a walk over a record meets this member. */
bool is_listed(struct binding *binding, const struct place *record, const struct member *member);

/* The same record, with members that the template does not name. */
const struct place *as_unnamed(struct binding *binding, const struct place *record);

/* ---- enums.c, box.c, functions.c ---- */

void index_enumerators(struct binding *binding);
void index_functions(struct binding *binding);

/* The name of the function that gives the names of an enum's values. */
const char *enum_namer(struct binding *binding, const struct c_tagged *an_enum);

/* Writes the callbacks of all boxes, and of those that they lead to. */
void write_boxes(struct binding *binding, struct buffer *out);

#endif
