/* What the emitter's files share. */
#ifndef PFYC_EMIT_EMITTER_H
#define PFYC_EMIT_EMITTER_H

#include "c_types/structs/follow.h"
#include "support/c_syntax.h"
#include "write/emit/code.h"
#include "write/pack/text_set.h"

/* A value as generated code has it: exactly one of `literal`, `place` and `value` is set. */
struct operand {
    const pfy_value *literal;
    const struct place *place;
    bool trusted; /* a place that is printed unescaped */
    /* The checker knew nothing of its type, so it must behave as its box would. That is so for a
     * built-in's result, and for a field in a loop over a struct. */
    bool loose;

    /* A `const pfy_value *`. Unless it is held, the expression may do lookups and use the shared
     * `slot`, so it must be used exactly once, before anything else is evaluated. */
    const char *value;
    bool held;
    bool unresolved; /* it may be a function that is yet to be called */

    /* If `value` is the lookup of a short key: the arguments from its parent onwards. */
    const char *lookup;
    bool indexed; /* they name an index, and not a guess */
};

/* A turn of a loop over a struct's fields, each of which has code of its own. */
struct fixed_turn {
    size_t index, count; /* both 0 in any other loop */
};

/* What the emitter knows about one of the tree's variables. */
struct emitted_variable {
    struct operand operand;
    const char *index, *count; /* of a loop, for its item */
    const char *passed;        /* a `size_t *` that counts the turns which a filter let through */
    struct fixed_turn turn;
    bool is_read, needs_index, needs_count;
    bool is_computed_with; /* so that its range decides what arithmetic is needed */
    struct key_order *keys;
    struct line *scope; /* follows each change of its value */
    const struct function *scope_function;
};

struct statement {
    struct span span;
    struct line *start; /* of its block */
    size_t depth;
    bool can_fail, keeps_scratch;
};

struct c_part {
    struct line *first;
    struct c_part *next;
};

/* The C function that is being written. */
struct function {
    size_t base_depth;          /* of its blocks */
    size_t level;               /* of calls between it and the entry point */
    const char *step;           /* the member of the state that says where it resumes */
    struct shared_macro *macro; /* if its uses share it */
    size_t operations;
    unsigned steps;             /* the points at which it can resume */
    bool inlined;               /* whether it uses puts, and so has the cursor in `at` */
    struct text_use *last_text; /* a write that more text or a field may still join */
    struct line *last_key;      /* a put that a text may still join */
    const char *key_arguments, *joined_key_call;
    struct key_index *last_index;
    size_t index_count;
};

/* An #if that the code being written stands under. */
struct guard {
    const char *line;
    const struct guard *outer;
};

struct stretches {
    struct stretch *items;
    size_t count;
};

struct packing {
    struct text_set set;
    struct table calls; /* by text */
    size_t plain_size;
    struct buffer listing; /* which ends a source whose texts are shared */
};

struct emitter {
    struct arena *arena;
    const struct options *options;
    const struct tree *tree;
    struct binding *binding;

    struct code code;
    struct function *function;
    struct statement *statement;
    struct emitted_variable *variables; /* by id */
    size_t statement_depth, loop_depth, captures_open;
    const struct guard *guard;
    struct sharing *sharing; /* the use of a macro whose function is being written, or NULL */
    size_t expression_count, spelled_out;
    bool reads_unnamed_fields;
    bool reads_loop_ends;
    bool takes_usual; /* the code being written runs only if macros have their `usual` places */
    size_t inlined_operations[2]; /* so far, outside loops and inside them */

    /* At file scope. */
    struct text_use *texts, **next_text;
    struct packing *packing; /* NULL while text stays plain */
    struct stretches shared_uses;
    struct table text_groups;
    struct table constants, macros;
    struct buffer definitions, key_tables;
    struct c_part *parts, **next_part;
    size_t name_count;
    unsigned locale_parts;

    /* What a pulled render's state must hold. */
    size_t step_levels, mark_count;
    bool needs_scratch, needs_tree;
    struct buffer first_steps; /* statements that start those of macros */
};

#define C_TEXT(emitter, ...) arena_format((emitter)->arena, __VA_ARGS__)

/* ---- constants.c ---- */

/* The name of a `static const` with this initialiser, defined once. */
const char *constant(struct emitter *emitter, const char *type, const char *hint,
                     const char *value);

