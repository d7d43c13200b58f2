/* Carries out a plan: reads its subject, and escapes what it writes as cheaply as is right. */
#include <math.h>
#include <string.h>

#include "analyse/escape/escapers.h"
#include "write/emit/numbers.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_FOR_SCALAR = 24 /* -1.7976931348623157e+308 */
};

struct plan new_plan(struct emitter *emitter, const struct place *subject)
{
    struct buffer empty = {.arena = emitter->arena};

    return (struct plan){.subject = subject, .raw = empty, .own = empty, .firsts = empty};
}

void plan_raw(struct plan *plan, const char *bytes)
{
    buffer_add_text(&plan->raw, bytes);
    if (!plan->started)
        buffer_add_text(&plan->firsts, bytes);
    plan->started = true;
}

void plan_own(struct plan *plan, struct slice text)
{
    buffer_add(&plan->own, text.data, text.len);
    if (text.len && !plan->started)
        buffer_add_char(&plan->firsts, text.data[0]);
    plan->started |= text.len > 0;
}

static void write_failure(struct emitter *emitter, const struct plan *plan,
                          const struct escaper *escaper)
{
    (void)plan, (void)escaper;
    emitter->statement->can_fail = true;
    add_line(&emitter->code, "pfy_fail(out, PFY_ERR_TYPE);");
}

bool plan_failure(struct plan *plan)
{
    plan->write = write_failure;
    plan->fails = true;
    plan->most = 1;
    return true;
}

/* A PLACE_SCALAR reaches a planner first as it is, and then as each type that it may be. */
bool is_integer_place(const struct place *place)
{
    return place->kind == PLACE_SIGNED || place->kind == PLACE_UNSIGNED;
}

bool is_real_place(const struct place *place)
{
    return place->kind == PLACE_FLOAT || place->kind == PLACE_DOUBLE;
}

bool has_text(const struct place *place)
{
    return place->kind <= PLACE_TEXT || (place->kind == PLACE_LIST && place_has_plain_items(place));
}

/* ---- Subjects ---- */

static struct whole read_whole(struct emitter *emitter, const struct place *place, bool in_variable)
{
    struct code *code = &emitter->code;
    bool is_scalar = place->kind == PLACE_SCALAR;
    bool is_unsigned = place->kind == PLACE_UNSIGNED || place->kind == PLACE_BOOL;
    const char *size = place->kind == PLACE_BOOL ? "1" : is_real_place(place) ? "8" : place->size;

    if (is_unsigned && !in_variable)
        return (struct whole){.magnitude = place->value, .size = size};

    const char *variable = declare(code, "pfy_whole", "number", NULL);
    const char *is_real = is_scalar ? C_TEXT(emitter, "PFY_IS_REAL(%s)", place->type_name) : NULL;
    const char *is_signed = is_scalar     ? C_TEXT(emitter, "PFY_IS_SIGNED(%s)", place->type_name)
                            : is_unsigned ? "false"
                                          : "true";
    const char *as_integer = C_TEXT(emitter, "pfy_set_whole(&%s, %s, PFY_UNSIGNED(%s), %s);",
                                    variable, is_signed, place->value, size);
    const char *as_real =
        C_TEXT(emitter, "pfy_floor_real(out, &%s, (double)%s);", variable, place->value);

    if (is_scalar) {
        add_line(code, "if (%s)\n%s", is_real, as_real);
        add_line(code, "else\n%s", as_integer);
        size = C_TEXT(emitter, "(%s ? 8 : %s)", is_real, size);
    } else {
        add_line(code, "%s", is_real_place(place) ? as_real : as_integer);
    }
    emitter->statement->can_fail |= is_scalar || is_real_place(place);
    return (struct whole){C_TEXT(emitter, "%s.magnitude", variable), size,
                          is_unsigned ? NULL : C_TEXT(emitter, "%s.negative", variable), variable};
}

const struct place *text_of(struct emitter *emitter, const struct place *place)
{
    struct chain chain = {0};

    place = place->form ? place : place_as_text(emitter->binding, place);
    if (place->kind == PLACE_TEXT)
        return place;

    size_t longest = place->form                 ? PFY_LONGEST_ADDRESS
                     : place->kind == PLACE_ENUM ? place_longest_name(place)
                                                 : 0;
    struct aside aside =
        begin_aside(emitter, place->kind == PLACE_LIST && place->form != BYTES_IP ? 0
                             : longest > MOST_FOR_SCALAR                          ? longest
                                                         : MOST_FOR_SCALAR);
    open_branch(&emitter->code, &chain, place->present);
    emit_present(emitter, place, NULL);
    close_chain(&emitter->code, &chain);
    return place_present_if(emitter->arena, end_aside(emitter, aside), place->present);
}

struct place *place_of_slice(struct emitter *emitter, const char *slice)
{
    return place_of_text(emitter->arena, C_TEXT(emitter, "%s.data", slice),
                         C_TEXT(emitter, "%s.len", slice));
}

/* Nil is read as no text, so that a result can be computed whether or not it will be used. */
static void read_text(struct emitter *emitter, struct plan *plan)
{
    const struct place *text = text_of(emitter, plan->subject);
    const char *present = text->present;
    const char *slice = declare(&emitter->code, "pfy_slice", "slice", NULL);

    add_line(&emitter->code, "%s.data = %s;", slice,
             present ? C_TEXT(emitter, "%s ? %s : \"\"", present, text->value) : text->value);
    add_line(&emitter->code, "%s.len = %s;", slice,
             present ? C_TEXT(emitter, "%s ? %s : 0", present, text->length) : text->length);

    struct place *read = place_of_slice(emitter, slice);
    read->present = present;
    read->is_fleeting = text->is_fleeting;
    plan->variable = slice;
    plan->subject = read;
}

