// The workloads with ctemplate: a frozen cache, filled dictionaries, and output into the buffer.
#include <ctemplate/template.h>

#include <cctype>
#include <cstring>
#include <string>

#include "entrant.h"

namespace
{

const char table_source[] =
    "<table>{{#ROWS}}<tr>{{#CELLS}}<td>{{ITEM}}</td>{{/CELLS}}</tr>{{/ROWS}}</table>";

const char league_source[] = R"(<!doctype html>
<html>
  <head><title>League {{YEAR}}</title></head>
  <body>
    <h1>Final standings {{YEAR}}</h1>
    <ol>{{#TEAMS}}
      <li class="{{#FIRST}}winner{{/FIRST}}"><b>{{NAME:h}}</b>: {{POINTS}}</li>{{/TEAMS}}
    </ol>
  </body>
</html>
)";

const char letter_source[] = R"({{#SENDER}}{{NAME}}
{{STREET}}, {{CITY}}{{/SENDER}}

Dear {{TITLE}}{{#NO_TITLE}}customer{{/NO_TITLE}} {{SURNAME}},

Thank you for order {{ORDER_ID}}, which left our warehouse this morning. It holds
{{ITEM_COUNT}} items and travels with {{CARRIER}}{{#NO_CARRIER}}the regular post{{/NO_CARRIER}})"
                             R"(. You can follow it with the
tracking code {{TRACKING}}. Parcels to {{CITY}} usually arrive within {{DAYS}} working days.
{{#MEMBER}}
As a member you earned {{POINTS}} points with this order. They never expire, and you can
spend them on anything in the shop.
{{/MEMBER}}
If something is missing or damaged, answer this letter within thirty days and we will
send a replacement at our cost. Please keep the packaging until you have checked
everything, because the carrier may ask to see it.

Kind regards,
{{#SENDER}}{{NAME}}{{/SENDER}}
)";

const char comments_source[] = R"(<section>
<h2>{{TITLE:h}}</h2>{{#COMMENTS}}
<article id="c{{ID}}"><h3>{{AUTHOR:h}}</h3><p>{{BODY:h}}</p></article>{{/COMMENTS}}
</section>
)";

using Dictionary = ctemplate::TemplateDictionary;

void set_value(Dictionary *dictionary, const std::string &key, json_t *value);

void fill(Dictionary *dictionary, json_t *tree)
{
    if (!json_is_object(tree))
        set_value(dictionary, "ITEM", tree);
    for (void *member = json_object_iter(tree); member;
         member = json_object_iter_next(tree, member)) {
        std::string key = json_object_iter_key(member);
        for (char &letter : key)
            letter = static_cast<char>(std::toupper(letter));
        set_value(dictionary, key, json_object_iter_value(member));
    }
}

void set_value(Dictionary *dictionary, const std::string &key, json_t *value)
{
    if (json_is_string(value))
        dictionary->SetValue(key, json_string_value(value));
    else if (json_is_integer(value))
        dictionary->SetIntValue(key, static_cast<long>(json_integer_value(value)));
    else if (json_is_true(value))
        dictionary->ShowSection(key);
    else if (json_is_null(value))
        dictionary->ShowSection("NO_" + key);
    else if (json_is_object(value))
        fill(dictionary->AddSectionDictionary(key), value);

    for (size_t i = 0; i < json_array_size(value); i++) {
        Dictionary *item = dictionary->AddSectionDictionary(key);
        if (i == 0)
            item->ShowSection("FIRST");
        fill(item, json_array_get(value, i));
    }
}

// The buffer is known to be large enough.
struct BufferEmitter final : ctemplate::ExpandEmitter {
    char *to = nullptr;

    void Emit(char byte) override
    {
        *to++ = byte;
    }

    void Emit(const std::string &text) override
    {
        Emit(text.data(), text.size());
    }

    void Emit(const char *text) override
    {
        Emit(text, std::strlen(text));
    }

    void Emit(const char *text, size_t len) override
    {
        to = static_cast<char *>(std::memcpy(to, text, len)) + len;
    }
};

struct Parsed {
    ctemplate::TemplateCache cache;

    explicit Parsed(const char *source)
    {
        cache.StringToTemplateCache("t", source, ctemplate::DO_NOT_STRIP);
        cache.Freeze();
    }

    size_t expand(const Dictionary *data, char *buf, size_t) const
    {
        BufferEmitter emitter;

        emitter.to = buf;
        cache.ExpandNoLoad("t", ctemplate::DO_NOT_STRIP, data, nullptr, &emitter);
        return static_cast<size_t>(emitter.to - buf);
    }
};

} // namespace

static const void *bind_ctemplate(json_t *tree)
{
    auto *dictionary = new Dictionary("data");

    fill(dictionary, tree);
    return dictionary;
}

#define ENTER_CTEMPLATE(way, name)                 \
    static const Parsed &parsed_##name()           \
    {                                              \
        static const Parsed parsed(name##_source); \
        return parsed;                             \
    }                                              \
    ENTER(way, name, Dictionary, bind_ctemplate, parsed_##name().expand(data, buf, size))
EACH_BASIC_WORKLOAD(ENTER_CTEMPLATE, ctemplate)