const char *array_constant(struct emitter *emitter, const char *type, const char *hint,
                           const char *value);

/* An expression for a terminated array of any length. */
const char *names_constant(struct emitter *emitter, const char *arguments); /* PFY_DEFINE_NAMES */
const char *string_constant(struct emitter *emitter, struct slice text);
const char *number_constant(struct emitter *emitter, const pfy_value *number);

/* `const pfy_value *` expressions. */
const char *literal_constant(struct emitter *emitter, const pfy_value *literal);
const char *native_constant(struct emitter *emitter, const struct native *native);

const char *writes_name(unsigned writes);

/* "file:line: tag", as it is and as a string literal. */
const char *site_of(struct emitter *emitter, struct span span);
const char *site_constant(struct emitter *emitter, struct span span);

/* ---- shared_text.c: long texts that overlap are stored once ---- */

void find_shared_texts(struct emitter *emitter);

/* Gives false, and writes nothing, for a text that is not one of those. */
bool emit_shared_text(struct emitter *emitter, const struct slice *text);
void finish_shared_texts(struct emitter *emitter);

/* ---- packed_text.c ---- */

struct packing *new_packing(struct arena *arena, const struct options *options);
bool is_packed(const struct emitter *emitter, struct slice text);

/* The call that writes a text, and a comment that says where it comes from. */
const char *packed_call(struct emitter *emitter, struct slice text, struct span origin,
                        const char **comment);

/* Defines what those calls need. Gives false if plain text would be smaller. */
bool finish_packing(struct emitter *emitter);

/* ---- output.c: each write is followed by a chance to pause ---- */

enum {
    LONGEST_TEXT = 4000 /* in one string literal, with room for its padding */
};

/* Text that a tag makes, and text that stands in the template. */
void emit_text(struct emitter *emitter, struct slice text);
void emit_text_from(struct emitter *emitter, struct slice text, struct span origin);

/* Prints the value of an operand's `lookup`, or else the tag's source. A function with puts takes
 * no escaper here. */
void emit_key(struct emitter *emitter, const struct escaper *escaper, struct operand found,
              struct slice source);

/* The start of a call up to its own arguments, in the form that suits the current function. */
const char *writing_call(struct emitter *emitter, const char *put, const char *ordinary);

/* The same for a value that is escaped. */
const char *escaping_call(struct emitter *emitter, const struct escaper *escaper);

/* Ends a call with a text that fits in one string literal. */
struct text_use *emit_call_with_text(struct emitter *emitter, const char *call, struct slice text);

/* Calls pfy_put_FIELD or pfy_write_FIELD, in one statement with the text before it if it can. */
void emit_joined(struct emitter *emitter, const char *field, const char *arguments);

/* The same for a string that may be NULL, where nothing pauses. The fallback has no NUL. */
void emit_joined_or(struct emitter *emitter, const char *field, const char *arguments,
                    const char *present, struct slice fallback);

/* Adds to `out` what a function's calls, from `first` onwards, have yet to be given. */
void add_texts_of(const struct text_use *first, const struct function *function,
                  struct buffer *out);

/* Fills in the texts of all calls, once it is known which of them repeat. */
void finish_texts(struct emitter *emitter);

/* While a layer takes the output, nothing pauses and puts have no use. */
struct suspension {
    bool pausable, inlined;
};

struct suspension suspend(struct emitter *emitter);
void resume(struct emitter *emitter, struct suspension suspension);

/* Makes a call that writes, and has no put. */
void emit_ordinary(struct emitter *emitter, const char *call);
void emit_pause(struct emitter *emitter);
void hand_over_cursor(struct emitter *emitter);
void take_back_cursor(struct emitter *emitter);
const char *escaper_pointer(struct emitter *emitter, const struct escaper *escaper);

/* ---- keys.c ---- */

/* Marks the place where a variable has just been given a value. */
void begin_scope(struct emitter *emitter, const struct variable *variable);

/* "index, number" for a key that is not empty, of a map at or below a variable. */
const char *indexed_key(struct emitter *emitter, const struct emitted_variable *root,
                        const struct key_order *map, struct slice text, size_t guess);

/* Declares the current function's indexes after a line, once its body is written. */
void declare_indexes(struct emitter *emitter, struct line *top);

/* ---- operand.c ---- */

