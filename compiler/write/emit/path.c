/* Paths: reads of fields as far as the structs go, and lookups from there on. */
#include <inttypes.h>

#include "write/emit/numbers.h"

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

/* Gives a step's value. Structs get no indexes, because the runtime does not see the calls of their
 * C functions, which may change a map. Nor does a computed map, which has no `root`. */
static struct operand look_up(struct emitter *emitter, const struct emitted_variable *root,
                              struct key_order *map, const char *parent, const struct step *step)
{
    struct slice text = slice_of(step->key);
    struct operand found = {.unresolved = true};
    size_t guess = key_below(emitter->arena, map, step->key)->rank;
    bool inlined = emitter->function->inlined;

    if (step->kind == STEP_LENGTH) {
        found.value = C_TEXT(emitter, "pfy_get_length(out, %s, &slot)", parent);
        return found;
    }

    const char *key = string_constant(emitter, text);
    if (step->kind == STEP_SELF) {
        found.value = C_TEXT(emitter, "pfy_or_else(PFY_SEARCH(out, %s, %s, %zu, &slot), %s)",
                             parent, key, guess, parent);
        return found;
    }
    if (step->kind == STEP_INDEX) {
        found.value = C_TEXT(emitter, "%s(out, %s, %s, %" PRIu64 "u, &slot)",
                             inlined ? "pfy_item_at" : "pfy_get_item", parent, key, step->index);
    } else if (root && !emitter->binding && text.len && text.len <= PFY_LONGEST_KNOWN_KEY) {
        found.lookup = C_TEXT(emitter, "%s, %s, %s, &slot", parent, key,
                              indexed_key(emitter, root, map, text, guess));
        found.value =
            C_TEXT(emitter, "%s(out, %s)", inlined ? "PFY_GET" : "PFY_FIND", found.lookup);
        found.indexed = true;
    } else {
        const char *lookup = C_TEXT(emitter, "%s, %s, %zu, &slot", parent, key, guess);
        found.value = inlined ? C_TEXT(emitter, "pfy_get(out, %s, PFY_KEY(%s), %zu, &slot)", parent,
                                       key, guess)
                              : C_TEXT(emitter, "PFY_SEARCH(out, %s)", lookup);
        found.lookup = text.len <= LONGEST_JOINED_KEY ? lookup : NULL;
    }
    return found;
}

static struct operand look_up_passed(struct emitter *emitter, const char *parent,
                                     const struct step *step)
{
    const char *key =
        passed_constant(emitter, "const char *", string_constant(emitter, slice_of(step->key)));

    return (struct operand){.value = C_TEXT(emitter, "pfy_lookup(out, %s, %s, &slot)", parent, key),
                            .unresolved = true};
}

static struct operand look_up_steps(struct emitter *emitter, const struct expr *expr,
                                    const char *value, size_t first_step)
{
    const struct path *path = &expr->path;
    struct emitted_variable *root = &emitter->variables[path->variable ? path->variable->id : 0];
    const char *running = NULL;
    struct operand found = {.value = value};

    if (!root->keys)
        root->keys = new_key_order(emitter->arena, 0);
    if (path->step_count - first_step > LONGEST_NESTED_PATH)
        running = declare_local(&emitter->code, "const pfy_value *", "found");

    bool is_computed = path->root == ROOT_OPERAND;
    struct key_order *order = is_computed ? new_key_order(emitter->arena, 0) : root->keys;
    for (size_t i = first_step; i < path->step_count; i++) {
        found =
            expr->is_passed && emitter->sharing
                ? look_up_passed(emitter, found.value, &path->steps[i])
                : look_up(emitter, is_computed ? NULL : root, order, found.value, &path->steps[i]);
        order = key_below(emitter->arena, order, path->steps[i].key);
        if (running) {
            add_line(&emitter->code, "%s = %s;", running, found.value);
            found.value = running;
        }
    }
    if (path->required)
        found.value = C_TEXT(emitter, "pfy_require(out, %s, %s)", found.value,
                             site_constant(emitter, emitter->statement->span));
    if (running || path->required)
        found.lookup = NULL;
    emitter->statement->can_fail = true;
    return found;
}

/* Whether a step can be taken now, and is not left to a lookup. */
static bool leads_on(struct emitter *emitter, struct operand from, const struct path *path,
                     size_t step)
{
    if (!from.place || !from.loose)
        return from.place != NULL;
    return !path->required &&
           (from.place->kind == PLACE_RECORD
                ? !place_field_is_uncertain(emitter->binding, from.place, path->steps[step].key)
                : from.place->kind != PLACE_ENUM);
}

