#define SAMPLE_TYPE sensor_t
#define SAMPLE_COUNT 1

int sensor_scaled(const sensor_t *sensor, int factor)
{
    return sensor->high * factor;
}

WORD sensor_version(void)
{
    return 2;
}

static void fill(sensor_t *sensor, int sample)
{
    static int matrix[2] = {16, 9};

    (void)sample;
    sensor->ID = 1;
    sensor->reads = 2;
    sensor->low = -3;
    sensor->high = 4;
    sensor->sensor_mode = 5;
    sensor->spliced = 6;
    sensor->value = 7.1F;
    sensor->unit = UNIT_KELVIN;
    sensor->humidity = 8;
    sensor->seen = 9;
    sensor->total = -10;
    sensor->calibration.offset = 11;
    sensor->matrix = &matrix;
}
