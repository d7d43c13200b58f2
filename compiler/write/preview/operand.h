/* A value in a preview, and the rules that go by its C type if it has one. They are those of
 * write/emit/operand.c and compare.c, and the property test holds the two together. */
#ifndef PFYC_PREVIEW_OPERAND_H
#define PFYC_PREVIEW_OPERAND_H

#include "write/preview/datum.h"

struct operand {
    pfy_value value;
    const struct datum *datum; /* NULL if it has no C type */
    bool is_loose;             /* it was reached through a loop over a struct */
};

static inline struct operand untyped(pfy_value value)
{
    return (struct operand){.value = value};
}

struct operand operand_of(const struct datum *datum);

/* A part of `whole`. In a loop over a struct, enums and bytes are what they are in its JSON. */
struct operand operand_within(struct operand whole, const struct datum *part);

pfy_value operand_as_text(pfy_writer *out, struct operand operand);
pfy_value operand_as_json(pfy_writer *out, struct operand operand);
pfy_value operand_as_argument(pfy_writer *out, const struct native *native, const struct expr *arg,
                              struct operand operand);

/* An enum or a character gives its number, and anything else itself. */
struct operand operand_as_number(struct operand operand, struct span at);

bool operand_is(pfy_writer *out, enum predicate predicate, struct operand operand);
bool operands_compare(pfy_writer *out, const struct expr *comparison, struct operand left,
                      struct operand right);

/* Whether a C function is still called if this argument is nil. */
bool takes_nil(const struct parameter *parameter);

#endif
