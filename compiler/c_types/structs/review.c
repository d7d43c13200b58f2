#include "c_types/structs/review.h"

#include <string.h>

#include "c_types/structs/binding.h"

struct reviewer {
    struct binding *binding;
    struct arena *arena;
    struct diagnostics *diagnostics;
    struct span span;
    unsigned depth; /* of the structs that are being used whole */
};

bool review_is_first(struct binding *binding, const void *thing, const char *reason)
{
    const char *key = arena_format(binding->arena, "%p %s", thing, reason);
    void **known = table_slot(&binding->reviewed, slice_of(key));
    bool is_first = !*known;

    *known = binding;
    return is_first;
}

/* As an option names it: with its struct, if another has a field of that name. */
static const char *option_name(struct binding *binding, const struct member *member)
{
    const struct c_tagged *own = member->record->tagged;

    for (size_t i = 0; i < binding->header->tagged_count; i++) {
        const struct c_tagged *other = binding->header->tagged[i];
        bool is_anonymous = other->route.holder && !other->route.name;
        for (size_t j = 0;
             other != own && !is_anonymous && !other->is_presumed && j < other->member_count; j++) {
            if (other->members[j].name == member->field->name && (own->tag || own->route.name))
                return arena_format(binding->arena, "%s.%s", tagged_label(own),
                                    member->field->name);
        }
    }
    return member->field->name;
}

/* ---- Bytes ---- */

static void review_binary(struct reviewer *reviewer, const struct member *member,
                          const char *function, enum use use)
{
    const char *name = member->field->name;
    bool is_printed = use == USE_TEXT || use == USE_POSSIBLE_TEXT;

    if (!review_is_first(reviewer->binding, member, use == USE_TEXT ? "printed" : "bytes"))
        return;

    const char *option = option_name(reviewer->binding, member);
    const char *hint = arena_format(
        reviewer->arena,
        "write %s(...) around it, or pass --field=%s=%s; if it is text, pass "
        "--field=%s=text",
        function, option, in_lower_case(reviewer->arena, function + strlen("AS_")), option);
    (use == USE_TEXT ? report_warning
                     : report_note)(reviewer->diagnostics, reviewer->span, hint,
                                    "by its name and size '%s' holds bytes, but it is %s as text",
                                    name, is_printed ? "printed" : "tested");
}

static void review_bytes(struct reviewer *reviewer, const struct place *place, enum use use)
{
    const struct place_origin *origin = place->origin;
    const struct member *member = origin->named_by;

    if (use == USE_ITEMS || use == USE_WHOLE || stated_kind(origin))
        return;

    struct byte_guess guess = guess_bytes(reviewer->binding, origin);
    const struct member *count = origin->member ? origin->member->count : NULL;
    /* A count says whether there is any, and so does the first byte of an IPv4 address. */
    bool is_ipv4 =
        guess.function && strcmp(guess.function, "AS_IP") == 0 && origin->type->length == 4;
    if (guess.is_text || (use == USE_TEST && (count || is_ipv4)))
        return;
    if (guess.function && use != USE_JSON)
        review_binary(reviewer, member, guess.function, use);
    if (guess.function || use == USE_COMPARE ||
        !review_is_first(reviewer->binding, member, "bytes"))
        return;

    const char *option = option_name(reviewer->binding, member);
    const char *keep_count =
        count && origin->member == member
            ? arena_format(reviewer->arena, " --count=%s=%s", option, count->field->name)
            : "";
    report_note(reviewer->diagnostics, reviewer->span,
                arena_format(reviewer->arena,
                             "say which with --field=%s=list, --field=%s=hex or --field=%s=text%s; "
                             "or write AS_LIST, AS_HEX or AS_TEXT",
                             option, option, option, keep_count),
                "'%s' is read as text%s, but its bytes may be numbers", member->field->name,
                count ? "" : " up to a zero byte");
}

/* ---- Counts ---- */

static void note_doubtful_count(struct reviewer *reviewer, const struct member *list)
{
    const char *option = option_name(reviewer->binding, list);
    const char *count = list->count->field->name;

    report_note(reviewer->diagnostics, reviewer->span,
                arena_format(reviewer->arena, "if it is, pass --count=%s=%s; if not, --count=%s=",
                             option, count, option),
                "'%s' is taken for the length of '%s'; if it means something else, %s", count,
                list->field->name,
                list->field->type->kind == C_POINTER ? "the render reads out of bounds"
                                                     : "the output is cut short or runs on");
}

static void note_one_item(struct reviewer *reviewer, const struct member *list)
{
    const char *option = option_name(reviewer->binding, list);
    const struct member *count = list->count ? list->count : guess_count(reviewer->binding, list);
    const char *remedy = !count && type_holds_octets(list->field->type)
                             ? arena_format(reviewer->arena, "--field=%s=text", option)
                             : arena_format(reviewer->arena, "--count=%s=%s", option,
                                            count ? count->field->name : "COUNT");

    report_note(
        reviewer->diagnostics, reviewer->span,
        arena_format(reviewer->arena, "if it does, pass %s; if not, --count=%s=", remedy, option),
        "at most one item of '%s' is read, but it may run on past the end of its struct",
        list->field->name);
}

