/* What the header reader makes of declarations, and of input that is meant to overwhelm it. */
#include <string.h>

#include "c_types/header/header.h"
#include "support/cmocka_all.h"

struct reading {
    struct arena arena;
    struct diagnostics diagnostics;
    const struct c_header *header;
};

static void read_text(struct reading *reading, const char *text)
{
    static const struct options options;
    struct compilation compilation = {
        .arena = &reading->arena, .diagnostics = &reading->diagnostics, .options = &options};
    const struct source *source = source_new(&reading->arena, "data.h", slice_of(text));

    reading->diagnostics = (struct diagnostics){.text = {.arena = &reading->arena}};
    reading->header = header_read(&compilation, &source, 1);
}

/* As in "*[]char": from the outside in. A ? marks a type that is left to the C compiler. */
static void describe_type(struct buffer *out, const struct c_type *type)
{
    for (; type->target; type = type->target)
        buffer_add_text(out, type->kind == C_POINTER ? "*" : type->kind == C_ARRAY ? "[]" : "()");
    if (type->tagged)
        buffer_add_text(out, type->tagged->keyword);
    else
        buffer_format(out, "%s%s", type->kind == C_UNKNOWN ? "?" : "",
                      type->kind == C_OPAQUE ? "unreadable"
                      : type->spelling       ? type->spelling
                                             : type->name);
}

/* The members of the tag or typedef `s`. A # marks one under an undecided #if. */
static const char *describe_members(struct reading *reading)
{
    const struct c_symbol *symbol = header_find_type(reading->header, "s").symbol;
    const struct c_tagged *tagged = symbol ? symbol->tagged : NULL;
    struct buffer out = {.arena = &reading->arena};

    if (symbol && symbol->type_definition)
        tagged = symbol->type_definition->type->tagged;
    for (size_t i = 0; tagged && i < tagged->member_count; i++) {
        const struct c_declared *member = &tagged->members[i];
        buffer_format(&out, "%s%s%s:", i ? " " : "", member->guard ? "#" : "", member->name);
        describe_type(&out, member->type);
    }
    return buffer_text(&out);
}

static void assert_members(const char *text, const char *expected)
{
    struct reading reading = {0};

    read_text(&reading, text);
    const char *actual = describe_members(&reading);
    if (reading.diagnostics.errors || strcmp(actual, expected) != 0)
        fail_msg("%.300s\ngave '%s', not '%s'\n%s", text, actual, expected,
                 buffer_text(&reading.diagnostics.text));
    arena_free(&reading.arena);
}

static void declarators(void **state)
{
    (void)state;
    assert_members("struct s { int a, *b, c[2][3], *d[2], (*e)[2], (*f)(int), :3; };",
                   "a:int b:*int c:[][]int d:[]*int e:*[]int f:*()int");
    assert_members("struct s { long unsigned long a; char signed b; short int c; long double d; };",
                   "a:unsigned long long b:signed char c:short d:long double");
    assert_members("typedef char name[4], *text; typedef struct { name a; const text b; } s;",
                   "a:[]char b:*char");
    assert_members("typedef struct later s; struct later { s *next; };", "next:*struct");
    assert_members("struct s { union { int a; struct { char b; }; }; struct t { int c; }; };",
                   "a:int b:char");
    assert_members("typedef int id; struct s { id id; other_t byte; _Atomic(long) n; };",
                   "id:int byte:?other_t n:long");
    assert_members("enum s : uint8_t { A = F(1, 2), B DEPRECATED, MORE(x), C, };",
                   "A:enum B:enum C:enum");
}

static void unknown_macros(void **state)
{
    (void)state;
    assert_members("BEGIN TWO(a, b) typedef PACKED struct { int a; } PACKED s ALIGNED(4); END",
                   "a:int");
    assert_members("struct EXPORT ALIGNED(8) s { HEAD int a; SECTION(x) foo_t b UNUSED; };",
                   "a:int b:?foo_t");
    assert_members(
        "struct s { __IO uint32_t CR; __I REG SR; char FAR *name; long __a __ALIGN_X; };",
        "CR:uint32_t SR:?REG name:*char __a:long");
    assert_members("struct t f(void) NOTHROW { int no; } struct s { [[deprecated]] int a; };",
                   "a:int");
}

