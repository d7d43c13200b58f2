/* The user's C data as templates see it.
 *
 * A place is a value inside that data, described by the C expressions that read it. They have no
 * side effects, bind as tightly as a unary operator, and compile cleanly as C99 and C++11. */
#ifndef PFYC_STRUCTS_PLACE_H
#define PFYC_STRUCTS_PLACE_H

#include "compilation.h"
#include "support/suggest.h"

/* The headers that were read, and all that generated code has come to assume about them. */
struct binding;

enum place_kind {
    PLACE_BOOL,
    PLACE_SIGNED,
    PLACE_UNSIGNED,
    PLACE_FLOAT,
    PLACE_DOUBLE,
    PLACE_SCALAR, /* an arithmetic type, `type_name`, that only the C compiler knows */
    PLACE_EITHER, /* a computed number: `first` if `when` holds, or else `second` */
    PLACE_ENUM,
    PLACE_TEXT,
    PLACE_LIST,
    PLACE_RECORD,
    PLACE_VALUE,     /* a pfy_value */
    PLACE_UNREADABLE /* `problem` says why */
};

/* How --field says that bytes are printed. */
enum byte_form {
    BYTES_PLAIN,
    BYTES_HEX,
    BYTES_MAC,
    BYTES_IP
};

/* How a linked list is walked. Its place's `value` points to the first node. */
struct chain_of_nodes {
    const char *next;    /* what follows `node->` to give the next one */
    const char *walkers; /* private */
};

struct place {
    enum place_kind kind;
    /* A condition that is false if the value is nil, or NULL if it never is. Nothing else may be
     * evaluated unless it holds. It may be a chain of &&. */
    const char *present;
    /* The scalar, the text's `const char *`, the list's array or pointer, or the struct. */
    const char *value;
    const char *length;     /* a size_t: the bytes of text or the items of a list, clamped */
    const char *capacity;   /* a constant that `length` never exceeds, or NULL */
    const char *array_size; /* of text that ends at a NUL or else fills its array; otherwise NULL */
    const char *size;       /* of an integer or enum: a constant, at least its size in bytes */
    unsigned bytes;         /* that size, if it is the same everywhere; else 0 */
    /* The type of a variable that can hold `value`: for scalars, and for lists that are reached
     * through a pointer. Else NULL. It is valid in the generated header too. */
    const char *type_name;
    bool terminated;  /* text that is sure to end in NUL */
    bool is_bytes;    /* a list that is text too; see place_as_text */
    bool holds_bytes; /* a C++ container of them, which is no text unless it `is_bytes` */
    bool is_binary;  /* such a list whose name and size say that it is no text; see place_as_part */
    unsigned writes; /* of text from a built-in, as its `native` has it */
    bool is_fleeting; /* text from a function, which its next call may overwrite */
    bool may_be_list; /* a pointer field leads to it, and has no count */
    /* Of a list of bytes, which then is not `is_bytes`, or for BYTES_IP of a 32-bit integer. */
    enum byte_form form;
    const char *character; /* of text that is one `char`: that char; see place_as_number */
    const char *problem;
    /* The C++ object that it is read from, and any optional or smart pointer around that. */
    const char *object, *wrapper;
    const struct c_type *wrapper_type;
    /* Of a PLACE_SCALAR that is *open*, as pfyc does not know its type: a constant that is true if
     * its `object` turns out to be text or an address. Its `value` is then 0. */
    const char *holds_text;
    /* Of numbers that generated code computes. A PLACE_EITHER has no `value`. It is a float or else
     * any other number, or a signed integer that is negative or else its bits as an unsigned one.
     */
    const struct range *range;
    bool is_literal, is_nonzero;
    const char *when;
    const struct place *first, *second;
    /* Of a macro's number that another build may change: what it is too, if `when` holds. */
    const struct place *usual;
    bool is_constant; /* `value` is a constant expression, which the generated header can use too */
    /* Of a linked list. Its `length` fails the writer `out` if the list has a cycle. */
    const struct chain_of_nodes *chain;
    const char *own_name;              /* of an enumerator in a loop over them: its PFY_NAME */
    const char *enumerator;            /* the name of the one that it is, or NULL */
    const struct place_origin *origin; /* private */
};

