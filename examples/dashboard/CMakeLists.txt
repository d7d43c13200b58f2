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
set(options --struct=device --header=device.h --pull --trim-blocks --strict --compress=shared)
pfy_add_templates(dashboard_device overview.html.pfy history.html.pfy settings.html.pfy
    status.json.pfy ${options})
pfy_add_templates(dashboard_device log.csv.pfy --name=logbook ${options})
pfy_add_templates(dashboard_device metrics.pfy --escape=prometheus ${options})

add_executable(dashboard server.c form.c)
target_link_libraries(dashboard PRIVATE dashboard_device PkgConfig::MICROHTTPD)
