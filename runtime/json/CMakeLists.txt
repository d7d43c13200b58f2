add_library(pfy_json STATIC pfy_json.c)
add_library(pfy::json ALIAS pfy_json)
set_target_properties(pfy_json PROPERTIES
    EXPORT_NAME json C_STANDARD 99 C_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
target_link_libraries(pfy_json PUBLIC pfy::runtime pfy::jansson)
pfy_strict_warnings(pfy_json)
