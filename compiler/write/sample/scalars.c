/* Numbers, flags, enums, text and bytes. */
#include <stdlib.h>
#include <string.h>

#include "write/sample/make.h"
#include "write/sample/names.h"

enum {
    SOME_TIME = 1750066200,
    TIME_STEP = 3900,

    USUAL_BYTES = 8,
    IP6_SIZE = 16,
    MOST_BYTES = 64,
    ANY_SORT = SORT_OF_TEXT | SORT_OF_NUMBER | SORT_OF_FLAG | SORT_OF_ADDRESS
};

/* A usage is always asked for the same sorts. NULL if its name suggests nothing. */
static const char *suggest(struct maker *maker, struct usage *usage, unsigned sorts, size_t turn)
{
    if (!usage->variant) {
        usage->suggested = suggested_for(maker->arena, usage, sorts);
        const char *kind = usage->suggested ? usage->suggested->values : "";
        void **earlier = table_slot(&maker->variants, slice_of(kind));
        const struct usage *other = *earlier;
        usage->variant = other && other->parent == usage->parent ? other->variant + 1 : 1;
        *earlier = usage;
    }
    return usage->suggested
               ? suggested_value(maker->arena, usage->suggested, turn + usage->variant - 1)
               : NULL;
}

/* The literal whose turn it is, or nil. Later items differ from a lone one, if they may. */
static pfy_value literal_for(const struct usage *usage, size_t turn)
{
    size_t count = usage->literal_count;

    if (!count || (count == 1 && turn % USUAL_ITEMS == 1 && !(usage->uses & USE_INDEX)))
        return pfy_nil();
    return usage->literals[turn % count];
}

/* ---- Numbers ---- */

static double usual_number(struct maker *maker, struct usage *usage, size_t turn, bool is_whole)
{
    static const double plain[] = {42, 17, 28};
    const char *suggested = suggest(maker, usage, SORT_OF_NUMBER, turn);
    double number =
        suggested ? strtod(suggested, NULL) : plain[(turn + usage->variant - 1) % COUNT_OF(plain)];
    double step = (double)(1 + turn % USUAL_ITEMS);
    bool is_decimal = usage->scale == 10 || usage->scale == 100 || usage->scale == 1000;

    if (usage->uses & (USE_INDEX | USE_FEW))
        number = usage->uses & USE_INDEX ? 1 : USUAL_ITEMS;
    else if (usage->uses & USE_TIME)
        return SOME_TIME + (double)turn * TIME_STEP;
    else if (!is_whole && (!suggested || !strchr(suggested, '.')))
        number += 0.5;
    if ((is_whole && is_decimal && suggested && strchr(suggested, '.')) ||
        (is_whole && number < usage->scale && -number < usage->scale))
        number *= usage->scale;
    if (usage->side && (!suggested || (usage->uses & USE_FILTERED)) &&
        (number - usage->threshold) * usage->side <= 0)
        number = usage->threshold + usage->side * step;
    return number;
}

static bool fits(const struct usage *usage, double number)
{
    return number >= usage->least && number <= usage->most &&
           (number != 0 || !(usage->uses & USE_DIVISOR));
}

static double bounded(const struct usage *usage, double number)
{
    const double limit = 0x1p62;

    number = number > usage->most ? usage->most : number;
    number = number < usage->least ? usage->least : number;
    return number > limit ? limit : number >= -limit ? number : -limit;
}

