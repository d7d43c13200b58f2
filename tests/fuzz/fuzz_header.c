/* Reads the input as a header, and asks for all that a template could ask of its declarations. */
#include <stdlib.h>
#include <string.h>

#include "c_types/header/values.h"
#include "c_types/structs/place_size.h"
#include "template.h"

enum {
    MOST_TYPES = 40
};

/* An #include must not reach out of the folder that the fuzzer runs in. */
static bool may_name_another_folder(const char *text, size_t len)
{
    size_t matched = 0;

    /* A backslash and a line end may split the word anywhere. */
    for (size_t i = 0; i < len && matched < strlen("include"); i++) {
        if (!text[i] || !strchr("\\ \t\r\n", text[i]))
            matched = text[i] == "include"[matched] ? matched + 1 : text[i] == 'i';
    }
    return matched == strlen("include") && memchr(text, '/', len);
}

static void use_overloads(struct binding *binding, const struct place *object, const char *name)
{
    for (size_t count = 0; count < 2; count++) {
        struct overloads overloads = binding_overloads(binding, object, name, count);
        for (size_t i = 0; i < overloads.count; i++) {
            assume_call(binding, &overloads.items[i]);
            if (overloads.items[i].result_type_name)
                place_box(binding->arena, place_result(binding, &overloads.items[i], "result"));
        }
    }
}

static void use_record(struct binding *binding, struct c_tagged *tagged)
{
    static const struct escaper json = {"json", &pfy_escape_json_value, 6};
    struct c_type *type = ARENA_NEW(binding->arena, struct c_type);
    struct sizer sizer = {binding->arena, binding, .records = {.arena = binding->arena},
                          .parts = {.arena = binding->arena},
                          .part_definitions = {.arena = binding->arena}};

    *type = (struct c_type){.kind = C_RECORD, .tagged = tagged};
    if (type_problem(binding, type, false))
        return;

    struct place_origin origin = {.type = type, .sample = tagged_sample(binding, tagged)};
    const struct place *record = place_of_record(binding, origin, "*data");
    for (size_t i = 0; i < tagged->member_count; i++) {
        const struct place *field = place_field(binding, record, tagged->members[i].name);
        place_box(binding->arena, place_as_text(binding, field));
        place_as_linked(binding, field);
    }
    for (size_t i = 0; i < tagged->method_count && i < MOST_TYPES; i++)
        use_overloads(binding, record, tagged->methods[i].name);
    place_box(binding->arena, record);
    amount_expression(size_of_place(&sizer, record, &json));
}

static void use_constant(struct binding *binding, const char *key)
{
    const char *name = binding_constant(binding, key);
    const struct place *place = name ? place_constant(binding, name) : NULL;

    if (!place)
        return;
    place_box(binding->arena, place_as_text(binding, place));
    place_as_linked(binding, place);
    if (place->kind == PLACE_ENUM)
        place_item(binding, place_enumerators(binding, place_enum_id(place)), "0");
}

static void ask_for_values(const struct c_header *header)
{
    pfy_value value;
    size_t length;

    for (size_t i = 0; i < header->macro_names.count && i < MOST_TYPES; i++)
        header_macro_value(header, header->macro_names.items[i], &value);
    for (size_t i = 0; i < header->tagged_count; i++) {
        const struct c_tagged *tagged = header->tagged[i];
        for (size_t j = 0; j < tagged->member_count; j++) {
            header_declared_value(header, &tagged->members[j], &value);
            for (const struct c_type *type = tagged->members[j].type; type; type = type->target) {
                if (type->kind == C_ARRAY)
                    header_array_length(header, type, &length);
            }
        }
    }
}

static void use_all(struct binding *binding)
{
    const struct c_header *header = binding->header;
    struct buffer support = {.arena = binding->arena};

    for (size_t i = 0; i < header->tagged_count && i < MOST_TYPES; i++) {
        if (strcmp(header->tagged[i]->keyword, "enum") != 0 && !header->tagged[i]->is_presumed)
            use_record(binding, header->tagged[i]);
    }
    for (size_t i = 0; header->is_cxx && i < header->function_count && i < MOST_TYPES; i++)
        use_overloads(binding, NULL, header->functions[i].name);
    for (size_t i = 0; !header->is_cxx && i < header->function_count; i++) {
        const struct c_function *function =
            binding_function_for(binding, header->functions[i].name, 1);
        if (!function->problem && function->result_type_name)
            place_box(binding->arena, place_result(binding, function, "result"));
    }
    for (size_t i = 0; i < header->macro_names.count && i < MOST_TYPES; i++)
        use_constant(binding, header->macro_names.items[i]);
    for (size_t i = 0; i < header->variables->member_count && i < MOST_TYPES; i++)
        use_constant(binding, header->variables->members[i].name);
    binding_emit_support(binding, &support);
    ask_for_values(header);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Not in the arena, so that the sanitiser sees a read past either end. */
    char *text = may_name_another_folder((const char *)data, size) ? NULL : calloc(size + 1, 1);

    if (!text)
        return 0;
    memcpy(text, data, size);

    struct arena arena = {0};
    struct options options = {.name = "fuzzed", .struct_name = "tm"};
    struct diagnostics diagnostics = {.text = {.arena = &arena}};
    struct compilation compilation = {
        .arena = &arena, .diagnostics = &diagnostics, .options = &options};
    const struct source *source = source_new(&arena, "fuzzed.h", (struct slice){text, size});
    struct binding *binding = binding_of_sources(&compilation, &source, 1);

    if (binding)
        use_all(binding);
    arena_free(&arena);
    free(text);
    return 0;
}
