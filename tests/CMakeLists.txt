find_package(PkgConfig)
if(PKG_CONFIG_FOUND)
    pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
endif()
if(NOT CMOCKA_FOUND)
    message(FATAL_ERROR "The tests need cmocka and pkg-config. scripts/test installs them on "
        "Debian, and -DBUILD_TESTING=OFF builds without them.")
endif()

# Adds a cmocka program as a test. It can reach the compiler's and the runtime's own headers.
function(pfy_add_unit_test name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES C_STANDARD 11)
    target_include_directories(${name} PRIVATE
        ${PROJECT_SOURCE_DIR}/runtime ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${name} PRIVATE pfyc_core PkgConfig::CMOCKA m)
    pfy_strict_warnings(${name})
    add_test(NAME ${name} COMMAND ${name})
endfunction()

# Stands in for a test that cannot be built here, so that CTest lists it as skipped.
function(pfy_skip_test name reason)
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "skipped: ${reason}")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "skipped: ")
endfunction()

file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
foreach(source IN LISTS unit_tests)
    cmake_path(GET source STEM name)
    pfy_add_unit_test(${name} ${source})
endforeach()

# Every other kind of test has a folder that says how to build and run it.
file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
