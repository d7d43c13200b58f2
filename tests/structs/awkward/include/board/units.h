#pragma once
#include "sensor.h"
#include "stddef.h"

#ifdef USE_DOUBLE
typedef double real;
#elif PLATFORM_HAS_CLOCK
typedef float real;
#else
typedef long real;
#endif

#define UNITS(X) X(CELSIUS) X(KELVIN)
#define AS_ENUMERATOR(name) UNIT_##name,
enum unit { UNITS(AS_ENUMERATOR) UNIT_COUNT };
