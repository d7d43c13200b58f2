/* Gives JSON the type of a number, a bool, a character or an enum. */
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "read/decode/files.h"
#include "tree/fold.h"
#include "write/preview/datum.h"

static void refuse(struct datum *datum, const pfy_value *json, const char *wanted, const char *hint)
{
    struct arena *arena = datum->filling->arena;

    add_misfit(datum->filling, &datum->spot, hint,
               arena_format(arena, "must be %s, but is %s", wanted, json_words(arena, json)));
}

static const char *text_of(const struct datum *datum, const pfy_value *string)
{
    return arena_copy(datum->filling->arena, string->as.string.data, string->as.string.len);
}

/* ---- Numbers ---- */

/* A string of just a number is that number. It is the only way to write NaN or an infinity. */
static pfy_value without_quotes(struct datum *datum, const pfy_value *json)
{
    if (json->kind != PFY_KIND_STRING)
        return *json;

    const char *text = text_of(datum, json);
    char *end;
    pfy_value number = pfy_double(strtod(text, &end));
    if (!*text || *text == ' ' || end != text + json->as.string.len)
        return *json;
    if (!isfinite(number.as.real))
        return number;

    errno = 0;
    pfy_value whole =
        *text == '-' ? pfy_int(strtoll(text, &end, 10)) : pfy_uint(strtoull(text, &end, 10));
    note_misfit(datum->filling, &datum->spot, "leave out the quotes",
                "is text, and is read as a number");
    return errno || *end ? number : whole;
}

static bool read_whole(const pfy_value *json, pfy_wide *whole)
{
    const double limit = 0x1p63;

    if (json->kind == PFY_KIND_BOOL) {
        *whole = (pfy_wide){json->as.boolean, false};
    } else if (pfy_is_integer(json)) {
        *whole = (pfy_wide){json->as.natural, json->kind == PFY_KIND_INT && json->as.integer < 0};
    } else if (pfy_is_real(json) && json->as.real > -limit && json->as.real < limit) {
        *whole = (pfy_wide){(uint64_t)(int64_t)json->as.real, json->as.real < 0};
        return (double)(int64_t)whole->bits == json->as.real;
    } else if (pfy_is_real(json) && json->as.real >= limit && json->as.real < 2 * limit) {
        *whole = (pfy_wide){(uint64_t)json->as.real, false};
    } else {
        return false;
    }
    return true;
}

static bool read_within(const pfy_value *json, struct range range, pfy_wide *whole)
{
    return read_whole(json, whole) && range_is_within((struct range){*whole, *whole}, range);
}

/* A 32-bit address goes by its bytes in memory. */
static bool read_ip_number(const struct datum *datum, const pfy_value *json, pfy_value *number)
{
    struct slice bytes;
    uint32_t bits;

    if (json->kind != PFY_KIND_STRING ||
        !read_address(datum->filling->arena, slice_of(text_of(datum, json)), &bytes) ||
        bytes.len != sizeof bits)
        return false;
    memcpy(&bits, bytes.data, sizeof bits);
    *number = datum->layout->range.most.bits == INT32_MAX ? pfy_int((int32_t)bits) : pfy_uint(bits);
    return true;
}

static const char *wide_text(struct arena *arena, pfy_wide wide)
{
    pfy_value value = pfy_wide_value(wide.bits, wide.negative);

    return json_words(arena, &value);
}

static void fill_integer(struct datum *datum, const pfy_value *json)
{
    struct arena *arena = datum->filling->arena;
    struct range range = datum->layout->range;
    pfy_value number;
    pfy_wide whole = {0, false};

    if (range.most.bits < INT32_MAX || !read_ip_number(datum, json, &number))
        number = without_quotes(datum, json);
    if (!read_within(&number, range, &whole))
        refuse(datum, json,
               arena_format(arena, "an integer from %s to %s", wide_text(arena, range.least),
                            wide_text(arena, range.most)),
               NULL);
    datum->value = pfy_wide_value(whole.bits, whole.negative);
}

