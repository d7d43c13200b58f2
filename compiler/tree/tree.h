/* The one tree that every dialect is parsed into.
 *
 * Whatever differs between dialects is spelled out in it, so no later stage asks which one it
 * serves. Lists are linked through `next`, and NULL is an empty one. Stages change nodes in place,
 * so no node may have two parents. */
#ifndef PFYC_TREE_TREE_H
#define PFYC_TREE_TREE_H

#include "compilation.h"
#include "pfy_generated.h"

/* A value that a FOR or LET gives to its body. */
struct variable {
    const char *name; /* in lower case; NULL if paths cannot name it */
    bool is_context;  /* ROOT_CONTEXT paths in the body start here */
    bool is_filtered; /* it is the item of a loop whose turns count only if they reach NODE_PASS */
    size_t id;        /* from 1, set when names are bound; 0 stands for the template's data */
    struct expr *value; /* of a SET or a macro's parameter, once names are bound */
};

struct macro {
    const char *name; /* in lower case, as the parameters are */
    const char **parameters;
    size_t parameter_count;
    struct span head;   /* its opening tag */
    struct expr *block; /* its body, of which each use gets a copy */
    size_t use_count;   /* of those that could share a C function */
};

enum path_root {
    ROOT_NAME,    /* the first step is a variable's name, or else a key of the template's data */
    ROOT_CONTEXT, /* the innermost variable that is a context, or else the template's data */
    ROOT_DATA,    /* the template's data. Binding names leaves only this kind and the next. */
    ROOT_VARIABLE,
    ROOT_OPERAND /* the result of its one operand: a subscript, or a call of the user's C */
};

enum step_kind {
    STEP_KEY,
    STEP_INDEX,  /* an item of a list, or else the key */
    STEP_LENGTH, /* the length of a list or string, or else the key */
    STEP_SELF,   /* the key, or else the map that lacks it */

    /* Only the check against a struct makes these. */
    STEP_CONSTANT,    /* the macro or variable of exactly that name */
    STEP_ENUMERATORS, /* the list of those of the enum whose id is `index` */
    STEP_LINKS        /* the linked list that starts at a struct */
};

struct step {
    enum step_kind kind;
    const char *key; /* as it is looked up: in lower case under PFY_STYLE_ANY_CASE */
    uint64_t index;
};

/* A function that a path leads to or through is called with no arguments, unless the path is a
 * call's callee. With no steps, a path is its root. */
struct path {
    enum path_root root;
    bool required; /* an absent key stops the render; a key that holds nil does not */
    bool optional; /* a struct that lacks the key is no mistake */
    bool is_data;  /* its variable may hold the template's own text, which is escaped here */
    struct variable *variable;
    struct step *steps;
    size_t step_count;
};

/* A function of the runtime, in the forms that the preview and the emitter need. */
struct native {
    const char *c_name;
    pfy_function run;
    void *data;              /* its user pointer in the preview */
    const char *data_type;   /* and in C, a constant of this type; NULL for none */
    const char *data_value;  /* its initialiser */
    unsigned locale_parts;   /* or, if not 0, the locale with these parts */
    bool takes_lists;        /* an array of bytes is a list to it, not text */
    bool takes_bytes;        /* its `overhead` and other arguments come once for each of those */
    bool yields_to_keys;     /* a key of its name hides it, as it did before there was one */
    unsigned writes;         /* PFY_WRITES_NUMERAL, PFY_WRITES_LOCAL_NUMBER or 0 */
    bool bounded;            /* whether the next two hold */
    size_t overhead, growth; /* for each item, it gives at most overhead + growth * arguments */
};

enum no_function {
    NO_FUNCTION_GIVES_CALLEE, /* the arguments are not evaluated */
    NO_FUNCTION_GIVES_LAST_ARGUMENT,
    NO_FUNCTION_FAILS
};

