/* Direct calls of the functions that the user's header declares. */
#include "support/limits.h"
#include "write/emit/numbers.h"

struct arguments {
    struct buffer code;
    const char *guard;
    bool tracks_trust;
    const char *trusted[MAX_ARGUMENTS + 2]; /* pfy_value expressions */
    size_t trusted_count;
};

static void add_argument(struct arguments *arguments, const char *code)
{
    buffer_format(&arguments->code, "%s%s", arguments->code.len ? ", " : "", code);
}

static void require(struct emitter *emitter, struct arguments *arguments, const char *condition)
{
    arguments->guard = c_and(emitter->arena, arguments->guard, condition);
}

static const char *if_present(struct emitter *emitter, const struct place *place, const char *value,
                              const char *otherwise)
{
    return place->present ? C_TEXT(emitter, "(%s ? %s : %s)", place->present, value, otherwise)
                          : value;
}

/* Conversions can fail the render, so they come before the test that it is still running. */
static const char *converted(struct emitter *emitter, const char *type, const char *conversion)
{
    const char *variable = declare_local_object(&emitter->code, type, "converted");

    emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
    add_line(&emitter->code, "%s = %s;", variable, conversion);
    return variable;
}

static const char *convert_number(struct emitter *emitter, const struct parameter *parameter,
                                  const char *value)
{
    const char *type = parameter->type_name;
    const char *real = C_TEXT(emitter, "(%s)pfy_to_real(out, %s)", type, value);
    const char *integer = C_TEXT(emitter, "(%s)pfy_to_integer(out, %s)", type, value);
    const char *conversion = parameter->kind == PARAMETER_REAL ? real : integer;

    if (parameter->kind == PARAMETER_SCALAR)
        conversion = C_TEXT(emitter, "PFY_IS_REAL(%s) ? %s : %s", type, real, integer);
    return converted(emitter, type,
                     C_TEXT(emitter, "pfy_is_nil(%s) ? (%s)0 : %s", value, type, conversion));
}

static void add_number(struct emitter *emitter, struct arguments *arguments,
                       const struct parameter *parameter, struct operand operand)
{
    const char *number = "0";

    require(emitter, arguments, c_not(emitter->arena, predicate_of(emitter, IS_NIL, operand)));
    if (operand.value) {
        add_argument(arguments, convert_number(emitter, parameter, operand.value));
        return;
    }
    if (operand.place) {
        add_argument(arguments, place_passing(parameter, operand.place) == PASS_OBJECT
                                    ? operand.place->object
                                    : number_as(emitter, place_as_sure_number(operand.place),
                                                parameter->type_name));
        return;
    }
    if (!pfy_is_nil(operand.literal))
        number = number_constant(emitter, operand.literal);
    add_argument(arguments, C_TEXT(emitter, "(%s)%s", parameter->type_name, number));
}

/* Text as a pointer, which is NULL for nil, and a length. */
struct text {
    const char *data, *length;
};

static struct text text_of_value(struct emitter *emitter, const char *variable)
{
    return (struct text){C_TEXT(emitter, "%s.as.string.data", variable),
                         C_TEXT(emitter, "%s.as.string.len", variable)};
}

static struct text text_of_place(struct emitter *emitter, const struct place *place,
                                 bool terminated)
{
    if (place->holds_text)
        place_assume_text(place);
    if (place->holds_text && !terminated)
        place = text_within(emitter, place, false);
    if (!terminated || place->terminated)
        return (struct text){if_present(emitter, place, place->value, "NULL"),
                             if_present(emitter, place, place->length, "0")};

    const char *copy = place->object && !place->capacity ? c_string_within(emitter, place)
                       : place->capacity ? C_TEXT(emitter, "pfy_terminate_array(out, %s, %s, %s)",
                                                  place->value, place->length, place->capacity)
                                         : C_TEXT(emitter, "pfy_terminate(out, %s, %s)",
                                                  place->value, place->length);
    return (struct text){
        converted(emitter, "const char *", if_present(emitter, place, copy, "NULL")), NULL};
}

