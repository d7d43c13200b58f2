#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace app
{

enum class Mode {
    idle,
    busy
};

struct Net {
    std::string ssid;
    int rssi;
    std::vector<Net> behind;
};

struct Fixed {
    std::array<uint8_t, 6> mac;
    std::array<uint8_t, 3> rgb;
    std::array<char, 8> tag;
    std::array<int16_t, 4> samples;
    uint8_t samples_count;
    std::atomic<int> hits;
    std::atomic<Mode> mode;
    std::optional<bool> armed;
};

struct Status {
    std::string name, raw;
    std::string_view view;
    std::vector<Net> nets;
    std::vector<std::string> names;
    std::vector<std::vector<int>> grid;
    std::vector<bool> bits;
    std::vector<uint8_t> key;
    std::span<const int> window;
    std::list<double> history;
    std::vector<std::unique_ptr<Net>> owned;
    std::optional<std::vector<int>> extra;
    std::optional<std::string> note;
    std::optional<int> limit;
    std::shared_ptr<Net> best;
    std::chrono::milliseconds uptime;
    Fixed fixed;
    std::map<int, int> table;
};

std::string title(const Status *status);
std::vector<Net> scan(int count);
std::optional<int> half(int number);
std::array<int, 2> corner();
const std::string &longer(const std::string &one, const std::string &other);
size_t width(std::string_view text);
size_t c_width(const char *text);
int total(std::span<const int> numbers);
int c_total(const int *numbers, size_t count);
int strongest(const std::vector<Net> &nets);
int or_seven(const std::optional<int> &number);
int strength(const Net &net);

} // namespace app
