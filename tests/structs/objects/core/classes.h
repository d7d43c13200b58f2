/* Stand-ins for the classes of a core and its libraries. pfyc is never shown this folder. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

class String
{
  public:
    String(const char *text = nullptr) : text_(text)
    {
        alive()++;
    }
    String(const String &other) : text_(other.text_)
    {
        alive()++, copies()++;
    }
    String &operator=(const String &) = default;
    ~String()
    {
        alive()--, text_ = "gone";
    }
    const char *c_str() const
    {
        return text_;
    }
    unsigned length() const
    {
        return text_ ? (unsigned)strlen(text_) : 0;
    }
    char operator[](unsigned index) const
    {
        return text_[index];
    }

    static int &alive()
    {
        static int count;
        return count;
    }
    static int &copies()
    {
        static int count;
        return count;
    }

  private:
    const char *volatile text_;
};

enum IPType {
    IPv4,
    IPv6
};

class IPAddress
{
  public:
    IPAddress(uint8_t a = 0, uint8_t b = 0, uint8_t c = 0, uint8_t d = 0) : bytes_{a, b, c, d}
    {
    }
    operator uint32_t() const
    {
        return bytes_[3];
    }
    uint8_t operator[](int index) const
    {
        return bytes_[index];
    }

  protected:
    uint8_t bytes_[16];
};

struct DualAddress : IPAddress {
    DualAddress() : IPAddress(0xfe, 0x80)
    {
        bytes_[15] = 1;
    }
    IPType type() const
    {
        return IPv6;
    }
};

/* As on the ESP8266: it converts to much, and [] gives nothing of an IPv6 address. */
class LwipAddress
{
  public:
    LwipAddress(bool is_v6) : is_v6_(is_v6)
    {
    }
    operator uint32_t() const
    {
        return !is_v6_;
    }
    operator bool() const
    {
        return true;
    }
    operator const void *() const
    {
        return bytes_;
    }
    uint8_t operator[](int index) const
    {
        return is_v6_ ? 0 : bytes_[index];
    }
    bool isV6() const
    {
        return is_v6_;
    }
    const uint16_t *raw6() const
    {
        return is_v6_ ? static_cast<const uint16_t *>(static_cast<const void *>(bytes_)) : nullptr;
    }

  private:
    alignas(uint16_t) uint8_t bytes_[16] = {0x20, 0x01, 0x0d, 0xb8, 0, 0, 0, 0,
                                            0,    0,    0,    0,    0, 0, 0, 9};
    bool is_v6_;
};

template <size_t N> struct FixedText {
    char characters[N];
    uint8_t used;
    const char *data() const
    {
        return characters;
    }
    uint8_t size() const
    {
        return used;
    }
};

template <class T, size_t N> struct Ring {
    T slots[N];
    uint8_t first, used;
    uint8_t size() const
    {
        return used;
    }
    const T &operator[](uint8_t index) const
    {
        return slots[(first + index) % N];
    }
};

template <class T> struct Maybe {
    bool is_set;
    T content;
    bool has_value() const
    {
        return is_set;
    }
    const T &value() const
    {
        return content;
    }
};

enum class Level : uint8_t {
    low,
    high = 200
};
typedef String Label;
typedef FixedText<8> Code;
typedef Ring<Label, 2> Labels;
typedef Maybe<int> Limit;
template <class T> using Slot = Maybe<T>;
typedef float Celsius;
struct Lock {
    int owner;
};