static struct text text_of_literal(struct emitter *emitter, const pfy_value *literal)
{
    if (pfy_is_nil(literal))
        return (struct text){"NULL", "0"};

    struct slice text = {literal->as.string.data, literal->as.string.len};
    return (struct text){string_constant(emitter, text), C_TEXT(emitter, "%zu", text.len)};
}

/* Notes an argument that would stay unescaped if the function handed it back. */
static bool note_trust(struct emitter *emitter, struct arguments *arguments, struct operand operand)
{
    bool may_be_trusted = operand.value || operand.trusted ||
                          (operand.literal && operand.literal->mark != PFY_MARK_DATA);

    if (!arguments->tracks_trust || !may_be_trusted)
        return false;
    arguments->trusted[arguments->trusted_count++] = boxed(emitter, operand);
    return true;
}

/* Trust goes by address, so the function must be given the very text that is noted. */
static struct text text_argument(struct emitter *emitter, struct arguments *arguments,
                                 struct operand operand, bool terminated)
{
    if (operand.value || (operand.trusted && arguments->tracks_trust)) {
        const char *variable =
            converted(emitter, "pfy_value",
                      C_TEXT(emitter, "pfy_to_text(out, %s, %s)", pointer_to(emitter, operand),
                             terminated ? "true" : "false"));
        note_trust(emitter, arguments, held_value(emitter, variable));
        return text_of_value(emitter, variable);
    }
    if (operand.place)
        return text_of_place(emitter, operand.place, terminated);
    if (!pfy_is_nil(operand.literal) && note_trust(emitter, arguments, operand))
        return text_of_value(emitter, boxed(emitter, operand));
    return text_of_literal(emitter, operand.literal);
}

static void add_text(struct emitter *emitter, struct arguments *arguments,
                     const struct parameter *parameter, struct operand operand)
{
    bool terminated = parameter->kind == PARAMETER_STRING;
    struct text text = text_argument(emitter, arguments, operand, terminated);

    if (parameter->kind == PARAMETER_TEXT_STRUCT) {
        const char *parts = declare_local_object(&emitter->code, parameter->type_name, "converted");
        add_line(&emitter->code, "%s.%s = (%s)%s;", parts, parameter->data_field,
                 parameter->data_type_name, text.data);
        add_line(&emitter->code, "%s.%s = (%s)%s;", parts, parameter->length_field,
                 parameter->length_type_name, text.length);
        add_argument(arguments, parts);
        return;
    }
    add_argument(arguments, C_TEXT(emitter, "(%s)%s", parameter->type_name, text.data));
    if (!terminated)
        add_argument(arguments,
                     C_TEXT(emitter, "(%s)%s", parameter->length_type_name, text.length));
}

static void add_aggregate(struct emitter *emitter, struct arguments *arguments,
                          const struct parameter *parameter, const struct place *place)
{
    if (parameter->kind == PARAMETER_RECORD) {
        require(emitter, arguments, place ? place->present : "false");
        add_argument(arguments, place ? record_value(place) : "");
        return;
    }

    const char *pointer = "NULL";
    if (place && parameter->kind == PARAMETER_LIST)
        pointer = if_present(emitter, place, place->value, "NULL");
    else if (place && parameter_points_to(parameter, place))
        pointer = if_present(emitter, place, C_TEXT(emitter, "&%s", place->object), "NULL");
    else if (place)
        pointer = place_address(emitter->binding, place);
    add_argument(arguments, C_TEXT(emitter, "(%s)%s", parameter->type_name, pointer));
    if (parameter->kind == PARAMETER_LIST)
        add_argument(arguments,
                     C_TEXT(emitter, "(%s)%s", parameter->length_type_name,
                            place ? if_present(emitter, place, place->length, "0") : "0"));
}

/* Other text becomes a string of the parameter's type. It outlasts the call, whose result may
 * refer to it. */
