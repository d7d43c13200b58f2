/* Calls of built-ins and of the functions in a context. */
#include "tree/build.h"
#include "write/emit/typed/typed.h"

/* Gives the array's name. */
static const char *emit_arguments(struct emitter *emitter, const struct call *call)
{
    if (!call->args)
        return "NULL";

    const char *args =
        declare_local_array(&emitter->code, "pfy_value", "args", expr_count(call->args));
    size_t index = 0;
    for (const struct expr *arg = call->args; arg; arg = arg->next) {
        const char *value = boxed(emitter, prefer_text(emitter, emit_value(emitter, arg)));
        add_line(&emitter->code, "%s[%zu] = %s;", args, index++, value);
    }
    emitter->function->operations += index;
    return args;
}

/* The callee as it is found, without calling it. */
static const char *emit_callee(struct emitter *emitter, const struct call *call)
{
    struct operand callee = prefer_text(emitter, emit_value(emitter, call->callee));

    callee.unresolved = false;
    return pointer_to(emitter, callee);
}

static const char *keep_callee(struct emitter *emitter, const char *pointer)
{
    return hold(emitter, (struct operand){.value = pointer}).value;
}

const char *emit_function_or_builtin(struct emitter *emitter, const struct call *call)
{
    const char *builtin = native_constant(emitter, call->native);

    return keep_callee(emitter, C_TEXT(emitter, "pfy_%s_or(%s, %s)",
                                       call->native->yields_to_keys ? "key" : "function",
                                       emit_callee(emitter, call), builtin));
}

static struct operand emit_builtin_call(struct emitter *emitter, const struct call *call)
{
    struct builtin_call begun = begin_builtin_call(emitter, call, false);
    struct operand typed;

    if (typed_result(emitter, &begun, &typed)) {
        typed.loose = true;
        return typed;
    }

    const char *arguments = general_arguments(emitter, &begun);
    const char *result = declare(&emitter->code, "pfy_value", "value", NULL);
    emitter->statement->keeps_scratch = true;
    add_line(&emitter->code, "pfy_invoke(out, %s, &%s);", arguments, result);
    return held_value(emitter, result);
}

/* The result takes the callee's place. */
static struct operand emit_user_call(struct emitter *emitter, const struct call *call)
{
    struct code *code = &emitter->code;
    const char *callee = keep_callee(emitter, emit_callee(emitter, call));
    size_t count = expr_count(call->args);
    bool gives_argument = call->no_function == NO_FUNCTION_GIVES_LAST_ARGUMENT && count;
    const char *args = gives_argument ? emit_arguments(emitter, call) : NULL;

    open_if(code, C_TEXT(emitter, "pfy_is_function(%s)", callee));
    if (!args)
        args = emit_arguments(emitter, call);
    add_line(code, "pfy_invoke(out, %s, %s, %zu, %s);", callee, args, count, callee);
    if (gives_argument) {
        open_else(code);
        add_line(code, "%s = %s[%zu];", callee + 1, args, count - 1);
    } else if (call->no_function == NO_FUNCTION_FAILS) {
        open_else(code);
        add_line(code, "pfy_fail_at(out, PFY_ERR_MISSING, %s);",
                 site_constant(emitter, call->callee->span));
    }
    close_block(code, "}");
    return (struct operand){.value = callee, .held = true};
}

struct operand emit_call(struct emitter *emitter, const struct expr *expr)
{
    const struct call *call = expr->call;

    emitter->function->operations++;
    if (call->c_function)
        return finish_c_call(emitter, call->c_function, prepare_c_call(emitter, call));
    if (call->native)
        return emit_builtin_call(emitter, call);

    emitter->statement->can_fail = emitter->statement->keeps_scratch = true;
    return emit_user_call(emitter, call);
}
