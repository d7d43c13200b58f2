/* Loops. Each is written with its test in the middle, so that the text at the end of one turn and
 * the start of the next is one write. */
#include "write/emit/numbers.h"

/* The path that a loop's body prints, if that is all it does and the path starts at the item. */
static const struct path *only_printed_path(const struct emitter *emitter, const struct loop *loop)
{
    const struct node *body = loop->body;

    if (!emitter->function->inlined || !body || body->next || body->kind != NODE_PRINT)
        return NULL;

    const struct expr *value = body->print.value;
    bool is_of_item = value->kind == EXPR_PATH && value->path.root == ROOT_VARIABLE &&
                      value->path.variable == loop->item;
    return is_of_item ? &value->path : NULL;
}

/* The start of a run's call, or NULL if the path from each item does not lead to an integer. */
static const char *array_run(struct emitter *emitter, const struct array_loop *loop,
                             const struct path *path)
{
    const struct place *number =
        loop->list.chain ? NULL : place_item(emitter->binding, &loop->list, "turn_");

    for (size_t i = 0; number && i < path->step_count; i++)
        number = place_step(emitter->arena, emitter->binding, number, &path->steps[i]);
    if (!number || number->present || number->form ||
        (number->kind != PLACE_SIGNED && number->kind != PLACE_UNSIGNED))
        return NULL;
    return C_TEXT(emitter, "PFY_PUT_RUN(out, &at, %s, %s, turn_, %s", loop->index, loop->count,
                  number->value);
}

/* Where a large template inlines nothing else, its loops still deserve it. */
static bool enter_loop(struct emitter *emitter)
{
    emitter->loop_depth++;
    emitter->function->operations++;
    if (emitter->function->inlined || !may_inline(emitter))
        return false;
    emitter->function->inlined = true;
    take_back_cursor(emitter);
    return true;
}

static void leave_loop(struct emitter *emitter, bool started_inlining)
{
    emitter->loop_depth--;
    if (started_inlining) {
        hand_over_cursor(emitter);
        emitter->function->inlined = false;
    }
}

static void begin_turns(struct emitter *emitter, struct slice before)
{
    emit_text(emitter, before);
    open_block(&emitter->code, "for (;;)");
}

/* `finished` is true if there is no next item, and moves to it unless the statement `step` does.
 * `step` and `run` may be NULL. */
static void end_turns(struct emitter *emitter, const char *finished, const char *step,
                      const char *run, struct slice between, struct slice after)
{
    struct code *code = &emitter->code;

    add_line(code, "if (%s)\nbreak;", finished);
    if (step)
        add_line(code, "%s;", step);
    if (run && emitter->function->inlined && between.len <= PFY_INLINE_TEXT)
        emit_call_with_text(emitter, run, between);
    emit_text(emitter, between);
    close_block(code, "}");
    emit_text(emitter, after);
}

static void emit_turns(struct emitter *emitter, const struct loop *loop, const char *finished,
                       const char *step, const char *run)
{
    begin_turns(emitter, loop->before);
    begin_scope(emitter, loop->item);
    emit_list(emitter, loop->body);
    /* After an error writes do nothing, so the tightest loops can do without this test. */
    if (loop->collection->kind == EXPR_RANGE ||
        (loop->body && (loop->body->next || loop->body->kind != NODE_PRINT) &&
         !emitter->code.pausable))
        finished =
            emitter->function->inlined
                ? C_TEXT(emitter, "%s || pfy_stopped(out, at, %zu)", finished, loop->between.len)
                : C_TEXT(emitter, "%s || !pfy_running(out)", finished);
    end_turns(emitter, finished, step, run, loop->between, loop->after);
}

/* The count and the pointer are copied, because each byte written might change them for all that
 * the C compiler knows. A pointer's type may be unknown outside the #if that it stands under. */
static struct array_loop open_array(struct emitter *emitter, const struct place *list, bool is_read)
{
    struct code *code = &emitter->code;
    struct array_loop loop = {.list = *list};

