/* The pfy runtime: where rendered text goes, and the values that templates read.
 *
 * Nothing here allocates, keeps global state or depends on the C locale. Any number of renders
 * may run at once, each with its own writer, and they may share their data. No pointer parameter
 * may be NULL unless its description says so. */
#ifndef PFY_H
#define PFY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PFY_VERSION "0.2.0"

/* Rises whenever generated code comes to need something new. A runtime serves the code of its own
 * level and of every lower one. */
#define PFY_RUNTIME_LEVEL 2

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Results ---- */

/* A writer keeps its first error, and writes nothing after it. The exception is PFY_ERR_FULL: the
 * rest of the output is still counted, and another error replaces it. */
typedef enum pfy_status {
    PFY_OK,
    PFY_MORE,         /* a pulled render has more to give */
    PFY_ERR_FULL,     /* the buffer is too small; pfy_length is the size of the whole output */
    PFY_ERR_SINK,     /* the sink returned false */
    PFY_ERR_SCRATCH,  /* too little scratch memory was lent */
    PFY_ERR_MISSING,  /* a key or function that the template requires is absent */
    PFY_ERR_TYPE,     /* a value of the wrong kind, such as a printed map or a loop over a number */
    PFY_ERR_ARGUMENT, /* a function was given arguments that it cannot use */
    PFY_ERR_DEPTH,    /* data printed whole is nested too deeply, or contains itself */
    PFY_ERR_CALLBACK  /* a function or source gave pfy_failure() */
} pfy_status;

/* Describes a status in English. The result is never NULL. */
const char *pfy_status_message(pfy_status status);

/* ---- Writers ---- */

typedef struct pfy_value pfy_value;

/* The root of a template's data. Wherever a context is asked for, NULL is an empty one. */
typedef pfy_value pfy_context;

/* Receives output. `len` is never 0. Returning false stops the render with PFY_ERR_SINK. */
typedef bool (*pfy_sink)(void *user, const char *data, size_t len);

/* Make one with pfy_buffer or pfy_stream. The fields are private. Renders into one writer follow
 * each other in its output. */
typedef struct pfy_writer {
    unsigned char status, mode, style;
    /* Counts the callbacks, which may change the data, in what would otherwise be padding. */
#if UINTPTR_MAX > 0xffffffff
    uint32_t changes;
#elif !defined(__AVR__)
    unsigned char changes;
#endif
    char *cursor, *start, *end;
    char *limit;   /* `end` while inlined code may write directly, else NULL */
    size_t passed; /* rendered bytes that are not in the buffer */
    pfy_sink sink;
    void *user;
    struct pfy_layer *layer;
    char *scratch, *scratch_end;
    const pfy_context *context;
    const char *site, *error_site;
} pfy_writer;

/* Writes into `buf` as snprintf does: the text is always terminated, and what does not fit is
 * counted and gives PFY_ERR_FULL. Bytes between the terminator and `size` may be changed; no byte
 * past `size` is. With a NULL `buf` the writer only measures, and gives PFY_OK. */
pfy_writer pfy_buffer(char *buf, size_t size);

/* Collects output in `buf`, and hands it to `sink` whenever more must fit and at the end of each
 * render. No piece is longer than `size`. If `size` is 0, `buf` may be NULL and pieces of any
 * length go straight to the sink. `user` is passed on unread. */
pfy_writer pfy_stream(char *buf, size_t size, pfy_sink sink, void *user);

/* Lends memory for the text that functions build and for the blocks rendered for them. It needs
 * no alignment, and is used again for each tag. NULL lends none, which is how a writer starts. */
void pfy_scratch(pfy_writer *out, void *memory, size_t size);

/* The number of bytes rendered so far, without the terminator, also after PFY_ERR_FULL. */
static inline size_t pfy_length(const pfy_writer *out)
{
    return out->passed + (size_t)(out->cursor - out->start);
}

/* Names the tag at which the render failed, as in "letter.pfy:4: [TITLE]", or gives "". Code that
 * is optimised for size, or is for AVR or the ESP8266, keeps them for PFY_ERR_MISSING only. */
