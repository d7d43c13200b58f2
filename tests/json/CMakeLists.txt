if(TARGET pfy::json)
    pfy_add_unit_test(test_json_adapter test_adapter.c)
endif()
