#include "write/emit/code.h"

#include <string.h>

#include "support/c_syntax.h"

struct line *add_placeholder(struct code *code)
{
    struct line *line = ARENA_NEW(code->arena, struct line);

    if (code->last)
        code->last->next = line;
    code->last = line;
    return line;
}

struct line *add_line(struct code *code, const char *pattern, ...)
{
    struct line *line = add_placeholder(code);
    va_list args;

    va_start(args, pattern);
    line->text = arena_vformat(code->arena, pattern, args);
    va_end(args);
    return line;
}

bool lines_read(const struct line *first, const char *identifier)
{
    for (const struct line *line = first; line; line = line->next) {
        if (line->text && c_reads(line->text, identifier))
            return true;
    }
    return false;
}

bool lines_follow(const struct line *line)
{
    while (line->next && !line->next->text)
        line = line->next;
    return line->next != NULL;
}

void enter_block(struct code *code)
{
    code->depth++;
}

bool block_has_locals(const struct code *code)
{
    for (const struct c_variable *variable = code->live; variable && variable->depth == code->depth;
         variable = variable->below) {
        if (variable->declaration)
            return true;
    }
    return false;
}

static bool is_held(const struct c_variable *variable)
{
    return strncmp(variable->type, HELD_TYPE, strlen(HELD_TYPE)) == 0;
}

const char *lent_type(struct arena *arena, const struct c_variable *variable)
{
    return is_held(variable)
               ? arena_format(arena, "PFY_BORROWED(%s", variable->type + strlen(HELD_TYPE))
               : variable->type;
}

void leave_block(struct code *code)
{
    for (; code->live && code->live->depth == code->depth; code->live = code->live->below) {
        struct c_variable *variable = code->live;
        if (variable->declaration && !lines_read(variable->declaration->next, variable->name))
            add_line(code, "(void)%s;", variable->name);
        if (!variable->declaration && is_held(variable))
            add_line(code, "PFY_DROP(%s);", variable->reference);
        variable->next_free = *variable->pool;
        *variable->pool = variable;
    }
    code->depth--;
}

void open_block(struct code *code, const char *head)
{
    add_line(code, "%s%s{", head, *head ? " " : "");
    enter_block(code);
}

void close_block(struct code *code, const char *closing)
{
    leave_block(code);
    add_placeholder(code)->text = closing;
}

void open_if(struct code *code, const char *condition)
{
    add_line(code, "if (%s) {", condition);
    enter_block(code);
}

void open_else(struct code *code)
{
    close_block(code, "} else {");
    enter_block(code);
}

bool open_branch(struct code *code, struct chain *chain, const char *condition)
{
    if (chain->is_decided || c_is_false(condition))
        return false;
    chain->is_decided = c_is_true(condition);
    if (chain->is_open) {
        close_block(code, chain->is_decided
                              ? "} else {"
                              : arena_format(code->arena, "} else if (%s) {", condition));
        enter_block(code);
    } else if (!chain->is_decided) {
        open_if(code, condition);
        chain->is_open = true;
    }
    return true;
}

void close_chain(struct code *code, const struct chain *chain)
{
    if (chain->is_open)
        close_block(code, "}");
}

const char *declaration_of(struct arena *arena, const char *type, const char *name)
{
    return arena_format(arena, "%s%s%s", type, type[strlen(type) - 1] == '*' ? "" : " ", name);
}

/* The table's entry for a key, which is a zeroed object of this size at first. */
static void *entry_for(struct table *table, const char *key, size_t size)
{
    void **slot = table_slot(table, slice_of(key));

    if (!*slot)
        *slot = arena_alloc(table->arena, size);
    return *slot;
}

static struct c_variable *new_variable(struct code *code, const char *type, const char *hint,
                                       const char *extent, bool in_state)
{
    struct c_variable *variable = ARENA_NEW(code->arena, struct c_variable);
    size_t *count = entry_for(&code->name_counts, hint, sizeof *count);

    variable->type = type;
    variable->extent = extent;
    variable->reference = variable->name = arena_format(code->arena, "%s_%zu", hint, ++*count);
    if (in_state) {
        variable->reference = arena_format(code->arena, "state->%s", variable->name);
        buffer_format(&code->state_members, "    %s;\n",
                      declaration_of(code->arena, type, variable->name));
    }
    return variable;
}

static struct c_variable *take_variable(struct code *code, const char *type, const char *hint,
                                        const char *extent, bool in_state)
{
    const char *kind =
        arena_format(code->arena, "%s%s %s%s", in_state ? "." : "", type, hint, extent);
    struct c_variable **pool = entry_for(&code->pools, kind, sizeof(struct c_variable *));
    struct c_variable *variable = *pool ? *pool : new_variable(code, type, hint, extent, in_state);

    *pool = variable->next_free;
    variable->pool = pool;
    variable->declaration = NULL;
    variable->depth = code->depth;
    variable->below = code->live;
    code->live = variable;
    return variable;
}

