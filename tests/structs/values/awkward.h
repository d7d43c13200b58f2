/* Constants whose values a preview must work out. Each name that starts with V_ is printed. */
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <unread.h>

/* clang-format off */
enum mode { MODE_OFF, MODE_STA, MODE_AP = MODE_STA << 2, MODE_BOTH, MODE_COUNT };
enum signs { MINUS = -3, AFTER_MINUS, LETTER = 'a', AFTER_LETTER };
enum big { TOP = 0x80000000u, ABOVE_TOP };
enum branches {
    FIRST,
#ifdef RARE
    RARE_ONE, RARE_TWO,
#endif
    SECOND,
#ifndef RARE
    USUAL = 10,
#else
    UNUSUAL,
#endif
    THIRD
};
#ifdef RARE
typedef float real;
#else
typedef double real;
#endif
typedef uint16_t port;

#ifndef SLOTS
#define SLOTS 3
#endif
#define MAJOR 1
#define MINOR 20
#define QUOTE(x) #x
#define STR(x) QUOTE(x)
#define UNSIGNED(x) x##u
#define JOIN(a, b) a##b
#define COUNT(a) (sizeof(a) / sizeof((a)[0]))

#define V_ENUMS (MODE_BOTH * 1000 + MODE_COUNT * 100 + AFTER_MINUS + AFTER_LETTER)
#define V_BIG (ABOVE_TOP + 0)
#define V_BRANCHES (SECOND * 100 + THIRD)
#define V_MODE ((enum mode)5)
#define V_ALL_BITS (~0u)
#define V_ALL_LONG_BITS (~0ULL)
#define V_HALF (-1 / 2u)
#define V_HEX_IS_UNSIGNED (-0xFFFFFFFF)
#define V_DECIMAL_IS_SIGNED (-4294967295)
#define V_BASES (0x1F + 017 + 0b101)
#define V_SIGN_BIT (1 << 31)
#define V_SHIFTED (-17 >> 2)
#define V_REMAINDER (-7 % 3 * 10 + -7 / 2)
#define V_PROMOTED (~(uint8_t)1)
#define V_NARROW ((int8_t)200 + (port)-1 + (unsigned char)257 + (short)70000)
#define V_MIXED ((-1 < 1u) * 100 + (-1L < 1u) * 10 + (2 >= 2))
#define V_LAZY ((0 && 1 / 0) + (1 || 1 / 0) + (1 ? 5 : 1 / 0))
#define V_CHOICE (SLOTS > 5 ? 1 : SLOTS > 2 ? -1 : 3u)
#define V_PRECEDENCE (1 + 2 * 3 << 1 & 0xFE | 1 ^ 3 == 3)
#define V_PASTED (UNSIGNED(1) - JOIN(1, 0) + JOIN(0x, FF))
#define V_FLOAT (1.1f * 3)
#define V_DOUBLE (1.1f * 3.0)
#define V_QUARTER (1 / 4.0)
#define V_HEX_FLOAT 0x1.8p-3
#define V_EXPONENT (-1e-3)
#define V_TRUNCATED ((int)-2.9 + (long)1e10)
#define V_REAL ((real)1 / 3)
#define V_TURN (2 * M_PI)
#define V_EPSILON FLT_EPSILON
#define V_CHAR '\x41'
#define V_CHARS ('\n' + '\'' + '\377' + '\0' + 'ab')
#define V_TRUE true
#define V_BOOL ((bool)0.5)
static const char V_text[] = "a\tb" "\x41\101\"\\" u8"é\u20AC\U0001F600" "one \
line";
#define V_VERSION "v" STR(MAJOR) "." STR(MINOR)
#define V_DOTTED STR(MAJOR.MINOR  + (SLOTS)) QUOTE(MAJOR "a\n")
#define V_EITHER (SLOTS == 3 ? "three" : "other")
#define V_BUILT __DATE__ " " __TIME__
static const int V_sizes = (sizeof(long) * 1000 + sizeof(char *) * 100 + sizeof "abc" * 10 + sizeof(port[3]));
#define V_SIZE_OF_VALUES (sizeof 'a' * 100 + sizeof(1.0f + 1) * 10 + sizeof(((struct pin *)0)->label))
#define V_LIBRARY (BIT(33) + _BV(3) + UINT64_C(1) + INT8_MIN + UINT16_MAX + CHAR_BIT)
#define V_LEAST LLONG_MIN
#define V_LIMITS (UINT_MAX + 0LL + SHRT_MIN + CHAR_MAX + UCHAR_MAX + INT32_MAX)
#define V_MOST SIZE_MAX

struct point { int x, y; };
struct pin {
    char label[SLOTS * 2];
    uint8_t number;
    enum mode mode;
    struct point at;
    const char *note;
    unsigned level : 3;
    float gains[2];
};

static const uint8_t V_wrapped = 300;
static const float V_tenth = 0.1, V_whole = 16777217;
static const int V_cut = 2.9;
static const bool V_set = 256;
static const char V_name[] PROGMEM = "name";
static const char V_spelled[4] = {'a', 'b'};
static const char V_braced[] = {"braced"};
static const uint8_t V_octets[] = "ab";
static const char *const V_labels[MODE_COUNT] = {[MODE_AP] = "AP", "both", [MODE_OFF] = "off"};
static const short V_grid[2][3] = {{1, 2}, {[2] = -6}};
static const short V_flat[][2] = {1, 2, 3};
static const int V_run[] = {[1 ... 3] = 7, 8,
#ifdef RARE
    9,
#endif
    10};
static const struct point V_origin = {.y = 2};
static const struct pin V_pins[] = {
    {"led", 2, MODE_AP, {1, 2}, "red", 9, {0.5, 1}},
    {.at.y = 4, .at.x = 3, .label = "key", .gains[1] = 2, .note = NULL},
    [3] = {"flat", 1, MODE_STA, 5, 6, V_name},
};
static const struct point *const V_home = &V_origin;
static const struct { const char *name; void (*run)(void); } commands[] = {{"a", start}, {"b", 0}};
static const struct series { const int *values; size_t values_count; } V_series[] = {
    {V_run, 2}, {V_run}, {V_run + 4, 1}, {(const int[]){5, 6}, 2}};
static const struct { const struct point *corner; } V_corners[] = {{&V_pins[0].at}, {0}};
static const struct { int kind; union { int whole; float part; }; int after; } tagged = {1, {2}, 3};
static const char *const V_tails[] = {V_name + 1, "abc" + 2};
extern const int V_later;
const int V_later = 4;

#define V_UNION (tagged.whole * 10 + tagged.after)
#define V_COUNTS (COUNT(V_pins) * 100 + sizeof V_run / sizeof *V_run * 10 + COUNT(commands))
#define V_PARTS (V_pins[1].at.y * 100 + V_grid[0][2] + V_home->y + V_name[1] + V_pins[2].number)
/* clang-format on */

struct data {
    int by_enum[MODE_COUNT];
    int by_count[COUNT(V_pins) - 1];
    uint8_t by_size[sizeof(uint16_t) + 1][SLOTS - 1];
};
