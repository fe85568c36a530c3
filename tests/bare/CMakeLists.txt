# Every lab's steps, linked with workbook::bare and nothing of tools/.

add_custom_target(bare_labs)
foreach(lab IN LISTS labs)
    add_executable(bare_${lab} $<TARGET_OBJECTS:${lab}_steps>)
    # workbook::model would bring workbook::lab with it, so its file and its packages are named instead.
    target_link_libraries(bare_${lab} PRIVATE $<TARGET_FILE:workbook_model> workbook::bare
        $<TARGET_NAME_IF_EXISTS:workbook_assimp> $<TARGET_NAME_IF_EXISTS:workbook_meshoptimizer>)
    add_dependencies(bare_${lab} workbook_model)
    add_dependencies(bare_labs bare_${lab} ${lab})
endforeach()

workbook_test_program(bare bare.c)
add_dependencies(bare bare_labs)
target_compile_definitions(bare PRIVATE "BARE_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")
set_target_properties(bare PROPERTIES RUNTIME_OUTPUT_NAME bare_test)

set(quick 02_interleaved 05_indexed_solids)
set(others ${labs})
list(REMOVE_ITEM others ${quick})
workbook_test(bare bare ${quick})
workbook_slow_test(bare_other_labs bare ${others})
