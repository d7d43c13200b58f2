#ifndef CONFIG_H
#define CONFIG_H 1

#define WITH_HUMIDITY 1
#define WITH_PRESSURE 0
#define COUNTER unsigned long
#define FIELD(type, name) type name;
#define READINGS(X) X(int, low) X(int, high)
#define NAMED(x) sensor_##x

#endif
