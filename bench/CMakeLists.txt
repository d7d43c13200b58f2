# The benchmark is a project of its own, so that pfy's build needs none of its packages.
cmake_minimum_required(VERSION 3.21)
project(pfy_bench LANGUAGES C)

option(WITH_PEERS "Also time {fmt}, quicktemplate, ctemplate, Mustache and RapidJSON" ON)

# Every contestant gets -O2 and nothing else.
set(CMAKE_BUILD_TYPE Release)
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_C_STANDARD 11)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_subdirectory(.. pfy EXCLUDE_FROM_ALL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)

set(generated ${PROJECT_BINARY_DIR}/generated)
include_directories(harness by_hand workloads ${generated})

file(GLOB sources CONFIGURE_DEPENDS harness/*.c by_hand/*.c)
add_library(harness OBJECT ${sources} workloads/plain.c)
target_link_libraries(harness PUBLIC pfy::runtime PkgConfig::JANSSON m)

if(WITH_PEERS)
    include(peers/Peers.cmake)
endif()

# Where a loop falls in its cache line can change its speed, so each program is linked several times
# behind some padding. races.py takes them in turn.
set(CODE_SHIFTS 0 16 32 48 CACHE STRING "The paddings before the code, in bytes")
foreach(shift IN LISTS CODE_SHIFTS)
    file(CONFIGURE OUTPUT ${generated}/shift_${shift}.c
        CONTENT [[__asm__(".text; .balign 64; .skip 64 + @shift@");]] @ONLY)
    add_library(shift_${shift} OBJECT ${generated}/shift_${shift}.c)
endforeach()

# ---- The workloads. Each is a program, so that timing one builds no other's templates. ----

# Compiles a template as WAY_WORKLOAD, and enters it. It reads a struct or, given "", a context.
function(add_template way workload template struct)
    set(stem ${generated}/${way}_${workload})
    set(options ${ARGN})
    set(type pfy_context)
    if(struct)
        list(APPEND options --struct=${struct} --header=more_data.h)
        set(type "struct ${struct}")
    endif()
    add_custom_command(OUTPUT ${stem}.c ${stem}.h
        COMMAND pfyc ${template} --name=${way}_${workload} ${options} -o ${stem}.c
        DEPENDS pfyc workloads/${template} workloads/more_data.h
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/workloads VERBATIM)

    set(entry "#include \"${stem}.h\"\n#include \"enter_template.h\"\n")
    string(APPEND entry "ENTER_TEMPLATE(${way}, ${workload}, ${type})\n")
    if(--pull IN_LIST options)
        string(APPEND entry "ENTER_PULLED(${way}, ${workload}, ${type})\n")
    endif()
    file(CONFIGURE OUTPUT ${stem}_entry.c CONTENT "${entry}")
    target_sources(templates_${workload} PRIVATE ${stem}.c ${stem}.h ${stem}_entry.c)
endfunction()

function(add_workload template)
    cmake_parse_arguments(PARSE_ARGV 1 with "PACKED;PULL;TERMINATED;WHOLE" PEERS "")
    cmake_path(GET template STEM name)
    set(pull "")
    if(with_PULL)
        set(pull --pull)
    endif()

    add_library(templates_${name} OBJECT)
    target_link_libraries(templates_${name} PRIVATE harness)
    add_template(structs ${name} ${template} ${name} ${pull})
    add_template(context ${name} ${template} "" ${pull})
    if(with_PACKED)
        add_template(packed ${name} ${template} ${name} --compress)
    endif()
    if(with_TERMINATED)
        add_template(terminated_structs ${name} ${template} terminated_${name})
    endif()
    if(with_WHOLE)
        add_template(whole ${name} whole.json.pfy ${name})
    endif()

    add_custom_target(bench_${name})
    foreach(shift IN LISTS CODE_SHIFTS)
        set(program bench_${name}_${shift})
        add_executable(${program})
        target_link_libraries(${program} PRIVATE shift_${shift} templates_${name} harness)
        if(WITH_PEERS AND with_PEERS)
            target_link_libraries(${program} PRIVATE ${with_PEERS})
        endif()
        add_dependencies(bench_${name} ${program})
    endforeach()
    file(APPEND ${PROJECT_BINARY_DIR}/workloads.txt "${name}\n")
endfunction()

file(WRITE ${PROJECT_BINARY_DIR}/workloads.txt "")
add_workload(device.html.pfy PACKED)
add_workload(ledger.html.pfy)
add_workload(fortunes.html.pfy PULL)
add_workload(table.html.pfy PULL PEERS page_peers)
add_workload(league.html.pfy PULL TERMINATED PEERS page_peers)
add_workload(letter.pfy PULL TERMINATED PEERS page_peers)
add_workload(comments.html.pfy PULL TERMINATED PEERS page_peers)
add_workload(strings.json.pfy WHOLE PEERS json_peers)
add_workload(integers.json.pfy WHOLE PEERS json_peers)
add_workload(doubles.json.pfy WHOLE PEERS json_peers)
add_workload(floats.json.pfy WHOLE PEERS json_peers)
add_workload(settings.html.pfy PACKED)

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
