// JSON with RapidJSON at its fastest: no document, no check of UTF-8, and one writer and buffer
// that are used again. It has no call for a float, and so prints the double of the same value.
#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <cstring>

#include "entrant.h"
#include "more_data.h"

#define KEY(name) writer.Key(#name, sizeof #name - 1)
#define FIELD(call, name) (KEY(name), writer.call(item.name))
#define TEXT(name) (KEY(name), writer.String(item.name.data, rapidjson::SizeType(item.name.len)))

namespace
{

using Writer = rapidjson::Writer<rapidjson::StringBuffer>;

void write(Writer &writer, const profile &item)
{
    TEXT(name);
    TEXT(city);
    TEXT(motto);
    TEXT(about);
}

void write(Writer &writer, const counter &item)
{
    FIELD(Uint, id);
    FIELD(Int, delta);
    FIELD(Uint, port);
    FIELD(Uint, level);
    FIELD(Uint64, bytes);
}

void write(Writer &writer, const point &item)
{
    FIELD(Double, x);
    FIELD(Double, y);
    FIELD(Double, z);
}

void write(Writer &writer, const reading &item)
{
    FIELD(Double, value);
    FIELD(Double, low);
    FIELD(Double, high);
}

template <typename List> [[gnu::noinline]] void render(Writer &writer, const List &list)
{
    writer.StartObject();
    KEY(items);
    writer.StartArray();
    for (size_t i = 0; i < list.items_count; i++) {
        writer.StartObject();
        write(writer, list.items[i]);
        writer.EndObject();
    }
    writer.EndArray();
    writer.EndObject();
}

// Only a batch's last output is copied out of RapidJSON's buffer.
template <typename List> size_t run(const batch *batch)
{
    static rapidjson::StringBuffer output;
    static Writer writer;

    for (size_t pass = batch->passes; pass; pass--) {
        for (size_t i = 0; i < batch->count; i++) {
            output.Clear();
            writer.Reset(output);
            render(writer, *static_cast<const List *>(batch->inputs[i]));
        }
    }
    std::memcpy(batch->buf, output.GetString(), output.GetSize());
    return output.GetSize();
}

} // namespace

#define ENTER_RAPIDJSON(way, name)                             \
    static batch_runner *const run_##way##_##name = run<name>; \
    ENTER_RUNNER(way, name, nullptr)
EACH_JSON_WORKLOAD(ENTER_RAPIDJSON, rapidjson)