static pfy_value make_integer(struct maker *maker, struct usage *usage, struct range range,
                              size_t turn)
{
    pfy_value literal = literal_for(usage, turn);
    double number;

    if (pfy_is_integer(&literal) && number_in(&literal, &number) && fits(usage, number)) {
        pfy_wide wide = {literal.as.natural, number < 0};
        if (range_is_within((struct range){wide, wide}, range))
            return literal;
    }
    number = bounded(usage, usual_number(maker, usage, turn, true));

    int64_t whole = (int64_t)(number + (number < 0 ? -0.01 : 0.01));
    if (whole < 0 && range.least.negative)
        return pfy_int(whole < (int64_t)range.least.bits ? (int64_t)range.least.bits : whole);

    uint64_t bits = (uint64_t)(whole < 0 ? -whole : whole);
    if (usage->bits && !(usage->uses & (USE_INDEX | USE_FEW | USE_TIME)))
        bits = usage->bits | (usage->suggested || turn % USUAL_ITEMS ? bits : 0);
    if (bits > range.most.bits)
        bits =
            usage->bits || !range.most.bits ? bits & range.most.bits : bits % range.most.bits + 1;
    return pfy_uint(bits || !(usage->uses & USE_DIVISOR) ? bits : 1);
}

static pfy_value make_real(struct maker *maker, struct usage *usage, size_t turn)
{
    pfy_value literal = literal_for(usage, turn);
    double number;

    if (!number_in(&literal, &number) || !fits(usage, number))
        number = usual_number(maker, usage, turn, false);
    return pfy_double(bounded(usage, number != 0 || fits(usage, 0) ? number : 1));
}

/* Where its type does not say which sort it is. */
static pfy_value make_number(struct maker *maker, struct usage *usage, size_t turn)
{
    const char *suggested = suggest(maker, usage, SORT_OF_NUMBER, turn);
    bool is_real = (usage->uses & USE_REAL) || pfy_is_real(usage->literals) ||
                   (suggested && strchr(suggested, '.') && usage->scale == 0);

    return is_real && !(usage->uses & (USE_INTEGER | USE_INDEX | USE_FEW | USE_TIME))
               ? make_real(maker, usage, turn)
               : make_integer(maker, usage, range_of_any_integer(), turn);
}

static pfy_value make_flag(const struct usage *usage, size_t turn)
{
    bool is_usual = turn % USUAL_ITEMS != 1;

    if (usage->literal_count && usage->literals->kind == PFY_KIND_BOOL)
        return pfy_bool(is_usual == usage->literals->as.boolean);
    return pfy_bool((usage->uses & (USE_TRUE | USE_DIVISOR)) ||
                    is_usual != ((usage->uses & USE_FALSE) != 0));
}

/* ---- Enums ---- */

static int merit_of(struct maker *maker, const struct usage *usage,
                    const struct layout_enumerator *one)
{
    pfy_value name = pfy_string(one->name);
    pfy_value number = pfy_int(one->number);
    bool is_compared = false;

    if (one->is_unlikely || (one->is_known && !fits(usage, (double)one->number)))
        return 0;
    for (size_t i = 0; i < usage->literal_count; i++)
        is_compared |= pfy_compare(&usage->literals[i], PFY_EQUAL | PFY_SAME, &name) ||
                       (one->is_known && pfy_compare(&usage->literals[i], PFY_EQUAL, &number));
    if (is_named_as_sentinel(maker->arena, one->name) ||
        (one->is_known && !one->number && (usage->uses & USE_TESTED)))
        return 1;
    return is_compared ? 3 : 2;
}

/* The items of a list take the enumerators in turn, the best first. */
static pfy_value make_enum(struct maker *maker, const struct usage *usage,
                           const struct layout *layout, size_t turn)
{
    const struct layout_enumerators *all = layout_enumerators(layout);
    const char *best[USUAL_ITEMS];
    size_t count = 0;

    for (int merit = 3; merit >= 0 && (merit > 1 || !count); merit--) {
        for (size_t i = 0; i < all->count && count < COUNT_OF(best); i++) {
            if (merit_of(maker, usage, &all->items[i]) == merit)
                best[count++] = all->items[i].name;
        }
    }
    return count ? pfy_string(best[turn % count]) : pfy_int(1);
}

/* ---- Text and bytes ---- */

static struct slice usual_text(struct maker *maker, struct usage *usage, size_t turn, size_t most)
{
    pfy_value literal = literal_for(usage, turn);

