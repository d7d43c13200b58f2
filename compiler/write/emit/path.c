/* Paths: reads of fields as far as the structs go, and lookups from there on. */
#include <inttypes.h>

#include "write/emit/emitter.h"

/* A longer path becomes a line for each step, as compilers limit how deeply calls nest. */
enum {
    LONGEST_NESTED_PATH = 6,
    LONGEST_JOINED_KEY = 200
};

/* The keys that the template reads from one map, numbered as they first appear. */
struct key_order {
    struct table children;
    size_t rank;
};

static struct key_order *new_key_order(struct arena *arena, size_t rank)
{
    struct key_order *order = ARENA_NEW(arena, struct key_order);

    order->children.arena = arena;
    order->rank = rank;
    return order;
}

static struct key_order *key_below(struct arena *arena, struct key_order *parent, const char *key)
{
    void **child = table_slot(&parent->children, slice_of(key));

    if (!*child)
        *child = new_key_order(arena, parent->children.count - 1);
    return *child;
}

static const char *lookup(struct emitter *emitter, const char *parent, const struct step *step,
                          size_t guess)
{
    if (step->kind == STEP_LENGTH)
        return C_TEXT(emitter, "pfy_get_length(out, %s, &slot)", parent);

    const char *key = string_constant(emitter, slice_of(step->key));
    if (step->kind == STEP_INDEX)
        return C_TEXT(emitter, "pfy_get_item(out, %s, %s, %" PRIu64 "u, &slot)", parent, key,
                      step->index);
    if (!emitter->function->inlined)
        return C_TEXT(emitter, "PFY_SEARCH(out, %s, %s, %zu, &slot)", parent, key, guess);
    return C_TEXT(emitter, "pfy_get(out, %s, PFY_KEY(%s), %zu, &slot)", parent, key, guess);
}

/* The same step as PFY_PUT_KEY and PFY_PRINT_KEY take it, or NULL if it cannot. */
static const char *lookup_arguments(struct emitter *emitter, const char *parent,
                                    const struct step *step, size_t guess)
{
    struct slice key = slice_of(step->key);

    if (step->kind != STEP_KEY || key.len > LONGEST_JOINED_KEY)
        return NULL;
    return C_TEXT(emitter, "%s, %s, %zu, &slot", parent, string_constant(emitter, key), guess);
}

static struct operand look_up_steps(struct emitter *emitter, const struct expr *expr,
                                    const char *value, size_t first_step)
{
    const struct path *path = &expr->path;
    struct emitted_variable *root = &emitter->variables[path->variable ? path->variable->id : 0];
    const char *running = NULL;
    const char *arguments = NULL;

    if (!root->keys)
        root->keys = new_key_order(emitter->arena, 0);
    if (path->step_count - first_step > LONGEST_NESTED_PATH)
        running = declare_local(&emitter->code, "const pfy_value *", "found");

    struct key_order *order = root->keys;
    for (size_t i = first_step; i < path->step_count; i++) {
        order = key_below(emitter->arena, order, path->steps[i].key);
        if (i + 1 == path->step_count && !running && !path->required)
            arguments = lookup_arguments(emitter, value, &path->steps[i], order->rank);
        value = lookup(emitter, value, &path->steps[i], order->rank);
        if (running) {
            add_line(&emitter->code, "%s = %s;", running, value);
            value = running;
        }
    }
    if (path->required)
        value = C_TEXT(emitter, "pfy_require(out, %s, %s)", value,
                       site_constant(emitter, emitter->statement->span));
    emitter->statement->can_fail = true;
    return (struct operand){.value = value, .unresolved = true, .lookup = arguments};
}

struct operand emit_path(struct emitter *emitter, const struct expr *expr)
{
    const struct path *path = &expr->path;
    struct operand operand =
        path->root == ROOT_OPERAND
            ? emit_value(emitter, expr->operands)
            : emitter->variables[path->variable ? path->variable->id : 0].operand;
    size_t done = 0;

    for (; operand.place && done < path->step_count; done++)
        operand = operand_of_place(emitter, place_step(emitter->arena, emitter->binding,
                                                       operand.place, &path->steps[done]));
    if (done == path->step_count)
        return operand;
    return look_up_steps(emitter, expr,
                         operand.value ? operand.value : pointer_to(emitter, operand), done);
}
