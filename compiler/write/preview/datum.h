/* The user's structs, filled from JSON, for a preview to read as generated code reads them. */
#ifndef PFYC_PREVIEW_DATUM_H
#define PFYC_PREVIEW_DATUM_H

#include "c_types/structs/layout.h"

/* Where a value stands in the JSON, or would if it were there. */
struct spot {
    const struct spot *outer; /* NULL for the root */
    const char *key;          /* NULL for an item */
    size_t index;
    bool is_in_header;   /* it is no JSON, but an initialiser */
    const bool *is_read; /* of a field that a render may do without, and else NULL */
};

/* A value of one of the user's types. */
struct datum {
    struct filling *filling;
    const struct layout *layout; /* NULL for nil, and for what a path has computed */
    struct spot spot;
    /* An enum's is its name, if it has one. Bytes are a list here, whatever their form. */
    pfy_value value;

    /* Of an enum or a character. An enumerator that only some builds have may share its number with
     * any other, so it `goes_by_name`, as does one whose number is not known. */
    int64_t number;
    bool has_number, goes_by_name;

    /* Of text, a list of bytes or an address. It lacks the zeros that datum_bytes adds. */
    struct slice bytes;

    const struct datum **parts; /* items or fields; NULL for one that is not yet filled */
    size_t part_count, length;  /* the items from `part_count` on are all `zero` */
    const struct datum *zero;
    const pfy_value *json;      /* of a struct: its map, or NULL */
    const pfy_entry **given;    /* and the entry for each field, or NULL */
    bool *are_read;             /* and whether the render has asked for it */
    const struct datum *holder; /* the struct that it stands for, or NULL */
};

/* What one render's data shares. */
struct filling {
    struct diagnostics *diagnostics;
    struct arena *arena;
    struct binding *binding;
    const pfy_value *json;
    const struct source *source; /* of the JSON; may be NULL */
    struct datum *root;
    struct table constants, known, said;
    struct misfit *misfits;
    size_t misfit_count;
    bool is_rendering;
};

/* What does not fit waits for report_misfits. `source` is the JSON's text, and may be NULL. */
const struct datum *fill_root(struct compilation *compilation, struct binding *binding,
                              const pfy_value *json, const struct source *source);

/* After a render: an error for each misfit that it has read, and a note for the others. */
void report_misfits(struct filling *filling);

/* ---- datum.c ---- */

/* Nil where a type is known. */
extern const struct datum nil_datum;

static inline bool datum_is(const struct datum *datum, enum layout_kind kind)
{
    return datum && datum->layout && datum->layout->kind == kind;
}

/* Whether it is a list even where text is preferred. */
static inline bool datum_stays_list(const struct datum *datum)
{
    return datum_is(datum, LAYOUT_LIST) && !datum->layout->place->is_bytes &&
           !datum->layout->place->form;
}

/* As place_step. `at` is blamed if the data lacks a constant. */
const struct datum *datum_step(const struct datum *from, const struct step *step, struct span at);

const struct datum *datum_item(const struct datum *list, uint64_t index);
const struct datum *datum_of_enumerator(struct filling *filling, const struct place *place);

/* All of them, with the zeros that fill an array. */
struct slice datum_bytes(const struct datum *datum);

/* Those of them that are its text. */
pfy_value datum_characters(const struct datum *datum);

/* Both may give a function, which writes a field in its `form`. The first is the value wherever
 * text is preferred to a list, and the second as place_as_part has it. */
pfy_value datum_as_text(const struct datum *datum);
pfy_value datum_as_part(const struct datum *datum);

/* The number of an enum or a character. Reports at `at`, and gives nil, if it is not known. */
pfy_value datum_as_number(const struct datum *datum, struct span at);

/* Lazy values that read the parts as a box does. */
pfy_value list_box(struct datum *list);
pfy_value record_box(struct datum *record);

/* What the JSON holds for a call, or NULL after a note. `object` is a method's, or NULL. */
const struct datum *datum_of_result(struct filling *filling, const struct expr *call,
                                    const struct datum *object);

/* ---- fill.c, fill_scalar.c, fill_record.c ---- */

#define NO_COUNT SIZE_MAX

/* `json` is NULL where the data says nothing, which gives zeros. `count` is that of text or a list.
 */
const struct datum *fill(struct filling *filling, const struct layout *layout,
                         const pfy_value *json, struct spot spot, size_t count);

/* One that is nil until it is filled. */
struct datum *datum_new(struct filling *filling, const struct layout *layout, struct spot spot);
struct spot item_spot(const struct datum *list, size_t index);

/* Reports that JSON is not what is `wanted`, and gives nil. */
const struct datum *refuse_kind(struct datum *datum, const pfy_value *json, const char *wanted);

void fill_scalar(struct datum *datum, const pfy_value *json);
const struct datum *fill_record(struct datum *record, const pfy_value *json);

/* Links the nodes of an array, or fills one that holds the next. Gives the first, or nil. */
const struct datum *fill_nodes(const struct datum *head, const struct layout *node,
                               const pfy_value *json);

const struct layout_enumerator *enumerator_named(const struct layout *an_enum, const char *name,
                                                 bool in_any_case);
void set_enumerator(struct datum *an_enum, const struct layout_enumerator *enumerator);

const struct datum *record_field(const struct datum *record, const struct layout_field *field);

/* The list that starts at a node, which may be nil. */
const struct datum *list_of_nodes(struct filling *filling, const struct layout *layout,
                                  const struct datum *first);

/* A count as generated code takes it: never negative. */
size_t datum_as_count(const struct datum *count);

/* The entry of this name, or else one that differs only in case. NULL if `map` has none. */
const pfy_entry *json_entry(const pfy_value *map, const char *key);

/* ---- notation.c ---- */

/* Reads an IPv4 or IPv6 address, or pairs of hexadecimal digits, into bytes. */
bool read_address(struct arena *arena, struct slice text, struct slice *bytes);
bool read_hex_pairs(struct arena *arena, struct slice text, struct slice *bytes);

/* ---- misfit.c ---- */

/* As in $.sensors[2].name. */
const char *spot_path(struct arena *arena, const struct spot *spot);

/* A value in a few words. */
const char *json_words(struct arena *arena, const pfy_value *json);

/* Both put the spot's path before `problem`. A note is given once for all items of a list. */
void add_misfit(struct filling *filling, const struct spot *spot, const char *hint,
                const char *problem);
void note_misfit(struct filling *filling, const struct spot *spot, const char *hint,
                 const char *problem);

/* Whether this is the first time that it is asked about the text. */
bool is_unsaid(struct filling *filling, const char *text);

#endif
