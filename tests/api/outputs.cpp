/* pfy.hpp, with stand-ins for the classes of Arduino. scripts/test-boards has the real ones. */
#include <sstream>
#include <stdexcept>
#include <string>

#include <stdio.h>

#include "echo.h"
#include "pfy.hpp"

#define CHECK(condition) ((condition) || (failures += printf("line %d failed\n", __LINE__)))

namespace
{

int failures;
bool returned;

struct Line {
    size_t dots;
};

/* As generated code is, for a struct. */
pfy_status line_render(pfy_writer *out, const Line *line)
{
    returned = false;
    for (size_t i = 0; i < line->dots; i++)
        pfy_write(out, ".", 1);
    pfy_write(out, "\0\xFF", 2);
    pfy_status status = pfy_flush(out);
    returned = true;
    return status;
}

const Line line = {600};
const std::string whole = std::string(600, '.') + '\0' + '\xFF';

struct Store {
    std::string text;
    size_t room = 1000, calls = 0;

    size_t keep(const void *data, size_t len)
    {
        size_t taken = len < room - text.size() ? len : room - text.size();
        text.append(static_cast<const char *>(data), taken);
        calls++;
        return taken;
    }
};

struct Printer : Store {
    size_t write(const uint8_t *data, size_t len)
    {
        return keep(data, len);
    }
};

struct BytePrinter : Store {
    size_t write(uint8_t byte)
    {
        return keep(&byte, 1);
    }
};

struct ArduinoString : Store {
    unsigned length() const
    {
        return static_cast<unsigned>(text.size());
    }
    unsigned char reserve(unsigned size)
    {
        return size <= room;
    }
    unsigned char concat(char byte)
    {
        return keep(&byte, 1) == 1;
    }
};

template <class Out> void check_whole_and_short()
{
    Out roomy, tight;

    CHECK(pfy::render(roomy, line_render, &line) == PFY_OK && roomy.text == whole);
    tight.room = whole.size() - 1;
    CHECK(pfy::render(tight, line_render, &line) == PFY_ERR_SINK);
    CHECK(whole.compare(0, tight.text.size(), tight.text) == 0);
    CHECK(pfy::render(Out(), line_render, &line) == PFY_OK);
}

void check_standard_library()
{
    std::string text = ">";
    std::ostringstream stream;
    std::ostream closed(nullptr);
    Printer counted;

    CHECK(pfy::render(text, line_render, &line) == PFY_OK && text == ">" + whole);
    CHECK(pfy::render(stream, line_render, &line) == PFY_OK && stream.str() == whole);
    CHECK(pfy::render(closed, line_render, &line) == PFY_ERR_SINK);
    CHECK(pfy::render<100>(counted, line_render, &line) == PFY_OK && counted.calls == 7);
}

pfy_value twice(const pfy_call *call)
{
    pfy_write_value(call->out, &call->args[0]);
    pfy_write_value(call->out, &call->args[0]);
    return pfy_written();
}

void check_context_and_scratch()
{
    static const pfy_entry entries[] = {PFY_ENTRY("twice", PFY_FUNCTION(twice, nullptr))};
    static const pfy_context context = PFY_MAP(entries);
    char scratch[64];
    std::string text;

    CHECK(pfy::render(text, echo_render, &context, scratch, sizeof scratch) == PFY_OK);
    CHECK(text == "hoho\n");
    CHECK(pfy::render(text, echo_render, &context) == PFY_ERR_SCRATCH);
    CHECK(pfy::render(text, echo_render, nullptr) == PFY_ERR_MISSING);
}

void check_exception()
{
    struct Thrower {
        size_t write(const uint8_t *, size_t)
        {
            throw std::runtime_error("gone");
        }
    };
    std::string caught;

    try {
        pfy::render(Thrower(), line_render, &line);
    } catch (const std::runtime_error &error) {
        caught = error.what();
    }
    CHECK(caught == "gone" && returned);
}

} // namespace

int main()
{
    check_whole_and_short<Printer>();
    check_whole_and_short<BytePrinter>();
    check_whole_and_short<ArduinoString>();
    check_standard_library();
    check_context_and_scratch();
    check_exception();
    return failures != 0;
}
