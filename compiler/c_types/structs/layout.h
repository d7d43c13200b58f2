/* The user's C data for the stages that make values, and not code: previews and samples.
 *
 * A layout says which values a place can hold. Those of its parts are made when they are first
 * asked for, so a type may contain itself. */
#ifndef PFYC_STRUCTS_LAYOUT_H
#define PFYC_STRUCTS_LAYOUT_H

#include "c_types/structs/range.h"

enum layout_kind {
    LAYOUT_BOOL,
    LAYOUT_INTEGER,
    LAYOUT_FLOAT,
    LAYOUT_DOUBLE,
    LAYOUT_OPEN, /* of a type that pfyc has not read: a number or a bool, or if `may_be_text` that
                  */
    LAYOUT_ENUM,
    LAYOUT_CHARACTER,
    LAYOUT_TEXT,
    LAYOUT_LIST,
    LAYOUT_RECORD,
    LAYOUT_VALUE, /* a pfy_value */
    LAYOUT_UNREADABLE
};

struct layout {
    enum layout_kind kind;
    const struct place *place; /* for `is_bytes`, `is_binary`, `form` and `chain` */
    const char *type_name;     /* may be NULL */
    bool may_be_nil;           /* as a pointer or an optional may, whatever has_x says */
    bool may_be_text;
    bool is_address;    /* it is Arduino's IPAddress */
    struct range range; /* of an integer, an enum or a character */

    /* Of text and lists. */
    size_t capacity;         /* SIZE_MAX if there is none, or pfyc cannot work it out */
    bool is_full;            /* it always has `capacity` items */
    bool ends_in_null;       /* a list, at its first nil item */
    bool ends_at_nul;        /* as text */
    enum byte_form notation; /* how people write these bytes, by --field or by their name */

    struct layout_parts *parts; /* private */
};

struct layout_field {
    const char *name;
    const struct layout *layout;
    bool is_listed;   /* in a struct that is printed whole or looped over */
    bool is_unlikely; /* only some builds have it, or its unread type is probably a lock or the like
                       */
    bool is_helper;   /* it is the `count`, `flag` or `chooser` of another */
    const struct layout_field *count, *flag, *chooser;
    const struct member *member; /* private */
};

struct layout_fields {
    const struct layout_field *items;
    size_t count;
    /* Templates see this field in the struct's place, as they see the characters of a struct that
     * is only text. May be NULL. */
    const struct layout_field *standing;
    /* The pointer to the next node, if the struct is reached by a pointer and has an evident one.
     * `link_within` is the struct of links that it lies in, or NULL. */
    const char *link, *link_within;
};

struct layout_enumerator {
    const char *name;
    int64_t number;
    bool is_known;    /* whether pfyc could work out that number */
    bool is_unlikely; /* only builds that define some macro have it */
};

struct layout_enumerators {
    const struct layout_enumerator *items;
    size_t count;
};

/* Of place_root, place_result, an enumerator, or any place that a step leads to from those. */
const struct layout *layout_of(struct binding *binding, const struct place *place);

const struct layout *layout_item(const struct layout *list);
const struct layout *layout_of_nodes(const struct layout *first); /* as STEP_LINKS makes it */
const struct layout_fields *layout_fields(const struct layout *record);
const struct layout_enumerators *layout_enumerators(const struct layout *an_enum);

/* The field that a key names, as place_field finds it, or NULL. */
const struct layout_field *layout_field(const struct layout *record, const char *key);

/* Whether a key names a C++ method of a record. */
bool layout_has_method(const struct layout *record, const char *key);

/* The number that `chooser` holds when `choice` is the one in use. Of a named oneof, `choice` is a
 * field of `oneof`; of an anonymous one, `oneof` is NULL. Gives false if it is no choice. */
bool layout_choice_number(const struct layout_field *oneof, const struct layout_field *choice,
                          int64_t *number);

/* What a C++ class gives a field unless it is told otherwise. False if there is none. */
bool layout_default(const struct layout_field *field, pfy_value *value);

/* A macro or a variable of the headers. */
struct layout_constant {
    const struct layout *layout;
    bool has_value; /* in the headers. Else the data must give it one. */
    pfy_value value;
    const char *variable; /* that it is or stands for, or NULL */
    const char *count;    /* the name of the constant that counts its items, or NULL */
};

/* `name` is the key of a STEP_CONSTANT, or some constant's `count`. */
struct layout_constant layout_constant(struct binding *binding, const char *name);

/* The name of the first table that a constant counts, or NULL. */
const char *layout_counted_by(struct binding *binding, const char *name);

/* Whether a key names a constant, a function or an enumerator. */
bool layout_is_name(struct binding *binding, const char *key);

#endif
