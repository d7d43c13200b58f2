/* Defines C++'s classes and enums, and gives a class what it inherits. */
#include <string.h>

#include "c_types/header/cxx.h"

static bool is_enum(const struct c_token *keyword)
{
    return token_is_word(keyword, "enum");
}

/* ---- Heads ---- */

static const struct c_token *after_name(const struct c_token *at, const struct c_token *end)
{
    do {
        at = after_term(at + (at->kind == TOKEN_SCOPE), end);
    } while (at < end && at->kind == TOKEN_SCOPE && starts_name(at, end));
    return at;
}

static bool may_be_macro(const struct c_token *word, const struct c_token *after)
{
    return after == word + 1 &&
           (looks_like_macro(word->symbol->name) || strncmp(word->symbol->name, "__", 2) == 0);
}

/* `class EXPORT name final {` defines a class, but `struct name variable {` does not. */
struct cxx_head find_head(const struct c_token *keyword, const struct c_token *end)
{
    struct cxx_head head = {.keyword = keyword};
    const struct c_token *at = keyword + 1;
    const struct c_token *first = NULL;
    size_t plain_names = 0;

    head.is_scoped = is_enum(keyword) && at < end && token_has_role(at, ROLE_TAG);
    at += head.is_scoped;
    head.after = at;
    while (at < end) {
        if (token_has_role(at, ROLE_ATTRIBUTE) || is_standard_attribute(at)) {
            at = at->symbol ? after_word(at, end) : token_after(at);
            continue;
        }
        if (!starts_name(at, end))
            break;

        const struct c_token *after = after_name(at, end);
        bool is_macro = may_be_macro(at, after);
        if (is_macro && after_word(at, end) != after) {
            after = after_word(at, end);
        } else if (!(first && token_is_word(at, "final")) &&
                   !(is_macro && looks_like_attribute(at->symbol->name))) {
            first = first ? first : at;
            head.name = is_macro && plain_names ? head.name : at;
            plain_names += !is_macro || (at->symbol->tagged && at->symbol->tagged->is_complete);
        }
        at = after;
    }

    head.bases = (struct c_range){at, at};
    if (at < end && at->kind == ':' && plain_names < 2) {
        head.bases.at = ++at;
        while (at < end && at->kind != '{' && at->kind != ';')
            at = after_term(at, end);
        head.bases.end = at;
    }
    if (at < end && at->kind == '{' && at->extent && plain_names < 2) {
        head.body = at;
        head.after = token_after(at);
    } else if (first || head.bases.at < head.bases.end) {
        head.name = first;
        head.after = head.bases.at < head.bases.end ? at : after_name(first, end);
    }
    return head;
}

/* ---- Members ---- */

static void append(struct c_reader *reader, struct c_declared **all, size_t *count,
                   struct c_declared member)
{
    *all = arena_extend(reader->arena, *all, *count, sizeof member);
    (*all)[(*count)++] = member;
}

static void add_as_it_is(struct c_reader *reader, struct c_tagged *tagged, struct c_declared member)
{
    if (member.access || (member.is_static && member.type->kind != C_FUNCTION))
        append(reader, &tagged->others, &tagged->other_count, member);
    else if (member.type->kind == C_FUNCTION)
        append(reader, &tagged->methods, &tagged->method_count, member);
    else
        tagged_add(reader, tagged, member);
}

void class_add(struct c_reader *reader, struct c_tagged *tagged, struct c_declared member)
{
    member.access = tagged->inner->access;
    member.home = tagged->inner;
    add_as_it_is(reader, tagged, member);
}

static size_t count_all(const struct c_tagged *tagged)
{
    return tagged->member_count + tagged->method_count + tagged->other_count;
}

static struct c_declared *any_member(const struct c_tagged *tagged, size_t index)
{
    if (index < tagged->member_count)
        return &tagged->members[index];
    index -= tagged->member_count;
    return index < tagged->method_count ? &tagged->methods[index]
                                        : &tagged->others[index - tagged->method_count];
}

void class_adopt(struct c_reader *reader, struct c_tagged *tagged, const struct c_tagged *base,
                 const char *name)
{
    for (size_t i = 0; base != tagged && i < count_all(base); i++) {
        struct c_declared member = *any_member(base, i);
        if (reader_spend(reader, member.name == name || i % 8 == 0, member.span) &&
            member.name == name)
            class_add(reader, tagged, member);
    }
}

/* ---- Bases ---- */

struct base {
    const struct c_tagged *tagged;
    const char *access;
    const struct c_guard *guard;
    bool is_virtual;
    struct base *next;
};

static const struct c_token *read_base_words(struct c_range range, struct base *base)
{
    for (; range.at < range.end; range.at++) {
        if (token_is_word(range.at, "virtual"))
            base->is_virtual = true;
        else if (token_is_word(range.at, "public"))
            base->access = NULL;
        else if (token_is_word(range.at, "private") || token_is_word(range.at, "protected"))
            base->access = range.at->symbol->name;
        else
            break;
    }
    return range.at;
}

