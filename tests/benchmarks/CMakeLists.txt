add_executable(gradeline_bench main.cpp solvers.cpp lines.cpp surge.cpp window.cpp)
if(NOT MSVC)
    set_source_files_properties(surge.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize) # It holds the scalar peer
endif()
set_target_properties(gradeline_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(gradeline_bench PRIVATE gradeline_ui gradeline_translations Qt6::Test QCustomPlot::QCustomPlot)
