/* Reads C and C++ headers as they are, and gives the types and functions that they declare.
 *
 * The reader has no compiler's macros and no system headers, so some of what it gives is a guess.
 * Whoever relies on a type must have the C compiler confirm it. */
#ifndef PFYC_HEADER_HEADER_H
#define PFYC_HEADER_HEADER_H

#include "compilation.h"
#include "support/table.h"

enum {
    MAX_C_NESTING = 64 /* of includes, macros, struct bodies, and the parts of one type */
};

/* A branch of an #if that only the C compiler can decide. NULL stands for certainty. */
struct c_guard {
    const struct c_guard *outer;
    const struct c_guard *earlier; /* the undecided branch before this one */
    const char *test;              /* NULL in an #else */
    /* The outermost branch, from this one up, that is skipped if no further macros are defined. */
    const struct c_guard *unlikely;
};

enum c_kind {
    C_VOID,
    C_BOOL,
    C_CHAR,
    C_SIGNED,
    C_UNSIGNED,
    C_FLOAT,
    C_DOUBLE,
    C_UNKNOWN, /* a name that the headers do not settle, or an instance of a template */
    C_ENUM,
    C_RECORD,
    C_POINTER,
    C_ARRAY,
    C_FUNCTION,
    C_VALUE,  /* pfy_value */
    C_WRITER, /* pfy_writer */
    C_OPAQUE  /* `problem` says why it cannot be read */
};

enum {
    C_CONST = 1,
    C_VOLATILE = 2,
    C_ATOMIC = 4
};

/* What a C++ object is expected to offer. The reader leaves this to type_with_shape. */
enum c_shape {
    SHAPE_NONE,
    SHAPE_TEXT,
    SHAPE_ARRAY, /* of a fixed size; its kind is C_ARRAY */
    SHAPE_LIST,
    SHAPE_OPTIONAL, /* or a smart pointer */
    SHAPE_ATOMIC,
    SHAPE_ADDRESS,
    SHAPE_REFUSED /* its kind is C_OPAQUE */
};

/* Of a function, or an argument of a template. */
struct c_parameter {
    const struct c_type *type; /* NULL for an ellipsis, and for an argument that is no type */
    const char *name;          /* may be NULL; the text of such an argument */
    struct c_parameter *next;
    struct c_definition *definition; /* of an argument that is no type */
};

struct c_type {
    enum c_kind kind;
    unsigned qualifiers;
    unsigned depth;          /* how many pointers, arrays and functions lead to a plain type */
    unsigned size;           /* of an integer whose width is the same everywhere, else 0 */
    bool unsized;            /* an array that is declared with [] or [0] */
    size_t length;           /* an array's likely number of items, or 0. Only guesses rest on it. */
    const char *length_name; /* or the constant that gives it, if pfyc has no value for that */
    const char *alias;       /* an array's typedef name */
    const char *name;        /* of a type that is neither tagged nor derived */
    const char *problem;
    const struct c_type *target; /* what is pointed to, held or returned */
    struct c_tagged *tagged;
    const struct c_parameter *parameters; /* a function's, or a C_UNKNOWN's template arguments */
    struct c_definition *bound;           /* what stands between an array's brackets */
    const struct c_type *likely;          /* what a typedef is that an #if leaves C_UNKNOWN */

    /* In C++ the `name` of a C_UNKNOWN is qualified and has no arguments, as in "std::vector". This
     * is all of the type as code at file scope can write it, perhaps with commas. NULL in C. */
    const char *spelling;
    bool is_local;     /* `spelling` may hold only in the scope where the type was written */
    bool is_reference; /* the rest describes what it refers to */

    enum c_shape shape;            /* with one, `target` is what the object holds */
    const struct c_type *declared; /* and this is the type as it was read */
};

/* A field, an enumerator, a function or a typedef. */
struct c_declared {
    const char *name;
    const struct c_type *type;
    struct span span;
    const struct c_guard *guard;
    bool is_bit_field;
    unsigned bit_width;              /* 0 if it is not a plain number */
    const struct c_tagged *in_union; /* the union, perhaps anonymous, whose memory a field shares */
    struct c_definition *definition; /* may be NULL */

    /* The rest is for C++. A const method's type has C_CONST. */
    const char *qualified;      /* its name at file scope, if it has one and is no field */
    const struct c_scope *home; /* where it is declared */
    const char *access;         /* "private" or "protected", or NULL */
    unsigned default_count;     /* of a function's arguments */
    bool is_static, is_deleted, is_constexpr;
    bool is_shared;        /* it comes from a virtual base */
    bool may_lack_storage; /* a constant in a class, whose address C++11 need not give */
};

/* How to reach a type that has no tag at file scope. */
struct c_route {
    const struct c_tagged *holder; /* NULL if `name` is a typedef's */
    const char *name;              /* the holder's field; NULL for an anonymous member */
    unsigned depth;                /* the pointers and arrays to go through from there */
    const char *qualified;         /* in C++, the full name of that typedef or variable */
};