/* Reads the options' headers and finds their struct. Reports and gives NULL on failure. */
struct binding *binding_open(struct compilation *compilation);

/* The struct's type, as in "struct status". */
const char *binding_type_name(const struct binding *binding);

/* The struct that the C expression `pointer` points to. The pointer is never NULL. */
const struct place *place_root(struct binding *binding, const char *pointer);

/* A record's field: the one spelled `key`, or else one that differs only in case. NULL if there is
 * none. Its `present` includes the record's own. */
const struct place *place_field(struct binding *binding, const struct place *record,
                                const char *key);
void place_offer_fields(const struct place *record, struct suggestion *suggestion);

/* A list's item at the C expression `index`. The caller has made sure that the list is present and
 * the index in range. To read through a copy of the list's pointer, change `value` in a copy of
 * the place. */
const struct place *place_item(struct binding *binding, const struct place *list,
                               const char *index);

/* The item of a linked list that the C expression `node` points to. */
const struct place *place_node(struct binding *binding, const struct place *list, const char *node);

/* The linked list that starts at a struct behind a pointer, or NULL if no link is evident. */
const struct place *place_as_linked(struct binding *binding, const struct place *first);

/* The text of a list that `is_bytes`. Any other place gives itself. */
const struct place *place_as_text(struct binding *binding, const struct place *place);

/* A value as it is in JSON, and as a part of something that is used whole: bytes are text, unless
 * they are binary. */
const struct place *place_as_part(struct binding *binding, const struct place *place);

/* The number of an enum or a `char`. Any other place gives itself. */
const struct place *place_as_number(struct arena *arena, const struct place *place);

/* An open place as the number that it may be. The second has the compiler confirm that, and takes
 * NULL. Any other place gives itself. */
const struct place *place_if_number(const struct place *place);
const struct place *place_as_sure_number(const struct place *place);

/* Of an open place. */
void place_assume_text(const struct place *place);
bool place_is_unnamed(const struct place *place); /* it is met in a struct that is used whole */

/* Whether --field keeps a field from templates. */
bool place_is_hidden(const struct place *field);

/* Whether a list's items, and theirs, are all numbers, enums or text. */
bool place_has_plain_items(const struct place *list);

bool place_same_record(const struct place *first, const struct place *second);

/* ---- The fields that a struct shows when it is printed whole or looped over ---- */

struct field {
    const char *name;
    const char *guard_line;      /* the #if under which the C compiler has it, or NULL */
    const char *condition;       /* a constant that is false if it turns out unreadable, or NULL */
    bool is_certain;             /* it has neither */
    const struct member *member; /* private */
};

struct fields {
    const struct field *items;
    size_t count, first_certain; /* the second is `count` if none is certain */
    bool are_certain;
};

struct fields place_fields(struct binding *binding, const struct place *record);

/* Between entering a field and leaving it, all that is asked for falls under its #if. The record
 * is known to be present. */
struct entered_field {
    const struct place *place;
    const struct c_guard *outer; /* private */
};

struct entered_field place_enter_field(struct binding *binding, const struct place *record,
                                       const struct field *field);
void place_leave_field(struct binding *binding, struct entered_field entered);

/* Whether only the C compiler can tell if a record has a readable field of this name. */
bool place_field_is_uncertain(struct binding *binding, const struct place *record, const char *key);

/* ---- Macros and variables ---- */

/* The exact name of the one that a key names, whatever its case, or NULL. */
const char *binding_constant(struct binding *binding, const char *key);
const struct place *place_constant(struct binding *binding, const char *name);

/* No build loops up to a huge number, so there a macro is asserted to need less than 32 bits. */
const struct place *place_as_loop_end(struct binding *binding, const char *name,
                                      const struct place *macro);
void binding_offer_constants(struct binding *binding, struct suggestion *suggestion);
const char *in_lower_case(struct arena *arena, const char *name);

/* ---- Enums and boxes ---- */