    loop.count = declare(code, "size_t", "count",
                         list->present ? C_TEXT(emitter, "%s ? %s : 0", list->present, list->length)
                                       : list->length);
    open_if(code, C_TEXT(emitter, "%s != 0", loop.count));
    if (list->type_name && is_read && !(emitter->guard && code->pausable)) {
        loop.list.value =
            declare(code, list->type_name, list->chain ? "node" : "items", list->value);
        loop.node = list->chain ? loop.list.value : NULL;
    }
    loop.index = declare(code, "size_t", "index", "0");
    loop.item = loop.node ? place_node(emitter->binding, list, loop.node)
                          : place_item(emitter->binding, &loop.list, loop.index);
    return loop;
}

/* A linked list was counted first, so the loop ends even if the list changes during a pause. */
static const char *next_index(struct emitter *emitter, const struct array_loop *loop)
{
    if (loop->node)
        return C_TEXT(emitter, "++%s == %s || (%s = %s->%s) == NULL", loop->index, loop->count,
                      loop->node, loop->node, loop->list.chain->next);
    return C_TEXT(emitter, "++%s == %s", loop->index, loop->count);
}

struct array_loop begin_array_loop(struct emitter *emitter, const struct place *list,
                                   struct slice before)
{
    bool starts_inlining = enter_loop(emitter);
    struct array_loop loop =
        open_array(emitter, place_present_if(emitter->arena, list, NULL), true);

    loop.starts_inlining = starts_inlining;
    begin_turns(emitter, before);
    return loop;
}

void end_array_loop(struct emitter *emitter, const struct array_loop *loop, struct slice between,
                    struct slice after)
{
    const char *run = loop->only_prints_item ? array_run(emitter, loop, &(struct path){0}) : NULL;

    end_turns(emitter, next_index(emitter, loop), NULL, run, between, after);
    close_block(&emitter->code, "}");
    leave_loop(emitter, loop->starts_inlining);
}

static void emit_array_loop(struct emitter *emitter, const struct loop *loop, struct operand list)
{
    struct emitted_variable *item = &emitter->variables[loop->item->id];
    struct array_loop array = open_array(emitter, list.place, item->is_read);
    const struct path *printed = only_printed_path(emitter, loop);

    item->count = array.count;
    item->index = array.index;
    item->operand = (list.loose ? loose_operand : operand_of_place)(emitter, array.item);
    if (loop->key)
        emitter->variables[loop->key->id].operand =
            (struct operand){.place = place_computed(emitter->arena, PLACE_UNSIGNED, item->index),
                             .loose = list.loose};
    emit_turns(emitter, loop, next_index(emitter, &array), NULL,
               printed && !(list.loose && printed->step_count) ? array_run(emitter, &array, printed)
                                                               : NULL);
}

static void emit_walk(struct emitter *emitter, const struct loop *loop, struct operand collection)
{
    struct code *code = &emitter->code;
    struct emitted_variable *item = &emitter->variables[loop->item->id];
    struct emitted_variable *key = loop->key ? &emitter->variables[loop->key->id] : NULL;
    bool reads_key = loop->key && key->is_read;

    if (item->needs_count)
        collection = hold(emitter, collection);
    const char *walk = declare(code, "pfy_walk", "walk", NULL);
    const char *current =
        declare(code, "const pfy_value *", "item",
                C_TEXT(emitter, "%s(out, &%s, %s)", reads_key ? "pfy_walk_first" : "pfy_first",
                       walk, pointer_to(emitter, collection)));
    emitter->statement->can_fail = true;

    open_if(code, current);
    item->operand = (struct operand){.value = current, .held = true, .unresolved = true};
    item->index = item->needs_index && !item->passed ? declare(code, "size_t", "index", "0") : NULL;
    if (item->needs_count)
        item->count =
            declare(code, "size_t", "count",
                    C_TEXT(emitter, "pfy_count(out, %s)", pointer_to(emitter, collection)));
    if (reads_key) {
        const char *address = C_TEXT(emitter, "&%s.key", walk);
        key->operand = (struct operand){.value = declare(code, "const pfy_value *", "key", address),
                                        .held = true};
    }

    const struct path *printed = only_printed_path(emitter, loop);
    const char *run = printed && !printed->step_count && !item->index
                          ? C_TEXT(emitter, "pfy_put_value_run(out, &at, &%s, &%s", walk, current)
                          : NULL;
    emit_turns(emitter, loop, C_TEXT(emitter, "!pfy_next(out, &%s, &%s)", walk, current),
               item->index ? C_TEXT(emitter, "%s++", item->index) : NULL, run);
}

