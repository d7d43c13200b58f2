/* What the reader knows before it has read anything. */
#include "c_types/header/declare.h"

static const struct c_keyword keywords[] = {
    {"void", ROLE_TYPE_WORD, WORD_VOID},
    {"_Bool", ROLE_TYPE_WORD, WORD_BOOL},
    {"char", ROLE_TYPE_WORD, WORD_CHAR},
    {"short", ROLE_TYPE_WORD, WORD_SHORT},
    {"int", ROLE_TYPE_WORD, WORD_INT},
    {"long", ROLE_TYPE_WORD, WORD_LONG},
    {"__int64", ROLE_TYPE_WORD, WORD_LONG_LONG},
    {"signed", ROLE_TYPE_WORD, WORD_SIGNED},
    {"__signed", ROLE_TYPE_WORD, WORD_SIGNED},
    {"__signed__", ROLE_TYPE_WORD, WORD_SIGNED},
    {"unsigned", ROLE_TYPE_WORD, WORD_UNSIGNED},
    {"float", ROLE_TYPE_WORD, WORD_FLOAT},
    {"double", ROLE_TYPE_WORD, WORD_DOUBLE},
    {"_Complex", ROLE_TYPE_WORD, WORD_EXOTIC},
    {"__complex__", ROLE_TYPE_WORD, WORD_EXOTIC},
    {"__int128", ROLE_TYPE_WORD, WORD_EXOTIC},
    {"__int128_t", ROLE_TYPE_WORD, WORD_EXOTIC},
    {"__uint128_t", ROLE_TYPE_WORD, WORD_EXOTIC},
    {"const", ROLE_QUALIFIER, C_CONST},
    {"__const", ROLE_QUALIFIER, C_CONST},
    {"volatile", ROLE_QUALIFIER, C_VOLATILE},
    {"__volatile__", ROLE_QUALIFIER, C_VOLATILE},
    {"__pfy_atomic", ROLE_QUALIFIER, C_ATOMIC},
    {"_Atomic", ROLE_QUALIFIER, C_ATOMIC},
    {"typedef", ROLE_STORAGE, WORD_TYPEDEF},
    {"static", ROLE_STORAGE, WORD_STATIC},
    {"struct", ROLE_TAG, 0},
    {"union", ROLE_TAG, 0},
    {"enum", ROLE_TAG, 0},
    {"extern", ROLE_NOISE, 0},
    {"register", ROLE_NOISE, 0},
    {"inline", ROLE_NOISE, 0},
    {"__inline", ROLE_NOISE, 0},
    {"__inline__", ROLE_NOISE, 0},
    {"restrict", ROLE_NOISE, 0},
    {"__restrict", ROLE_NOISE, 0},
    {"__restrict__", ROLE_NOISE, 0},
    {"__extension__", ROLE_NOISE, 0},
    {"_Noreturn", ROLE_NOISE, 0},
    {"_Nullable", ROLE_NOISE, 0},
    {"_Nonnull", ROLE_NOISE, 0},
    {"constexpr", ROLE_NOISE, 0},
    {"__attribute__", ROLE_ATTRIBUTE, 0},
    {"__attribute", ROLE_ATTRIBUTE, 0},
    {"__declspec", ROLE_ATTRIBUTE, 0},
    {"__asm", ROLE_ATTRIBUTE, 0},
    {"__asm__", ROLE_ATTRIBUTE, 0},
    {"_Alignas", ROLE_ATTRIBUTE, 0},
    {"alignas", ROLE_ATTRIBUTE, 0},
    {"_Pragma", ROLE_ATTRIBUTE, 0},
    {"__pragma", ROLE_ATTRIBUTE, 0},
    {"_Static_assert", ROLE_ATTRIBUTE, 0},
    {"static_assert", ROLE_ATTRIBUTE, 0},
    {"noexcept", ROLE_ATTRIBUTE, 0},
    {"typeof", ROLE_TYPE_OF, 0},
    {"__typeof", ROLE_TYPE_OF, 0},
    {"__typeof__", ROLE_TYPE_OF, 0},
    {"decltype", ROLE_TYPE_OF, 0},
    {"_BitInt", ROLE_TYPE_OF, 0},
};