/* A pulled render keeps a copy, so that a number that changes between two reads is never torn. */
void read_subject(struct emitter *emitter, struct plan *plan)
{
    struct code *code = &emitter->code;
    const struct place *subject = plan->subject;

    if (plan->reading == READ_AS_WHOLE) {
        plan->whole = read_whole(emitter, subject, code->pausable);
    } else if (plan->reading == READ_AS_REAL && code->pausable) {
        const char *type = subject->kind == PLACE_FLOAT ? "float" : "double";
        plan->subject =
            real_from(emitter, subject->kind, declare(code, type, "number", subject->value));
    } else if (plan->reading == READ_AS_TEXT) {
        read_text(emitter, plan);
    } else if (plan->reading == READ_AS_VALUE) {
        plan->variable = declare(code, "pfy_value", "number",
                                 boxed(emitter, (struct operand){.place = subject}));
    }
}

/* ---- Escaping ---- */

static bool needs_filter(struct emitter *emitter, const struct plan *plan,
                         const struct escaper *escaper)
{
    struct slice raw = buffer_slice(&plan->raw);
    struct slice firsts = buffer_slice(&plan->firsts);

    if (plan->needs_filter || !slice_equal(raw, escaped_text(emitter->arena, escaper, raw)))
        return true;
    return escaper->runtime->inspect && !plan->is_numeral &&
           (plan->writes_data || !escaper_overlooks(escaper, firsts, raw) ||
            !escaper_overlooks(escaper, firsts, buffer_slice(&plan->own)));
}

static void write_filtered(struct emitter *emitter, const struct plan *plan,
                           const struct escaper *escaper)
{
    struct code *code = &emitter->code;
    bool may_outgrow = escaper && escaper->runtime->inspect &&
                       (!plan->most || plan->most > sizeof((pfy_filter){0}).held);
    bool uses_scratch = may_outgrow || code->pausable;
    const char *filter = declare_local(code, "pfy_filter", "filter");
    struct suspension suspension = suspend(emitter);

    emitter->needs_scratch |= uses_scratch;
    emitter->statement->can_fail |= uses_scratch;
    add_line(code, "pfy_filter_begin(out, &%s, %s);", filter,
             escaper_pointer(emitter, escaper_for_scalars(emitter, escaper)));
    if (plan->is_numeral)
        add_line(code, "%s.is_numeral = true;", filter);
    plan->write(emitter, plan, NULL);
    add_line(code, "pfy_filter_end(out, &%s);", filter);
    resume(emitter, suspension);
    take_back_cursor(emitter);
    emit_pause(emitter);
}

static void write_escaped(struct emitter *emitter, const struct plan *plan,
                          const struct escaper *escaper)
{
    if (emitter->code.pausable && plan->writes_data && plan->subject->is_fleeting) {
        write_filtered(emitter, plan, escaper); /* which takes it all to scratch memory at once */
        return;
    }
    if (!escaper || plan->is_json_number || plan->fails) {
        plan->write(emitter, plan, NULL);
    } else if (!needs_filter(emitter, plan, escaper)) {
        const pfy_escaper *frame = plan->is_numeral ? &(pfy_escaper){0} : escaper->runtime;
        emit_text(emitter, slice_of(frame->open ? frame->open : ""));
        plan->write(emitter, plan, escaper_inside(escaper));
        emit_text(emitter, slice_of(frame->close ? frame->close : ""));
    } else if (emitter->code.pausable && (plan->reading != READ_IN_PLACE || plan->is_repeatable) &&
               !plan->writes_data) {
        struct replay replay = begin_replay(emitter, 0);
        write_filtered(emitter, plan, escaper);
        end_replay(emitter, replay);
    } else {
        write_filtered(emitter, plan, escaper);
    }
}

/* Opens a branch for each of inf, -inf and nan that the place spells in a way of its own. */
static void write_specials(struct emitter *emitter, const struct plan *plan,
                           const struct escaper *escaper, struct chain *chain)
{
    static const char *const names[] = {"INFINITE", "MINUS_INFINITE", "NAN"};
    const pfy_value specials[] = {pfy_double(INFINITY), pfy_double(-INFINITY), pfy_double(NAN)};
    struct arena *arena = emitter->arena;

    for (size_t i = 0; i < COUNT_OF(specials); i++) {
        struct slice text = literal_text(arena, 0, escaper, &specials[i]);
        if (slice_equal(text,
                        escaped_text(arena, escaper, literal_text(arena, 0, NULL, &specials[i]))))
            continue;
        open_branch(&emitter->code, chain,
                    C_TEXT(emitter, "pfy_classify_%s(%s) == PFY_IS_%s",
                           plan->subject->kind == PLACE_FLOAT ? "float" : "double",
                           plan->subject->value, names[i]));
        emit_text(emitter, text);
    }
}

void print_planned(struct emitter *emitter, struct plan *plan, const struct escaper *escaper)
{
    pfy_value nan = pfy_double(NAN);
    struct chain chain = {0};

    read_subject(emitter, plan);
    plan->is_json_number &=
        escaper && (plan->is_numeral ? slice_equal(literal_text(emitter->arena, 0, escaper, &nan),
                                                   slice_of("null"))
                                     : escaper->runtime == &pfy_escape_json_number);
    if (plan->is_numeral && !plan->is_json_number && is_real_place(plan->subject))
        write_specials(emitter, plan, escaper, &chain);
    open_branch(&emitter->code, &chain, NULL);
    write_escaped(emitter, plan, escaper);
    close_chain(&emitter->code, &chain);
}
