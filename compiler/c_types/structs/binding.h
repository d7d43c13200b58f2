/* What the files behind place.h share. */
#ifndef PFYC_STRUCTS_BINDING_H
#define PFYC_STRUCTS_BINDING_H

#include "c_types/header/header.h"
#include "c_types/structs/place.h"

/* Finds a name as it is spelled, or else whatever its case. */
struct name_index {
    struct table exact, folded;
};

/* What --field says of a field. */
enum field_kind {
    KIND_UNSTATED,
    KIND_TEXT,
    KIND_LIST,
    KIND_HEX,
    KIND_MAC,
    KIND_IP,
    KIND_HIDDEN,
    /* The rest are never a member's `kind`: they change its type, or say where a list ends. */
    KIND_OPTIONAL,
    KIND_LINKED,
    KIND_TERMINATED
};

/* A node's pointer to the next, which may lie `within` a struct of links. All zeros for none. */
struct link {
    const struct member *pointer, *within;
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
    bool count_is_stated;         /* by --count, which may also say that there is none */
    bool count_is_doubtful;       /* its name could mean something else, as song_length does */
    bool is_constant;             /* it is a macro or an enumerator that counts a table */
    bool ends_in_null;
    struct link link; /* of the list that it is the head of */
    enum field_kind kind;
};

/* Whether something says where a member's items end. */
static inline bool has_extent(const struct member *member)
{
    return member && (member->count || member->ends_in_null || member->link.pointer);
}

static inline bool is_named_oneof(const struct member *member)
{
    return member && member->chooser && !member->chosen_by;
}

struct record {
    const struct c_tagged *tagged;
    struct member *members;
    struct name_index by_name;
    struct table by_words;           /* keyed in snake_case */
    const struct member *as_text;    /* the characters or bytes, if it is just those and a length */
    bool is_searched, may_be_object; /* see type_may_be_object */
};

/* The member that holds all of a record's data, or NULL. */
static inline const struct member *sole_member(const struct record *record)
{
    return record->as_text || record->tagged->member_count != 1 ? record->as_text : record->members;
}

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
    /* The field whose name and options apply: the member, or the one that holds it as an item,
     * behind a pointer, or in a struct that is only text. May be NULL. */
    const struct member *named_by;
    bool lists_enumerators; /* its `value` is a table of their numbers and names */
    const char *object;     /* of a container, or an integer with a form: its lvalue */
};

static inline enum field_kind stated_kind(const struct place_origin *origin)
{
    if (origin->member && origin->member->kind)
        return origin->member->kind;
    return origin->named_by ? origin->named_by->kind : KIND_UNSTATED;
}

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
    struct name_index enumerators, functions, macros;
    struct table meanings;         /* of macros, by their names */
    struct table constant_layouts; /* by their names */
    struct table callables;        /* by their names */
    const struct c_declared **called;
    size_t called_count;
    bool has_calls;       /* also of methods and overloads, which `called` leaves out */
    struct table aliases; /* see typedef_spelling */
    struct buffer alias_definitions, constant_aliases;

    struct table reviewed; /* see review_is_first */
    struct buffer explanation;

    struct uses uses;
    bool reads_objects;          /* so the generated header needs the traits */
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

/* The one that is spelled `key`, or else one that differs only in case, or NULL. */
const struct c_declared *find_named(struct binding *binding, const struct c_declared *all,
                                    size_t count, const char *key);

const char *in_snake_case(struct arena *arena, const char *name);

/* Whether `word` is among the words of `list`, each of which has a space on both sides. */
bool name_is_one_of(const char *word, const char *list);
bool name_ends_with(const char *name, const char *end);

bool name_is_plural(const char *name);

/* The last word of a name, without the _t or _s of a type. */
const char *last_word_of(struct binding *binding, const char *name);

/* Whether a name says that something holds characters, and not what they mean. */
bool is_plain_name(struct binding *binding, const char *name);

/* ---- guesses.c ---- */

/* All zeros if neither name nor size settles what some bytes are. */
struct byte_guess {
    bool is_text;
    const char *function; /* if they are no text: the built-in that suits them */
};

struct byte_guess guess_bytes(struct binding *binding, const struct place_origin *origin);

/* The field most likely to count a list that has no count, or NULL. */
const struct member *guess_count(struct binding *binding, const struct member *list);

/* Whether it is an array of one at its struct's end, for which more may have been allocated. */
bool may_run_on(const struct member *member);

/* The headers that were not found and most likely define a field's type, in words. NULL if none. */
const char *guess_headers(struct binding *binding, const struct c_declared *field);

/* ---- review.c, explain.c ---- */

/* What to do about a field whose type no header defines. */
const char *header_hint(struct binding *binding, const struct c_declared *field);

void explain_field(struct binding *binding, const struct place *place);
const char *omission_reason(struct binding *binding, const struct member *member);
void explain_omission(struct binding *binding, const struct member *member);

/* ---- members.c, field_options.c ---- */

struct record *record_of(struct binding *binding, const struct c_tagged *tagged);

/* Applies --count and --field. Reports and gives false if one is wrong. */
bool apply_field_options(struct binding *binding);
const char *field_kind_word(enum field_kind kind);

/* The constant that says that this choice of a named nanopb oneof is the one in use, or NULL. */
const char *oneof_tag(struct binding *binding, const struct record *message, const char *choice);

/* ---- shapes.c ---- */

/* The same type, with a shape for each C++ object in it. */
const struct c_type *type_with_shape(struct binding *binding, const struct c_type *type);

