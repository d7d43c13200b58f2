/* Follows the data through a tree's paths, variables, choices and loops. */
#include "write/sample/gather.h"

#include "write/preview/datum.h"
#include "write/sample/names.h"

enum {
    MOST_UNTYPED_INDEX = 31 /* beyond it a number is more likely a key, such as a year */
};

static void read_nodes(struct gathering *gathering, const struct node *list);

struct reading reading_of_literal(pfy_value literal)
{
    struct reading reading = {.literal = literal};

    reading.is_bounded = number_in(&literal, &reading.least);
    reading.most = reading.least;
    return reading;
}

struct reading reading_of_usage(struct usage *usage)
{
    usage_add(usage, USE_READ);
    return (struct reading){usage, .is_bounded = usage != NULL, .base = usage};
}

void add_debt(struct gathering *gathering, struct debt debt)
{
    gathering->debts =
        arena_extend(gathering->all->arena, gathering->debts, gathering->debt_count, sizeof debt);
    gathering->debts[gathering->debt_count++] = debt;
}

/* ---- Paths ---- */

void number_enumerators(struct gathering *gathering, const struct usage *an_enum)
{
    if (!usage_is(an_enum, LAYOUT_ENUM))
        return;

    const struct layout_enumerators *all = layout_enumerators(usage_layout(an_enum));
    for (size_t i = 0; i < all->count; i++) {
        if (all->items[i].is_known)
            continue;

        struct usage *number =
            usage_named(gathering->all, gathering->variables[0].usage, all->items[i].name, NULL);
        usage_add(number, USE_INTEGER);
        usage_add_literal(number, pfy_uint(i));
    }
}

static struct reading read_enumerator(struct gathering *gathering, const struct place *place)
{
    const struct layout *layout = layout_of(gathering->all->binding, place);
    const struct layout_enumerator *named = enumerator_named(layout, place->enumerator, false);
    struct reading reading =
        reading_of_literal(named && named->is_known ? pfy_int(named->number) : pfy_nil());

    reading.usage = usage_new(gathering->all, NULL, "", layout);
    reading.enumerator = place->enumerator;
    return reading;
}

static struct reading read_constant(struct gathering *gathering, const char *name)
{
    struct layout_constant constant = layout_constant(gathering->all->binding, name);
    struct reading reading = reading_of_literal(constant.value);

    if (constant.has_value) {
        reading.usage = usage_new(gathering->all, NULL, name, constant.layout);
        return reading;
    }
    reading = reading_of_usage(
        usage_named(gathering->all, gathering->variables[0].usage, name, constant.layout));
    reading.usage->count = constant.count;
    return reading;
}

static struct usage *follow_step(struct usages *all, struct usage *from, const struct step *step)
{
    if (step->kind == STEP_ENUMERATORS)
        return usage_new(all, NULL, "",
                         layout_of(all->binding, place_enumerators(all->binding, step->index)));
    if (!from)
        return NULL;
    if (step->kind == STEP_LINKS) {
        struct usage *list = usage_new(all, NULL, from->key, NULL);
        from->uses |= USE_CHAIN;
        list->item = from;
        return list;
    }
    if (step->kind == STEP_LENGTH && !usage_is(from, LAYOUT_RECORD)) {
        from->uses |= USE_COUNTED;
        return NULL;
    }
    if (step->kind == STEP_INDEX &&
        (from->layout ? usage_is(from, LAYOUT_LIST)
                      : !from->key_count && step->index <= MOST_UNTYPED_INDEX))
        return usage_item(all, from, step->index < MOST_ITEMS ? (size_t)step->index + 1 : 0);

    struct usage *found =
        step->kind == STEP_SELF && !from->layout ? NULL : usage_key(all, from, step->key);
    return found || step->kind != STEP_SELF ? found : from;
}

static struct reading read_path(struct gathering *gathering, const struct expr *expr)
{
    const struct path *path = &expr->path;
    struct reading reading = path->root == ROOT_OPERAND
                                 ? read_expr(gathering, expr->operands)
                                 : gathering->variables[path->variable ? path->variable->id : 0];

    if (path->optional)
        return reading_of_usage(NULL);
    for (const struct step *step = path->steps; step < path->steps + path->step_count; step++)
        reading = step->kind == STEP_CONSTANT
                      ? read_constant(gathering, step->key)
                      : reading_of_usage(follow_step(gathering->all, reading.usage, step));
    return reading;
}

/* ---- Choices and tests ---- */