static void known_macros(void **state)
{
    (void)state;
    assert_members("#define T unsigned\n#define F(t, ...) t __VA_ARGS__;\n#define G F\n"
                   "struct s { G(T, a, b) };",
                   "a:unsigned b:unsigned");
    assert_members("#define L(t, n) t *n; int n ## _count;\nstruct s { L(char *, v) };",
                   "v:**char v_count:int");
    assert_members("#define a b\n#define b a\nstruct s { int a; };", "a:int");
    assert_members("#ifdef PREFIX\n#define a z_a\n#endif\nstruct s { int a; };", "a:int");
    assert_members("#ifdef ON\n#define T char\nstruct s { T a; };\n#endif\n", "#a:char");
}

static void conditionals(void **state)
{
    (void)state;
    assert_members("#define V 3\nstruct s {\n#if V > 2 && !defined __cplusplus\nint a;\n"
                   "#elif X\nint b;\n#else\nint c;\n#endif\n#if X && 0\nint d; don't\n#endif\n};",
                   "a:int");
    assert_members("struct s {\n#if X\nint a;\n#elif 1\nint b;\n#else\nint c;\n#endif\n};",
                   "#a:int #b:int");
    assert_members("#ifndef V\n#define V 0\n#endif\nstruct s {\n#if V\nint a;\n#endif\n};",
                   "#a:int");
    assert_members("#ifdef X\nstruct PACKED s {\n#else\nstruct s {\n#endif\nint a; };", "a:int");
    assert_members(
        "#if X\ntypedef struct { int a; } s;\n#else\ntypedef struct { char b; } s;\n#endif",
        "#a:int #b:char");
    assert_members("#if X\ntypedef double r;\n#else\ntypedef float r;\n#endif\nstruct s { r a; };",
                   "a:?r");
}

static void one_odd_declaration_spoils_no_other(void **state)
{
    (void)state;
    assert_members("struct s { int a; int &b; std::map<int, int> c; int d(; int e; };",
                   "a:int b:int c:?std::map<int, int> d:unreadable e:int");
    assert_members("} ) @ \\ ; template <class T> class X { T t; }; namespace n { int f(); }\n"
                   "struct s : base { public: int a = 3; static int n; int f() { return 1; }\n"
                   "char b{}; };",
                   "a:int b:char");
    assert_members("struct s { int a; // \\\n int no;\n /* int no; */ int b; }; /* never closed",
                   "a:int b:int");
}

static void cxx_that_is_passed_over(void **state)
{
    (void)state;
    assert_members(
        "class EXPORT s final { int no; public: s() : no{1}, a(2) {} ~s(); int a;\n"
        "s &operator=(const s &) = default; bool operator<(s) const { return 1; } int b;\n"
        "template <class T = v<v<int>>> T f() { return {}; } int c{1}, d = g<1, 2>(), e;\n"
        "friend class t; friend int h(s) { return 1; } static_assert(1 < 2, \"}\");\n"
        "::fn l = [](int) { return 1'0; }; const char *r = R\"x(\"; /* )x\"; Q_MACRO\n"
        "protected: int p; public: auto k() const noexcept -> int; [[no]] int z : 2; };",
        "a:int b:int c:int d:int e:int l:?fn r:*char z:int");
}

static void cxx_names(void **state)
{
    (void)state;
    assert_members("namespace a { struct n; template <class> struct v; const int N = 2;\n"
                   "inline namespace i { using id = std::uint8_t; } } using namespace std;\n"
                   "namespace a::b { struct s { id x; vector<v<n>> y; array<char, N> z; }; }",
                   "x:uint8_t y:?std::vector<a::v<a::n>> z:?std::array<char, a::N>");
    assert_members("typedef char t; namespace { typedef long t; struct s { t a; ::t b; }; }",
                   "a:long b:char");
    assert_members("using etl::string; struct s { string<10> a; };", "a:?etl::string<10>");
}

static void cxx_bases(void **state)
{
    (void)state;
    assert_members("struct a { int x, y, z; }; class b { public: int w; };\n"
                   "struct s : a, private b { char y; int z() const; };",
                   "x:int y:char");
    assert_members("struct a { int x, y; }; struct b : virtual a {};\n"
                   "struct c : virtual a { char y; }; struct s : b, c {};",
                   "x:int y:char");
    assert_members("struct a { int x; }; struct b : a {}; struct c : a {}; struct s : b, c {};",
                   "x:unreadable");
    assert_members("struct a { protected: int x; }; class s : a { public: using a::x; };", "x:int");
    assert_members(
        "namespace n { class a { protected: int x; }; } struct s : n::a { using a::x; };", "x:int");
    assert_members("class s { public:\n#ifdef X\nprivate: int a;\n#endif\nint b; private:\n"
                   "#ifdef TEST\npublic:\n#endif\nint c; };",
                   "b:int");
}