static const struct c_keyword cxx_keywords[] = {
    {"class", ROLE_TAG, 0},       {"typename", ROLE_NOISE, 0},  {"virtual", ROLE_NOISE, 0},
    {"explicit", ROLE_NOISE, 0},  {"mutable", ROLE_NOISE, 0},   {"thread_local", ROLE_NOISE, 0},
    {"constinit", ROLE_NOISE, 0}, {"consteval", ROLE_NOISE, 0},
};

#define EXACT(bits)                                                       \
    {.name = "int" #bits "_t", .kind = C_SIGNED, .size = (bits) / 8},     \
    {                                                                     \
        .name = "uint" #bits "_t", .kind = C_UNSIGNED, .size = (bits) / 8 \
    }

/* Integer typedefs that are not here, such as time_t, are left to the C compiler. */
static const struct c_type fixed_types[] = {
    EXACT(8),
    EXACT(16),
    EXACT(32),
    EXACT(64),
    {.name = "bool", .kind = C_BOOL},
    {.name = "size_t", .kind = C_UNSIGNED},
    {.name = "uintptr_t", .kind = C_UNSIGNED},
    {.name = "uintmax_t", .kind = C_UNSIGNED},
    {.name = "ptrdiff_t", .kind = C_SIGNED},
    {.name = "intptr_t", .kind = C_SIGNED},
    {.name = "intmax_t", .kind = C_SIGNED},
    {.name = "pfy_value", .kind = C_VALUE},
    {.name = "pfy_context", .kind = C_VALUE},
    {.name = "pfy_writer", .kind = C_WRITER},
    {.name = "pfy_status", .kind = C_UNKNOWN},
    {.name = "FILE", .kind = C_OPAQUE, .problem = "it is a FILE"},
    {.name = "va_list", .kind = C_OPAQUE, .problem = "it is a va_list"},
    {.name = "pb_size_t", .kind = C_UNSIGNED},
    {.name = "pb_byte_t", .kind = C_UNSIGNED, .size = 1},
    {.name = "pb_callback_t",
     .kind = C_OPAQUE,
     .problem = "it is a nanopb callback, which holds no data; give it a max_size or max_count"},
    {.name = "pb_extension_t", .kind = C_OPAQUE, .problem = "it holds nanopb's extensions"},
    {.name = "protobuf_c_boolean", .kind = C_BOOL},
    {.name = "ProtobufCMessage", .kind = C_OPAQUE, .problem = "it is protobuf-c's own data"},
};

static const char c_prelude[] = "#undef __cplusplus\n";

/* Which standard it is stays open. Of the library only names are known. */
static const char cxx_prelude[] =
    "#ifndef PFY_PRESUMED\n"
    "#define PFY_PRESUMED_STANDARD 201103L\n"
    "#endif\n"
    "#define __cplusplus PFY_PRESUMED_STANDARD\n"
    "namespace std {\n"
    "using ::int8_t; using ::int16_t; using ::int32_t; using ::int64_t; using ::intmax_t;\n"
    "using ::uint8_t; using ::uint16_t; using ::uint32_t; using ::uint64_t; using ::uintmax_t;\n"
    "using ::size_t; using ::ptrdiff_t; using ::intptr_t; using ::uintptr_t; using ::FILE;\n"
    "using ::tm; using ::timespec;\n"
    "using std::string; using std::string_view; using std::vector; using std::array;\n"
    "using std::span; using std::optional; using std::unique_ptr; using std::shared_ptr;\n"
    "using std::weak_ptr; using std::list; using std::deque; using std::map; using std::set;\n"
    "using std::unordered_map; using std::pair; using std::function; using std::atomic;\n"
    "}\n";

static const char prelude[] =
    "#ifndef PFY_PRESUMED\n"
    "#define __STDC__ 1\n"
    "#define __STDC_VERSION__ 199901L\n"
    "#define __GNUC__ 12\n"
    "#endif\n"
    "#define _Atomic(type) type __pfy_atomic\n"
    "typedef _Atomic bool atomic_bool;\n"
    "typedef _Atomic int atomic_int;\n"
    "typedef _Atomic unsigned atomic_uint;\n"
    "typedef _Atomic long atomic_long;\n"
    "typedef _Atomic unsigned long atomic_ulong;\n"
    "typedef _Atomic long long atomic_llong;\n"
    "typedef _Atomic unsigned long long atomic_ullong;\n"
    "typedef _Atomic size_t atomic_size_t;\n"
    "typedef uint8_t byte, BYTE, u8, u8_t, __u8, uint8, UINT8, u_int8_t, u_char, uchar, guint8,\n"
    "    guchar;\n"
    "typedef char CHAR, gchar;\n"
    "struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday,\n"
    "            tm_isdst; };\n"
    "struct timespec { time_t tv_sec; long tv_nsec; };\n"
    "struct timeval { time_t tv_sec; suseconds_t tv_usec; };\n"
    "#define PB_BYTES_ARRAY_T(n) struct { pb_size_t size; pb_byte_t bytes[n]; }\n"
    "typedef struct { pb_size_t size; pb_byte_t bytes[]; } pb_bytes_array_t;\n"
    "#define PROTOBUF_C__FORCE_ENUM_TO_BE_INT_SIZE(name)\n"
    "typedef struct { size_t len; uint8_t *data; } ProtobufCBinaryData;\n";

const struct source *vocabulary_prelude(struct arena *arena, bool is_cxx)
{
    const char *text = arena_format(arena, "%s%s", prelude, is_cxx ? cxx_prelude : c_prelude);

    return source_new(arena, "<built-in>", slice_of(text));
}

void vocabulary_install(struct c_reader *reader)
{
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        symbol_for(reader, slice_of(keywords[i].name))->keyword = &keywords[i];
    for (size_t i = 0; reader->header->is_cxx && i < COUNT_OF(cxx_keywords); i++)
        symbol_for(reader, slice_of(cxx_keywords[i].name))->keyword = &cxx_keywords[i];

    for (size_t i = 0; i < COUNT_OF(fixed_types); i++) {
        struct c_symbol *symbol = symbol_for(reader, slice_of(fixed_types[i].name));
        symbol->type_definition = ARENA_NEW(reader->arena, struct c_declared);
        *symbol->type_definition = (struct c_declared){symbol->name, .type = &fixed_types[i]};
        symbol->is_fixed = true;
    }
}

static struct c_type integer_of_words(unsigned words)
{
    static const struct {
        unsigned word, size;
        const char *with_sign, *without_sign;
    } widths[] = {
        {WORD_CHAR, 1, "signed char", "unsigned char"},
        {WORD_SHORT, 0, "short", "unsigned short"},
        {WORD_LONG_LONG, 0, "long long", "unsigned long long"},
        {WORD_LONG, 0, "long", "unsigned long"},
        {WORD_INT | WORD_SIGNED | WORD_UNSIGNED, 0, "int", "unsigned"},
    };
    bool has_sign = !(words & WORD_UNSIGNED);

    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        if (words & widths[i].word)
            return (struct c_type){.kind = has_sign ? C_SIGNED : C_UNSIGNED,
                                   .size = widths[i].size,
                                   .name = has_sign ? widths[i].with_sign : widths[i].without_sign};
    }
    return (struct c_type){.kind = C_OPAQUE, .problem = "its declaration names no type"};
}

struct c_type type_of_words(unsigned words)
{
    if (words & WORD_EXOTIC)
        return (struct c_type){.kind = C_OPAQUE, .problem = "it is a complex or 128-bit number"};
    if (words & WORD_VOID)
        return (struct c_type){.kind = C_VOID, .name = "void"};
    if (words & WORD_BOOL)
        return (struct c_type){.kind = C_BOOL, .name = "bool"};
    if (words & WORD_FLOAT)
        return (struct c_type){.kind = C_FLOAT, .name = "float"};
    if (words & WORD_DOUBLE)
        return (struct c_type){.kind = C_DOUBLE,
                               .name = words & WORD_LONG ? "long double" : "double"};
    if ((words & WORD_CHAR) && !(words & (WORD_SIGNED | WORD_UNSIGNED)))
        return (struct c_type){.kind = C_CHAR, .size = 1, .name = "char"};
    return integer_of_words(words);
}
