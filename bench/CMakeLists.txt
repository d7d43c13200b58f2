# The benchmark is a project of its own, so that pfy's build needs none of its packages.
cmake_minimum_required(VERSION 3.21)
project(pfy_bench LANGUAGES C)

option(WITH_PEERS "Also time {fmt}, quicktemplate and ctemplate" ON)

# Every contestant gets -O2 and nothing else.
set(CMAKE_BUILD_TYPE Release)
set(CMAKE_C_FLAGS_RELEASE "-O2 -g -DNDEBUG")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -g -DNDEBUG")
set(CMAKE_C_STANDARD 11)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_subdirectory(.. pfy EXCLUDE_FROM_ALL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)

set(generated ${PROJECT_BINARY_DIR}/generated)
file(GLOB sources CONFIGURE_DEPENDS harness/*.c extra/*.c)
add_executable(bench ${sources} workloads/plain.c peers/snprintf.c)
target_include_directories(bench PRIVATE harness extra peers workloads ${generated})
target_link_libraries(bench PRIVATE pfy::runtime PkgConfig::JANSSON)

# ---- The templates ----

function(add_template name template)
    add_custom_command(OUTPUT ${generated}/${name}.c ${generated}/${name}.h
        COMMAND pfyc ${template} --name=${name} ${ARGN} -o ${generated}/${name}.c
        DEPENDS pfyc ${template} extra/extra.h
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
    target_sources(bench PRIVATE ${generated}/${name}.c ${generated}/${name}.h)
    set_property(TARGET bench APPEND_STRING PROPERTY INCLUDES_OF_TEMPLATES
        "#include \"${name}.h\"\n")
endfunction()

set(header --header=extra/extra.h -Iworkloads)

function(add_both_bindings name template struct)
    add_template(context_${name} ${template} ${ARGN})
    add_template(struct_${name} ${template} --struct=${struct} ${header} ${ARGN})
endfunction()

foreach(file table.html league.html letter comments.html)
    cmake_path(GET file STEM name)
    add_both_bindings(${name} workloads/${file}.pfy ${name} --pull)
    if(NOT name STREQUAL table)
        add_template(terminated_${name} workloads/${file}.pfy --struct=terminated_${name} ${header})
    endif()
endforeach()
add_both_bindings(status extra/status.json.pfy status)
add_both_bindings(feed extra/feed.json.pfy comments)

get_target_property(includes bench INCLUDES_OF_TEMPLATES)
file(GENERATE OUTPUT ${generated}/templates.h CONTENT "${includes}")

# ---- The further baselines are made of plain.c's parts, so that they cannot drift from it ----

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS workloads/plain.c)
file(READ workloads/plain.c plain)
string(REGEX MATCH "^(.*)(#define LITERAL.*)(size_t plain_table.*)$" whole "${plain}")
set(plain_output "${CMAKE_MATCH_1}")
set(plain_helpers "${CMAKE_MATCH_2}")
set(plain_workloads "${CMAKE_MATCH_3}")

string(REGEX MATCH "size_t plain_league.*" plain_terminated "${plain}")
string(REGEX REPLACE "(plain_|struct )(le|comment)" "\\1terminated_\\2"
    plain_terminated "${plain_terminated}")
string(REPLACE ".data)" ")" plain_terminated "${plain_terminated}")

foreach(part plain_output plain_helpers plain_workloads plain_terminated)
    file(CONFIGURE OUTPUT ${generated}/${part}.inc CONTENT "@${part}@" @ONLY)
endforeach()

if(WITH_PEERS)
    include(peers/Peers.cmake)
endif()
