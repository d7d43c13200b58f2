# Tests examples/dashboard where that is built. The server's memory use is read from /proc.
pkg_check_modules(MICROHTTPD QUIET libmicrohttpd>=0.9.71)
if(NOT MICROHTTPD_FOUND OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    pfy_skip_test(test_dashboard "it needs Linux and libmicrohttpd")
    return()
endif()

pfy_add_unit_test(test_dashboard test_dashboard.c client.c)
target_link_libraries(test_dashboard PRIVATE dashboard_device)
target_compile_definitions(test_dashboard PRIVATE SERVER="$<TARGET_FILE:dashboard>"
    METRICS_JUDGE="${CMAKE_CURRENT_SOURCE_DIR}/judge_metrics.py")
add_dependencies(test_dashboard dashboard)
set_tests_properties(test_dashboard PROPERTIES TIMEOUT 180)