struct call {
    struct expr *callee; /* a path; NULL if it is certain what is called */
    struct expr *args;
    enum no_function no_function;
    const char *builtin_name; /* in lower case, if the call may reach a built-in */
    bool takes_styles;        /* NUMBER and DATE take the name of a style */
    bool wants_list;          /* what takes the result can use a list */
    struct expr *pattern;     /* an argument that is a literal unless the data has certain keys */
    bool in_formula;          /* of [= …] or SET, where no key hides a function that is called */
    const pfy_conversion *conversion;    /* to apply to the one argument, if there is no name */
    struct macro *macro;                 /* until it is expanded, when names are bound */
    const struct native *native;         /* called if the callee is no function */
    const struct c_function *c_function; /* declared in the user's header */
    const struct native *replaced;       /* by that function; only a preview can fall back on it */
    /* If set, and the built-in is reached, the tag prints the one argument through this instead. */
    const struct escaper *escaper;
};

#define PREDICATES(X)                                                          \
    X(SET, "pfy_is_set") /* neither nil nor false */                           \
    X(NIL, "pfy_is_nil")                                                       \
    X(FILLED, "pfy_is_filled")    /* not empty */                              \
    X(CONTENT, "pfy_has_content") /* nor a map without entries */              \
    X(LIST, "pfy_is_list")                                                     \
    X(MAP, "pfy_is_map")                                                       \
    X(COLLECTION, "pfy_is_collection") /* a list or a map */                   \
    /* These ask what a path names, so a function at its end is not called. */ \
    X(PRESENT, "pfy_is_present")                                               \
    X(NULL, "pfy_is_null") /* present, and nil */                              \
    X(FUNCTION, "pfy_is_function")

enum predicate {
#define X(name, function) IS_##name,
    PREDICATES(X)
#undef X
};

#define COMPARISONS(X)                                     \
    X(EQUAL, "==", PFY_EQUAL | PFY_SAME)                   \
    X(UNEQUAL, "!=", PFY_LESS | PFY_GREATER | PFY_UNEQUAL) \
    X(LESS, "<", PFY_LESS)                                 \
    X(LESS_OR_EQUAL, "<=", PFY_LESS | PFY_EQUAL)           \
    X(GREATER, ">", PFY_GREATER)                           \
    X(GREATER_OR_EQUAL, ">=", PFY_GREATER | PFY_EQUAL)

enum comparison {
#define X(name, symbol, outcomes) COMPARE_##name,
    COMPARISONS(X)
#undef X
};

#define OPERATORS(X)     \
    X(ADD, "+")          \
    X(SUBTRACT, "-")     \
    X(MULTIPLY, "*")     \
    X(DIVIDE, "/")       \
    X(NEGATE, "-")       \
    X(INVERT, "~")       \
    X(REMAINDER, "%")    \
    X(SHIFT_LEFT, "<<")  \
    X(SHIFT_RIGHT, ">>") \
    X(BIT_AND, "&")      \
    X(BIT_XOR, "^")      \
    X(BIT_OR, "|")

struct operation {
    pfy_operator how;
    bool with_literal; /* an operand was written as one, and so adapts to a float */
};

enum loop_property {
    LOOP_INDEX, /* from 1 */
    LOOP_FIRST,
    LOOP_LAST,
    LOOP_LENGTH
};

enum expr_kind {
    /* Values. Operands are evaluated from the left, and only as far as needed. */
    EXPR_LITERAL, /* a scalar; a string that has PFY_MARK_TRUSTED is not escaped */
    EXPR_PATH,
    EXPR_CALL,
    EXPR_FIRST_SET,  /* the first operand that is neither nil nor false, or else the last */
    EXPR_AND,        /* of two: the first if it is nil or false, or else the second */
    EXPR_AND_LEFT,   /* the same, but the first if both are set */
    EXPR_CHOICE,     /* of three: a condition, its value if true, and its value if false */
    EXPR_RAW,        /* its operand, unescaped */
    EXPR_BLOCK,      /* `body`, rendered and escaped for the tag's place */
    EXPR_CONCAT,     /* `body`, rendered without escaping, as a string of data */
    EXPR_LOOP,       /* made from LOOP.INDEX and the like when names are bound */
    EXPR_ENUMERATOR, /* of the user's header */

    EXPR_ARITHMETIC, /* `operation` of two. The first of a unary one is the literal 0. */
    EXPR_SUBSCRIPT,  /* the item or value of the first that the second names */
    EXPR_RANGE,      /* the integers from the first to the second; only as a loop's collection */

