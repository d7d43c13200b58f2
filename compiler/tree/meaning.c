#include "tree/meaning.h"

bool predicate_holds(pfy_writer *out, enum predicate predicate, const pfy_value *value)
{
    switch (predicate) {
    case IS_SET:
        return pfy_is_set(value);
    case IS_NIL:
        return pfy_is_nil(value);
    case IS_FILLED:
        return pfy_is_filled(out, value);
    case IS_CONTENT:
        return pfy_has_content(out, value);
    case IS_LIST:
        return pfy_is_list(value);
    case IS_MAP:
        return pfy_is_map(value);
    case IS_COLLECTION:
        return pfy_is_collection(value);
    case IS_PRESENT:
        return pfy_is_present(value);
    case IS_NULL:
        return pfy_is_null(value);
    case IS_FUNCTION:
        return pfy_is_function(value);
    }
    return false;
}

unsigned comparison_outcomes(enum comparison comparison)
{
    static const unsigned outcomes[] = {
#define X(name, symbol, accepted) accepted,
        COMPARISONS(X)
#undef X
    };

    return outcomes[comparison];
}

const char *operator_symbol(pfy_operator how)
{
    static const char *const symbols[] = {
#define X(name, symbol) [PFY_##name] = (symbol),
        OPERATORS(X)
#undef X
    };

    return symbols[how];
}

unsigned operation_code(struct operation operation)
{
    return (unsigned)operation.how | (operation.with_literal ? PFY_WITH_LITERAL : 0);
}
