/* Classes like a core's, in C++11 with no library. */
#include "board.h"
#include "sketch_page.h"

#include "show.hpp"

String greeting(const Sketch *)
{
    return "Hello from a <string> that is longer than what a pulled render can keep aside for "
           "later";
}

Label echo(const char *text)
{
    return text;
}

int last_octet(IPAddress address)
{
    return address[3];
}

int main()
{
    {
        const Sketch sketch = {"\"Küche\"",  {},          {10, 0, 0, 7}, {},  {}, "a&b",
                               {"xyzzy", 3}, Level::high, 21.5F,         {0}, 2};
        const Board board = {{{{"A", 1}, {"B", 2}, {"C", 3}}, 2, 2},
                             {},
                             {true, {1, 2, 3, 4}},
                             {false, 0},
                             {"abcdef", 2},
                             {},
                             {},
                             "Dr",
                             false,
                             true,
                             {}};
        int alive = String::alive();

        String::copies() = 0;
        SHOW(sketch_page, sketch, 0);
        SHOW(board, board, 0);
        expect(String::alive() == alive, "a result was not destroyed once");
        expect(String::copies() == 0, "a string was copied");
    }
    return 0;
}
