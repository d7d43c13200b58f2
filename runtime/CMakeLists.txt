file(GLOB sources CONFIGURE_DEPENDS *.c)

add_library(pfy_runtime STATIC ${sources})
add_library(pfy::runtime ALIAS pfy_runtime)
set_target_properties(pfy_runtime PROPERTIES
    OUTPUT_NAME pfy EXPORT_NAME runtime C_STANDARD 99 C_EXTENSIONS OFF)
target_include_directories(pfy_runtime PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    # Lets --gc-sections drop every function that a program's templates do not use.
    target_compile_options(pfy_runtime PRIVATE -ffunction-sections -fdata-sections)
endif()
pfy_strict_warnings(pfy_runtime)
