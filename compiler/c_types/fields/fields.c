/* Checks a template's statements against the user's structs. */
#include "c_types/fields/fields.h"

#include "c_types/fields/checker.h"

static void check_print(struct checker *checker, struct node *node)
{
    struct print *print = &node->print;
    size_t errors = checker->compilation->diagnostics->errors;
    bool as_json = print->escaper && print->escaper->runtime->write_json;

    checker->own_text = print->on_nil == NIL_IS_OWN_TEXT ? print->value : NULL;
    checker->formulas += print->is_formula;
    struct type type = check_expr(checker, print->value, as_json ? USE_JSON : USE_TEXT);
    checker->formulas -= print->is_formula;
    if (print->on_nil != NIL_IS_OWN_TEXT)
        type = settle_miss(checker, print->value, type);
    if (type.sort == SORT_RECORD && !as_json)
        report_error(checker->compilation->diagnostics, node->span,
                     "print one of its fields; --count=TEXT=LENGTH gives characters their length",
                     "a struct cannot be printed here");
    else if (type.sort == SORT_LIST && print->escaper &&
             pfy_takes_one_number(print->escaper->runtime))
        report_error(checker->compilation->diagnostics, node->span,
                     "write a line for each item with FOR", "a list cannot stand for one number");
    else if (print->needs_integer && type.sort != SORT_INTEGER && type.sort != SORT_NIL &&
             errors == checker->compilation->diagnostics->errors)
        report_error(checker->compilation->diagnostics, node->span, print->needs_integer->hint,
                     "%s", print->needs_integer->message);
    check_list(checker, print->otherwise);
}

/* A condition that shows a variable to be present when it holds. */
struct narrowing {
    struct type *variable;
    bool nil_otherwise;
};

static struct narrowing narrowing_of(const struct checker *checker, const struct expr *condition)
{
    struct narrowing none = {NULL, false};
    bool negated = condition && condition->kind == EXPR_NOT;

    if (negated)
        condition = condition->operands;
    if (!condition || condition->kind != EXPR_IS || negated != (condition->predicate == IS_NIL))
        return none;

    const struct expr *tested = condition->operands;
    if (tested->kind != EXPR_PATH || tested->path.root != ROOT_VARIABLE || tested->path.step_count)
        return none;
    struct type *variable = &checker->variables[tested->path.variable->id];
    if (!variable->place || !variable->place->present)
        return none;
    return (struct narrowing){variable, variable->sort == SORT_RECORD};
}

static void check_narrowed(struct checker *checker, struct type *variable, struct type narrower,
                           struct node *list)
{
    struct type wider = *variable;

    *variable = narrower;
    check_list(checker, list);
    *variable = wider;
}

static void check_branches(struct checker *checker, struct branch *branch)
{
    checker->branches++;
    for (; branch; branch = branch->next) {
        if (branch->condition)
            check_value(checker, branch->condition, USE_NONE);
        if (branch->condition && branch->condition->kind == EXPR_LITERAL) {
            if (pfy_is_set(&branch->condition->literal))
                branch->next = NULL;
            else
                branch->body = NULL;
        }

        struct narrowing narrowing = narrowing_of(checker, branch->condition);
        if (!narrowing.variable) {
            check_list(checker, branch->body);
            continue;
        }
        const struct place *present =
            place_present_if(checker->arena, narrowing.variable->place, NULL);
        check_narrowed(checker, narrowing.variable, type_of_place(present), branch->body);
        if (narrowing.nil_otherwise && branch->next && !branch->next->condition) {
            branch = branch->next;
            check_narrowed(checker, narrowing.variable, (struct type){.sort = SORT_NIL},
                           branch->body);
        }
    }
    checker->branches--;
}

const struct place *checked_item(struct checker *checker, const struct place *list,
                                 struct span span)
{
    const struct place *item = place_item(checker->binding, list, "index");

    if (item->kind == PLACE_UNREADABLE)
        report_error(checker->compilation->diagnostics, span,
                     "read them through a function that the header declares",
                     "the items of this list cannot be used: %s", item->problem);
    return item;
}

static struct type type_of_position(struct checker *checker)
{
    return type_of_place(place_computed(checker->arena, PLACE_UNSIGNED, "index"));
}

