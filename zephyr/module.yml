name: pfy
build:
  cmake: zephyr
  kconfig: zephyr/Kconfig
