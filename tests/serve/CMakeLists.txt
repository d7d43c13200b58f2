find_package(Python3 3.9 COMPONENTS Interpreter)
get_target_property(serves pfyc _pfy_serves)
if(NOT serves OR NOT Python3_FOUND)
    pfy_skip_test(serve "it needs Python 3.9, and a pfyc with libmicrohttpd and Jansson")
    return()
endif()

add_test(NAME serve
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/over_http.py $<TARGET_FILE:pfyc>)
set_tests_properties(serve PROPERTIES TIMEOUT 600)
