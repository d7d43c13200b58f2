// The C++ half of the program.
#include <cstdio>

#include "pfy.hpp"
#include "scan.h"

extern "C" bool show_scan(void)
{
    app::Router router;
    std::string text;

    router.networks = {{"home \"5G\"", {1, 36}}, {"shed", {}}};
    return pfy::render(text, scan_render, &router) == PFY_OK &&
           std::fputs(text.c_str(), stdout) >= 0;
}
