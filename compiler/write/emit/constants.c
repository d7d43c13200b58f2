/* What generated code keeps at file scope. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "write/emit/emitter.h"

/* C99 promises string literals of 4,095 characters, and no more. */
enum {
    LONGEST_LITERAL = 4000
};

/* The definition is what stands before the constant's name, and what stands after it. */
static const char *define(struct emitter *emitter, const char *before, const char *hint,
                          const char *after)
{
    void **name = table_slot(&emitter->constants, slice_of(C_TEXT(emitter, "%s%s", before, after)));

    if (!*name) {
        *name = C_TEXT(emitter, "%s_%s_%zu", emitter->options->name, hint, ++emitter->name_count);
        struct line definition = {C_TEXT(emitter, "%s%s%s%s;",
                                         emitter->guard ? "PFY_MAYBE_UNUSED " : "", before,
                                         (char *)*name, after),
                                  NULL};
        join_lines(&emitter->definitions, &definition);
    }
    return *name;
}

const char *constant(struct emitter *emitter, const char *type, const char *hint, const char *value)
{
    return define(emitter, C_TEXT(emitter, "static const %s ", type), hint,
                  C_TEXT(emitter, " = %s", value));
}

const char *array_constant(struct emitter *emitter, const char *type, const char *hint,
                           const char *value)
{
    return define(emitter, C_TEXT(emitter, "static const %s ", type), hint,
                  C_TEXT(emitter, "[] = %s", value));
}

const char *names_constant(struct emitter *emitter, const char *arguments)
{
    return define(emitter, "PFY_DEFINE_NAMES(", "words", C_TEXT(emitter, ",\n%s)", arguments));
}

const char *string_constant(struct emitter *emitter, struct slice text)
{
    if (text.len <= LONGEST_LITERAL)
        return c_string(emitter->arena, text);
    return array_constant(emitter, "char", "string", c_characters(emitter->arena, text));
}

static const char *real_constant(struct emitter *emitter, double number)
{
    if (isinf(number))
        return number > 0 ? "(1e308 * 10)" : "(-1e308 * 10)";

    pfy_value value = pfy_double(number);
    char text[32];
    pfy_writer out = pfy_buffer(text, sizeof text);
    pfy_write_value(&out, &value);
    return arena_copy(emitter->arena, text, pfy_length(&out));
}

const char *number_constant(struct emitter *emitter, const pfy_value *number)
{
    if (number->kind == PFY_KIND_BOOL)
        return number->as.boolean ? "true" : "false";
    if (number->kind == PFY_KIND_UINT)
        return C_TEXT(emitter, "%" PRIu64 "%s", number->as.natural,
                      number->as.natural > INT64_MAX ? "u" : "");
    if (number->kind != PFY_KIND_INT)
        return real_constant(emitter, number->as.real);
    if (number->as.integer == INT64_MIN)
        return "INT64_MIN";
    return C_TEXT(emitter, "%" PRId64, number->as.integer);
}

static const char *literal_initialiser(struct emitter *emitter, const pfy_value *literal)
{
    static const char *const macros[] = {[PFY_KIND_BOOL] = "PFY_BOOL",
                                         [PFY_KIND_INT] = "PFY_INT",
                                         [PFY_KIND_UINT] = "PFY_UINT",
                                         [PFY_KIND_DOUBLE] = "PFY_DOUBLE",
                                         [PFY_KIND_FLOAT] = "PFY_FLOAT"};

    if (literal->kind != PFY_KIND_STRING)
        return C_TEXT(emitter, "%s(%s)", macros[literal->kind], number_constant(emitter, literal));

    struct slice text = {literal->as.string.data, literal->as.string.len};
    return C_TEXT(emitter, "PFY_LITERAL(%s, %s, %zu)",
                  literal->mark == PFY_MARK_DATA ? "PFY_MARK_DATA" : "PFY_MARK_TRUSTED",
                  string_constant(emitter, text), text.len);
}

const char *literal_constant(struct emitter *emitter, const pfy_value *literal)
{
    if (pfy_is_nil(literal))
        return "&pfy_absent";
    return C_TEXT(emitter, "&%s",
                  constant(emitter, "pfy_value", "value", literal_initialiser(emitter, literal)));
}

const char *writes_name(unsigned writes)
{
    return writes == PFY_WRITES_NUMERAL ? "PFY_WRITES_NUMERAL" : "PFY_WRITES_LOCAL_NUMBER";
}

const char *native_constant(struct emitter *emitter, const struct native *native)
{
    const char *data = "NULL";

    emitter->locale_parts |= native->locale_parts;
    if (native->locale_parts)
        data = C_TEXT(emitter, "&%s_locale", emitter->options->name);
    else if (native->data_type)
        data = C_TEXT(emitter, "&%s",
                      constant(emitter, native->data_type, "setting", native->data_value));

    const char *value = native->writes
                            ? C_TEXT(emitter, "PFY_WRITING_BUILTIN(%s, %s, %s)", native->c_name,
                                     data, writes_name(native->writes))
                            : C_TEXT(emitter, "PFY_BUILTIN(%s, %s)", native->c_name, data);
    return C_TEXT(emitter, "&%s", constant(emitter, "pfy_value", "builtin", value));
}

const char *site_of(struct emitter *emitter, struct span span)
{
    if (!span.source)
        return emitter->tree->source->name;
    return C_TEXT(emitter, "%s:%zu: %s", span.source->name, span_line(span),
                  span_excerpt(emitter->arena, span));
}

const char *site_constant(struct emitter *emitter, struct span span)
{
    return c_string(emitter->arena, slice_of(site_of(emitter, span)));
}