static void note_unused_count(struct reviewer *reviewer, const struct member *list)
{
    const struct member *count = guess_count(reviewer->binding, list);

    if (!count)
        return;

    const char *option = option_name(reviewer->binding, list);
    report_note(reviewer->diagnostics, reviewer->span,
                arena_format(reviewer->arena, "if it does, pass --count=%s=%s; if not, --count=%s=",
                             option, count->field->name, option),
                "'%s' is read without a count, but '%s' may say how much of it is in use",
                list->field->name, count->field->name);
}

static void review_count(struct reviewer *reviewer, const struct place *place)
{
    const struct member *list = place->origin->member;

    if (!list || !type_has_items(list->field->type) || list->count_is_stated ||
        list->ends_in_null || list->link.pointer ||
        (list->kind == KIND_TEXT && type_holds_octets(list->field->type)) ||
        !review_is_first(reviewer->binding, list, "count"))
        return;

    struct byte_guess guess = {0};
    if (type_holds_octets(list->field->type))
        guess = guess_bytes(reviewer->binding, place->origin);
    /* Text ends by itself, but a buffer of characters may not. */
    bool needs_count = place->kind == PLACE_TEXT
                           ? is_plain_name(reviewer->binding, list->field->name) && !guess.is_text
                           : !guess.is_text && !guess.function && place->form <= BYTES_HEX;
    if (may_run_on(list))
        note_one_item(reviewer, list);
    else if (list->count_is_doubtful)
        note_doubtful_count(reviewer, list);
    else if (!list->count && needs_count)
        note_unused_count(reviewer, list);
}

/* ---- Pointers ---- */

/* In protobuf-c a pointer with no count is always one message. */
static bool is_protobuf_message(const struct record *record)
{
    const struct c_type *first = record->tagged->members[0].type;

    return first->name && strcmp(first->name, "ProtobufCMessage") == 0;
}

/* A template that prints an `int *` by its name most likely knows that there is one. */
static bool seems_many(struct binding *binding, const struct member *pointer)
{
    const char *name = last_word_of(binding, pointer->field->name);

    return type_has_items(pointer->field->type->target) || name_is_plural(name) ||
           name_is_one_of(name, " begin end list array table vec buf buffer data ") ||
           guess_count(binding, pointer);
}

static void review_pointer(struct reviewer *reviewer, const struct place *place)
{
    struct binding *binding = reviewer->binding;
    const struct member *pointer = place->origin->named_by;

    if (pointer->count_is_stated || is_protobuf_message(pointer->record) ||
        (!reviewer->depth && place->kind != PLACE_RECORD && !seems_many(binding, pointer)) ||
        !review_is_first(binding, pointer, "pointer"))
        return;

    const char *option = option_name(binding, pointer);
    const struct member *count = guess_count(binding, pointer);
    const char *if_ended =
        pointer->field->type->target->kind == C_POINTER
            ? arena_format(reviewer->arena, "--field=%s=terminated for one that ends in NULL, ",
                           option)
            : "";
    report_note(reviewer->diagnostics, reviewer->span,
                arena_format(reviewer->arena,
                             "pass --count=%s= for one item, --count=%s=%s for a list, %sor "
                             "--field=%s=hidden to leave it out",
                             option, option, count ? count->field->name : "COUNT", if_ended,
                             option),
                "'%s' is read as a pointer to one item, but it may lead to many or to none",
                pointer->field->name);
}

/* ---- Types from headers that were not found ---- */

const char *header_hint(struct binding *binding, const struct c_declared *field)
{
    const char *headers = guess_headers(binding, field);

    if (!headers)
        return "add its header with --header, or its folder with -I";
    return arena_format(binding->arena,
                        "pfyc did not find %s; add the folder with -I, or the header with --header",
                        headers);
}

const char *place_undefined_type(const struct place *place)
{
    if (place->kind != PLACE_SCALAR || !place->origin || !place->origin->named_by)
        return NULL;
    return undefined_type(place->origin->binding, place->origin->type);
}

const char *place_header_hint(const struct place *place)
{
    struct binding *binding = place->origin->binding;
    const struct member *member = place->origin->named_by;
    const char *hint = header_hint(binding, member->field);

    if (!binding->header->is_cxx || place->origin->member != member)
        return hint;
    return arena_format(binding->arena,
                        "%s; a container of numbers or text needs only --field=%s=list", hint,
                        option_name(binding, member));
}

const char *place_shape_hint(const struct place *place)
{
    const struct place_origin *origin = place ? place->origin : NULL;

    if (!origin || !origin->member || origin->member->kind || origin->type->shape != SHAPE_LIST ||
        origin->type->declared->tagged ||
        strncmp(origin->type->name, "std::", strlen("std::")) == 0)
        return NULL;
    return arena_format(origin->binding->arena,
                        "pfyc does not read templates, and took %s for a list; if it is an "
                        "optional or a smart pointer, pass --field=%s=optional",
                        origin->type->name, option_name(origin->binding, origin->member));
}

