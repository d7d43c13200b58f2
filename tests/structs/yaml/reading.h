#include "../prometheus/reading.h"