struct operand operand_of_place(struct emitter *emitter, const struct place *place);
struct operand held_value(struct emitter *emitter, const char *variable);
struct operand nil_operand(void);
struct operand loose_operand(struct emitter *emitter, const struct place *place);

/* Makes an operand fit to be used often, and later. */
struct operand hold(struct emitter *emitter, struct operand operand);

/* Any place but a record's as text. It may take statements to make that. */
const struct place *text_of(struct emitter *emitter, const struct place *place);

/* Treats an array of bytes as text, and a field that has a form as its text in that. */
struct operand prefer_text(struct emitter *emitter, struct operand operand);

/* A resolved `const pfy_value *`, to be used at once; and a pfy_value. */
const char *pointer_to(struct emitter *emitter, struct operand operand);
const char *boxed(struct emitter *emitter, struct operand operand);

/* Such a pointer that stays valid while other operands are evaluated. */
const char *kept_pointer(struct emitter *emitter, struct operand operand);

const char *predicate_of(struct emitter *emitter, enum predicate predicate, struct operand operand);

/* ---- Expressions. Each may add lines before the C expression that it gives. ---- */

struct operand emit_value(struct emitter *emitter, const struct expr *expr);
struct operand emit_path(struct emitter *emitter, const struct expr *expr);
const struct place *place_of_path(struct emitter *emitter, const struct path *path); /* or NULL */
const char *emit_condition(struct emitter *emitter, const struct expr *expr);
const char *emit_comparison(struct emitter *emitter, const struct expr *expr);
struct operand emit_call(struct emitter *emitter, const struct expr *expr);

struct operand emit_subscript(struct emitter *emitter, const struct expr *expr);

/* A literal, or a place that is reached with no lookups and no calls. Else all zeros. */
struct operand known_operand(struct emitter *emitter, const struct expr *expr);

/* Whether evaluating it can neither fail nor call anything. */
bool is_harmless(struct emitter *emitter, const struct expr *expr);

/* The user's function of a built-in's name if there is one, or else the built-in. */
const char *emit_function_or_builtin(struct emitter *emitter, const struct call *call);

/* What is written between these two becomes a string. */
const char *begin_capture(struct emitter *emitter);
void end_capture(struct emitter *emitter, const char *capture, const char *mark, const char *into);

/* A call of a function in the user's header, with its arguments evaluated. */
struct c_call {
    const char *code;
    const char *guard;   /* false if an argument is nil where C has no nil */
    const char *trusted; /* "args, count" that the result may inherit trust from, or NULL */
};

struct c_call prepare_c_call(struct emitter *emitter, const struct call *call);
struct operand finish_c_call(struct emitter *emitter, const struct c_function *function,
                             struct c_call prepared);

/* Calls a function that takes the writer, unless the render has failed. */
void emit_writer_call(struct emitter *emitter, const struct c_function *function, const char *code);

/* ---- objects.c ---- */

/* The text of an open place, which is empty if it is a number. `raw` gives an address's bytes. */
const struct place *text_within(struct emitter *emitter, const struct place *open, bool raw);

/* Terminated text, of an open place or a C++ string. */
const char *c_string_within(struct emitter *emitter, const struct place *place);

/* A call that writes the text of an open place. */
const char *write_text_within(struct emitter *emitter, const struct place *open,
                              const struct escaper *escaper);

/* An argument that is the place's own C++ object or a view of it, or NULL if none fits. */
const char *object_argument(struct emitter *emitter, const struct parameter *parameter,
                            const struct place *place);

/* Makes an argument unless `guard` is false, and keeps it until the statement ends. */
const char *hold_argument(struct emitter *emitter, const struct parameter *parameter,
                          const char *guard, const char *making);

/* Makes a call unless `guard` is false, and keeps its object until the statement ends. */
const struct place *hold_result(struct emitter *emitter, const struct c_function *function,
                                const char *guard, const char *call);

/* ---- Statements ---- */

void emit_list(struct emitter *emitter, const struct node *list);
void emit_statement(struct emitter *emitter, const struct node *node);
void emit_variable(struct emitter *emitter, const struct let *let);
void emit_print(struct emitter *emitter, const struct print *print);
void emit_loop(struct emitter *emitter, const struct loop *loop);
void emit_pass(struct emitter *emitter, const struct variable *item);