/* A struct, union or enum. Branches of an #if may give it several members of one name. */
struct c_tagged {
    const char *keyword;
    const char *tag;              /* may be NULL */
    const struct c_tagged *scope; /* the struct whose body defines it, which matters to C++ */
    struct c_route route;
    bool is_union, is_complete, has_pointers;
    bool is_file_scope;          /* it is no type: its members are the headers' variables */
    bool is_presumed;            /* a library's well-known type, which no header has defined */
    const struct c_guard *guard; /* that all members share */
    struct c_declared *members;
    size_t member_count;
    size_t id;                   /* its index in `tagged` */
    const struct c_type *fitted; /* the integer that holds an enum, once a value has needed it */

    /* The rest is for C++, where `members` are the public fields, with inherited ones first. */
    const char *qualified; /* its name at file scope; NULL if it has none, or is private */
    struct c_declared
        *methods; /* public ones, inherited too, but no constructors, and only operator[] */
    size_t method_count;
    struct c_declared *others; /* static fields, and all that is not public */
    size_t other_count;
    const struct c_tagged **bases; /* direct and public */
    size_t base_count;
    bool is_scoped; /* an enum class */
    bool has_constructor;
    const struct c_type *underlying; /* of an enum that states one */
    const char *unread_base;         /* a public one, however remote, whose members are unknown */
    const struct c_type *unread_base_type;
    struct c_scope *inner;
};

/* All that one identifier means. */
struct c_symbol {
    const char *name;
    const struct c_keyword *keyword;
    struct c_macro *macro;
    bool is_undefined; /* it is certain that there is no such macro */
    bool is_fixed;     /* a typedef that the headers cannot change */
    struct c_declared *type_definition;
    struct c_tagged *tagged;
    struct c_definition *definition; /* the last, of a variable or an enumerator */

    /* In C++ each scope has symbols of its own, whose names are qualified. */
    struct c_scope *scope; /* of a namespace */
    bool is_template, is_value;
    bool is_closed; /* code at file scope cannot name it */
    const struct c_type *value_type;
};

/* An #include that led to no file. Those of standard C are not kept. */
struct c_unfound {
    const char *name;
    const struct source *includer;
    bool is_quoted;
};

struct c_header {
    struct table symbols;
    struct c_tagged **tagged;
    size_t tagged_count;
    struct c_declared *functions;
    size_t function_count;
    struct c_unfound *unfound;
    size_t unfound_count;
    struct c_tagged *variables;
    struct names macro_names; /* some may have been undefined since */
    /* The headers were read as C++, and so generated code must be compiled as that. It is so if one
     * is named .hpp, .hh or .hxx, if they hold C++ that no #if keeps from a C compiler, or if only
     * C++ has the options' struct. */
    bool is_cxx;
    bool has_unnamed_namespace;
    struct names
        cxx_words; /* in C: the words that a test of __cplusplus has kept from the reader */
    struct c_reader *reader; /* private */
};

/* Reads sources in their order, as if one file included them all. Only an include that cannot be
 * read, or input beyond the reader's limits, is reported. */
const struct c_header *header_read(struct compilation *compilation,
                                   const struct source *const *sources, size_t count);

/* NULL if the headers never use the name. */
const struct c_symbol *header_symbol(const struct c_header *header, const char *name);

/* `symbol` is NULL if nothing fits. With a `rival`, the name fits two classes. */
struct c_found {
    const struct c_symbol *symbol, *rival;
};

/* Takes what --struct does. Of a C++ name, the outer scopes may be left out. */
struct c_found header_find_type(const struct c_header *header, const char *name);

/* Orders names by how near to the options' struct they are declared. It is 0 in C. */
unsigned header_distance(const struct c_declared *declared);

bool tagged_derives_from(const struct c_tagged *tagged, const struct c_tagged *base);

/* What a macro stands for. */
struct c_meaning {
    enum {
        MEANS_NO_VALUE,
        MEANS_INTEGER,
        MEANS_NUMBER, /* of a type that only the C compiler knows */
        MEANS_TYPED,  /* a bool, char, float, double or enum */
        MEANS_STRING, /* a literal */
        MEANS_POINTER_TO_TEXT,
        MEANS_VARIABLE
    } kind;
    const char *problem; /* why it is no value */
    const struct c_type *type;
    const char *variable;
    int64_t likely;        /* an integer's value if no further macros are defined, or else 0 */
    bool is_sure;          /* no build makes it much different from that */
    bool is_wide_unsigned; /* it may be beyond an int64_t */
};

/* `name` is that of a macro which is defined at the headers' end. */
struct c_meaning header_meaning(const struct c_header *header, const char *name);

static inline bool guard_is_unlikely(const struct c_guard *guard)
{
    return guard && guard->unlikely != NULL;
}

#endif
