add_library(api_templates STATIC)
pfy_add_templates(api_templates templates/strict.pfy --missing=error --pull)
pfy_add_templates(api_templates --pull
    templates/block.html.pfy templates/calls.pfy templates/changing.pfy
    templates/counted.pfy templates/greeting.pfy
    templates/once.pfy templates/python.templesser templates/rows.html.pfy templates/tree.json.pfy
    templates/whole.pfy)
pfy_strict_warnings(api_templates)

find_package(Threads REQUIRED)
foreach(topic IN ITEMS writers functions values keys pull threads)
    pfy_add_unit_test(api_${topic} test_${topic}.c)
    target_link_libraries(api_${topic} PRIVATE api_templates Threads::Threads)
endforeach()
set_tests_properties(api_threads PROPERTIES LABELS threads)

enable_language(CXX)
add_executable(api_from_cxx from_cxx.cpp)
set_target_properties(api_from_cxx PROPERTIES CXX_STANDARD 11 CXX_EXTENSIONS OFF)
target_link_libraries(api_from_cxx PRIVATE api_templates)
pfy_strict_warnings(api_from_cxx)
add_test(NAME api_from_cxx COMMAND api_from_cxx)

add_executable(api_outputs outputs.cpp)
pfy_add_templates(api_outputs templates/echo.pfy --missing=error)
set_target_properties(api_outputs PROPERTIES CXX_STANDARD 11 CXX_EXTENSIONS OFF)
pfy_strict_warnings(api_outputs)
add_test(NAME api_outputs COMMAND api_outputs)