static struct type type_of_items(struct checker *checker, const struct loop *loop, struct type list)
{
    if (list.sort == SORT_RECORD && list.place) {
        review_fields(checker->binding, list.place, USE_NONE, loop->collection->span);
        return (struct type){.field_of = list.place, .branches = checker->branches};
    }
    if (list.field_of) /* whatever is inside one of its values */
        review_fields(checker->binding, list.field_of, USE_WHOLE, loop->collection->span);
    if (list.sort != SORT_LIST || !list.place)
        return (struct type){0};

    return type_of_place(checked_item(checker, list.place, loop->collection->span));
}

static void check_collection(struct checker *checker, struct loop *loop)
{
    const char *hint = "a pointer is a list if it has a count beside it; --count names one, and "
                       "--field=NAME=terminated or =linked:NEXT say how else it ends";

    checker->collection = loop->collection;
    struct type collection = check_value(checker, loop->collection, USE_ITEMS);
    if (collection.place && collection.place->may_be_list && !loop->key)
        collection = follow_links(checker, loop->collection, collection);
    if (collection.place && place_undefined_type(collection.place))
        hint = place_header_hint(collection.place);
    if (collection.sort == SORT_NIL)
        loop->body = NULL;
    else if (loop->collection->kind == EXPR_LITERAL) /* which may stand for a refused struct */
        report_error(checker->compilation->diagnostics, loop->collection->span, hint,
                     "a loop needs a list, and this is not one");
    else if (collection.sort != SORT_UNKNOWN && collection.sort != SORT_LIST &&
             collection.sort != SORT_RECORD)
        report_error(checker->compilation->diagnostics, loop->collection->span, hint,
                     "a loop needs a list, but this is %s", sort_words(collection.sort));
    else if (collection.place && collection.place->may_be_list && !loop->key)
        report_error(checker->compilation->diagnostics, loop->collection->span, hint,
                     "a loop needs a list, but this points to one struct");

    checker->variables[loop->item->id] = type_of_items(checker, loop, collection);
    if (loop->key && collection.sort == SORT_LIST)
        checker->variables[loop->key->id] = type_of_position(checker);
}

static void check_loop(struct checker *checker, struct loop *loop)
{
    struct open_loop open = {checker->loops, loop->item};

    if (loop->collection->kind == EXPR_RANGE) {
        checker->formulas++;
        checker->variables[loop->item->id] = check_range(checker, loop->collection);
        checker->formulas--;
        if (loop->key)
            checker->variables[loop->key->id] = type_of_position(checker);
    } else {
        check_collection(checker, loop);
    }
    checker->loops = &open;
    check_list(checker, loop->body);
    checker->loops = open.outer;
    check_list(checker, loop->otherwise);
}

static void check_let(struct checker *checker, struct let *let)
{
    /* Testing an array of bytes must not hide the names around it, as entering a list would. */
    checker->bytes_are_text = let->variable->is_context;
    checker->formulas += let->variable->name != NULL;
    struct type type = check_value(checker, let->value, USE_NONE);
    checker->formulas -= let->variable->name != NULL;
    type.place = place_or_literal(checker, let->value, type);
    checker->variables[let->variable->id] = type;
    checker->bytes_are_text = false;
    check_list(checker, let->body);
}

void check_list(struct checker *checker, struct node *list)
{
    for (struct node *node = list; node; node = node->next) {
        if (node->kind == NODE_PRINT)
            check_print(checker, node);
        else if (node->kind == NODE_IF)
            check_branches(checker, node->branches);
        else if (node->kind == NODE_FOR)
            check_loop(checker, node->loop);
        else if (node->kind == NODE_LET)
            check_let(checker, &node->let);
    }
}

void bind_fields(struct compilation *compilation, struct tree *tree)
{
    struct checker checker = {
        .compilation = compilation, .arena = compilation->arena, .tree = tree};

    checker.constant_keys.arena = checker.arena;
    checker.binding = tree->binding = binding_open(compilation);
    if (!checker.binding)
        return;
    checker.variables =
        arena_alloc(checker.arena, (tree->variable_count + 1) * sizeof *checker.variables);
    checker.variables[0] = type_of_place(place_root(checker.binding, "data"));
    check_doubts(&checker);
    check_list(&checker, tree->body);
    binding_forget_uses(checker.binding);
}
