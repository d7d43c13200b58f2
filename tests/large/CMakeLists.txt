add_test(NAME large_templates
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/cases.sh $<TARGET_FILE:conformance>)