/* The item is never moved past the last, which may be the greatest number that its type holds. */
static void emit_range_loop(struct emitter *emitter, const struct loop *loop)
{
    struct arena *arena = emitter->arena;
    struct code *code = &emitter->code;
    struct emitted_variable *item = &emitter->variables[loop->item->id];
    const struct expr *from = loop->collection->operands;

    emitter->reads_loop_ends = true;
    const struct place *first =
        keep_number(emitter, integer_of(emitter, emit_value(emitter, from)));
    const struct place *last =
        keep_number(emitter, integer_of(emitter, emit_value(emitter, from->next)));
    emitter->reads_loop_ends = false;

    struct range range = range_of_loop(first, last);
    struct place *number = place_within(arena, range);
    const char *finished;
    const char *step;

    open_if(code, c_and(arena, c_and(arena, first->present, last->present),
                        c_not(arena, is_less(emitter, last, first))));
    if (number->type_name) {
        number->value =
            declare(code, number->type_name, "number", bits_as(emitter, first, number->type_name));
        finished =
            C_TEXT(emitter, "%s == %s", number->value, bits_as(emitter, last, number->type_name));
        step = C_TEXT(emitter, "%s++", number->value);
    } else {
        const char *wide = declare_wide(emitter, first, NULL);
        number = place_of_wide(emitter, wide, range);
        finished = c_not(arena, is_less(emitter, number, last));
        step = C_TEXT(emitter, "pfy_operate(&%s, PFY_ADD, 1, false)", wide);
    }
    item->operand = (struct operand){.place = number};
    item->index = C_TEXT(emitter, "(%s - %s)", bits_as(emitter, number, "size_t"),
                         bits_as(emitter, first, "size_t"));
    item->count = C_TEXT(emitter, "(%s - %s + 1)", bits_as(emitter, last, "size_t"),
                         bits_as(emitter, first, "size_t"));
    if (loop->key)
        emitter->variables[loop->key->id].operand =
            (struct operand){.place = place_computed(arena, PLACE_UNSIGNED, item->index)};
    emit_turns(emitter, loop, finished, step, NULL);
}

void emit_pass(struct emitter *emitter, const struct variable *item)
{
    const char *passed = emitter->variables[item->id].passed;

    if (passed)
        add_line(&emitter->code, "++*%s;", passed);
}

/* Starts the loop in an `if` that is left open. Gives false if it has written the whole of it. */
static bool emit_items(struct emitter *emitter, const struct loop *loop)
{
    if (loop->collection->kind == EXPR_RANGE) {
        emit_range_loop(emitter, loop);
        return true;
    }

    struct operand collection = emit_value(emitter, loop->collection);
    enum place_kind kind = collection.place ? collection.place->kind : PLACE_VALUE;
    if (kind == PLACE_RECORD && !loop->item->is_filtered &&
        emit_loop_over_fields(emitter, loop, collection.place))
        return false;
    if (kind == PLACE_LIST)
        emit_array_loop(emitter, loop, collection);
    else
        emit_walk(emitter, loop, collection);
    return true;
}

void emit_loop(struct emitter *emitter, const struct loop *loop)
{
    struct code *code = &emitter->code;
    struct emitted_variable *item = &emitter->variables[loop->item->id];
    bool starts_inlining = enter_loop(emitter);

    /* A pointer, because the body may go on in another function, which is given copies. */
    if (loop->item->is_filtered && (item->needs_index || loop->otherwise)) {
        const char *count = declare(code, "size_t", "passes", "0");
        item->passed = code->pausable
                           ? C_TEXT(emitter, "&%s", count)
                           : declare(code, "size_t *", "passed", C_TEXT(emitter, "&%s", count));
    }
    if (emit_items(emitter, loop)) {
        if (loop->otherwise && item->passed) {
            close_block(code, "}");
            open_if(code, C_TEXT(emitter, "!*%s", item->passed));
        } else if (loop->otherwise) {
            open_else(code);
        }
        emit_list(emitter, loop->otherwise);
        close_block(code, "}");
    }
    leave_loop(emitter, starts_inlining);
}
