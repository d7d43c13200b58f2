/* Answers a template's questions about which names exist. A name that does not is no mistake. */
#include "c_types/fields/checker.h"
#include "tree/doubts.h"
#include "tree/fold.h"

static bool header_has_name(struct checker *checker, const struct path *path,
                            enum predicate predicate)
{
    const char *key = path->steps[0].key;

    return binding_function(checker->binding, key) ||
           (predicate == IS_PRESENT && place_enumerator(checker->binding, key));
}

void check_name_test(struct checker *checker, struct expr *test)
{
    const struct path *path = &test->operands->path;
    struct type root = checker->variables[path->root == ROOT_VARIABLE ? path->variable->id : 0];
    const struct place *place = root.place;

    if (place == checker->variables[0].place && test->predicate != IS_NULL &&
        header_has_name(checker, path, test->predicate)) {
        expr_become_literal(test, pfy_bool(true));
        return;
    }
    if (place == checker->variables[0].place && test->predicate == IS_PRESENT &&
        !place_field(checker->binding, place, path->steps[0].key) &&
        is_taken_constant(checker, test->operands)) {
        expr_become_literal(test, pfy_bool(true));
        return;
    }
    if (root.sort == SORT_UNKNOWN)
        return;
    for (size_t i = 0; place && i < path->step_count; i++) {
        if (place->kind == PLACE_VALUE)
            return;

        const struct place *next =
            place_step(checker->arena, checker->binding, place, &path->steps[i]);
        if (!next && place_method(checker->binding, place, path->steps[i].key)) {
            expr_become_literal(
                test, pfy_bool(test->predicate == IS_PRESENT ||
                               (test->predicate == IS_FUNCTION && i + 1 == path->step_count)));
            return;
        }
        place = next;
    }
    if (!place || test->predicate == IS_PRESENT)
        expr_become_literal(test, pfy_bool(place != NULL));
    else if (test->predicate == IS_FUNCTION && place->kind != PLACE_VALUE)
        expr_become_literal(test, pfy_bool(false));
}

void check_doubts(struct checker *checker)
{
    checker->in_doubts = true;
    for (const struct doubt *doubt = checker->tree->doubts; doubt; doubt = doubt->next) {
        check_value(checker, doubt->condition, USE_NONE);
        if (doubt->condition->kind == EXPR_LITERAL && pfy_is_set(&doubt->condition->literal))
            report_doubt(checker->compilation->diagnostics, doubt);
    }
    checker->in_doubts = false;
}