/* The list of an enum's enumerators, which has no box. */
size_t place_enum_id(const struct place *an_enum);
const struct place *place_enumerators(struct binding *binding, size_t id);

/* The enumerator of this name, whatever its case, as a PLACE_ENUM. NULL if there is none. */
const struct place *place_enumerator(struct binding *binding, const char *name);
void place_offer_enumerators(const struct place *an_enum, struct suggestion *suggestion);

bool place_has_enumerator(const struct place *an_enum, struct slice name);

/* A condition: that an enum has the value of its enumerator `name`, which others may share. */
const char *place_enum_is(struct binding *binding, const struct place *an_enum, struct slice name);

/* Whether both places are values of one enum. */
bool place_same_enum(const struct place *first, const struct place *second);

/* The bytes in the longest name of an enum's values, and all those names in a row. */
size_t place_longest_name(const struct place *an_enum);
struct slice place_all_names(struct arena *arena, const struct place *an_enum);

/* A PFY_NAME expression for an enum's value, which is NULL if it has none. Unless it has its
 * `own_name`, `in_flash` makes that a PFY_FLASH_NAME. */
const char *place_enum_name(struct binding *binding, const struct place *an_enum, bool in_flash);

/* A pfy_value expression for a place, nil included. An enum gives its name or else its number, and
 * lists and records give lazy values that read the data where it is. */
const char *place_box(struct arena *arena, const struct place *place);

/* The struct that a place is, or that holds just its text. */
const char *record_value(const struct place *place);

/* A `const T *` expression for a record, or NULL if it is nil. */
const char *place_address(struct binding *binding, const struct place *record);

/* ---- Functions that the headers declare ---- */

enum parameter_kind {
    PARAMETER_BOOL,
    PARAMETER_INTEGER,
    PARAMETER_REAL,
    PARAMETER_SCALAR,
    PARAMETER_ENUM,
    PARAMETER_STRING,         /* a terminated `const char *` */
    PARAMETER_COUNTED_STRING, /* two in C: characters, then their length */
    PARAMETER_TEXT_STRUCT,    /* a pointer and a length in a struct, by value */
    PARAMETER_RECORD,
    PARAMETER_RECORD_POINTER,
    PARAMETER_LIST,   /* two in C: a pointer to items, then their count */
    PARAMETER_OBJECT, /* a C++ string, container or optional */
    PARAMETER_VALUE   /* a pfy_value */
};

struct parameter {
    enum parameter_kind kind;
    const char *type_name; /* as a cast spells it; of a pair, the first */
    const char *length_type_name;
    const char *data_field, *length_field; /* of a PARAMETER_TEXT_STRUCT */
    const char *data_type_name;            /* of that `data_field` */
    const struct c_type *type;
    bool takes_text; /* a PARAMETER_LIST of bytes, or a PARAMETER_OBJECT that is a string */
};

struct c_function {
    const char *name;
    const char *callee;  /* what generated code calls it */
    const char *problem; /* why a template cannot call it, or NULL */
    bool takes_writer;   /* its first parameter, which `parameters` leaves out */
    const struct parameter *parameters;
    size_t parameter_count;
    const char *result_type_name; /* for a variable that holds the result; NULL for void */
    bool gives_status;            /* that type is pfy_status */
    const struct c_type *result_type;

    /* The rest is for C++. */
    const char *object_type;    /* of a method, whose call has the object before its arguments */
    bool gives_reference;       /* its `result_type` is a pointer to what it refers to */
    const char *signature;      /* for messages */
    const char *has_its_result; /* private */
};

/* The function of this name, whatever its case, or NULL. */
const struct c_function *binding_function(struct binding *binding, const char *name);

/* The same function for a call with so many arguments. Where an integer follows a string, only the
 * call can tell whether it is the string's length or an argument of its own. */
const struct c_function *binding_function_for(struct binding *binding, const char *name,
                                              size_t argument_count);
void binding_offer_functions(const struct binding *binding, struct suggestion *suggestion);

/* Whether the template calls any of them. */
bool binding_has_calls(const struct binding *binding);

