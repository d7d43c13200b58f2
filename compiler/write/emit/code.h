/* C functions while they are written: their lines, blocks and variables. */
#ifndef PFYC_EMIT_CODE_H
#define PFYC_EMIT_CODE_H

#include "support/table.h"

/* Indentation follows from the braces when lines are joined, so a line can be filled in or changed
 * once it is known what follows it. */
struct line {
    const char *text; /* NULL leaves the line out */
    struct line *next;
};

/* How the type of a variable starts if it keeps a C++ object, which cannot be copied. */
#define HELD_TYPE "PFY_HELD("

struct c_variable {
    const char *type, *name, *extent;
    const char *reference; /* its name, or its member of the state */
    struct c_variable *next_free;
    struct c_variable **pool; /* where it returns to when its block ends */
    struct line *declaration; /* NULL for a member of the state */
    struct c_variable *below;
    size_t depth;
};

/* A variable that a pausable function declares before its switch. */
struct early_local {
    const struct c_variable *variable;
    size_t count; /* 0 unless it is an array */
    struct early_local *next;
};

struct code {
    struct arena *arena;
    struct line *last;
    size_t depth; /* of blocks, also through the calls of parts */

    /* While a pulled render can pause, variables that must outlast the pause live in its state. */
    bool pausable;
    struct buffer state_members;
    struct early_local *early_locals; /* of the function that is being written */

    struct c_variable *live; /* the newest first */
    struct table pools;      /* of variables that can be used again, which keeps the state small */
    struct table name_counts;
};

struct line *add_line(struct code *code, const char *pattern, ...) PRINTF_LIKE(2, 3);
struct line *add_placeholder(struct code *code);

/* Adds "HEAD {". */
void open_block(struct code *code, const char *head);
void close_block(struct code *code, const char *closing);
void open_if(struct code *code, const char *condition);
void open_else(struct code *code);

/* An `if` with any number of `else if`s. Start one as all zeros. */
struct chain {
    bool is_open, is_decided;
};

/* Starts a branch; NULL is a condition that always holds. Gives false, and adds nothing, for one
 * that can never be taken. A first branch that is sure to be taken gets no braces. */
bool open_branch(struct code *code, struct chain *chain, const char *condition);
void close_chain(struct code *code, const struct chain *chain);

/* The bookkeeping of a block alone, for callers that write its braces themselves. */
void enter_block(struct code *code);
void leave_block(struct code *code);
bool block_has_locals(const struct code *code);

/* Each declares a variable with a fresh name made from `hint`, and gives the expression for it.
 * `value` may be NULL. A local does not keep its value over a pause. */
const char *declare(struct code *code, const char *type, const char *hint, const char *value);
const char *declare_local(struct code *code, const char *type, const char *hint);
const char *declare_local_array(struct code *code, const char *type, const char *hint,
                                size_t count);

/* As declare_local, for a type that may have constructors in C++, as pfy_value has. */
const char *declare_local_object(struct code *code, const char *type, const char *hint);

/* Adds the declarations of a finished function's early locals after a line of it. */
void declare_early_locals(struct code *code, struct line *after);

/* As declare, but for the whole of an enclosing block, whose declarations follow `start`. */
const char *declare_outside(struct code *code, const char *type, const char *hint, size_t depth,
                            struct line *start);

/* As declare_local, at a placeholder that the caller fills in with declare_at if it proves needed.
 */
struct c_variable *reserve_local(struct code *code, const char *type, const char *hint);
void declare_at(struct code *code, struct c_variable *variable, struct line *placeholder);

/* The type of a parameter through which another function reads a variable. */
const char *lent_type(struct arena *arena, const struct c_variable *variable);

/* "TYPE NAME", spaced as a person would. */
const char *declaration_of(struct arena *arena, const char *type, const char *name);

/* Whether any line from `first` onwards reads an identifier. */
bool lines_read(const struct line *first, const char *identifier);

/* Whether anything has been written since a line. */
bool lines_follow(const struct line *line);

void join_lines(struct buffer *out, const struct line *first);

#endif