/* A C++ object as a list or an optional, whatever was guessed. NULL if it cannot be one. */
const struct c_type *type_with_stated_shape(struct binding *binding, const struct c_type *type,
                                            enum c_shape shape);

/* The name of a type that no header defines and no shape describes, or NULL. */
const char *undefined_type(struct binding *binding, const struct c_type *type);

/* Whether the compiler is left to tell if it is a number, text or an address. */
bool type_is_open(struct binding *binding, const struct c_type *type);

/* Whether it may be, or contain, something with a constructor or a destructor. */
bool type_may_be_object(struct binding *binding, const struct c_type *type);
const char *unqualified_name(const char *name);

/* ---- spelling.c ---- */

bool type_is_integer(const struct c_type *type);
bool type_is_byte(const struct c_type *type);
bool type_has_items(const struct c_type *type);

/* Whether its values are read as those of its `target`, or as lists of them. */
bool type_leads_on(const struct c_type *type);

/* Whether it is an array of, or a pointer to, characters or 8-bit integers. */
bool type_holds_octets(const struct c_type *type);

/* What messages and options call a struct, union or enum. */
const char *tagged_label(const struct c_tagged *tagged);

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

/* A variable as an lvalue, and as one for sizeof, even if generated code would hide its name. */
const char *variable_spelling(struct binding *binding, const struct c_declared *variable);
const char *variable_sample(struct binding *binding, const char *name);

/* ---- constants.c, chains.c ---- */

void index_macros(struct binding *binding);

/* `spelling` is its name, or that of a macro which stands for it. */
const struct place *place_variable(struct binding *binding, const char *name, const char *spelling);

/* The macro or enumerator of this name, if `record` is that of the variables. Else NULL. */
struct member *constant_as_count(struct binding *binding, const struct record *record,
                                 const char *name);

/* The link that is called `wanted`, or with NULL the only or the evident one. */
struct link find_link(struct binding *binding, const struct c_type *node, const char *wanted);
const char *link_path(struct binding *binding, struct link link);
const struct place *linked_place(struct binding *binding, struct place_origin origin,
                                 const char *head, struct link link);

/* `most` may be NULL. */
const char *length_up_to_null(struct binding *binding, const struct place_origin *origin,
                              const char *items, const char *most);

/* ---- assume.c ---- */

void assume(struct binding *binding, const char *claim, const char *condition);
void assume_or(struct binding *binding, const char *claim, const char *condition,
               const char *advice);
const char *member_label(struct binding *binding, const struct member *member);
void assume_result(struct binding *binding, const char *name, const struct c_type *type,
                   const char *sample);
void assume_member(struct binding *binding, const struct member *member, bool unnamed);
void assume_function(struct binding *binding, const struct c_declared *function);

/* That a pointer to a record, or to the items of a list, would be aligned. */
void assume_aligned(struct binding *binding, const struct place *place);

/* ---- place_object.c ---- */

const struct place *place_of_object(struct binding *binding, struct place_origin origin,
                                    const char *object);
const struct place *place_of_open(struct binding *binding, struct place_origin origin,
                                  const char *value);
struct place number_within(struct binding *binding, const struct place_origin *origin,
                           const char *value);

/* An item of an array, pointer or container, or the content of any other object. */
const char *inner_expression(struct binding *binding, const struct c_type *type, const char *object,
                             const char *index);

/* ---- place.c, place_field.c ---- */

enum byte_form form_of(enum field_kind kind);

/* What a pointer points to, or what an array or an object holds. */
struct place_origin target_origin(struct binding *binding, const struct place_origin *origin);

const struct place *place_keep(struct binding *binding, struct place place,
                               struct place_origin origin);

/* A copy that is also nil unless `condition` holds, which is tested first and may be NULL. */
struct place *place_only_if(struct binding *binding, const char *condition,
                            const struct place *place);
struct place scalar_place(struct binding *binding, const struct place_origin *origin,
                          const char *value);

/* A count, flag or chooser, as the number that it is. */
const struct place *helper_place(struct binding *binding, const struct place *record,
                                 const struct member *helper);

/* Whether it is an integer bit-field whose values are known to fit an int32_t. */
bool is_narrow_bit_field(const struct c_declared *field);

const char *member_sample(struct binding *binding, const struct member *member);

/* Why a member cannot be read, or NULL. */
const char *member_problem(struct binding *binding, const struct member *member, bool unnamed);

/* The member that is read in the place of a record at `origin`, or NULL. */
const struct member *standing_for(const struct record *record, const struct place_origin *origin);

/* The C object `value`, which is always present. */
const struct place *place_of(struct binding *binding, struct place_origin origin,
                             const char *value);

/* The same, by its type's kind alone. */
const struct place *place_of_plain(struct binding *binding, struct place_origin origin,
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
const struct place *enumerator_at(struct binding *binding, const struct place *list,
                                  const char *index);
void index_functions(struct binding *binding);

/* When an integer after a string is taken for the string's length. */
enum pairing {
    PAIR_BY_NAME,
    PAIR_NEVER,
    PAIR_ALWAYS,
    PAIRING_COUNT
};

struct c_function describe_function(struct binding *binding, const struct c_declared *declared,
                                    enum pairing pairing);
bool takes_so_many(const struct binding *binding, const struct c_function *function, size_t count);

/* Whether a `const T *` to the second may stand for one to the first, once it is cast. */
bool is_same_type(const struct c_type *wanted, const struct c_type *given);

/* The name of the function that gives the names of an enum's values. */
const char *enum_namer(struct binding *binding, const struct c_tagged *an_enum);

/* Writes the callbacks of all boxes, and of those that they lead to. */
void write_boxes(struct binding *binding, struct buffer *out);

#endif
