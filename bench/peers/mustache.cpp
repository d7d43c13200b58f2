// The workloads with Kainjow Mustache: parsed templates, data whose numbers are text already, and
// output into the buffer.
#include <kainjow/mustache.hpp>

#include <cstring>
#include <string>

#include "entrant.h"

namespace
{

const char table_source[] =
    "<table>{{#rows}}<tr>{{#cells}}<td>{{{.}}}</td>{{/cells}}</tr>{{/rows}}</table>";

const char league_source[] = R"(<!doctype html>
<html>
  <head><title>League {{{year}}}</title></head>
  <body>
    <h1>Final standings {{{year}}}</h1>
    <ol>{{#teams}}
      <li class="{{#first}}winner{{/first}}"><b>{{name}}</b>: {{{points}}}</li>{{/teams}}
    </ol>
  </body>
</html>
)";

const char comments_source[] = R"(<section>
<h2>{{title}}</h2>{{#comments}}
<article id="c{{{id}}}"><h3>{{author}}</h3><p>{{body}}</p></article>{{/comments}}
</section>
)";

using Data = kainjow::mustache::data;

Data data_of(json_t *tree)
{
    if (json_is_string(tree))
        return json_string_value(tree);
    if (json_is_integer(tree))
        return std::to_string(json_integer_value(tree));

    Data data(json_is_array(tree) ? Data::type::list : Data::type::object);
    for (size_t i = 0; i < json_array_size(tree); i++) {
        Data item = data_of(json_array_get(tree, i));
        item.set("first", i == 0);
        data.push_back(item);
    }
    for (void *member = json_object_iter(tree); member;
         member = json_object_iter_next(tree, member))
        data.set(json_object_iter_key(member), data_of(json_object_iter_value(member)));
    return data;
}

// The library's own escaper, but for the apostrophe, which it writes as &apos;.
std::string escaped(const std::string &text)
{
    std::string result = kainjow::mustache::html_escape(text);

    for (size_t at = 0; (at = result.find("&apos;", at)) != std::string::npos;)
        result.replace(at, std::strlen("&apos;"), "&#39;");
    return result;
}

struct Parsed {
    kainjow::mustache::mustache page;

    explicit Parsed(const char *source) : page(source)
    {
        page.set_custom_escape(escaped);
    }

    // The buffer is known to be large enough.
    size_t render(const Data *data, char *buf)
    {
        char *to = buf;

        page.render(*data, [&to](const std::string &text) { to += text.copy(to, text.size()); });
        return static_cast<size_t>(to - buf);
    }
};

} // namespace

static const void *bind_mustache(json_t *tree)
{
    return new Data(data_of(tree));
}

#define ENTER_MUSTACHE(name)                 \
    static Parsed &parsed_##name()           \
    {                                        \
        static Parsed parsed(name##_source); \
        return parsed;                       \
    }                                        \
    ENTER(mustache, name, Data, bind_mustache, ((void)size, parsed_##name().render(data, buf)))
ENTER_MUSTACHE(table)
ENTER_MUSTACHE(league)
ENTER_MUSTACHE(comments)
