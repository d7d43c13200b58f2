#include "template.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return fuzz_template(DIALECT_PERSONIFY, data, size);
}
