cmake_minimum_required(VERSION 3.21)
project(languages LANGUAGES C)

# Inside pfy's own build, the runtime is there already.
if(NOT TARGET pfy::runtime)
    find_package(pfy REQUIRED)
endif()

add_executable(languages main.c)
foreach(locale IN ITEMS en de pl)
    pfy_add_templates(languages upload_${locale}.pfy --locale=${locale})
endforeach()

if(BUILD_TESTING)
    set(expected ${CMAKE_CURRENT_SOURCE_DIR}/languages.expected)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${expected})
    file(READ ${expected} output)
    string(REPLACE "." "\\." output "${output}")
    add_test(NAME example_languages COMMAND languages)
    set_tests_properties(example_languages PROPERTIES PASS_REGULAR_EXPRESSION "^${output}$")
endif()
