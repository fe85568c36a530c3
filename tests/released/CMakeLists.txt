# What earlier releases promised. docs/releases.md describes these tests.
# They compile programs of their own, which sanitizers would only slow down.

if(NOT WORKBOOK_SANITIZE)
    foreach(name IN ITEMS headers names commands saved_files programs)
        workbook_test(released_${name} python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/${name}.py")
        set_property(TEST released_${name} APPEND PROPERTY ENVIRONMENT "WORKBOOK_BUILD=${PROJECT_BINARY_DIR}")
    endforeach()
    set_property(TEST released_programs APPEND PROPERTY LABELS slow)
endif()
