# What `grade` gives back. Most of these tests call its writers directly, so they take the program without its main.

add_library(made_class STATIC made_class.c "$<FILTER:$<TARGET_OBJECTS:workbook>,EXCLUDE,workbook.dir/main\\.c>")
target_link_libraries(made_class PUBLIC test_support workbook_intake
    $<TARGET_NAME_IF_EXISTS:workbook_archive>)
add_dependencies(made_class workbook)

foreach(name IN ITEMS writers sheets spreadsheet gradescope)
    workbook_test_program(marks_${name} ${name}.c)
    target_link_libraries(marks_${name} PRIVATE made_class)
endforeach()
workbook_test(marks_writers marks_writers)
workbook_test(marks_sheets marks_sheets)
workbook_slow_test(marks_moodle python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/moodle.py" $<TARGET_FILE:workbook> "${CMAKE_COMMAND}")
if(NOT WORKBOOK_SANITIZE) # these two spend their time in other programs
    workbook_slow_test(marks_spreadsheet marks_spreadsheet)
    workbook_slow_test(marks_gradescope marks_gradescope)
endif()