static void add_object(struct emitter *emitter, struct arguments *arguments,
                       const struct parameter *parameter, struct operand operand)
{
    const struct place *place = operand.place;
    const char *code = place ? object_argument(emitter, parameter, place) : NULL;

    if (!place || place_passing(parameter, place) != PASS_WRAPPER)
        require(emitter, arguments, c_not(emitter->arena, predicate_of(emitter, IS_NIL, operand)));
    if (!code && parameter->takes_text) {
        operand = prefer_text(emitter, operand);
        struct text text = text_argument(emitter, arguments, operand, false);
        code = C_TEXT(emitter, "pfy_argument<%s>::text(out, %s, %s, %s)", parameter->type_name,
                      text.data, text.length,
                      operand.literal || (operand.place && operand.place->terminated) ? "true"
                                                                                      : "false");
    }
    if (parameter->takes_text)
        emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
    if (parameter->takes_text && parameter_is_reference(parameter) &&
        !c_is_false(arguments->guard) && !(place && place_passing(parameter, place)))
        code = hold_argument(emitter, parameter, arguments->guard, code);
    add_argument(arguments, code ? code : "");
}

/* The checker has not seen a loose operand's type, so the runtime converts it unless it fits. */
static struct operand fit_to(struct emitter *emitter, const struct parameter *parameter,
                             struct operand operand)
{
    enum place_kind kind = operand.place ? operand.place->kind : PLACE_VALUE;
    bool wants_number = parameter->kind <= PARAMETER_ENUM;
    bool fits = wants_number ? kind == PLACE_SIGNED || kind == PLACE_UNSIGNED : kind == PLACE_TEXT;

    if (!operand.loose || operand.value || fits)
        return operand;
    return (struct operand){.value = pointer_to(emitter, operand)};
}

static void add_parameter(struct emitter *emitter, struct arguments *arguments,
                          const struct parameter *parameter, struct operand operand)
{
    switch (parameter->kind) {
    case PARAMETER_STRING:
    case PARAMETER_COUNTED_STRING:
    case PARAMETER_TEXT_STRUCT:
        add_text(emitter, arguments, parameter, prefer_text(emitter, operand));
        break;
    case PARAMETER_RECORD:
    case PARAMETER_RECORD_POINTER:
    case PARAMETER_LIST:
        if (parameter->takes_text && !(operand.place && operand.place->kind == PLACE_LIST))
            add_text(emitter, arguments, parameter, operand);
        else
            add_aggregate(emitter, arguments, parameter, operand.place);
        break;
    case PARAMETER_OBJECT:
        add_object(emitter, arguments, parameter, operand);
        break;
    case PARAMETER_VALUE:
        operand = prefer_text(emitter, operand);
        note_trust(emitter, arguments, operand);
        operand.trusted = false;
        add_argument(arguments, boxed(emitter, operand));
        break;
    default:
        add_number(emitter, arguments, parameter, operand);
    }
}

static bool may_hand_back(struct emitter *emitter, const struct c_function *function,
                          const struct expr *arg)
{
    if (emitter->options->format == FORMAT_NONE)
        return false;
    if (function->takes_writer)
        return arg->kind == EXPR_BLOCK;

    enum place_kind kind = place_result(emitter->binding, function, "result")->kind;
    return kind == PLACE_TEXT || kind == PLACE_VALUE;
}

/* A method of an object that is nil is not called. */
static const char *callee_of(struct emitter *emitter, const struct call *call,
                             struct arguments *arguments)
{
    const struct c_function *function = call->c_function;

    assume_call(emitter->binding, function);
    if (!function->object_type)
        return function->callee;

    const struct place *object = emit_value(emitter, call->args).place;
    require(emitter, arguments, object ? object->present : "false");
    return object ? C_TEXT(emitter, "%s.%s", place_as_object(emitter->binding, object, function),
                           function->callee)
                  : "";
}

struct c_call prepare_c_call(struct emitter *emitter, const struct call *call)
{
    const struct c_function *function = call->c_function;
    const struct parameter *parameter = function->parameters;
    struct arguments *arguments = ARENA_NEW(emitter->arena, struct arguments);

