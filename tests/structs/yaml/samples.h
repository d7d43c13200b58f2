#include "../prometheus/samples.h"