/* ---- Fields that a whole struct leaves out ---- */

/* What protocol buffers keep for themselves is no data. */
static bool is_bookkeeping(const struct member *member)
{
    const struct member *named = name_index_find(&member->record->by_name, member->field->name);
    const char *type = type_leaf(member->field->type)->name;

    return named->is_helper || (type && name_is_one_of(type, " ProtobufCMessage pb_extension_t "));
}

static const char *hiding_hint(struct binding *binding, const struct member *member)
{
    return arena_format(binding->arena, "pass --field=%s=hidden to leave it out",
                        option_name(binding, member));
}

static void review_omission(struct reviewer *reviewer, const struct member *member, bool is_shown)
{
    struct binding *binding = reviewer->binding;
    const struct c_declared *field = member->field;
    const struct c_type *leaf = type_leaf(field->type);
    const char *undefined = field->is_bit_field ? NULL : undefined_type(binding, leaf);

    if (is_shown && leaf->kind == C_RECORD && !leaf->tagged->member_count &&
        leaf->tagged->other_count && review_is_first(binding, member, "left out"))
        report_note(reviewer->diagnostics, reviewer->span, hiding_hint(binding, member),
                    "'%s' shows nothing, as %s has no public fields", field->name,
                    tagged_label(leaf->tagged));
    if ((is_shown && (!undefined || binding->header->is_cxx)) || member->kind == KIND_HIDDEN ||
        is_bookkeeping(member) || !review_is_first(binding, member, "left out"))
        return;

    const char *hint = hiding_hint(binding, member);
    if (leaf->shape == SHAPE_REFUSED)
        report_error(reviewer->diagnostics, reviewer->span, hint,
                     "the whole struct has '%s', but %s (%s:%zu)", field->name, leaf->problem,
                     field->span.source->path, span_line(field->span));
    else if (undefined && (is_shown || !field->in_union))
        report_note(reviewer->diagnostics, reviewer->span,
                    arena_format(reviewer->arena, "%s; or %s", header_hint(binding, field), hint),
                    "'%s' is left out%s, as no header that was read defines '%s'", field->name,
                    is_shown ? " unless it is a number or a C++ string or address" : "", undefined);
    else
        report_note(reviewer->diagnostics, reviewer->span, hint, "'%s' is left out, as %s",
                    field->name, omission_reason(binding, member));
}

/* ---- Values ---- */

static void review(struct reviewer *reviewer, const struct place *place, enum use use);

static void review_members(struct reviewer *reviewer, const struct place *place, enum use use)
{
    struct binding *binding = reviewer->binding;
    const struct record *record = record_of(binding, place->origin->type->tagged);

    if (reviewer->depth >= MAX_C_NESTING ||
        !review_is_first(binding, record, arena_format(reviewer->arena, "use %d", (int)use)))
        return;
    if (record->tagged->unread_base && review_is_first(binding, record, "base"))
        report_note(
            reviewer->diagnostics, reviewer->span,
            "if the base is no template, add its header with --header, or its folder with -I",
            "any fields that %s has from its base %s are left out, as pfyc could not read that",
            tagged_label(record->tagged), record->tagged->unread_base);
    reviewer->depth++;
    for (size_t i = 0; i < record->tagged->member_count; i++) {
        const struct member *member = &record->members[i];
        bool is_shown = is_listed(binding, place, member);
        review_omission(reviewer, member, is_shown);
        if (is_shown)
            review(reviewer, place_of_member(binding, as_unnamed(binding, place), member), use);
        else
            explain_omission(binding, member);
    }
    reviewer->depth--;
}

static void review(struct reviewer *reviewer, const struct place *place, enum use use)
{
    bool reads_all = use >= USE_TEXT;

    if (!place->origin || place->kind == PLACE_UNREADABLE)
        return;
    explain_field(reviewer->binding, place);
    if (use == USE_NONE)
        return;
    if (place->may_be_list &&
        (reads_all || reviewer->depth || (use == USE_ITEMS && place->kind == PLACE_TEXT)))
        review_pointer(reviewer, place);
    review_count(reviewer, place);
    if (place->is_bytes && place->origin->named_by)
        review_bytes(reviewer, place, use);
    else if (place->kind == PLACE_LIST && reads_all)
        review(reviewer, place_item(reviewer->binding, place, "0"), use);
    else if (place->kind == PLACE_RECORD && reads_all)
        review_members(reviewer, place, use == USE_JSON ? use : USE_WHOLE);
}

static struct reviewer reviewer_at(struct binding *binding, struct span span)
{
    return (struct reviewer){binding, binding->arena, binding->compilation->diagnostics, span, 0};
}

void review_use(struct binding *binding, const struct place *place, enum use use, struct span span)
{
    struct reviewer reviewer = reviewer_at(binding, span);

    review(&reviewer, place, use);
}

void review_fields(struct binding *binding, const struct place *record, enum use use,
                   struct span span)
{
    struct reviewer reviewer = reviewer_at(binding, span);

    if (record->may_be_list)
        review_pointer(&reviewer, record);
    review_members(&reviewer, record, use);
}
