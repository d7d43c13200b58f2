/* Judges the header's types, and spells them in a way that C and C++ both accept. */
#include <ctype.h>
#include <string.h>

#include "c_types/structs/binding.h"

bool type_is_integer(const struct c_type *type)
{
    return type->kind == C_SIGNED || type->kind == C_UNSIGNED ||
           (type->kind == C_UNKNOWN && (!type->shape || type->shape == SHAPE_ATOMIC));
}

bool type_is_byte(const struct c_type *type)
{
    return type->kind == C_UNSIGNED && type->size == 1;
}

bool type_has_items(const struct c_type *type)
{
    return type->kind == C_POINTER || type->kind == C_ARRAY;
}

bool type_leads_on(const struct c_type *type)
{
    return type_has_items(type) || type->shape == SHAPE_LIST || type->shape == SHAPE_OPTIONAL ||
           type->shape == SHAPE_ATOMIC;
}

bool type_holds_octets(const struct c_type *type)
{
    return (type_has_items(type) || type->shape == SHAPE_LIST || type->shape == SHAPE_TEXT) &&
           type->target->size == 1;
}

const struct c_type *type_leaf(const struct c_type *type)
{
    while (type_leads_on(type))
        type = type->target;
    return type;
}

static const char *tagged_problem(struct binding *binding, const struct c_tagged *tagged)
{
    if (!tagged->is_complete && tagged->tag)
        return arena_format(binding->arena,
                            "%s %s is not defined in the headers that pfyc has read; "
                            "add its header with --header, or its folder with -I",
                            tagged->keyword, tagged->tag);
    return tagged_sample(binding, tagged) ? NULL : "its type has no name";
}

const char *type_problem(struct binding *binding, const struct c_type *type, bool is_counted)
{
    for (; type_leads_on(type); type = type->target, is_counted = false) {
        bool has_no_end = !is_counted && (type->kind == C_POINTER || type->unsized);
        if (type->qualifiers & C_ATOMIC)
            return "it is an atomic pointer";
        if (has_no_end && type_is_byte(type->target))
            return "it holds bytes, but nothing says how many; name their count with --count";
        if (has_no_end && type->unsized && type->target->kind != C_CHAR)
            return type->target->kind == C_POINTER
                       ? "it is an array of unknown length; name its count with --count, or pass "
                         "--field=NAME=terminated if it ends in NULL"
                       : "it is an array of unknown length; name its count with --count";
    }
    switch (type->kind) {
    case C_VOID:
        return "it is a void pointer, so its type is unknown";
    case C_FUNCTION:
        return "it is a function pointer";
    case C_WRITER:
        return "it is a pfy_writer";
    case C_OPAQUE:
        return type->problem;
    case C_ENUM:
    case C_RECORD:
        return tagged_problem(binding, type->tagged);
    default:
        return NULL;
    }
}

/* ---- Names ---- */

const char *tagged_label(const struct c_tagged *tagged)
{
    return tagged->route.name && (!tagged->route.holder || !tagged->tag) ? tagged->route.name
           : tagged->tag                                                 ? tagged->tag
                                                                         : tagged->keyword;
}

static bool has_lower_case(const char *name)
{
    while (*name && !islower((unsigned char)*name))
        name++;
    return *name;
}

/* Generated functions have a few variables with plain names, and others such as count_1. */
static bool may_be_hidden(const char *name)
{
    const char *rest = name + strspn(name, "abcdefghijklmnopqrstuvwxyz");

    if (rest > name && rest[0] == '_' && rest[1])
        return !rest[1 + strspn(rest + 1, "0123456789")];
    return name_is_one_of(name, " out data at slot state ");
}

static const char *own_alias(struct binding *binding, const struct c_declared *declared,
                             const char *before, const char *after)
{
    const char *original = declared->qualified ? declared->qualified : declared->name;
    const char *alias = arena_format(binding->arena, "%s_own_%s",
                                     binding->compilation->options->name, declared->name);
    void **known = table_slot(&binding->aliases, slice_of(alias));
    if (!*known) {
        guard_open(&binding->constant_aliases, declared->guard);
        buffer_format(&binding->constant_aliases, "PFY_MAYBE_UNUSED static %s%s%s%s;\n", before,
                      alias, after, original);
        guard_close(&binding->constant_aliases, declared->guard);
    }
    *known = binding;
    return alias;
}

static const char *from_file_scope(struct binding *binding, const char *qualified)
{
    return may_be_hidden(qualified) ? arena_format(binding->arena, "::%s", qualified) : qualified;
}

const char *constant_spelling(struct binding *binding, const struct c_declared *declared,
                              const char *before, const char *after)
{
    if (declared->qualified)
        return from_file_scope(binding, declared->qualified);
    return may_be_hidden(declared->name) ? own_alias(binding, declared, before, after)
                                         : declared->name;
}

const char *variable_spelling(struct binding *binding, const struct c_declared *variable)
{
    if (variable->may_lack_storage && variable->type->kind != C_ARRAY)
        return own_alias(binding, variable, "constexpr auto ", " = ");
    if (variable->qualified)
        return from_file_scope(binding, variable->qualified);
    if (!may_be_hidden(variable->name))
        return variable->name;

    const char *type = arena_format(binding->arena, "__typeof__(%s) *const ", variable->name);
    return arena_format(binding->arena, "(*%s)",
                        constant_spelling(binding, variable, type, " = &"));
}

