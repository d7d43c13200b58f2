cmake_minimum_required(VERSION 3.21)
project(pfy VERSION 0.1.0 LANGUAGES C)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "The kind of build" FORCE)
endif()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(cmake/Warnings.cmake)
include(cmake/PfyJansson.cmake)
pfy_find_jansson()

add_subdirectory(runtime)
if(TARGET pfy::jansson)
    add_subdirectory(json)
endif()
add_subdirectory(compiler)

if(PROJECT_IS_TOP_LEVEL)
    include(CTest)
    if(BUILD_TESTING)
        add_subdirectory(tests)
    endif()
endif()
