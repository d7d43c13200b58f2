/* Guesses what a C++ type offers, from its name, its template arguments or its methods.
 *
 * A guess only says which questions to put to the C++ compiler, which reads the object through what
 * it really offers, and refuses one that does not fit. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "c_types/structs/binding.h"

static const struct c_type character = {.kind = C_CHAR, .size = 1, .name = "char"};

const char *unqualified_name(const char *name)
{
    const char *colon = strrchr(name, ':');

    return colon ? colon + 1 : name;
}

/* ---- Types that no header defines ---- */

static bool is_refused(struct binding *binding, const char *name)
{
    if (strncmp(name, "std::", strlen("std::")) != 0 &&
        strncmp(name, "etl::", strlen("etl::")) != 0)
        return false;
    return name_is_one_of(last_word_of(binding, unqualified_name(name)),
                          " map multimap function delegate mutex thread jthread variable variant"
                          " any pair tuple bitset complex future promise stack queue wstring ") ||
           name_is_one_of(unqualified_name(name),
                          " weak_ptr forward_list reference_wrapper time_point ");
}

static enum c_shape shape_of_template(struct binding *binding, const struct c_type *type)
{
    const char *name = unqualified_name(type->name);
    const char *word = last_word_of(binding, name);
    const struct c_parameter *size = type->parameters->next;

    if (name_is_one_of(word, " optional option opt maybe nullable expected ptr pointer "))
        return SHAPE_OPTIONAL;
    if (strcmp(word, "atomic") == 0)
        return SHAPE_ATOMIC;
    if (name_is_one_of(word, " duration "))
        return SHAPE_NONE;
    if (strcmp(name, "array") == 0 && size && !size->type && strcmp(size->name, "0") != 0)
        return SHAPE_ARRAY;
    if (type->parameters->type->kind == C_CHAR && !name_is_one_of(word, " deque list set "))
        return SHAPE_TEXT;
    return SHAPE_LIST;
}

static enum c_shape shape_by_name(struct binding *binding, const struct c_type *type)
{
    const char *name = unqualified_name(type->name);

    if (!binding->header->is_cxx)
        return SHAPE_NONE;
    if (is_refused(binding, type->name))
        return SHAPE_REFUSED;
    if (name_is_one_of(name, " String string string_view ") ||
        (type->parameters && name_is_one_of(last_word_of(binding, name), " string str ")))
        return SHAPE_TEXT;
    if (type->parameters && type->parameters->type)
        return shape_of_template(binding, type);
    return strcmp(name, "IPAddress") == 0 ? SHAPE_ADDRESS : SHAPE_NONE;
}

/* ---- Classes that the headers define ---- */

/* What a method with so many parameters returns, or NULL. */
static const struct c_type *method_result(const struct c_tagged *tagged, const char *name,
                                          bool takes_one)
{
    for (size_t i = 0; i < tagged->method_count; i++) {
        const struct c_declared *method = &tagged->methods[i];
        if (strcmp(method->name, name) == 0 && method->type->kind == C_FUNCTION &&
            (method->type->qualifiers & C_CONST) && (method->type->parameters != NULL) == takes_one)
            return method->type->target;
    }
    return NULL;
}

static const struct c_type *item_of_class(const struct c_tagged *tagged)
{
    const struct c_type *ways[] = {method_result(tagged, "data", false),
                                   method_result(tagged, "begin", false)};

    if (!method_result(tagged, "size", false))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        if (ways[i] && ways[i]->kind == C_POINTER && ways[i]->target->kind != C_VOID)
            return ways[i]->target;
    }

    const struct c_type *item = method_result(tagged, "at", true);
    if (!item || item->kind == C_OPAQUE)
        item = method_result(tagged, "operator[]", true);
    if (item && item->kind != C_OPAQUE)
        return item;

    /* An iterator of a container of one type, and so of no map. */
    const struct c_parameter *first = ways[1] ? ways[1]->parameters : NULL;
    return first && !(first->next && first->next->type) ? first->type : NULL;
}

/* Most templates that serve as bases are no containers, so only well-known names count. */
static enum c_shape shape_of_base(struct binding *binding, const struct c_type *base,
                                  const struct c_type **item)
{
    enum c_shape shape =
        base && base->kind == C_UNKNOWN ? shape_by_name(binding, base) : SHAPE_NONE;

    if (shape != SHAPE_LIST)
        return shape == SHAPE_TEXT || shape == SHAPE_ADDRESS ? shape : SHAPE_NONE;
    *item = base->parameters->type;
    return name_is_one_of(last_word_of(binding, unqualified_name(base->name)),
                          " vector deque list set span ")
               ? SHAPE_LIST
               : SHAPE_NONE;
}

/* A class with public fields is a list only to those who ask its methods. */
static enum c_shape shape_of_class(struct binding *binding, const struct c_tagged *tagged,
                                   const struct c_type **item)
{
    bool is_address = tagged->tag && strcmp(unqualified_name(tagged->tag), "IPAddress") == 0;

    *item = item_of_class(tagged);
    if (method_result(tagged, "c_str", false) || (*item && (*item)->kind == C_CHAR))
        return SHAPE_TEXT;
    if (tagged->member_count || !tagged->is_complete)
        return SHAPE_NONE;
    if (is_address)
        return SHAPE_ADDRESS;
    return *item ? SHAPE_LIST : shape_of_base(binding, tagged->unread_base_type, item);
}

/* ---- Both ---- */

