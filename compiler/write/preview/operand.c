#include "write/preview/operand.h"

#include <string.h>

#include "c_types/structs/follow.h"
#include "tree/meaning.h"

struct operand operand_of(const struct datum *datum)
{
    return (struct operand){datum->value, .datum = datum_is(datum, LAYOUT_VALUE) ? NULL : datum};
}

struct operand operand_within(struct operand whole, const struct datum *part)
{
    if (!whole.is_loose)
        return operand_of(part);

    bool keeps_type = datum_is(part, LAYOUT_RECORD) ||
                      (part->layout && part->layout->place->form) ||
                      (datum_is(part, LAYOUT_LIST) && !part->layout->place->is_bytes);
    return keeps_type ? (struct operand){part->value, part, true} : untyped(datum_as_part(part));
}

/* It stays trusted, or else data. */
static pfy_value instead_of(pfy_writer *out, struct operand operand, pfy_value value)
{
    value = *pfy_evaluate(out, &value, &value);
    value.mark = operand.value.mark;
    return value;
}

pfy_value operand_as_text(pfy_writer *out, struct operand operand)
{
    return operand.datum ? instead_of(out, operand, datum_as_text(operand.datum)) : operand.value;
}

pfy_value operand_as_json(pfy_writer *out, struct operand operand)
{
    if (!operand.datum || operand.value.mark != PFY_MARK_DATA)
        return operand_as_text(out, operand);
    return instead_of(out, operand, datum_as_part(operand.datum));
}

struct operand operand_as_number(struct operand operand, struct span at)
{
    if (datum_is(operand.datum, LAYOUT_ENUM) || datum_is(operand.datum, LAYOUT_CHARACTER))
        return untyped(datum_as_number(operand.datum, at));
    return operand;
}

/* ---- Calls ---- */

/* in_addr and lwIP's ip4_addr wrap their integer in a struct. */
static const struct datum *unwrapped(const struct datum *datum)
{
    if (!datum->layout || datum->layout->kind != LAYOUT_RECORD)
        return datum;

    const struct layout_fields *fields = layout_fields(datum->layout);
    return fields->count == 1 ? unwrapped(record_field(datum, fields->items)) : datum;
}

pfy_value operand_as_argument(pfy_writer *out, const struct native *native, const struct expr *arg,
                              struct operand operand)
{
    const struct datum *datum = operand.datum;

    if (datum && native->run == pfy_builtin_as_ip)
        operand = operand_of(datum = unwrapped(datum));
    if (!datum || !datum->layout)
        return operand.value;
    if ((takes_whole_array(native) && datum->layout->place->array_size) ||
        (datum->layout->is_address && (native->takes_bytes || takes_whole_array(native)))) {
        struct slice bytes = datum_bytes(datum);
        return pfy_bytes(bytes.data, bytes.len);
    }
    if (datum_is(datum, LAYOUT_INTEGER) ? arg->wants_number || native->run == pfy_builtin_as_ip
                                        : native->takes_lists && !datum_stays_list(datum))
        return operand.value;
    return operand_as_text(out, operand);
}

bool takes_nil(const struct parameter *parameter)
{
    if (parameter->kind == PARAMETER_OBJECT)
        return parameter_is_optional(parameter);
    return parameter->kind > PARAMETER_ENUM && parameter->kind != PARAMETER_RECORD;
}

/* ---- Tests ---- */

static bool has_any_bit(struct slice bytes)
{
    while (bytes.len && !bytes.data[bytes.len - 1])
        bytes.len--;
    return bytes.len != 0;
}

bool operand_is(pfy_writer *out, enum predicate predicate, struct operand operand)
{
    const struct datum *datum = operand.datum;

    if (datum && datum->layout && (predicate == IS_FILLED || predicate == IS_CONTENT)) {
        if (datum_is(datum, LAYOUT_ENUM))
            return !datum->has_number || datum->number != 0;
        if (datum_is(datum, LAYOUT_RECORD))
            return true;
        if (datum->layout->is_address)
            return has_any_bit(datum->bytes);
        if (datum->layout->place->is_bytes)
            operand.value = datum_as_text(datum);
    }
    return predicate_holds(out, predicate, &operand.value);
}

static bool goes_by_name(struct operand operand)
{
    return datum_is(operand.datum, LAYOUT_ENUM) && operand.datum->goes_by_name;
}

/* In a test for equality a literal may be any name of an enum's value. */
static struct operand with_enumerator(struct operand operand, const struct expr *expr,
                                      struct operand other)
{
    if (!datum_is(other.datum, LAYOUT_ENUM) || operand.datum ||
        operand.value.kind != PFY_KIND_STRING ||
        (expr->kind != EXPR_LITERAL && operand.value.mark != PFY_MARK_TRUSTED))
        return operand;

    struct filling *filling = other.datum->filling;
    const struct layout_enumerator *named = enumerator_named(
        other.datum->layout,
        arena_copy(filling->arena, operand.value.as.string.data, operand.value.as.string.len),
        false);
    if (!named)
        return operand;

    struct datum *datum = datum_new(filling, other.datum->layout, other.datum->spot);
    set_enumerator(datum, named);
    return operand_of(datum);
}

/* An enum is its name only beside text. */
static pfy_value compared(pfy_writer *out, const struct expr *comparison, struct operand operand,
                          struct operand other)
{
    if (!datum_is(operand.datum, LAYOUT_ENUM))
        return operand_as_text(out, operand);

    bool wants_name = datum_is(other.datum, LAYOUT_ENUM)
                          ? comparison->comparison <= COMPARE_UNEQUAL &&
                                (goes_by_name(operand) || goes_by_name(other))
                          : operand_as_text(out, other).kind == PFY_KIND_STRING;
    return wants_name ? operand.value : datum_as_number(operand.datum, comparison->span);
}

bool operands_compare(pfy_writer *out, const struct expr *comparison, struct operand left,
                      struct operand right)
{
    if (comparison->comparison <= COMPARE_UNEQUAL) {
        left = with_enumerator(left, comparison->operands, right);
        right = with_enumerator(right, comparison->operands->next, left);
    }

    pfy_value first = compared(out, comparison, left, right);
    pfy_value second = compared(out, comparison, right, left);
    return pfy_compare(&first, comparison_outcomes(comparison->comparison), &second);
}
