/* C++ objects as arguments and results, and the text of a value that only the compiler knows. */
#include "write/emit/emitter.h"

static struct place *text_through(struct emitter *emitter, const struct place *open,
                                  const char *spare, bool raw)
{
    const char *arguments =
        C_TEXT(emitter, "%s, &%s, %s", open->object, spare, raw ? "true" : "false");
    struct place *text =
        place_of_text(emitter->arena, C_TEXT(emitter, "PFY_TEXT_IN(%s)", arguments),
                      C_TEXT(emitter, "PFY_BYTES_IN(%s)", arguments));

    text->present = open->present;
    return text;
}

static const char *lasting_spare(struct emitter *emitter)
{
    return declare_outside(&emitter->code, "pfy_spare", "spare", emitter->statement->depth,
                           emitter->statement->start);
}

const struct place *text_within(struct emitter *emitter, const struct place *open, bool raw)
{
    return text_through(emitter, open, lasting_spare(emitter), raw);
}

const char *c_string_within(struct emitter *emitter, const struct place *place)
{
    if (place->holds_text)
        return C_TEXT(emitter, "PFY_STRING_IN(%s, &%s, out)", place->object,
                      lasting_spare(emitter));
    return C_TEXT(emitter, "pfy_c_string_of(out, %s)", place->object);
}

const char *write_text_within(struct emitter *emitter, const struct place *open,
                              const struct escaper *escaper)
{
    const struct place *text =
        text_through(emitter, open, declare(&emitter->code, "pfy_spare", "spare", NULL), false);

    if (!escaper)
        return C_TEXT(emitter, "pfy_write(out, %s, %s)", text->value, text->length);
    return C_TEXT(emitter, "pfy_write_escaped(out, %s, %s, %s)", escaper_pointer(emitter, escaper),
                  text->value, text->length);
}

const char *object_argument(struct emitter *emitter, const struct parameter *parameter,
                            const struct place *place)
{
    const char *type = parameter->type_name;

    switch (place_passing(parameter, place)) {
    case PASS_WRAPPER:
        return C_TEXT(emitter, "pfy_argument<%s>::or_nil(%s)", type,
                      c_choice(emitter->arena, place->present,
                               C_TEXT(emitter, "&%s", place->wrapper), "NULL"));
    case PASS_OBJECT:
        return place->object;
    case PASS_SPAN:
        return C_TEXT(emitter, "%s(%s, %s)", type, place->value, place->length);
    case PASS_NOTHING:
        break;
    }
    if (place->kind == PLACE_TEXT && place->object && !place->capacity)
        return C_TEXT(emitter, "pfy_argument<%s>::text(out, %s)", type, place->object);
    return NULL;
}

static const char *hold_object(struct emitter *emitter, const char *type, const char *guard,
                               const char *making)
{
    const char *held =
        declare_outside(&emitter->code, C_TEXT(emitter, HELD_TYPE "%s)", type), "held",
                        emitter->statement->depth, emitter->statement->start);

    add_line(&emitter->code, "PFY_HOLD(%s, %s, %s);", held,
             c_and(emitter->arena, guard, "pfy_running(out)"), making);
    return held;
}

const char *hold_argument(struct emitter *emitter, const struct parameter *parameter,
                          const char *guard, const char *making)
{
    return C_TEXT(emitter, "PFY_RESULT(%s)",
                  hold_object(emitter, parameter->type_name, guard, making));
}

const struct place *hold_result(struct emitter *emitter, const struct c_function *function,
                                const char *guard, const char *call)
{
    const char *held =
        hold_object(emitter, result_to_hold(emitter->binding, function), guard, call);
    const struct place *result =
        place_result(emitter->binding, function, C_TEXT(emitter, "PFY_RESULT(%s)", held));
    const char *is_there = c_and(emitter->arena, guard, C_TEXT(emitter, "PFY_IS_HELD(%s)", held));
    struct place *kept =
        place_present_if(emitter->arena, result, c_and(emitter->arena, is_there, result->present));

    /* A struct that is text may point into a buffer which the next call overwrites. */
    kept->is_fleeting = result->kind == PLACE_TEXT && !result->capacity && !result->object;
    emitter->needs_scratch |= kept->is_fleeting;
    return kept;
}