/* Whether a record, list or enum has the type that a parameter of such a kind wants. */
bool parameter_accepts(const struct parameter *parameter, const struct place *place);

/* Whether a pointer parameter wants the place's C++ object itself, and not its items. */
bool parameter_points_to(const struct parameter *parameter, const struct place *place);

bool parameter_is_reference(const struct parameter *parameter);
bool parameter_is_optional(const struct parameter *parameter);

/* How a place reaches a parameter that takes a C++ object, without being copied. */
enum passing {
    PASS_NOTHING,
    PASS_OBJECT,
    PASS_WRAPPER,
    PASS_SPAN
};

enum passing place_passing(const struct parameter *parameter, const struct place *place);

/* The type in which a result is kept if it may have a constructor or a destructor, or NULL. */
const char *result_to_hold(struct binding *binding, const struct c_function *function);

/* A function's result, once it is in the C variable `variable`. */
const struct place *place_result(struct binding *binding, const struct c_function *function,
                                 const char *variable);

/* ---- C++ ---- */

bool binding_is_cxx(const struct binding *binding);

/* Whether a type may have internal linkage, of which g++ warns in a struct that has not. */
bool binding_has_local_types(const struct binding *binding);

/* What to do if headers that were read as C have this name only for C++. Else NULL. */
const char *binding_cxx_hint(struct binding *binding, const char *key);

/* The functions of one name that take a call's number of arguments. */
struct overloads {
    struct c_function *items;
    size_t count;
    const struct c_function *misfit; /* one that does not, for the message */
    bool exists, is_callable;        /* with any number */
    bool is_misfit_idle;             /* private */
};

/* The methods of `object`, or with NULL the headers' functions. */
struct overloads binding_overloads(struct binding *binding, const struct place *object,
                                   const char *key, size_t argument_count);

/* Has the compiler confirm a C++ function that is called. */
void assume_call(struct binding *binding, const struct c_function *function);

/* The exact name of the public method that a key names, or NULL. `object` may be NULL. */
const char *place_method(struct binding *binding, const struct place *object, const char *key);
bool binding_has_method(struct binding *binding, const char *key);
void place_offer_methods(const struct place *object, struct suggestion *suggestion);

/* What stands before the dot in a method's call. */
const char *place_as_object(struct binding *binding, const struct place *object,
                            const struct c_function *method);

/* Why a member that a class does have is no field or method. All zeros if it has none. */
struct closed_member {
    const char *reason, *hint;
};

struct closed_member place_closed_member(struct binding *binding, const struct place *object,
                                         const char *key);

/* A base of the class that the headers do not define, or NULL. */
const char *place_unread_base(const struct place *object);

bool parameter_has_type_of(const struct parameter *parameter, const struct place *place);

/* Some value of a parameter's C++ enum, or NULL. */
const struct place *parameter_enum(struct binding *binding, const struct parameter *parameter);

/* The enumerator of this name in the C++ enum of a place, or in the one called `enum_name`. */
const struct place *place_enumerator_like(struct binding *binding, const struct place *an_enum,
                                          const char *name);
const struct place *place_enumerator_in(struct binding *binding, const char *enum_name,
                                        const char *name);

/* If two enums have an equal claim to the name: those, in words. Else NULL. */
const char *enumerator_rivals(struct binding *binding, const char *name);

/* Whether it is a value of an enum class. */
bool place_is_scoped(const struct place *an_enum);

/* ---- What generated files need for the places that they use ---- */

/* Forgets what was asked for so far, so that checking a template leaves nothing in its code. */
void binding_forget_uses(struct binding *binding);

/* Where the headers declare a typedef, function or enumerator of exactly this name, or NULL. */
const struct span *binding_declaration(const struct binding *binding, const char *name);

/* For the header: the user's #includes, and any types that `type_name`s rely on. */
void binding_emit_declarations(struct binding *binding, struct buffer *out);

/* For the source: assertions, names of enums and the callbacks of boxes. All are static, and start
 * with the options' `name`. Any that goes unused raises no warning. */
void binding_emit_support(struct binding *binding, struct buffer *out);

#endif
