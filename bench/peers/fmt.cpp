// The workloads with {fmt} at its fastest: compiled formats, and no check of the buffer's size.
#include <fmt/compile.h>

#include <string_view>

#include "entrant.h"
#include "escape.h"

#define FORMAT(format, ...) (to = fmt::format_to(to, FMT_COMPILE(format), ##__VA_ARGS__))

namespace
{

std::string_view view(text given, std::string_view fallback = {})
{
    return given.data ? std::string_view(given.data, given.len) : fallback;
}

char *format(const table &data, char *to)
{
    FORMAT("<table>");
    for (size_t i = 0; i < data.rows_count; i++) {
        FORMAT("<tr>");
        for (size_t j = 0; j < data.rows[i].cells_count; j++)
            FORMAT("<td>{}</td>", data.rows[i].cells[j]);
        FORMAT("</tr>");
    }
    return FORMAT("</table>");
}

char *format(const league &data, char *to)
{
    FORMAT("<!doctype html>\n<html>\n  <head><title>League {}</title></head>\n  <body>\n"
           "    <h1>Final standings {}</h1>\n    <ol>",
           data.year, data.year);
    for (size_t i = 0; i < data.teams_count; i++) {
        FORMAT("\n      <li class=\"{}\"><b>", std::string_view(i == 0 ? "winner" : ""));
        to = escape_html(to, data.teams[i].name);
        FORMAT("</b>: {}</li>", data.teams[i].points);
    }
    return FORMAT("\n    </ol>\n  </body>\n</html>\n");
}

char *format(const letter &data, char *to)
{
    FORMAT("{}\n{}, {}\n\nDear {} {},\n\n"
           "Thank you for order {}, which left our warehouse this morning. It holds\n"
           "{} items and travels with {}. You can follow it with the\n"
           "tracking code {}. Parcels to {} usually arrive within {} working days.\n",
           view(data.sender.name), view(data.sender.street), view(data.sender.city),
           view(data.title, "customer"), view(data.surname), data.order_id, data.item_count,
           view(data.carrier, "the regular post"), view(data.tracking), view(data.city), data.days);
    if (data.member)
        FORMAT(
            "\nAs a member you earned {} points with this order. They never expire, and you can\n"
            "spend them on anything in the shop.\n",
            data.points);
    return FORMAT(
        "\nIf something is missing or damaged, answer this letter within thirty days and we"
        " will\nsend a replacement at our cost. Please keep the packaging until you have"
        " checked\neverything, because the carrier may ask to see it.\n\n"
        "Kind regards,\n{}\n",
        view(data.sender.name));
}

char *format(const comments &data, char *to)
{
    FORMAT("<section>\n<h2>");
    to = escape_html(to, data.title);
    FORMAT("</h2>");
    for (size_t i = 0; i < data.comments_count; i++) {
        FORMAT("\n<article id=\"c{}\"><h3>", data.comments[i].id);
        to = escape_html(to, data.comments[i].author);
        FORMAT("</h3><p>");
        to = escape_html(to, data.comments[i].body);
        FORMAT("</p></article>");
    }
    return FORMAT("\n</section>\n");
}

// Kept out of line, as every other contestant's render is.
template <typename Data> [[gnu::noinline]] size_t render(const Data *data, char *buf, size_t)
{
    return static_cast<size_t>(format(*data, buf) - buf);
}

} // namespace

#define ENTER_FMT(way, name) ENTER(way, name, name, nullptr, render(data, buf, size))
EACH_BASIC_WORKLOAD(ENTER_FMT, fmt)