/* As read_as, for a value that may well be missing. */
static struct reading read_excused(struct gathering *gathering, const struct expr *expr,
                                   unsigned uses)
{
    struct reading reading = expr->kind == EXPR_PATH && !expr->wants_number
                                 ? read_path(gathering, expr)
                                 : read_expr(gathering, expr);

    usage_add(reading.usage, uses);
    return reading;
}

static struct reading read_alternatives(struct gathering *gathering, const struct expr *first)
{
    struct usage *stand_in = usage_new(gathering->all, NULL, "", NULL);

    for (const struct expr *one = first; one; one = one->next) {
        struct reading reading =
            one->next ? read_excused(gathering, one, 0) : read_expr(gathering, one);
        if (reading.usage)
            add_debt(gathering, (struct debt){stand_in, reading.usage, 0, NULL});
        else if (reading.is_bounded)
            stand_in->hint = "amount";
    }
    return reading_of_usage(stand_in);
}

/* A block of braces enters its value only if that is a list or a map. */
static struct reading read_context(struct gathering *gathering, const struct expr *choices)
{
    struct reading value = read_expr(gathering, choices);
    struct reading outer = read_expr(gathering, choices->next);

    if (usage_is(value.usage, LAYOUT_RECORD) || usage_is(value.usage, LAYOUT_LIST))
        return value;
    if (!value.usage || value.usage->layout || !outer.usage || value.usage == outer.usage)
        return outer;

    struct usage *stand_in = usage_new(gathering->all, value.usage, value.usage->key, NULL);
    add_debt(gathering, (struct debt){stand_in, value.usage, 0, outer.usage});
    return reading_of_usage(stand_in);
}

static void read_test(struct gathering *gathering, const struct expr *test)
{
    if (test->predicate == IS_SET)
        read_excused(gathering, test->operands, USE_TESTED | USE_TRUE);
    else if (test->predicate == IS_FILLED || test->predicate == IS_CONTENT)
        read_excused(gathering, test->operands,
                     USE_TESTED | (gathering->in_filter && gathering->is_negated ? USE_FALSE : 0));
    else if (test->predicate < IS_PRESENT)
        read_excused(gathering, test->operands, 0);
}

static struct reading read_by_kind(struct gathering *gathering, const struct expr *expr)
{
    const struct expr *first = expr->operands;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return reading_of_literal(expr->literal);
    case EXPR_PATH:
        return read_path(gathering, expr);
    case EXPR_CALL:
        return read_call(gathering, expr);
    case EXPR_FIRST_SET:
    case EXPR_AND_LEFT:
        return read_alternatives(gathering, first);
    case EXPR_AND:
        read_as(gathering, first, USE_TESTED | USE_TRUE);
        return read_expr(gathering, first->next);
    case EXPR_CHOICE:
        read_as(gathering, first, USE_TESTED);
        return first->kind == EXPR_IS && first->predicate == IS_COLLECTION
                   ? read_context(gathering, first->next)
                   : read_alternatives(gathering, first->next);
    case EXPR_RAW:
        return read_expr(gathering, first);
    case EXPR_ENUMERATOR:
        return read_enumerator(gathering, expr->enumerator);
    case EXPR_ARITHMETIC:
        return read_arithmetic(gathering, expr);
    case EXPR_SUBSCRIPT:
        return read_subscript(gathering, expr);
    case EXPR_LOOP:
        return (struct reading){.is_bounded = true, .least = 1, .most = USUAL_ITEMS};
    case EXPR_BLOCK:
    case EXPR_CONCAT:
        read_nodes(gathering, expr->body);
        break;
    case EXPR_IS:
        read_test(gathering, expr);
        break;
    case EXPR_COMPARE:
        read_comparison(gathering, expr);
        break;
    default:
        gathering->is_negated ^= expr->kind == EXPR_NOT;
        for (; first; first = first->next)
            read_as(gathering, first, USE_TESTED);
        gathering->is_negated ^= expr->kind == EXPR_NOT;
    }
    return reading_of_usage(NULL);
}

struct reading read_expr(struct gathering *gathering, const struct expr *expr)
{
    struct reading reading = read_by_kind(gathering, expr);

    if (expr->kind == EXPR_PATH)
        usage_add(reading.usage, USE_NEEDED);
    if (expr->wants_number)
        number_enumerators(gathering, reading.usage);
    return reading;
}

struct reading read_as(struct gathering *gathering, const struct expr *expr, unsigned uses)
{
    struct reading reading = read_expr(gathering, expr);

    usage_add(reading.usage, uses);
    return reading;
}