const char *variable_sample(struct binding *binding, const char *name)
{
    if (!may_be_hidden(name) || binding->header->is_cxx)
        return from_file_scope(binding, name);

    const char *alias =
        arena_format(binding->arena, "%s_%s_type", binding->compilation->options->name, name);
    void **known = table_slot(&binding->aliases, slice_of(name));
    if (!*known)
        buffer_format(&binding->alias_definitions, "typedef __typeof__(%s) %s;\n", name, alias);
    *known = binding;
    return arena_format(binding->arena, "PFY_SAMPLE(%s)", alias);
}

const char *parameter_list(struct binding *binding, const struct c_type *function)
{
    struct buffer list = {.arena = binding->arena};

    for (const struct c_parameter *at = function->parameters; at; at = at->next)
        buffer_format(&list, "%s%s", list.len ? ", " : "", type_spelling(binding, at->type));
    return list.len ? list.data : "void";
}

const char *typedef_spelling(struct binding *binding, const char *name)
{
    if (!may_be_hidden(name))
        return name;

    const char *alias =
        arena_format(binding->arena, "%s_%s_type", binding->compilation->options->name, name);
    void **known = table_slot(&binding->aliases, slice_of(name));
    if (!*known)
        buffer_format(&binding->alias_definitions, "typedef %s %s;\n", name, alias);
    *known = binding;
    return alias;
}

static const char *route_start(const struct c_route *route)
{
    return route->qualified ? route->qualified : route->name;
}

const char *tagged_name(struct binding *binding, const struct c_tagged *tagged)
{
    const struct c_route *route = &tagged->route;
    bool has_typedef = route->name && !route->holder && route->depth == 0;
    const char *tag = tagged->qualified ? tagged->qualified : tagged->scope ? NULL : tagged->tag;

    /* In C++ a tag belongs to the struct that defines it. One in capitals may be a macro. */
    if (tag && (!has_typedef || has_lower_case(tagged->tag)))
        return arena_format(binding->arena, "%s %s", tagged->keyword, tag);
    return has_typedef ? typedef_spelling(binding, route_start(route)) : NULL;
}

static const char *sample_within(struct binding *binding, const struct c_tagged *tagged,
                                 unsigned depth)
{
    const struct c_route *route = &tagged->route;
    const char *name = tagged_name(binding, tagged);
    struct buffer sample = {.arena = binding->arena};

    if (name)
        return arena_format(binding->arena, "PFY_SAMPLE(%s)", name);
    if (tagged->is_file_scope)
        return "PFY_SAMPLE(char)";
    if (route->holder && route->holder->is_file_scope) {
        buffer_add_text(&sample, variable_sample(binding, route_start(route)));
    } else if (route->holder) {
        const char *holder =
            depth < MAX_C_NESTING ? sample_within(binding, route->holder, depth + 1) : NULL;
        if (!holder || !route->name)
            return holder;
        buffer_format(&sample, "%s.%s", holder, route->name);
    } else if (route->name) {
        buffer_format(&sample, "PFY_SAMPLE(%s)", typedef_spelling(binding, route_start(route)));
    } else {
        return NULL;
    }
    for (unsigned i = 0; i < route->depth; i++)
        buffer_add_text(&sample, "[0]");
    return buffer_text(&sample);
}

const char *tagged_sample(struct binding *binding, const struct c_tagged *tagged)
{
    return sample_within(binding, tagged, 0);
}

static const char *tagged_spelling(struct binding *binding, const struct c_tagged *tagged)
{
    const char *name = tagged_name(binding, tagged);
    const char *sample = name ? NULL : tagged_sample(binding, tagged);

    return sample ? arena_format(binding->arena, "PFY_TYPE_OF(%s)", sample) : name;
}

const char *type_spelling(struct binding *binding, const struct c_type *type)
{
    static const char *const qualifiers[] = {"", "const ", "volatile ", "const volatile "};

    if (type->declared)
        return type_spelling(binding, type->declared);
    if (type->kind == C_UNKNOWN)
        return typedef_spelling(binding, type->spelling ? type->spelling : type->name);
    if (type->kind != C_POINTER)
        return type->tagged ? tagged_spelling(binding, type->tagged) : type->name;

    const char *target = type_spelling(binding, type->target);
    const char *qualifier = qualifiers[type->target->qualifiers & (C_CONST | C_VOLATILE)];
    if (!target || (type->target->qualifiers & C_ATOMIC))
        return NULL;
    if (type->target->kind == C_POINTER)
        return arena_format(binding->arena, "%s%s*", target, qualifier);
    return arena_format(binding->arena, "%s%s *", qualifier, target);
}

const char *as_postfix(struct arena *arena, const char *expression)
{
    if (expression[0] == '*' || expression[0] == '&')
        return arena_format(arena, "(%s)", expression);
    return expression;
}

/* ---- Undecided branches ---- */

void guard_open(struct buffer *out, const struct c_guard *guard)
{
    const char *joint = "#if ";

    if (!guard)
        return;
    for (; guard; guard = guard->outer) {
        for (const struct c_guard *branch = guard; branch; branch = branch->earlier) {
            if (!branch->test)
                continue;
            buffer_format(out, "%s%s(%s)", joint, branch == guard ? "" : "!", branch->test);
            joint = " && ";
        }
    }
    buffer_add_char(out, '\n');
}

void guard_close(struct buffer *out, const struct c_guard *guard)
{
    if (guard)
        buffer_add_text(out, "#endif\n");
}