static void fill_real(struct datum *datum, const pfy_value *json)
{
    const double beyond_floats = 0x1.ffffffp127;
    pfy_value number = without_quotes(datum, json);
    bool is_float = datum->layout->kind == LAYOUT_FLOAT;

    if (number.kind == PFY_KIND_INT)
        datum->value =
            is_float ? pfy_float((float)number.as.integer) : pfy_double((double)number.as.integer);
    else if (number.kind == PFY_KIND_UINT)
        datum->value =
            is_float ? pfy_float((float)number.as.natural) : pfy_double((double)number.as.natural);
    else if (!pfy_is_real(&number))
        refuse(datum, json, "a number", NULL);
    else if (is_float && isfinite(number.as.real) &&
             (number.as.real >= beyond_floats || number.as.real <= -beyond_floats))
        refuse(datum, json, "a number that a float can hold", NULL);
    else
        datum->value = is_float ? pfy_float((float)number.as.real) : pfy_double(number.as.real);
}

static void fill_bool(struct datum *datum, const pfy_value *json)
{
    pfy_wide whole = {0, false};

    if (!read_within(json, range_of(0, 1), &whole))
        refuse(datum, json, "true or false", NULL);
    datum->value = pfy_bool(whole.bits);
}

static void fill_character(struct datum *datum, const pfy_value *json)
{
    char *character = arena_alloc(datum->filling->arena, 1);
    pfy_wide whole = {0, false};

    if (json->kind == PFY_KIND_STRING && json->as.string.len <= 1)
        *character = *text_of(datum, json);
    else if (read_within(json, range_of(INT8_MIN, UINT8_MAX), &whole))
        *character = (char)whole.bits;
    else
        refuse(datum, json, "a character of one byte, or its code", NULL);
    datum->number = (int)*character;
    datum->has_number = true;
    datum->bytes = (struct slice){character, *character != '\0'};
    datum->value = pfy_bytes(character, datum->bytes.len);
}

/* ---- Enums ---- */

/* The data may give a number that pfyc cannot work out. */
static bool number_of(const struct filling *filling, const struct layout_enumerator *enumerator,
                      int64_t *number)
{
    const pfy_entry *given =
        enumerator->is_known ? NULL : json_entry(filling->json, enumerator->name);
    bool is_given = given && pfy_is_int64(&given->value);

    *number = is_given ? given->value.as.integer : enumerator->number;
    return enumerator->is_known || is_given;
}

static void set_number(struct datum *an_enum, int64_t number)
{
    const struct layout_enumerators *all = layout_enumerators(an_enum->layout);

    an_enum->number = number;
    an_enum->has_number = true;
    an_enum->value = pfy_int(number);
    for (const struct layout_enumerator *one = all->items; one < all->items + all->count; one++) {
        if (!one->is_unlikely && number_of(an_enum->filling, one, &number) &&
            number == an_enum->number) {
            an_enum->value = pfy_string(one->name);
            return;
        }
    }
}

void set_enumerator(struct datum *an_enum, const struct layout_enumerator *enumerator)
{
    an_enum->has_number = number_of(an_enum->filling, enumerator, &an_enum->number);
    an_enum->goes_by_name = !an_enum->has_number || enumerator->is_unlikely;
    an_enum->value = pfy_string(enumerator->name);
    if (!an_enum->goes_by_name)
        set_number(an_enum, an_enum->number);
}

const struct layout_enumerator *enumerator_named(const struct layout *an_enum, const char *name,
                                                 bool in_any_case)
{
    const struct layout_enumerators *all = layout_enumerators(an_enum);
    const struct layout_enumerator *found = NULL;

    for (const struct layout_enumerator *one = all->items; one < all->items + all->count; one++) {
        bool is_better = !found || (found->is_unlikely && !one->is_unlikely);
        if (is_better && strcmp(one->name, name) == 0)
            found = one;
    }
    for (size_t i = 0; in_any_case && !found && i < all->count; i++)
        found = same_word(all->items[i].name, name) ? &all->items[i] : NULL;
    return found;
}