/* Prints through the runtime's general code, and for nil writes `if_nil` unless that is NULL. */
void emit_any_value(struct emitter *emitter, struct operand operand, const struct escaper *escaper,
                    const char *if_nil);

/* A loop over a list, whose body is written between the two calls. */
struct array_loop {
    struct place list;
    const struct place *item;
    const char *node; /* of a linked list, if a variable points to the item */
    const char *index, *count;
    bool only_prints_item; /* set this if it is so, and integers may go in runs */
    bool starts_inlining;
};

struct array_loop begin_array_loop(struct emitter *emitter, const struct place *list,
                                   struct slice before);
void end_array_loop(struct emitter *emitter, const struct array_loop *loop, struct slice between,
                    struct slice after);

/* ---- scalars.c, whole.c ---- */

/* Writes a value that is present, and is no list or record. */
void emit_place(struct emitter *emitter, const struct place *place, const struct escaper *escaper);

/* Writes a place if `present` holds, and else a text. False unless one call can do that. */
bool emit_string_or(struct emitter *emitter, const struct place *place,
                    const struct escaper *escaper, const char *present, struct slice fallback);

/* The same for a place of any kind. */
void emit_present(struct emitter *emitter, const struct place *place,
                  const struct escaper *escaper);

/* One that links no code for lists and maps. */
const struct escaper *escaper_for_scalars(struct emitter *emitter, const struct escaper *escaper);

/* ---- fields.c ---- */

struct field_walk {
    struct fields fields;
    void (*visit)(struct emitter *emitter, const struct field_walk *walk, size_t index,
                  const struct place *place);
    const void *user;
};

/* Whether there is still room for code of about so many operations, which is then taken. */
bool may_spell_out(struct emitter *emitter, size_t cost);
void emit_fields(struct emitter *emitter, const struct place *record,
                 const struct field_walk *walk);

/* Gives false, and writes nothing, if the struct must be walked through its box. */
bool emit_loop_over_fields(struct emitter *emitter, const struct loop *loop,
                           const struct place *record);

/* ---- macro.c ---- */

void emit_macro_use(struct emitter *emitter, const struct let *use);

/* In the function of a macro, these make a constant its caller's to give. Elsewhere it stays. */
const char *passed_constant(struct emitter *emitter, const char *type, const char *value);
struct operand passed_number(struct emitter *emitter, const pfy_value *literal);

/* What such a function was given for a path into a struct, or NULL. */
const struct operand *passed_field(const struct emitter *emitter, const struct expr *path);

/* As passed_constant, for writing a literal's text. Gives false, and writes nothing, if that stays.
 */
bool emit_label(struct emitter *emitter, const pfy_value *literal, struct slice text);

/* A member of the state that belongs to the current function's macro. */
const char *macro_member(struct emitter *emitter, const char *type, const char *hint);

/* ---- function.c ---- */

bool function_is_full(const struct emitter *emitter);
bool may_inline(const struct emitter *emitter);

/* What is written between these two becomes a function of its own, and a call of that. */
struct draft *begin_part(struct emitter *emitter);
void end_part(struct emitter *emitter, struct draft *draft);

/* A part may instead be ended as a macro's function, which has no name yet and reads no variable of
 * its caller's. Pulled, it has a step of its own, which is 0 between calls. */
struct ended_function {
    const struct function *function;
    struct line *signature; /* so far only its parameters */
    const char *arguments;  /* those that come before the macro's own */
};

void use_own_step(struct emitter *emitter, struct draft *draft, const char *step);
const struct line *function_lines(const struct draft *draft);
struct ended_function end_shared_function(struct emitter *emitter, struct draft *draft,
                                          const char *parameters);

/* Makes a call, and makes it again after each pause. */
void call_part(struct emitter *emitter, const char *call);

/* Emits as much of a list as fits into a function of its own, calls that, and gives the rest. */
const struct node *emit_part(struct emitter *emitter, const struct node *list);

/* The type of the data that generated functions are given, and the name of that parameter. */
const char *data_type(struct emitter *emitter);
const char *data_parameter(const struct emitter *emitter);

/* The pfy_pull in a state. */
const char *pull_member(const struct emitter *emitter);

/* Gives the writer the template's context and style. */
void emit_begin(struct emitter *emitter, const char *context);

void emit_render_function(struct emitter *emitter);
void emit_resume_function(struct emitter *emitter);

#endif