struct c_variable *reserve_local(struct code *code, const char *type, const char *hint)
{
    return take_variable(code, type, hint, "", false);
}

/* With no initialiser, because C++ lets a resuming switch jump only past such a declaration. */
void declare_at(struct code *code, struct c_variable *variable, struct line *placeholder)
{
    placeholder->text =
        arena_format(code->arena, "%s%s;",
                     declaration_of(code->arena, variable->type, variable->name), variable->extent);
    variable->declaration = placeholder;
}

const char *declare_local(struct code *code, const char *type, const char *hint)
{
    struct c_variable *variable = reserve_local(code, type, hint);

    declare_at(code, variable, add_placeholder(code));
    return variable->name;
}

/* Some versions of g++ let no resuming switch jump past values, even with no initialiser. Uses that
 * do not overlap share a variable, so that the stack does not grow with their number. */
static const char *take_early_local(struct code *code, const char *type, const char *hint,
                                    size_t count)
{
    struct c_variable *variable = take_variable(code, type, hint, " early", false);
    struct early_local **link = &code->early_locals;

    while (*link && (*link)->variable != variable)
        link = &(*link)->next;
    if (!*link)
        *link = ARENA_NEW(code->arena, struct early_local);
    (*link)->variable = variable;
    if (count > (*link)->count)
        (*link)->count = count;
    variable->declaration = add_placeholder(code);
    return variable->name;
}

void declare_early_locals(struct code *code, struct line *after)
{
    const struct line *body = after->next;

    for (const struct early_local *early = code->early_locals; early; early = early->next) {
        const struct c_variable *variable = early->variable;
        if (!lines_read(body, variable->name))
            continue;

        struct line *line = ARENA_NEW(code->arena, struct line);
        const char *extent = early->count ? arena_format(code->arena, "[%zu]", early->count) : "";
        line->text =
            arena_format(code->arena, "%s%s;",
                         declaration_of(code->arena, variable->type, variable->name), extent);
        line->next = after->next;
        after = after->next = line;
    }
}

const char *declare_local_object(struct code *code, const char *type, const char *hint)
{
    return code->pausable ? take_early_local(code, type, hint, 0) : declare_local(code, type, hint);
}

const char *declare_local_array(struct code *code, const char *type, const char *hint, size_t count)
{
    if (code->pausable)
        return take_early_local(code, type, hint, count);

    const char *extent = arena_format(code->arena, "[%zu]", count);
    struct c_variable *variable = take_variable(code, type, hint, extent, false);

    declare_at(code, variable, add_placeholder(code));
    return variable->name;
}

const char *declare(struct code *code, const char *type, const char *hint, const char *value)
{
    if (!code->pausable && !value)
        return declare_local(code, type, hint);

    struct c_variable *variable = take_variable(code, type, hint, "", code->pausable);
    if (!code->pausable)
        variable->declaration =
            add_line(code, "%s = %s;", declaration_of(code->arena, type, variable->name), value);
    else if (value)
        add_line(code, "%s = %s;", variable->reference, value);
    return variable->reference;
}

const char *declare_outside(struct code *code, const char *type, const char *hint, size_t depth,
                            struct line *start)
{
    struct c_variable *variable = take_variable(code, type, hint, "", code->pausable);
    struct c_variable **link = &code->live;

    code->live = variable->below;
    while (*link && (*link)->depth > depth)
        link = &(*link)->below;
    variable->depth = depth;
    variable->below = *link;
    *link = variable;

    if (!code->pausable) {
        /* A name that is used again could be hidden by its earlier use, further in. */
        variable->reference = variable->name = new_variable(code, type, hint, "", false)->name;

        struct line *line = ARENA_NEW(code->arena, struct line);
        line->next = start->next;
        start->next = line;
        if (code->last == start)
            code->last = line;
        declare_at(code, variable, line);
    }
    return variable->reference;
}

static void indent(struct buffer *out, size_t depth)
{
    static const char spaces[] = "                                                                ";

    buffer_add(out, spaces, 4 * depth < sizeof spaces ? 4 * depth : sizeof spaces - 1);
}

void join_lines(struct buffer *out, const struct line *first)
{
    size_t depth = 0;

    for (const struct line *line = first; line; line = line->next) {
        const char *text = line->text;
        if (!text)
            continue;
        depth -= text[0] == '}';
        if (*text && *text != '#')
            indent(out, depth - (strncmp(text, "case ", 5) == 0));
        for (const char *end; (end = strchr(text, '\n')) != NULL; text = end + 1) {
            buffer_add(out, text, (size_t)(end + 1 - text));
            indent(out, depth + 1);
        }
        buffer_add_text(out, text);
        depth += out->len && out->data[out->len - 1] == '{';
        buffer_add_char(out, '\n');
    }
}