/* ---- Statements ---- */

/* Brackets in a script that are a tag only if the data has their names are best left as code. */
static bool guards_script(const struct expr *condition)
{
    const struct expr *test = condition->operands;

    return condition->kind == EXPR_ANY &&
           (!test || (test->kind == EXPR_IS && test->predicate >= IS_PRESENT));
}

static void read_if(struct gathering *gathering, const struct branch *branch)
{
    for (; branch; branch = branch->next) {
        if (branch->condition)
            read_as(gathering, branch->condition, USE_TESTED);
        gathering->in_filter = false;
        if (!branch->condition || !guards_script(branch->condition))
            read_nodes(gathering, branch->body);
    }
}

static void read_loop(struct gathering *gathering, const struct loop *loop)
{
    struct reading *item = &gathering->variables[loop->item->id];
    struct usage *list = NULL;

    if (loop->collection->kind == EXPR_RANGE) {
        *item = read_range(gathering, loop->collection);
    } else {
        list = read_as(gathering, loop->collection, USE_LOOPED).usage;
        *item = reading_of_usage(usage_item(gathering->all, list, 0));
    }
    if (list && list->loops < gathering->loops)
        list->loops = gathering->loops;
    if (list && loop->key) {
        list->indexer = usage_new(gathering->all, NULL, "", NULL);
        list->indexer->uses = USE_KEY;
        gathering->variables[loop->key->id].usage = list->indexer;
    }
    gathering->loops++;
    gathering->in_filter = loop->item->is_filtered;
    read_nodes(gathering, loop->body);
    gathering->loops--;
    read_nodes(gathering, loop->otherwise);
}

static void read_nodes(struct gathering *gathering, const struct node *list)
{
    for (const struct node *node = list; node; node = node->next) {
        if (node->kind == NODE_PRINT && node->print.on_nil != NIL_IS_OWN_TEXT) {
            read_print(gathering, node);
        } else if (node->kind == NODE_IF) {
            read_if(gathering, node->branches);
        } else if (node->kind == NODE_FOR) {
            read_loop(gathering, node->loop);
        } else if (node->kind == NODE_LET) {
            gathering->variables[node->let.variable->id] =
                read_excused(gathering, node->let.value, 0);
            read_nodes(gathering, node->let.body);
        }
    }
}

/* ---- Debts ---- */

static struct usage *latest(struct usage *usage)
{
    while (usage->moved)
        usage = usage->moved;
    return usage;
}

/* Whether the keys in a block of braces are more likely those of its value than those around it. */
static bool is_entered(struct usages *all, const struct usage *body, struct usage *value,
                       const struct usage *outer)
{
    if (value->key_count || value->item || body->item || (body->uses & USE_COUNTED))
        return true;
    if (body->uses & USE_PRINTED)
        return usage_item(all, value, 0) != NULL;
    for (size_t i = 0; i < body->key_count; i++) {
        if (usage_find(all, outer, body->keys[i]->key))
            return false;
    }
    return !(value->uses & USE_PRINTED) && !is_named_as_flag(all->arena, value->key);
}

static void settle_debts(struct gathering *gathering)
{
    const struct debt *first = gathering->debts;

    /* A later stand-in may owe to an earlier one, but an inner block depends on the outer. */
    for (size_t i = gathering->debt_count; i--;) {
        if (first[i].uses)
            usage_add(first[i].creditor, first[i].stand_in->uses & first[i].uses);
        else if (!first[i].outer)
            usage_merge(gathering->all, first[i].creditor, first[i].stand_in);
    }
    for (size_t i = 0; i < gathering->debt_count; i++) {
        if (!first[i].outer)
            continue;

        struct usage *value = latest(first[i].creditor);
        struct usage *outer = latest(first[i].outer);
        usage_merge(gathering->all,
                    is_entered(gathering->all, first[i].stand_in, value, outer) ? value : outer,
                    first[i].stand_in);
    }
}

struct usage *gather_usages(struct usages *all, const struct tree *tree)
{
    struct gathering gathering = {.all = all};
    struct usage *root =
        usage_new(all, NULL, "",
                  all->binding ? layout_of(all->binding, place_root(all->binding, "data")) : NULL);

    gathering.variables =
        arena_alloc(all->arena, (tree->variable_count + 1) * sizeof *gathering.variables);
    gathering.variables[0].usage = root;
    read_nodes(&gathering, tree->body);
    settle_reaches(&gathering);
    settle_debts(&gathering);
    return root;
}
