/* The standard library's classes, with an operator new that counts. */
#include "bounded.h"
#include "made.h"
#include "page.h"
#include "whole.h"

#include "show.hpp"

#if defined(PAGE_MAX_SIZE) || defined(WHOLE_MAX_SIZE)
#error "strings have no bound"
#endif

static size_t allocations, releases;

[[gnu::noinline]] void *operator new(size_t size)
{
    allocations++;
    return malloc(size);
}

[[gnu::noinline]] void operator delete(void *memory) noexcept
{
    releases += memory != nullptr;
    free(memory);
}

void operator delete(void *memory, size_t) noexcept
{
    operator delete(memory);
}

namespace app
{

std::string title(const Status *status)
{
    return status->name + std::string(80, '.');
}

std::vector<Net> scan(int count)
{
    return std::vector<Net>(static_cast<size_t>(count), Net{"a network with a long name", -70, {}});
}

std::optional<int> half(int number)
{
    return number % 2 ? std::nullopt : std::optional(number / 2);
}

std::array<int, 2> corner()
{
    return {3, 4};
}

const std::string &longer(const std::string &one, const std::string &other)
{
    return one.size() >= other.size() ? one : other;
}

size_t width(std::string_view text)
{
    return text.size();
}

size_t c_width(const char *text)
{
    return strlen(text);
}

int c_total(const int *numbers, size_t count)
{
    return count ? numbers[0] + c_total(numbers + 1, count - 1) : 0;
}

int total(std::span<const int> numbers)
{
    return c_total(numbers.data(), numbers.size());
}

int strongest(const std::vector<Net> &nets)
{
    return nets.empty() ? 0 : nets[0].rssi;
}

int or_seven(const std::optional<int> &number)
{
    return number.value_or(7);
}

int strength(const Net &net)
{
    return net.rssi;
}

} // namespace app

static void fill(app::Status &status)
{
    static const int window[] = {1, 2, 3};

    status.name = "<attic>";
    status.raw = std::string("a\0b, and too long to lie in the object", 38);
    status.view = std::string_view("\"quoted\" and cut", 8);
    status.nets = {{"home", -40, {{"mesh", -60, {{"far", -90, {}}}}}}, {"guest", -80, {}}};
    status.names = {"x", "y&z"};
    status.grid = {{1, 2}, {3}, {}};
    status.bits = {true, false};
    status.key = {0, 255, 16};
    status.window = window;
    status.history = {0.5, 2};
    status.owned.push_back(std::make_unique<app::Net>(status.nets[1]));
    status.owned.emplace_back();
    status.extra = {4, 5};
    status.note = "";
    status.limit = 9;
    status.best = std::make_shared<app::Net>(status.nets[1]);
    status.uptime = std::chrono::seconds(2);
    status.fixed.mac = {2, 0, 0xab, 0, 0, 1};
    status.fixed.rgb = {65, 0, 66};
    status.fixed.tag = {'o', 'k'};
    status.fixed.samples = {-1, 2, 3, 4};
    status.fixed.samples_count = 2;
    status.fixed.hits = 1;
    status.fixed.mode = app::Mode::busy;
    status.fixed.armed = false;
}

static void show_all(const app::Status &status)
{
    size_t before = allocations;

    SHOW(page, status, 0);
    SHOW(whole, status, 0);
    SHOW(bounded, status, BOUNDED_MAX_SIZE);
    expect(allocations == before, "a render allocated");

    size_t kept = allocations - releases;
    SHOW(made, status, 0);
    expect(allocations - releases == kept, "a result was not destroyed once");
}

int main()
{
    app::Status status{};

    show_all(status);
    fill(status);
    show_all(status);
    return 0;
}
