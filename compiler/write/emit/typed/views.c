/* Splits a call of a built-in by the types that its subject can have, and plans each case. */
#include "tree/build.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_ALTERNATIVES = 4
};

/* The kinds of value that are common enough as a built-in's subject to get code of their own. */
enum {
    INTEGERS = 1,
    REALS = 2,
    STRINGS = 4
};

static const struct planner {
    pfy_function run;
    bool (*plan)(struct emitter *emitter, struct plan *plan);
    unsigned kinds;
    bool is_conversion; /* the subject is the last argument, and not the first */
} planners[] = {
    {pfy_convert_decimal, plan_integer_conversion, INTEGERS, true},
    {pfy_convert_bits, plan_integer_conversion, INTEGERS, true},
    {pfy_convert_real, plan_real_conversion, REALS | INTEGERS, true},
    {pfy_convert_text, plan_text_conversion, STRINGS, true},
    {pfy_convert_character, plan_text_conversion, 0, true},
    {pfy_builtin_number, plan_number, REALS | INTEGERS, false},
    {pfy_builtin_styled_number, plan_number, REALS | INTEGERS, false},
    {pfy_builtin_fixed, plan_fixed, REALS | INTEGERS, false},
    {pfy_builtin_scaled, plan_scaled, INTEGERS, false},
    {pfy_builtin_abs, plan_abs, 0, false},
    {pfy_builtin_min, plan_extreme, 0, false},
    {pfy_builtin_max, plan_extreme, 0, false},
    {pfy_builtin_as_int, plan_as_int, 0, false},
    {pfy_builtin_as_hex, plan_hex, 0, false},
    {pfy_builtin_as_mac, plan_hex, 0, false},
    {pfy_builtin_as_ip, plan_ip, 0, false},
    {pfy_builtin_as_base64, plan_base64, 0, false},
    {pfy_builtin_as_text, plan_as_text, 0, false},
    {pfy_builtin_as_list, plan_as_list, 0, false},
    {pfy_builtin_date, plan_date, INTEGERS, false},
    {pfy_builtin_styled_date, plan_date, INTEGERS, false},
    {pfy_builtin_plural, plan_plural, INTEGERS, false},
    {pfy_builtin_upper, plan_case, STRINGS, false},
    {pfy_builtin_lower, plan_case, STRINGS, false},
    {pfy_builtin_capitalize, plan_case, STRINGS, false},
    {pfy_builtin_trim, plan_trim, STRINGS, false},
    {pfy_builtin_truncate, plan_truncate, STRINGS, false},
    {pfy_builtin_length, plan_length, 0, false},
    {pfy_builtin_join, plan_join, 0, false},
    {pfy_builtin_and, plan_listing, 0, false},
    {pfy_builtin_or, plan_listing, 0, false},
};

struct viewer {
    struct emitter *emitter;
    struct builtin_call *call;
    const struct planner *planner;
    const char *is_builtin; /* NULL if no function of the user's can take its name */
};

static const struct planner *planner_for(const struct call *call, size_t count)
{
    for (const struct planner *at = planners; at < planners + COUNT_OF(planners); at++) {
        if (at->run != call->native->run || !count)
            continue;

        const pfy_conversion *conversion = call->native->data;
        return !at->is_conversion || count == (conversion->end ? 2U : 1U) ? at : NULL;
    }
    return NULL;
}

static struct view *add_view(struct viewer *viewer, const char *condition)
{
    struct builtin_call *call = viewer->call;

    call->views =
        arena_extend(viewer->emitter->arena, call->views, call->view_count, sizeof *call->views);
    call->views[call->view_count] = (struct view){.condition = condition};
    return &call->views[call->view_count++];
}

static bool add_typed(struct viewer *viewer, const char *condition, const struct place *subject,
                      bool trusted)
{
    struct emitter *emitter = viewer->emitter;
    struct plan plan = new_plan(emitter, place_present_if(emitter->arena, subject, NULL));

    plan.call = viewer->call->call;
    plan.args = viewer->call->args;
    plan.count = viewer->call->count;
    plan.subject_is_trusted = trusted;
    if (!viewer->planner->plan(emitter, &plan))
        return false;
    add_view(viewer, c_and(emitter->arena, viewer->is_builtin, condition))->plan = plan;
    return true;
}

/* The C compiler drops all but one of these. */
static bool add_each_type(struct viewer *viewer, const char *condition, const struct place *scalar)
{
    static const struct {
        enum place_kind kind;
        const char *cast, *test;
    } types[] = {{PLACE_FLOAT, "(float)", "PFY_IS_FLOAT"},
                 {PLACE_DOUBLE, "(double)", "PFY_IS_REAL"},
                 {PLACE_SIGNED, "PFY_SIGNED", "PFY_IS_SIGNED"},
                 {PLACE_UNSIGNED, "PFY_UNSIGNED", NULL}};
    struct emitter *emitter = viewer->emitter;

    for (size_t i = 0; i < COUNT_OF(types); i++) {
        struct place place = {.kind = types[i].kind,
                              .value = C_TEXT(emitter, "%s(%s)", types[i].cast, scalar->value),
                              .size = scalar->size};
        const char *test =
            types[i].test ? C_TEXT(emitter, "%s(%s)", types[i].test, scalar->type_name) : NULL;
        if (!add_typed(viewer, c_and(emitter->arena, condition, test), &place, false))
            return false;
    }
    return true;
}

