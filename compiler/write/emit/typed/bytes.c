/* AS_HEX, AS_MAC, AS_IP, AS_BASE64, AS_TEXT and AS_LIST. */
#include "write/emit/typed/typed.h"

static bool plan_bytes(struct emitter *emitter, struct plan *plan, size_t most_arguments)
{
    const struct place *bytes =
        place_of_bytes(emitter->arena, plan->subject, takes_whole_array(plan->call->native));

    if (!bytes || plan->count > most_arguments)
        return false;
    plan->subject = bytes;
    plan->writes_data = bytes->is_fleeting;
    plan->is_repeatable = true;
    return true;
}

/* ---- AS_HEX and AS_MAC ---- */

static struct slice literal_separator(struct emitter *emitter, const struct plan *plan)
{
    if (plan->call->native->run == pfy_builtin_as_mac)
        return slice_of(":");
    if (plan->count == 1 || !plan->args[1].literal)
        return slice_of("");
    return literal_text(emitter->arena, emitter->tree->style, NULL, plan->args[1].literal);
}

static void write_hex(struct emitter *emitter, const struct plan *plan,
                      const struct escaper *escaper)
{
    struct code *code = &emitter->code;
    struct slice separator = literal_separator(emitter, plan);
    const struct place *between =
        plan->count == 2 ? prefer_text(emitter, plan->args[1]).place : NULL;
    const char *count = declare(code, "size_t", "count", plan->subject->length);
    const char *index = declare(code, "size_t", "index", "0");

    open_block(code, C_TEXT(emitter, "for (; %s < %s; %s++)", index, count, index));
    if (between || separator.len) {
        open_if(code, c_and(emitter->arena, index, between ? between->present : NULL));
        if (between)
            emit_place(emitter, between, escaper);
        emit_own(emitter, separator, escaper);
        close_block(code, "}");
    }
    emit_piece(emitter, "pfy_put_bits", "pfy_write_bits",
               C_TEXT(emitter, "(unsigned char)(%s)[%s], 1, 2, 'x'", plan->subject->value, index),
               2);
    close_block(code, "}");
}

bool plan_hex(struct emitter *emitter, struct plan *plan)
{
    if (!plan_bytes(emitter, plan, plan->call->native->run == pfy_builtin_as_hex ? 2 : 1))
        return false;

    struct operand separator =
        plan->count == 2 ? prefer_text(emitter, plan->args[1]) : nil_operand();
    plan_raw(plan, DIGITS "abcdef");
    plan_own(plan, literal_separator(emitter, plan));
    plan->writes_data |= !separator.literal;
    plan->write = write_hex;
    return separator.literal || (separator.place && separator.place->kind == PLACE_TEXT);
}

/* ---- AS_IP ---- */

static void write_ip(struct emitter *emitter, const struct plan *plan,
                     const struct escaper *escaper)
{
    const struct whole *number = &plan->whole;

    (void)escaper;
    emitter->statement->can_fail = true;
    if (plan->reading == READ_AS_WHOLE)
        emit_piece(emitter, NULL, "pfy_write_ip_number",
                   C_TEXT(emitter, "%s, %s", number->negative ? number->negative : "false",
                          number->magnitude),
                   plan->most);
    else
        emit_piece(emitter, NULL, "pfy_write_ip",
                   C_TEXT(emitter, "%s, %s", plan->subject->value, plan->subject->length),
                   plan->most);
}

/* in_addr and lwIP's ip4_addr wrap their integer in a struct. */
static const struct place *unwrapped(struct emitter *emitter, const struct place *place)
{
    if (place->kind != PLACE_RECORD)
        return place;

    struct fields fields = place_fields(emitter->binding, place);
    const struct place *only = fields.count == 1 && !fields.items->guard_line
                                   ? place_field(emitter->binding, place, fields.items->name)
                                   : NULL;
    return only && !only->present ? unwrapped(emitter, only) : place;
}

bool plan_ip(struct emitter *emitter, struct plan *plan)
{
    plan->subject = unwrapped(emitter, plan->subject);
    plan->write = write_ip;
    plan->most = PFY_LONGEST_ADDRESS;
    if (is_integer_place(plan->subject) || plan->subject->kind == PLACE_SCALAR) {
        plan->reading = READ_AS_WHOLE;
        plan_raw(plan, DIGITS ".");
        return plan->count == 1;
    }
    plan_raw(plan, DIGITS ".:abcdef");
    return plan_bytes(emitter, plan, 1);
}

bool plan_form(struct emitter *emitter, struct plan *plan)
{
    struct call *call = ARENA_NEW(emitter->arena, struct call);

    call->native = builtin_for_form(plan->subject);
    plan->call = call;
    plan->count = 1;
    return (plan->subject->form == BYTES_IP ? plan_ip : plan_hex)(emitter, plan);
}

/* ---- The rest ---- */

static void write_base64(struct emitter *emitter, const struct plan *plan,
                         const struct escaper *escaper)
{
    emit_resumable(emitter, "pfy_write_base64", plan->subject, escaper);
}

bool plan_base64(struct emitter *emitter, struct plan *plan)
{
    bool fits = plan_bytes(emitter, plan, 1);

    plan->reading = READ_AS_TEXT;
    plan->write = write_base64;
    plan->writes_data = true;
    return fits;
}

static const struct place *give_text(struct emitter *emitter, const struct plan *plan)
{
    const struct place *text = plan->subject;

    add_line(&emitter->code, "%s = pfy_scan_text(%s, %s);", text->length, text->value,
             text->length);
    return text;
}

bool plan_as_text(struct emitter *emitter, struct plan *plan)
{
    plan->reading = READ_AS_TEXT;
    plan->give = give_text;
    return !plan->subject_is_trusted && plan_bytes(emitter, plan, 1);
}

static const struct place *give_list(struct emitter *emitter, const struct plan *plan)
{
    return place_of_byte_list(emitter->arena, plan->subject);
}

bool plan_as_list(struct emitter *emitter, struct plan *plan)
{
    plan->give = give_list;
    return emitter->binding && plan_bytes(emitter, plan, 1);
}
