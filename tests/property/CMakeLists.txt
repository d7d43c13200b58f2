set(PFY_PROPERTY_SEED 1 CACHE STRING "The seed of the property test's random templates")
set(PFY_PROPERTY_COUNT 21 CACHE STRING "How many random templates the property test compiles")

set(model ${CMAKE_CURRENT_SOURCE_DIR}/model.h)
add_compile_definitions(MODEL_HEADER="${model}")

add_executable(property_generate generate.c grammars.c)
target_include_directories(property_generate PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(property_generate PRIVATE pfyc_core)
pfy_strict_warnings(property_generate)

set(subjects ${CMAKE_CURRENT_BINARY_DIR}/subjects.c)
add_custom_command(OUTPUT ${subjects} DEPENDS property_generate ${model} VERBATIM
    COMMAND property_generate ${PFY_PROPERTY_SEED} ${PFY_PROPERTY_COUNT} ${subjects})
add_custom_target(property_subjects DEPENDS ${subjects})

# Each level has its own copy of the runtime, whose code differs with the level too.
get_target_property(runtime_sources pfy_runtime SOURCES)
foreach(level IN ITEMS O2 Os)
    pfy_add_unit_test(property_${level} agree.c samples.c ${subjects} ${runtime_sources})
    add_dependencies(property_${level} property_subjects)
    target_include_directories(property_${level} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_options(property_${level} PRIVATE -${level} -g1)
endforeach()
# With sanitisers gcc takes many minutes over the subjects at -O2, and -Og has the same fast paths.
if(CMAKE_C_FLAGS MATCHES "-fsanitize")
    target_compile_options(property_O2 PRIVATE -Og)
endif()

# Only a cross build cannot run what the test compiles.
find_package(Python3 3.9 COMPONENTS Interpreter)
if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
    separate_arguments(flags UNIX_COMMAND "${CMAKE_C_FLAGS}")
    add_test(NAME property_exact
        COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/exact/exact.py $<TARGET_FILE:pfyc>
            ${CMAKE_CURRENT_BINARY_DIR}/exact ${PFY_PROPERTY_SEED} 200 ${CMAKE_C_COMPILER} ${flags} -O0)
else()
    pfy_skip_test(property_exact "it needs Python 3.9 and a native build")
endif()
