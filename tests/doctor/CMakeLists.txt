# One program holds a faulty and a correct step for each of the doctor's rules.

file(GLOB sources CONFIGURE_DEPENDS *.c)
workbook_test_program(doctor ${sources})
workbook_test(doctor doctor)
set_target_properties(doctor PROPERTIES RUNTIME_OUTPUT_NAME doctor_rules)
