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

struct Board {
    Ring<Reading, 3> recent;
    Readings all;
    Maybe<IPAddress> peer;
    Maybe<int> limit;
    FixedText<8> code;
    Tag tag;
};