static bool is_read_as_cxx(const char *text)
{
    struct reading reading = {0};

    read_text(&reading, text);
    bool is_cxx = reading.header->is_cxx;
    arena_free(&reading.arena);
    return is_cxx;
}

static void c_stays_c(void **state)
{
    static const char *const c[] = {
        "struct s { int class, private : 1, new, namespace; char *template; int public; };",
        "typedef int class; class x; enum class { A }; struct namespace { int using; };",
        "#ifdef __cplusplus\nclass c { public: int a; };\n#endif\n",
        "#ifdef ARDUINO\nnamespace n { }\n#endif\n",
        "struct s { [[gnu::packed]] int a : 1 & 3; }; int f(void) { private: asm(\"\" :: a); }",
        "enum e : char { A = 1 }; constexpr int n = A < A; struct s { String a; };"};
    static const char *const cxx[] = {"struct s { int a = 1; };",
                                      "struct s { int RSSI() const; };",
                                      "struct s { std::string a; };",
                                      "struct b {}; struct s : b {};",
                                      "enum class e { A };",
                                      "int f(const t &a);",
                                      "int f(int a = 1);",
                                      "#include <Arduino.h>\nstruct s { String a; };"};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(c); i++) {
        if (is_read_as_cxx(c[i]))
            fail_msg("%s was read as C++", c[i]);
    }
    for (size_t i = 0; i < COUNT_OF(cxx); i++) {
        if (!is_read_as_cxx(cxx[i]))
            fail_msg("%s was read as C", cxx[i]);
    }
}

static const char *repeated(struct arena *arena, const char *start, const char *piece,
                            const char *closing)
{
    struct buffer text = {.arena = arena};

    buffer_format(&text, "struct s { int a; };\n%s", start);
    for (int i = 0; i < 40000; i++)
        buffer_add_text(&text, piece);
    for (int i = 0; i < 40000; i++)
        buffer_add_text(&text, closing);
    return buffer_text(&text);
}

static void depth_and_length_do_no_harm(void **state)
{
    static const char *const shapes[][3] = {{"", "struct { ", "} x; "},
                                            {"int f", "(int ", ")"},
                                            {"int ", "(*", ")"},
                                            {"int ", "*", ""},
                                            {"typedef int x", "[1]", ""},
                                            {"", "#if X\n", "#endif\n"},
                                            {"#if ", "(", ")"},
                                            {"#if ", "!", ""},
                                            {"#if X\n", "#elif Y\n", ""},
                                            {"", "(", "}"},
                                            {"", "WORD ", ""},
                                            {"", "struct t : ", ""},
                                            {"", "\\\"", ""},
                                            {"", "/* ", ""},
                                            {"", "namespace n { ", "} "},
                                            {"", "class c { public: ", "}; "},
                                            {"n::v", "<v", ">"},
                                            {"n::v", "<a, b", ""},
                                            {"n", "::n", ""},
                                            {"n::v f", "(n::v ", ")"},
                                            {"class c {}; ", "struct : ", ""},
                                            {"", "template <", ""},
                                            {"n::v a = ", "R\"x(", ""}};
    struct arena arena = {0};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        assert_members(repeated(&arena, shapes[i][0], shapes[i][1], shapes[i][2]), "a:int");
    arena_free(&arena);
}

static void macros_that_explode_are_refused(void **state)
{
    struct reading reading = {0};
    struct buffer text = {.arena = &reading.arena};

    (void)state;
    for (int i = 0; i < 60; i++)
        buffer_format(&text, "#define M%d M%d M%d\n", i, i + 1, i + 1);
    buffer_add_text(&text, "M0\n");
    read_text(&reading, buffer_text(&text));
    assert_int_equal(reading.diagnostics.errors, 1);
    assert_non_null(strstr(buffer_text(&reading.diagnostics.text), "data.h:61:1: error: macros"));
    arena_free(&reading.arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(declarators),
        cmocka_unit_test(unknown_macros),
        cmocka_unit_test(known_macros),
        cmocka_unit_test(conditionals),
        cmocka_unit_test(one_odd_declaration_spoils_no_other),
        cmocka_unit_test(cxx_that_is_passed_over),
        cmocka_unit_test(cxx_names),
        cmocka_unit_test(cxx_bases),
        cmocka_unit_test(c_stays_c),
        cmocka_unit_test(depth_and_length_do_no_harm),
        cmocka_unit_test(macros_that_explode_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
