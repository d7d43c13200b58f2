// A class as firmware has them, among much that pfyc must pass over. It needs no library.
#ifndef STATUS_H
#define STATUS_H

#include <stddef.h>
#include <stdint.h>

#include "pfy.h"

#ifdef __cplusplus

namespace std
{
using ::size_t;
using ::uint8_t;
} // namespace std

namespace units
{
inline namespace v2
{
using Millivolts = uint16_t;
enum class Led : std::uint8_t {
    OFF,
    ON,
    AP = 7
};
constexpr int LIMIT = 1;
} // namespace v2

template <class T, int N = (8 >> 1)> struct Ring {
    T items[N];
    int hidden() const
    {
        return 0;
    }
};
} // namespace units

namespace app
{
namespace u = units;
using namespace units;

enum class Mode : std::uint8_t {
    OFF = 1,
    AP,
    STA
};
enum Level : uint8_t {
    LOW,
    HIGH
};

constexpr int LIMIT = 40;
constexpr auto GREETING = "a<b";
constexpr auto RATIO = 0.5;
constexpr auto FIRST = Mode::AP;
constexpr char BANNER[] = R"x(say "hi"; } /* )x";
static const char *const labels[] = {"none", "off", "ap", "sta"};

#define USUAL_MODE app::Mode::STA

struct Range {
    int low, high;

    int width() const
    {
        return high - low;
    }
};

struct Net {
    char ssid[8];
    int8_t rssi = -50;
    Range *range{nullptr};

    int quality() const noexcept
    {
        return 2 * (rssi + 100);
    }
    int quality()
    {
        return -1;
    }
    auto above(int floor = -60) const -> bool
    {
        return rssi > floor;
    }
};

struct Device {
    uint32_t id = 0;
    int shadowed = 1;

    virtual ~Device() = default;
    virtual const char *kind() const = 0;
};

struct Powered : virtual Device {
    u::Millivolts supply{3300};
};

class Wired : public virtual Device
{
  public:
    uint8_t pins[2] = {1, 2}, pins_count = 1;

  protected:
    int shared = 5;
};

class Secretive
{
  public:
    int inner = 0;
};

class Status final : public Powered, public Wired, Secretive
{
    enum class Phase {
        BOOT,
        RUN
    };
    int speed_ = 12;
    Ring<Ring<int, 2>> history_{};
    int (*hook_)(int) = [](int x) { return x + 1; };

  public:
    using Wired::shared;
    struct Limits {
        enum Kind {
            SOFT,
            HARD
        } kind;
        std::size_t most;
    };
    static constexpr int CHANNELS = 3;
    static constexpr char SEPARATOR = '/';

    explicit Status(const Range &given) : speed_{12}, range(given), mode{Mode::AP}, last(Mode::STA)
    {
    }
    Status(const Status &) = delete;
    Status &operator=(const Status &) = delete;
    bool operator<(const Status &other) const
    {
        return id < other.id;
    }
    explicit operator bool() const
    {
        return hook_(history_.items[0].items[0]) != 0;
    }
    friend bool operator==(const Status &, const Status &)
    {
        return true;
    }
    template <class T = int> T as() const
    {
        return T{};
    }
    static_assert(CHANNELS > 1 && sizeof(Ring<char, 1>) < 9, "it; {");

    const Range &range;
    Mode mode;
    Led led = Led::AP;
    Level level = HIGH;
    Phase phase = Phase::RUN;
    Mode last : 8;
    float shadowed = 2.5f;
    Limits limits{Limits::HARD, 9};
    Net nets[2];
    const Net *best = nullptr;

    const char *kind() const override
    {
        return "<router>";
    }
    [[gnu::pure]] int speed() const
    {
        return speed_;
    }
    int speed(int factor, int offset = 0) const
    {
        return speed_ * factor + offset;
    }
    const char *describe(int) const
    {
        return "int";
    }
    const char *describe(double) const
    {
        return "double";
    }
    const char *describe(const char *) const
    {
        return "text";
    }
    const char *describe(const Net &) const
    {
        return "net";
    }
    bool is(Led wanted) const
    {
        return led == wanted;
    }
    Mode next() const
    {
        return Mode::STA;
    }
    const Net &first_net() const
    {
        return nets[0];
    }
    Range doubled() const
    {
        return {2 * range.low, 2 * range.high};
    }
    void print(pfy_writer *out, int count) const
    {
        pfy_write(out, "<<<", (size_t)count);
    }
    static int version()
    {
        return 4;
    }
    void join()
    {
        speed_ = 0;
    }
};

inline uint32_t id_of(const Device &device)
{
    return device.id;
}
inline int sum(const int &a, const Range &b)
{
    return a + b.high;
}

} // namespace app

#endif
#endif
