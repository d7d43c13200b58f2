/* Loops. Each is written with its test in the middle, so that the text at the end of one turn and
 * the start of the next is one write. */
#include "write/emit/emitter.h"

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

/* The start of a run's call for an array, or NULL if its turns do not each print one integer. */
static const char *array_run(struct emitter *emitter, const struct loop *loop,
                             const struct place *list)
{
    const struct emitted_variable *item = &emitter->variables[loop->item->id];
    const struct path *path = only_printed_path(emitter, loop);
    const struct place *number = path ? place_item(emitter->binding, list, "turn_") : NULL;

    for (size_t i = 0; number && i < path->step_count; i++)
        number = place_step(emitter->arena, emitter->binding, number, &path->steps[i]);
    if (!number || number->present ||
        (number->kind != PLACE_SIGNED && number->kind != PLACE_UNSIGNED))
        return NULL;
    return C_TEXT(emitter, "PFY_PUT_RUN(out, &at, %s, %s, turn_, %s", item->index, item->count,
                  number->value);
}

/* `finished` moves to the next item, and is true if there is none. `run` may be NULL. */
static void emit_turns(struct emitter *emitter, const struct loop *loop, const char *finished,
                       const char *counter, const char *run)
{
    struct code *code = &emitter->code;

    emit_text(emitter, loop->before);
    open_block(code, "for (;;)");
    begin_scope(emitter, loop->item);
    emit_list(emitter, loop->body);
    /* After an error writes do nothing, so the tightest loops can do without this test. */
    if (loop->body && (loop->body->next || loop->body->kind != NODE_PRINT) && !code->pausable)
        finished =
            emitter->function->inlined
                ? C_TEXT(emitter, "%s || pfy_stopped(out, at, %zu)", finished, loop->between.len)
                : C_TEXT(emitter, "%s || !pfy_running(out)", finished);
    add_line(code, "if (%s)\nbreak;", finished);
    if (counter)
        add_line(code, "%s++;", counter);
    if (run && emitter->function->inlined)
        emit_call_with_text(emitter, run, loop->between);
    emit_text(emitter, loop->between);
    close_block(code, "}");
    emit_text(emitter, loop->after);
}

/* The count and the pointer are copied, because each byte written might change them for all that
 * the C compiler knows. */
static void emit_array_loop(struct emitter *emitter, const struct loop *loop, struct place list)
{
    struct code *code = &emitter->code;
    struct emitted_variable *item = &emitter->variables[loop->item->id];

    item->count = declare(code, "size_t", "count",
                          list.present ? C_TEXT(emitter, "%s ? %s : 0", list.present, list.length)
                                       : list.length);
    open_if(code, C_TEXT(emitter, "%s != 0", item->count));
    if (list.type_name && item->is_read)
        list.value = declare(code, list.type_name, "items", list.value);
    item->index = declare(code, "size_t", "index", "0");
    item->operand = operand_of_place(emitter, place_item(emitter->binding, &list, item->index));
    if (loop->key)
        emitter->variables[loop->key->id].operand =
            (struct operand){.place = place_computed(emitter->arena, PLACE_UNSIGNED, item->index)};
    emit_turns(emitter, loop, C_TEXT(emitter, "++%s == %s", item->index, item->count), NULL,
               array_run(emitter, loop, &list));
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
    item->index = item->needs_index ? declare(code, "size_t", "index", "0") : NULL;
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
               item->index, run);
}

void emit_loop(struct emitter *emitter, const struct loop *loop)
{
    struct function *function = emitter->function;

    /* Where a large template inlines nothing else, its loops still deserve it. */
    emitter->loop_depth++;
    bool starts_inlining = !function->inlined && may_inline(emitter);
    if (starts_inlining) {
        function->inlined = true;
        take_back_cursor(emitter);
    }

    struct operand collection = emit_value(emitter, loop->collection);
    function->operations++;
    if (collection.place && collection.place->kind == PLACE_LIST)
        emit_array_loop(emitter, loop, *collection.place);
    else
        emit_walk(emitter, loop, collection);
    if (loop->otherwise) {
        open_else(&emitter->code);
        emit_list(emitter, loop->otherwise);
    }
    close_block(&emitter->code, "}");

    emitter->loop_depth--;
    if (starts_inlining) {
        hand_over_cursor(emitter);
        function->inlined = false;
    }
}
