/* The lines of --explain. */
#include "c_types/structs/binding.h"
#include "c_types/structs/review.h"

static struct buffer *begin_line(struct binding *binding, const struct member *member)
{
    if (!binding->compilation->options->explain || !member ||
        !review_is_first(binding, member, "explained"))
        return NULL;
    buffer_format(&binding->explanation, "%s.%s: ", tagged_label(member->record->tagged),
                  member->field->name);
    return &binding->explanation;
}

static void describe_bytes(struct binding *binding, const struct place *place, struct buffer *out)
{
    struct byte_guess guess = guess_bytes(binding, place->origin);

    if (stated_kind(place->origin))
        buffer_add_text(out, "text");
    else if (guess.function)
        buffer_add_text(out, "bytes, a list of numbers in JSON (its name and size say so)");
    else if (guess.is_text)
        buffer_add_text(out, "text (its name says so)");
    else
        buffer_add_text(out, "text (a guess, as its name and size settle nothing)");
}

static void describe_extent(const struct place *place, struct buffer *out)
{
    const struct member *member = place->origin->member;
    bool is_stated = member && member->count_is_stated;

    if (place->chain)
        buffer_format(out, ", linked through %s (by --field)", place->chain->next);
    else if (member && member->ends_in_null)
        buffer_format(out, ", up to a NULL%s (by --field)",
                      place->capacity ? " or the array's end" : "");
    else if (member && member->count)
        buffer_format(out, ", as long as %s says (%s)", member->count->field->name,
                      is_stated                   ? "by --count"
                      : member->count_is_doubtful ? "a guess from its name"
                                                  : "by its name");
    else if (place->kind == PLACE_TEXT || (place->is_bytes && !place->is_binary))
        buffer_format(out, ", up to a NUL%s%s", place->capacity ? " or the array's end" : "",
                      is_stated ? " (by --count)" : "");
    else
        buffer_format(out, ", the whole array (%s)", is_stated ? "by --count" : "it has no count");
}

static void describe(struct binding *binding, const struct place *place, struct buffer *out)
{
    static const char *const kinds[] = {[PLACE_BOOL] = "a bool",
                                        [PLACE_SIGNED] = "an integer",
                                        [PLACE_UNSIGNED] = "an unsigned integer",
                                        [PLACE_FLOAT] = "a float",
                                        [PLACE_DOUBLE] = "a double",
                                        [PLACE_SCALAR] = "a number of the C compiler's choosing",
                                        [PLACE_ENUM] = "an enum, printed by name",
                                        [PLACE_TEXT] = "text",
                                        [PLACE_LIST] = "a list",
                                        [PLACE_RECORD] = "a struct",
                                        [PLACE_VALUE] = "a pfy_value",
                                        [PLACE_UNREADABLE] = "unreadable"};
    static const char *const forms[] = {
        [BYTES_HEX] = "bytes in hex", [BYTES_MAC] = "a MAC address", [BYTES_IP] = "an IP address"};

    const struct c_type *type = place->origin->type;

    if (place->holds_text)
        buffer_add_text(out, type->shape
                                 ? "an IP address"
                                 : "a number, or in C++ text or an address, as the compiler finds");
    else if (place->character)
        buffer_add_text(out, "one character, or a number beside a number");
    else if (place->is_bytes)
        describe_bytes(binding, place, out);
    else
        buffer_add_text(out, place->form ? forms[place->form] : kinds[place->kind]);

    if (type_has_items(type))
        describe_extent(place, out);
    else if (type->shape)
        buffer_format(out, " (by what %s offers)", type->name);
    else
        buffer_add_text(out, place->form ? "" : " (by its type)");
    if (place->wrapper)
        buffer_format(out, ", or nil if its %s is empty", place->wrapper_type->name);
}

void explain_field(struct binding *binding, const struct place *place)
{
    const struct member *member = place->origin->named_by;
    struct buffer *out = begin_line(binding, member);

    if (!out)
        return;
    describe(binding, place, out);
    if (place->may_be_list)
        buffer_format(out, "; one item behind a pointer (%s)",
                      member->count_is_stated ? "by --count" : "a guess, as it has no count");
    for (unsigned depth = 0;
         place->kind == PLACE_LIST && !place->is_bytes && !place->form && depth < MAX_C_NESTING;
         depth++) {
        place = place_item(binding, place, "0");
        buffer_add_text(out, "; each item is ");
        describe(binding, place, out);
    }
    if (member->kind)
        buffer_format(out, "; set by --field=%s=%s", member->field->name,
                      field_kind_word(member->kind));
    if (member->flag)
        buffer_format(out, "; nil unless %s is true", member->flag->field->name);
    if (member->chooser)
        buffer_format(out, "; nil unless %s chooses it", member->chooser->field->name);
    buffer_add_char(out, '\n');
}

void explain_loop(struct binding *binding, const struct place *list)
{
    const struct member *head = list->origin->named_by;

    if (binding->compilation->options->explain && review_is_first(binding, head, "looped"))
        buffer_format(&binding->explanation,
                      "%s.%s: in a loop, a list, linked through %s (by its type)\n",
                      tagged_label(head->record->tagged), head->field->name, list->chain->next);
}

const char *omission_reason(struct binding *binding, const struct member *member)
{
    const char *problem = member_problem(binding, member, true);

    return problem                   ? problem
           : member->is_helper       ? "it describes another field"
           : member->field->in_union ? "nothing says that this part of its union is in use"
                                     : "it points to a type that pfyc does not know";
}

void explain_omission(struct binding *binding, const struct member *member)
{
    if (binding->compilation->options->explain && review_is_first(binding, member, "omitted"))
        buffer_format(&binding->explanation, "%s: left out of the whole struct, as %s\n",
                      member_label(binding, member), omission_reason(binding, member));
}

struct slice binding_explanation(const struct binding *binding)
{
    return buffer_slice(&binding->explanation);
}
