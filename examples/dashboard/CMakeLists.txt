cmake_minimum_required(VERSION 3.21)
project(dashboard LANGUAGES C)

# Inside pfy's own build, the runtime is there already.
if(NOT TARGET pfy::runtime)
    find_package(pfy REQUIRED)
endif()

find_package(PkgConfig)
if(PKG_CONFIG_FOUND AND UNIX)
    pkg_check_modules(MICROHTTPD IMPORTED_TARGET libmicrohttpd>=0.9.71)
endif()
if(NOT MICROHTTPD_FOUND)
    message(STATUS "The dashboard example is left out, as it needs libmicrohttpd and pkg-config")
    return()
endif()

add_library(dashboard_device STATIC device.c)
pfy_add_templates(dashboard_device overview.html.pfy history.html.pfy status.json.pfy
    --struct=device --header=device.h --pull --trim-blocks)
pfy_add_templates(dashboard_device log.csv.pfy --name=logbook
    --struct=logbook --header=device.h --pull --trim-blocks)

add_executable(dashboard server.c)
target_link_libraries(dashboard PRIVATE dashboard_device PkgConfig::MICROHTTPD)