    /* Conditions, which give a bool. Where one is expected, any other bool will do too. */
    EXPR_IS,      /* `predicate` of one value */
    EXPR_COMPARE, /* `comparison` of two values */
    EXPR_NOT,     /* of one condition */
    EXPR_ALL,     /* of any number of conditions */
    EXPR_ANY
};

struct expr {
    enum expr_kind kind;
    bool wants_number; /* an enum gives its number here, and not its name */
    bool is_textless;  /* a struct shows that it gives only numbers, bools or enums */
    bool in_parentheses;
    bool is_expanded; /* it stands where a variable or a macro was named */
    bool is_passed;   /* a number or key that is an argument of a macro's C function */
    bool in_formula;  /* of a choice or alternatives */
    bool gives_enum;  /* of those too: a struct shows that each is an enum or nil */
    struct span span;
    struct expr *next;
    struct expr *operands;
    union {
        pfy_value literal;
        struct path path;
        struct call *call;
        struct node *body;
        enum predicate predicate;
        enum comparison comparison;
        struct operation operation;
        struct {
            enum loop_property property;
            struct variable *item; /* of the loop that is meant */
        } loop;
        const struct place *enumerator;
    };
};

/* One of the runtime's escapers. */
struct escaper {
    const char *c_name;
    const pfy_escaper *runtime;
    unsigned growth; /* the most bytes that one byte becomes */
};

/* What a tag does when its value is nil. */
enum on_nil {
    NIL_KEEPS_SOURCE, /* which is escaped like data */
    NIL_IS_OWN_TEXT,  /* it was never a tag, as in a[1] */
    NIL_IS_EMPTY,
    NIL_IS_NONE, /* Python's word */
    NIL_FAILS
};

/* The error of a tag in a place where only an integer is safe. */
struct integer_demand {
    const char *message, *hint;
};

struct print {
    struct expr *value;
    const struct escaper *escaper; /* NULL for none */
    enum on_nil on_nil;
    bool is_formula;        /* it is [= …], which is a tag in every place */
    struct node *otherwise; /* runs if the value is nil; starts as what `on_nil` says */
    const struct integer_demand *needs_integer; /* for whoever learns the value's type; or NULL */
};

struct branch {
    struct expr *condition; /* NULL in a last branch that always runs */
    struct node *body;
    struct branch *next;
};

/* Walks a list's items or a map's values. Nil has none, and any other scalar is an error. */
struct loop {
    struct expr *collection;
    struct variable *item;
    struct variable *key; /* may be NULL */
    struct node *body;
    struct node *otherwise; /* runs if there are no items */
    /* Text that the optimiser has moved: before the first item, between two, after the last. */
    struct slice before, between, after;
};

struct let {
    struct variable *variable;
    struct expr *value; /* evaluated once */
    struct node *body;
    /* If set, it only marks a use of this macro. Its body starts with so many nested NODE_LETs. */
    struct macro *macro;
    size_t argument_count;
};

struct include {
    const char *path;
    bool embeds; /* nothing in the file is a tag */
};

enum node_kind {
    NODE_TEXT,
    NODE_PRINT,
    NODE_IF,
    NODE_FOR,
    NODE_LET,
    NODE_PASS,   /* ends a turn that the filter of the loop with the item `passed` let through */
    NODE_FAIL,   /* stops the render with PFY_ERR_MISSING, and names its span */
    NODE_MACRO,  /* a definition; gone once calls are linked to it */
    NODE_INCLUDE /* gone once includes are expanded */
};

struct node {
    enum node_kind kind;
    struct span span; /* the text, or the tag; of a block statement, its opening tag */
    struct node *next;
    union {
        struct slice text;
        struct print print;
        struct branch *branches;
        struct loop *loop;
        struct let let;
        struct include include;
        struct variable *passed; /* set when names are bound */
        struct macro *macro;
    };
};

/* What the limits count, with all that has been expanded so far. */
struct tree_size {
    size_t bytes, tags, parts;
};

struct tree {
    struct tree_size size;
    const struct source *source;
    struct node *body;
    unsigned style;              /* PFY_STYLE_ flags */
    size_t variable_count;       /* the highest id */
    const struct locale *locale; /* set when names are bound */
    struct doubt *doubts;        /* for whoever learns the data's names */
    struct binding *binding;     /* the user's structs; NULL for a dynamic context */
};

#endif
