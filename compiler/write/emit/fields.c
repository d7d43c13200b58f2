/* Goes through a struct's fields at compile time, with code for each. */
#include <string.h>

#include "tree/visit.h"
#include "write/emit/emitter.h"

/* Types that nest multiply, and so do loops over them. Beyond this much code in one render
 * function, a struct is read through its box. */
enum {
    MOST_SPELLED_OUT = 20000
};

bool may_spell_out(struct emitter *emitter, size_t cost)
{
    if (cost > MOST_SPELLED_OUT - emitter->spelled_out)
        return false;
    emitter->spelled_out += cost;
    emitter->reads_unnamed_fields = true;
    return true;
}

static void use_if_read(const struct line *first, const char *name, struct buffer *uses)
{
    if (lines_read(first, name))
        buffer_format(uses, "%s(void)%s;", uses->len ? " " : "", name);
}

/* A build that lacks the field must not be warned of the variables that only its code reads. */
static void close_guard(struct emitter *emitter, const struct line *opening)
{
    static const char *const fixed_names[] = {"out", "at", "data", "slot", "state"};
    struct code *code = &emitter->code;
    struct buffer uses = {.arena = emitter->arena};

    for (size_t i = 0; i < COUNT_OF(fixed_names); i++)
        use_if_read(opening->next, fixed_names[i], &uses);
    for (const struct c_variable *variable = code->live; variable; variable = variable->below) {
        if (variable->declaration)
            use_if_read(opening->next, variable->name, &uses);
    }
    if (uses.len) {
        add_line(code, "#else");
        add_line(code, "%s", buffer_text(&uses));
    }
    add_line(code, "#endif");
}

static void emit_field(struct emitter *emitter, const struct place *record,
                       const struct field_walk *walk, size_t index)
{
    struct code *code = &emitter->code;
    const struct field *field = &walk->fields.items[index];
    struct guard guard = {field->guard_line, emitter->guard};
    const struct line *opening = NULL;

    if (guard.line) {
        opening = add_line(code, "%s", guard.line);
        emitter->guard = &guard;
    }
    if (!field->is_certain)
        open_block(code, field->condition ? C_TEXT(emitter, "if (%s)", field->condition) : "");

    struct entered_field entered = place_enter_field(emitter->binding, record, field);
    walk->visit(emitter, walk, index, entered.place);
    place_leave_field(emitter->binding, entered);

    if (!field->is_certain)
        close_block(code, "}");
    emitter->guard = guard.outer;
    if (opening)
        close_guard(emitter, opening);
}

void emit_fields(struct emitter *emitter, const struct place *record, const struct field_walk *walk)
{
    struct draft *part = NULL;

    for (size_t i = 0; i < walk->fields.count; i++) {
        if (function_is_full(emitter)) {
            if (part)
                end_part(emitter, part);
            part = begin_part(emitter);
        }
        emit_field(emitter, record, walk, i);
    }
    if (part)
        end_part(emitter, part);
}

/* ---- FOR over a struct ---- */

static void count_expr(const struct visitor *visitor, struct expr *expr)
{
    ++*(size_t *)visitor->user;
    visit_expr_children(visitor, expr);
}

/* Text between two turns goes with the one that may be absent, so that no flag is needed. */
static void emit_turn(struct emitter *emitter, const struct field_walk *walk, size_t index,
                      const struct place *place)
{
    const struct loop *loop = walk->user;
    struct emitted_variable *item = &emitter->variables[loop->item->id];

    item->operand = loose_operand(emitter, place);
    item->turn = (struct fixed_turn){index, walk->fields.count};
    begin_scope(emitter, loop->item);
    if (loop->key) {
        pfy_value *key = ARENA_NEW(emitter->arena, pfy_value);
        *key = pfy_string(walk->fields.items[index].name);
        emitter->variables[loop->key->id].operand = (struct operand){.literal = key, .loose = true};
    }
    if (index > walk->fields.first_certain)
        emit_text(emitter, loop->between);
    emit_list(emitter, loop->body);
    if (index < walk->fields.first_certain)
        emit_text(emitter, loop->between);
}

bool emit_loop_over_fields(struct emitter *emitter, const struct loop *loop,
                           const struct place *record)
{
    struct emitted_variable *item = &emitter->variables[loop->item->id];
    struct field_walk walk = {place_fields(emitter->binding, record), emit_turn, loop};
    struct node *body = loop->body;
    struct chain chain = {0};
    size_t cost = 1;

    visit_list(&(struct visitor){visit_list, count_expr, &cost}, &body);
    if (walk.fields.first_certain == walk.fields.count ||
        (!walk.fields.are_certain && (item->needs_index || item->needs_count)) ||
        !may_spell_out(emitter, cost * walk.fields.count))
        return false;

    open_branch(&emitter->code, &chain, record->present);
    emit_text(emitter, loop->before);
    emit_fields(emitter, record, &walk);
    emit_text(emitter, loop->after);
    item->turn = (struct fixed_turn){0, 0};
    if (loop->otherwise && open_branch(&emitter->code, &chain, NULL))
        emit_list(emitter, loop->otherwise);
    close_chain(&emitter->code, &chain);
    return true;
}
