/* C++ constants whose values a preview must work out. Each name that starts with V_ is printed. */
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <unread.h>

/* clang-format off */
constexpr int Size = 2;

namespace app {
enum class Mode : std::uint8_t { Off, On = 4, Auto, Size = Size + 7 };
enum Mask : unsigned { Low = 1 };
constexpr int Outer = Size;
constexpr int Size = 3;
struct Limits {
    enum { Rows = Size + 1, Cells = Rows * Rows };
    static constexpr long V_most = 1'000'000 >> 2;
    static constexpr const char *V_unit = "mV";
};
namespace deep { inline constexpr double V_ratio = double(Limits::Cells) / ::Size / 3; }
}

struct Point { int x = 7; int y{8}; };

constexpr auto V_outer = app::Outer * 10 + app::Size;
constexpr auto V_third = 1.0f / 3;
constexpr unsigned V_inverse = ~app::Low;
constexpr int V_next = static_cast<int>(app::Mode::Auto) * 100 + int(app::Mode::Size);
constexpr app::Mode V_mode = static_cast<app::Mode>(260);
constexpr std::uint16_t V_top = std::numeric_limits<std::uint16_t>::max(), V_next_to_it{V_top - 1};
constexpr bool V_less = Size < 3 && Size > 1;
constexpr char V_letter = 'a' + 1;
constexpr std::size_t V_sizes = sizeof('a') * 100 + sizeof(app::Mode) * 10 + sizeof(true ? 'a' : 'b');
constexpr std::string_view V_view = R"x(a\n"b)x";
static const std::string V_string("text");
static const std::string V_made = std::string("made");
static const char *const V_flash = PSTR("flash");
constexpr std::array<int, app::Size> V_short = {1, 2};
constexpr std::array<Point, 2> V_points{{{1, 2}, Point{3}}};
static const std::vector<std::string> V_words = {"a", "b"};
constexpr Point V_copy = V_points[1];
constexpr int V_parts = V_points[1].y * 10 + V_short.size();
constexpr const char *V_names[]{"a", nullptr, "c"};
constexpr char V_title[] = "title";
constexpr std::array<std::array<int, 2>, 2> V_square{{{1, 2}, {{3, 4}}}};
constexpr std::array<std::string_view, 2> V_views{"x", "y"};
constexpr std::size_t V_lengths = V_view.size() * 100 + std::size(V_names);
constexpr app::Mode V_modes[] = {app::Mode::On, app::Mode{5}, {}};

#define V_QUALIFIED (app::Limits::Cells + 1)
constexpr int V_cast = uint8_t(300) + unsigned{2};

struct data {
    int plain = app::Limits::Rows, other{-2};
    float gain = 0.1;
    app::Mode mode = app::Mode::Auto;
    char name[8] = "name";
    std::string text{"text"};
    const char *none = nullptr;
    std::array<short, Size * 2> sized{};
    std::array<int, 3> given = {{4, 5}};
    std::vector<int> list{1, 2, 3};
    std::optional<int> some = 5, empty = std::nullopt;
    Point at{1}, untouched;
    int by_member[app::Limits::Rows] = {1};
};
/* clang-format on */
