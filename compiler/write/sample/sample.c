#include "write/sample/sample.h"

#include "analyse/escape/escapers.h"
#include "tree/fold.h"
#include "write/sample/make.h"

enum {
    INDENT = 2,
    NUMBERS_IN_LINE = 16
};

static void write_scalar(struct buffer *json, pfy_value value)
{
    value.mark = PFY_MARK_DATA;

    struct slice text = literal_text(json->arena, 0, escaper_for(ESCAPE_JSON_VALUE), &value);
    buffer_add(json, text.data, text.len);
}

static void write_value(struct buffer *json, const pfy_value *value, int indent)
{
    if (!pfy_is_collection(value)) {
        write_scalar(json, *value);
        return;
    }

    bool is_list = pfy_is_list(value);
    size_t count = is_list ? value->as.list.count : value->as.map.count;
    double number;
    bool has_numbers = is_list && count && number_in(value->as.list.items, &number);
    bool is_one_line = !count || (has_numbers && count <= NUMBERS_IN_LINE);

    buffer_add_char(json, is_list ? '[' : '{');
    for (size_t i = 0; i < count; i++) {
        if (is_one_line || (has_numbers && i % NUMBERS_IN_LINE))
            buffer_add_text(json, i ? ", " : "");
        else
            buffer_format(json, "%s\n%*s", i ? "," : "", indent + INDENT, "");
        if (!is_list) {
            write_scalar(json, pfy_string(value->as.map.entries[i].key));
            buffer_add_text(json, ": ");
        }
        write_value(json, is_list ? &value->as.list.items[i] : &value->as.map.entries[i].value,
                    indent + INDENT);
    }
    if (!is_one_line)
        buffer_format(json, "\n%*s", indent, "");
    buffer_add_char(json, is_list ? ']' : '}');
}

struct slice sample_json(struct compilation *compilation, struct tree *tree)
{
    struct arena *arena = compilation->arena;
    struct usages all = {arena, tree->binding, {.arena = arena}, 0};
    struct maker maker = {&all, arena, .variants = {.arena = arena}};
    struct buffer json = {.arena = arena};
    pfy_value data = make_value(&maker, gather_usages(&all, tree), 0, &ANY_LENGTH);

    write_value(&json, &data, 0);
    buffer_add_char(&json, '\n');
    return buffer_slice(&json);
}