static struct base *read_bases(struct c_reader *reader, struct c_tagged *tagged,
                               struct c_range list, const char *access)
{
    struct base *first = NULL;

    for (struct base **link = &first; list.at < list.end; list.at++) {
        struct c_range range = {list.at, find_term(list, ',')};
        struct base base = {.access = access};

        range.at = read_base_words(range, &base);
        list.at = range.end;
        if (!starts_name(range.at, range.end))
            continue;

        struct cxx_name name = read_name(reader, range, false);
        base.tagged = symbol_tagged(name.symbol);
        base.guard = range.at->guard;
        if (!base.tagged || !base.tagged->is_complete || base.tagged == tagged) {
            if (!base.access) {
                tagged->unread_base = name.spelling;
                tagged->unread_base_type = type_of_name(reader, &name);
            }
            continue;
        }
        scope_use(reader, tagged->inner, base.tagged->inner);
        *link = ARENA_NEW(reader->arena, struct base);
        **link = base;
        link = &(*link)->next;
        if (base.access)
            continue;
        if (base.tagged->unread_base) {
            tagged->unread_base = base.tagged->unread_base;
            tagged->unread_base_type = base.tagged->unread_base_type;
        }
        tagged->bases = arena_extend(reader->arena, tagged->bases, tagged->base_count,
                                     sizeof(struct c_tagged *));
        tagged->bases[tagged->base_count++] = base.tagged;
    }
    return first;
}

bool tagged_derives_from(const struct c_tagged *tagged, const struct c_tagged *base)
{
    /* Bases are few, and the limit keeps a lattice of them from taking for ever. */
    const struct c_tagged *queue[4 * MAX_C_NESTING] = {tagged};

    for (size_t next = 0, count = 1; next < count; next++) {
        for (size_t i = 0; i < queue[next]->base_count && count < COUNT_OF(queue); i++) {
            if (queue[next]->bases[i] == base)
                return true;
            queue[count++] = queue[next]->bases[i];
        }
    }
    return false;
}

/* Which base gives a name to the class. */
struct claim {
    const struct base *base; /* NULL if the class has it itself */
    struct c_declared member;
    const struct c_scope *rival;
};

static void claim_name(struct c_reader *reader, struct table *claims, const struct base *base,
                       struct c_declared member)
{
    void **slot = table_slot(claims, slice_of(member.name));
    struct claim *claim = *slot;

    member.is_shared |= base && base->is_virtual;
    if (!claim) {
        *slot = claim = ARENA_NEW(reader->arena, struct claim);
        *claim = (struct claim){base, member, NULL};
    }
    if (!claim->base || claim->base == base)
        return;

    /* A virtual base is there once, and what is derived from it hides its names on every path. */
    const struct c_declared *held = &claim->member;
    bool is_same =
        held->home == member.home && (member.is_static || (held->is_shared && member.is_shared));
    if (is_same ? claim->base->access || held->access
                : held->is_shared && tagged_derives_from(member.home->tagged, held->home->tagged))
        *claim = (struct claim){base, member, claim->rival};
    else if (!is_same &&
             !(member.is_shared && tagged_derives_from(held->home->tagged, member.home->tagged)))
        claim->rival = member.home;
}

static struct c_declared as_inherited(struct c_reader *reader, const struct claim *claim,
                                      struct c_declared member)
{
    member.is_shared |= claim->base->is_virtual;
    member.access = member.access ? member.access : claim->base->access;
    member.guard = member.guard ? member.guard : claim->base->guard;
    if (!claim->rival)
        return member;

    const struct c_type *type = type_opaque(
        reader, arena_format(reader->arena,
                             "more than one base has it; choose with `using %s%s;` in the class",
                             member.home->prefix, member.name));
    if (member.type->kind == C_FUNCTION)
        type = type_copy(reader, (struct c_type){C_FUNCTION, C_CONST, 1, .target = type});
    member.type = type;
    member.is_bit_field = false;
    return member;
}

/* Puts the bases' members before the class's own, but for those that it hides. */
static void inherit(struct c_reader *reader, struct c_tagged *tagged, const struct base *bases)
{
    struct table claims = {.arena = reader->arena};
    struct c_tagged own = *tagged;

    for (size_t i = 0; i < count_all(&own); i++)
        claim_name(reader, &claims, NULL, *any_member(&own, i));
    for (const struct base *base = bases; base; base = base->next) {
        for (size_t i = 0; i < count_all(base->tagged); i++) {
            if (!reader_spend(reader, 2, any_member(base->tagged, i)->span))
                return;
            claim_name(reader, &claims, base, *any_member(base->tagged, i));
        }
    }

    tagged->members = tagged->methods = tagged->others = NULL;
    tagged->member_count = tagged->method_count = tagged->other_count = 0;
    for (const struct base *base = bases; base; base = base->next) {
        for (size_t i = 0; i < count_all(base->tagged); i++) {
            const struct c_declared *member = any_member(base->tagged, i);
            const struct claim *claim = table_get(&claims, slice_of(member->name));
            if (claim->base == base)
                add_as_it_is(reader, tagged, as_inherited(reader, claim, *member));
        }
    }
    for (size_t i = 0; i < count_all(&own); i++)
        add_as_it_is(reader, tagged, *any_member(&own, i));
}