    arguments->code.arena = emitter->arena;
    const char *callee = callee_of(emitter, call, arguments);
    if (function->takes_writer)
        add_argument(arguments, "out");
    for (const struct expr *arg = function->object_type ? call->args->next : call->args; arg;
         arg = arg->next) {
        arguments->tracks_trust = may_hand_back(emitter, function, arg);
        struct operand operand = fit_to(emitter, parameter, emit_value(emitter, arg));
        add_parameter(emitter, arguments, parameter++, hold(emitter, operand));
    }

    struct c_call prepared = {.code =
                                  C_TEXT(emitter, "%s%s(%s)", function->gives_reference ? "&" : "",
                                         callee, buffer_text(&arguments->code)),
                              .guard = arguments->guard};
    if (arguments->trusted_count && !c_is_false(prepared.guard)) {
        const char *array =
            declare_local_array(&emitter->code, "pfy_value", "trusted", arguments->trusted_count);
        for (size_t i = 0; i < arguments->trusted_count; i++)
            add_line(&emitter->code, "%s[%zu] = %s;", array, i, arguments->trusted[i]);
        prepared.trusted = C_TEXT(emitter, "%s, %zu", array, arguments->trusted_count);
    }
    return prepared;
}

void emit_writer_call(struct emitter *emitter, const struct c_function *function, const char *code)
{
    emitter->statement->can_fail = true;
    add_line(&emitter->code,
             function->gives_status ? "if (pfy_running(out))\npfy_check(out, %s);"
                                    : "if (pfy_running(out))\n%s;",
             code);
}

static const char *capture_written(struct emitter *emitter, const struct c_function *function,
                                   struct c_call prepared)
{
    const char *text = declare(&emitter->code, "pfy_value", "text", "pfy_nil()");

    if (!c_is_true(prepared.guard))
        open_if(&emitter->code, prepared.guard);
    const char *capture = begin_capture(emitter);
    emit_writer_call(emitter, function, prepared.code);
    end_capture(emitter, capture, "PFY_MARK_DATA", text);
    if (!c_is_true(prepared.guard))
        close_block(&emitter->code, "}");
    return text;
}

static const struct place *keep_result(struct emitter *emitter, const struct c_function *function,
                                       struct c_call prepared)
{
    struct code *code = &emitter->code;
    const char *guard =
        c_is_true(prepared.guard) ? NULL : declare(code, "bool", "called", prepared.guard);

    if (result_to_hold(emitter->binding, function))
        return hold_result(emitter, function, guard, prepared.code);

    /* A value may point into the result, and be used after the branch that made the call. */
    const char *variable = declare_outside(code, function->result_type_name, "result",
                                           emitter->statement->depth, emitter->statement->start);

    add_line(code, "PFY_CLEAR(%s);", variable);
    add_line(code, "if (%s)\n%s = %s;", c_and(emitter->arena, guard, "pfy_running(out)"), variable,
             prepared.code);

    const struct place *result = place_result(emitter->binding, function, variable);
    /* Text in a static buffer is moved to scratch memory if it has to wait for another read. */
    struct place *kept =
        place_present_if(emitter->arena, result, c_and(emitter->arena, guard, result->present));
    kept->is_fleeting = result->kind == PLACE_TEXT && !result->capacity;
    emitter->needs_scratch |= kept->is_fleeting;
    return kept;
}

struct operand finish_c_call(struct emitter *emitter, const struct c_function *function,
                             struct c_call prepared)
{
    const char *value;

    if (c_is_false(prepared.guard))
        return nil_operand();
    if (function->takes_writer) {
        value = capture_written(emitter, function, prepared);
    } else {
        const struct place *result = keep_result(emitter, function, prepared);
        if (!prepared.trusted && result->kind != PLACE_VALUE)
            return (struct operand){.place = result};
        value = declare(&emitter->code, "pfy_value", "value", place_box(emitter->arena, result));
        add_line(&emitter->code, "pfy_accept(out, &%s);", value);
    }
    if (prepared.trusted)
        add_line(&emitter->code, "pfy_inherit_trust(&%s, %s);", value, prepared.trusted);
    return held_value(emitter, value);
}
