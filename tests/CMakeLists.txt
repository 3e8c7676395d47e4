find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One program holds all subjects, because each further one would compile the Qt and Boost headers again. CTest runs
# each subject, a file named *_test.cpp, in a process of its own.
file(GLOB test_sources CONFIGURE_DEPENDS support/*.cpp engine/*.cpp documents/*.cpp ui/*.cpp app/*.cpp)
add_executable(gradeline_tests ${test_sources})
set_target_properties(gradeline_tests PROPERTIES AUTOMOC ON)
target_link_libraries(gradeline_tests PRIVATE gradeline_ui gradeline_translations Qt6::Test $<$<BOOL:${WIN32}>:Qt6::CorePrivate>)
target_compile_definitions(gradeline_tests PRIVATE
    GRADELINE_SOURCE="${PROJECT_SOURCE_DIR}" GRADELINE_PROGRAM="$<TARGET_FILE:gradeline>"
    GRADELINE_LUPDATE="${LUPDATE}")
if(NOT MSVC)
    target_compile_options(gradeline_tests PRIVATE -O0) # The product's code is in the libraries; this compiles faster
endif()
if(NOT QT6_IS_SHARED_LIBS_BUILD)
    qt_import_plugins(gradeline_tests INCLUDE Qt6::QOffscreenIntegrationPlugin)
endif()
add_dependencies(gradeline_tests gradeline)

# The sanitizers of GCC 12 misread a thread's storage that happens to lie 16 bytes into a page, and then crash at exit
# (github.com/google/sanitizers/issues/1322). Leaks are found without that hook too.
set(sanitizer_options ASAN_OPTIONS=intercept_tls_get_addr=0
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/data/leaks.supp:print_suppressions=0)
list(FILTER test_sources INCLUDE REGEX "_test\\.cpp$")
foreach(source IN LISTS test_sources)
    get_filename_component(subject ${source} NAME_WE)
    string(REGEX REPLACE "_test$" "" subject ${subject})
    add_test(NAME ${subject} COMMAND gradeline_tests ${subject})
    set_tests_properties(${subject} PROPERTIES TIMEOUT 400 FAIL_REGULAR_EXPRESSION "SKIP  "
        ENVIRONMENT "${sanitizer_options}")
endforeach()

if(NOT GRADELINE_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
    add_test(NAME package COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/package
        -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)
endif()

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
