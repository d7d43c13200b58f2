/* Calls of built-ins whose arguments' types are known, as calls of kernels. */
#ifndef PFYC_TYPED_TYPED_H
#define PFYC_TYPED_TYPED_H

#include "tree/fold.h"
#include "write/emit/emitter.h"

/* The form in which a plan's subject is read, once, before anything is written. */
enum reading {
    READ_IN_PLACE,
    READ_AS_WHOLE, /* into `whole`; a float is rounded down */
    READ_AS_REAL,
    READ_AS_TEXT,
    READ_AS_VALUE
};

/* An integer as kernels take it. */
struct whole {
    const char *magnitude, *size;
    const char *negative; /* NULL if it never is */
    const char *variable; /* the pfy_whole that holds it, if one does */
};

/* How to compute one call, for one type of its subject: the argument that it works on. */
struct plan {
    const struct call *call;
    const struct operand *args;
    size_t count;
    const struct place *subject;
    bool subject_is_trusted;
    enum reading reading;
    struct whole whole;
    const char *variable; /* the pfy_slice or pfy_value that the subject was read into */

    /* Exactly one of these is set. `write` is given the escaper for what is inside the frame, and
     * `choose` gives the index, among the arguments after the first, of the one to hand back. */
    void (*write)(struct emitter *emitter, const struct plan *plan, const struct escaper *escaper);
    const struct place *(*give)(struct emitter *emitter, const struct plan *plan);
    const char *(*choose)(struct emitter *emitter, const struct plan *plan);

    /* What `write` writes, which decides whether it can do without a filter. */
    struct buffer raw;    /* bytes that reach the output with no escaping */
    struct buffer own;    /* text that is escaped at compile time */
    struct buffer firsts; /* those of both that can come first */
    bool started;         /* something is sure to have been written by now */
    bool writes_data, needs_filter;
    size_t most; /* bytes before escaping, or 0 if only the data can tell */

    bool is_repeatable;  /* it reads only what stays as it is, so it can be made again */
    bool is_numeral;     /* it is escaped as a float is, with no frame */
    bool is_json_number; /* its text is one as it stands, with `null` for inf and nan */
    bool fails;
};

/* ---- Planners. Each gives false if it has no kernel for these types. ---- */

bool plan_integer_conversion(struct emitter *emitter, struct plan *plan);
bool plan_real_conversion(struct emitter *emitter, struct plan *plan);
bool plan_text_conversion(struct emitter *emitter, struct plan *plan);
bool plan_number(struct emitter *emitter, struct plan *plan);
bool plan_fixed(struct emitter *emitter, struct plan *plan);
bool plan_scaled(struct emitter *emitter, struct plan *plan);
bool plan_abs(struct emitter *emitter, struct plan *plan);
bool plan_extreme(struct emitter *emitter, struct plan *plan);
bool plan_as_int(struct emitter *emitter, struct plan *plan);
bool plan_hex(struct emitter *emitter, struct plan *plan);
bool plan_ip(struct emitter *emitter, struct plan *plan);
bool plan_base64(struct emitter *emitter, struct plan *plan);
bool plan_as_text(struct emitter *emitter, struct plan *plan);
bool plan_as_list(struct emitter *emitter, struct plan *plan);
bool plan_date(struct emitter *emitter, struct plan *plan);
bool plan_case(struct emitter *emitter, struct plan *plan);
bool plan_trim(struct emitter *emitter, struct plan *plan);
bool plan_truncate(struct emitter *emitter, struct plan *plan);
bool plan_length(struct emitter *emitter, struct plan *plan);
bool plan_plural(struct emitter *emitter, struct plan *plan);
bool plan_join(struct emitter *emitter, struct plan *plan);
bool plan_listing(struct emitter *emitter, struct plan *plan);

/* For a field that --field has given a form. */
bool plan_form(struct emitter *emitter, struct plan *plan);

/* For a list that is printed whole, but not as JSON. */
bool plan_items(struct plan *plan);

/* ---- plan.c ---- */

struct plan new_plan(struct emitter *emitter, const struct place *subject);

/* These say what is written next. */
void plan_raw(struct plan *plan, const char *bytes);
void plan_own(struct plan *plan, struct slice text);

/* Makes a plan stop the render with PFY_ERR_TYPE. */
bool plan_failure(struct plan *plan);