static const char *enum_hint(const struct datum *an_enum, const char *typed)
{
    enum {
        MOST_LISTED = 12
    };
    const struct layout_enumerators *all = layout_enumerators(an_enum->layout);
    struct suggestion suggestion = {.typed = typed};
    struct buffer names = {.arena = an_enum->filling->arena};

    for (size_t i = 0; i < all->count; i++) {
        suggestion_offer(&suggestion, all->items[i].name);
        if (i <= MOST_LISTED)
            buffer_format(&names, "%s%s", i ? ", " : "it has ",
                          i < MOST_LISTED ? all->items[i].name : "...");
    }
    if (suggestion.best)
        return arena_format(names.arena, "did you mean \"%s\"?", suggestion.best);
    return names.data;
}

static void fill_enum(struct datum *datum, const pfy_value *json)
{
    const char *name = json->kind == PFY_KIND_STRING ? text_of(datum, json) : "";
    const char *scope = strrchr(name, ':');
    const struct layout_enumerator *named =
        enumerator_named(datum->layout, scope ? scope + 1 : name, true);
    pfy_value number = named ? pfy_nil() : without_quotes(datum, json);
    pfy_wide whole;

    if (named)
        set_enumerator(datum, named);
    else if (number.kind != PFY_KIND_BOOL && read_within(&number, datum->layout->range, &whole))
        set_number(datum, (int64_t)whole.bits);
    else
        refuse(datum, json, "the name or the number of an enumerator", enum_hint(datum, name));
}

/* ---- Types that pfyc has not read ---- */

static void fill_address(struct datum *datum, const pfy_value *json)
{
    struct arena *arena = datum->filling->arena;
    char *text = arena_alloc(arena, PFY_LONGEST_ADDRESS + 1);
    pfy_writer out = pfy_buffer(text, PFY_LONGEST_ADDRESS + 1);

    if (json->kind != PFY_KIND_STRING ||
        !read_address(arena, slice_of(text_of(datum, json)), &datum->bytes)) {
        refuse(datum, json, "an IP address in quotes", NULL);
        return;
    }
    pfy_write_ip(&out, datum->bytes.data, datum->bytes.len);
    datum->value = pfy_bytes(text, pfy_length(&out));
}

static void fill_open(struct datum *datum, const pfy_value *json)
{
    if (datum->layout->may_be_text || json->kind != PFY_KIND_STRING)
        datum->value = *json;
    else if (!read_ip_number(datum, json, &datum->value))
        datum->value = without_quotes(datum, json);

    /* It may be a struct, which no template can read. */
    if (pfy_is_collection(json))
        datum->value = pfy_nil();
    else if (!datum->layout->may_be_text && datum->value.kind == PFY_KIND_STRING)
        refuse(datum, json, "a number", "if it is an enum, give pfyc the header that defines it");
}

void fill_scalar(struct datum *datum, const pfy_value *json)
{
    static void (*const fillers[])(struct datum *, const pfy_value *) = {
        [LAYOUT_BOOL] = fill_bool,          [LAYOUT_INTEGER] = fill_integer,
        [LAYOUT_FLOAT] = fill_real,         [LAYOUT_DOUBLE] = fill_real,
        [LAYOUT_OPEN] = fill_open,          [LAYOUT_ENUM] = fill_enum,
        [LAYOUT_CHARACTER] = fill_character};
    bool is_address = datum->layout->is_address;
    pfy_value zero = is_address ? pfy_string("0.0.0.0") : pfy_int(0);

    (is_address ? fill_address : fillers[datum->layout->kind])(datum, json ? json : &zero);
}
