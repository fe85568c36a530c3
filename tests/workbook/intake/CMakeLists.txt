# Finding the hand-ins in a download. These call class_find, and compile no hand-in.

add_library(intake_support OBJECT found.c)
target_link_libraries(intake_support PUBLIC test_support workbook_intake)

function(intake_test name)
    workbook_test_program(workbook_test_intake_${name} ${name}.c)
    target_link_libraries(workbook_test_intake_${name} PRIVATE intake_support)
    add_dependencies(workbook_test_intake_${name} workbook)
    workbook_test(workbook_intake_${name} workbook_test_intake_${name})
endfunction()

intake_test(layouts)
if(TARGET workbook_archive)
    intake_test(archives)
    workbook_slow_test(workbook_intake_damage workbook_test_intake_archives --slow)
endif()
