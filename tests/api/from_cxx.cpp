// Values that C++11 builds must reach a runtime and templates that were compiled as C.
#include <iostream>
#include <string>

#include "calls.h"

namespace
{

pfy_value describe(const pfy_call *call)
{
    pfy_write_value(call->out, &call->args[0]);
    return pfy_written();
}

constexpr pfy_value items[] = {PFY_INT(-1), PFY_STRING("x"), PFY_DOUBLE(0.5), PFY_BOOL(true)};
constexpr pfy_entry entries[] = {PFY_ENTRY("a", PFY_LIST(items)),
                                 PFY_ENTRY("f", PFY_FUNCTION(describe, nullptr))};
constexpr pfy_context context = PFY_MAP(entries);

bool append(void *text, const char *data, size_t len)
{
    static_cast<std::string *>(text)->append(data, len);
    return true;
}

} // namespace

int main()
{
    std::string text;
    char buf[8];
    char scratch[32];
    pfy_writer out = pfy_stream(buf, sizeof buf, append, &text);

    pfy_scratch(&out, scratch, sizeof scratch);
    pfy_status status = calls_render(&out, &context);
    std::cout << pfy_status_message(status) << ": " << text << '\n';
    return status == PFY_OK && text == "-1x0.5true -1x0.5true -1x0.5true -1x0.5true" ? 0 : 1;
}