    if (literal.kind == PFY_KIND_STRING && literal.as.string.len <= most &&
        (literal.as.string.len || !(usage->uses & USE_PRINTED)))
        return (struct slice){literal.as.string.data, literal.as.string.len};
    if (usage->uses & USES_NUMBER) {
        literal = make_number(maker, usage, turn);
        return slice_of(json_words(maker->arena, &literal));
    }

    const char *text = suggest(maker, usage, ANY_SORT & ~SORT_OF_FLAG, turn);
    if (text)
        return slice_of(text);
    text = key_as_text(maker->arena, usage->key);
    return slice_of(maker->lists ? arena_format(maker->arena, "%s %zu", text, turn + 1) : text);
}

pfy_value make_text(struct maker *maker, struct usage *usage, size_t turn, struct length *length)
{
    struct slice whole = usual_text(maker, usage, turn, length->most);
    struct buffer text = {.arena = maker->arena};
    size_t len = whole.len < length->most ? whole.len : length->most;

    while (len && len < whole.len && (whole.data[len] & 0xC0) == 0x80)
        len--;
    buffer_add(&text, whole.data, len);
    while (text.len < length->least && text.len < length->most)
        buffer_add_char(&text, 'x');
    length->made = text.len;
    return pfy_bytes(buffer_text(&text), text.len);
}

static const char *address_for(struct maker *maker, struct usage *usage, size_t size, size_t turn)
{
    const char *suggested = suggest(maker, usage, SORT_OF_ADDRESS, turn);
    size_t host = 42 + (turn + usage->variant - 1) * 15 % 200;

    if (size == IP6_SIZE)
        return arena_format(maker->arena, "2001:db8::%zu", host);
    return suggested ? suggested : arena_format(maker->arena, "192.168.1.%zu", host);
}

pfy_value make_bytes(struct maker *maker, struct usage *usage, const struct layout *layout,
                     size_t turn, struct length *length)
{
    static const unsigned char some[] = {0x24, 0x6f, 0x28, 0x1a, 0x3c, 0x5e, 0x47, 0x0b};
    enum byte_form form = layout ? layout->notation : BYTES_PLAIN;
    bool is_ip = form == BYTES_IP || (usage->uses & USE_IP);
    size_t size = is_ip                                          ? IP4_SIZE
                  : form == BYTES_MAC || (usage->uses & USE_MAC) ? MAC_SIZE
                                                                 : USUAL_BYTES;
    struct slice address = {0};

    size = layout && layout->is_full && layout->capacity <= MOST_BYTES ? layout->capacity : size;
    size = size < length->least ? length->least : size;
    length->made = size = size > length->most ? length->most : size;
    if (is_ip && (size == IP4_SIZE || size == IP6_SIZE)) {
        const char *text = address_for(maker, usage, size, turn);
        if (form == BYTES_IP ||
            (layout && layout->is_full && layout->place->is_bytes && size == IP4_SIZE))
            return pfy_string(text);
        read_address(maker->arena, slice_of(text), &address);
    }

    pfy_value *items = arena_alloc(maker->arena, (size + 1) * sizeof *items);
    struct buffer pairs = {.arena = maker->arena};
    bool is_signed =
        layout && layout->kind == LAYOUT_LIST && layout_item(layout)->range.least.negative;
    for (size_t i = 0; i < size; i++) {
        unsigned char byte = address.len ? (unsigned char)address.data[i]
                                         : (unsigned char)(some[i % sizeof some] + i / sizeof some +
                                                           (i < MAC_SIZE / 2 ? 0 : turn * 17));
        items[i] = pfy_int(is_signed ? (signed char)byte : byte);
        buffer_format(&pairs, "%s%02x", i && form != BYTES_HEX ? ":" : "", byte);
    }

    bool is_whole = layout && (!layout->is_full || size == layout->capacity);
    return is_whole && (form == BYTES_MAC || form == BYTES_HEX) ? pfy_string(buffer_text(&pairs))
                                                                : pfy_list(items, size);
}

/* ---- Any of them ---- */

/* Such as Arduino's String, whose header is often not found. */
static bool is_named_as_string(const struct layout *layout)
{
    return layout && layout->type_name && strstr(layout->type_name, "tring");
}