const char *pfy_error_site(const pfy_writer *out);

/* Appends bytes. `data` may be NULL if `len` is 0. */
void pfy_write(pfy_writer *out, const char *data, size_t len);

/* Appends a value's text, as the running template would print it before escaping. */
void pfy_write_value(pfy_writer *out, const pfy_value *value);

/* Terminates a buffer or empties a stream, and gives the writer's status. Every render ends with
 * this; call it yourself only after your own writes outside a render. */
pfy_status pfy_flush(pfy_writer *out);

/* ---- Values ---- */

typedef struct pfy_entry pfy_entry;

/* What a function is called with. */
typedef struct pfy_call {
    const pfy_value *args; /* a block's text comes last */
    size_t count;
    void *user;
    const pfy_context *context; /* never NULL */
    pfy_writer *out;            /* write here and return pfy_written() to give new text */
} pfy_call;

/* May return any value but a function. What the value points to must outlive the tag. */
typedef pfy_value (*pfy_function)(const pfy_call *call);

/* A list that is fetched on demand. An item must stay valid until the next one is fetched. */
typedef struct pfy_list_source {
    /* Stores the item and returns true, or returns false past the end. A loop asks for 0, 1, 2
     * and so on, once each. A test for emptiness asks for item 0 if there is no `count`. */
    bool (*item)(void *user, size_t index, pfy_value *item);
    /* May be NULL. Asking for the length or for LOOP.LAST may then give PFY_ERR_TYPE. */
    size_t (*count)(void *user);
} pfy_list_source;

/* A map that is fetched on demand. A value must stay valid until its tag or block ends. */
typedef struct pfy_map_source {
    /* Stores the value and returns true if the map has exactly this key, which is terminated. */
    bool (*find)(void *user, const char *key, size_t len, pfy_value *value);
    /* Stores the next entry and returns true, or returns false at the end. `*position` starts at
     * 0 and is the source's own. May be NULL: the map then has no entries to loop over, and keys
     * match by `find` alone. */
    bool (*next)(void *user, uintptr_t *position, pfy_entry *entry);
} pfy_map_source;

typedef enum pfy_kind {
    PFY_KIND_NIL,
    PFY_KIND_BOOL,
    PFY_KIND_INT,
    PFY_KIND_UINT,
    PFY_KIND_DOUBLE,
    PFY_KIND_FLOAT, /* held in `real` too, but printed as the shortest float */
    PFY_KIND_STRING,
    PFY_KIND_LIST,
    PFY_KIND_LAZY_LIST,
    PFY_KIND_MAP,
    PFY_KIND_LAZY_MAP,
    PFY_KIND_FUNCTION,
    PFY_KIND_WRITTEN,
    PFY_KIND_FAILURE
} pfy_kind;

union pfy_payload {
    bool boolean;
    int64_t integer;
    uint64_t natural;
    double real;
    struct pfy_string_parts {
        const char *data;
        size_t len;
    } string;
    struct pfy_list_parts {
        const pfy_value *items;
        size_t count;
    } list;
    struct pfy_map_parts {
        const pfy_entry *entries;
        size_t count;
    } map;
    struct pfy_lazy_list_parts {
        const pfy_list_source *source;
        void *user;
    } lazy_list;
    struct pfy_lazy_map_parts {
        const pfy_map_source *source;
        void *user;
    } lazy_map;
    struct pfy_function_parts {
        pfy_function run;
        void *user;
    } function;

#ifdef __cplusplus
    /* C++11 has no designated initialisers, so constant tables go through constructors. */
    pfy_payload() = default;
#define PFY_PAYLOAD_FROM_(type, member)               \
    constexpr pfy_payload(type given) : member(given) \
    {                                                 \
    }
    PFY_PAYLOAD_FROM_(bool, boolean)
    PFY_PAYLOAD_FROM_(int64_t, integer)
    PFY_PAYLOAD_FROM_(uint64_t, natural)
    PFY_PAYLOAD_FROM_(double, real)
    PFY_PAYLOAD_FROM_(pfy_string_parts, string)
    PFY_PAYLOAD_FROM_(pfy_list_parts, list)
    PFY_PAYLOAD_FROM_(pfy_map_parts, map)
    PFY_PAYLOAD_FROM_(pfy_lazy_list_parts, lazy_list)
    PFY_PAYLOAD_FROM_(pfy_lazy_map_parts, lazy_map)
    PFY_PAYLOAD_FROM_(pfy_function_parts, function)
#endif
};