bool is_integer_place(const struct place *place);
bool is_real_place(const struct place *place);

/* Whether the place can be read as text. */
bool has_text(const struct place *place);

struct place *place_of_slice(struct emitter *emitter, const char *slice);
void read_subject(struct emitter *emitter, struct plan *plan);

/* Reads the subject, and prints what the plan writes. */
void print_planned(struct emitter *emitter, struct plan *plan, const struct escaper *escaper);

/* ---- pieces.c ---- */

#define DIGITS "0123456789"

/* One call that writes at most `most` bytes of no data. `put` may be NULL. */
void emit_piece(struct emitter *emitter, const char *put, const char *ordinary,
                const char *arguments, size_t most);

void emit_repeated(struct emitter *emitter, char byte, const char *count, size_t most);
void emit_fixed(struct emitter *emitter, bool is_float, const char *arguments, size_t most);
void emit_unsigned(struct emitter *emitter, const char *number, const char *size);

/* Calls a kernel that takes text and an offset, until it has written all of that text. */
void emit_resumable(struct emitter *emitter, const char *kernel, const struct place *text,
                    const struct escaper *escaper);

/* Text that is known now, but is data all the same. */
void emit_own(struct emitter *emitter, struct slice text, const struct escaper *escaper);

/* One of the first `count` words in a list of the locale's. */
struct slice locale_word(const struct emitter *emitter, pfy_words list, size_t index);
void emit_word(struct emitter *emitter, pfy_words list, size_t count, const char *index,
               const struct escaper *escaper);

/* A `const pfy_locale *` that has these parts. */
const char *locale_pointer(struct emitter *emitter, unsigned parts);

/* Makes calls again after each pause, in a pulled render. `most` is as pfy_replay_begin has it. */
struct replay {
    const char *done, *layer;
    struct suspension suspension;
};

struct replay begin_replay(struct emitter *emitter, size_t most);
void end_replay(struct emitter *emitter, struct replay replay);

/* What is written between these two becomes text, in scratch memory unless it is brief. */
struct aside {
    const char *text, *layer;
    bool is_brief;
    struct suspension suspension;
};

struct aside begin_aside(struct emitter *emitter, size_t most);
struct place *end_aside(struct emitter *emitter, struct aside aside);

/* ---- conversions.c: FORMAT's text around its conversion ---- */

const pfy_conversion *conversion_of(const struct plan *plan);
struct slice text_before_conversion(struct emitter *emitter, const struct plan *plan);
struct slice text_after_conversion(struct emitter *emitter, const struct plan *plan);

/* ---- views.c ---- */

/* One of the cases that a call is split into. They are tried in order. */
struct view {
    const char *condition; /* NULL in the last */
    enum {
        VIEW_TYPED,
        VIEW_NIL,
        VIEW_GENERAL
    } kind;
    struct plan plan;
};

/* A call of a built-in, with its arguments evaluated. */
struct builtin_call {
    const struct call *call;
    const char *function; /* a `const pfy_value *`; NULL until one is needed */
    const char *array;    /* likewise, for the arguments */
    struct operand *args;
    const struct expr *unevaluated; /* alternatives that the views choose among themselves */
    size_t count;
    struct view *views;
    size_t view_count;
};

/* Values of any kind get views only if the call `is_printed`. */
struct builtin_call begin_builtin_call(struct emitter *emitter, const struct call *call,
                                       bool is_printed);

/* "function, args, count", for the general call. */
const char *general_arguments(struct emitter *emitter, struct builtin_call *call);

/* Whether the general call gives nil only if it fails. */
bool is_never_nil(const struct builtin_call *call);

/* Gives the test for a plan's choice being the argument at `index`, or NULL for the last. */
const char *choice_is(struct emitter *emitter, const struct plan *plan, const char *choice,
                      size_t index);

/* ---- results.c ---- */

/* Stores the value of a literal that is a count, as a number or as a few digits. */
bool literal_count(const pfy_value *literal, uint64_t *count);

/* The call's result, if kernels alone can give it. */
bool typed_result(struct emitter *emitter, struct builtin_call *call, struct operand *result);

/* A literal other than nil as a place, or any place itself. NULL for a value. */
const struct place *as_place(struct emitter *emitter, struct operand operand);
bool is_trusted(struct operand operand);

#endif
