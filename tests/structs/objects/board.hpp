#pragma once

#include <classes.h>

struct Reading {
    String unit;
    int value;
};

class Tag
{
  public:
    const char *c_str() const
    {
        return "tag";
    }
};

class Readings
{
  public:
    size_t size() const
    {
        return 1;
    }
    const Reading *begin() const
    {
        return &only_;
    }

  private:
    Reading only_ = {"V", 5};
};

class Squares
{
  public:
    size_t size() const
    {
        return 3;
    }
    size_t operator[](size_t index) const
    {
        return index * index;
    }
};

struct Title : String {
    using String::String;
};

/* These are what --field says. */
struct Stated {
    Labels labels = {{"a", "b"}, 1, 2};
    Limit most = {true, 4};
    Slot<Reading> last = {true, {"W", 6}};
};

struct Board {
    Ring<Reading, 3> recent;
    Readings all;
    Maybe<IPAddress> peer;
    Maybe<int> limit;
    FixedText<8> code;
    Tag tag;
    Squares squares;
    Title title;
    LwipAddress four, six;
    Stated stated;
};
