// The class that this version's stored C++ was generated from.
#ifndef ROUTER_HPP
#define ROUTER_HPP

#include <memory>
#include <string>
#include <vector>

namespace app
{

enum class Band {
    LOW,
    HIGH
};

struct Network {
    std::string ssid;
    std::vector<int> channels;
};

class Router
{
  public:
    Band band = Band::HIGH;
    std::vector<Network> networks;
    std::unique_ptr<Network> joined;

    std::string summary() const
    {
        return std::to_string(networks.size()) + " found";
    }
};

} // namespace app

#endif