static struct operand step_from(struct emitter *emitter, struct operand from,
                                const struct step *step)
{
    /* In a box, a struct that is just text and a length has no fields. */
    if (from.loose && from.place->kind != PLACE_RECORD && step->kind == STEP_KEY)
        return nil_operand();

    const struct place *next = place_step(emitter->arena, emitter->binding, from.place, step);
    if (step->kind == STEP_CONSTANT && emitter->reads_loop_ends)
        next = place_as_loop_end(emitter->binding, step->key, next);
    if (next && next->usual && emitter->takes_usual)
        next = next->usual;
    if (next && next->chain && emitter->statement)
        emitter->statement->can_fail = true;
    return from.loose ? loose_operand(emitter, next) : operand_of_place(emitter, next);
}

struct operand known_operand(struct emitter *emitter, const struct expr *expr)
{
    const struct path *path = &expr->path;
    struct operand operand = {0};

    if (expr->kind == EXPR_LITERAL)
        return (struct operand){.literal = &expr->literal};
    if (expr->kind == EXPR_ENUMERATOR)
        return (struct operand){.place = expr->enumerator};
    if (expr->kind != EXPR_PATH || path->root == ROOT_OPERAND || path->is_data)
        return operand;
    if (passed_field(emitter, expr))
        return *passed_field(emitter, expr);

    operand = emitter->variables[path->variable ? path->variable->id : 0].operand;
    if (operand.literal && !path->step_count)
        return operand;
    for (size_t i = 0; i < path->step_count && operand.place && !operand.loose; i++)
        operand = step_from(emitter, operand, &path->steps[i]);
    return operand.place && !operand.loose ? operand : (struct operand){0};
}

static struct operand item_of_list(struct emitter *emitter, struct operand list, struct operand key)
{
    struct arena *arena = emitter->arena;
    const struct place *index = integer_of(emitter, key);

    if (index->is_literal) {
        pfy_wide at = place_range(index).least;
        return at.negative ? nil_operand()
                           : step_from(emitter, list, &(struct step){STEP_INDEX, "", at.bits});
    }
    index = keep_number(emitter, index);

    /* A negative index becomes larger than any length. */
    const char *bits = is_wide(index) ? index->second->value : index->value;
    const char *in_range = C_TEXT(emitter, "PFY_UNSIGNED(%s) < %s", bits, list.place->length);
    const struct place *item =
        place_item(emitter->binding, list.place, bits_as(emitter, index, "size_t"));
    const char *found = keep_condition(
        emitter, c_and(arena, c_and(arena, list.place->present, index->present), in_range));
    return (list.loose ? loose_operand : operand_of_place)(
        emitter, place_present_if(arena, item, c_and(arena, found, item->present)));
}

struct operand emit_subscript(struct emitter *emitter, const struct expr *expr)
{
    struct operand collection = hold(emitter, emit_value(emitter, expr->operands));
    struct operand key = prefer_text(emitter, emit_value(emitter, expr->operands->next));

    emitter->function->operations++;
    if (collection.place && collection.place->kind == PLACE_LIST)
        return item_of_list(emitter, collection, key);

    const char *parent = kept_pointer(emitter, collection);
    emitter->statement->can_fail = true;
    return (struct operand){.value = C_TEXT(emitter, "pfy_get_at(out, %s, %s, &slot)", parent,
                                            kept_pointer(emitter, key)),
                            .unresolved = true};
}

static struct operand as_data(struct emitter *emitter, struct operand operand)
{
    if (operand.literal) {
        pfy_value *literal = ARENA_NEW(emitter->arena, pfy_value);
        *literal = *operand.literal;
        literal->mark = PFY_MARK_DATA;
        operand.literal = literal;
    } else if (operand.value) {
        const char *copy = declare(&emitter->code, "pfy_value", "value", boxed(emitter, operand));
        add_line(&emitter->code, "%s.mark = PFY_MARK_DATA;", copy);
        return held_value(emitter, copy);
    }
    operand.trusted = false;
    return operand;
}

const struct place *place_of_path(struct emitter *emitter, const struct path *path)
{
    struct operand operand = emitter->variables[path->variable->id].operand;

    for (size_t i = 0; i < path->step_count && operand.place; i++)
        operand = step_from(emitter, operand, &path->steps[i]);
    return operand.place;
}

struct operand emit_path(struct emitter *emitter, const struct expr *expr)
{
    const struct path *path = &expr->path;
    struct operand operand =
        path->root == ROOT_OPERAND
            ? emit_value(emitter, expr->operands)
            : emitter->variables[path->variable ? path->variable->id : 0].operand;
    size_t done = 0;

    if (passed_field(emitter, expr))
        return *passed_field(emitter, expr);
    if (path->is_data)
        return as_data(emitter, operand);
    for (; done < path->step_count && leads_on(emitter, operand, path, done); done++)
        operand = step_from(emitter, operand, &path->steps[done]);
    if (done == path->step_count ||
        (operand.literal && pfy_is_nil(operand.literal) && !path->required))
        return operand;
    return look_up_steps(emitter, expr,
                         operand.value ? operand.value : pointer_to(emitter, operand), done);
}