static bool add_place(struct viewer *viewer, const char *condition, const struct place *place,
                      bool trusted);

/* Where a built-in has no plan for text, a C header's typedef is held to be a number. */
static bool add_open(struct viewer *viewer, const char *condition, const struct place *open,
                     bool trusted)
{
    struct emitter *emitter = viewer->emitter;
    const struct native *native = viewer->call->call->native;
    const char *is_text = c_and(emitter->arena, condition, open->holds_text);
    bool raw =
        native->takes_bytes || takes_whole_array(native) || native->run == pfy_builtin_as_base64;

    if (add_typed(viewer, is_text, text_within(emitter, open, raw), trusted)) {
        if (c_is_true(open->holds_text) ||
            add_place(viewer, condition, place_if_number(open), trusted))
            return true;
        add_view(viewer, NULL)->kind = VIEW_GENERAL; /* it must be the last view */
        return c_is_true(condition);
    }
    if (binding_is_cxx(emitter->binding))
        return false;
    if (place_is_unnamed(open)) {
        struct view *view = add_view(viewer, is_text);
        view->plan = new_plan(emitter, NULL);
        return plan_failure(&view->plan) &&
               add_place(viewer, condition, place_if_number(open), trusted);
    }
    return add_place(viewer, condition, place_as_sure_number(open), trusted);
}

static bool add_place(struct viewer *viewer, const char *condition, const struct place *place,
                      bool trusted)
{
    struct arena *arena = viewer->emitter->arena;
    bool takes_either = viewer->planner->plan == plan_abs ||
                        viewer->planner->plan == plan_extreme ||
                        viewer->planner->plan == plan_as_int;

    if (place->holds_text)
        return add_open(viewer, condition, place, trusted);
    if ((place->kind != PLACE_EITHER || takes_either) &&
        add_typed(viewer, condition, place, trusted))
        return true;
    if (place->kind == PLACE_EITHER)
        return add_place(viewer, c_and(arena, condition, place->when), place->first, false) &&
               add_place(viewer, condition, place->second, false);
    return place->kind == PLACE_SCALAR && add_each_type(viewer, condition, place);
}

static bool add_nil(struct viewer *viewer)
{
    const pfy_conversion *conversion = viewer->call->call->native->data;
    struct emitter *emitter = viewer->emitter;

    if (!viewer->planner->is_conversion || conversion->end) {
        add_view(viewer, viewer->is_builtin)->kind = VIEW_NIL;
        return true;
    }
    /* Templesser's conversions take nil as Python does. */
    if (conversion->letter == 's')
        return add_typed(viewer, NULL, place_of_text(emitter->arena, "\"None\"", "4"), false);

    struct view *view = add_view(viewer, NULL);
    view->plan = new_plan(emitter, NULL);
    return plan_failure(&view->plan);
}

/* Of alternatives, all but the last give way also if they are false. */
static bool add_alternative(struct viewer *viewer, struct operand operand, bool is_last,
                            bool *is_sure)
{
    struct emitter *emitter = viewer->emitter;
    const char *applies = is_last ? c_not(emitter->arena, predicate_of(emitter, IS_NIL, operand))
                                  : predicate_of(emitter, IS_SET, operand);
    const struct place *place = as_place(emitter, operand);

    *is_sure = c_is_true(applies);
    return c_is_false(applies) || add_place(viewer, applies, place, is_trusted(operand));
}

static struct operand argument(struct emitter *emitter, const struct call *call,
                               const struct expr *arg)
{
    struct operand operand = emit_value(emitter, arg);

    return call->native->takes_lists ||
                   (arg->wants_number && operand.place && is_integer_place(operand.place))
               ? operand
               : prefer_text(emitter, operand);
}

static bool add_known(struct viewer *viewer, struct operand subject)
{
    const struct builtin_call *call = viewer->call;
    bool is_sure = false;

    if (!call->unevaluated && !add_alternative(viewer, subject, true, &is_sure))
        return false;
    for (const struct expr *one = call->unevaluated ? call->unevaluated->operands : NULL;
         one && !is_sure; one = one->next) {
        if (!add_alternative(viewer, argument(viewer->emitter, call->call, one), !one->next,
                             &is_sure))
            return false;
    }
    return is_sure || add_nil(viewer);
}

