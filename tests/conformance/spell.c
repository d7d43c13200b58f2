/* Writes a case's data as JSON for the preview, and as constant tables for the C compiler. */
#include <inttypes.h>
#include <string.h>

#include "runner.h"

static const char *spell_real(struct arena *arena, double number)
{
    const char *digits = arena_format(arena, "%.17g", number);

    return strpbrk(digits, ".e") ? digits : arena_format(arena, "%s.0", digits);
}

static void spell_json_string(struct buffer *out, const char *text, size_t len)
{
    buffer_add_char(out, '"');
    for (size_t i = 0; i < len; i++) {
        unsigned char byte = (unsigned char)text[i];
        if (byte < ' ')
            buffer_format(out, "\\u%04x", byte);
        else
            buffer_format(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
    }
    buffer_add_char(out, '"');
}

void spell_json(struct buffer *out, const pfy_value *value)
{
    switch (value->kind) {
    case PFY_KIND_BOOL:
        buffer_add_text(out, value->as.boolean ? "true" : "false");
        break;
    case PFY_KIND_INT:
        buffer_format(out, "%" PRId64, value->as.integer);
        break;
    case PFY_KIND_UINT:
        buffer_format(out, "%" PRIu64, value->as.natural);
        break;
    case PFY_KIND_DOUBLE:
        buffer_add_text(out, spell_real(out->arena, value->as.real));
        break;
    case PFY_KIND_STRING:
        spell_json_string(out, value->as.string.data, value->as.string.len);
        break;
    case PFY_KIND_LIST:
        buffer_add_char(out, '[');
        for (size_t i = 0; i < value->as.list.count; i++) {
            buffer_add_text(out, i ? "," : "");
            spell_json(out, &value->as.list.items[i]);
        }
        buffer_add_char(out, ']');
        break;
    case PFY_KIND_MAP:
        buffer_add_char(out, '{');
        for (size_t i = 0; i < value->as.map.count; i++) {
            const pfy_entry *entry = &value->as.map.entries[i];
            buffer_add_text(out, i ? "," : "");
            spell_json_string(out, entry->key, entry->key_len);
            buffer_add_char(out, ':');
            spell_json(out, &entry->value);
        }
        buffer_add_char(out, '}');
        break;
    default:
        buffer_add_text(out, "null");
        break;
    }
}

struct tables {
    struct buffer *out;
    const char *prefix;
    size_t count;
};

/* Defines an array and gives its name. */
static const char *define_array(struct tables *tables, const char *type, const char *items)
{
    const char *name =
        arena_format(tables->out->arena, "table%zu_of_%s", tables->count++, tables->prefix);

    buffer_format(tables->out, "static const %s %s[] = {%s};\n", type, name, items);
    return name;
}

/* Without a terminator, so that AddressSanitizer sees any read past the text. */
static const char *define_text(struct tables *tables, const char *text, size_t len)
{
    struct buffer items = {.arena = tables->out->arena};

    for (size_t i = 0; i < len; i++)
        buffer_format(&items, "'\\%o',", (unsigned char)text[i]);
    return len ? define_array(tables, "char", buffer_text(&items)) : "\"\"";
}

static const char *initialiser(struct tables *tables, const pfy_value *value);

static const char *list_initialiser(struct tables *tables, const pfy_value *items, size_t count)
{
    struct buffer text = {.arena = tables->out->arena};

    if (count == 0)
        return "PFY_PAIR_(PFY_KIND_LIST, 0, list, NULL, 0)";
    for (size_t i = 0; i < count; i++)
        buffer_format(&text, "%s,\n", initialiser(tables, &items[i]));
    return arena_format(text.arena, "PFY_LIST(%s)",
                        define_array(tables, "pfy_value", buffer_text(&text)));
}

static const char *map_initialiser(struct tables *tables, const pfy_entry *entries, size_t count)
{
    struct buffer text = {.arena = tables->out->arena};

    if (count == 0)
        return "PFY_PAIR_(PFY_KIND_MAP, 0, map, NULL, 0)";
    for (const pfy_entry *entry = entries; entry < entries + count; entry++) {
        const char *key = define_text(tables, entry->key, entry->key_len);
        buffer_format(&text, "{%s, %zu, %s},\n", key, entry->key_len,
                      initialiser(tables, &entry->value));
    }
    return arena_format(text.arena, "PFY_MAP(%s)",
                        define_array(tables, "pfy_entry", buffer_text(&text)));
}

static const char *define_value(struct tables *tables, const pfy_value *value)
{
    return define_array(tables, "pfy_value", initialiser(tables, value));
}

/* Defines the arrays that a value points to, and gives the value's own initialiser. */
static const char *initialiser(struct tables *tables, const pfy_value *value)
{
    struct arena *arena = tables->out->arena;
    const union pfy_payload *as = &value->as;

    switch (value->kind) {
    case PFY_KIND_BOOL:
        return as->boolean ? "PFY_BOOL(true)" : "PFY_BOOL(false)";
    case PFY_KIND_INT:
        if (as->integer == INT64_MIN)
            return "PFY_INT(INT64_MIN)";
        return arena_format(arena, "PFY_INT(%" PRId64 "LL)", as->integer);
    case PFY_KIND_UINT:
        return arena_format(arena, "PFY_UINT(%" PRIu64 "ULL)", as->natural);
    case PFY_KIND_DOUBLE:
        return arena_format(arena, "PFY_DOUBLE(%s)", spell_real(arena, as->real));
    case PFY_KIND_STRING:
        return arena_format(arena, "PFY_PAIR_(PFY_KIND_STRING, 0, string, %s, %zu)",
                            define_text(tables, as->string.data, as->string.len), as->string.len);
    case PFY_KIND_LIST:
        return list_initialiser(tables, as->list.items, as->list.count);
    case PFY_KIND_MAP:
        return map_initialiser(tables, as->map.entries, as->map.count);
    case PFY_KIND_FUNCTION:
        return arena_format(arena, "PFY_FUNCTION(function_%s, (void *)%s)",
                            function_name(as->function.run),
                            define_value(tables, as->function.user));
    default:
        return "PFY_NIL";
    }
}

/* Adds a pattern with the prefix in place of each @. */
static void add_with_prefix(struct buffer *out, const char *prefix, const char *pattern)
{
    for (const char *at = pattern; *at; at++) {
        if (*at == '@')
            buffer_add_text(out, prefix);
        else
            buffer_add_char(out, *at);
    }
}

void spell_compiled_case(struct buffer *out, const struct test_case *test, bool pull)
{
    struct tables tables = {out, test->prefix, 0};

    add_with_prefix(out, test->prefix, "\n#include \"@/@.c\"\n");
    if (pull)
        add_with_prefix(out, test->prefix,
                        "static pfy_writer *start_@(void *state, const pfy_context *context)\n"
                        "{\n"
                        "    @_start((@_state *)state, context);\n"
                        "    return @_writer((@_state *)state);\n"
                        "}\n"
                        "static pfy_status read_@(void *state, char *buf, size_t size, size_t *n)\n"
                        "{\n"
                        "    return @_read((@_state *)state, buf, size, n);\n"
                        "}\n");

    const char *data = define_value(&tables, &test->data);
    const char *expected = test->expectation == EXPECT_OUTPUT
                               ? define_text(&tables, test->output.data, test->output.len)
                               : "NULL";
    buffer_format(out, "static const struct compiled_case compiled_%s = {%s, %s, %zu, %u, ",
                  test->prefix, data, expected, test->output.len, test->failures);
    add_with_prefix(out, test->prefix,
                    pull ? "@_render, sizeof(@_state), start_@, read_@};\n"
                         : "@_render, 0, NULL, NULL};\n");
}