/* ---- Definitions ---- */

static void enter_enumerators(struct c_reader *reader, struct c_tagged *tagged)
{
    struct c_scope *inner = tagged->inner;
    struct c_scope *home = tagged->is_scoped ? inner : inner->parent;

    for (size_t i = 0; i < tagged->member_count; i++) {
        struct c_declared *enumerator = &tagged->members[i];
        struct c_symbol *symbol = scope_entry(reader, home, enumerator->name);

        if (enumerator->definition && enumerator->definition->scope != inner) {
            enumerator->definition->scope = inner;
            symbol_define(symbol, enumerator->definition);
        }
        symbol->is_value = true;
        symbol->value_type = enumerator->type;
        *table_slot(&inner->names, slice_of(enumerator->name)) = symbol;
        enumerator->home = home;
        enumerator->is_static = true;
        enumerator->qualified = symbol->is_closed ? NULL : symbol->name;
    }
}

static void read_body(struct c_reader *reader, const struct cxx_head *head,
                      const struct c_type *type)
{
    struct c_tagged *tagged = type->tagged;
    struct c_scope *outer = reader->scope;

    if (type->kind == C_ENUM) {
        read_enumerators(reader, token_inside(head->body), type);
        tagged->is_scoped = head->is_scoped;
        if (head->bases.at < head->bases.end && !token_has_role(head->bases.at, ROLE_TAG))
            tagged->underlying = cxx_read_type(reader, head->bases);
        enter_enumerators(reader, tagged);
        return;
    }

    const char *access = token_is_word(head->keyword, "class") ? "private" : NULL;
    reader->scope = tagged->inner;
    reader->depth++;

    const struct base *bases = read_bases(reader, tagged, head->bases, access);
    tagged->inner->access = access;
    cxx_read_declarations(reader, token_inside(head->body), tagged);
    tagged->inner->access = NULL;
    reader->depth--;
    reader->scope = outer;
    if (bases)
        inherit(reader, tagged, bases);
}

/* Gives a type that has just been declared its scope and its names. */
static void settle_in(struct c_reader *reader, struct c_tagged *tagged, struct c_scope *scope,
                      struct c_symbol *entry, const char *tag)
{
    if (tagged->inner)
        return;
    tagged->tag = tag;
    tagged->qualified = entry && !entry->is_closed ? entry->name : NULL;
    tagged->scope = scope->tagged;
    tagged->inner =
        scope_new(reader, scope, entry ? arena_format(reader->arena, "%s::", entry->name) : "");
    tagged->inner->tagged = tagged;
    /* A class has its own name too, by which derived ones know it. */
    if (entry && strcmp(tagged->keyword, "enum") != 0)
        *table_slot(&tagged->inner->names, slice_of(tag)) = entry;
    tagged->inner->is_closed = !tagged->qualified;
}

const struct c_type *type_of_head(struct c_reader *reader, const struct cxx_head *head,
                                  bool stands_alone)
{
    const char *keyword = head->keyword->symbol->keyword->name;
    struct c_scope *scope = reader->scope;
    struct c_symbol *entry = NULL;
    const char *tag = NULL;

    if (reader->depth >= MAX_C_NESTING || (!head->name && !head->body))
        return type_opaque(reader, "pfyc cannot read its type");
    if (head->name) {
        struct cxx_name name = read_name(reader, (struct c_range){head->name, head->after}, false);
        bool declares = head->body || stands_alone;

        if (name.symbol && name.symbol->is_fixed && strncmp(name.plain, "pfy_", 4) == 0)
            return type_of_name(reader, &name);
        if (!declares && name.symbol && name.symbol->tagged)
            return type_of_tagged(reader, name.symbol->tagged);
        if (!name.is_one_word && (!declares || !name.qualifier))
            return type_of_name(reader, &name);
        scope = name.is_one_word ? scope : name.qualifier;
        while (!declares && scope->tagged)
            scope = scope->parent;
        tag = name.last->symbol->name;
        entry = scope_entry(reader, scope, tag);
    }

    struct c_tagged *tagged = entry ? entry->tagged : NULL;
    if (head->body && tagged && !tagged->is_complete && !tagged->is_union &&
        is_enum(head->keyword) == (strcmp(tagged->keyword, "enum") == 0))
        tagged->keyword = keyword; /* a class may have been declared as a struct */
    if (head->body)
        tagged = tagged_to_define(reader, keyword, entry, head->body->guard);
    else if (!tagged)
        tagged = tagged_new(reader, keyword, entry);
    settle_in(reader, tagged, scope, entry, tag);

    const struct c_type *type = type_of_tagged(reader, tagged);
    if (head->body) {
        read_body(reader, head, type);
        tagged->is_complete = true;
    }
    return type;
}