static void make_array(struct c_type *array, const struct c_parameter *argument)
{
    const char *size = argument->name;

    array->kind = C_ARRAY;
    array->bound = argument->definition;
    if (isdigit((unsigned char)size[0]))
        array->length = strtoul(size, NULL, 0);
    else
        array->length_name = size;
}

/* Only a scalar can be loaded once and then read in place. The compiler judges an unknown one. */
static enum c_shape shape_of_atomic(const struct c_type *item)
{
    if (item->kind == C_CHAR || (item->kind == C_UNKNOWN && !item->shape))
        return SHAPE_NONE;
    return item->kind >= C_BOOL && item->kind <= C_ENUM && !item->shape ? SHAPE_ATOMIC
                                                                        : SHAPE_REFUSED;
}

static const struct c_type *object_type(struct binding *binding, const struct c_type *type,
                                        enum c_shape shape, const struct c_type *item)
{
    struct c_type *object = ARENA_NEW(binding->arena, struct c_type);

    *object = (struct c_type){.kind = C_UNKNOWN,
                              .qualifiers = type->qualifiers,
                              .name = type->tagged ? tagged_label(type->tagged) : type->name,
                              .is_reference = type->is_reference,
                              .target = item,
                              .shape = shape,
                              .declared = type};
    if (shape == SHAPE_ARRAY)
        make_array(object, type->parameters->next);
    if (shape == SHAPE_REFUSED) {
        object->kind = C_OPAQUE;
        object->problem = arena_format(binding->arena, "it is a %s, which cannot be printed",
                                       type->spelling ? type->spelling : type->name);
    }
    return object;
}

static const struct c_type *shaped(struct binding *binding, const struct c_type *type,
                                   unsigned depth)
{
    const struct c_type *item = NULL;
    enum c_shape shape = SHAPE_NONE;

    if (depth > MAX_C_NESTING || type->shape)
        return type;
    if (type_has_items(type)) {
        item = shaped(binding, type->target, depth + 1);
        if (item == type->target)
            return type;

        struct c_type *copy = ARENA_NEW(binding->arena, struct c_type);
        *copy = *type;
        copy->target = item;
        return copy;
    }
    if (type->kind == C_RECORD) {
        shape = shape_of_class(binding, type->tagged, &item);
    } else if (type->kind == C_UNKNOWN) {
        shape = shape_by_name(binding, type);
        item = type->parameters ? type->parameters->type : NULL;
    }
    if (shape == SHAPE_TEXT)
        item = &character;
    else if (shape == SHAPE_ADDRESS || shape == SHAPE_REFUSED)
        item = NULL;
    else if (shape)
        item = shaped(binding, item, depth + 1);
    if (shape == SHAPE_ATOMIC)
        shape = shape_of_atomic(item);
    if (shape == SHAPE_OPTIONAL && item->kind == C_ARRAY && !item->shape)
        shape = SHAPE_REFUSED;
    return shape ? object_type(binding, type, shape, item) : type;
}

const struct c_type *type_with_shape(struct binding *binding, const struct c_type *type)
{
    return shaped(binding, type, 0);
}

const struct c_type *type_with_stated_shape(struct binding *binding, const struct c_type *type,
                                            enum c_shape shape)
{
    static const struct c_type any = {
        .kind = C_UNKNOWN, .name = "auto", .spelling = "auto", .is_local = true};
    const struct c_type *item = NULL;

    if (type->shape == shape)
        return type;
    type = type->declared ? type->declared : type;
    if (!binding->header->is_cxx || (type->kind != C_RECORD && !type_is_open(binding, type)))
        return NULL;
    if (type->kind == C_RECORD) {
        item = shape == SHAPE_LIST ? item_of_class(type->tagged)
                                   : method_result(type->tagged, "value", false);
        if (!item && type->tagged->member_count)
            return NULL;
    } else if (type->parameters) {
        if (strncmp(type->name, "std::", strlen("std::")) == 0)
            return NULL;
        item = type->parameters->type;
    }
    item = item ? type_with_shape(binding, item) : &any;
    if (shape == SHAPE_OPTIONAL && item->kind == C_ARRAY && !item->shape)
        return NULL;
    return object_type(binding, type, shape, item);
}

const char *undefined_type(struct binding *binding, const struct c_type *type)
{
    if (type->kind != C_UNKNOWN)
        return type->tagged && !type->tagged->is_complete ? type->tagged->tag : NULL;

    const struct c_symbol *symbol = header_symbol(binding->header, type->name);
    bool is_number = name_is_one_of(
        type->name, " time_t clock_t suseconds_t off_t ssize_t pid_t uid_t gid_t mode_t dev_t ino_t"
                    " nlink_t socklen_t in_addr_t in_port_t sa_family_t wchar_t ");
    return type->shape || is_number || (symbol && symbol->type_definition) ? NULL : type->name;
}

bool type_is_open(struct binding *binding, const struct c_type *type)
{
    return type->kind == C_UNKNOWN && !(type->qualifiers & C_ATOMIC) &&
           (type->shape == SHAPE_ADDRESS || undefined_type(binding, type));
}

bool type_may_be_object(struct binding *binding, const struct c_type *type)
{
    while (type->kind == C_ARRAY && !type->shape)
        type = type->target;
    if (type->kind != C_RECORD)
        return type->shape || type_is_open(binding, type);

    struct record *record = record_of(binding, type->tagged);
    if (!record->is_searched) {
        record->is_searched = true;
        record->may_be_object = binding->header->is_cxx;
        for (size_t i = 0; i < type->tagged->member_count && !record->may_be_object; i++)
            record->may_be_object = type_may_be_object(binding, record->members[i].field->type);
    }
    return record->may_be_object;
}
