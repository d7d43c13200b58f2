// Prints a web page on the serial port. A network client or a file can take the place of Serial.
//
// After a change to page.html.pfy or status.h, run this in the sketch's folder:
//
//     pfyc page.html.pfy --struct=Status --header=status.h --trim-blocks -o page.cpp
#include <pfy.hpp>

#include "page.h"

Status status = {"Jo's <shed>", {192, 168, 4, 1}, 0, true, {{"Bench", 21.5}, {"Loft", -3.26}}};

void setup()
{
    Serial.begin(115200);
}

void loop()
{
    status.seconds = millis() / 1000;
    if (pfy::render(Serial, page_render, &status) != PFY_OK)
        Serial.println(F("The page is not complete."));
    delay(1000);
}