/* A value points to its text, items or entries, and never copies or frees them. Read `kind` and
 * the matching member of `as`; make values with the functions and macros below. */
struct pfy_value {
    unsigned char kind;          /* a pfy_kind */
    unsigned char mark, grammar; /* private */
    union pfy_payload as;
};

/* The keys of one map must differ from each other. They need no terminator. */
struct pfy_entry {
    const char *key;
    size_t key_len;
    pfy_value value;
};

/* Initialisers, for `static const` tables and for variables. PFY_STRING and PFY_ENTRY take a
 * string literal, and PFY_LIST and PFY_MAP an array. */
/* clang-format off */
#ifdef __cplusplus
#define PFY_SCALAR_(kind, member, type, x) {kind, 0, 0, pfy_payload(static_cast<type>(x))}
#define PFY_PAIR_(kind, mark, member, a, b) \
    {kind, mark, 0, pfy_payload(pfy_payload::pfy_##member##_parts{a, b})}
#else
#define PFY_SCALAR_(kind, member, type, x) {kind, 0, 0, {.member = (type)(x)}}
#define PFY_PAIR_(kind, mark, member, a, b) {kind, mark, 0, {.member = {a, b}}}
#endif

#define PFY_NIL PFY_SCALAR_(PFY_KIND_NIL, natural, uint64_t, 0)
#define PFY_BOOL(x) PFY_SCALAR_(PFY_KIND_BOOL, boolean, bool, x)
#define PFY_INT(x) PFY_SCALAR_(PFY_KIND_INT, integer, int64_t, x)
#define PFY_UINT(x) PFY_SCALAR_(PFY_KIND_UINT, natural, uint64_t, x)
#define PFY_DOUBLE(x) PFY_SCALAR_(PFY_KIND_DOUBLE, real, double, x)
#define PFY_FLOAT(x) PFY_SCALAR_(PFY_KIND_FLOAT, real, double, (float)(x))
#define PFY_STRING(text) PFY_PAIR_(PFY_KIND_STRING, 0, string, "" text, sizeof(text) - 1)
#define PFY_LIST(items) PFY_PAIR_(PFY_KIND_LIST, 0, list, items, sizeof(items) / sizeof(pfy_value))
#define PFY_MAP(entries) \
    PFY_PAIR_(PFY_KIND_MAP, 0, map, entries, sizeof(entries) / sizeof(pfy_entry))
#define PFY_LAZY_LIST(source, user) PFY_PAIR_(PFY_KIND_LAZY_LIST, 0, lazy_list, source, user)
#define PFY_LAZY_MAP(source, user) PFY_PAIR_(PFY_KIND_LAZY_MAP, 0, lazy_map, source, user)
#define PFY_FUNCTION(run, user) PFY_PAIR_(PFY_KIND_FUNCTION, 0, function, run, user)
#define PFY_ENTRY(key, ...) {"" key, sizeof(key) - 1, __VA_ARGS__}
/* clang-format on */

/* The same values as expressions. */
static inline pfy_value pfy_nil(void)
{
    pfy_value value = PFY_NIL;
    return value;
}

static inline pfy_value pfy_bool(bool truth)
{
    pfy_value value = PFY_BOOL(truth);
    return value;
}

static inline pfy_value pfy_int(int64_t number)
{
    pfy_value value = PFY_INT(number);
    return value;
}

static inline pfy_value pfy_uint(uint64_t number)
{
    pfy_value value = PFY_UINT(number);
    return value;
}

static inline pfy_value pfy_double(double number)
{
    pfy_value value = PFY_DOUBLE(number);
    return value;
}

static inline pfy_value pfy_float(float number)
{
    pfy_value value = PFY_FLOAT(number);
    return value;
}

/* `len` bytes, which need no terminator. NULL gives nil. */
static inline pfy_value pfy_bytes(const char *data, size_t len)
{
    pfy_value value = PFY_PAIR_(PFY_KIND_STRING, 0, string, data, len);
    return data ? value : pfy_nil();
}

/* A terminated string. NULL gives nil. */
pfy_value pfy_string(const char *text);

/* `items` may be NULL if `count` is 0. */
static inline pfy_value pfy_list(const pfy_value *items, size_t count)
{
    pfy_value value = PFY_PAIR_(PFY_KIND_LIST, 0, list, items, count);
    return value;
}

/* `entries` may be NULL if `count` is 0. */
static inline pfy_value pfy_map(const pfy_entry *entries, size_t count)
{
    pfy_value value = PFY_PAIR_(PFY_KIND_MAP, 0, map, entries, count);
    return value;
}

/* In these three, `user` is passed to the callbacks unread, and may be NULL. */
static inline pfy_value pfy_lazy_list(const pfy_list_source *source, void *user)
{
    pfy_value value = PFY_LAZY_LIST(source, user);
    return value;
}

static inline pfy_value pfy_lazy_map(const pfy_map_source *source, void *user)
{
    pfy_value value = PFY_LAZY_MAP(source, user);
    return value;
}

static inline pfy_value pfy_callable(pfy_function run, void *user)
{
    pfy_value value = PFY_FUNCTION(run, user);
    return value;
}

/* As a function's result: the text that it wrote to `call->out`. */
static inline pfy_value pfy_written(void)
{
    pfy_value value = PFY_SCALAR_(PFY_KIND_WRITTEN, natural, uint64_t, 0);
    return value;
}

/* As the result of a function or source: stops the render with PFY_ERR_CALLBACK. */
static inline pfy_value pfy_failure(void)
{
    pfy_value value = PFY_SCALAR_(PFY_KIND_FAILURE, natural, uint64_t, 0);
    return value;
}

/* The value of exactly this key in a map of either kind. Nil if there is none, or if `map` is
 * NULL or no map. */
pfy_value pfy_find(const pfy_value *map, const char *key);

/* Stores an item of a list of either kind and returns true. Returns false past the end, or if
 * `list` is NULL or no list. */
bool pfy_item(const pfy_value *list, size_t index, pfy_value *item);

/* ---- Private ---- */

/* Where bytes go that do not fit in a writer's buffer. */
enum {
    PFY_MODE_BUFFER,  /* they are counted, and that is an error */
    PFY_MODE_MEASURE, /* they are counted */
    PFY_MODE_STREAM,  /* the sink empties the buffer first */
    PFY_MODE_DIRECT,  /* to the sink, as there is no buffer */
    PFY_MODE_PULL     /* to the sink, which keeps them for the next read */
};

/* Field by field, because an initialiser would link memset into the smallest images. */
#ifdef __GNUC__
__attribute__((always_inline))
#endif
static inline void
pfy_start_writer_(pfy_writer *out, char *buf, size_t room, pfy_sink sink, void *user)
{
    out->status = PFY_OK;
    out->style = 0;
#ifndef __AVR__
    out->changes = 1;
#endif
    out->cursor = out->start = buf;
    out->limit = out->end = room ? buf + room : buf;
    out->passed = 0;
    out->sink = sink;
    out->user = user;
    out->layer = NULL;
    out->scratch = out->scratch_end = NULL;
    out->context = NULL;
    out->site = out->error_site = NULL;
}

static inline pfy_writer pfy_stream_(char *buf, size_t size, pfy_sink sink, void *user)
{
    pfy_writer out;

    pfy_start_writer_(&out, buf, size, sink, user);
    out.mode = size ? PFY_MODE_STREAM : PFY_MODE_DIRECT;
    return out;
}

/* Firmware mostly makes its stream in one place, where the call costs more than the stores. */
#ifdef __OPTIMIZE_SIZE__
#define pfy_stream(...) pfy_stream_(__VA_ARGS__)
#endif

#ifdef __cplusplus
}
#endif

#endif
