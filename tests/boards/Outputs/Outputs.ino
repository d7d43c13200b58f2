// Takes the example's page to Arduino's own classes, behind the macros of Arduino.h.
#include <avr/sleep.h>

#include "page.h"
#include <pfy.hpp>
#include <pfy_generated.h>

Status status = {"Jo's <shed>", {192, 168, 4, 1}, 0, true, {{"Bench", 21.5}, {"Loft", -3.26}}};

struct Narrow : Print {
    int room = 40;

    size_t write(uint8_t) override
    {
        return room-- > 0;
    }
};

void print_pulled()
{
    page_state state;
    pfy_status result;

    page_start(&state, &status);
    do {
        char piece[5];
        size_t len;
        result = page_read(&state, piece, sizeof piece, &len);
        Serial.write(piece, len);
    } while (result == PFY_MORE);
}

void setup()
{
    String text;
    Narrow narrow, base;

    Serial.begin(1000000);
    if (pfy::render(text, page_render, &status) == PFY_OK &&
        pfy::render(narrow, page_render, &status) == PFY_ERR_SINK &&
        pfy::render(static_cast<Print &>(base), page_render, &status) == PFY_ERR_SINK)
        Serial.print(text);
    print_pulled();
    Serial.flush();
    cli();
    sleep_enable();
    sleep_cpu();
}

void loop()
{
}