/* Small builds do without these, unless they spare a pulled render its scratch memory. */
static void add_kinds(struct viewer *viewer, const char *value)
{
    struct emitter *emitter = viewer->emitter;
    unsigned kinds = viewer->planner->kinds;
    const char *in_this_build = emitter->code.pausable ? NULL : "PFY_FAST";
    const char *name = value + 1;
    struct place real = {PLACE_DOUBLE, .value = C_TEXT(emitter, "%s.as.real", name)};
    struct place integer = {PLACE_SIGNED, .value = C_TEXT(emitter, "%s.as.integer", name),
                            .size = "8", .bytes = 8};

    if (in_this_build && !emitter->function->inlined)
        return;
    viewer->is_builtin = c_and(emitter->arena, in_this_build, viewer->is_builtin);
    if (kinds & REALS)
        add_typed(viewer, C_TEXT(emitter, "pfy_is_real(%s)", value), &real, false);
    if (kinds & INTEGERS)
        add_typed(viewer, C_TEXT(emitter, "pfy_is_int64(%s)", value), &integer, false);
    /* A value's text may not last until the next read. */
    if (kinds & STRINGS && !emitter->code.pausable)
        add_typed(viewer, C_TEXT(emitter, "pfy_is_data_string(%s)", value),
                  place_of_text(emitter->arena, C_TEXT(emitter, "%s.as.string.data", name),
                                C_TEXT(emitter, "%s.as.string.len", name)),
                  false);
}

/* Alternatives that take no statements, and have no effects. */
static bool are_plain_alternatives(struct emitter *emitter, const struct expr *expr)
{
    if (expr->kind != EXPR_FIRST_SET || expr_count(expr->operands) > MOST_ALTERNATIVES)
        return false;
    for (const struct expr *one = expr->operands; one; one = one->next) {
        struct operand known = known_operand(emitter, one);
        if (!known.literal && !known.place)
            return false;
    }
    return true;
}

static struct operand store_argument(struct emitter *emitter, struct builtin_call *call,
                                     size_t index, struct operand operand)
{
    const char *value = boxed(emitter, operand);

    if (!call->array)
        call->array = declare_local_array(&emitter->code, "pfy_value", "args", call->count);
    add_line(&emitter->code, "%s[%zu] = %s;", call->array, index, value);
    emitter->function->operations++;
    return held_value(emitter, C_TEXT(emitter, "%s[%zu]", call->array, index));
}

struct builtin_call begin_builtin_call(struct emitter *emitter, const struct call *call,
                                       bool is_printed)
{
    struct builtin_call begun = {.call = call, .count = expr_count(call->args)};
    struct viewer viewer = {emitter, &begun, planner_for(call, begun.count), NULL};
    size_t subject = viewer.planner && viewer.planner->is_conversion ? begun.count - 1 : 0;
    size_t index = 0;

    if (call->callee) {
        begun.function = emit_function_or_builtin(emitter, call);
        viewer.is_builtin = C_TEXT(emitter, "pfy_is_builtin(%s)", begun.function);
    }
    begun.args = arena_alloc(emitter->arena, (begun.count + 1) * sizeof *begun.args);
    for (const struct expr *arg = call->args; arg; arg = arg->next, index++) {
        struct operand *operand = &begun.args[index];
        if (viewer.planner && index == subject && are_plain_alternatives(emitter, arg))
            begun.unevaluated = arg;
        else if ((*operand = argument(emitter, call, arg)).value)
            *operand = store_argument(emitter, &begun, index, *operand);
        else if (index != subject && operand->place && operand->place->holds_text)
            *operand = arg->wants_number && !operand->loose
                           ? (struct operand){.place = place_as_sure_number(operand->place)}
                           : store_argument(emitter, &begun, index, *operand);
    }

    struct operand operand = begun.args[subject];
    if (viewer.planner && operand.value && is_printed)
        add_kinds(&viewer, operand.value);
    else if (viewer.planner && !operand.value && !call->callee && add_known(&viewer, operand))
        return begun;
    else
        begun.view_count = 0;
    add_view(&viewer, NULL)->kind = VIEW_GENERAL;
    return begun;
}

const char *general_arguments(struct emitter *emitter, struct builtin_call *call)
{
    emitter->statement->can_fail = true;
    for (size_t i = 0; i < call->count; i++) {
        struct operand operand = call->args[i];
        if (operand.literal || operand.place)
            store_argument(emitter, call, i, operand);
        else if (!operand.value)
            store_argument(emitter, call, i, argument(emitter, call->call, call->unevaluated));
    }
    return C_TEXT(emitter, "%s, %s, %zu",
                  call->function ? call->function : native_constant(emitter, call->call->native),
                  call->array ? call->array : "NULL", call->count);
}

bool is_never_nil(const struct builtin_call *call)
{
    for (const struct operand *arg = call->args; arg < call->args + call->count; arg++) {
        if (arg->literal ? pfy_is_nil(arg->literal)
                         : !arg->place || arg->place->present || arg->place->kind > PLACE_LIST)
            return false;
    }
    /* AS_INT gives nil for a number that no integer holds. */
    return !call->function && call->call->native->run != pfy_builtin_as_int;
}

const char *choice_is(struct emitter *emitter, const struct plan *plan, const char *choice,
                      size_t index)
{
    return index + 1 < plan->count ? C_TEXT(emitter, "%s == %zu", choice, index - 1) : NULL;
}