/* Where the type may be text, an address in quotes would stay that. */
static pfy_value as_number_in_memory(struct maker *maker, const char *address)
{
    struct slice bytes;
    uint32_t bits;

    read_address(maker->arena, slice_of(address), &bytes);
    memcpy(&bits, bytes.data, sizeof bits);
    return pfy_uint(bits);
}

static pfy_value make_untyped(struct maker *maker, struct usage *usage, size_t turn,
                              bool may_be_text)
{
    const pfy_value *literal = usage->literals;
    struct length length = ANY_LENGTH;

    if (usage->uses & USES_NUMBER)
        return make_number(maker, usage, turn);
    if (may_be_text && (literal->kind == PFY_KIND_STRING || is_named_as_string(usage->layout) ||
                        (usage->uses & USES_BYTES)))
        return make_text(maker, usage, turn, &length);
    if (pfy_is_integer(literal) || pfy_is_real(literal) || (usage->uses & USE_INDEX))
        return make_number(maker, usage, turn);
    if (literal->kind == PFY_KIND_BOOL || (usage->uses & (USE_TESTED | USE_PRINTED)) == USE_TESTED)
        return make_flag(usage, turn);

    bool is_named =
        suggest(maker, usage, may_be_text ? ANY_SORT : SORT_OF_NUMBER | SORT_OF_FLAG, turn);
    bool is_count = usage->parent && usage->parent->item != usage && is_named_as_count(usage->key);
    enum sort sort = is_named                    ? sort_of_suggested(usage->suggested)
                     : usage->layout || is_count ? SORT_OF_NUMBER
                                                 : SORT_OF_TEXT;
    return sort == SORT_OF_FLAG     ? pfy_bool(true)
           : sort == SORT_OF_NUMBER ? make_number(maker, usage, turn)
                                    : make_text(maker, usage, turn, &length);
}

static pfy_value make_character(struct maker *maker, struct usage *usage, size_t turn)
{
    pfy_value literal = literal_for(usage, turn);

    if (literal.kind == PFY_KIND_STRING && literal.as.string.len == 1)
        return literal;
    if (pfy_is_integer(&literal) || (usage->uses & (USE_INDEX | USE_FEW)))
        return make_integer(maker, usage, range_of(0, INT8_MAX), turn);
    return pfy_bytes(&"ABC"[turn % USUAL_ITEMS], 1);
}

pfy_value make_scalar(struct maker *maker, struct usage *usage, const struct layout *layout,
                      size_t turn)
{
    if (!layout)
        return make_untyped(maker, usage, turn, true);

    bool is_wide = layout->kind == LAYOUT_OPEN ||
                   (layout->kind == LAYOUT_INTEGER && layout->range.most.bits >= INT32_MAX);
    if (layout->may_be_text && !layout->is_address && (usage->uses & USE_IP))
        return as_number_in_memory(maker, address_for(maker, usage, IP4_SIZE, turn));
    if (layout->is_address || (is_wide && (layout->notation == BYTES_IP || (usage->uses & USE_IP))))
        return pfy_string(address_for(maker, usage, IP4_SIZE, turn));
    switch (layout->kind) {
    case LAYOUT_BOOL:
        return make_flag(usage, turn);
    case LAYOUT_INTEGER:
        if ((usage->uses & (USE_TESTED | USE_PRINTED | USES_NUMBER)) == USE_TESTED &&
            !usage->literal_count)
            return pfy_int(make_flag(usage, turn).as.boolean && layout->range.most.bits);
        return make_integer(maker, usage, layout->range, turn);
    case LAYOUT_FLOAT:
    case LAYOUT_DOUBLE:
        return make_real(maker, usage, turn);
    case LAYOUT_ENUM:
        return make_enum(maker, usage, layout, turn);
    case LAYOUT_CHARACTER:
        return make_character(maker, usage, turn);
    case LAYOUT_OPEN:
        return make_untyped(maker, usage, turn, layout->may_be_text);
    default:
        return pfy_nil();
    }
}
